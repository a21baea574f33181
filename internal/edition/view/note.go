package view

import "strings"

// Note is one of the month's extra paragraphs.
type Note struct{ Lines []string }

// NotesFor is the notes that are sent to a piece, such as "insert".
func (n *Notice) NotesFor(piece string) []Note {
	var notes []Note
	for _, note := range n.notes {
		if note.For(piece) {
			notes = append(notes, Note{strings.Split(note.Text, "\n")})
		}
	}
	return notes
}
