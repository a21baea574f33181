package edition

import (
	"fmt"
	"strings"

	"gasnotice/internal/base/calendar"
	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/japanese"
	"gasnotice/internal/folder/input"
	"gasnotice/internal/folder/tomltext"
	"gasnotice/internal/typeset/layout"
	"gasnotice/internal/typeset/slip"
)

// Unprintable looks through a file for characters that the font lacks. It serves
// where there is no layout to find them, so that one run still finds everything.
func Unprintable(file *tomltext.File) diag.List {
	var faults diag.List
	eachText(file, func(text string, place diag.Place) {
		for _, character := range layout.Lacking(text) {
			faults = append(faults, unusable(diag.MissingGlyph, place, character))
		}
	})
	return faults
}

// unprintable is Unprintable for all of a month's files.
func (p *Publisher) unprintable(m calendar.Month) diag.List {
	var faults diag.List
	for _, source := range p.sourcesOf(m) {
		faults = append(faults, Unprintable(source.File)...)
	}
	return faults
}

func eachText(file *tomltext.File, visit func(text string, place diag.Place)) {
	file.Root.Walk(func(node *tomltext.Node) {
		if node.Kind == tomltext.Quoted && node.Name != "logo" {
			visit(japanese.Tidy(node.Text), file.PlaceOf(node))
		}
	})
}

// trace raises a fault at each line that holds one of the characters.
func (p *Publisher) trace(m calendar.Month, kind *diag.Kind, characters []string) diag.List {
	var faults diag.List
	for _, character := range characters {
		before := len(faults)
		look := func(text string, place diag.Place) {
			if strings.Contains(text, character) {
				faults = append(faults, unusable(kind, place, character))
			}
		}
		for _, source := range append(p.sourcesOf(m), p.sourcesOf(m-1)...) {
			eachText(source.File, look)
		}
		for _, template := range p.Templates {
			for i, line := range template.Lines {
				look(line, diag.Place{File: template.Path, Line: i + 1, Source: line})
			}
		}
		if len(faults) == before {
			look(character, diag.Place{}) // as in a correction's reason
		}
	}
	return faults
}

// unusable offers the nearest character that would do, if there is one.
func unusable(kind *diag.Kind, place diag.Place, character string) diag.Diagnostic {
	for _, near := range japanese.Lookalikes(character) {
		switch {
		case near == "" || near == character || layout.Lacking(near) != nil:
		case kind == diag.MissingGlyph:
			return diag.NearGlyph.At(place, character, codePoints(character), near)
		case slip.Spells(near):
			return diag.NearInCP932.At(place, character, codePoints(character), near)
		}
	}
	return kind.At(place, character, codePoints(character))
}

func codePoints(text string) string { return strings.Trim(fmt.Sprintf("%U", []rune(text)), "[]") }

// sourcesOf is the TOML files that speak for a month.
func (p *Publisher) sourcesOf(m calendar.Month) []*input.Source {
	month := p.Months[m]
	if month == nil {
		return nil
	}
	sources := []*input.Source{&p.Utility.Source, &month.Source}
	for _, file := range p.TariffsFor(m) {
		sources = append(sources, &file.Source)
	}
	return sources
}
