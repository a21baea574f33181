package edition_test

import (
	"bytes"
	"html"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/japanese"

	"gasnotice/internal/base/piece"
	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/dev/testkit/change"
	"gasnotice/internal/dev/testkit/pdfread"
	"gasnotice/internal/dev/testkit/wordread"
	"gasnotice/internal/edition"
	"gasnotice/internal/edition/gasjson"
	"gasnotice/internal/folder/input"
)

func workbookOf(t *testing.T, data []byte) *excelize.File {
	book, err := excelize.OpenReader(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	return book
}

var tag = regexp.MustCompile(`(?s)<style>.*</style>|<[^>]*>`)

// readBack is a piece's text, as a reader of its format finds it.
func readBack(t *testing.T, name string, data []byte) string {
	switch {
	case strings.HasSuffix(name, ".pdf"):
		return pdfread.Text(t, data)
	case name == "notice.docx":
		return wordread.Text(t, data)
	case name == "slip.txt":
		text, _ := japanese.ShiftJIS.NewDecoder().Bytes(data)
		return string(text)
	case name == "notice.html":
		return html.UnescapeString(tag.ReplaceAllString(string(data), ""))
	case name == "rates.xlsx":
		var text strings.Builder
		book := workbookOf(t, data)
		for _, sheet := range book.GetSheetList() {
			rows, _ := book.GetRows(sheet)
			for _, row := range rows {
				text.WriteString(strings.Join(row, "|") + "|\n")
			}
		}
		return text.String()
	}
	return string(data)
}

var zerosPastTheSen = regexp.MustCompile(`(\.\d\d\d*?)0+$`)

// agree checks that each piece has the figures of figures.json that it is meant to carry.
func agree(t *testing.T, made map[string][]byte) {
	var units, basics, bills []string
	for _, district := range testkit.Decode[gasjson.Figures](t, string(made["figures.json"])).Districts {
		for _, p := range district.Periods {
			for _, rate := range p.Plans[0].Rates {
				if rate.Season == "" {
					units, basics = append(units, rate.Unit, rate.UnitWithTax), append(basics, rate.Basic)
				}
			}
			for _, household := range p.Households[:min(1, len(p.Households))] {
				bills = append(bills, household.Bill)
			}
		}
	}
	if len(made) != len(piece.All()) {
		t.Fatalf("%d pieces", len(made))
	}
	for name, data := range made {
		want := slices.Concat(units, basics, bills)
		switch name {
		case "slip.txt":
			want = slices.Clone(units)
		case "lookup.pdf":
			want = slices.Clone(bills)
		}
		for i := range want {
			want[i] = zerosPastTheSen.ReplaceAllString(want[i], "$1") // which the small pieces drop
		}
		t.Run(name, func(t *testing.T) {
			testkit.Holds(t, strings.ReplaceAll(readBack(t, name, data), ",", ""), append(want, "!<nil>", "!ZgotmplZ", "!?")...)
		})
	}
}

func TestEveryPieceOfEverySampleHasTheSameFigures(t *testing.T) {
	for _, sample := range []string{"hokuriku", "joetsu", "nihonkai", "ratesheet", "kakuu"} {
		files := testkit.Sample(t, sample)
		for m, month := range input.Parse(files).Months {
			if !month.History {
				t.Run(sample+"/"+m.String(), func(t *testing.T) { agree(t, pieces(t, files, m.String())) })
			}
		}
	}
}

func TestEveryPieceInEverySituation(t *testing.T) {
	for _, s := range situations {
		t.Run(s.name, func(t *testing.T) {
			files := change.Prepend("utility.toml", "charts = true\nurl = \"https://example.com/\"")(t, s.files(t))
			agree(t, pieces(t, files, "2030-06"))
			for _, size := range input.InsertSizes()[1:] {
				pieces(t, change.Add("utility.toml", "[insert]\nsize = \""+size+"\"")(t, files), "2030-06", piece.Insert)
			}
		})
	}
}

func TestSlipSuitsAHandheldPrinter(t *testing.T) {
	files := change.Add("utility.toml", "[slip]\nwidth = 20\n")(t, testkit.Edit(t, testkit.Sample(t, "hokuriku"), testkit.MitsukePath, "見附地区", "𠮟髙〜㎥ é地区"))
	slip := pieces(t, files, "2026-04", piece.Slip)["slip.txt"]
	lines := strings.Split(strings.TrimSuffix(string(slip), "\r\n"), "\r\n")
	for _, line := range lines {
		if len(line) > 20 || strings.ContainsAny(line, "\r\n") {
			t.Errorf("line %q", line)
		}
	}
	text := readBack(t, "slip.txt", slip)
	testkit.Holds(t, text, "叱髙～m3 e地区", "0～19m3", "!?", "!\uFFFD")
	if !strings.Contains(text, "178.52円") {
		t.Errorf("a price was divided: %s", text)
	}
	testkit.Holds(t, refusal(t, change.Add("utility.toml", "lines = 5")(t, files)), "utility.toml:11: error[overfull]", "more than 5")
	testkit.Holds(t, refusal(t, testkit.Edit(t, files, testkit.MitsukePath, "𠮟", "鷗")), testkit.MitsukePath+":1: error[missing-glyph]: Shift_JIS has no 鷗")
}

func TestLookupRangeAndMarks(t *testing.T) {
	files := testkit.Sample(t, "hokuriku")
	// 1,252.90 + 156.99 × 20, and 4,005.10 + 145.33 × 341 and × 1,000.
	testkit.Holds(t, readBack(t, "lookup.pdf", pieces(t, files, "2026-04", piece.Lookup)["lookup.pdf"]), "★B 20 4,392", "★D 341 53,562", "1,000 149,335")
	ranged := pieces(t, change.Add("utility.toml", "[lookup]\nfrom = 30\nuntil = 40\nbeyond = 90\nstep = 25")(t, files), "2026-04", piece.Workbook)
	testkit.Holds(t, readBack(t, "rates.xlsx", ranged["rates.xlsx"]), "料金(円)| 見附地区|30|B|5,962|", "|40|B|7,532| 見附地区|50|B|9,102| 見附地区|75|B|13,027|", "!|100|")
	// Tomagas published 2,757 yen for 2.8 m³.
	for _, s := range sellers(t) {
		if s.ID == "tomagas-ci-2024-03" {
			testkit.Holds(t, readBack(t, "rates.xlsx", pieces(t, s.folder(), s.Month, piece.Workbook)["rates.xlsx"]), "2.8|A|2,757|", "8.1|B|")
		}
	}
}

func TestWorkbookHasRealNumbersAndTextStaysText(t *testing.T) {
	const formula = `=HYPERLINK("x")_x000D_`
	files := testkit.Edit(t, testkit.Sample(t, "hokuriku"), testkit.MitsukePath, `"一般ガス供給約款料金"`, "'"+formula+"'")
	book := workbookOf(t, pieces(t, files, "2026-04", piece.Workbook)["rates.xlsx"])
	if want := []string{"料金表", "算定", "標準家庭", "早見表"}; !slices.Equal(book.GetSheetList(), want) {
		t.Fatal(book.GetSheetList())
	}
	name, _ := book.GetCellValue("料金表", "B3")
	if stored, _ := book.GetCellFormula("料金表", "B3"); name != formula || stored != "" {
		t.Errorf("B3 is %q with formula %q", name, stored)
	}
	shown, _ := book.GetCellValue("料金表", "H4")
	raw, _ := book.GetCellValue("料金表", "H4", excelize.Options{RawCellValue: true})
	if kind, _ := book.GetCellType("料金表", "H4"); shown != "1,252.90" || raw != "1252.9" || kind != excelize.CellTypeUnset {
		t.Errorf("H4 shows %q, holds %q, type %v", shown, raw, kind)
	}
	for _, sheet := range book.GetSheetList() {
		panes, _ := book.GetPanes(sheet)
		if setup, _ := book.GetPageLayout(sheet); !panes.Freeze || panes.YSplit != 2 || *setup.Size != 9 || *setup.FitToWidth != 1 {
			t.Errorf("%s: %+v", sheet, panes)
		}
	}
}

func TestWebPageIsSelfContainedAndStructured(t *testing.T) {
	files := change.Prepend("months/2025-08.toml", `notes = ['<script>alert("x")</script>']`)(t, testkit.Sample(t, "kakuu"))
	page := string(pieces(t, files, "2025-08", piece.WebPage)["notice.html"])
	testkit.Holds(t, page, `<html lang="ja">`, `<th scope="col"`, `<th scope="row"`, `<svg role="img" aria-label="平均原料価格`, "&lt;script&gt;", "!<script", "!<link", "!src=", "!url(")
	level := 0
	for i, heading := range regexp.MustCompile(`<h(\d)`).FindAllStringSubmatch(page, -1) {
		next := int(heading[1][0] - '0')
		if next > level+1 || (next == 1) != (i == 0) {
			t.Fatalf("h%d follows h%d", next, level)
		}
		level = next
	}
}

func TestChartsLeaveGapsAsGaps(t *testing.T) {
	kakuu := testkit.Sample(t, "kakuu")
	lines := func(files input.Files) int {
		return strings.Count(string(pieces(t, files, "2025-08", piece.WebPage)["notice.html"]), `<polyline fill-opacity="0" stroke="#1B4577"`)
	}
	broken := change.Add("months/2025-01.toml", "???")(t, kakuu)
	if whole, gap, faulty := lines(kakuu), lines(change.Remove("months/2025-01.toml")(t, kakuu)), lines(broken); whole != 3 || gap != 6 || faulty != 6 {
		t.Errorf("lines for three districts: %d whole, %d with a gap, %d with a fault", whole, gap, faulty)
	}
	_, faults := open(broken).Make(testkit.Month("2025-08"), edition.Options{})
	if want := []string{"months/2025-01.toml:1 chart-gap"}; !slices.Equal(testkit.Places(faults), want) {
		t.Errorf("got %v", testkit.Places(faults))
	}
	testkit.Holds(t, noticeText(t, kakuu, "2025-08"), "!ガス料金の動き")
	testkit.Holds(t, noticeText(t, change.Prepend("utility.toml", "charts = true")(t, kakuu), "2025-08"), "ガス料金の動き", "政府の支援による値引き", "増減の内訳")
	testkit.Holds(t, string(pieces(t, testkit.Sample(t, "ratesheet"), "2026-04", piece.WebPage)["notice.html"]), "!<svg")
}
