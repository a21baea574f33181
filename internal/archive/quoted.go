package archive

import (
	"io/fs"
	"slices"

	"gasnotice/internal/base/calendar"
	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/piece"
	"gasnotice/internal/edition"
	"gasnotice/internal/edition/gasjson"
	"gasnotice/internal/edition/review"
	"gasnotice/internal/edition/view"
	"gasnotice/internal/gas/tariff"
)

// quotedLater names the published months that print a month's figures as they no longer are.
func quotedLater(folder fs.FS, publisher *edition.Publisher, m calendar.Month) diag.List {
	var found diag.List
	for later := m + 1; later < m+view.TrendMonths; later++ {
		r, _ := latestOf(folder, later) // damage is for verify to report
		if r == nil {
			continue
		}
		stored := r.open(folder)
		departs := func(quoted tariff.Figures, use review.Use) bool {
			return review.Departures(gasjson.NewFigures(quoted, 0), publisher.Alone(m), use) != ""
		}
		charts := stored.Utility.Charts || slices.Contains(r.Pieces(), string(piece.Poster)) || slices.Contains(r.Pieces(), string(piece.WebPage))
		if (later == m+1 && departs(stored.Alone(m), review.Compared)) || (charts && departs(stored.History(m), review.Charted)) {
			found = append(found, diag.QuotedLater.At(publisher.Months[m].File.Place("month"), later.String(), m.String()))
		}
	}
	return found
}
