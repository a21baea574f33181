package tariff

import (
	"errors"
	"slices"

	"github.com/shopspring/decimal"

	"gasnotice/internal/base/calendar"
)

// Proration is a seller's way of splitting a bill that spans a revision. The
// zero value is the one assumed where the tariff states none.
type Proration struct {
	CutNew     bool // the new period's usage is cut and the old takes the rest
	CutEach    bool // each period's charge is cut to the yen, not only the total
	ScaledTier bool // each part, scaled to the whole span, chooses its own tier
}

// Reasons why a bill cannot be split.
var (
	ErrPlanNotInBoth = errors.New("the plan is missing from one period's tariff")
	ErrTaxChanges    = errors.New("tax is added differently in the periods")
)

// Readings are two meter readings. The day after From is the first day billed.
type Readings struct{ From, To calendar.Date }

// Days is the number of days billed.
func (r Readings) Days() int { return int(r.To - r.From) }

func (p *Period) daysWithin(r Readings) int {
	first, last := max(r.From+1, p.First), r.To
	if p.Last != 0 {
		last = min(last, p.Last)
	}
	return max(0, int(last-first)+1)
}

// ProratedBill splits a bill by the days that fall in each period. The
// customer's plan is one of the latest period's.
func (d *District) ProratedBill(customer Customer, readings Readings) (Bill, error) {
	var periods []*Period
	for i := range d.Periods {
		if d.Periods[i].daysWithin(readings) > 0 {
			periods = append(periods, &d.Periods[i])
		}
	}
	newest := periods[len(periods)-1].Tariff
	plans := make([]int, len(periods))
	for i, p := range periods {
		if plans[i] = p.Tariff.planIndex(d.Latest().Tariff, customer.Plan); plans[i] < 0 {
			return Bill{}, ErrPlanNotInBoth
		}
		if p.Tariff.TaxExcluded != newest.TaxExcluded || (newest.TaxExcluded && !p.Tariff.TaxRate.Equal(newest.TaxRate)) {
			return Bill{}, ErrTaxChanges
		}
	}
	if len(periods) == 1 {
		customer.Plan = plans[0]
		return periods[0].Bill(customer)
	}

	bill := Bill{Usage: customer.Usage, Days: readings.Days(), Method: &Proration{}}
	if newest.Proration != nil {
		bill.Method, bill.MethodStated = newest.Proration, true
	}
	span := decimal.NewFromInt(int64(bill.Days))
	usages := bill.Method.splitUsage(customer.Usage, periods, readings)
	var sum decimal.Decimal // times span, so that the one division comes last
	for i, p := range periods {
		days := decimal.NewFromInt(int64(p.daysWithin(readings)))
		tierUsage, tierDivisor := customer.Usage, one
		if bill.Method.ScaledTier {
			tierUsage, tierDivisor = usages[i].Mul(span), days
		}
		part, err := p.part(Customer{Usage: usages[i], Plan: plans[i], Volumes: customer.Volumes}, tierUsage, tierDivisor)
		if err != nil {
			return Bill{}, err
		}
		part.Days = p.daysWithin(readings)
		sum = sum.Add(part.share(days, span, bill.Method.CutEach))
		bill.Parts = append(bill.Parts, part)
	}
	bill.Charge = divideDown(sum, span, 0)
	bill.settle(newest, bill.Parts[len(periods)-1].Plan.Discount)
	return bill, nil
}

// share sets the part's amount, and returns what it adds to the bill times span.
func (part *Part) share(days, span decimal.Decimal, cutToYen bool) decimal.Decimal {
	exact := part.Fixed.Mul(days).Add(part.Volumetric.Mul(span))
	places := int32(2)
	if cutToYen {
		places = 0
	}
	part.Amount = divideDown(exact, span, places)
	part.Cut = !part.Amount.Mul(span).Equal(exact)
	if cutToYen {
		return part.Amount.Mul(span)
	}
	return exact
}

// splitUsage shares usage by days. One period takes what the cutting leaves,
// so the parts add up to the whole.
func (m *Proration) splitUsage(usage decimal.Decimal, periods []*Period, readings Readings) []decimal.Decimal {
	takesRest := len(periods) - 1
	if m.CutNew {
		takesRest = 0
	}
	span := decimal.NewFromInt(int64(readings.Days()))
	usages := make([]decimal.Decimal, len(periods))
	for i, p := range periods {
		if i != takesRest {
			step := p.Tariff.Metering
			share := usage.Mul(decimal.NewFromInt(int64(p.daysWithin(readings))))
			usages[i] = divideDown(share, span.Mul(step), 0).Mul(step)
		}
	}
	usages[takesRest] = usage.Sub(decimal.Sum(decimal.Zero, usages...))
	return usages
}

// ProrationExample is the standard household's split bill, for a notice. It
// reports false where the tariff states no method or has no household, or no
// pair of readings on the same day of the month spans the revision.
func (d *District) ProrationExample() (Bill, Readings, bool) {
	latest := d.Latest()
	if len(d.Periods) < 2 || latest.Tariff.Proration == nil || len(latest.Households) == 0 {
		return Bill{}, Readings{}, false
	}
	for _, day := range []int{15, 20, 10, 25, 5, 28, 1, 31} {
		on := func(m calendar.Month) calendar.Date { return min(m.Day(day), m.LastDay()) }
		readings := Readings{From: on(latest.Month - 1), To: on(latest.Month)}
		// A reading on the day of the revision is a poor illustration, unless it is the only one.
		least := 3
		if day == 1 || day == 31 {
			least = 1
		}
		if slices.ContainsFunc(d.Periods, func(p Period) bool { return p.daysWithin(readings) < least }) {
			continue
		}
		bill, err := d.ProratedBill(Customer{Usage: latest.Households[0].Usage}, readings)
		return bill, readings, err == nil
	}
	return Bill{}, Readings{}, false
}
