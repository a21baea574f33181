package archive

import (
	"io/fs"
	"maps"

	"gasnotice/internal/base/calendar"
	"gasnotice/internal/base/diag"
	"gasnotice/internal/edition"
	"gasnotice/internal/edition/review"
	"gasnotice/internal/edition/view"
	"gasnotice/internal/folder/input"
)

// quotedLater names the published months that would themselves need a 正誤表 once a month is corrected.
func quotedLater(folder fs.FS, publisher *edition.Publisher, m calendar.Month) diag.List {
	var found diag.List
	for later := m + 1; later < m+view.TrendMonths; later++ {
		r, _ := latestOf(folder, later) // damage is for verify to report
		if r == nil {
			continue
		}
		stored := r.open(folder)
		if _, faults := stored.Calculate(later); faults.Failed() {
			continue
		}
		if outdated(stored, withCorrection(stored, publisher, m), later) {
			found = append(found, diag.QuotedLater.At(publisher.Months[m].File.Place("month"), later.String(), m.String()))
		}
	}
	return found
}

// withCorrection is a revision's stored inputs with today's file for one month,
// and today's tariffs. Whatever else has been edited since stays out of it.
func withCorrection(stored, today *edition.Publisher, m calendar.Month) *edition.Publisher {
	files := maps.Clone(stored.Files)
	for _, file := range stored.Tariffs {
		delete(files, file.File.Name)
	}
	if old := stored.Months[m]; old != nil {
		delete(files, old.File.Name)
		files[today.Months[m].File.Name] = today.Files[today.Months[m].File.Name]
	}
	for _, file := range today.Tariffs {
		files[file.File.Name] = today.Files[file.File.Name]
	}
	corrected := edition.Open(input.Parse(files))
	corrected.Published = func(other calendar.Month) (*review.Publication, error) {
		if other == m {
			return nil, nil
		}
		return stored.Published(other)
	}
	return corrected
}

// outdated reports whether a month that was sound would now say something else, or could not be made.
func outdated(was, now *edition.Publisher, m calendar.Month) bool {
	if _, faults := now.Calculate(m); faults.Failed() {
		return true
	}
	errata, err := edition.Errata(was, now, m)
	return err != nil || len(errata) > 0
}
