package archive

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/japanese"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/edition"
	"gasnotice/internal/edition/view"
)

const (
	aprilPath = "months/2030-04.toml"
	// The chart's text names its first and last months' figures: 1,400 + 150 × 30 in April.
	aprilAsPublished = "2030年4月が80,000円/t、2030年6月が83,000円/t。料金は、5,900円と"
)

// spring is the plain seller with April, May and June, and the given ones published.
func spring(t *testing.T, settings string, published ...string) string {
	files := testkit.Edit(t, testkit.PlainSeller(), testkit.MayPath, "history = true", "issued = 2030-03-27").
		With(aprilPath, []byte("month = \"2030-04\"\nissued = 2030-02-27\naccept = [\"no-previous-month\"]\n[prices]\nlng = 80000\n"))
	dir := testkit.OnDisk(t, files)
	editFile(t, dir, "utility.toml", "", settings+"\n")
	for _, m := range published {
		if outcome, faults := publishMonth(dir, m, nil); outcome.Written == nil || faults != nil {
			t.Fatal(testkit.Explain(faults))
		}
	}
	return dir
}

func publishMonth(dir, m string, reason *string) (Outcome, diag.List) {
	return Of(dir).Publish(context.Background(), Of(dir).Load(), Request{Month: testkit.Month(m), Reason: reason, AcceptWarnings: true, Now: firstOfMarch})
}

func junePage(t *testing.T, dir string) (page string, faults diag.List) {
	made, faults := Of(dir).Load().Make(testkit.Month("2030-06"), edition.Options{})
	if made == nil {
		t.Fatal(testkit.Explain(faults))
	}
	return string(made.Files[0].Data), faults
}

func TestAPublishedMonthIsChartedAsPublished(t *testing.T) {
	for name, c := range map[string]struct {
		edit func(dir string)
		want string
	}{
		"as it was":     {func(string) {}, ""},
		"another price": {func(dir string) { editFile(t, dir, aprilPath, "80000", "84000") }, "what was published for 2030-04 (average 80000 → 84000"},
		"a fault":       {func(dir string) { editFile(t, dir, aprilPath, "80000", "x") }, "what was published for 2030-04"},
		"no file":       {func(dir string) { _ = os.Remove(filepath.Join(dir, aprilPath)) }, ""},
		"a discount":    {func(dir string) { editFile(t, dir, testkit.TariffPath, "rates", "discount = { rate = 0.01 }\nrates") }, "2030-04 (bill 5900 → 5841"},
	} {
		t.Run(name, func(t *testing.T) {
			dir := spring(t, `pieces = ["notice.html"]`, "2030-04")
			c.edit(dir)
			page, faults := junePage(t, dir)
			testkit.Holds(t, page, aprilAsPublished)
			if testkit.Holds(t, testkit.Explain(faults), c.want); (c.want == "") != (faults == nil) {
				t.Error(testkit.Explain(faults))
			}
		})
	}
	unpublished := spring(t, `pieces = ["notice.html"]`)
	editFile(t, unpublished, aprilPath, "80000", "84000")
	page, _ := junePage(t, unpublished)
	testkit.Holds(t, page, "2030年4月が84,000円/t")
}

func TestAMonthChartedFromTheArchiveIsMadeAgainFromIt(t *testing.T) {
	dir := spring(t, `pieces = ["notice.html"]`, "2030-04")
	editFile(t, dir, aprilPath, "80000", "84000")
	june, _ := publishMonth(dir, "2030-06", nil)
	if diff := cmp.Diff([]edition.Charted{{Month: "2030-04", Revision: 1}}, june.Written.Charted); diff != "" {
		t.Error(diff)
	}
	editFile(t, dir, "utility.toml", "", "lookup = { until = 50 }\n")
	if again, _ := publishMonth(dir, "2030-06", nil); !again.Unchanged() {
		t.Errorf("June has changed in %v", again.ChangedFiles)
	}

	// Once April is corrected, June's chart is out of date, although June's own inputs are not.
	_, faults := publishMonth(dir, "2030-04", new("価格の誤り"))
	testkit.Holds(t, testkit.Explain(faults), "2030-06 has been published, and quotes what this correction of 2030-04")
	if corrected, faults := publishMonth(dir, "2030-06", new("グラフの訂正")); corrected.Written == nil || corrected.Written.Charted != nil {
		t.Fatal(testkit.Explain(faults))
	} else if !slices.Contains(corrected.Errata, view.Erratum{Item: "グラフの2030年4月の標準家庭の料金", Wrong: "5,900円", Right: "6,005円"}) {
		t.Errorf("the 正誤表 has %v", corrected.Errata)
	}
	mustVerify(t, dir, 4)
}

