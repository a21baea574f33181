package explain

import (
	"github.com/shopspring/decimal"

	"gasnotice/internal/gas/tariff"
)

// Usages is a run of usages whose bills moved one way. Both ends are in it.
type Usages struct {
	From decimal.Decimal
	UpTo decimal.NullDecimal // not valid where it has no end
	// Patchy says that some within it did not move so, for the cutting to the yen.
	Patchy bool
}

// findOthers names those of whom the headline is not true. That is the standard
// bill, or else the unit price.
func (e *Explanation) findOthers(more, less []Usages) {
	if e.onlyRestated() {
		return
	}
	direction := e.Unit.Decimal.Sign()
	if e.Standard != nil {
		direction = e.Standard.Difference().Sign()
	}
	if more != nil && direction <= 0 {
		e.add(Finding{Kind: OthersMore, Usages: more})
	}
	if less != nil && direction >= 0 {
		e.add(Finding{Kind: OthersLess, Usages: less})
	}
}

// onlyRestated reports whether tax has moved into or out of the prices and nothing
// else has happened, so that bills differ by their rounding alone.
func (e *Explanation) onlyRestated() bool {
	old, revised := e.Before.Tariff, e.After.Tariff
	return old.TaxExcluded != revised.TaxExcluded && old.TaxRate.Equal(revised.TaxRate) && !Revises(old, revised) &&
		e.Unit.Valid && e.Unit.Decimal.IsZero() && e.Before.Month == e.After.Month && e.Before.Reliefs == nil && e.After.Reliefs == nil
}

var (
	// noise is the most that rounding the charges, discount and tax can move a difference.
	noise = decimal.NewFromInt(9)
	// horizon stands for the end of the last tier, in m³.
	horizon = decimal.NewFromInt(1_000_000)
)

// patience is how many usages of a band are tried before the stride starts to double.
// Bills that run parallel show sooner what rounding does to them.
const patience = 4000

// search looks for the usages whose bills moved in one direction.
type search struct {
	*Explanation
	direction decimal.Decimal // 1 or −1
	found     []Usages
	open      bool // the last run may go on
	gap       bool // a usage since its end did not move so
}

// paying finds who pays more, for a direction of 1, or less, for −1.
func (e *Explanation) paying(direction int64) []Usages {
	s := &search{Explanation: e, direction: decimal.NewFromInt(direction)}
	for _, band := range e.Bands {
		first, last := band.first(e.After.Tariff), decimal.Max(horizon, band.first(e.After.Tariff))
		if band.UpTo.Valid {
			last = band.UpTo.Decimal
		}
		if s.cannotHold(band, first, last) {
			s.open = false
		} else {
			s.scan(band, first, last)
		}
	}
	if s.open {
		run := &s.found[len(s.found)-1]
		run.UpTo, run.Patchy = decimal.NullDecimal{}, run.Patchy || s.gap
	}
	return s.found
}

// cannotHold spares an ordinary month the search: with all else as it was, a bill
// moves with its charge, which is a straight line within a band.
func (s *search) cannotHold(band Band, first, last decimal.Decimal) bool {
	old, revised := s.Before.Tariff, s.After.Tariff
	was, now := &old.Plans[0], &revised.Plans[0]
	if taxHides(old, revised) || old.Billing != revised.Billing || !was.Discount.Same(now.Discount) ||
		!was.Flat.ForAll().Same(now.Flat.ForAll()) || !sameSums(s.Before, s.After) {
		return false
	}
	fixed := band.Now.Basic.Add(now.Equipment.Decimal).Sub(band.Was.Basic).Sub(was.Equipment.Decimal).Mul(s.direction)
	moves := func(usage decimal.Decimal) bool {
		used := usageCharge(s.After, band.Now, usage).Sub(usageCharge(s.Before, band.Was, usage)).Mul(s.direction)
		return fixed.Add(used).IsPositive() || (revised.Billing.CutEach && (fixed.IsPositive() || used.IsPositive()))
	}
	return !moves(first) && !moves(last)
}

func usageCharge(p *tariff.Period, price *tariff.RatePrice, usage decimal.Decimal) decimal.Decimal {
	if price.Sliced {
		return p.GeneralBill(usage).Parts[0].Volumetric
	}
	return price.Unit.Mul(usage)
}

// scan prices real bills, and strides over usages at which the sign cannot have turned.
func (s *search) scan(band Band, usage, last decimal.Decimal) {
	step := s.After.Tariff.Metering
	slope, least := s.steepest(band).Mul(step), step
	var unseen *Usages // those that the last stride passed over, although the sign could have turned there
	for tried := 0; ; tried++ {
		was, now := s.Before.GeneralBill(usage).Total, s.After.GeneralBill(usage).Total
		moved := now.Sub(was).Mul(s.direction)
		if unseen != nil && (moved.IsPositive() != s.open || (s.open && s.gap)) {
			s.doubt(*unseen)
		}
		s.note(usage, moved, tried == 0)
		if usage.Equal(last) {
			return
		}
		if tried > patience || (slope.IsZero() && tried > patience/10) {
			least = least.Add(least)
		}
		stride := least
		switch room := moved.Abs().Sub(noise).Sub(noise); {
		case !room.IsPositive() || was.IsZero() || now.IsZero(): // a bill held at zero does not follow its line
		case slope.IsZero():
			stride = last
		default:
			steps, _ := room.QuoRem(slope, 0)
			stride = decimal.Max(least, steps.Mul(step))
		}
		next := decimal.Min(last, usage.Add(stride))
		if unseen = nil; stride.Equal(least) && next.Sub(usage).GreaterThan(step) {
			unseen = &Usages{From: usage.Add(step), UpTo: some(next.Sub(step)), Patchy: true}
		}
		usage = next
	}
}

// doubt names usages that may have moved so.
func (s *search) doubt(run Usages) {
	if s.open {
		run.From, s.found = s.found[len(s.found)-1].From, s.found[:len(s.found)-1]
	}
	s.found, s.open = append(s.found, run), true
}

func (s *search) note(usage, moved decimal.Decimal, startsBand bool) {
	switch {
	case moved.IsPositive() && s.open:
		run := &s.found[len(s.found)-1]
		run.UpTo, run.Patchy, s.gap = some(usage), run.Patchy || s.gap, false
	case moved.IsPositive():
		s.found, s.open, s.gap = append(s.found, Usages{From: usage, UpTo: some(usage)}), true, false
	case startsBand || moved.Add(noise).IsNegative():
		s.open = false
	default:
		s.gap = true
	}
}

// steepest is the most that the difference can move for each m³, whether or not
// either discount has reached its limit.
func (s *search) steepest(band Band) decimal.Decimal {
	slopes := func(price *tariff.RatePrice) []decimal.Decimal {
		full := price.Tariff.WithTax(price.Unit)
		if discount := price.Tariff.Plans[0].Discount; discount != nil {
			return []decimal.Decimal{full, full.Sub(full.Mul(discount.Rate))}
		}
		return []decimal.Decimal{full}
	}
	steepest := decimal.Zero
	for _, was := range slopes(band.Was) {
		for _, now := range slopes(band.Now) {
			steepest = decimal.Max(steepest, now.Sub(was).Abs())
		}
	}
	return steepest
}
