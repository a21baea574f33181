package input_test

import (
	"path/filepath"
	"strings"
	"testing"

	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/dev/testkit/change"
	"gasnotice/internal/dev/testkit/mistake"
	"gasnotice/internal/folder/input"
)

func TestErrorsInAMonth(t *testing.T) {
	april := func(oldAndNew ...string) change.Func { return change.Edit(testkit.AprilPath, oldAndNew...) }
	mistake.Errors(t, testkit.AprilPath,
		mistake.Of("negative price", april("85940", "-85940"), "5 negative", "prices.lng"),
		mistake.Of("zero price", april("85940", "0"), "5 out-of-range", "prices.lng"),
		mistake.Of("blank price", april("85940", ""), "5 blank", "prices.lng"),
		mistake.Of("misspelt price", april("propane", "propan"), "6 unknown-key", "propane"),
		mistake.Of("misspelt key", april("issued", "isued"), "2 unknown-key", "issued"),
		mistake.Of("misspelt table", april("[subsidy]", "[subsidi]"), "8 unknown-key", "subsidy"),
		mistake.Of("key at the end of the file", change.Add(testkit.AprilPath, "notes = [\"a\"]\n"), "12 unknown-key", "subsidy.notes"),
		mistake.Of("key under prices", april("lng =", "average = 76510\nlng ="), "5 unknown-key", "prices.average"),
		mistake.Of("two letter cases", april("propane", "LNG"), "6 duplicate-key", "lng"),
		mistake.Of("another month", april(`"2026-04"`, `"2026-03"`), "1 month-mismatch", "2026-04"),
		mistake.Of("no date", april("issued = 2026-02-26", ""), "1 missing-key", "issued"),
		mistake.Of("ambiguous date", april("2026-02-26", "02/26/26"), "2 bad-date", "R8"),
		mistake.Of("average of no district", change.Prepend(testkit.AprilPath, "average = { 見付地区 = 76510 }"), "1 unknown-key", "見附地区"),
		mistake.Of("scalar for a table", april("[subsidy]", "[x]", "issued", "subsidy = 6\nissued"), "2 wrong-type, 9 unknown-key", "[subsidy]"),
		mistake.Of("path in a note", change.Prepend(testkit.AprilPath, `notes = ["C:\bin"]`), "1 control-character", "U+0008"),
		mistake.Of("unquoted text", april(`"電気・ガス料金負担軽減支援事業"`, "支援"), "9 wrong-type", `"支援"`),
		mistake.Of("script for an address", april("https://denkigas", "javascript:x"), "11 bad-url", "https://"),
		mistake.Of("endless name", april("支援事業", strings.Repeat("長", 1000)), "9 limit", "1000"),
		mistake.Of("sixteen digits", april("85940", "1234567890123456"), "5 limit", "15"),
		mistake.Of("unknown code accepted", change.Prepend(testkit.AprilPath, `accept = ["negative"]`), "1 bad-choice", "base-price"),
		mistake.Of("several at once", april("2026-02-26", "2026-02-30", "85940", "x", "per_m3", "perm3"), "2 bad-date, 5 bad-number, 10 unknown-key", ""),
		mistake.Of("two files", change.Add("months/2026-4.toml", "x"), "months/2026-4.toml:1 two-files", testkit.AprilPath),
		mistake.Of("broken previous month", change.Edit("months/2026-03.toml", "83930", "x"), "months/2026-03.toml:5 bad-number", ""),
		mistake.Of("broken unrelated month", change.Add("months/2026-01.toml", "???"), "", ""),
	)
}

