package edition_test

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gasnotice/internal/base/piece"
	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/edition"
	"gasnotice/internal/folder/input"
)

// structElem is a structure element, read back from a file's bytes.
type structElem struct {
	role, body string
	children   []structElem
}

var (
	pdfObject   = regexp.MustCompile(`\n(\d+) 0 obj\n(<</(?:S/|Type /StructTreeRoot|Type /Annot)[^\n]*)`)
	inner       = regexp.MustCompile(`<<[^<>]*>>`)
	objectRef   = regexp.MustCompile(`(\d+) 0 R`)
	headingRole = regexp.MustCompile(`^H(\d)$`)
)

func between(text, before, after string) string {
	_, text, _ = strings.Cut(text, before)
	text, _, _ = strings.Cut(text, after)
	return text
}

func tagAt(objects map[string]string, number string) structElem {
	body := objects[number]
	t := structElem{role: between(body, "<</S/", "/"), body: body}
	for _, child := range objectRef.FindAllStringSubmatch(inner.ReplaceAllString(between(body, "/K[", "]"), ""), -1) {
		t.children = append(t.children, tagAt(objects, child[1]))
	}
	return t
}

func (t structElem) span(name string) int {
	n, _ := strconv.Atoi(strings.TrimRight(between(t.body, "/"+name+" ", "/"), ">"))
	return max(1, n)
}

// regular reports whether a table's cells fill every row to the same width.
func (t structElem) regular() bool {
	widths := make([]int, len(t.children))
	rows := slices.DeleteFunc(slices.Clone(t.children), func(row structElem) bool { return row.role != "TR" })
	for r, row := range rows {
		for _, cell := range row.children {
			for down := range cell.span("RowSpan") {
				widths[min(r+down, len(widths)-1)] += cell.span("ColSpan")
			}
		}
	}
	return len(slices.Compact(widths[:len(rows)])) == 1
}

// breaches lists how a file breaks the rules of ISO 14289-1, clause 7, that concern its tags and identification.
func breaches(file string) []string {
	var found []string
	for _, needed := range []string{
		"<pdfaid:conformance>A<", "<pdfuaid:part>1<", "<pdfaSchema:prefix>pdfuaid<", "/Marked true", "/DisplayDocTitle true", "/Lang (ja)", "/Tabs /S",
	} {
		if !strings.Contains(file, needed) {
			found = append(found, "no "+needed)
		}
	}
	if between(file, `"x-default">`, "<") == "" {
		found = append(found, "no title")
	}
	objects, links, level := map[string]string{}, 0, 0
	for _, match := range pdfObject.FindAllStringSubmatch(file, -1) {
		objects[match[1]] = match[2]
	}
	parents := map[string]string{"TR": "Table", "Caption": "Table", "TH": "TR", "TD": "TR", "LI": "L", "Lbl": "LI", "LBody": "LI"}
	kinds := map[string]string{"Table": "Caption TR", "TR": "TH TD", "L": "LI", "LI": "Lbl LBody"}
	var visit func(t, parent structElem)
	visit = func(t, parent structElem) {
		rules := map[string]bool{
			"is not a standard type":    !slices.Contains(strings.Fields("Document Sect Div H1 H2 H3 P L LI Lbl LBody Table Caption TR TH TD Span Link Figure"), t.role),
			"is in a " + parent.role:    (parents[t.role] != "" && parents[t.role] != parent.role) || (kinds[parent.role] != "" && !slices.Contains(strings.Fields(kinds[parent.role]), t.role)),
			"has no scope":              t.role == "TH" && !strings.Contains(t.body, "/Scope"),
			"has no alternative":        t.role == "Figure" && !strings.Contains(t.body, "/Alt <FEFF"),
			"is not regular":            t.role == "Table" && !t.regular(),
			"holds a link's annotation": t.role != "Link" && strings.Contains(t.body, "/OBJR"),
		}
		if match := headingRole.FindStringSubmatch(t.role); match != nil {
			own, _ := strconv.Atoi(match[1])
			rules["skips a level"], level = own > level+1, own
		}
		for rule, broken := range rules {
			if broken {
				found = append(found, t.role+" "+rule)
			}
		}
		links += strings.Count(t.body, "/OBJR")
		for _, child := range t.children {
			visit(child, t)
		}
	}
	visit(tagAt(objects, between(file, "/StructTreeRoot /K ", " ")), structElem{})
	if all := strings.Count(file, "/Subtype /Link"); all != links || all != strings.Count(file, "/Contents <FEFF") {
		found = append(found, fmt.Sprintf("of %d links, %d are tagged", all, links))
	}
	return found
}

func TestEveryPDFKeepsTheStructureRulesThatItClaims(t *testing.T) {
	careless := []byte(`<h3>小</h3><h1></h1><p><a href="https://example.com/">案内</a></p><h1>大</h1><h3>小</h3><qr href="https://example.com/" alt=" "/>`)
	folders := map[string]input.Files{
		"own templates": testkit.PlainSeller().With("templates/notice.html", careless).With("templates/insert.html", careless).With("templates/poster.html", []byte("<p>題なし</p>")),
		"notes":         with(testkit.PlainSeller(), testkit.JunePath, `notes = ["https://example.com/ と 025-000-0000"]`, ""),
	}
	for _, sample := range []string{"hokuriku", "joetsu", "nihonkai", "ratesheet", "kakuu", "kakuu-lp"} {
		folders[sample] = testkit.Sample(t, sample)
	}
	for name, files := range folders {
		m, _ := open(files).Newest()
		made, faults := open(files).Make(m, edition.Options{Draft: name == "notes", Also: []piece.Name{piece.Approval}})
		if made == nil {
			t.Fatal(testkit.Explain(faults))
		}
		for _, file := range made.Files {
			if !strings.HasSuffix(file.Name, ".pdf") {
				continue
			}
			if found := breaches(string(file.Data)); found != nil {
				t.Errorf("%s, %s: %q", name, file.Name, found)
			}
		}
	}
}

func TestTheStructureRulesCanFail(t *testing.T) {
	sound := string(pieces(t, testkit.Sample(t, "hokuriku"), "2026-04", piece.Notice)["notice.pdf"])
	for old, spoilt := range map[string]string{"/S/H2/": "/S/H3/", "/Scope/Row": "", "/ColSpan 2": "/ColSpan 3", "/S/TD/": "/S/P/", "/S/Link/": "/S/Span/", "pdfuaid:part": "x"} {
		if breaches(strings.Replace(sound, old, spoilt, 1)) == nil {
			t.Errorf("%s in place of %s passes", spoilt, old)
		}
	}
}
