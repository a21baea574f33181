package edition_test

import (
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/dev/testkit/change"
	"gasnotice/internal/folder/input"
)

func TestLPSellersAreReproducedInEveryStyle(t *testing.T) {
	t.Parallel()
	archive := txtar.Parse([]byte(testkit.Read(t, "testdata/lp-sellers.txtar")))
	for id, printed := range map[string][]string{
		"sugai 2025-05":       {"11,075", "設備料金", "四捨五入", "!調整"},
		"nishiyamato 2025-05": {"13,255", "!設備料金", "!調整"},
		"sano 2024-09":        {"36.74", "509.74", "476.74", "443.74", "421.74", "410.74", "!平均原料価格"},
		"kintetsu 2024-05":    {"52,700", "÷ 1,000 ÷ 0.482", "120.26"},
		"kintetsu 2024-06":    {"54,400", "124.14"},
		"matsue 2025-10":      {"524.65", "518.46", "264.08", "577.11", "570.30", "290.48", "!577.115"},
	} {
		seller, month, _ := strings.Cut(id, " ")
		for _, style := range input.Styles() {
			files := testkit.Files("utility.toml", "name = \"試験\"\nstyle = \""+string(style)+"\"\n")
			for _, file := range archive.Files {
				if name, found := strings.CutPrefix(file.Name, seller+"/"); found {
					files = files.With(name, file.Data)
				}
			}
			files = change.Prepend("months/"+month+".toml", "issued = "+(testkit.Month(month)-1).Day(25).String())(t, files)
			for _, name := range files.Paths() {
				if strings.HasPrefix(name, "months/") && !strings.Contains(name, month) {
					files = change.Prepend(name, "history = true")(t, files)
				}
			}
			_, faults := open(files).Figures(testkit.Month(month))
			for _, fault := range faults {
				if fault.Code != "no-previous-month" {
					t.Errorf("%s drew %s", id, testkit.Explain(faults))
				}
			}
			testkit.Holds(t, noticeText(t, files, month), printed...)
		}
	}
}
