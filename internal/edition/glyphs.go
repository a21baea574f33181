package edition

import (
	"fmt"
	"slices"
	"strings"

	"gasnotice/internal/calendar"
	"gasnotice/internal/diag"
	"gasnotice/internal/input"
	"gasnotice/internal/japanese"
	"gasnotice/internal/layout"
	"gasnotice/internal/tomltext"
)

// unprintable traces characters that the font lacks to the lines that hold
// them. With no characters given, as when other faults stopped the month short
// of layout, it looks through the inputs, so that one run still finds everything.
func (p *Publisher) unprintable(m calendar.Month, characters []string) diag.List {
	var faults diag.List
	traced := map[string]bool{}
	look := func(text string, place diag.Place) {
		for _, character := range layout.Lacking(japanese.Tidy(text)) {
			if characters == nil || slices.Contains(characters, character) {
				faults, traced[character] = append(faults, missingGlyph(place, character)), true
			}
		}
	}
	sources := p.sourcesOf(m)
	if characters != nil {
		sources = append(sources, p.sourcesOf(m-1)...)
	}
	for _, source := range sources {
		source.File.Root.Walk(func(node *tomltext.Node) {
			if node.Kind == tomltext.Quoted {
				look(node.Text, source.File.PlaceOf(node))
			}
		})
	}
	for _, template := range p.Templates {
		for i := 0; characters != nil && i < len(template.Lines); i++ {
			look(template.Lines[i], diag.Place{File: template.Path, Line: i + 1, Source: template.Lines[i]})
		}
	}
	for _, character := range characters {
		if !traced[character] {
			faults = append(faults, missingGlyph(diag.Place{}, character))
		}
	}
	return faults
}

func missingGlyph(place diag.Place, character string) diag.Diagnostic {
	return diag.MissingGlyph.At(place, character, codePoints(character))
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