func TestACorrectionWarnsOfJustTheLaterMonthsThatQuotedIt(t *testing.T) {
	for name, c := range map[string]struct {
		pieces, old, replacement string
		want                     []string
	}{
		"a price, compared and charted": {`["notice.html"]`, "80000", "80500", []string{"2030-05", "2030-06"}},
		"a price, where none charts":    {`["article"]`, "80000", "80500", []string{"2030-05"}},
		"a note":                        {`["notice.html"]`, "", "notes = [\"追記\"]\n", nil},
	} {
		dir := spring(t, "pieces = "+c.pieces, "2030-04", "2030-05", "2030-06")
		editFile(t, dir, aprilPath, c.old, c.replacement)
		outcome, faults := Of(dir).Publish(context.Background(), Of(dir).Load(), Request{Month: testkit.Month("2030-04"), Reason: new("誤り"), Now: firstOfMarch})
		var named []string
		for _, fault := range faults {
			named = append(named, fault.Args[0])
		}
		if outcome.Written == nil || !slices.Equal(named, c.want) {
			t.Errorf("%s: %s", name, testkit.Explain(faults))
		}
	}
}

// 84,000 gives 3.52, so tier B is 153.52 and the bill 6,005.
func TestACorrectedArticleAndSlipSayWhatWasWrong(t *testing.T) {
	for _, c := range []struct {
		lines, reason string
		want          []string
	}{
		{"99", "価格の誤り", []string{"訂正の理由：価格の誤り", "誤:172.64円 正:173.52円", "誤:152.64円 正:153.52円", "誤:5,979円 正:6,005円", "原料費調整", "!円/t", "!ほかにも"}},
		{"9", "価格の誤り", []string{"誤:5,979円 正:6,005円", "ほかにも訂正", "79円高く", "!理由"}},
		{"6", "価格の誤り", []string{"【訂正】", "79円高く", "!誤"}},
		{"99", "鷗地区の価格の誤り", []string{"誤:152.64円", "!理由"}}, // the printer has no 鷗
	} {
		dir := spring(t, `pieces = ["article", "slip"]`+"\nslip = { lines = "+c.lines+" }", "2030-06")
		editFile(t, dir, testkit.JunePath, "83000", "84000")
		if outcome, faults := publishMonth(dir, "2030-06", &c.reason); outcome.Written == nil {
			t.Fatal(testkit.Explain(faults))
		}
		stored := func(name string) string { return testkit.Read(t, filepath.Join(dir, "archive/2030-06/r2", name)) }
		slip, _ := japanese.ShiftJIS.NewDecoder().String(stored("slip.txt"))
		testkit.Holds(t, slip, c.want...)
		testkit.Holds(t, strings.ReplaceAll(stored("article.txt"), "：", ""), c.reason, "誤83,000円/t 正84,000円/t", "誤5,979円 正6,005円")
	}
}

