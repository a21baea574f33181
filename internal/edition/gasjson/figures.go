// Package gasjson is the JSON that scripts and archives rely on: a month's figures
// or a bill go in, and decimal strings come out. It does no arithmetic. It also
// tells how figures differ from a record of earlier ones.
package gasjson

import (
	"bytes"
	"encoding/json"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"gasnotice/internal/base/calendar"
	"gasnotice/internal/base/japanese"
	"gasnotice/internal/gas/tariff"
)

// Format is the version of the JSON. Fields may be added without raising it.
const Format = 1

// Figures is `calc --json` and figures.json. Amounts are decimal strings.
type Figures struct {
	Format    int        `json:"format"`
	Month     string     `json:"month"`
	Districts []District `json:"districts"`
}

// District is one district's figures.
type District struct {
	Name    string   `json:"name,omitempty"`
	Periods []Period `json:"periods"`
}

// Period is one tariff's figures.
type Period struct {
	From        string      `json:"from,omitempty"`
	Until       string      `json:"until,omitempty"`
	Tax         string      `json:"tax"`
	TaxRate     string      `json:"tax_rate"`
	WindowFrom  string      `json:"window_from"`
	WindowUntil string      `json:"window_until"`
	Feedstocks  []Feedstock `json:"feedstocks,omitempty"`
	Average     string      `json:"average"`
	Cap         string      `json:"cap,omitempty"`
	Capped      bool        `json:"capped,omitempty"`
	BasePrice   string      `json:"base_price"`
	Change      string      `json:"change"`
	Adjustment  string      `json:"adjustment"`
	Subsidy     string      `json:"subsidy,omitempty"`
	SubsidyBy   string      `json:"subsidy_by,omitempty"`
	Net         string      `json:"net"`
	Causes      *Causes     `json:"causes,omitempty"`
	Plans       []Plan      `json:"plans"`
	Households  []Household `json:"households,omitempty"`
}

// Feedstock is one raw material's price.
type Feedstock struct {
	Key    string `json:"key"`
	Label  string `json:"label"`
	Price  string `json:"price,omitempty"`
	Weight string `json:"weight,omitempty"`
}

// Causes splits the change in the worked example's unit price.
type Causes struct {
	Feedstock string `json:"feedstock"`
	Subsidy   string `json:"subsidy"`
	Relief    string `json:"relief"`
	Revision  string `json:"revision"`
	Total     string `json:"total"`
}

// Plan is a plan's prices.
type Plan struct {
	Name  string `json:"name"`
	Class string `json:"class,omitempty"`
	Rates []Rate `json:"rates"`

	regrouped bool // its tiers' names or bounds are not last month's
}

// Rate is one row of a plan.
type Rate struct {
	General      bool   `json:"general,omitempty"`
	Season       string `json:"season,omitempty"`
	Months       string `json:"months,omitempty"`
	Tier         string `json:"tier,omitempty"`
	UpTo         string `json:"up_to,omitempty"`
	Basic        string `json:"basic,omitempty"`
	Flow         string `json:"flow,omitempty"`
	Day          string `json:"day,omitempty"`
	Night        string `json:"night,omitempty"`
	BaseUnit     string `json:"base_unit,omitempty"`
	Unit         string `json:"unit,omitempty"`
	PreviousUnit string `json:"previous_unit,omitempty"`
	BasicWithTax string `json:"basic_with_tax,omitempty"`
	UnitWithTax  string `json:"unit_with_tax,omitempty"`
	// Causes is set on the general plan where there is no household.
	Causes *Bridge `json:"causes,omitempty"`
}

// Household is the impact on one usage.
type Household struct {
	Usage string `json:"usage"`
	Bill  string `json:"bill"`
	BillChange
	SubsidyWorth string `json:"subsidy_worth,omitempty"`
}

// BillChange is a bill against last month's.
type BillChange struct {
	Previous   string  `json:"previous,omitempty"`
	Difference string  `json:"difference,omitempty"`
	Percent    string  `json:"percent,omitempty"`
	Causes     *Bridge `json:"causes,omitempty"`
}

// NewFigures puts a month's figures in their published form.
func NewFigures(figures tariff.Figures, percentPlaces int32) Figures {
	out := Figures{Format: Format, Month: figures.Month.String()}
	for _, d := range figures.Districts {
		district := District{Name: d.Name}
		for i := range d.Periods {
			period := newPeriod(&d.Periods[i], percentPlaces)
			period.addBridges(&d, &d.Periods[i])
			district.Periods = append(district.Periods, period)
		}
		out.Districts = append(out.Districts, district)
	}
	return out
}

