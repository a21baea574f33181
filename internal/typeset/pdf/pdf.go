// Package pdf writes for print: laid-out pages go in, and a file comes out
// that is PDF/A-1a and PDF/UA-1. It is the only importer of gofpdf.
//
// gofpdf draws the pages, shapes and images. Its text functions lose kanji at
// line breaks and panic above U+FFFF, so text goes in as glyph numbers, and a
// finishing pass writes the fonts, tags, links, metadata, catalogue and
// cross-reference table.
package pdf

import (
	"cmp"
	"fmt"
	"strings"

	"gasnotice/internal/base/calendar"
	"gasnotice/internal/typeset/layout"
)

// Info is what a file says about itself. Nothing comes from the clock, so the
// same input gives the same bytes.
type Info struct {
	Title, Author string
	Date          calendar.Date
	Bookmarks     bool
	ActualSize    bool // ask the viewer not to scale when printing
	Duplex        bool // and to print both sides, turning left to right
}

// Write returns the file for a laid-out document.
func Write(doc *layout.Result, info Info) ([]byte, error) {
	info.Title = cmp.Or(strings.TrimSpace(info.Title), info.Author) // PDF/UA needs one, whatever the template
	canvas := newCanvas(doc.Pages[0])
	for _, page := range doc.Pages {
		canvas.drawPage(page)
	}
	drawn, err := canvas.output()
	if err != nil {
		return nil, fmt.Errorf("drawing pages: %w", err)
	}
	file, err := readObjects(drawn)
	if err != nil {
		return nil, fmt.Errorf("finishing the file: %w", err)
	}
	finish(file, canvas, doc, info)
	return file.bytes(), nil
}
