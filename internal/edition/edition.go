package edition

import (
	"errors"
	"slices"
	"sync"

	"gasnotice/internal/base/calendar"
	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/piece"
	"gasnotice/internal/base/safefile"
	"gasnotice/internal/edition/gasjson"
	"gasnotice/internal/edition/view"
	"gasnotice/internal/folder/input"
	"gasnotice/internal/gas/tariff"
	"gasnotice/internal/typeset/document"
	"gasnotice/internal/typeset/layout"
	"gasnotice/internal/typeset/picture"
	"gasnotice/internal/typeset/slip"
)

// Edition is one month's finished files.
type Edition struct {
	Month      calendar.Month
	Figures    gasjson.Figures
	Files      []safefile.File
	Imposition *layout.Imposition // set where insert-sheet.pdf was made
	Correction *Correction
}

// Options are choices beyond the publisher's own files.
type Options struct {
	Only       []piece.Name // in place of the pieces that utility.toml lists
	Also       []piece.Name // whether listed or not
	Correction *Correction
}

// job is one edition being made.
type job struct {
	*Publisher
	month   *input.MonthFile
	figures tariff.Figures
	notice  *view.Notice
	logo    *picture.Picture
	edition *Edition
	faults  diag.List

	// Two pieces use each of these.
	noticeTree func() (*document.Node, error)
	inserts    func() (fixed, error)
}

// Make returns a month's edition and its warnings, or nil and every fault.
func (p *Publisher) Make(m calendar.Month, options Options) (*Edition, diag.List) {
	figures, faults := p.Figures(m)
	logo, logoFaults := p.logo()
	faults = slices.Concat(faults, p.templateFaults, logoFaults)
	month := p.Months[m]
	if month != nil && month.History {
		faults = append(faults, diag.HistoryMonth.At(month.File.Place("history"), m.String()))
	}
	if faults.Failed() {
		for _, source := range p.sourcesOf(m) {
			faults = append(faults, Unprintable(source.File)...)
		}
		return nil, p.unaccepted(faults)
	}
	j := &job{
		Publisher: p, month: month, figures: figures, logo: logo, faults: faults,
		edition: &Edition{Month: m, Correction: options.Correction, Figures: gasjson.NewFigures(figures, p.Utility.PercentDecimals)},
	}
	j.notice = view.New(p.Utility, month, figures, j.history)
	if c := options.Correction; c != nil {
		view.Correct(j.notice, c.Revision, c.Date, c.Reason, c.Errata)
	}
	j.noticeTree = sync.OnceValues(j.composeNotice)
	j.inserts = sync.OnceValues(j.setInserts)
	wanted := options.Only
	if wanted == nil {
		wanted = p.Pieces()
	}
	for _, name := range piece.All() {
		if !slices.Contains(wanted, name) && !slices.Contains(options.Also, name) {
			continue
		}
		data, err := makers[name](j)
		j.faults = append(j.faults, j.explain(err)...)
		j.edition.Files = append(j.edition.Files, safefile.File{Name: string(name), Data: data})
	}
	if faults = p.unaccepted(j.faults); faults.Failed() {
		return nil, faults
	}
	return j.edition, faults
}

// explain points a piece's fault at the file that can mend it.
func (j *job) explain(err error) diag.List {
	var missing *layout.MissingGlyphsError
	var unspellable *slip.UnspellableError
	var fault diag.Diagnostic
	switch {
	case err == nil:
		return nil
	case errors.As(err, &missing):
		return j.trace(j.figures.Month, diag.MissingGlyph, missing.Characters)
	case errors.As(err, &unspellable):
		return j.trace(j.figures.Month, diag.NotInCP932, unspellable.Characters)
	case !errors.As(err, &fault):
		fault = diag.Internal.With(err.Error())
	}
	if fault.File == "" {
		fault.Place = j.Utility.File.Place()
	}
	return diag.List{fault}
}
