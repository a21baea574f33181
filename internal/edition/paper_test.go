package edition_test

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"slices"
	"strings"
	"testing"

	"github.com/makiuchi-d/gozxing"
	"github.com/makiuchi-d/gozxing/qrcode"
	"github.com/makiuchi-d/gozxing/qrcode/decoder"
	"github.com/makiuchi-d/gozxing/qrcode/detector"

	"gasnotice/internal/base/piece"
	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/dev/testkit/change"
	"gasnotice/internal/dev/testkit/pdfread"
	"gasnotice/internal/edition"
	"gasnotice/internal/folder/input"
)

func sizes(t *testing.T, file []byte) string {
	var all []string
	for _, page := range pdfread.Pages(t, file) {
		all = append(all, fmt.Sprintf("%.1fx%.1f", page.Width, page.Height))
	}
	return strings.ReplaceAll(strings.Join(all, " "), ".0", "")
}

func TestPageSizesAndImposition(t *testing.T) {
	for _, c := range []struct {
		settings, leaf, sheet string
		perSheet              int
	}{
		{"", "105x148", "210x297", 4},
		{`size = "A5"`, "148x210", "297x210", 2},
		{`size = "A4/3"`, "99x210", "297x210", 3},
		{`size = "９０×１４０mm"`, "90x140", "210x297", 4},
		{`sheet = "A3"`, "105x148", "420x297", 8},
		{`sheet = "B4"`, "105x148", "257x364", 4},
	} {
		made := pieces(t, change.Add("utility.toml", "[insert]\n"+c.settings)(t, testkit.Sample(t, "hokuriku")), "2026-04", piece.Insert, piece.InsertSheet)
		sheet := made["insert-sheet.pdf"]
		if leaf, count := sizes(t, made["insert.pdf"]), strings.Count(pdfread.Text(t, sheet), "178.52"); leaf != c.leaf || sizes(t, sheet) != c.sheet || count != c.perSheet {
			t.Errorf("%s: leaf %s, %d on %s", c.settings, leaf, count, sizes(t, sheet))
		}
		testkit.Holds(t, string(sheet), "/PrintScaling /None", "!/Duplex")
	}
	for _, width := range []string{"58", "80"} {
		made := pieces(t, change.Add("utility.toml", "[insert]\nsize = \""+width+"mm\"")(t, testkit.Sample(t, "joetsu")), "2026-04")
		if got := sizes(t, made["insert.pdf"]); !strings.HasPrefix(got, width+"x") || strings.Contains(got, " ") || made["insert-sheet.pdf"] != nil {
			t.Errorf("roll of %s mm: %s", width, got)
		}
	}
	kakuu := testkit.Sample(t, "kakuu")
	made := pieces(t, kakuu, "2025-06")
	a3 := pieces(t, change.Add("utility.toml", "[poster]\nsize = \"A3\"")(t, kakuu), "2025-06", piece.Poster)
	if got := sizes(t, pieces(t, kakuu, "2025-05", piece.Poster)["poster.pdf"]) + " " + sizes(t, a3["poster.pdf"]); got != "210x297 210x297 210x297 297x420 297x420 297x420" {
		t.Errorf("posters: %s", got)
	}
	// One district has a back, so each of the three sheets has one.
	if leaves, sheets := pdfread.Pages(t, made["insert.pdf"]), pdfread.Pages(t, made["insert-sheet.pdf"]); len(leaves) != 4 || len(sheets) != 6 || sheets[3].Text != "" {
		t.Errorf("%d sides of leaves, %d of sheets", len(leaves), len(sheets))
	}
}

// inked reports whether anything is printed in a rectangle given in mm, at 10 dots to the mm.
func inked(page *image.RGBA, left, top, right, bottom float64) bool {
	for y := int(top * 10); y < min(int(bottom*10), page.Bounds().Dy()); y++ {
		for x := int(left * 10); x < min(int(right*10), page.Bounds().Dx()); x++ {
			if page.RGBAAt(x, y).G < 200 {
				return true
			}
		}
	}
	return false
}

func TestSheetIsBlackClearOfTheMarginAndInRegister(t *testing.T) {
	sheet := pieces(t, testkit.Sample(t, "joetsu"), "2026-04", piece.InsertSheet)["insert-sheet.pdf"]
	testkit.Holds(t, string(sheet), "/Duplex /DuplexFlipLongEdge")
	sides := pdfread.Pictures(t, sheet, 254)
	if len(sides) != 2 {
		t.Fatalf("%d sides", len(sides))
	}
	for i, side := range sides {
		if inked(side, 0, 0, 210, 5) || inked(side, 0, 292, 210, 297) || inked(side, 0, 0, 5, 297) || inked(side, 205, 0, 210, 297) {
			t.Errorf("side %d is printed within 5 mm of the edge", i)
		}
		// The cuts are at 105 and 148.5 mm on both sides: marked at their ends and clear between.
		if !inked(side, 104.8, 5, 105.2, 9) || !inked(side, 5, 148.3, 6, 148.7) || inked(side, 100, 10, 110, 287) || inked(side, 10, 144, 200, 153) {
			t.Errorf("side %d has its cuts elsewhere", i)
		}
		for pixel := range slices.Chunk(side.Pix, 4) {
			if pixel[0] != pixel[1] || pixel[1] != pixel[2] {
				t.Fatalf("side %d has colour", i)
			}
		}
	}
}

