package view

import (
	"net/url"
	"slices"

	"gasnotice/internal/base/calendar"
	"gasnotice/internal/folder/subsidies"
	"gasnotice/internal/gas/tariff"
)

// Subsidy is a public body's subsidy, and how it stands against last month's.
type Subsidy struct {
	Name, URL string
	By        string // the payer; empty for the government
	AgencyURL bool   // the address is 資源エネルギー庁's
	PerM3     Amount

	Starts, Same, Grows, Shrinks bool // all false without a previous month
	Ended                        bool
	Previous                     *Amount
	Without                      []*Period   // periods that do not get it, or did not; one for a whole district
	With                         []*District // those that had an ended one, where others did not

	before *tariff.Period // one that had the previous amount
	house  house
}

var agencyHosts = []string{"denkigas-gekihenkanwa.go.jp", "www.enecho.meti.go.jp"}

func (h house) subsidy(s *tariff.Subsidy) *Subsidy {
	if s == nil {
		return nil
	}
	address, err := url.Parse(s.URL)
	return &Subsidy{
		Name: s.Name, URL: s.URL, By: s.By, PerM3: h.whole(s.PerM3), house: h,
		AgencyURL: err == nil && slices.Contains(agencyHosts, address.Host),
	}
}

// subsidies gives both where one payer's ends and another's starts.
func (h house) subsidies(periods []*Period) (running, ended *Subsidy) {
	var now *tariff.Subsidy
	var before *tariff.Period
	var without, never []*Period
	var had []*District
	compared := false
	for _, p := range periods {
		own := p.figures.Adjustment.Subsidy
		if own != nil {
			now = own
		} else if p.District.Subsidised || p.Number <= 1 {
			without = append(without, p)
		}
		c := p.figures.Comparison
		compared = compared || (c != nil && own != nil)
		switch {
		case c != nil && c.Previous.Adjustment.Subsidy != nil:
			before, had = c.Previous, append(had, p.District)
		case p == p.District.Latest:
			never = append(never, p)
		}
	}
	if before != nil && (now == nil || now.By != before.Adjustment.Subsidy.By) {
		ended = h.subsidy(before.Adjustment.Subsidy)
		if ended.Ended, ended.Without, before = true, never, nil; never != nil {
			ended.With = slices.Compact(had)
		}
	}
	if running = h.subsidy(now); running != nil {
		running.Without, running.Starts = without, compared && before == nil
		running.compare(now, before)
	}
	return running, ended
}

func (s *Subsidy) compare(now *tariff.Subsidy, before *tariff.Period) {
	if before == nil {
		return
	}
	was := before.Adjustment.Subsidy
	order := now.PerM3.Cmp(was.PerM3)
	s.before, s.Previous = before, new(s.house.whole(was.PerM3))
	s.Same, s.Grows, s.Shrinks = order == 0 && now.Name == was.Name, order > 0, order < 0
}

// PreviousMonths is the months up to the last that had the Previous amount, as
// far as the publisher's records or the government's known amounts tell.
func (s *Subsidy) PreviousMonths() *Span {
	if s.before == nil {
		return nil
	}
	was, t := s.before.Adjustment.Subsidy, s.before.Tariff
	same := func(other *tariff.Subsidy) bool {
		return other != nil && other.By == was.By && other.PerM3.Equal(was.PerM3)
	}
	had := func(m calendar.Month) bool {
		if figures := s.house.history(m); figures.Districts != nil {
			p := figures.LatestIn(t.District)
			return p != nil && same(p.Adjustment.Subsidy)
		}
		return m >= t.From && same(subsidies.Known(m)) && same(subsidies.Known(m+1))
	}
	run := calendar.Span{From: s.before.Month, Until: s.before.Month}
	// Beyond a year, a month's name alone would no longer say which one it is.
	for run.Len() < TrendMonths-2 && had(run.From-1) {
		run.From--
	}
	return new(s.house.span(run))
}
