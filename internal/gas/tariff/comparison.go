package tariff

import (
	"slices"

	"github.com/shopspring/decimal"
)

// Comparison is a period against the month before.
type Comparison struct {
	Previous *Period
	Average  decimal.Decimal // how far the average price moved
	// Outgoing marks the old tariff's period in the month after a mid-month
	// revision, which is thus compared with a tariff newer than its own.
	Outgoing bool
	SameMix  bool // the two averages weigh the same feedstocks alike
	Revised  bool // the tariff's prices or formula are not last month's
	// SameTaxBasis is false where one tariff includes tax and the other does
	// not. Then only bills compare, and the fields below are unset.
	SameTaxBasis bool
	Net          decimal.Decimal
	Causes       Causes
	Uniform      bool // every general tier's unit price moved by Causes.Total
	SameBasic    bool // the general plan's basic charges are last month's
	SameTiers    bool // and so are its tiers' names and bounds
}

// BillChange is a bill against last month's for the same use.
type BillChange struct {
	Previous, Difference decimal.Decimal
	Percent              decimal.NullDecimal // not valid where the previous bill was zero
}

// CompareBills is step 8.
func CompareBills(bill, previous decimal.Decimal, percentPlaces int32) *BillChange {
	change := &BillChange{Previous: previous, Difference: bill.Sub(previous)}
	if !previous.IsZero() {
		change.Percent = decimal.NewNullDecimal(divideNearest(change.Difference.Shift(2), previous, percentPlaces))
	}
	return change
}

func (d *District) compare(market *Market, percentPlaces int32) {
	before := d.Previous
	for i := range d.Periods {
		p := &d.Periods[i]
		for j := range p.Households {
			h := &p.Households[j]
			h.Change = CompareBills(h.Bill.Total, before.GeneralBill(h.Usage).Total, percentPlaces)
		}
		c := &Comparison{
			Previous:     before,
			Average:      p.Average.Price.Sub(before.Average.Price),
			Outgoing:     before.First != 0 && p.Last != 0 && p.Last < before.First,
			SameMix:      sameMix(p.Tariff.Formula, before.Tariff.Formula),
			Revised:      !sameTerms(p.Tariff, before.Tariff),
			SameTaxBasis: p.Tariff.TaxExcluded == before.Tariff.TaxExcluded,
		}
		p.Comparison = c
		if !c.SameTaxBasis {
			continue
		}
		p.linkPrices(before)
		c.Net = p.Adjustment.Net.Sub(before.Adjustment.Net)
		c.Causes = causes(p, before, d.repriced(p, market))
		now, then := p.General(), before.General()
		c.SameTiers = slices.EqualFunc(now, then, func(a, b *RatePrice) bool {
			return a.Rate.Tier == b.Rate.Tier && a.Rate.UpTo.Decimal.Equal(b.Rate.UpTo.Decimal)
		})
		c.SameBasic = c.SameTiers && slices.EqualFunc(now, then, func(a, b *RatePrice) bool {
			return p.Tariff.WithTax(a.Basic).Equal(before.Tariff.WithTax(b.Basic))
		})
		c.Uniform = c.SameTiers && slices.EqualFunc(now, then, func(a, b *RatePrice) bool {
			return a.Unit.Sub(b.Unit).Equal(c.Causes.Total)
		})
	}
}

// linkPrices points each rate at its counterparts of the month before.
func (p *Period) linkPrices(before *Period) {
	for i, plan := range p.Plans {
		index := before.Tariff.planIndex(p.Tariff, i)
		if index < 0 {
			continue
		}
		for j := range plan.Prices {
			price := &plan.Prices[j]
			for k := range before.Plans[index].Prices {
				old := &before.Plans[index].Prices[k]
				if price.Rate.General || old.Rate.General || !old.Rate.sameTier(price.Rate) {
					continue
				}
				if old.Rate.Season.Name == price.Rate.Season.Name {
					price.Previous = old
				}
				if old.Rate.Season.Has(before.Month.Number()) && price.Rate.Season.Has(p.Month.Number()) {
					price.Superseded, price.Difference = old, price.Unit.Sub(old.Unit)
				}
			}
		}
	}
}

// sameMix reports whether two formulas, as far as they tell, average alike.
func sameMix(a, b Formula) bool {
	return slices.EqualFunc(a.Feedstocks, b.Feedstocks, func(x, y Feedstock) bool {
		return x.Key == y.Key && x.Weight.Decimal.Equal(y.Weight.Decimal)
	})
}

// sameTerms is false for a 料金改定, and true for a new file that only changes,
// say, the standard household.
func sameTerms(a, b *Tariff) bool {
	sameRate := func(x, y Rate) bool {
		return x.Basic.Equal(y.Basic) && x.Unit.Equal(y.Unit) && x.UpTo.Decimal.Equal(y.UpTo.Decimal) && x.Season.Same(y.Season) &&
			x.Flow.Decimal.Equal(y.Flow.Decimal) && x.Day.Decimal.Equal(y.Day.Decimal) && x.Night.Decimal.Equal(y.Night.Decimal)
	}
	return a.Formula.BasePrice.Equal(b.Formula.BasePrice) && a.Formula.Coefficient.Equal(b.Formula.Coefficient) &&
		a.TaxRate.Equal(b.TaxRate) && a.TaxExcluded == b.TaxExcluded && sameMix(a.Formula, b.Formula) &&
		slices.EqualFunc(a.Plans, b.Plans, func(x, y Plan) bool { return slices.EqualFunc(x.Rates, y.Rates, sameRate) })
}

// AsAnnounced is the period as the public is told it. An outgoing tariff loses
// its comparison: set against the newer one, a rise would read as a fall.
func (p *Period) AsAnnounced() *Period {
	if p.Comparison == nil || !p.Comparison.Outgoing {
		return p
	}
	alone := *p
	alone.Comparison, alone.Households, alone.Plans = nil, slices.Clone(p.Households), slices.Clone(p.Plans)
	for i := range alone.Households {
		alone.Households[i].Change = nil
	}
	for i := range alone.Plans {
		prices := slices.Clone(alone.Plans[i].Prices)
		for j := range prices {
			prices[j].Previous, prices[j].Superseded, prices[j].Difference = nil, nil, decimal.Zero
		}
		alone.Plans[i].Prices = prices
	}
	return &alone
}
