package edition

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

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
// figures and facts that errata.html names, and then the notice's sentences. If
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
	errata, listErr := listed("errata.html")
	wrong, wasErr := was.document("notice.html", before)
	right, err := now.document("notice.html", after)
	if err = cmp.Or(listErr, wasErr, err); err != nil {
		return nil, err
	}
	errata = append(errata, differingSentences(sentencesOf(wrong), sentencesOf(right), errata, notesOf(was, m), notesOf(now, m))...)
	if errata == nil {
		errata = differingSentences(tableRowsOf(wrong), tableRowsOf(right), nil, nil, nil)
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

func sentencesOf(n *document.Node) []string {
	var sentences []string
	n.Walk(func(n *document.Node) {
		if slices.Contains([]document.Element{document.H1, document.H2, document.H3, document.P, document.Item}, n.Element) {
			sentences = append(sentences, n.PlainText())
		}
	})
	return sentences
}

func tableRowsOf(n *document.Node) []string {
	var rows []string
	n.Walk(func(n *document.Node) {
		if n.Element != document.Row {
			return
		}
		var cells []string
		for _, cell := range n.Children {
			cells = append(cells, cell.PlainText())
		}
		rows = append(rows, strings.Join(cells, " "))
	})
	return rows
}

func notesOf(p *Publisher, m calendar.Month) []string {
	var notes []string
	for _, note := range p.Months[m].Notes {
		notes = append(notes, strings.ReplaceAll(note, "\n", ""))
	}
	return notes
}

// differingSentences pairs the sentences that went with those that came. Where
// figures have rows of their own, a sentence that only repeats them with other
// digits is left out, unless it is one of the month's notes.
func differingSentences(was, now []string, listed []view.Erratum, wasNotes, nowNotes []string) []view.Erratum {
	shape := func(sentence string, notes []string) string {
		if len(listed) == 0 || slices.Contains(notes, sentence) {
			return sentence
		}
		return strings.Map(func(r rune) rune {
			if strings.ContainsRune("0123456789,.+-±△▲", r) {
				return -1
			}
			return r
		}, sentence)
	}
	only := func(these, others, theseNotes, otherNotes []string) []string {
		shapes := map[string]bool{}
		for _, sentence := range others {
			shapes[shape(sentence, otherNotes)] = true
		}
		var unique []string
		for _, sentence := range these {
			if own := shape(sentence, theseNotes); !shapes[own] {
				unique, shapes[own] = append(unique, sentence), true
			}
		}
		return unique
	}
	gone, come := only(was, now, wasNotes, nowNotes), only(now, was, nowNotes, wasNotes)
	var errata []view.Erratum
	for _, right := range come {
		erratum := view.Erratum{Right: right}
		if at := likeliest(gone, right); at >= 0 {
			erratum.Wrong = gone[at]
			gone = slices.Delete(gone, at, at+1)
		}
		errata = append(errata, erratum)
	}
	for _, wrong := range gone {
		errata = append(errata, view.Erratum{Wrong: wrong})
	}
	return errata
}

// likeliest finds the sentence that another is a rewording of: the one that has
// most of its characters, if that is at least half. It returns -1 for none.
func likeliest(candidates []string, sentence string) int {
	best, bestShared := -1, len([]rune(sentence))/2
	for i, candidate := range candidates {
		shared := 0
		for _, r := range sentence {
			if strings.ContainsRune(candidate, r) {
				shared++
			}
		}
		if shared > bestShared {
			best, bestShared = i, shared
		}
	}
	return best
}
