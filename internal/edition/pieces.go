package edition

import (
	"errors"
	"slices"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/piece"
	"gasnotice/internal/typeset/document"
	"gasnotice/internal/typeset/html"
	"gasnotice/internal/typeset/layout"
	"gasnotice/internal/typeset/pdf"
	"gasnotice/internal/typeset/plaintext"
	"gasnotice/internal/typeset/xlsx"
)

var makers = map[piece.Name]func(*job) ([]byte, error){
	piece.Notice:      (*job).noticePDF,
	piece.Insert:      (*job).insertPDF,
	piece.InsertSheet: (*job).insertSheetPDF,
	piece.Slip:        (*job).slipText,
	piece.Poster:      (*job).posterPDF,
	piece.Lookup:      (*job).lookupPDF,
	piece.Article:     (*job).articleText,
	piece.WebPage:     (*job).webPage,
	piece.Workbook:    (*job).workbook,
	piece.Figures:     func(j *job) ([]byte, error) { return j.edition.Figures.JSON(), nil },
}

// Pieces lists what a month is made of: what utility.toml lists, or else every piece.
func (p *Publisher) Pieces() []piece.Name {
	if p.Utility.Pieces != nil {
		return p.Utility.Pieces
	}
	// A roll is not cut from sheets.
	return slices.DeleteFunc(piece.All(), func(name piece.Name) bool { return name == piece.InsertSheet && p.Utility.Insert.Height == 0 })
}

func (j *job) info(title string) pdf.Info {
	info := pdf.Info{Title: title, Author: j.Utility.Name, Date: j.month.Issued}
	if c := j.edition.Correction; c != nil {
		info.Date = c.Date
	}
	return info
}

// flowing sets a document that takes as many pages as it needs.
func (j *job) flowing(root *document.Node, setup layout.Setup) ([]byte, error) {
	setup.Logo = j.logo
	pages, err := layout.Typeset(root, setup)
	if err != nil {
		return nil, err
	}
	info := j.info(root.Title())
	info.Bookmarks = true
	return pdf.Write(pages, info)
}

// composeNotice puts a correction's page first itself, so that no edit to the
// notice's own templates can leave it out. So does forPress with an embargo.
func (j *job) composeNotice() (*document.Node, error) {
	root, err := j.document("notice.html", j.notice)
	if err != nil || j.notice.Correction == nil {
		return root, err
	}
	correction, err := j.document("correction.html", j.notice)
	if err != nil {
		return nil, err
	}
	root.Children = slices.Concat(correction.Children, root.Children)
	return root, nil
}

// forPress is the notice as it is sent out. The web page goes up only once any embargo is over.
func (j *job) forPress() (*document.Node, error) {
	root, err := j.noticeTree()
	if err != nil || j.notice.Embargo == nil {
		return root, err
	}
	embargo, err := j.document("embargo.html", j.notice)
	if err != nil {
		return nil, err
	}
	whole, parts := *root, root.Parts()
	first := *parts[0]
	first.Children = slices.Concat(embargo.Children, first.Children)
	whole.Children = append([]*document.Node{&first}, parts[1:]...)
	return &whole, nil
}

func (j *job) noticePDF() ([]byte, error) {
	root, err := j.forPress()
	if err != nil {
		return nil, err
	}
	return j.flowing(root, layout.A4(string(piece.Notice)))
}

func (j *job) lookupPDF() ([]byte, error) {
	root, err := j.document("lookup.html", j.notice)
	if err != nil {
		return nil, err
	}
	setup := layout.A4(string(piece.Lookup))
	setup.Margin, setup.Fits = 16*layout.MM, []layout.Fit{{Size: 10.5, Leading: 1.5, Spacing: 0.8}, {Size: 10, Leading: 1.3, Spacing: 0.4}}
	return j.flowing(root, setup)
}

// webPage is the notice itself, so the two cannot differ, with the charts added if it lacks them.
func (j *job) webPage() ([]byte, error) {
	root, err := j.noticeTree()
	if err != nil {
		return nil, err
	}
	whole := *root
	if !j.notice.Charts {
		charts, err := j.document("charts.html", j.notice)
		if err != nil {
			return nil, err
		}
		whole.Children = slices.Concat(root.Children, charts.Children)
	}
	return html.Page(&whole, j.Utility.Name, j.logo), nil
}

func (j *job) articleText() ([]byte, error) {
	root, err := j.document("article.html", j.notice)
	if err != nil {
		return nil, err
	}
	return plaintext.Write(root), nil
}

func (j *job) workbook() ([]byte, error) {
	root, err := j.document("workbook.html", j.notice)
	if err != nil {
		return nil, err
	}
	data, err := xlsx.Write(root, j.Utility.Name, j.month.Issued)
	if errors.Is(err, xlsx.ErrRefused) {
		return nil, diag.TemplateFailed.At(diag.Place{File: "templates/workbook.html", Line: 1}, err.Error())
	}
	return data, err
}
