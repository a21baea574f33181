package edition_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/edition"
	"gasnotice/internal/folder/input"
)

// slip is a mistake made in the Hokuriku sample, and all that it should draw.
type slip struct {
	name    string
	change  change
	want    string // "line code", several joined by commas; the file is given where it is not the one named
	mention string
}

func all(changes ...change) change {
	return func(t testing.TB, files input.Files) input.Files {
		for _, apply := range changes {
			files = apply(t, files)
		}
		return files
	}
}

func checkSlips(t *testing.T, path string, errors bool, slips []slip) {
	for _, s := range slips {
		t.Run(s.name, func(t *testing.T) {
			_, faults := open(s.change(t, testkit.Sample(t, "hokuriku"))).Figures(testkit.Month("2026-04"))
			got := strings.ReplaceAll(strings.Join(testkit.Places(faults), ", "), path+":", "")
			if got != s.want || (got != "" && faults.Failed() != errors) {
				t.Fatalf("got %s\n%swant %s", got, testkit.Explain(faults), s.want)
			}
			for _, lang := range []diag.Lang{diag.Japanese, diag.English} {
				text := ""
				for _, fault := range faults {
					text += fault.Describe(lang) + fault.Remedy(lang)
				}
				testkit.Holds(t, text, s.mention, "!{1}", "!{2}", "!{3}", "!{key}")
			}
		})
	}
}

func TestErrorsInAMonth(t *testing.T) {
	april := func(oldAndNew ...string) change { return edit(aprilPath, oldAndNew...) }
	checkSlips(t, aprilPath, true, []slip{
		{"negative price", april("85940", "-85940"), "5 negative", "prices.lng"},
		{"zero price", april("85940", "0"), "5 out-of-range", "prices.lng"},
		{"blank price", april("85940", ""), "5 blank", "prices.lng"},
		{"missing price", april("lng = 85940\n", ""), "4 missing-price", "prices.lng"},
		{"misspelt price", april("propane", "propan"), "6 unknown-key", "propane"},
		{"misspelt key", april("issued", "isued"), "2 unknown-key", "issued"},
		{"misspelt table", april("[subsidy]", "[subsidi]"), "8 unknown-key", "subsidy"},
		{"key at the end of the file", add(aprilPath, "notes = [\"a\"]\n"), "12 unknown-key", "subsidy.notes"},
		{"key under prices", april("lng =", "average = 76510\nlng ="), "5 unknown-key", "prices.average"},
		{"two letter cases", april("propane", "LNG"), "6 duplicate-key", "lng"},
		{"another month", april(`"2026-04"`, `"2026-03"`), "1 month-mismatch", "2026-04"},
		{"no date", april("issued = 2026-02-26", ""), "1 missing-key", "issued"},
		{"ambiguous date", april("2026-02-26", "02/26/26"), "2 bad-date", "R8"},
		{"wrong average", prepend(aprilPath, "average = 76520"), "1 average", "76,510"},
		{"average of no district", prepend(aprilPath, "average = { 見付地区 = 76510 }"), "1 unknown-key", "見附地区"},
		{"too many averages", prepend(aprilPath, "average = [76,510]"), "1 average, 1 unlikely-price", "average"},
		{"scalar for a table", april("[subsidy]", "[x]", "issued", "subsidy = 6\nissued"), "2 wrong-type, 9 unknown-key", "[subsidy]"},
		{"path in a note", prepend(aprilPath, `notes = ["C:\bin"]`), "1 control-character", "U+0008"},
		{"unquoted text", april(`"電気・ガス料金負担軽減支援事業"`, "支援"), "9 wrong-type", `"支援"`},
		{"script for an address", april("https://denkigas", "javascript:x"), "11 bad-url", "https://"},
		{"endless name", april("支援事業", strings.Repeat("長", 1000)), "9 limit", "1000"},
		{"sixteen digits", april("85940", "1234567890123456"), "5 limit", "15"},
		{"two months of statistics", april("85940", "{ tonnes = [10, 10], value = [859, 860] }"), "5 trade", "2025-11"},
		{"subsidy above the price", april("6.0", "600"), mitsukePath + ":20 negative", "-415.48"},
		{"unknown code accepted", prepend(aprilPath, `accept = ["negative"]`), "1 bad-choice", "base-price"},
		{"several at once", april("2026-02-26", "2026-02-30", "85940", "x", "per_m3", "perm3"), "2 bad-date, 5 bad-number, 10 unknown-key", ""},
		{"a bad date does not hide a missing price", april("2026-02-26", "x", "lng = 85940\n", ""), "2 bad-date, 4 missing-price", ""},
		{"two files", add("months/2026-4.toml", "x"), "months/2026-4.toml:1 two-files", aprilPath},
		{"broken previous month", edit("months/2026-03.toml", "83930", "x"), "months/2026-03.toml:5 bad-number", ""},
		{"broken unrelated month", add("months/2026-01.toml", "???"), "", ""},
		{"as expected", add(aprilPath, "[expect]\nadjustment = △6.86\nnet = -12.86\nunits = [178.52, 156.99]\nbill = 7,218"), "", ""},
		{"not as expected", add(aprilPath, "[expect]\nadjustment = -6.85\nunits = { d = 145.34 }\nbill = 7219"), "13 expect, 14 expect, 15 expect", "145.33"},
		{"expected of nothing", add(aprilPath, "[[expect]]\nunits = { E = 1 }\n[[expect]]\nperiod = 2"), "13 expect, 14 expect", "A, B, C, D"},
	})
}

