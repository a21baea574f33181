package web

import (
	"encoding/base64"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/folder/tomltext"
)

// form edits one file. It carries the file as it was when the page was opened,
// so the server keeps no state, and only fields that were changed are written.
type form struct {
	Groups   []*group
	Conflict *conflict

	base   *tomltext.File
	opened []byte // the bytes on disk at that time; nil for a new file
}

// group is a set of fields, or a table of them for a list in the file.
type group struct {
	Legend, Help string
	Fields       []*field
	Rows         []*row
	Folded       bool
	Stacked      bool // the rows are too wide for a table, and come field by field

	// vanishes is a table that is removed when all the group's fields are empty.
	vanishes []string
	list     []string
}

// row is one item of a list. Left empty, it is removed or never added.
type row struct {
	Label  string
	Fields []*field
}

// addRows makes a row for each item of a list, and some spare.
func (g *group) addRows(file *tomltext.File, list []string, spare int, fields func(item []string) *row) *group {
	g.list = list
	for i := range countOf(file, list) + spare {
		g.Rows = append(g.Rows, fields(slices.Concat(list, []string{strconv.Itoa(i)})))
	}
	return g
}

func under(path []string, keys ...string) []string { return slices.Concat(path, keys) }

func countOf(file *tomltext.File, list []string) int {
	switch node := file.Find(list...); {
	case node == nil:
		return 0
	case node.Kind == tomltext.Array:
		return len(node.Children)
	}
	return 1
}

func (g *group) all() []*field {
	fields := slices.Clone(g.Fields)
	for _, r := range g.Rows {
		fields = append(fields, r.Fields...)
	}
	return fields
}

// Open reports whether a folded group has something to show.
func (g *group) Open() bool {
	return slices.ContainsFunc(g.all(), func(f *field) bool { return f.Messages != nil })
}

// Fields is every field of the form.
func (f *form) Fields() []*field {
	var fields []*field
	for _, g := range f.Groups {
		fields = append(fields, g.all()...)
	}
	return fields
}

// Opened is the hidden field that carries the file. A new one is marked by a "+".
func (f *form) Opened() string {
	if f.opened == nil {
		return "+" + base64.RawURLEncoding.EncodeToString(f.base.Bytes())
	}
	return base64.RawURLEncoding.EncodeToString(f.opened)
}

// newForm starts from the file that a posted form carries, or else from the one
// on disk, or else from a fresh one.
func (v *visit) newForm(name string, fresh *tomltext.File) *form {
	if text, isNew := strings.CutPrefix(v.r.PostForm.Get("opened"), "+"); v.r.PostForm.Has("opened") {
		if data, err := base64.RawURLEncoding.DecodeString(text); err == nil && isNew {
			return &form{base: tomltext.Parse(name, data)}
		} else if err == nil {
			return &form{base: tomltext.Parse(name, data), opened: append([]byte{}, data...)}
		}
	}
	if file, exists := v.publisher.Files[name]; exists {
		return &form{base: tomltext.Parse(name, file.Data), opened: append([]byte{}, file.Data...)}
	}
	return &form{base: fresh}
}

// fill shows the file's values, and then those that were typed. It returns the file as they would leave it.
func (f *form) fill(typed url.Values) (*tomltext.File, diag.List) {
	changed := map[*field]bool{}
	for _, field := range f.Fields() {
		field.read(f.base)
		// An unticked box sends nothing.
		if sent := typed.Has(field.Name()) || (field.Kind == flagField && typed.Has("opened")); sent && !field.Locked {
			value := strings.ToValidUTF8(strings.ReplaceAll(typed.Get(field.Name()), "\r\n", "\n"), "")
			// A blank that the file holds, and that need not be filled, goes too.
			unwanted := field.Kind == numberField && !field.required && value == "" && f.base.Find(field.path...) != nil
			changed[field], field.Value = unwanted || strings.TrimSpace(value) != strings.TrimSpace(field.Value), value
		}
	}
	e := &editor{file: f.base, changed: changed}
	for _, g := range f.Groups {
		e.group(g)
	}
	if e.err != nil {
		return f.base, diag.List{diag.NotEditable.At(f.base.Place())}
	}
	return e.file, nil
}

// attach puts each fault at its field, in the field's own words, and returns the rest.
func (f *form) attach(file *tomltext.File, faults diag.List) diag.List {
	return slices.DeleteFunc(slices.Clone(faults), func(d diag.Diagnostic) bool {
		if d.Kind == diag.SubsidyMissing || d.Kind == diag.SubsidyVanished {
			d.Key = "subsidy.per_m3"
		}
		for _, field := range f.Fields() {
			if field.target == nil || d.File != file.Name || d.Key == "" {
				continue
			}
			if key := file.Place(field.target...).Key; d.Key == key || strings.HasPrefix(d.Key, key+"[") {
				if d.Key = "「" + field.Label + "」"; d.Kind == diag.MissingKey || d.Kind == diag.PriceMissing {
					d.Kind = diag.Blank
				}
				field.Messages = append(field.Messages, plain(d))
				return true
			}
		}
		return false
	})
}
