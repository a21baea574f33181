package tariff

import "github.com/shopspring/decimal"

// Billing is how a tariff comes to whole yen.
type Billing struct {
	Round   YenRounding // for the charge and for added tax
	CutEach bool        // the fixed and usage charges are rounded apart
}

// charge is (fixed + usage) ÷ divisor.
func (b Billing) charge(fixed, usage, divisor decimal.Decimal) decimal.Decimal {
	if b.CutEach {
		return b.Round.divide(fixed, divisor).Add(b.Round.divide(usage, divisor))
	}
	return b.Round.divide(fixed.Add(usage), divisor)
}

// Deduction is what a programme took off one bill.
type Deduction struct {
	Support  Support
	Amount   decimal.Decimal
	AfterTax bool // it came off after tax was added
}

// AfterTax reports whether the tariff adds its tax before a programme's sum comes off.
func (t *Tariff) AfterTax(s Support) bool { return t.TaxExcluded && !s.BeforeTax }

// PerContract is the sum that a programme takes off a bill, in whole yen.
func (t *Tariff) PerContract(s Support) decimal.Decimal {
	if s.BeforeTax && !t.TaxExcluded {
		return s.PerContract.Mul(t.TaxFactor()).Ceil()
	}
	return s.PerContract
}

// settle goes from the charge to what is paid, by the last part's terms:
// discounts, programmes, tax and the late price. Nothing takes it below zero.
func (b *Bill) settle(customer Customer) {
	last := b.Parts[len(b.Parts)-1]
	t, plan := last.Period.Tariff, last.Plan
	b.Discount = plan.Discount.on(b.Charge)
	due := b.Charge.Sub(b.Discount)
	if flat := plan.Flat; flat != nil && (customer.Qualifies || !flat.Conditional) {
		b.Flat = decimal.Min(flat.Amount, due)
		due = due.Sub(b.Flat)
	}
	deduct := func(from decimal.Decimal, afterTax bool) decimal.Decimal {
		for _, support := range last.Period.Supports {
			if support.PerContract.IsPositive() && t.AfterTax(support) == afterTax {
				taken := decimal.Min(t.PerContract(support), from)
				b.Deducted, from = append(b.Deducted, Deduction{support, taken, afterTax}), from.Sub(taken)
			}
		}
		return from
	}
	due = deduct(due, false)
	taxed := t.addTax(due)
	b.Total = deduct(taxed, true)
	b.Tax = divideDown(b.Total.Mul(t.TaxRate), t.TaxFactor(), 0)
	if t.TaxExcluded {
		b.TaxAdded, b.Untaxed, b.Tax = true, due, taxed.Sub(due)
	}
	if t.LateRate.IsPositive() {
		late := t.addTax(t.Billing.Round.of(due.Mul(one.Add(t.LateRate))))
		b.Late = decimal.NewNullDecimal(late.Sub(taxed.Sub(b.Total)))
	}
}

// addTax takes and gives whole yen.
func (t *Tariff) addTax(yen decimal.Decimal) decimal.Decimal {
	return t.Billing.Round.of(t.WithTax(yen))
}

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
