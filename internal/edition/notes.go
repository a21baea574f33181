package edition

import (
	"slices"
	"strings"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/piece"
	"gasnotice/internal/edition/view"
	"gasnotice/internal/typeset/document"
)

// document runs a piece's template, and warns of a note that was sent to the
// piece and is not in it, as with a copy of a template that is older than such notes.
func (j *job) document(name string, notice *view.Notice) (*document.Node, error) {
	root, err := j.Publisher.document(name, notice)
	stem := strings.TrimSuffix(name, ".html")
	for _, note := range j.month.Notes {
		if err == nil && stem != "notice" && note.For(stem) && !strings.Contains(unspaced(root.PlainText()), unspaced(note.Text)) {
			j.faults = append(j.faults, diag.NoteUnprinted.At(note.Place, piece.LabelOfStem(stem)))
		}
	}
	return root, err
}

func unspaced(text string) string { return strings.Join(strings.Fields(text), "") }

// unsentNotes warns of notes for pieces that the publisher does not make.
func (j *job) unsentNotes() diag.List {
	var found diag.List
	for _, note := range j.month.Notes {
		for _, stem := range note.Pieces {
			if stem != "notice" && !slices.ContainsFunc(j.Pieces(), func(n piece.Name) bool { return strings.HasPrefix(string(n), stem) }) {
				found = append(found, diag.NoteUnprinted.At(note.Place, piece.LabelOfStem(stem)))
			}
		}
	}
	return found
}
