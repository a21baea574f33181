package document

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"gasnotice/internal/dev/testkit"
)

func TestTemplateLineEndsAddNoSpaceToJapanese(t *testing.T) {
	for markup, want := range map[string]string{
		"<p>\n  料金は\n  <strong>5円</strong>\n  です\n</p>": "料金は5円です",
		"<p>gas\n  rates</p>":                         "gas rates",
		"<p>A ＋  B　C</p>":                             "A ＋  B　C",
		"<p>a <br/> b</p>":                            "ab",
		"<p>&lt;b&gt; &amp;amp; &#43;1<!-- x --></p>": "<b> &amp; +1",
	} {
		root, err := Parse(markup)
		if err != nil || root.PlainText() != want {
			t.Errorf("%q: got %q, %v; want %q", markup, root.PlainText(), err, want)
		}
	}
}

func TestGridPlacesMergedCells(t *testing.T) {
	root, err := Parse(`<table><thead><tr><th colspan="3"/></tr></thead><tr><td/><td rowspan="2"/><td/></tr><tr><td/><td>x</td></tr></table>`)
	if err != nil {
		t.Fatal(err)
	}
	grid, _ := root.Find(Table).Grid()
	if last := grid.Cells[len(grid.Cells)-1]; grid.Columns != 3 || grid.HeadRows != 1 || last.Row != 2 || last.Column != 2 {
		t.Errorf("%+v", grid)
	}
}

var badMarkup = []string{
	"<p>", "</p>", "<p></h1>", "text", "<td/>", "<p><p/></p>", `<p style="x"/>`, "<p>&</p>", "<p>a<br>b</p>", "<x:p/>", "<p/><document/>",
	`<table><tr><td rowspan="2"/></tr></table>`, `<table><tr><td colspan="0"/></tr></table>`, `<table><tr><td/><td/></tr><tr><td/></tr></table>`,
	`<table><tr><td/><td rowspan="2"/></tr><tr><td colspan="2"/></tr></table>`, `<table><tr><td/></tr><thead><tr><th/></tr></thead></table>`,
	`<p><a href="javascript:alert(1)">x</a></p>`, strings.Repeat("<div>", 33),
}

func TestBadMarkupIsRefused(t *testing.T) {
	for _, markup := range badMarkup {
		if _, err := Parse(markup); err == nil {
			t.Errorf("%q was accepted", markup)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range append(badMarkup, `<document title="t"><page><h1>あ</h1><ul><li mark="■">a<b>b</b></li></ul></page></document>`,
		`<formula><term>a</term><step>b</step><round>c</round></formula>`, `<table><tr><td rowspan="2"/><th/></tr><tr><td/></tr></table>`) {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, markup string) {
		root, err := Parse(markup)
		var fault *MarkupError
		switch {
		case err == nil:
			if table := root.Find(Table); table != nil {
				if _, sound := table.Grid(); !sound {
					t.Fatal("a ragged table was accepted")
				}
			}
		case !errors.As(err, &fault) || fault.Offset < 0 || fault.Offset > len(markup):
			t.Fatalf("an error with no place: %v", err)
		}
	})
}

func TestTheManualHasEveryElementClassAndAttribute(t *testing.T) {
	page := testkit.Read(t, "../../../docs/templates.md")
	for element, rule := range grammar {
		for _, name := range slices.Concat([]string{string(element)}, rule.classes, rule.attrs) {
			if !strings.Contains(page, "`"+name+"`") {
				t.Errorf("<%s>: the manual lacks %s", element, name)
			}
		}
	}
}
