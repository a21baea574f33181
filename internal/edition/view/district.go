package view

import (
	"slices"
	"sync"

	"gasnotice/internal/gas/tariff"
)

// District is one district's month.
type District struct {
	Name    string
	Named   bool // it has a name, or needs one since it stands beside others
	Periods []*Period
	Latest  *Period

	Split      bool    // the readings span a revision
	Revisions  []*Date // the days on which the later periods start
	Pending    bool    // the last of those is still to come on the day of issue
	Effect     *Amount // what the revision adds to the standard household's bill
	Revised    bool    // without a split, the tariff changes from this month's readings
	Subsidised bool
	Proration  *Proration // a worked example, where the tariff states its method

	EndedReliefs  []Relief
	HouseholdRows int // over all periods, for merging a table's cells

	trend func() *Trend
}

func (h house) district(n *Notice, figures *tariff.District, amongOthers bool) *District {
	d := &District{Name: figures.Name, Named: figures.Name != "" || amongOthers, Split: len(figures.Periods) > 1}
	d.trend = sync.OnceValue(func() *Trend { return h.trend(figures) })
	var running []string
	for i := range figures.Periods {
		p := h.period(n, d, figures.Periods[i].AsAnnounced())
		if d.Split {
			p.Number, p.Mark = i+1, string('①'+rune(i))
		}
		if p.First != nil {
			d.Revisions = append(d.Revisions, p.First)
			d.Pending = n.Issued == nil || n.Issued.date < p.First.date
		}
		for _, relief := range p.Reliefs {
			running = append(running, relief.Name)
		}
		d.Periods, d.Latest = append(d.Periods, p), p
		d.Subsidised = d.Subsidised || p.SubsidyPerM3 != nil
		d.HouseholdRows += len(p.Households)
	}
	if before := figures.Previous; before != nil {
		d.Revised = !d.Split && figures.Latest().Comparison.Revised
		for _, relief := range before.Reliefs {
			if !slices.Contains(running, relief.Name) {
				d.EndedReliefs = append(d.EndedReliefs, h.relief(relief, before))
			}
		}
	}
	if effect := figures.RevisionEffect(); effect != nil {
		d.Effect = new(h.whole(effect.Difference))
	}
	if bill, readings, stated := figures.ProrationExample(); stated {
		d.Proration = h.proration(d, bill, readings)
	}
	return d
}

// Relief is a temporary cut on the general plan.
type Relief struct {
	Name        string
	Months      Span
	Unit, Basic []TierAmount // empty where nothing is taken off
}

// TierAmount is an amount for one tier or, where Tier is empty, for all.
type TierAmount struct {
	Tier   string
	Amount Amount
}

func (h house) relief(r tariff.Relief, p *tariff.Period) Relief {
	list := func(amounts tariff.ByTier) []TierAmount {
		if amounts.All.IsPositive() {
			return []TierAmount{{Amount: h.amount(amounts.All, 2)}}
		}
		var tiers []TierAmount
		for _, price := range p.General() {
			if amount := amounts.For(price.Rate.Tier); amount.IsPositive() {
				tiers = append(tiers, TierAmount{tierName(price.Rate), h.amount(amount, 2)})
			}
		}
		return tiers
	}
	return Relief{Name: r.Name, Months: h.span(r.Months), Unit: list(r.Unit), Basic: list(r.Basic)}
}
