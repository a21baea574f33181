package edition_test

import (
	"slices"
	"strings"
	"testing"

	"gasnotice/internal/base/piece"
	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/dev/testkit/change"
	"gasnotice/internal/edition"
	"gasnotice/templates"
)

func TestOwnTemplateReplacesTheBuiltInOne(t *testing.T) {
	for _, c := range []struct {
		path, text string
		want       []string
	}{
		{"templates/bureau.html", "<h1>独自の見出し</h1>\n<p>{{.Only.Example.Unit}}\n  円です</p>", []string{"独自の見出し", "152.64円です", "!別紙"}},
		{"templates/Contact.html.txt", "\uFEFF<p>窓口は{{.Publisher.Contact.Tel}}</p>\r\n", []string{"窓口は000-000-0000", "!お問い合わせ先", "別紙1"}},
		{"templates/contact.html", "", []string{"!お問い合わせ先"}},
		{"templates/phrases.html", `{{define "unit"}}ガス単価{{end}}`, []string{"ガス単価", "!調整単位料金は", "引上げ"}},
	} {
		testkit.Holds(t, noticeText(t, change.Add(c.path, c.text)(t, testkit.PlainSeller()), "2030-06"), c.want...)
	}
}

func TestUneditedCopiesOfAllTemplatesChangeNothing(t *testing.T) {
	for _, sample := range []string{"hokuriku", "ratesheet", "joetsu"} {
		files := testkit.Sample(t, sample)
		want := pieces(t, files, "2026-04")
		for _, name := range templates.Names() {
			text, _ := templates.Text(name)
			files = files.With("templates/"+name, text)
		}
		for name, got := range pieces(t, files, "2026-04") {
			if !slices.Equal(got, want[name]) {
				t.Errorf("%s: %s differs", sample, name)
			}
		}
	}
}

func TestAFaultyTemplateStopsTheMonth(t *testing.T) {
	for text, want := range map[string]string{"{{nope}}": "error[template]", "<p>{{.Nope}}</p>": "error[template]", "<blink/>": "error[markup]"} {
		testkit.Holds(t, refusal(t, change.Add("templates/contact.html", text)(t, testkit.Sample(t, "hokuriku"))), "templates/contact.html:1: "+want)
	}
}

func TestFaultsOfTheFinishedPieceAreTraced(t *testing.T) {
	for name, c := range map[string]struct {
		change change.Func
		want   []string
	}{
		"glyph in a note":      {change.Prepend(testkit.JunePath, "\nnotes = [\n\"a\",\n\"𠮷田😀\"]"), []string{testkit.JunePath + ":4 missing-glyph", testkit.JunePath + ":4 missing-glyph"}},
		"glyph in the tariff":  {change.Edit(testkit.TariffPath, "一般料金", "𠮷料金"), []string{testkit.TariffPath + ":9 missing-glyph"}},
		"glyph beside a fault": {change.Prepend(testkit.JunePath, "notes = \"𠮷\"\nprovisional = 1"), []string{testkit.JunePath + ":1 missing-glyph", testkit.JunePath + ":2 bad-choice"}},
		"glyph in a template":  {change.Add("templates/bureau.html", "<p>a</p>\n<p>𠮷</p>"), []string{"templates/bureau.html:2 missing-glyph"}},
		"misnamed template":    {change.Add("templates/contcat.html", "<p>a</p>"), []string{"templates/contcat.html:1 unused-template"}},
		"too many pages":       {change.Add("templates/bureau.html", "{{range 201}}<page><p>a</p></page>{{end}}"), []string{"utility.toml:1 limit"}},
	} {
		_, faults := open(c.change(t, testkit.PlainSeller())).Make(testkit.Month("2030-06"), edition.Options{Only: []piece.Name{piece.Notice}})
		if !slices.Equal(testkit.Places(faults), c.want) {
			t.Errorf("%s: got %s, want %v", name, testkit.Explain(faults), c.want)
		}
		if strings.HasPrefix(name, "glyph") {
			testkit.Holds(t, testkit.Explain(faults), "U+20BB7")
		}
	}
}
