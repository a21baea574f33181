// Package templates embeds the wording of every piece: a file's name goes in,
// and its text comes out. The folders only sort the files. Users know each by
// its bare name, under which one of their own takes its place.
package templates

import (
	"embed"
	"io/fs"
	"path"
	"slices"
)

//go:embed styles pieces sections phrases
var files embed.FS

// Names lists the templates in name order.
func Names() []string {
	names, _ := fs.Glob(files, "*/*.html") // the pattern is valid
	for i, name := range names {
		names[i] = path.Base(name)
	}
	slices.Sort(names)
	return names
}

// Text returns a template, and false if there is none of that name.
func Text(name string) ([]byte, bool) {
	folders, _ := files.ReadDir(".") // the root is always there
	for _, folder := range folders {
		if text, err := files.ReadFile(folder.Name() + "/" + name); err == nil {
			return text, true
		}
	}
	return nil, false
}
