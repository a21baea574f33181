package edition

import (
	"slices"
	"strings"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/edition/reword"
	"gasnotice/internal/edition/view"
	"gasnotice/internal/folder/input"
	"gasnotice/internal/typeset/document"
)

// worded runs a template and applies the publisher's rewrites. It lists the
// sentences if there are any rewrites, or if asked to.
func (p *Publisher) worded(name string, notice *view.Notice, list bool) (*document.Node, []reword.Sentence, error) {
	set, _ := p.templates() // composingFaults reports any fault
	root, err := set.Document(name, notice)
	rewrites := p.Rewrites(view.MonthOf(notice))
	stem := strings.TrimSuffix(name, ".html")
	if err != nil || (len(rewrites) == 0 && !list) || !slices.Contains(input.NotePieces(), stem) {
		return root, nil, err
	}
	marked, err := p.marked().Document(name, notice)
	if err != nil {
		return root, nil, nil //nolint:nilerr // only an own template can mind the marks, and it wins
	}
	return root, reword.Apply(root, marked, stem, notice, rewrites), nil
}

// reviewWording warns of the rewrites that were printed and, if all pieces were made, of the month's that were not.
func (j *job) reviewWording(whole bool) diag.List {
	sentences := reword.Distinct(j.said)
	if j.options.Sentences {
		j.edition.Sentences = sentences
	}
	var found diag.List
	for _, s := range sentences {
		found = append(found, reword.Review(s, j.Months[j.figures.Month-1])...)
	}
	for _, rewrite := range j.month.Wording {
		if whole && !j.faults.Failed() && !slices.ContainsFunc(sentences, func(s reword.Sentence) bool { return s.Standard == rewrite.Standard }) {
			found = append(found, diag.WordingUnused.At(rewrite.Place))
		}
	}
	return found
}
