package web

import (
	"slices"
	"strings"

	"gasnotice/internal/base/japanese"
	"gasnotice/internal/folder/tomltext"
)

// fieldKind is how a value is typed, and so how it is written as TOML.
type fieldKind string

const (
	textField       fieldKind = "text"
	numberField     fieldKind = "number"
	numbersField    fieldKind = "numbers" // several, with spaces or commas between
	dateField       fieldKind = "date"    // or a month
	flagField       fieldKind = "flag"
	choiceField     fieldKind = "choice"
	linesField      fieldKind = "lines"      // an item to a line
	paragraphsField fieldKind = "paragraphs" // with an empty line between items
)

// field is one key of a file, as a form shows it.
type field struct {
	Kind        fieldKind
	Label, Unit string
	Help        string
	Options     []option
	Beside      string // last month's value

	Value    string
	Locked   bool // the file holds something that this field cannot show
	Messages []message

	path      []string
	target    []string // where the value is once the file is edited; nil for an unused row
	unit      japanese.Unit
	byDefault string // what an absent key means, for a flag or choice
	required  bool   // left empty, the key stays as a blank to be filled
}

type option struct{ Value, Label string }

func newField(kind fieldKind, label string, path ...string) *field {
	return &field{Kind: kind, Label: label, path: path}
}

func number(label, shownUnit string, unit japanese.Unit, path ...string) *field {
	return &field{Kind: numberField, Label: label, Unit: shownUnit, unit: unit, path: path}
}

func checkbox(label string, byDefault bool, path ...string) *field {
	return &field{Kind: flagField, Label: label, path: path, byDefault: map[bool]string{true: "true"}[byDefault]}
}

// choice takes values and labels in turn. The first is the default.
func choice(label string, path []string, valuesAndLabels ...string) *field {
	f := &field{Kind: choiceField, Label: label, path: path, byDefault: valuesAndLabels[0]}
	for pair := range slices.Chunk(valuesAndLabels, 2) {
		f.Options = append(f.Options, option{pair[0], pair[1]})
	}
	return f
}

func (f *field) needed() *field {
	f.required = true
	return f
}

func (f *field) help(text string) *field {
	f.Help = text
	return f
}

// Name is the field's name and id in the page. An id may not hold a space.
func (f *field) Name() string { return strings.ReplaceAll(strings.Join(f.path, "."), " ", "_") }

// Invalid reports whether the field has an error.
func (f *field) Invalid() bool {
	return slices.ContainsFunc(f.Messages, func(m message) bool { return !m.Warning })
}

var separators = map[fieldKind]string{numbersField: " ", linesField: "\n", paragraphsField: "\n\n"}

// read shows a file's value as it was typed there.
func (f *field) read(file *tomltext.File) {
	f.target = f.path
	node := file.Find(f.path...)
	separator, isList := separators[f.Kind]
	switch {
	case node == nil:
		f.Value = f.byDefault
	case node.Kind == tomltext.Array && isList:
		var items []string
		for _, item := range node.Children {
			items = append(items, item.Text)
		}
		f.Value = strings.Join(items, separator)
	case node.Kind == tomltext.Array || node.Kind == tomltext.Table:
		f.Locked = true
	case f.Kind == flagField:
		f.Value = map[string]string{"true": "true"}[japanese.Key(node.Text)]
	default:
		f.Value = node.Text
	}
	if f.Kind == choiceField {
		if at := slices.IndexFunc(f.Options, func(o option) bool { return japanese.Key(o.Value) == japanese.Key(f.Value) }); at >= 0 {
			f.Value = f.Options[at].Value
		} else {
			f.Options = append(f.Options, option{f.Value, f.Value})
		}
	}
}

// literal is the value as TOML, or "" if the key is to be removed. What parses
// is written in its clean form. Anything else is quoted as typed, so that it
// stays text, and the reader of files explains what is wrong with it.
func (f *field) literal() string {
	value := strings.TrimSpace(f.Value)
	var items []string
	switch {
	case f.Kind == flagField:
		return map[string]string{"true": "true", "": "false"}[value]
	case value == "" && f.required:
		return `""`
	case value == "":
		return ""
	case f.Kind == numberField:
		return numberLiteral(value, f.unit)
	case f.Kind == dateField:
		return dateLiteral(value)
	case f.Kind == numbersField:
		for _, item := range strings.Fields(strings.ReplaceAll(strings.Map(japanese.FoldRune, value), ",", " ")) {
			items = append(items, numberLiteral(item, f.unit))
		}
	case separators[f.Kind] != "":
		for item := range strings.SplitSeq(value, separators[f.Kind]) {
			if item = strings.Trim(item, " \n"); item != "" {
				items = append(items, tomltext.Quote(item))
			}
		}
	default:
		return tomltext.Quote(value)
	}
	return "[" + strings.Join(items, ", ") + "]"
}

func numberLiteral(typed string, unit japanese.Unit) string {
	value, err := japanese.ParseNumber(typed, unit)
	if err != nil {
		return tomltext.Quote(typed)
	}
	return japanese.Plain(value, -int(value.Exponent()))
}

func dateLiteral(typed string) string {
	switch when, err := japanese.ParseWhen(typed); {
	case err != nil:
		return tomltext.Quote(typed)
	case when.Date != 0:
		return when.Date.String()
	default:
		return tomltext.Quote(when.Month.String())
	}
}
