package edition

import (
	"cmp"
	"slices"
	"strconv"

	"gasnotice/internal/base/calendar"
	"gasnotice/internal/base/piece"
	"gasnotice/internal/edition/view"
	"gasnotice/internal/typeset/document"
)

// Correction is how an edition puts right the one before it.
type Correction struct {
	Revision int
	Date     calendar.Date
	Reason   string
	Errata   []view.Erratum
}

// Errata compares a month as it was published with the month as it stands: the
// figures and facts that errata.html names, and then each district's sentences. If
// those are the same, it looks at every row of the notice's tables, and then at
// the charts. Both must be free of errors.
func Errata(was, now *Publisher, m calendar.Month) ([]view.Erratum, error) {
	viewOf := func(p *Publisher) *view.Notice {
		figures, _ := p.Calculate(m)
		return view.New(p.Utility, p.Months[m], figures, p.History)
	}
	before, after := viewOf(was), viewOf(now)
	listed := func(name string) ([]view.Erratum, error) {
		wrong, wasErr := now.document(name, before)
		right, err := now.document(name, after)
		if err = cmp.Or(wasErr, err); err != nil {
			return nil, err
		}
		return differingRows(rowsOf(wrong), rowsOf(right)), nil
	}
	errata, err := listed("errata.html")
	if err != nil {
		return nil, err
	}
	texts := texts{was, now, slices.Concat(notesOf(was, m), notesOf(now, m))}
	sentences, err := texts.byDistrict(before, after, errata)
	if errata = append(errata, sentences...); errata == nil && err == nil {
		errata, err = texts.differing(before, after, nil, texts.sentencesAndRows)
	}
	if err != nil {
		return nil, err
	}
	if errata == nil && was.drawsCharts() && now.drawsCharts() {
		return listed("errata-charts.html")
	}
	return errata, nil
}

func (p *Publisher) drawsCharts() bool {
	return p.Utility.Charts || slices.Contains(p.Pieces(), piece.Poster) || slices.Contains(p.Pieces(), piece.WebPage)
}

// row is a named value. Rows of one name are told apart by their order.
type row struct{ key, name, value string }

func rowsOf(n *document.Node) []row {
	var rows []row
	seen := map[string]int{}
	n.Walk(func(n *document.Node) {
		if n.Element == document.Row && len(n.Children) == 2 {
			name := n.Children[0].PlainText()
			seen[name]++
			rows = append(rows, row{name + "#" + strconv.Itoa(seen[name]), name, n.Children[1].PlainText()})
		}
	})
	return rows
}

func differingRows(was, now []row) []view.Erratum {
	left := map[string]string{}
	for _, r := range was {
		left[r.key] = r.value
	}
	var errata []view.Erratum
	for _, r := range now {
		if left[r.key] != r.value {
			errata = append(errata, view.Erratum{Item: r.name, Wrong: left[r.key], Right: r.value})
		}
		delete(left, r.key)
	}
	for _, r := range was {
		if _, removed := left[r.key]; removed {
			errata = append(errata, view.Erratum{Item: r.name, Wrong: r.value})
		}
	}
	return errata
}
