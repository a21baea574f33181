package explain

import (
	"slices"

	"gasnotice/internal/gas/tariff"
)

// Revises reports whether going from one tariff to the other is a 料金改定 of the
// general plan. Restating prices for tax is not, nor is a new cap, relief, subsidy or household.
func Revises(old, revised *tariff.Tariff) bool {
	if old == revised {
		return false
	}
	old = restated(old, revised)
	return !samePlan(old.Plans[0], revised.Plans[0]) ||
		!old.Formula.BasePrice.Equal(revised.Formula.BasePrice) || !sameFormula(old.Formula, revised.Formula)
}

func (e *Explanation) findTerms() {
	old, revised := e.Before.Tariff, e.After.Tariff
	if old == revised {
		return
	}
	if Revises(old, revised) {
		e.add(Finding{Kind: Revised})
	}
	e.addIfMoved(TaxChanged, some(old.TaxRate), some(revised.TaxRate))
	if old.TaxExcluded != revised.TaxExcluded {
		e.add(Finding{Kind: TaxBasisChanged})
	}
	old = restated(old, revised)
	if !old.Plans[0].Discount.Same(revised.Plans[0].Discount) {
		e.add(Finding{Kind: DiscountChanged})
	}
	if !seasonsWithin(old.Plans[0], revised.Plans[0]) || !seasonsWithin(revised.Plans[0], old.Plans[0]) {
		e.add(Finding{Kind: SeasonsChanged})
	}
	was, now := old.Formula, revised.Formula
	e.addIfMoved(BaseReset, some(was.BasePrice), some(now.BasePrice))
	if !sameFormula(was, now) || was.WindowFrom != now.WindowFrom || was.WindowUntil != now.WindowUntil {
		e.add(Finding{Kind: FormulaChanged})
	}
	if !sameOptions(old, revised) {
		e.add(Finding{Kind: OptionsRevised})
	}
	e.addIfMoved(LateRateChanged, stated(old.LateRate), stated(revised.LateRate))
	e.addIfMoved(MeterChanged, some(old.Metering), some(revised.Metering))
}

// sameFormula leaves out the base price and the cap, which have findings of their own.
func sameFormula(a, b tariff.Formula) bool {
	return a.Coefficient.Equal(b.Coefficient) && a.Round == b.Round && a.Decimals == b.Decimals && a.SameMix(b)
}

func sameOptions(old, revised *tariff.Tariff) bool {
	for i := 1; i < len(revised.Plans); i++ {
		if at := old.PlanIndex(revised, i); at < 0 || !samePlan(old.Plans[at], revised.Plans[i]) {
			return false
		}
	}
	return len(old.Plans) == len(revised.Plans)
}

// samePlan compares month by month, so that neither names nor the order of seasons count.
func samePlan(a, b tariff.Plan) bool {
	for number := 1; number <= 12; number++ {
		inSeason := func(plan tariff.Plan) []tariff.Rate {
			return slices.DeleteFunc(slices.Clone(plan.Rates), func(r tariff.Rate) bool { return !r.Season.Has(number) })
		}
		if !slices.EqualFunc(inSeason(a), inSeason(b), sameRate) {
			return false
		}
	}
	return a.Discount.Same(b.Discount)
}

func seasonsWithin(a, b tariff.Plan) bool {
	return !slices.ContainsFunc(a.Rates, func(x tariff.Rate) bool {
		return !slices.ContainsFunc(b.Rates, func(y tariff.Rate) bool { return x.Season.Same(y.Season) })
	})
}

func sameRate(a, b tariff.Rate) bool {
	for _, charge := range charges {
		if !charge(&a).Equal(*charge(&b)) {
			return false
		}
	}
	return a.General == b.General && a.SameUsages(&b)
}
