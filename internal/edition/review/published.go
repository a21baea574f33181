package review

import (
	"slices"
	"strings"

	"gasnotice/internal/base/calendar"
	"gasnotice/internal/base/diag"
	"gasnotice/internal/edition/gasjson"
	"gasnotice/internal/folder/input"
	"gasnotice/internal/gas/tariff"
)

// Published returns the figures last published for a month: nil if it has not
// been, and an error if they cannot be read.
type Published func(calendar.Month) (*gasjson.Record, error)

// drift warns where today's inputs no longer give what the public was told,
// for this month or for the month that it is compared with.
func drift(folder *input.Folder, figures tariff.Figures, archived Published) diag.List {
	if archived == nil {
		return nil
	}
	var found diag.List
	m := figures.Month
	place := folder.Months[m].File.Place("month")
	published := func(m calendar.Month) *gasjson.Record {
		was, err := archived(m)
		if err != nil {
			found = append(found, diag.ArchiveUnread.At(place, m.String()))
		}
		return was
	}
	if was := published(m); was != nil {
		if differences := was.Differences(gasjson.NewFigures(figures, folder.Utility.PercentDecimals)); differences != nil {
			found = append(found, diag.Drifted.At(place, m.String(), summary(differences)))
		}
	}
	if was := published(m - 1); was != nil {
		var differences []gasjson.Difference
		for _, d := range figures.Districts {
			at := slices.IndexFunc(was.Districts, func(old gasjson.District) bool { return old.Name == d.Name })
			if at >= 0 && d.Previous != nil {
				now := gasjson.NewFigures(tariff.Figures{Districts: []tariff.District{{Periods: []tariff.Period{*d.Previous}}}}, 0)
				differences = append(differences, gasjson.Record{Figures: repeated(was.Districts[at])}.Differences(repeated(now.Districts[0]))...)
			}
		}
		if differences != nil {
			found = append(found, diag.PreviousDrifted.At(place, (m-1).String(), summary(differences)))
		}
	}
	return found
}

// repeated is as much of a district's month as the next month's notice repeats.
func repeated(d gasjson.District) gasjson.Figures {
	var kept gasjson.Period
	for _, p := range d.Periods {
		kept = gasjson.Period{Average: p.Average, Net: p.Net}
		for _, feedstock := range p.Feedstocks {
			kept.Feedstocks = append(kept.Feedstocks, gasjson.Feedstock{Price: feedstock.Price})
		}
		for _, plan := range p.Plans {
			rates := make([]gasjson.Rate, len(plan.Rates))
			for i, rate := range plan.Rates {
				rates[i] = gasjson.Rate{UpTo: rate.UpTo, Basic: rate.Basic, Unit: rate.Unit, UnitWithTax: rate.UnitWithTax}
			}
			kept.Plans = append(kept.Plans, gasjson.Plan{Rates: rates})
		}
	}
	return gasjson.Figures{Districts: []gasjson.District{{Periods: []gasjson.Period{kept}}}}
}

// summary is the first few differences, briefly.
func summary(differences []gasjson.Difference) string {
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
