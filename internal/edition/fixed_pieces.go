package edition

import (
	"errors"
	"math"
	"strings"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/piece"
	"gasnotice/internal/edition/view"
	"gasnotice/internal/folder/input"
	"gasnotice/internal/typeset/layout"
	"gasnotice/internal/typeset/pdf"
)

// fixed is a piece of a set size, typeset once for each notice given.
type fixed struct {
	title  string
	leaves []*layout.Result
}

// pieceOf names one district's part of a piece in a fault.
func pieceOf(file piece.Name, notice *view.Notice) string {
	if len(notice.Districts) > 1 {
		return string(file)
	}
	return strings.TrimSpace(string(file) + " " + notice.Districts[0].Name)
}

// setFixed points a fault of size at the table of utility.toml that is named after the piece.
func (j *job) setFixed(file piece.Name, setup layout.Setup, notices ...*view.Notice) (fixed, error) {
	name := strings.TrimSuffix(string(file), ".pdf")
	var set fixed
	for _, notice := range notices {
		root, err := j.document(name+".html", notice)
		if err != nil {
			return set, err
		}
		setup.Name = pieceOf(file, notice)
		if setup.Comfortable = 0; notice.Has.Split {
			setup.Comfortable = 9.5 // two tariffs are hard enough to follow without small type
		}
		leaf, err := layout.Typeset(root, setup)
		if fault := (diag.Diagnostic{}); errors.As(err, &fault) {
			fault.Place = j.Utility.File.Place(name, "size")
			return set, fault
		} else if err != nil {
			return set, err
		}
		set.title, set.leaves = root.Title(), append(set.leaves, leaf)
	}
	return set, nil
}

// setInserts uses the largest type that fits, since many readers are elderly.
func (j *job) setInserts() (fixed, error) {
	paper := j.Utility.Insert
	setup := layout.Setup{Width: paper.Width * layout.MM, Height: paper.Height * layout.MM, Margin: 7 * layout.MM, Sides: 2, Black: true}
	largest := min(14, 11.5*math.Sqrt(paper.Width/105))
	if paper.Height == 0 {
		// A receipt printer reaches nearer to the edge, and length is no object.
		setup.Margin, setup.Sides, largest = layout.PrinterMargin, 1, min(10, paper.Width*0.155)
	}
	setup.Fits = layout.Shrinking(largest, layout.MinSize)
	return j.setFixed(piece.Insert, setup, j.notice.EachDistrict()...)
}

func (j *job) insertPDF() ([]byte, error) {
	set, err := j.inserts()
	if err != nil {
		return nil, err
	}
	info := j.info(set.title)
	info.ActualSize = true
	return pdf.Write(layout.Join(set.leaves), info)
}

func (j *job) insertSheetPDF() ([]byte, error) {
	set, err := j.inserts()
	if err != nil {
		return nil, err
	}
	sheet := j.Utility.Sheet
	plan := layout.Plan(set.leaves, sheet.Width*layout.MM, sheet.Height*layout.MM)
	if plan.PerSheet() == 0 {
		leaf := input.Paper{Width: j.Utility.Insert.Width, Height: math.Round(plan.LeafHeight / layout.MM)}
		return nil, diag.LeafTooLarge.At(j.Utility.File.Place("insert", "size"), string(piece.InsertSheet), leaf.String(), sheet.String())
	}
	j.edition.Imposition = &plan
	info := j.info(set.title)
	info.ActualSize, info.Duplex = true, plan.Duplex
	return pdf.Write(plan.Impose(set.leaves), info)
}

// posterPDF is one page. Where several districts would leave its type too small
// to read across a counter, each district has a page instead.
func (j *job) posterPDF() ([]byte, error) {
	paper := j.Utility.Poster
	scale := paper.Width / 210
	setup := layout.Setup{Width: paper.Width * layout.MM, Height: paper.Height * layout.MM, Margin: 14 * layout.MM * scale, Sides: 1, Logo: j.logo}
	setup.Fits = layout.Shrinking(24*scale, 12)
	set, err := j.setFixed(piece.Poster, setup, j.notice)
	if fault := (diag.Diagnostic{}); errors.As(err, &fault) && fault.Code == diag.TooTall.Code {
		setup.Fits = layout.Shrinking(24*scale, 9)
		set, err = j.setFixed(piece.Poster, setup, j.notice.EachDistrict()...)
	}
	if err != nil {
		return nil, err
	}
	return pdf.Write(layout.Join(set.leaves), j.info(set.title))
}
