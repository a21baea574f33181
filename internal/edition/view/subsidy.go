package view

import (
	"net/url"
	"slices"

	"gasnotice/internal/gas/tariff"
)

// Subsidy is the government's subsidy, and how it stands against last month's.
type Subsidy struct {
	Name, URL string
	AgencyURL bool // the address is 資源エネルギー庁's
	PerM3     Amount

	Starts, Same, Grows, Shrinks bool // all false without a previous month
	Previous                     *Amount
	Without                      []*Period // periods that do not get it, or did not; one for a whole district
}

var agencyHosts = []string{"denkigas-gekihenkanwa.go.jp", "www.enecho.meti.go.jp"}

func (h house) subsidy(s *tariff.Subsidy) *Subsidy {
	address, err := url.Parse(s.URL)
	return &Subsidy{Name: s.Name, URL: s.URL, PerM3: h.whole(s.PerM3), AgencyURL: err == nil && slices.Contains(agencyHosts, address.Host)}
}

func (h house) subsidies(periods []*Period) (running, ended *Subsidy) {
	var now, before *tariff.Subsidy
	var without, never []*Period
	compared := false
	for _, p := range periods {
		own := p.figures.Adjustment.Subsidy
		if own != nil {
			now = own
		} else if p.District.Subsidised || p.Number <= 1 {
			without = append(without, p)
		}
		if c := p.figures.Comparison; c != nil {
			compared = compared || own != nil
			if last := c.Previous.Adjustment.Subsidy; last != nil {
				before = last
			} else if p == p.District.Latest {
				never = append(never, p)
			}
		}
	}
	switch {
	case now == nil && before == nil:
		return nil, nil
	case now == nil:
		ended = h.subsidy(before)
		ended.Without = never
		return nil, ended
	}
	running = h.subsidy(now)
	running.Without, running.Starts = without, compared && before == nil
	if before != nil {
		order := now.PerM3.Cmp(before.PerM3)
		running.Previous = new(h.whole(before.PerM3))
		running.Same, running.Grows, running.Shrinks = order == 0 && now.Name == before.Name, order > 0, order < 0
	}
	return running, nil
}