func TestACorrectedTariffWarnsOfTheMonthsThatPrintWhatChanged(t *testing.T) {
	const option = "[[plan]]\nname = \"暖房\"\nrates = [{ season = \"冬期\", months = \"12-4\", basic = 2000, unit = 130 }, { season = \"夏期\", months = \"5-11\", general = true }]\n"
	for name, c := range map[string]struct {
		from, path string
		edits      []string
		erratum    string
		later      []string
	}{
		"another tier's basic charge": {`"2030-05"`, testkit.TariffPath, []string{"1000", "1001"}, "1,000.00円 1,001.00円", []string{"2030-05"}},
		"a season's months":           {`"2030-05"`, testkit.TariffPath, []string{"12-4", "12-3", "5-11", "4-11"}, "12月～4月（4月検針分に適用） 12月～3月", nil},
		"the day of a revision":       {"2030-04-10", "tariffs/b.toml", []string{"04-10", "04-20"}, "② 4月10日から ② 4月20日から", []string{"2030-05", "2030-06"}},
		"the standard usage":          {`"2030-05"`, testkit.TariffPath, []string{"[30]", "[35]"}, "標準家庭の料金 5,900円 6,650円", []string{"2030-05"}},
		// 15 March to 15 April is 25 days and 6. Of 30 m³, 6 are new, or else 5.
		"the way of splitting": {"2030-04-10", "tariffs/b.toml", []string{`"old"`, `"new"`}, "日割り計算の例のガス料金 5,960円 5,950円", []string{"2030-05"}},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			dir := spring(t, `pieces = ["notice.html", "slip"]`)
			testkit.Write(t, filepath.Join(dir, testkit.TariffPath), testkit.PlainTariff+option)
			revised := strings.NewReplacer(`"2030-01"`, c.from, "170", "180", "150", "160").Replace(testkit.PlainTariff)
			testkit.Write(t, filepath.Join(dir, "tariffs/b.toml"), revised+strings.Replace(option, "2000", "2100", 1)+"[proration]\ncut = \"old\"\n")
			for _, m := range []string{"2030-04", "2030-05", "2030-06"} {
				publishMonth(dir, m, nil)
			}
			for pair := range slices.Chunk(c.edits, 2) {
				editFile(t, dir, c.path, pair[0], pair[1])
			}
			outcome, _ := publishMonth(dir, "2030-04", new("誤り"))
			testkit.Holds(t, strings.Trim(fmt.Sprint(outcome.Errata), "[]"), c.erratum)
			var later []string
			for _, warning := range outcome.Later {
				later = append(later, warning.Args[0])
			}
			if !slices.Equal(later, c.later) {
				t.Errorf("warned of %v, want %v", later, c.later)
			}
		})
	}
}

func TestACorrectedSlipNamesAWrongBoundOrUsage(t *testing.T) {
	dir := spring(t, `pieces = ["slip"]`, "2030-06")
	editFile(t, dir, testkit.TariffPath, "up_to = 20", "up_to = 25")
	editFile(t, dir, testkit.TariffPath, "[30]", "[35]")
	publishMonth(dir, "2030-06", new("誤り"))
	slip, _ := japanese.ShiftJIS.NewDecoder().String(testkit.Read(t, filepath.Join(dir, "archive/2030-06/r2/slip.txt")))
	testkit.Holds(t, slip, "誤:0～20m3 正:0～25m3", "誤:月30m3 正:月35m3", "誤:5,979円 正:6,742円")
}

func TestALaterMonthIsNamedForAnEarlierMonthOnlyIfItsChartWillChange(t *testing.T) {
	for name, c := range map[string]struct {
		published []string
		want      int
	}{"April is charted from its file": {[]string{"2030-05", "2030-06"}, 1}, "April is charted as published": {[]string{"2030-04", "2030-05", "2030-06"}, 0}} {
		dir := spring(t, `pieces = ["notice.html"]`, c.published...)
		editFile(t, dir, aprilPath, "80000", "80500")
		if outcome, faults := publishMonth(dir, "2030-05", new("前月の価格の誤り")); outcome.Written == nil || len(outcome.Later) != c.want {
			t.Errorf("%s: %s", name, testkit.Explain(faults))
		}
	}
}

func TestAChartsLegendIsQuotedToo(t *testing.T) {
	dir := spring(t, `pieces = ["notice.html"]`)
	editFile(t, dir, aprilPath, "[prices]", "subsidy = { name = \"支援\", per_m3 = 5 }\n[prices]")
	publishMonth(dir, "2030-04", nil)
	publishMonth(dir, "2030-06", nil)
	editFile(t, dir, aprilPath, "per_m3", `by = "見本市", per_m3`)
	page, _ := junePage(t, dir)
	testkit.Holds(t, page, "政府の支援による値引き", "!見本市")
	_, faults := publishMonth(dir, "2030-04", new("誤り"))
	testkit.Holds(t, testkit.Explain(faults), "2030-06 has been published")
}