func TestErrorsInATariff(t *testing.T) {
	tariff := func(oldAndNew ...string) change { return edit(mitsukePath, oldAndNew...) }
	plan := func(rates string) change {
		return add(mitsukePath, "[[plan]]\nname = \"暖房\"\nrates = [\n"+rates+"\n]")
	}
	checkSlips(t, mitsukePath, true, []slip{
		{"tax of 10", tariff("0.10", "10"), "4 out-of-range", "0.10"},
		{"negative unit price", tariff("164.85", "-164.85"), "22 negative", "plan[1].rates[3].unit"},
		{"tiers out of order", tariff("340", "90"), "22 tiers", "97"},
		{"no open end", tariff(`"D",`, `"D", up_to = 999,`), "23 tiers", "up_to"},
		{"open too soon", tariff("up_to = 97,", ""), "21 tiers", "up_to"},
		{"misspelt bound", tariff("up_to = 97", "upto = 97"), "21 unknown-key", "up_to"},
		{"bound finer than the meter", tariff("19,", "19.5,"), "20 metering", "0.1"},
		{"tier twice", tariff(`"C"`, `"A"`), "22 duplicate-name", "A"},
		{"one weight missing", tariff("weight = 0.0646,", ""), "13 weights", "weight"},
		{"unknown rounding", tariff("coefficient", "round = \"half\"\ncoefficient"), "10 bad-choice", "before_tax"},
		{"cap as a ratio", tariff("coefficient", "cap = 1.6\ncoefficient"), "10 out-of-range", "84710"},
		{"relief for no tier", tariff("{ B =", "{ Z ="), "31 unknown-key", "A, B, C, D"},
		{"relief backwards", tariff(`until = "2026-03"`, `until = "2025-03"`), "29 out-of-order", "from"},
		{"relief above the charge", tariff("94.00 }", "9400 }"), "21 negative", "-8147.1"},
		{"contracted charge on the general plan", tariff("basic = 847.00", "flow = 1, basic = 847.00"), "20 conflict", "flow"},
		{"seasons overlap", plan(`{ season = "冬", months = "12-4", basic = 1, unit = 100 },` + "\n" + `{ season = "夏", months = "4-11", general = true },`), "36 seasons", "4"},
		{"seasons leave a gap", plan(`{ season = "冬", months = "12-3", basic = 1, unit = 100 }, { season = "夏", months = "6-11", general = true }`), "34 seasons", "4, 5"},
		{"season without months", plan(`{ season = "冬", basic = 1, unit = 100 }`), "35 missing-key", "months"},
		{"no tariff yet", tariff(`from = "2025-10"`, `from = "2026-05"`), aprilPath + ":1 no-tariff", "2026-05"},
		{"same start twice", func(_ testing.TB, f input.Files) input.Files { return f.With("tariffs/z.toml", f[mitsukePath].Data) }, "tariffs/z.toml:2 two-files", mitsukePath},
		{"broken future tariff", add("tariffs/z.toml", "district = \"見附地区\"\nfrom = \"2027-01\""), "", ""},
		{"tariff too broken to place", add("tariffs/z.toml", "???"), "tariffs/z.toml:1 syntax", ""},
	})
}

