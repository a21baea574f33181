package web

import (
	"slices"
	"strconv"
	"strings"

	"gasnotice/internal/folder/tomltext"
)

// editor applies changed fields to a file, and keeps the first error.
type editor struct {
	file    *tomltext.File
	changed map[*field]bool
	err     error
}

func (e *editor) keep(file *tomltext.File, err error) {
	if e.err == nil && err == nil {
		e.file = file
	} else if e.err == nil {
		e.err = err
	}
}

func (e *editor) emptied(fields []*field) bool {
	return !slices.ContainsFunc(fields, func(f *field) bool { return strings.TrimSpace(f.Value) != f.byDefault || f.Locked })
}

func (e *editor) touched(fields []*field) bool {
	return slices.ContainsFunc(fields, func(f *field) bool { return e.changed[f] })
}

func (e *editor) fields(fields []*field) {
	for _, f := range fields {
		switch literal := f.literal(); {
		case !e.changed[f]:
		case literal == "":
			e.keep(e.file.Remove(f.target))
		default:
			e.keep(e.file.Set(f.target, literal))
		}
	}
}

func (e *editor) group(g *group) {
	if g.vanishes != nil && e.touched(g.Fields) && e.emptied(g.Fields) {
		e.keep(e.file.Remove(g.vanishes))
		return
	}
	e.fields(g.Fields)
	existing, index := countOf(e.file, g.list), 0
	for i, r := range g.Rows {
		item := slices.Concat(g.list, []string{strconv.Itoa(index)})
		if e.emptied(r.Fields) && (i >= existing || e.touched(r.Fields)) {
			if i < existing {
				e.keep(e.file.Remove(item))
			}
			for _, f := range r.Fields {
				f.target = nil
			}
			continue
		}
		if i >= existing {
			e.keep(e.file.Append(g.list))
		}
		// Rows above may have gone, so the item is not always the row's own number.
		for _, f := range r.Fields {
			f.target = slices.Concat(item, f.path[len(item):])
		}
		e.fields(r.Fields)
		index++
	}
}
