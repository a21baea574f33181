package edition

import (
	"fmt"
	"strings"

	"gasnotice/internal/calendar"
	"gasnotice/internal/diag"
	"gasnotice/internal/input"
	"gasnotice/internal/japanese"
	"gasnotice/internal/layout"
	"gasnotice/internal/tomltext"
)

// trace raises a fault at each line that holds one of the characters. With none
// given, as when other faults stopped the month short of layout, it looks for
// those that the font lacks, so that one run still finds everything.
func (p *Publisher) trace(m calendar.Month, kind *diag.Kind, characters []string) diag.List {
	var faults diag.List
	traced := map[string]bool{}
	look := func(text string, place diag.Place) {
		sought := characters
		if text = japanese.Tidy(text); sought == nil {
			sought = layout.Lacking(text)
		}
		for _, character := range sought {
			if strings.Contains(text, character) {
				faults, traced[character] = append(faults, kind.At(place, character, codePoints(character))), true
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
			faults = append(faults, kind.With(character, codePoints(character)))
		}
	}
	return faults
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
