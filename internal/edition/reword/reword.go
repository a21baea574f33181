// Package reword puts a publisher's own words in place of standard sentences: a
// document tree and the rewrites go in, and the reworded tree and a list of its
// sentences come out.
//
// A sentence is known by its standard words, with a named slot for each value.
// The sentence for a rise has other words than that for a fall, and a signed
// slot has its sign in its name, so a rewrite is only ever printed in the
// situation that it was written for.
package reword

import (
	"slices"
	"strings"

	"gasnotice/internal/edition/view"
	"gasnotice/internal/folder/input"
	"gasnotice/internal/typeset/document"
)

// Sentence is one that a publisher may rewrite.
type Sentence struct {
	Standard input.Pattern
	Rewrite  *input.Rewrite // nil where there is none
	Withheld bool           // the rewrite speaks of another direction than the month's, and was not printed
	Slots    []Slot         // all that it offers
	Reads    []string       // as printed: once for each district, say, where they differ
	Pieces   []string       // among input.NotePieces

	month direction
}

// Slot is a slot's name, and its value where the sentence first stands.
type Slot struct{ Name, Value string }

// Apply rewords root. marked is the same document, from templates that MarkSlots
// and MarkOwn have been through.
func Apply(root, marked *document.Node, piece string, notice *view.Notice, rewrites []input.Rewrite) []Sentence {
	var said []Sentence
	blocks, twins := textBlocks(root), textBlocks(marked)
	common, month := commonRuns(notice), directionOf(notice)
	for i := range min(len(blocks), len(twins)) {
		var runs []run
		changed := false
		for _, standard := range split(runsOf(twins[i]), twins[i].Element) {
			if !standard.open {
				runs = append(runs, standard.runs...)
				continue
			}
			s := Sentence{Standard: standard.pattern(), Pieces: []string{piece}, month: month}
			values, printed := standard.values(common), standard.runs
			if at := slices.IndexFunc(rewrites, func(r input.Rewrite) bool { return r.Standard == s.Standard }); at >= 0 {
				s.Rewrite = &rewrites[at]
				if s.Withheld = s.Rewrite.Lasting && s.strays() != ""; !s.Withheld && s.Rewrite.Text != s.Standard {
					printed, changed = standard.reworded(s.Rewrite.Text, values), true
				}
			}
			for _, name := range s.Standard.Offered() {
				s.Slots = append(s.Slots, Slot{name, values[name].text})
			}
			s.Reads = []string{textOf(printed)}
			runs, said = append(runs, printed...), append(said, s)
		}
		if changed {
			blocks[i].Children = nodesOf(runs)
		}
	}
	return said
}

func textBlocks(root *document.Node) []*document.Node {
	var blocks []*document.Node
	root.Walk(func(n *document.Node) {
		if slices.Contains([]document.Element{document.H1, document.H2, document.H3, document.P, document.Item}, n.Element) {
			blocks = append(blocks, n)
		}
	})
	return blocks
}

func commonRuns(n *view.Notice) map[string]string {
	values := map[string]string{
		input.SlotMonth: n.Month.String(), input.SlotMonthShort: n.Month.Short(), input.SlotPublisher: n.Publisher.Name,
		input.SlotLastMonth: n.PreviousMonth.String(), input.SlotLastMonthShort: n.PreviousMonth.Short(),
	}
	if n.Issued != nil {
		values[input.SlotIssued] = n.Issued.String()
	}
	return values
}

// Distinct lists each sentence once, in the order in which they first stand.
func Distinct(said []Sentence) []Sentence {
	var distinct []Sentence
	for _, s := range said {
		at := slices.IndexFunc(distinct, func(other Sentence) bool { return other.Standard == s.Standard })
		if at < 0 {
			distinct = append(distinct, s)
			continue
		}
		first := &distinct[at]
		if first.Withheld = first.Withheld || s.Withheld; !slices.Contains(first.Reads, s.Reads[0]) {
			first.Reads = append(first.Reads, s.Reads[0])
		}
		if !slices.Contains(first.Pieces, s.Pieces[0]) {
			first.Pieces = append(first.Pieces, s.Pieces[0])
		}
	}
	return distinct
}

func textOf(runs []run) string {
	var out strings.Builder
	for _, r := range runs {
		out.WriteString(r.text)
	}
	return out.String()
}
