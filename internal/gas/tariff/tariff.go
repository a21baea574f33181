// Package tariff is the calculation under 原料費調整制度: tariffs and a month's
// import prices go in, and every figure that a notice prints comes out, with
// each intermediate value. It is pure: decimals only, no I/O and no prose.
package tariff

import (
	"slices"

	"github.com/shopspring/decimal"

	"gasnotice/internal/base/calendar"
)

// Tariff is one district's 約款 from one revision on.
type Tariff struct {
	Source   string // names the tariff in faults
	District string
	From     calendar.Month // the first reading month that it touches
	FromDay  calendar.Date  // set where it applies to gas used from a day
	Until    calendar.Month // set where the district ends

	TaxRate     decimal.Decimal
	TaxExcluded bool
	Metering    decimal.Decimal // the meter's step: 1 or 0.1 m³
	Subsidised  bool
	LateRate    decimal.Decimal // 遅収: 0.03 adds 3%

	HeatMJ         decimal.Decimal
	Households     []decimal.Decimal
	HouseholdBasis string

	Formula   Formula
	Plans     []Plan // the first is the general plan
	Reliefs   []Relief
	Proration *Proration
	Lengths   Lengths
}

// Rounding says where the adjustment is rounded.
type Rounding string

// The rounding rules that sellers use.
const (
	RoundAdjustment Rounding = "adjustment" // once, after tax
	RoundBeforeTax  Rounding = "before_tax" // before tax and again after it
	RoundUnit       Rounding = "unit"       // not at all: only the unit price is
)

// Formula turns import prices into an adjustment per m³.
type Formula struct {
	BasePrice   decimal.Decimal
	BaseWindow  calendar.Span // zero where the tariff does not say
	Coefficient decimal.Decimal
	Feedstocks  []Feedstock
	Caps        []Cap // in order of From
	Round       Rounding
	Decimals    int32
	// For reading month M the prices are those of M−WindowFrom to M−WindowUntil.
	WindowFrom, WindowUntil int
}

// Feedstock is one raw material in the average price.
type Feedstock struct {
	Key, Label   string
	Weight, Base decimal.NullDecimal
}

// Cap limits the average price from a reading month on.
type Cap struct {
	From  calendar.Month
	Price decimal.Decimal
}

// Relief is a temporary cut on the general plan.
type Relief struct {
	Name        string
	Months      calendar.Span
	Unit, Basic ByTier
}

// ByTier is one amount for all tiers, or one for each tier that it names.
type ByTier struct {
	All   decimal.Decimal
	Tiers map[string]decimal.Decimal
}

// For returns a tier's amount.
func (b ByTier) For(tier string) decimal.Decimal {
	if b.Tiers != nil {
		return b.Tiers[tier]
	}
	return b.All
}

// Window is the span of import statistics behind a reading month.
func (f Formula) Window(m calendar.Month) calendar.Span {
	return calendar.Span{From: m - calendar.Month(f.WindowFrom), Until: m - calendar.Month(f.WindowUntil)}
}

// Weighted reports whether the average can be computed from prices.
func (f Formula) Weighted() bool { return len(f.Feedstocks) > 0 && f.Feedstocks[0].Weight.Valid }

// SameMix reports whether two formulas, as far as they tell, average alike.
func (f Formula) SameMix(other Formula) bool {
	return len(f.Feedstocks) == len(other.Feedstocks) && !slices.ContainsFunc(f.Feedstocks, func(x Feedstock) bool {
		return !slices.ContainsFunc(other.Feedstocks, func(y Feedstock) bool { return x.Key == y.Key && Equal(x.Weight, y.Weight) })
	})
}

// BaseFromFeedstocks is what the feedstocks' base prices give, before and
// after rounding. The legal base price is BasePrice, which may differ.
func (f Formula) BaseFromFeedstocks() (exact, rounded decimal.Decimal, ok bool) {
	for _, feedstock := range f.Feedstocks {
		if !feedstock.Weight.Valid || !feedstock.Base.Valid {
			return exact, rounded, false
		}
		exact = exact.Add(feedstock.Base.Decimal.Mul(feedstock.Weight.Decimal))
	}
	return exact, toTenYen(exact), len(f.Feedstocks) > 0
}

// TaxFactor is 1 + the tax rate.
func (t *Tariff) TaxFactor() decimal.Decimal { return one.Add(t.TaxRate) }

// WithTax returns one of the tariff's amounts as the customer pays it, unrounded.
func (t *Tariff) WithTax(amount decimal.Decimal) decimal.Decimal {
	if t.TaxExcluded {
		return amount.Mul(t.TaxFactor())
	}
	return amount
}

// Restate gives one of the tariff's amounts as another tariff would state the
// same price before tax, to the given places.
func (t *Tariff) Restate(amount decimal.Decimal, as *Tariff, places int32) decimal.Decimal {
	return divideNearest(amount.Mul(as.statedFactor()), t.statedFactor(), places)
}

// statedFactor is what a price before tax is multiplied by in the tariff's amounts.
func (t *Tariff) statedFactor() decimal.Decimal {
	if t.TaxExcluded {
		return one
	}
	return t.TaxFactor()
}

// HeatDiffers reports whether two tariffs both state a heat value, and not the same one.
func (t *Tariff) HeatDiffers(other *Tariff) bool {
	return t.HeatMJ.IsPositive() && other.HeatMJ.IsPositive() && !t.HeatMJ.Equal(other.HeatMJ)
}

// Metered reports whether the meter can show a usage.
func (t *Tariff) Metered(usage decimal.Decimal) bool { return usage.Mod(t.Metering).IsZero() }

// UsagePlaces is how many decimal places the meter shows.
func (t *Tariff) UsagePlaces() int {
	if t.Metering.IsInteger() {
		return 0
	}
	return 1
}

// FirstUsage is the least usage that the meter can show within a rate's tier.
func (t *Tariff) FirstUsage(r *Rate) decimal.Decimal {
	if !r.Over.Valid {
		return decimal.Zero
	}
	return r.Over.Decimal.Add(t.Metering)
}
