package explain

import (
	"slices"

	"gasnotice/internal/gas/tariff"
)

// stage is the prices once one more thing has changed. Where that thing stayed
// as it was, period is the one before it.
type stage struct {
	cause  Cause
	move   Move
	period *tariff.Period
}

// walker holds the terms and conditions on the way from one period to another.
type walker struct {
	terms *tariff.Tariff
	tariff.Conditions
	period *tariff.Period
	stages []stage
}

func (w *walker) stage(cause Cause, changed bool, move Move) {
	if changed {
		w.period = new(w.terms.Under(w.Conditions))
	}
	w.stages = append(w.stages, stage{cause, move, w.period})
}

// walk changes one thing at a time, and always returns seven stages. The
// customer's plan is one of after's.
func walk(d *tariff.District, before, after *tariff.Period, customer tariff.Customer) []stage {
	old, goal := before.Tariff, after.Conditions()
	w := &walker{terms: old, Conditions: before.Conditions(), period: before}

	if customer.Plan > 0 && !onGeneralPlan(before, old.PlanIndex(after.Tariff, customer.Plan)) {
		// A relief that this customer never had must not come with the season, and then end.
		w.Reliefs = slices.DeleteFunc(slices.Clone(w.Reliefs), func(relief tariff.Relief) bool {
			_, continues := restater{old, after.Tariff}.successor(relief, goal.Reliefs)
			return !continues
		})
	}

	average, priced := d.AverageUnder(old, after)
	changed := priced && !average.Equal(w.Average)
	if changed {
		w.Average = average
	}
	w.stage(Feedstock, changed, Stays)

	move := moveOf(w.Cap, goal.Cap)
	w.Cap = goal.Cap
	w.stage(Cap, move != Stays, move)

	// A season that only one of the tariffs turns is part of the revision.
	turned := turns(after.Tariff, customer.Plan, before, after) && turns(old, old.PlanIndex(after.Tariff, customer.Plan), before, after)
	if turned {
		w.Season = goal.Season
	}
	w.stage(Season, turned, Stays)

	move = moveOf(some(old.TaxRate), some(after.Tariff.TaxRate))
	if move != Stays {
		w.terms, w.Reliefs = restated(old, after.Tariff), restatedReliefs(w.Reliefs, goal.Reliefs, old, after.Tariff)
	}
	w.stage(Tax, move != Stays, move)

	cause := Revision
	if !priced {
		cause = FeedstockAndRevision
	}
	move = Stays
	if changed = old != after.Tariff; changed {
		if !Revises(old, after.Tariff) && customer.Plan == 0 {
			move = Alters
		}
		w.Reliefs = carriedReliefs(w.period, after, customer)
	}
	w.terms, w.Average, w.Season = after.Tariff, goal.Average, goal.Season
	w.stage(cause, changed, move)

	changed = !slices.EqualFunc(w.Reliefs, goal.Reliefs, sameRelief)
	move = reliefMove(w.period, after, customer)
	w.Reliefs = goal.Reliefs
	w.stage(Relief, changed, move)

	w.period = after
	w.stage(Subsidy, false, subsidyMove(w.Subsidy, goal.Subsidy))
	return w.stages
}

func onGeneralPlan(p *tariff.Period, plan int) bool {
	return slices.ContainsFunc(p.Tariff.Plans[plan].Rates, func(r tariff.Rate) bool { return r.General && r.Season.Has(p.Month.Number()) })
}

// turns reports whether a plan's rates are other ones in after's month than in
// before's. A plan that may give way to the general one turns with that too.
func turns(t *tariff.Tariff, plan int, before, after *tariff.Period) bool {
	return slices.ContainsFunc(t.Plans[plan].Rates, func(r tariff.Rate) bool {
		now := r.Season.Has(after.Month.Number())
		return now != r.Season.Has(before.Month.Number()) || (now && r.General && plan > 0 && turns(t, 0, before, after))
	})
}
