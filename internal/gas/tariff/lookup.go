package tariff

import (
	"slices"

	"github.com/shopspring/decimal"
)

// LookupRange is the usages of a 早見表, in whole m³: every one that the meter
// can show from From to Until, and then coarser steps as far as Beyond.
type LookupRange struct {
	From, Until, Beyond int
	Step                int // of the coarse part; 0 widens with the usage
}

// LookupRow is one line of a 早見表.
type LookupRow struct {
	Usage, Bill decimal.Decimal
	Rate        *Rate
	StartsTier  bool // the row before is in another tier, or there is none
}

// Lookup prices the range on the general plan. The coarse part also has both
// sides of each tier's bound, so that no change of tier falls between rows.
func (p *Period) Lookup(r LookupRange) (fine, coarse []LookupRow) {
	whole := func(n int) decimal.Decimal { return decimal.NewFromInt(int64(n)) }
	var last *Rate
	row := func(usage decimal.Decimal) LookupRow {
		bill := p.GeneralBill(usage)
		rate := bill.Parts[0].Price.Rate
		starts := rate != last
		last = rate
		return LookupRow{usage, bill.Total, rate, starts}
	}
	for usage := whole(r.From); usage.LessThanOrEqual(whole(r.Until)); usage = usage.Add(p.Tariff.Metering) {
		fine = append(fine, row(usage))
	}
	var usages []decimal.Decimal
	for usage := r.after(r.Until); usage <= r.Beyond; usage = r.after(usage) {
		usages = append(usages, whole(usage))
	}
	for _, price := range p.General()[1:] {
		usages = append(usages, price.Rate.Over.Decimal, p.Tariff.FirstUsage(price.Rate))
	}
	slices.SortFunc(usages, decimal.Decimal.Cmp)
	for _, usage := range slices.CompactFunc(usages, decimal.Decimal.Equal) {
		if usage.GreaterThan(whole(r.Until)) && usage.LessThanOrEqual(whole(r.Beyond)) {
			coarse = append(coarse, row(usage))
		}
	}
	return fine, coarse
}

// after is the next round usage.
func (r LookupRange) after(usage int) int {
	step := r.Step
	switch {
	case step > 0:
	case usage < 200:
		step = 10
	case usage < 500:
		step = 50
	case usage < 1000:
		step = 100
	default:
		step = 500
	}
	return (usage/step + 1) * step
}
