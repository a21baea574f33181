package tariff

import "github.com/shopspring/decimal"

// Each rounding has a name here. Division is done last and with QuoRem, since
// Div rounds at 16 places and would cut 1 ÷ 3 × 3 down to 0.

var one = decimal.NewFromInt(1)

// toTenYen is 10円未満四捨五入.
func toTenYen(d decimal.Decimal) decimal.Decimal { return d.Round(-1) }

// toHundredYen is 100円未満切り捨て, toward zero.
func toHundredYen(d decimal.Decimal) decimal.Decimal { return d.RoundDown(-2) }

// inCustomersFavour rounds toward −∞: a rise is cut and a fall is rounded up.
func inCustomersFavour(d decimal.Decimal, places int32) decimal.Decimal { return d.RoundFloor(places) }

// toYen is 1円未満切り捨て.
func toYen(d decimal.Decimal) decimal.Decimal { return d.RoundDown(0) }

// divideDown is a ÷ b cut to the given places.
func divideDown(a, b decimal.Decimal, places int32) decimal.Decimal {
	quotient, _ := a.QuoRem(b, places)
	return quotient
}

// divideUp is a ÷ b rounded up to the given places, for a ≥ 0.
func divideUp(a, b decimal.Decimal, places int32) decimal.Decimal {
	quotient, remainder := a.QuoRem(b, places)
	if remainder.IsZero() {
		return quotient
	}
	return quotient.Add(decimal.New(1, -places))
}

// divideNearest is a ÷ b rounded half away from zero. The first digit dropped
// decides that, so one more place is enough to be exact.
func divideNearest(a, b decimal.Decimal, places int32) decimal.Decimal {
	return divideDown(a, b, places+1).Round(places)
}
