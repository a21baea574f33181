package input

import (
	"cmp"

	"github.com/shopspring/decimal"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/japanese"
	"gasnotice/internal/folder/tomltext"
	"gasnotice/internal/gas/tariff"
)

func readFormula(t *table) tariff.Formula {
	method := t.optional("method", `"given"`)
	f := tariff.Formula{WindowFrom: 5, WindowUntil: 3, Decimals: int32(t.optional("decimals", "2").whole(0, 6, 2))}
	name := choice(method, "formula", "given", "none")
	if name != "formula" {
		f.Method = tariff.Method(name)
	}
	// A misspelt method leaves it open what else is needed.
	byFormula := name == "formula" || !method.given()
	yield := t.optional("yield", "0.482")
	coefficient := t.requiredIf(byFormula && !yield.given(), "coefficient", "0.081")
	f.BasePrice = t.requiredIf(byFormula, "base_price", "93290").positive(japanese.YenPerTonne).Decimal
	f.Coefficient, f.Yield = coefficient.amount(japanese.YenPerM3).Decimal, yield.positive(japanese.Bare).Decimal
	round := t.optional("round", `"adjustment"`)
	f.Round = cmp.Or(choice(round, tariff.RoundAdjustment, tariff.RoundBeforeTax, tariff.RoundUnit), tariff.RoundAdjustment)
	step, stepRound := t.optional("change_step", "10"), t.optional("change_round", `"half_up"`)
	f.ChangeStep, f.ChangeHalfUp = readChangeStep(step), choice(stepRound, "down", "half_up") == "half_up"
	f.BaseWindow = span(
		t.requiredIf(t.node.Child("base_until") != nil, "base_from", `"2024-09"`),
		t.requiredIf(t.node.Child("base_from") != nil, "base_until", `"2024-11"`))
	window := t.optional("window", "{ from = 5, until = 3 }")
	if window := window.table(); window != nil {
		f.WindowFrom = window.required("from", "5").whole(1, 24, 24)
		f.WindowUntil = window.required("until", "3").whole(1, f.WindowFrom, 1)
	}
	feedstocks, caps := t.optional("feedstocks", `[{ price = "lng", label = "LNG", weight = 0.9530 }]`), t.optional("cap", `149260`)
	f.Feedstocks, f.Caps = readFeedstocks(feedstocks), readCaps(caps, f.BasePrice)

	if f.Method == tariff.ByFormula {
		yield.refuses(coefficient)
		return f
	}
	method.refuses(coefficient, yield, step, stepRound, window, feedstocks, caps)
	if f.Round == tariff.RoundBeforeTax {
		method.refuses(round)
	}
	f.Round = tariff.RoundUnit // a stated adjustment is taken as it stands
	return f
}

func readChangeStep(f field) int {
	step := f.signed(japanese.Yen)
	for _, allowed := range []int64{100, 10, 1} {
		if !step.Valid || step.Decimal.Equal(decimal.NewFromInt(allowed)) {
			return int(allowed)
		}
	}
	f.report(diag.BadChoice, f.node.Text, "100, 10, 1")
	return 0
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