func TestQRCodeDecodesFromTheRenderedPage(t *testing.T) {
	const short = "https://example.com/gas/ryokin?month=2026-04&area=%E8%A6%8B"
	for size, address := range map[string]string{"A4/3": short, "58mm": short, "A6": short + strings.Repeat("%E9%99%84", 20)} {
		files := change.All(change.Prepend("utility.toml", `url = "`+address+`"`), change.Add("utility.toml", "[insert]\nsize = \""+size+"\""))(t, testkit.Sample(t, "hokuriku"))
		for name, data := range pieces(t, files, "2026-04", piece.Insert, piece.Poster) {
			bitmap, _ := gozxing.NewBinaryBitmapFromImage(pdfread.Pictures(t, data, 200)[0])
			result, err := qrcode.NewQRCodeReader().Decode(bitmap, map[gozxing.DecodeHintType]any{gozxing.DecodeHintType_TRY_HARDER: true})
			if err != nil || result.GetText() != address {
				t.Errorf("%s, %s: %v, %v", size, name, result, err)
			}
		}
	}
}

func TestOverfullSaysByHowMuch(t *testing.T) {
	files := change.Add("utility.toml", "[insert]\nsize = \"60x45\"")(t, testkit.Sample(t, "joetsu"))
	testkit.Holds(t, refusal(t, files), "utility.toml:12: error[overfull]: insert.pdf: the content is", "mm too long", "larger size")
	testkit.Holds(t, refusal(t, testkit.Edit(t, files, "utility.toml", "60x45", "300x300")), "300×300 mm does not fit on a sheet of 210×297")
	testkit.Holds(t, refusal(t, testkit.Edit(t, files, "utility.toml", "60x45", "B9")), "error[bad-choice]", "A4/3")
}

func TestPosterGivesEachOfManyDistrictsAPage(t *testing.T) {
	files := change.Prepend(testkit.TariffPath, `district = "本社"`)(t, testkit.PlainSeller())
	for i := range 11 {
		files = otherTariff(fmt.Sprintf("tariffs/b%02d.toml", i), "tax_rate", fmt.Sprintf("district = \"第%d地区\"\ntax_rate", i))(t, files)
	}
	if pages := pdfread.Pages(t, pieces(t, files, "2030-06", piece.Poster)["poster.pdf"]); len(pages) != 12 {
		t.Errorf("%d pages", len(pages))
	}
}

func TestLogoAndDocumentNumber(t *testing.T) {
	picture := image.NewNRGBA(image.Rect(0, 0, 300, 100))
	for i := range 150 * 100 {
		picture.Set(i%150, i/150, color.NRGBA{R: 255, A: 255}) // the right half stays transparent
	}
	var asPNG, asJPEG bytes.Buffer
	if png.Encode(&asPNG, picture) != nil || jpeg.Encode(&asJPEG, picture, nil) != nil {
		t.Fatal("encoding")
	}
	withLogo := func(typed, name string, data []byte) *input.Folder {
		files := change.All(change.Prepend("utility.toml", "logo = '"+typed+"'"), change.Prepend(testkit.JunePath, `number = "料第12号"`))(t, testkit.PlainSeller())
		return input.Load(testkit.OnDisk(t, files.With(name, data)))
	}
	for name, data := range map[string][]byte{"画像/logo.png": asPNG.Bytes(), "Logo.JPG": asJPEG.Bytes()} {
		made := pieces(t, withLogo(strings.ReplaceAll(name, "/", `\`), name, data).Files, "2030-06", piece.Notice, piece.WebPage)
		if red := pdfread.Pictures(t, made["notice.pdf"], 254)[0].RGBAAt(250, 250); red.R < 240 || red.G > 15 {
			t.Errorf("%s: the letterhead has %v", name, red)
		}
		testkit.Holds(t, string(made["notice.pdf"]), "!/SMask", "/S/Figure")
		testkit.Holds(t, string(made["notice.html"]), `alt="試験ガスのロゴ" src="data:image/`, "料第12号")
	}
	for _, typed := range []string{"../logo.png", "/etc/logo.png", `C:\logo.png`, "logo.gif", "absent.png", "text.png"} {
		made, faults := edition.Open(withLogo(typed, "text.png", []byte("text"))).Make(testkit.Month("2030-06"), edition.Options{})
		if want := []string{"utility.toml:1 logo"}; made != nil || !slices.Equal(testkit.Places(faults), want) {
			t.Errorf("%s: %s", typed, testkit.Explain(faults))
		}
	}
}

// A roll's printer has 203 dots to the inch, so its page is read back at just that.
func TestARollsQRCodeHasFourDotsToAModuleOrSaysThatItCannot(t *testing.T) {
	for length, fits := range map[int]bool{10: true, 150: true, 480: true, 700: false} {
		address := "https://example.com/" + strings.Repeat("a", length)
		files := with(testkit.PlainSeller(), "utility.toml", `url = "`+address+`"`, "[insert]\nsize = \"58mm\"")
		if got := warningsOf(t, files); (got == "") != fits || (!fits && got != "qr-small") {
			t.Fatalf("%d letters draw %q", length, got)
		}
		if !fits {
			continue
		}
		page := pdfread.Pictures(t, pieces(t, files, "2030-06", piece.Insert)["insert.pdf"], 203)[0]
		bitmap, _ := gozxing.NewBinaryBitmapFromImage(page)
		matrix, _ := bitmap.GetBlackMatrix()
		found, err := detector.NewDetector(matrix).Detect(map[gozxing.DecodeHintType]any{gozxing.DecodeHintType_TRY_HARDER: true})
		if err != nil {
			t.Fatal(length, err)
		}
		// The finder patterns' centres are seven modules less than the code's width apart.
		corners := found.GetPoints()
		if dots := (corners[2].GetX() - corners[1].GetX()) / float64(found.GetBits().GetWidth()-7); dots < 3.97 {
			t.Errorf("%d letters: %.2f dots to a module", length, dots)
		}
		if read, err := decoder.NewDecoder().Decode(found.GetBits(), nil); err != nil || read.GetText() != address {
			t.Errorf("%d letters: %v", length, err)
		}
	}
}
