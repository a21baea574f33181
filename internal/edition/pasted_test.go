package edition_test

import (
	"bytes"
	"os"
	"testing"

	"gasnotice/internal/base/piece"
	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/edition"
)

func TestRadicalsFromAPDFAreReadAsKanjiAndNamesAreLeftAlone(t *testing.T) {
	files := testkit.Edit(t, testkit.PlainSeller(), testkit.JunePath, "issued = 2030-04-26", "issued = \"2030年4\u2F4926\u2F47\"")
	files = with(files, testkit.JunePath, "notes = [\"料\u2FA6課\u2ED1 \u2F3E別 \u2EC4 \u2FCA \uFA11 \uFA19 髙\"]", "")
	testkit.Holds(t, noticeText(t, files, "2030-06"), "4月26日", "料金課長 戸別 西 黒 \uFA11 \uFA19 髙")
}

func TestAMissingGlyphIsOfferedTheNearestThatPrints(t *testing.T) {
	for typed, want := range map[string]string{"𠮷": "prints is 吉", "𝐀": "prints is A", "⭕": "prints is ○", "金\U000E0150": "prints is 金", "鷗": "it has is 鴎", "😀": "emoji cannot"} {
		files := with(testkit.PlainSeller(), testkit.JunePath, "", "[[note]]\ntext = \""+typed+"\"\npieces = [\"notice\", \"slip\"]")
		_, faults := open(files).Make(testkit.Month("2030-06"), edition.Options{Only: []piece.Name{piece.Notice, piece.Slip}})
		testkit.Holds(t, testkit.Explain(faults), want)
	}
}

// JIS X 0208 has rows 1 to 8 and 16 to 84, which Shift_JIS starts with 0x81 to 0x84 and 0x88 to 0xEA.
func TestTheSlipsOwnWordsNeedOnlyJISX0208(t *testing.T) {
	check := func(name string, slip []byte) {
		for at := 0; at < len(slip); at++ {
			if lead := slip[at]; lead >= 0x80 {
				if at++; lead > 0xEA || (lead > 0x84 && lead < 0x88) {
					t.Errorf("%s has %X", name, slip[at-1:at+1])
				}
			}
		}
	}
	for _, s := range situations {
		check(s.name, pieces(t, s.files(t), "2030-06", piece.Slip)["slip.txt"])
	}
	split := pieces(t, testkit.Sample(t, "joetsu"), "2026-04", piece.Slip)["slip.txt"]
	check("joetsu", split)
	testkit.Holds(t, readBack(t, "slip.txt", split), "1) 3月31日まで", "2) 4月1日から")

	named := with(testkit.PlainSeller(), testkit.JunePath, "", "[[note]]\ntext = \"髙\uFA11ⅰ\"\npieces = [\"slip\"]")
	if slip := pieces(t, named, "2030-06", piece.Slip)["slip.txt"]; !bytes.Contains(slip, []byte("\xFB\xFC\xFA\xB1\xFA\x40")) {
		t.Errorf("not in IBM's codes: %X", slip[len(slip)-10:])
	}
}

func TestACMYKLogoDrawsAWarning(t *testing.T) {
	logo, err := os.ReadFile("testdata/logo-cmyk.jpg")
	if err != nil {
		t.Fatal(err)
	}
	if got := warningsOf(t, with(testkit.PlainSeller(), "utility.toml", `logo = "logo.jpg"`, "").With("logo.jpg", logo)); got != "logo-colour" {
		t.Errorf("it draws %q", got)
	}
}
