package view

import (
	"sync"

	"gasnotice/internal/gas/tariff"
)

// Period is one tariff's figures for the month.
type Period struct {
	Publisher     *Publisher
	District      *District
	Month         Month
	PreviousMonth Month
	Position      int    // among all the notice's periods, from 1
	Number        int    // from 1 where the district is split, otherwise 0
	Mark          string // ①, ②, … likewise
	First, Last   *Date  // where a revision starts or ends it

	TaxExcluded bool
	Starred     bool // it excludes tax while another of the notice's periods includes it
	TaxPercent  Amount
	TaxFactor   Amount
	LatePercent *Amount
	Heat        *Amount // MJ/m³

	Derivation
	Reliefs []Relief
	General Plan
	Example *Rate
	Options *Options

	Households     []*Household
	Standard       *Household
	HouseholdBasis string

	Previous *Previous // nil without a previous month
	Change   *Change   // nil also where the months' unit prices do not compare

	figures *tariff.Period
	lookup  func() *Lookup
}

// Previous is last month's figures.
type Previous struct {
	Window        Span
	Average       Amount
	AverageChange Amount
	SameMix       bool // the two averages weigh the same feedstocks alike
	Revised       bool
	Subsidised    bool
	Heat          *Amount // set where it was not this month's
	Split         bool    // last month had a revision, and these are its later figures
}

// Change is the worked example's unit price against last month's. Feedstock,
// Season, Subsidy, Relief and Revision add up to Total.
type Change struct {
	Total, Feedstock, Season, Subsidy, Relief, Revision Amount
	Separable                                           bool // false where Feedstock holds the revision too

	PreviousNet, Net              Amount // last month's net adjustment, and how far it moved
	Uniform, SameBasic, SameTiers bool
	Mixed                         bool // something other than the feedstock has a part
	// Basic is a rate whose basic charge changed, the example's if that did, and
	// OtherBasics says that more did.
	Basic       *Rate
	OtherBasics bool
}

// Household is the impact on one usage.
type Household struct {
	Usage, Bill  Amount
	Standard     bool
	SubsidyWorth *Amount
	// These are nil without a previous month.
	Previous, Difference, Percent *Amount
}

func (h house) period(n *Notice, d *District, figures *tariff.Period) *Period {
	t := figures.Tariff
	p := &Period{
		Publisher: n.Publisher, District: d, Month: n.Month, PreviousMonth: n.PreviousMonth,
		First: h.date(figures.First), Last: h.date(figures.Last),
		TaxExcluded: t.TaxExcluded, TaxPercent: h.whole(t.TaxRate.Shift(2)), TaxFactor: h.amount(t.TaxFactor(), 2),
		LatePercent: h.nonZero(t.LateRate.Shift(2), 0), Heat: h.nonZero(t.HeatMJ, 0),
		Derivation: h.derivation(figures), HouseholdBasis: t.HouseholdBasis,
		figures: figures, lookup: sync.OnceValue(func() *Lookup { return h.lookupOf(figures) }),
	}
	p.General, p.Example = h.generalPlan(figures)
	p.Options = h.options(figures)
	for _, relief := range figures.Reliefs {
		p.Reliefs = append(p.Reliefs, h.relief(relief, figures))
	}
	for i, household := range figures.Households {
		p.Households = append(p.Households, h.household(figures, household, i == 0))
		p.Standard = p.Households[0]
	}
	if c := figures.Comparison; c != nil {
		p.Previous = &Previous{
			Window: h.span(c.Previous.Window), Average: h.whole(c.Previous.Average.Price), AverageChange: h.whole(c.Average),
			SameMix: c.SameMix, Subsidised: c.Previous.Adjustment.Subsidy != nil, Revised: c.Revised, Split: c.Previous.First != 0,
		}
		if heat := c.Previous.Tariff.HeatMJ; p.Heat != nil && !heat.Equal(t.HeatMJ) {
			p.Previous.Heat = h.nonZero(heat, 0)
		}
		if c.SameTaxBasis {
			p.Change = h.change(c, int(t.Formula.Decimals))
			p.Change.noteBasics(p.General.Rates, p.Example)
		}
	}
	return p
}

func (h house) change(c *tariff.Comparison, places int) *Change {
	return &Change{
		Total: h.amount(c.Causes.Total, places), Feedstock: h.amount(c.Causes.Market, places),
		Season: h.amount(c.Causes.Season, places), Subsidy: h.amount(c.Causes.Subsidy, places),
		Relief: h.amount(c.Causes.Relief, places), Revision: h.amount(c.Causes.Revision, places),
		Separable:   c.Causes.Separable,
		PreviousNet: h.amount(c.Previous.Adjustment.Net, places), Net: h.amount(c.Net, places),
		Uniform: c.Uniform, SameBasic: c.SameBasic, SameTiers: c.SameTiers,
		Mixed: !c.Causes.Separable || !c.Causes.Season.IsZero() || !c.Causes.Subsidy.IsZero() || !c.Causes.Relief.IsZero() || !c.Causes.Revision.IsZero(),
	}
}

func (c *Change) noteBasics(rates []*Rate, example *Rate) {
	for _, rate := range rates {
		if rate.PreviousBasic != nil && c.SameTiers {
			if c.OtherBasics = c.Basic != nil; c.Basic == nil || rate == example {
				c.Basic = rate
			}
		}
	}
}

func (h house) household(p *tariff.Period, figures tariff.Household, standard bool) *Household {
	household := &Household{Usage: h.usage(p.Tariff, figures.Usage), Bill: h.whole(figures.Bill.Total), Standard: standard}
	if p.Adjustment.Subsidy != nil {
		household.SubsidyWorth = new(h.whole(figures.SubsidyWorth))
	}
	if change := figures.Change; change != nil {
		household.Previous, household.Difference = new(h.whole(change.Previous)), new(h.whole(change.Difference))
		household.Percent = h.optional(change.Percent, h.percentPlaces)
	}
	return household
}
