package view

import (
	"slices"

	"gasnotice/internal/gas/tariff"
)

// TrendMonths is a year, with both its ends.
const TrendMonths = 13

// Trend is a district's last thirteen months, or fewer if its records are newer.
type Trend struct {
	Months []TrendMonth
	// Usage is this month's standard household, and is used for every month so
	// that the bills compare. It is nil where there is none.
	Usage      *Amount
	Subsidised bool
	Payers     []string // of those subsidies; an empty one is the government
	// Remixed and Reheated say that some month's feedstocks, or heat value, are not this month's.
	Remixed, Reheated bool
	First             TrendMonth // the earliest that has figures
	Last              TrendMonth
}

// TrendMonth is one of them. In a gap its amounts are nil.
type TrendMonth struct {
	Month                       Month
	Average, Bill, SubsidyWorth *Amount
}

// Trend is nil unless some earlier month has figures.
func (d *District) Trend() *Trend { return d.trend() }

func (h house) trend(d *tariff.District) *Trend {
	latest, trend, known := d.Latest(), &Trend{}, 0
	for m := latest.Month - TrendMonths + 1; m <= latest.Month; m++ {
		p := latest
		if m < latest.Month {
			p = h.history(m).LatestIn(d.Name)
		}
		point := TrendMonth{Month: h.month(m)}
		if p != nil {
			point.Average = new(h.whole(p.Average.Price))
			if len(latest.Households) > 0 {
				household := p.Household(latest.Households[0].Usage)
				point.Bill, point.SubsidyWorth = new(h.whole(household.Bill.Total)), h.nonZero(household.SubsidyWorth, 0)
				trend.Usage, trend.Subsidised = new(h.usage(latest.Tariff, household.Usage)), trend.Subsidised || point.SubsidyWorth != nil
			}
			if subsidy := p.Adjustment.Subsidy; subsidy != nil && !slices.Contains(trend.Payers, subsidy.By) {
				trend.Payers = append(trend.Payers, subsidy.By)
			}
			trend.Remixed = trend.Remixed || !p.Tariff.Formula.SameMix(latest.Tariff.Formula)
			trend.Reheated = trend.Reheated || p.Tariff.HeatDiffers(latest.Tariff)
			if known++; known == 1 {
				trend.First = point
			}
		}
		trend.Months, trend.Last = append(trend.Months, point), point
	}
	if known < 2 {
		return nil
	}
	// Months before the records begin are no gap in them, but a few keep the picture's proportions.
	const fewest = 6
	trend.Months = trend.Months[min(int(trend.First.Month.month-trend.Months[0].Month.month), TrendMonths-fewest):]
	return trend
}
