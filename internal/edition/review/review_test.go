package review_test

import (
	"slices"
	"testing"

	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/dev/testkit/change"
	"gasnotice/internal/dev/testkit/mistake"
)

func TestExpectations(t *testing.T) {
	mistake.Errors(t, testkit.AprilPath,
		mistake.Of("as expected", change.Add(testkit.AprilPath, "[expect]\nadjustment = △6.86\nnet = -12.86\nunits = [178.52, 156.99]\nbill = 7,218"), "", ""),
		mistake.Of("not as expected", change.Add(testkit.AprilPath, "[expect]\nadjustment = -6.85\nunits = { d = 145.34 }\nbill = 7219"), "13 expect, 14 expect, 15 expect", "145.33"),
		mistake.Of("expected of nothing", change.Add(testkit.AprilPath, "[[expect]]\nunits = { E = 1 }\n[[expect]]\nperiod = 2"), "13 expect, 14 expect", "A, B, C, D"),
	)
}

func TestWarnings(t *testing.T) {
	april := func(oldAndNew ...string) change.Func { return change.Edit(testkit.AprilPath, oldAndNew...) }
	noSubsidy := "[subsidy]\nname = \"電気・ガス料金負担軽減支援事業\"\nper_m3 = 6.0\nurl = \"https://denkigas-gekihenkanwa.go.jp/\""
	note := func(text string) change.Func { return change.Prepend(testkit.AprilPath, `notes = ["`+text+`"]`) }
	mistake.Warnings(t, testkit.AprilPath,
		mistake.Of("digit added", april("85940", "859400"), "5 unlikely-price", "859,400"),
		mistake.Of("digit dropped", april("79770", "7970"), "6 unlikely-price", "7,970"),
		mistake.Of("last digits swapped", april("85940", "85904"), "5 unlikely-price", "10"),
		mistake.Of("first digits swapped", april("85940", "58940"), "5 price-jump", "83,930"),
		mistake.Of("same as last month", april("85940", "83930", "79770", "77210"), "5 same-prices", ""),
		mistake.Of("swapped", april("lng = 85940", "lng = 79770", "propane = 79770", "propane = 85940"), "5 swapped-prices", "propane"),
		mistake.Of("last month's subsidy", april("6.0", "18.0"), "10 subsidy-differs", "6"),
		mistake.Of("subsidy forgotten", april(noSubsidy, ""), "1 subsidy-missing", "per_m3 = 6"),
		mistake.Of("a city's programme with no payer", april("電気・ガス料金負担軽減", "見本市ガス料金"), "9 subsidy-payer", "by ="),
		mistake.Of("a national one that names city gas", april("電気・ガス", "電気・都市ガス"), "", ""),
		mistake.Of("a city's in place of the government's", april("per_m3", "by = \"見本市\"\nper_m3"), "1 subsidy-missing", "per_m3 = 6"),
		mistake.Of("no subsidy in the district", change.All(april(noSubsidy, ""), change.Prepend(testkit.MitsukePath, "subsidy = false")), "", ""),
		mistake.Of("slip in a history month", change.Edit("months/2026-03.toml", "18.0", "8.0"), "months/2026-03.toml:10 subsidy-differs", "18"),
		mistake.Of("last year's date", april("2026-02-26", "2025-02-26"), "2 issued-date", "2026-01"),
		mistake.Of("last month's date", april("2026-02-26", "2026-01-29"), "2 issued-date", "2026-01"),
		mistake.Of("late date", april("2026-02-26", "2026-04-26"), "2 issued-date", "2026-04"),
		mistake.Of("month left over", note("３月検針分の料金は据え置きます。"), "1 stale-note", "3月"),
		mistake.Of("amount left over", note("1m³あたり18円を値引きします。"), "1 stale-note", "18円"),
		mistake.Of("note that looks back", note("3月検針分までの値引きは18円でした。"), "", ""),
		mistake.Of("note about a day", note("3月20日は窓口を休みます。"), "", ""),
		mistake.Of("price under another key", change.All(april("propane", "lpg"), change.Prepend(testkit.AprilPath, "average = 86510")), "1 unchecked-average", "propane"),
		mistake.Of("accepted in the file", change.All(april("6.0", "18.0"), change.Prepend(testkit.AprilPath, `accept = ["subsidy-differs"]`)), "", ""),
		mistake.Of("accepted in another file", change.All(april("6.0", "18.0"), change.Prepend(testkit.MitsukePath, `accept = ["subsidy-differs"]`)), "10 subsidy-differs", ""),
	)
	tariff := func(oldAndNew ...string) change.Func { return change.Edit(testkit.MitsukePath, oldAndNew...) }
	mistake.Warnings(t, testkit.MitsukePath,
		mistake.Of("mistyped unit price", tariff("158.19", "185.19"), "23 tier-jump", "340"),
		mistake.Of("weight", tariff("0.0646", "0.646"), "9 base-price, 11 unlikely-weights", "1.4763"),
		mistake.Of("coefficient", tariff("0.076", "0.76"), "10 unlikely-coefficient", "0.215"),
		mistake.Of("base price", tariff("84710", "84170"), "9 base-price", "84,710"),
		mistake.Of("household with a thousands comma", tariff("[38]", "[1,200]"), "5 unlikely-household", "1"),
		mistake.Of("relief of the wrong year", tariff("from = \"2025-10\"\nuntil = \"2026-03\"", "from = \"2024-10\"\nuntil = \"2025-03\""), "29 idle-relief", "2025-10"),
		mistake.Of("tax", tariff("0.10", "0.01"), "4 unlikely-tax", "0.01"),
	)
}

func TestSubsidyThatVanishesWhereTheTableIsSilent(t *testing.T) {
	files := change.Add(testkit.MayPath, "[subsidy]\nname = \"試験支援\"\nper_m3 = 10\n")(t, testkit.PlainSeller())
	faults := mistake.Faults(files, "2030-06")
	if want := []string{testkit.JunePath + ":1 subsidy-ended"}; !slices.Equal(testkit.Places(faults), want) {
		t.Errorf("got %v, want %v", testkit.Places(faults), want)
	}
	if faults = mistake.Faults(change.Add(testkit.JunePath, "[subsidy]\nper_m3 = 0")(t, files), "2030-06"); faults != nil {
		t.Error(testkit.Explain(faults))
	}
}

// LNG rose from 83,760 to 152,790 in the nine months to the 2023-01 readings.
// The months between are invented, with one step of 16%.
func TestASteepTrueRiseDrawsNoWarning(t *testing.T) {
	prices := []string{"83760", "86000", "90500", "93900", "96900", "101800", "111000", "123000", "142800", "152790"}
	for i := 1; i < len(prices); i++ {
		files := change.All(change.Edit(testkit.MayPath, "81000", prices[i-1]), change.Edit(testkit.JunePath, "83000", prices[i]))(t, testkit.PlainSeller())
		if faults := mistake.Faults(files, "2030-06"); faults != nil {
			t.Error(testkit.Explain(faults))
		}
	}
}