func TestWarnings(t *testing.T) {
	april := func(oldAndNew ...string) change { return edit(aprilPath, oldAndNew...) }
	noSubsidy := "[subsidy]\nname = \"電気・ガス料金負担軽減支援事業\"\nper_m3 = 6.0\nurl = \"https://denkigas-gekihenkanwa.go.jp/\""
	const revised = "district = \"見附地区\"\nfrom = \"2026-04\""
	note := func(text string) change { return prepend(aprilPath, `notes = ["`+text+`"]`) }
	checkSlips(t, aprilPath, false, []slip{
		{"digit added", april("85940", "859400"), "5 unlikely-price", "859,400"},
		{"digit dropped", april("79770", "7970"), "6 unlikely-price", "7,970"},
		{"last digits swapped", april("85940", "85904"), "5 unlikely-price", "10"},
		{"first digits swapped", april("85940", "58940"), "5 price-jump", "83,930"},
		{"same as last month", april("85940", "83930", "79770", "77210"), "5 same-prices", ""},
		{"swapped", april("lng = 85940", "lng = 79770", "propane = 79770", "propane = 85940"), "5 swapped-prices", "propane"},
		{"last month's subsidy", april("6.0", "18.0"), "10 subsidy-differs", "6"},
		{"subsidy forgotten", april(noSubsidy, ""), "1 subsidy-missing", "per_m3 = 6"},
		{"no subsidy in the district", all(april(noSubsidy, ""), prepend(mitsukePath, "subsidy = false")), "", ""},
		{"slip in a history month", edit("months/2026-03.toml", "18.0", "8.0"), "months/2026-03.toml:10 subsidy-differs", "18"},
		{"last year's date", april("2026-02-26", "2025-02-26"), "2 issued-date", "2026-01"},
		{"last month's date", april("2026-02-26", "2026-01-29"), "2 issued-date", "2026-01"},
		{"late date", april("2026-02-26", "2026-04-26"), "2 issued-date", "2026-04"},
		{"month left over", note("３月検針分の料金は据え置きます。"), "1 stale-note", "3月"},
		{"amount left over", note("1m³あたり18円を値引きします。"), "1 stale-note", "18円"},
		{"note that looks back", note("3月検針分までの値引きは18円でした。"), "", ""},
		{"note about a day", note("3月20日は窓口を休みます。"), "", ""},
		{"copy not renamed", add("months/2026-04 - コピー.toml", `month = "2026-05"`), "months/2026-04 - コピー.toml:1 ignored-file", "2026-05.toml"},
		{"price under another key", all(april("propane", "lpg"), prepend(aprilPath, "average = 86510")), "1 unchecked-average", "propane"},
		{"broken copy of a tariff", add("tariffs/a - コピー.toml", `from = "2026-04`), "tariffs/a - コピー.toml:1 ignored-file", "from"},
		{"revision in a subfolder", add("tariffs/2026年度/a.toml", revised), "tariffs/2026年度/a.toml:1 ignored-file", "tariffs/2026-04.toml"},
		{"revision with a wrong ending", add("tariffs/a.tml", revised), "tariffs/a.tml:1 ignored-file", ""},
		{"revision beside utility.toml", add("a.toml", revised), "a.toml:1 ignored-file", ""},
		{"old tariff put away", add("tariffs/old/a.toml", strings.Replace(revised, "2026", "2020", 1)), "", ""},
		{"accepted in the file", all(april("6.0", "18.0"), prepend(aprilPath, `accept = ["subsidy-differs"]`)), "", ""},
		{"accepted in another file", all(april("6.0", "18.0"), prepend(mitsukePath, `accept = ["subsidy-differs"]`)), "10 subsidy-differs", ""},
	})
	tariff := func(oldAndNew ...string) change { return edit(mitsukePath, oldAndNew...) }
	checkSlips(t, mitsukePath, false, []slip{
		{"mistyped unit price", tariff("158.19", "185.19"), "23 tier-jump", "340"},
		{"weight", tariff("0.0646", "0.646"), "9 base-price, 11 unlikely-weights", "1.4763"},
		{"coefficient", tariff("0.076", "0.76"), "10 unlikely-coefficient", "0.215"},
		{"base price", tariff("84710", "84170"), "9 base-price", "84,710"},
		{"household with a thousands comma", tariff("[38]", "[1,200]"), "5 unlikely-household", "1"},
		{"relief of the wrong year", tariff("from = \"2025-10\"\nuntil = \"2026-03\"", "from = \"2024-10\"\nuntil = \"2025-03\""), "29 idle-relief", "2025-10"},
		{"tax", tariff("0.10", "0.01"), "4 unlikely-tax", "0.01"},
	})
}

