package archive

import (
	"bytes"
	_ "embed" // for the page
	"errors"
	"html/template"
	"slices"
	"strings"

	"gasnotice/internal/base/japanese"
)

const indexName = "index.html"

//go:embed index.html
var indexTemplate string

// Clock shortens a manifest's time to the minute.
func Clock(rfc3339 string) string {
	const toTheMinute = len("2006-01-02T15:04")
	return strings.Replace(rfc3339[:min(len(rfc3339), toTheMinute)], "T", " ", 1)
}

// Grouped puts commas in a manifest's figure.
func Grouped(figure string) string {
	value, err := japanese.ParseNumber(figure, japanese.Bare)
	if err != nil {
		return figure
	}
	return japanese.Grouped(value, -int(value.Exponent()), "-")
}

// indexPage lists revisions, newest first, with links that work from a disk.
func indexPage(revisions []*Revision) ([]byte, error) {
	type year struct {
		Year    int
		Wareki  string
		Entries []Entry
	}
	var page struct {
		Publisher string
		Years     []*year
	}
	for i, entry := range slices.Backward(Entries(revisions)) {
		if page.Years == nil {
			page.Publisher = revisions[i].Publisher
		}
		if page.Years == nil || page.Years[len(page.Years)-1].Year != entry.FiscalYear {
			page.Years = append(page.Years, &year{Year: entry.FiscalYear, Wareki: japanese.Wareki.FiscalYear(entry.FiscalYear)})
		}
		last := page.Years[len(page.Years)-1]
		last.Entries = append(last.Entries, entry)
	}
	var out bytes.Buffer
	err := template.Must(template.New("").Funcs(template.FuncMap{"clock": Clock, "grouped": Grouped}).Parse(indexTemplate)).Execute(&out, page)
	return out.Bytes(), err
}

// updateIndex brings the register and the index page up to what is on disk.
func (w *writer) updateIndex() error {
	revisions, unreadable := list(w.root.FS())
	registered, _ := readRegister(w.root.FS())
	for _, r := range revisions {
		if registered[r.ID] == "" {
			registered[r.ID] = r.hash
		}
	}
	if err := w.replace(registerName, registered.bytes()); err != nil {
		return err
	}
	if unreadable.Failed() {
		// A page made now would drop the revisions that cannot be read.
		return errors.New(unreadable[0].File + ": " + unreadable[0].Code)
	}
	page, err := indexPage(revisions)
	if err != nil {
		return err
	}
	return w.replace(indexName, page)
}
