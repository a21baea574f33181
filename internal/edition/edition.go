package edition

import (
	"errors"
	"slices"

	"gasnotice/internal/calendar"
	"gasnotice/internal/diag"
	"gasnotice/internal/export"
	"gasnotice/internal/input"
	"gasnotice/internal/layout"
	"gasnotice/internal/safefile"
	"gasnotice/internal/tariff"
	"gasnotice/internal/view"
)

// Edition is one month's finished files.
type Edition struct {
	Month   calendar.Month
	Figures export.Figures
	Files   []safefile.File
}

// Options are choices beyond the publisher's own files.
type Options struct {
	Only []input.Piece // in place of the pieces that utility.toml lists
}

// job is one edition being made.
type job struct {
	*Publisher
	month   *input.MonthFile
	figures tariff.Figures
	notice  *view.Notice
	edition *Edition
}

// Make returns a month's edition and its warnings, or nil and every fault.
func (p *Publisher) Make(m calendar.Month, options Options) (*Edition, diag.List) {
	figures, faults := p.Figures(m)
	faults = append(faults, p.templateFaults...)
	month := p.Months[m]
	if month != nil && month.History {
		faults = append(faults, diag.HistoryMonth.At(month.File.Place("history"), m.String()))
	}
	if faults.Failed() {
		return nil, p.unaccepted(append(faults, p.unprintable(m, nil)...))
	}
	j := &job{
		Publisher: p, month: month, figures: figures, notice: view.New(p.Utility, month, figures),
		edition: &Edition{Month: m, Figures: export.NewFigures(figures, p.Utility.PercentDecimals)},
	}
	wanted := options.Only
	if wanted == nil {
		wanted = p.Utility.Pieces
	}
	for _, file := range catalogue {
		if !slices.Contains(wanted, file.piece) {
			continue
		}
		data, err := file.make(j)
		faults = append(faults, j.explain(err)...)
		j.edition.Files = append(j.edition.Files, safefile.File{Name: file.name, Data: data})
	}
	if faults = p.unaccepted(faults); faults.Failed() {
		return nil, faults
	}
	return j.edition, faults
}

// explain points a piece's fault at the file that can mend it.
func (j *job) explain(err error) diag.List {
	var missing *layout.MissingGlyphsError
	var fault diag.Diagnostic
	switch {
	case err == nil:
		return nil
	case errors.As(err, &missing):
		return j.unprintable(j.figures.Month, missing.Characters)
	case !errors.As(err, &fault):
		fault = diag.Internal.With(err.Error())
	}
	if fault.File == "" {
		fault.Place = j.Utility.File.Place()
	}
	return diag.List{fault}
}