func TestErrorsInATariff(t *testing.T) {
	tariff := func(oldAndNew ...string) change.Func { return change.Edit(testkit.MitsukePath, oldAndNew...) }
	plan := func(rates string) change.Func {
		return change.Add(testkit.MitsukePath, "[[plan]]\nname = \"暖房\"\nrates = [\n"+rates+"\n]")
	}
	mistake.Errors(t, testkit.MitsukePath,
		mistake.Of("tax of 10", tariff("0.10", "10"), "4 out-of-range", "0.10"),
		mistake.Of("negative unit price", tariff("164.85", "-164.85"), "22 negative", "plan[1].rates[3].unit"),
		mistake.Of("tiers out of order", tariff("340", "90"), "22 tiers", "97"),
		mistake.Of("no open end", tariff(`"D",`, `"D", up_to = 999,`), "23 tiers", "up_to"),
		mistake.Of("open too soon", tariff("up_to = 97,", ""), "21 tiers", "up_to"),
		mistake.Of("misspelt bound", tariff("up_to = 97", "upto = 97"), "21 unknown-key", "up_to"),
		mistake.Of("bound finer than the meter", tariff("19,", "19.5,"), "20 metering", "0.1"),
		mistake.Of("tier twice", tariff(`"C"`, `"A"`), "22 duplicate-name", "A"),
		mistake.Of("one weight missing", tariff("weight = 0.0646,", ""), "13 weights", "weight"),
		mistake.Of("unknown rounding", tariff("coefficient", "round = \"half\"\ncoefficient"), "10 bad-choice", "before_tax"),
		mistake.Of("cap as a ratio", tariff("coefficient", "cap = 1.6\ncoefficient"), "10 out-of-range", "84710"),
		mistake.Of("relief for no tier", tariff("{ B =", "{ Z ="), "31 unknown-key", "A, B, C, D"),
		mistake.Of("relief backwards", tariff(`until = "2026-03"`, `until = "2025-03"`), "29 out-of-order", "from"),
		mistake.Of("contracted charge on the general plan", tariff("basic = 847.00", "flow = 1, basic = 847.00"), "20 conflict", "flow"),
		mistake.Of("seasons overlap", plan(`{ season = "冬", months = "12-4", basic = 1, unit = 100 },`+"\n"+`{ season = "夏", months = "4-11", general = true },`), "36 seasons", "4"),
		mistake.Of("seasons leave a gap", plan(`{ season = "冬", months = "12-3", basic = 1, unit = 100 }, { season = "夏", months = "6-11", general = true }`), "34 seasons", "4, 5"),
		mistake.Of("season without months", plan(`{ season = "冬", basic = 1, unit = 100 }`), "35 missing-key", "months"),
		mistake.Of("same start twice", func(_ testing.TB, f input.Files) input.Files {
			return f.With("tariffs/z.toml", f[testkit.MitsukePath].Data)
		}, "tariffs/z.toml:2 two-files", testkit.MitsukePath),
		mistake.Of("broken future tariff", change.Add("tariffs/z.toml", "district = \"見附地区\"\nfrom = \"2027-01\""), "", ""),
		mistake.Of("tariff too broken to place", change.Add("tariffs/z.toml", "???"), "tariffs/z.toml:1 syntax", ""),
	)
}

func TestFilesThatAreNotRead(t *testing.T) {
	const revised = "district = \"見附地区\"\nfrom = \"2026-04\""
	mistake.Warnings(t, testkit.AprilPath,
		mistake.Of("copy not renamed", change.Add("months/2026-04 - コピー.toml", `month = "2026-05"`), "months/2026-04 - コピー.toml:1 ignored-file", "2026-05.toml"),
		mistake.Of("broken copy of a tariff", change.Add("tariffs/a - コピー.toml", `from = "2026-04`), "tariffs/a - コピー.toml:1 ignored-file", "from"),
		mistake.Of("revision in a subfolder", change.Add("tariffs/2026年度/a.toml", revised), "tariffs/2026年度/a.toml:1 ignored-file", "tariffs/2026-04.toml"),
		mistake.Of("revision with a wrong ending", change.Add("tariffs/a.tml", revised), "tariffs/a.tml:1 ignored-file", ""),
		mistake.Of("revision beside utility.toml", change.Add("a.toml", revised), "a.toml:1 ignored-file", ""),
		mistake.Of("old tariff put away", change.Add("tariffs/old/a.toml", strings.Replace(revised, "2026", "2020", 1)), "", ""),
	)
}

func TestLimitsOnAFolder(t *testing.T) {
	many := testkit.PlainSeller()
	for i := range input.MaxDistricts {
		many = many.With("tariffs/d"+strings.Repeat("x", i)+".toml", []byte(`district = "`+strings.Repeat("地", i+1)+"\"\n"+testkit.PlainTariff))
	}
	for dir, want := range map[string]string{
		testkit.OnDisk(t, many): "error[limit]: too many district",
		testkit.OnDisk(t, change.Add(testkit.JunePath, strings.Repeat("#", input.MaxFileSize))(t, testkit.PlainSeller())): "2030-06.toml:1: error[limit]",
	} {
		_, faults := input.Load(dir).Read(testkit.Month("2030-06"))
		testkit.Holds(t, testkit.Explain(faults), want)
	}
}

func TestALinkOutOfTheFolderIsNotRead(t *testing.T) {
	linked := testkit.OnDisk(t, change.Remove(testkit.JunePath)(t, testkit.PlainSeller()))
	testkit.Link(t, filepath.Join(testkit.OnDisk(t, testkit.PlainSeller()), testkit.JunePath), filepath.Join(linked, testkit.JunePath))
	_, faults := input.Load(linked).Read(testkit.Month("2030-06"))
	testkit.Holds(t, testkit.Explain(faults), "2030-06.toml:1: error[unreadable]")
}
