package explain

import (
	"slices"

	"github.com/shopspring/decimal"

	"gasnotice/internal/gas/tariff"
)

// taxHides reports whether two tariffs' stated prices are no measure of what is paid.
func taxHides(old, revised *tariff.Tariff) bool {
	return old.TaxExcluded != revised.TaxExcluded || (old.TaxExcluded && !old.TaxRate.Equal(revised.TaxRate))
}

// restater turns one tariff's amounts into another's way of stating tax.
type restater struct{ from, to *tariff.Tariff }

func (r restater) idle() bool {
	return r.from.TaxExcluded == r.to.TaxExcluded && (r.to.TaxExcluded || r.from.TaxRate.Equal(r.to.TaxRate))
}

// twoSen is how far apart two amounts may be that were each cut to the sen.
var twoSen = decimal.New(2, -2)

// matches reports whether now is was restated, to within their rounding. step
// is what amounts of their kind are stated in.
func (r restater) matches(was, now, step decimal.Decimal) bool {
	if r.idle() {
		return was.Equal(now)
	}
	gap := r.from.Restate(was, r.to, 6).Sub(now).Abs()
	return gap.LessThan(step) || gap.LessThanOrEqual(twoSen)
}

// amount prefers the seller's own restating, which is the first of printed that matches.
func (r restater) amount(was, step decimal.Decimal, printed ...decimal.Decimal) decimal.Decimal {
	if r.idle() {
		return was
	}
	for _, now := range printed {
		if r.matches(was, now, step) {
			return now
		}
	}
	return r.from.Restate(was, r.to, max(2, r.to.Formula.Decimals))
}

// stepOf is the coarsest of a yen, a tenth and a sen in which all the amounts are whole.
func stepOf(amounts ...decimal.Decimal) decimal.Decimal {
	for _, places := range []int32{0, 1} {
		if !slices.ContainsFunc(amounts, func(a decimal.Decimal) bool { return !a.Shift(places).IsInteger() }) {
			return decimal.New(1, -places)
		}
	}
	return decimal.New(1, -2)
}

// charges are the amounts of a rate, by kind.
var charges = []func(*tariff.Rate) *decimal.Decimal{
	func(r *tariff.Rate) *decimal.Decimal { return &r.Basic },
	func(r *tariff.Rate) *decimal.Decimal { return &r.Unit },
	func(r *tariff.Rate) *decimal.Decimal { return &r.Flow.Decimal },
	func(r *tariff.Rate) *decimal.Decimal { return &r.Day.Decimal },
	func(r *tariff.Rate) *decimal.Decimal { return &r.Night.Decimal },
}

// restated is the old tariff as it would stand with the revised one's tax and no other change.
func restated(old, revised *tariff.Tariff) *tariff.Tariff {
	t, r := *old, restater{old, revised}
	t.TaxRate, t.TaxExcluded = revised.TaxRate, revised.TaxExcluded
	if r.idle() {
		return &t
	}
	t.Plans = slices.Clone(old.Plans)
	for i := range t.Plans {
		var counterpart tariff.Plan
		if at := revised.PlanIndex(old, i); at >= 0 {
			counterpart = revised.Plans[at]
		}
		t.Plans[i] = r.plan(old.Plans[i], counterpart)
	}
	return &t
}

func (r restater) plan(plan, counterpart tariff.Plan) tariff.Plan {
	plan.Rates = slices.Clone(plan.Rates)
	for _, charge := range charges {
		amounts := func(rates []tariff.Rate) (list []decimal.Decimal) {
			for i := range rates {
				list = append(list, *charge(&rates[i]))
			}
			return list
		}
		was, printed := amounts(plan.Rates), amounts(counterpart.Rates)
		step := stepOf(slices.Concat(was, printed)...)
		for i := range plan.Rates {
			// The same row comes first, in case two tiers are within a rounding of each other.
			*charge(&plan.Rates[i]) = r.amount(was[i], step, slices.Concat(printed[min(i, len(printed)):], printed)...)
		}
	}
	equipment := counterpart.Equipment.Decimal
	plan.Equipment.Decimal = r.amount(plan.Equipment.Decimal, stepOf(plan.Equipment.Decimal, equipment), equipment)
	if was := plan.Flat; was != nil {
		// A flat sum stays what it was, unless the seller restates it or tax moves into or out of it.
		flat := *was
		if now := counterpart.Flat; now != nil && r.matches(was.Amount, now.Amount, stepOf(now.Amount)) {
			flat.Amount = now.Amount
		} else {
			flat.Amount = r.carry(was.Amount).Floor()
		}
		plan.Flat = &flat
	}
	// A limit that stays the same round sum is no revision either.
	if was, now := plan.Discount, counterpart.Discount; was != nil && now != nil && was.Max.Valid && now.Max.Valid &&
		r.matches(was.Max.Decimal, now.Max.Decimal, stepOf(now.Max.Decimal)) {
		plan.Discount = &tariff.Discount{Rate: was.Rate, RoundUp: was.RoundUp, Max: now.Max}
	}
	return plan
}
