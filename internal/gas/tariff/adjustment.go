package tariff

import (
	"github.com/shopspring/decimal"

	"gasnotice/internal/base/calendar"
)

// Adjustment is steps 2 to 5: from the average price to yen per m³.
type Adjustment struct {
	Cap    decimal.NullDecimal // the cap in force
	Capped bool
	Basis  decimal.Decimal // the average, or the cap in its place

	Gap    decimal.Decimal // basis − base price
	Change decimal.Decimal // 原料価格変動額: the gap cut to 100 yen

	PerHundredYen  decimal.Decimal // the coefficient, with tax where the tariff includes it
	Untaxed        decimal.Decimal // change ÷ 100 × coefficient
	UntaxedRounded decimal.Decimal // used under RoundBeforeTax
	Raw            decimal.Decimal // before the last rounding
	Amount         decimal.Decimal // 原料費調整額

	Subsidy      *Subsidy        // nil where none applies
	SubsidyPerM3 decimal.Decimal // on the tariff's own tax basis
	Net          decimal.Decimal // amount − subsidy
}

func adjust(t *Tariff, c Conditions) Adjustment {
	f := t.Formula
	a := Adjustment{Cap: c.Cap, Basis: c.Average}
	if a.Cap.Valid && c.Average.GreaterThan(a.Cap.Decimal) {
		a.Capped, a.Basis = true, a.Cap.Decimal
	}
	a.Gap = a.Basis.Sub(f.BasePrice)
	a.Change = toHundredYen(a.Gap)

	factor := t.statedFactor()
	a.PerHundredYen = f.Coefficient.Mul(factor)
	a.Untaxed = a.Change.Shift(-2).Mul(f.Coefficient)
	a.UntaxedRounded = inCustomersFavour(a.Untaxed, f.Decimals)
	a.Raw = a.Untaxed.Mul(factor)
	if f.Round == RoundBeforeTax && !t.TaxExcluded {
		a.Raw = a.UntaxedRounded.Mul(factor)
	}
	a.Amount = a.Raw
	if f.Round != RoundUnit {
		a.Amount = inCustomersFavour(a.Raw, f.Decimals)
	}

	if c.Subsidy != nil {
		a.Subsidy, a.SubsidyPerM3 = c.Subsidy, c.Subsidy.PerM3
		if t.TaxExcluded {
			// Rounded up, so that the customer gets no less than was promised.
			a.SubsidyPerM3 = divideUp(a.SubsidyPerM3, t.TaxFactor(), 2)
		}
	}
	a.Net = a.Amount.Sub(a.SubsidyPerM3)
	return a
}

func (f Formula) capAt(m calendar.Month) decimal.NullDecimal {
	var inForce decimal.NullDecimal
	for _, step := range f.Caps {
		if step.From <= m {
			inForce = decimal.NewNullDecimal(step.Price)
		}
	}
	return inForce
}
