package edition

import (
	"gasnotice/internal/input"
	"gasnotice/internal/layout"
	"gasnotice/internal/pdf"
)

// catalogue is every file that a month can have, in the order written.
var catalogue = []struct {
	name  string
	piece input.Piece
	make  func(*job) ([]byte, error)
}{
	{"notice.pdf", input.Notice, (*job).noticePDF},
	{"figures.json", input.Figures, func(j *job) ([]byte, error) { return j.edition.Figures.JSON(), nil }},
}

func (j *job) noticePDF() ([]byte, error) {
	root, err := j.templates.Document("notice.html", j.notice)
	if err != nil {
		return nil, err
	}
	pages, err := layout.Typeset(root, layout.A4("notice.pdf"))
	if err != nil {
		return nil, err
	}
	return pdf.Write(pages, pdf.Info{Title: root.Title(), Author: j.Utility.Name, Date: j.month.Issued, Bookmarks: true})
}
