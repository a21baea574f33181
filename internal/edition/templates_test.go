package edition_test

import (
	"slices"
	"strings"
	"testing"

	"gasnotice/internal/base/piece"
	"gasnotice/internal/dev/testkit"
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
		{"templates/phrases.html", `{{define "unit"}}ガス単価{{end}}`, []string{"ガス単価", "!調整単位料金は", "引き上げ"}},
	} {
		testkit.Holds(t, noticeText(t, add(c.path, c.text)(t, plainSeller()), "2030-06"), c.want...)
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

func TestTemplateFaultNamesFileAndLine(t *testing.T) {
	for name, c := range map[string]struct{ text, want, mention string }{
		"unknown field":       {"<p>a</p>\n<p>{{.Nope}}</p>", "2 template", ".Nope"},
		"unknown function":    {"\n\n{{nope 1}}", "3 template", "nope"},
		"unclosed action":     {"<p>a</p>\n<p>{{.Month</p>\n\n", "2 template", ""},
		"unknown template":    {"\n{{template \"nope\" .}}", "2 template", "nope"},
		"absent in the month": {"\n<p>{{.Subsidy.Name}}</p>", "2 template", "with"},
		"unknown element":     {"<p>a</p>\n{{range .Periods}}\n<blink>b</blink>{{end}}", "3 markup", "blink"},
		"script":              {"<script>x</script>", "1 markup", "script"},
		"unclosed element":    {"<p>a</p>\n<p>b\n<p>c</p>", "2 markup", "<p>"},
		"loose text":          {"<p>a</p>\nこんにちは\n<p>b</p>", "2 markup", "こんにちは"},
		"unknown class":       {"\n<p class=\"red\">a</p>", "2 markup", "indent"},
		"unsafe link":         {"<p><a href=\"file:///etc\">a</a></p>", "1 markup", "href"},
		"ragged table":        {"<p>a</p>\n<table><tr><td/></tr>\n<tr><td/><td/></tr></table>", "2 markup", "colspan"},
		"glyph":               {"<p>a</p>\n<p>𠮷</p>", "2 missing-glyph", "U+20BB7"},
		"silent loop":         {"\n{{range 1000000000}}{{range 1000000000}}{{end}}{{end}}", "2 limit", ""},
		"recursion":           {`{{define "a"}}{{template "a"}}{{template "a"}}{{end}}{{template "a"}}`, "1 limit", ""},
		"doubling":            {`{{$x := "x"}}{{range 60}}{{$x = print $x $x}}{{end}}`, "1 limit", ""},
		"flood":               {"{{range 9000}}<p>" + strings.Repeat("あ", 1000) + "</p>{{end}}", "1 limit", ""},
		"nesting":             {strings.Repeat("<section>", 40), "1 limit", "32"},
	} {
		t.Run(name, func(t *testing.T) {
			files := add("templates/bureau.html", c.text)(t, plainSeller())
			made, faults := open(files).Make(testkit.Month("2030-06"), edition.Options{Only: []piece.Name{piece.Notice}})
			if want := []string{"templates/bureau.html:" + c.want}; made != nil || !slices.Equal(testkit.Places(faults), want) {
				t.Fatalf("got %s, want %v", testkit.Explain(faults), want)
			}
			testkit.Holds(t, testkit.Explain(faults), c.mention)
		})
	}
}

func TestFaultsOfTheFinishedPieceAreTraced(t *testing.T) {
	for name, c := range map[string]struct {
		change change
		want   []string
	}{
		"glyph in a note":      {prepend(junePath, "\nnotes = [\n\"a\",\n\"𠮷田😀\"]"), []string{junePath + ":4 missing-glyph", junePath + ":4 missing-glyph"}},
		"glyph in the tariff":  {edit(tariffPath, "一般料金", "𠮷料金"), []string{tariffPath + ":9 missing-glyph"}},
		"glyph beside a fault": {prepend(junePath, "notes = \"𠮷\"\nprovisional = 1"), []string{junePath + ":1 missing-glyph", junePath + ":2 bad-choice"}},
		"misnamed template":    {add("templates/contcat.html", "<p>a</p>"), []string{"templates/contcat.html:1 unused-template"}},
		"too many pages":       {add("templates/bureau.html", "{{range 201}}<page><p>a</p></page>{{end}}"), []string{"utility.toml:1 limit"}},
	} {
		_, faults := open(c.change(t, plainSeller())).Make(testkit.Month("2030-06"), edition.Options{Only: []piece.Name{piece.Notice}})
		if !slices.Equal(testkit.Places(faults), c.want) {
			t.Errorf("%s: got %s, want %v", name, testkit.Explain(faults), c.want)
		}
	}
}
