package input

import (
	"github.com/shopspring/decimal"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/japanese"
	"gasnotice/internal/gas/tariff"
)

// readDiscount reads a share or a flat sum. A plan may have one of each.
func readDiscount(t *table, plan *tariff.Plan) {
	amount := t.optional("amount", "55")
	flat := amount.given() || (t.node.Child("name") != nil && t.node.Child("rate") == nil)
	amount = t.requiredIf(flat, "amount", "55")
	name, conditional := t.requiredIf(flat && t.node.Child("rate") == nil, "name", `"口座振替割引"`), t.optional("conditional", "true")
	rate, ceiling, round := t.requiredIf(!flat, "rate", "0.03"), t.optional("max", "2000"), t.optional("round", `"down"`)
	if (flat && plan.Flat != nil) || (!flat && plan.Discount != nil) {
		t.report(diag.Repeated, map[bool]string{true: "amount", false: "rate"}[flat])
	}
	if flat {
		amount.refuses(rate, ceiling, round)
		plan.Flat = &tariff.FlatDiscount{Name: name.text(), Amount: amount.wholeYen(field.positive).Decimal, Conditional: conditional.flag(false)}
		return
	}
	rate.refuses(name, conditional)
	plan.Discount = &tariff.Discount{Rate: rate.fraction(), Max: ceiling.wholeYen(field.amount), RoundUp: choice(round, "down", "up") == "up"}
}

// wholeYen is a sum that comes off a bill which is already in whole yen.
func (f field) wholeYen(read func(field, japanese.Unit) decimal.NullDecimal) decimal.NullDecimal {
	yen := read(f, japanese.Yen)
	if !yen.Decimal.IsInteger() {
		f.report(diag.WrongShape, f.node.Name+" = "+yen.Decimal.Floor().String())
	}
	return yen
}
