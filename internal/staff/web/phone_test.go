package web

import (
	"net/url"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"

	"gasnotice/internal/base/piece"
	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/edition"
	"gasnotice/internal/folder/input"
)

// The browser is this package's, so the public page is looked at here too.
func TestThePublicPageNeverScrollsSidewaysInChromium(t *testing.T) {
	c := newClerk(t, t.TempDir())
	for _, sample := range []string{"hokuriku", "joetsu", "nihonkai", "ratesheet", "kakuu", "kakuu-lp"} {
		publisher := edition.Open(input.Parse(testkit.Sample(t, sample)))
		m, _ := publisher.Newest()
		made, _ := publisher.Make(m, edition.Options{Only: []piece.Name{piece.WebPage}})
		file := filepath.Join(t.TempDir(), "notice.html")
		testkit.Write(t, file, string(made.Files[0].Data))
		c.do(chromedp.Navigate((&url.URL{Scheme: "file", Path: file}).String()))
		for _, width := range []int64{320, 375, 545, 769, 1366} {
			c.do(chromedp.EmulateViewport(width, 700))
			wide := c.script(`document.querySelectorAll("details").forEach((d) => d.open = true), [...document.querySelectorAll("main :is(table, p, dd, svg)")]
				.filter((e) => e.getBoundingClientRect().right > document.querySelector("main").getBoundingClientRect().right).map((e) => e.innerText.slice(0, 30)).join("|") + "."`)
			if wide != "." {
				t.Errorf("%s at %d px: %q is too wide", sample, width, wide)
			}
			if width == 320 || width == 1366 {
				c.audits(sample)
			}
		}
	}
}