func TestSubsidyThatVanishesWhereTheTableIsSilent(t *testing.T) {
	files := subsidy(mayPath, "10")(t, plainSeller())
	_, faults := open(files).Figures(testkit.Month("2030-06"))
	if want := []string{junePath + ":1 subsidy-ended"}; !slices.Equal(testkit.Places(faults), want) {
		t.Errorf("got %v, want %v", testkit.Places(faults), want)
	}
	if _, faults = open(add(junePath, "[subsidy]\nper_m3 = 0")(t, files)).Figures(testkit.Month("2030-06")); faults != nil {
		t.Error(testkit.Explain(faults))
	}
}

// LNG rose from 83,760 to 152,790 in the nine months to the 2023-01 readings.
// The months between are invented, with one step of 16%.
func TestASteepTrueRiseDrawsNoWarning(t *testing.T) {
	prices := []string{"83760", "86000", "90500", "93900", "96900", "101800", "111000", "123000", "142800", "152790"}
	for i := 1; i < len(prices); i++ {
		files := all(edit(mayPath, "81000", prices[i-1]), edit(junePath, "83000", prices[i]))(t, plainSeller())
		if _, faults := open(files).Figures(testkit.Month("2030-06")); faults != nil {
			t.Error(testkit.Explain(faults))
		}
	}
}

func TestOneAverageInARevisionMonth(t *testing.T) {
	joetsu := testkit.Sample(t, "joetsu")
	for average, want := range map[string]string{"86570": "", "[87000, 86570]": "", "[86570, 87000]": "average", "86000": "average"} {
		_, faults := open(prepend(aprilPath, "average = "+average)(t, joetsu)).Figures(testkit.Month("2026-04"))
		if faults.Failed() != (want != "") {
			t.Errorf("%s: %s", average, testkit.Explain(faults))
		}
	}
	_, faults := open(edit(aprilPath, "[prices]\nlng = 85940\npropane = 79770", "average = 86570")(t, joetsu)).Figures(testkit.Month("2026-04"))
	testkit.Holds(t, testkit.Explain(faults), "warning[shared-average]")
}

func TestLimitsOnAFolder(t *testing.T) {
	many := plainSeller()
	for i := range input.MaxDistricts {
		many = otherTariff("tariffs/d"+strings.Repeat("x", i)+".toml", "tax_rate", `district = "`+strings.Repeat("地", i+1)+"\"\ntax_rate")(t, many)
	}
	linked := testkit.OnDisk(t, remove(junePath)(t, plainSeller()))
	if err := os.Symlink(filepath.Join(testkit.OnDisk(t, plainSeller()), junePath), filepath.Join(linked, junePath)); err != nil {
		t.Skip(err)
	}
	for dir, want := range map[string]string{
		testkit.OnDisk(t, many): "error[limit]: too many district",
		testkit.OnDisk(t, add(junePath, strings.Repeat("#", input.MaxFileSize))(t, plainSeller())): "2030-06.toml:1: error[limit]",
		linked: "2030-06.toml:1: error[unreadable]",
	} {
		_, faults := edition.Open(input.Load(dir)).Figures(testkit.Month("2030-06"))
		testkit.Holds(t, testkit.Explain(faults), want)
	}
}
