package compose

import (
	"text/template/parse"

	"gasnotice/internal/folder/input"
)

// Marked is the templates in effect, each changed by one of two functions: for
// a built-in one or a publisher's unedited copy, and for what the publisher wrote.
// Load reports their faults.
func Marked(own []input.Template, markBuiltIn, markOwn func(*parse.Tree)) *Set {
	s := &Set{own: own, edited: map[string]bool{}}
	link := s.link
	if len(own) == 0 {
		link = s.linkBuiltIn
	}
	return link(func() trees {
		all, edited := parseBuiltIn(), trees{}
		for _, file := range own {
			parsed, _ := parseFile(file.Name, file.Text)
			for name, tree := range parsed {
				delete(edited, name)
				if s.edited[name] = differs(tree, all[name]); s.edited[name] {
					s.instrument(file, tree, map[string]bool{})
					edited[name] = tree
				}
			}
		}
		for _, tree := range all {
			markBuiltIn(tree)
		}
		for name, tree := range edited {
			markOwn(tree)
			all[name] = tree
		}
		return all
	})
}
