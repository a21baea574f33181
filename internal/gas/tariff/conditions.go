package tariff

import (
	"github.com/shopspring/decimal"

	"gasnotice/internal/base/calendar"
)

// Conditions is all that a month brings to a tariff's prices. They can be
// changed one at a time, to see what each is worth.
type Conditions struct {
	Season  calendar.Month // the reading month that chooses among seasonal rates
	Average decimal.Decimal
	Cap     decimal.NullDecimal
	Reliefs []Relief
	Subsidy *Subsidy // nil where none applies
}

func (t *Tariff) conditionsIn(market *Market, average decimal.Decimal) Conditions {
	c := Conditions{Season: market.Month, Average: average, Cap: t.Formula.capAt(market.Month)}
	for _, relief := range t.Reliefs {
		if relief.Months.Has(market.Month) {
			c.Reliefs = append(c.Reliefs, relief)
		}
	}
	if t.Subsidised && market.Subsidy != nil && market.Subsidy.PerM3.IsPositive() {
		c.Subsidy = market.Subsidy
	}
	return c
}

// Conditions returns those under which the period was priced.
func (p *Period) Conditions() Conditions {
	return Conditions{Season: p.Month, Average: p.Average.Price, Cap: p.Adjustment.Cap, Reliefs: p.Reliefs, Subsidy: p.Adjustment.Subsidy}
}

// Under prices every rate. The tariff's own caps, reliefs and claim to the
// subsidy give way to the conditions.
func (t *Tariff) Under(c Conditions) Period {
	p := Period{Month: c.Season, Tariff: t, Average: Average{Price: c.Average}, Adjustment: adjust(t, c), Reliefs: c.Reliefs}
	for i := range t.Plans {
		plan := PlanPrices{Plan: &t.Plans[i], Prices: make([]RatePrice, len(t.Plans[i].Rates))}
		for j := range plan.Rates {
			plan.Prices[j] = p.price(&plan.Rates[j], i == 0)
		}
		p.Plans = append(p.Plans, plan)
	}
	return p
}

// AverageUnder is this month's average price by an older tariff's weights. It
// reports false where the month lacks a price that they need. like is one of
// the district's periods, whose average serves if it weighs alike.
func (d *District) AverageUnder(old *Tariff, like *Period) (decimal.Decimal, bool) {
	for i := range d.Periods {
		if d.Periods[i].Tariff == old {
			return d.Periods[i].Average.Price, true
		}
	}
	if average := computeAverage(old.Formula, d.market); average.Computed {
		return average.Price, true
	}
	return like.Average.Price, old.Formula.SameMix(like.Tariff.Formula)
}

// repriced is an older tariff at this month's prices, or nil where the
// month does not give what that tariff needs.
func (d *District) repriced(old *Tariff, p *Period) *Period {
	average, known := d.AverageUnder(old, p)
	if !known {
		return nil
	}
	return new(old.Under(old.conditionsIn(d.market, average)))
}
