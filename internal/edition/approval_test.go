package edition_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"gasnotice/internal/base/calendar"
	"gasnotice/internal/base/piece"
	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/dev/testkit/change"
	"gasnotice/internal/dev/testkit/pdfread"
	"gasnotice/internal/edition"
	"gasnotice/internal/edition/gasjson"
	"gasnotice/internal/edition/review"
	"gasnotice/internal/folder/input"
)

func TestADraftIsMarkedOnEveryPieceAndSaysNothingElseDifferently(t *testing.T) {
	for name, files := range map[string]input.Files{
		"plain":                   testkit.PlainSeller(),
		"on a roll, as 見本":        with(testkit.PlainSeller(), "utility.toml", "sample = true", "[insert]\nsize = \"58mm\"\n[slip]\nwidth = 16"),
		"with templates unmarked": testkit.PlainSeller().With("templates/notice.html", []byte("<h1>題</h1>")).With("templates/article.html", []byte("<p>本文</p>")),
	} {
		made, faults := open(files).Make(testkit.Month("2030-06"), edition.Options{Draft: true})
		if made == nil {
			t.Fatal(testkit.Explain(faults))
		}
		plain := pieces(t, files, "2030-06")
		for _, file := range made.Files {
			draft, final := testkit.Squeezed(readBack(t, file.Name, file.Data)), testkit.Squeezed(readBack(t, file.Name, plain[file.Name]))
			unmarked := strings.NewReplacer(`"draft":"案",`, "", "【案】", "", "案・", "", "案", "").Replace(draft)
			if unmarked == draft || unmarked != final {
				t.Errorf("%s, %s:\n%.300s\n%.300s", name, file.Name, draft, final)
			}
		}
	}
}

// sheetOf is June's approval sheet, a page to a string. published is the files with which their newest month went out, if it did.
func sheetOf(t *testing.T, files, published input.Files) []string {
	t.Helper()
	publisher := open(files)
	publisher.Published = func(m calendar.Month) (*review.Publication, error) {
		if newest, _ := open(published).Newest(); published == nil || m != newest {
			return nil, nil
		}
		figures, _ := open(published).Calculate(m)
		return &review.Publication{Revision: 1, Figures: gasjson.Record{Figures: gasjson.NewFigures(figures, 2)}, Inputs: func() *input.Folder { return input.Parse(published) }}, nil
	}
	made, faults := publisher.Make(testkit.Month("2030-06"), edition.Options{Only: []piece.Name{piece.Approval}, Today: calendar.NewDate(2030, 4, 24)})
	if made == nil || len(made.Files) != 1 {
		t.Fatal(testkit.Explain(faults))
	}
	var texts []string
	for _, page := range pdfread.Pages(t, made.Files[0].Data) {
		texts = append(texts, page.Text)
	}
	return texts
}

func TestTheApprovalSheetHasWhatAManagerChecks(t *testing.T) {
	plain := testkit.PlainSeller()
	before := untilMay(t)
	revised := strings.NewReplacer("2030-01", "2030-06", "basic = 1000, unit = 170", "basic = 1100, unit = 165", "base_price = 80000", "base_price = \"80,000円\"").Replace(testkit.PlainTariff)
	files := testkit.Edit(t, plain.With("tariffs/b.toml", []byte(revised)), testkit.JunePath, "83000", "83005")
	files = with(files, testkit.JunePath, `accept = ["unlikely-price"]`, rewrite("ガス料金の計算方法", "10円単位の計算"))
	files = with(files, "utility.toml", "", "[approval]\nseals = [\"担当\", \"局長\"]").With("templates/contact.html", nil)
	pages := sheetOf(t, files, before)
	if len(pages) != 1 {
		t.Fatalf("%d pages", len(pages))
	}
	testkit.Holds(t, pages[0], "起案日2030年4月24日", "担当局長", "!係長", open(files).Fingerprint(testkit.Month("2030-06")),
		"5,979円", "原料費調整+53円", "LNGの価格83,005円/t81,000円/t□", "10円単位になっていません。（確認済みとして登録）", "□書き換えた文の「10円」",
		"前回の発表（2030年5月検針分）", "文面「ガス料金の計算方法」標準の文10円単位の計算", "contact.html", "一般料金A基本料金1,000円1,100円", "!基準平均原料価格")
	testkit.Holds(t, sheetOf(t, plain, before)[0], "起案係長課長", "料金表、文面、設定に変更はありません。")
	testkit.Holds(t, sheetOf(t, plain, nil)[0], "料金表の変更は調べていません。")
	if _, made := pieces(t, plain, "2030-06")["approval.pdf"]; made {
		t.Error("it was made unasked")
	}
}

func untilMay(t *testing.T) input.Files {
	return change.Remove(testkit.JunePath)(t, testkit.PlainSeller())
}

func TestTheSheetForACorrectionShowsWhatChangedInAnyMonth(t *testing.T) {
	published := testkit.PlainSeller()
	testkit.Holds(t, sheetOf(t, published, published)[0], "入力はそのときから変わっていません。", "!訂正してよろしいか")
	edited := with(testkit.Edit(t, published, testkit.MayPath, "81000", "82000"), "utility.toml", "", rewrite("ない文です。", "別の文です。"))
	testkit.Holds(t, sheetOf(t, edited, published)[0], "訂正してよろしいか", "2030年5月検針分LNGの価格81,000円/t82,000円/t", "発表したものと違います", "別の文です。（この月は使われません）")
}

func TestALargeRevisionStillFitsOneApprovalSheet(t *testing.T) {
	plans := ""
	for i := range 40 {
		plans += fmt.Sprintf("[[plan]]\nname = \"契約%d\"\nrates = [{ basic = 2000, unit = 120 }]\n", i)
	}
	files := testkit.PlainSeller().With("tariffs/b.toml", []byte(strings.Replace(testkit.PlainTariff, "2030-01", "2030-06", 1)+plans))
	if pages := sheetOf(t, files, untilMay(t)); len(pages) != 1 || !regexp.MustCompile(`ほかに ?\d+ ?件の変更`).MatchString(pages[0]) {
		t.Errorf("%d pages: %s", len(pages), pages[0])
	}
}

func TestTheFingerprintFollowsEveryInputAndNothingElse(t *testing.T) {
	files, june := testkit.PlainSeller(), testkit.Month("2030-06")
	seen := []string{open(files).Fingerprint(june)}
	for _, path := range []string{"utility.toml", testkit.TariffPath, testkit.MayPath, testkit.JunePath, "templates/contact.html"} {
		if got := open(with(files, path, "", " ")).Fingerprint(june); slices.Contains(seen, got) {
			t.Errorf("an edit to %s leaves it %s", path, got)
		}
	}
	if later := open(files.With("months/2030-07.toml", []byte(`month = "2030-07"`))).Fingerprint(june); later != seen[0] {
		t.Errorf("starting July changes June's from %s to %s", seen[0], later)
	}
}
