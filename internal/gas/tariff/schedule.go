package tariff

import (
	"cmp"
	"slices"

	"gasnotice/internal/base/calendar"
)

// Districts lists the tariffs' districts in the order in which they first appear.
func Districts(tariffs []*Tariff) []string {
	var names []string
	for _, t := range tariffs {
		if !slices.Contains(names, t.District) {
			names = append(names, t.District)
		}
	}
	return names
}

// InForce returns a district's tariffs for a reading month, oldest first: one,
// or more where the readings span a revision. It is empty before the
// district's first tariff and after its end.
func InForce(tariffs []*Tariff, district string, m calendar.Month) []*Tariff {
	var started []*Tariff
	for _, t := range tariffs {
		if t.District == district && t.From <= m {
			started = append(started, t)
		}
	}
	slices.SortFunc(started, (*Tariff).CompareStart)
	first := len(started) - 1
	if first < 0 || started[first].endedBefore(m) {
		return nil
	}
	for first > 0 && started[first].splits(m) && !started[first-1].endedBefore(m) {
		first--
	}
	return started[first:]
}

// CompareStart orders tariffs by when they take effect.
func (t *Tariff) CompareStart(other *Tariff) int {
	return cmp.Or(cmp.Compare(t.From, other.From), cmp.Compare(t.FromDay, other.FromDay))
}

// splits reports whether a month's readings can span the tariff's first day.
// From the 1st that is its own month; from any later day, the next month too.
func (t *Tariff) splits(m calendar.Month) bool {
	return t.FromDay != 0 && (m == t.From || (m == t.From+1 && t.FromDay.Day() > 1))
}

func (t *Tariff) endedBefore(m calendar.Month) bool { return t.Until != 0 && t.Until < m }
