// Package compose runs the templates: a view goes in, and a document tree comes
// out. A fault is traced to the user's template and line.
package compose

import (
	"cmp"
	htmltemplate "html/template"
	"io"
	"maps"
	"slices"
	"sync"
	texttemplate "text/template"
	"text/template/parse"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/folder/input"
	"gasnotice/templates"
)

// Set is the templates in effect for one publisher. It is safe for concurrent use.
type Set struct {
	linked func() (runner, error)
	own    []input.Template
	probe  *probe          // nil without any
	edited map[string]bool // the files and {{define}}s that the publisher has changed
	places []diag.Place    // what the markers in the user's templates stand for
}

// runner is linked templates that escape what they print.
type runner interface {
	ExecuteTemplate(w io.Writer, name string, data any) error
}

// trees holds parsed templates by name: each file, and each {{define}} in it.
type trees map[string]*parse.Tree

// Suggest names the built-in template that a wrong name probably means, or else all of them.
func Suggest(name string) string {
	names := templates.Names()
	return cmp.Or(diag.Nearest(name, names), diag.Join(names))
}

func parseFile(name, text string) (trees, error) {
	parsed, err := texttemplate.New(name).Funcs((&Set{}).functions()).Parse(text)
	if err != nil {
		return nil, err
	}
	found := trees{}
	for _, t := range parsed.Templates() {
		found[t.Name()] = t.Tree
	}
	return found, nil
}

// Load puts a publisher's templates over the built-in ones. A {{define}} that
// the publisher's copy lacks stays as built in, so an old copy keeps working
// when a release adds one.
func Load(own []input.Template) (*Set, diag.List) {
	if len(own) == 0 {
		return builtInSet, nil
	}
	s := &Set{own: own, edited: map[string]bool{}}
	var faults diag.List
	replaced := trees{}
	called := map[string]bool{}
	files := make([]trees, len(own))
	for i, file := range own {
		parsed, err := parseFile(file.Name, file.Text)
		if err != nil {
			faults = append(faults, s.templateFault(diag.TemplateSyntax, err))
			continue
		}
		for _, name := range slices.Sorted(maps.Keys(parsed)) {
			s.edited[name] = differs(parsed[name], builtInTrees()[name])
			s.instrument(file, parsed[name], called)
		}
		files[i] = parsed
		maps.Copy(replaced, parsed)
	}
	s.probe = s.newProbe(replaced)
	used := func(name string) bool { return called[name] || builtInTrees()[name] != nil }
	for i, file := range own {
		if files[i] != nil && !slices.ContainsFunc(slices.Collect(maps.Keys(files[i])), used) {
			faults = append(faults, diag.TemplateUnused.At(placeIn(file, 1), Suggest(file.Name)))
		}
	}
	return s.link(func() trees {
		for name, tree := range builtInTrees() {
			if replaced[name] == nil {
				replaced[name] = tree.Copy()
			}
		}
		return replaced
	}), faults
}

func differs(own, builtIn *parse.Tree) bool {
	return builtIn == nil || own.Root.String() != builtIn.Root.String()
}

// Own reports whether the publisher has changed any of some templates. A built-in
// layout that would not use them asks this, and gives way to one that does.
func (s *Set) Own(names ...string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return s.edited[name] })
}

func (s *Set) functions() texttemplate.FuncMap { return texttemplate.FuncMap{"own": s.Own} }

// link joins the templates on first use, which calc and bill never come to.
func (s *Set) link(inEffect func() trees) *Set {
	s.linked = sync.OnceValues(func() (runner, error) {
		root := htmltemplate.New("").Funcs(boundedFunctions()).Funcs(s.functions())
		for name, tree := range inEffect() {
			if _, err := root.AddParseTree(name, tree); err != nil {
				return nil, err
			}
		}
		return root, nil
	})
	return s
}
