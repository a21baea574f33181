package tariff

import "github.com/shopspring/decimal"

// Volume names a contracted volume that a charge multiplies.
type Volume string

// The contracted volumes.
const (
	Flow  Volume = "flow"
	Day   Volume = "day"
	Night Volume = "night"
)

// Customer is what a bill depends on beyond the month.
type Customer struct {
	Usage   decimal.Decimal
	Plan    int // an index into the plans of the period asked
	Volumes map[Volume]decimal.Decimal
	Length  *OddLength // nil for a period that counts as a month
}

// Bill is step 7, with its working.
type Bill struct {
	Usage decimal.Decimal
	Parts []Part // one, or one for each period of a prorated bill
	Days  int    // the whole span, where prorated

	Length       *OddLength // set where the period is too short or long to be a month
	Method       *Proration // set where prorated
	MethodStated bool       // false where the tariff has none and it was assumed
	// WholeFixed is set where the parts share no fixed charge, and it is added once.
	WholeFixed decimal.NullDecimal

	Charge   decimal.Decimal // the parts together, cut to the yen
	Discount decimal.Decimal
	Untaxed  decimal.Decimal // charge − discount, where tax is then added
	TaxAdded bool
	Total    decimal.Decimal
	Tax      decimal.Decimal     // added to or contained in the total
	Late     decimal.NullDecimal // 遅収料金
}

// Part is the charge for the gas used under one period.
type Part struct {
	Period   *Period
	Plan     *Plan
	Price    *RatePrice
	FellBack bool // the customer's plan gives way to the general one this season
	Usage    decimal.Decimal
	Days     int

	Contracted []ContractCharge
	Fixed      decimal.Decimal // a whole month's basic and contracted charges
	ForDays    decimal.Decimal // Fixed for the part's days, in a bill of odd length
	Volumetric decimal.Decimal // unit price × usage, cut to the yen under CutUsage
	// Amount is the part's charge. A share of days seldom divides evenly, so
	// where Cut is set it has been cut, to the yen or for display to the sen.
	Amount decimal.Decimal
	Cut    bool
}

// ContractCharge is a flow, day or night charge.
type ContractCharge struct {
	Volume                  Volume
	Price, Quantity, Amount decimal.Decimal
}

// MissingVolumesError lists the contracted volumes that a rate needs and the
// customer did not give. Taking them as zero would understate the bill.
type MissingVolumesError struct{ Volumes []Volume }

func (e *MissingVolumesError) Error() string { return "contracted volumes are missing" }

// GeneralBill is a whole month's bill on the general plan, which has no
// contracted volumes.
func (p *Period) GeneralBill(usage decimal.Decimal) Bill {
	bill, _ := p.Bill(Customer{Usage: usage})
	return bill
}

// Bill is a bill wholly at this period's prices.
func (p *Period) Bill(customer Customer) (Bill, error) {
	tierUsage, tierDivisor := customer.tierUsage()
	part, err := p.part(customer, tierUsage, tierDivisor)
	if err != nil {
		return Bill{}, err
	}
	part.Amount = part.Fixed.Add(part.Volumetric)
	if length := customer.Length; length != nil {
		part.Days, part.ForDays = length.Days, forDays(part.Fixed, length.Days)
		part.Amount = part.ForDays.Add(part.Volumetric)
	}
	bill := Bill{Usage: customer.Usage, Length: customer.Length, Parts: []Part{part}, Charge: toYen(part.Amount)}
	bill.settle(p.Tariff, part.Plan.Discount)
	return bill, nil
}

// BillLike is Bill for a customer of another period, such as
// next month's. It reports false where this period lacks the plan or needs
// volumes that the other does not.
func (p *Period) BillLike(other *Period, customer Customer) (Bill, bool) {
	if customer.Plan = p.Tariff.PlanIndex(other.Tariff, customer.Plan); customer.Plan < 0 {
		return Bill{}, false
	}
	bill, err := p.Bill(customer)
	return bill, err == nil
}

// part prices the customer's usage at the tier of tierUsage ÷ tierDivisor.
func (p *Period) part(customer Customer, tierUsage, tierDivisor decimal.Decimal) (Part, error) {
	part := Part{Period: p, Usage: customer.Usage}
	for _, plan := range []PlanPrices{p.Plans[customer.Plan], p.Plans[0]} {
		part.Plan, part.Price = plan.Plan, &plan.Prices[plan.rateFor(p.Month, tierUsage, tierDivisor)]
		if !part.Price.Rate.General {
			break
		}
		part.FellBack = true
	}
	part.Fixed, part.Volumetric = part.Price.Basic, part.Price.Unit.Mul(part.Usage)
	var missing []Volume
	rate := part.Price.Rate
	for i, price := range []decimal.NullDecimal{rate.Flow, rate.Day, rate.Night} {
		volume := []Volume{Flow, Day, Night}[i]
		switch quantity, given := customer.Volumes[volume]; {
		case !price.Valid:
		case !given:
			missing = append(missing, volume)
		default:
			charge := ContractCharge{Volume: volume, Price: price.Decimal, Quantity: quantity, Amount: price.Decimal.Mul(quantity)}
			part.Contracted = append(part.Contracted, charge)
			part.Fixed = part.Fixed.Add(charge.Amount)
		}
	}
	if missing != nil {
		return Part{}, &MissingVolumesError{missing}
	}
	return part, nil
}

// Subsidy is the one that any part of the bill has, or nil.
func (b *Bill) Subsidy() *Subsidy {
	for _, part := range b.Parts {
		if subsidy := part.Period.Adjustment.Subsidy; subsidy != nil {
			return subsidy
		}
	}
	return nil
}

// SubsidyWorth is usage × subsidy, cut to the yen, as sellers state it.
func (b *Bill) SubsidyWorth() decimal.Decimal {
	worth := decimal.Zero
	for _, part := range b.Parts {
		if subsidy := part.Period.Adjustment.Subsidy; subsidy != nil {
			worth = worth.Add(part.Usage.Mul(subsidy.PerM3))
		}
	}
	return toYen(worth)
}

// settle goes from the charge to what is paid: discount, tax and the late price.
func (b *Bill) settle(t *Tariff, discount *Discount) {
	b.Discount = discount.on(b.Charge)
	due := b.Charge.Sub(b.Discount)
	b.Total = t.addTax(due)
	b.Tax = divideDown(b.Total.Mul(t.TaxRate), t.TaxFactor(), 0)
	if t.TaxExcluded {
		b.TaxAdded, b.Untaxed = true, due
	}
	if t.LateRate.IsPositive() {
		b.Late = decimal.NewNullDecimal(t.addTax(toYen(due.Mul(one.Add(t.LateRate)))))
	}
}

// addTax takes whole yen, and cuts the tax to the yen.
func (t *Tariff) addTax(yen decimal.Decimal) decimal.Decimal { return toYen(t.WithTax(yen)) }

func (d *Discount) on(charge decimal.Decimal) decimal.Decimal {
	if d == nil {
		return decimal.Zero
	}
	amount := toYen(charge.Mul(d.Rate))
	if d.RoundUp {
		amount = charge.Mul(d.Rate).Ceil()
	}
	if d.Max.Valid {
		return decimal.Min(amount, d.Max.Decimal)
	}
	return amount
}
