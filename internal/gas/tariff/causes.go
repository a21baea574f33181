package tariff

import "github.com/shopspring/decimal"

// Causes splits the change in the worked example's unit price, as scripts and
// users' templates expect it. Feedstock, Subsidy, Relief and Revision add up to
// Total. It is too coarse to print: package explain says why a bill changed.
type Causes struct {
	Feedstock, Subsidy, Relief, Revision, Total decimal.Decimal
	// Feedstock is what the others leave. Where the general plan has seasons it
	// is Season, for the turn of the season, plus Market.
	Season, Market decimal.Decimal
	// Separable is false where the old tariff cannot be priced this month, so
	// that Feedstock holds the revision too.
	Separable bool
}

func causes(p, before, repriced *Period) Causes {
	usage := p.exampleUsage()
	now, then := p.Example(), before.generalPrice(before.Month, usage)
	c := Causes{
		Total:     now.Unit.Sub(then.Unit),
		Subsidy:   before.Adjustment.Amount.Sub(before.Adjustment.Net).Sub(p.Adjustment.Amount.Sub(p.Adjustment.Net)),
		Relief:    then.ReliefUnit.Sub(now.ReliefUnit),
		Separable: repriced != nil,
	}
	if c.Separable {
		c.Revision = now.Adjusted.Sub(repriced.generalPrice(p.Month, usage).Adjusted)
		c.Season = before.generalPrice(p.Month, usage).Rate.Unit.Sub(then.Rate.Unit)
	}
	c.Feedstock = c.Total.Sub(c.Subsidy).Sub(c.Relief).Sub(c.Revision)
	c.Market = c.Feedstock.Sub(c.Season)
	return c
}
