package input

import (
	"cmp"

	"github.com/shopspring/decimal"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/japanese"
	"gasnotice/internal/folder/tomltext"
	"gasnotice/internal/gas/tariff"
)

// TariffFile is one file in tariffs/.
type TariffFile struct {
	Source
	Tariff *tariff.Tariff
	// placed means that its district and start are certain, so that its faults
	// concern only the months in which it applies.
	placed bool
}

func readTariff(file *tomltext.File) *TariffFile {
	r, root := newReader(file)
	t := &tariff.Tariff{Source: file.Name}
	district := root.optional("district", `"本社地区"`)
	t.District = district.text()
	from := root.required("from", `"2026-04"`)
	start := from.monthOrDate()
	t.From, t.FromDay = start.Month, start.Date
	until := root.optional("until", `"2027-03"`)
	if t.Until = until.month(); t.Until != 0 && t.Until < t.From {
		until.report(diag.Backwards, "from")
		t.Until = 0
	}

	t.TaxRate = root.required("tax_rate", "0.10").fraction()
	t.TaxExcluded = choice(root.optional("tax", `"excluded"`), "included", "excluded") == "excluded"
	t.Metering = readMetering(root.optional("metering", "0.1"))
	t.Subsidised = root.optional("subsidy", "false").flag(true)
	t.LateRate = root.optional("late_rate", "0.03").fraction()
	t.HeatMJ = root.optional("heat_mj", "45").positive(japanese.MJ).Decimal
	t.HouseholdBasis = root.optional("household_basis", `"ご家庭1件あたりの月平均使用量"`).text()
	for _, usage := range root.optional("households", "[30]").items() {
		t.Households = append(t.Households, usage.usage(t.Metering).Decimal)
	}

	if adjustment := root.required("adjustment", "[adjustment]").table(); adjustment != nil {
		t.Formula = readFormula(adjustment)
	}
	t.Plans = readPlans(root.required("plan", "[[plan]]"), t.Metering)
	for _, relief := range root.optional("relief", "[[relief]]").tablesOf() {
		t.Reliefs = append(t.Reliefs, readRelief(relief, t.Plans))
	}
	if proration := root.optional("proration", "[proration]").table(); proration != nil {
		t.Proration, t.Lengths = readProration(proration)
	}

	result := &TariffFile{Source: Source{File: file, Accept: root.accepted()}, Tariff: t}
	result.Faults = r.finish()
	// With no district in a faulty file, the fault may be that very key.
	districtSure := t.District != "" || (!district.given() && !file.Damaged && !hasCode(result.Faults, diag.UnknownKey.Code))
	result.placed = t.From != 0 && districtSure
	return result
}

func readMetering(f field) decimal.Decimal {
	whole, tenth := decimal.NewFromInt(1), decimal.New(1, -1)
	step := f.signed(japanese.M3)
	switch {
	case !f.given() || step.Decimal.Equal(whole):
		return whole
	case step.Valid && !step.Decimal.Equal(tenth):
		f.report(diag.BadChoice, f.node.Text, "1, 0.1")
	}
	return tenth
}

func readFormula(t *table) tariff.Formula {
	f := tariff.Formula{
		BasePrice:   t.required("base_price", "93290").positive(japanese.YenPerTonne).Decimal,
		Coefficient: t.required("coefficient", "0.081").amount(japanese.YenPerM3).Decimal,
		Decimals:    int32(t.optional("decimals", "2").whole(0, 6, 2)),
		Round: cmp.Or(choice(t.optional("round", `"adjustment"`),
			tariff.RoundAdjustment, tariff.RoundBeforeTax, tariff.RoundUnit), tariff.RoundAdjustment),
		WindowFrom: 5, WindowUntil: 3,
	}
	f.BaseWindow = span(
		t.requiredIf(t.node.Child("base_until") != nil, "base_from", `"2024-09"`),
		t.requiredIf(t.node.Child("base_from") != nil, "base_until", `"2024-11"`))
	if window := t.optional("window", "{ from = 5, until = 3 }").table(); window != nil {
		f.WindowFrom = window.required("from", "5").whole(1, 24, 24)
		f.WindowUntil = window.required("until", "3").whole(1, f.WindowFrom, 1)
	}
	f.Feedstocks = readFeedstocks(t.optional("feedstocks", `[{ price = "lng", label = "LNG", weight = 0.9530 }]`))
	f.Caps = readCaps(t.optional("cap", `149260`), f.BasePrice)
	return f
}

func readFeedstocks(list field) []tariff.Feedstock {
	var feedstocks []tariff.Feedstock
	var unweighted []*table
	keys := map[string]bool{}
	for _, t := range list.tablesOf() {
		key, weight := t.required("price", `"lng"`), t.optional("weight", "0.9530")
		feedstock := tariff.Feedstock{
			Key:    japanese.Key(key.text()),
			Label:  t.required("label", `"LNG"`).text(),
			Weight: weight.amount(japanese.Ratio),
			Base:   t.optional("base", "92320").positive(japanese.YenPerTonne),
		}
		if keys[feedstock.Key] && feedstock.Key != "" {
			key.report(diag.Repeated, feedstock.Key)
		}
		if !weight.given() {
			unweighted = append(unweighted, t)
		}
		keys[feedstock.Key] = true
		feedstocks = append(feedstocks, feedstock)
	}
	if len(unweighted) < len(feedstocks) {
		for _, t := range unweighted {
			if !t.hasUnknown() {
				t.report(diag.SomeWeights)
			}
		}
	}
	return feedstocks
}

// readCaps reads one cap, or dated steps of which the first needs no date.
func readCaps(list field, basePrice decimal.Decimal) []tariff.Cap {
	var caps []tariff.Cap
	for i, item := range list.items() {
		var step tariff.Cap
		price := item
		if item.is(tomltext.Table) || i > 0 {
			item.example = `cap = [{ price = 102540 }, { from = "2022-11", price = 132320 }]`
			t := item.table()
			if t == nil {
				continue
			}
			from := t.requiredIf(i > 0, "from", `"2022-11"`)
			price, step.From = t.required("price", "132320"), from.month()
			if step.From != 0 && len(caps) > 0 && step.From <= caps[len(caps)-1].From {
				from.report(diag.StepsOutOfOrder)
			}
		}
		if step.Price = price.positive(japanese.YenPerTonne).Decimal; step.Price.IsPositive() && step.Price.LessThan(basePrice) {
			price.report(diag.CapBelowBase, step.Price.String(), basePrice.String())
		}
		caps = append(caps, step)
	}
	return caps
}
