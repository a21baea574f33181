package edition

import (
	"gasnotice/internal/base/calendar"
	"gasnotice/internal/edition/view"
	"gasnotice/internal/folder/input"
)

// Inputs is the publisher's files from which a month can be made again. It has
// every tariff, since even one not in force can decide the districts' order.
func (p *Publisher) Inputs(m calendar.Month) input.Files {
	names := []string{p.Utility.File.Name, p.Utility.Logo}
	for _, file := range p.Tariffs {
		names = append(names, file.File.Name)
	}
	for earlier := m - view.TrendMonths + 1; earlier <= m; earlier++ {
		if month := p.Months[earlier]; month != nil && !month.Faults.Failed() {
			names = append(names, month.File.Name)
		}
	}
	for _, template := range p.Templates {
		names = append(names, template.Path)
	}
	files := input.Files{}
	for _, name := range names {
		if file, read := p.Files[name]; read && file.Fault == nil {
			files[name] = file
		}
	}
	return files
}