func newPeriod(p *tariff.Period, percentPlaces int32) Period {
	t, a := p.Tariff, p.Adjustment
	perM3 := func(d decimal.Decimal) string { return japanese.Plain(d, int(t.Formula.Decimals)) }
	out := Period{
		From: date(p.First), Until: date(p.Last), Tax: "included", TaxRate: japanese.Plain(t.TaxRate, 2),
		WindowFrom: p.Window.From.String(), WindowUntil: p.Window.Until.String(),
		Average: p.Average.Price.String(), Cap: optional(a.Cap, 0), Capped: a.Capped, BasePrice: t.Formula.BasePrice.String(),
		Change: a.Change.String(), Adjustment: perM3(a.Amount), Net: perM3(a.Net),
	}
	if t.TaxExcluded {
		out.Tax = "excluded"
	}
	if a.Subsidy != nil {
		out.Subsidy, out.SubsidyBy = perM3(a.SubsidyPerM3), a.Subsidy.Payer()
	}
	for _, term := range p.Average.Terms {
		feedstock := Feedstock{Key: term.Key, Label: term.Label, Weight: optional(term.Weight, 4)}
		if term.Price != nil {
			feedstock.Price = term.Price.Yen.String()
		}
		out.Feedstocks = append(out.Feedstocks, feedstock)
	}
	if p.Comparison != nil && p.Comparison.Causes.Separable {
		c := p.Comparison.Causes
		out.Causes = &Causes{perM3(c.Feedstock), perM3(c.Subsidy), perM3(c.Relief), perM3(c.Revision), perM3(c.Total)}
	}
	for _, plan := range p.Plans {
		rates := make([]Rate, len(plan.Prices))
		for i := range plan.Prices {
			rates[i] = newRate(&plan.Prices[i])
		}
		out.Plans = append(out.Plans, Plan{plan.Name, plan.Class, rates, plan.Regrouped})
	}
	for _, h := range p.Households {
		household := Household{Usage: japanese.Plain(h.Usage, t.UsagePlaces()), Bill: h.Bill.Total.String(), BillChange: newBillChange(h.Change, percentPlaces)}
		if a.Subsidy != nil {
			household.SubsidyWorth = h.SubsidyWorth.String()
		}
		out.Households = append(out.Households, household)
	}
	return out
}

func newRate(price *tariff.RatePrice) Rate {
	t, stated := price.Tariff, price.Rate
	places := int(t.Formula.Decimals)
	rate := Rate{General: stated.General, Season: stated.Season.Name, Tier: stated.Tier, UpTo: optional(stated.UpTo, t.UsagePlaces())}
	for _, run := range stated.Season.Runs {
		rate.Months = strings.TrimPrefix(rate.Months+","+strconv.Itoa(run[0])+"-"+strconv.Itoa(run[1]), ",")
	}
	if stated.General {
		return rate
	}
	rate.Basic, rate.BaseUnit, rate.Unit = japanese.Plain(price.Basic, 2), japanese.Plain(stated.Unit, places), japanese.Plain(price.Unit, places)
	rate.Flow, rate.Day, rate.Night = optional(stated.Flow, 2), optional(stated.Day, 2), optional(stated.Night, 2)
	if old := price.Previous; old != nil {
		rate.PreviousUnit = japanese.Plain(old.Unit, int(old.Tariff.Formula.Decimals))
	}
	if t.TaxExcluded {
		rate.BasicWithTax, rate.UnitWithTax = japanese.Plain(t.WithTax(price.Basic), 2), japanese.Plain(t.WithTax(price.Unit), places+2)
	}
	return rate
}

func newBillChange(change *tariff.BillChange, percentPlaces int32) BillChange {
	if change == nil {
		return BillChange{}
	}
	return BillChange{Previous: change.Previous.String(), Difference: change.Difference.String(), Percent: optional(change.Percent, int(percentPlaces))}
}

func optional(d decimal.NullDecimal, places int) string {
	if !d.Valid {
		return ""
	}
	return japanese.Plain(d.Decimal, places)
}

func date(d calendar.Date) string {
	if d == 0 {
		return ""
	}
	return d.String()
}

// JSON is the indented text.
func (f Figures) JSON() []byte { return Indented(json.Marshal(f)) }

// Indented lays out marshalled JSON for people to read too. The product's
// types hold only strings, numbers and lists, which always marshal.
func Indented(compact []byte, err error) []byte {
	var out bytes.Buffer
	if err == nil {
		err = json.Indent(&out, compact, "", "  ")
	}
	if err != nil {
		panic(err)
	}
	return append(out.Bytes(), '\n')
}
