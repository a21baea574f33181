package edition

import (
	"slices"
	"strings"

	"gasnotice/internal/base/calendar"
	"gasnotice/internal/base/diag"
	"gasnotice/internal/export"
	"gasnotice/internal/gas/tariff"
)

// Published returns the figures last published for a month: nil if it has not
// been, and an error if they cannot be read.
type Published func(calendar.Month) (*export.Record, error)

// drift warns where today's inputs no longer give what the public was told,
// for this month or for the month that it is compared with.
func (p *Publisher) drift(figures tariff.Figures) diag.List {
	if p.Published == nil || len(figures.Districts) == 0 {
		return nil
	}
	var found diag.List
	m := figures.Month
	place := p.Months[m].File.Place("month")
	published := func(m calendar.Month) *export.Record {
		was, err := p.Published(m)
		if err != nil {
			found = append(found, diag.ArchiveUnread.At(place, m.String()))
		}
		return was
	}
	if was := published(m); was != nil {
		if differences := was.Differences(export.NewFigures(figures, p.Utility.PercentDecimals)); differences != nil {
			found = append(found, diag.Drifted.At(place, m.String(), summary(differences)))
		}
	}
	if was := published(m - 1); was != nil {
		var differences []export.Difference
		for _, d := range figures.Districts {
			at := slices.IndexFunc(was.Districts, func(old export.District) bool { return old.Name == d.Name })
			if at >= 0 && d.Previous != nil {
				now := export.NewFigures(tariff.Figures{Districts: []tariff.District{{Periods: []tariff.Period{*d.Previous}}}}, 0)
				differences = append(differences, export.Record{Figures: quoted(was.Districts[at])}.Differences(quoted(now.Districts[0]))...)
			}
		}
		if differences != nil {
			found = append(found, diag.PreviousDrifted.At(place, (m-1).String(), summary(differences)))
		}
	}
	return found
}

// quoted is as much of a district's month as the next month's notice repeats.
func quoted(d export.District) export.Figures {
	var kept export.Period
	for _, p := range d.Periods {
		kept = export.Period{Average: p.Average, Net: p.Net}
		for _, feedstock := range p.Feedstocks {
			kept.Feedstocks = append(kept.Feedstocks, export.Feedstock{Price: feedstock.Price})
		}
		for _, plan := range p.Plans {
			rates := make([]export.Rate, len(plan.Rates))
			for i, rate := range plan.Rates {
				rates[i] = export.Rate{UpTo: rate.UpTo, Basic: rate.Basic, Unit: rate.Unit, UnitWithTax: rate.UnitWithTax}
			}
			kept.Plans = append(kept.Plans, export.Plan{Rates: rates})
		}
	}
	return export.Figures{Districts: []export.District{{Periods: []export.Period{kept}}}}
}

// summary is the first few differences, briefly.
func summary(differences []export.Difference) string {
	const most = 4
	var parts []string
	for _, d := range differences[:min(len(differences), most)] {
		parts = append(parts, d.Path[strings.LastIndexByte(d.Path, '.')+1:]+" "+d.Was+" → "+d.Now)
	}
	if len(differences) > most {
		parts = append(parts, "…")
	}
	return diag.Join(parts)
}
