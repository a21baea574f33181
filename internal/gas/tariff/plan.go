package tariff

import (
	"slices"

	"github.com/shopspring/decimal"

	"gasnotice/internal/base/calendar"
)

// Plan is the general plan or one class of an optional plan (選択約款).
type Plan struct {
	Name, Class string
	Rates       []Rate
	Blocks      bool                // each slice of the usage has its own price
	Equipment   decimal.NullDecimal // 設備料金, a month
	Uncapped    bool
	Discount    *Discount
	Flat        *FlatDiscount
}

// FlatDiscount takes a sum off a plan's bill, on the tariff's tax basis.
type FlatDiscount struct {
	Name        string
	Amount      decimal.Decimal
	Conditional bool // only some customers get it, so the standard bill does not
}

// Same reports whether two, either of which may be nil, take the same off the same bills.
func (d *FlatDiscount) Same(other *FlatDiscount) bool {
	if d == nil || other == nil {
		return d == other
	}
	return d.Amount.Equal(other.Amount) && d.Conditional == other.Conditional
}

// ForAll is the discount if every customer gets it, and otherwise nil.
func (d *FlatDiscount) ForAll() *FlatDiscount {
	if d == nil || d.Conditional {
		return nil
	}
	return d
}

// BasicRate is the rate whose basic and contracted charges go with another: that
// one itself or, among blocks, its season's first.
func (p *Plan) BasicRate(rate *Rate) *Rate {
	if !p.Blocks {
		return rate
	}
	return &p.Rates[slices.IndexFunc(p.Rates, func(r Rate) bool { return r.Season.Name == rate.Season.Name })]
}

// Sliced reports whether a rate is one of several blocks.
func (p *Plan) Sliced(rate *Rate) bool { return p.Blocks && (rate.Over.Valid || rate.UpTo.Valid) }

// Discount takes a share off a plan's bill.
type Discount struct {
	Rate    decimal.Decimal
	Max     decimal.NullDecimal
	RoundUp bool
}

// Same reports whether two discounts, either of which may be nil, take off the same.
func (d *Discount) Same(other *Discount) bool {
	if d == nil || other == nil {
		return d == other
	}
	return d.Rate.Equal(other.Rate) && d.RoundUp == other.RoundUp && Equal(d.Max, other.Max)
}

// Rate is one row of a plan: a tier, a season, or a tier within a season.
type Rate struct {
	Tier    string
	Over    decimal.NullDecimal // the bound of the tier below
	UpTo    decimal.NullDecimal // inclusive
	Season  Season
	General bool // the general plan applies in this season

	Basic, Unit      decimal.Decimal
	Flow, Day, Night decimal.NullDecimal
}

// SameUsages reports whether two rates have the same bounds.
func (r *Rate) SameUsages(other *Rate) bool {
	return Equal(r.Over, other.Over) && Equal(r.UpTo, other.UpTo)
}

// Equal reports whether two optional amounts are the same, or both absent.
func Equal(a, b decimal.NullDecimal) bool { return a.Valid == b.Valid && a.Decimal.Equal(b.Decimal) }

// Season is a named set of reading months. The zero value is the whole year.
type Season struct {
	Name string
	Runs [][2]int // first and last month number; a run may pass December
}

// Has reports whether the season takes in a month numbered 1 to 12.
func (s Season) Has(number int) bool {
	return len(s.Runs) == 0 || slices.ContainsFunc(s.Runs, func(run [2]int) bool {
		return (number-run[0]+12)%12 <= (run[1]-run[0]+12)%12
	})
}

// Same reports whether two seasons take in the same months.
func (s Season) Same(other Season) bool {
	for number := 1; number <= 12; number++ {
		if s.Has(number) != other.Has(number) {
			return false
		}
	}
	return true
}

// rateFor returns the index of the rate for a month and a usage of
// usage ÷ divisor. Bounds are multiplied instead, which is exact.
func (p *Plan) rateFor(m calendar.Month, usage, divisor decimal.Decimal) int {
	return slices.IndexFunc(p.Rates, func(r Rate) bool {
		return r.Season.Has(m.Number()) && (!r.UpTo.Valid || usage.LessThanOrEqual(r.UpTo.Decimal.Mul(divisor)))
	})
}

// PlanIndex finds another tariff's plan in this one, or returns -1. The
// general plan is the general plan whatever a revision calls it.
func (t *Tariff) PlanIndex(of *Tariff, index int) int {
	if index == 0 {
		return 0
	}
	wanted := of.Plans[index]
	return slices.IndexFunc(t.Plans, func(p Plan) bool { return p.Name == wanted.Name && p.Class == wanted.Class })
}
