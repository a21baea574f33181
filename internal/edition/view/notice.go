// Package view is what templates see: a month's figures and settings go in, and
// values ready to print come out, with the facts that decide which sentences are
// true. It has no arithmetic and no wording. Its exported names are a promise to
// users' templates, so they may be added to but never renamed.
package view

import (
	"slices"
	"strings"

	"gasnotice/internal/base/calendar"
	"gasnotice/internal/folder/input"
	"gasnotice/internal/gas/tariff"
)

// Notice is one publisher's month.
type Notice struct {
	Publisher     *Publisher
	Month         Month
	PreviousMonth Month
	Issued        *Date
	// PreviousMonthOver says, for the tense of a sentence, that last month had ended by the day of issue.
	PreviousMonthOver bool
	Number            string // the document number
	Notes             []Note

	Districts []*District
	Periods   []*Period // every district's, in order
	Only      *Period   // set where there is just one

	Source       Source
	Subsidy      *Subsidy // set where any period has it
	EndedSubsidy *Subsidy // set where last month's has ended

	Has        Has
	Correction *Correction

	Charts bool // utility.toml asks for the pictures in the notice
	Narrow bool // the insert is a roll, too slim for a table of four columns

	house house
}

// Has says what any of the notice's periods has, which decides a table's columns.
type Has struct {
	Districts   bool // a named district
	Split       bool // a district with more than one period
	Previous    bool // a previous month
	UnitChange  bool // unit prices that compare with last month's
	Uneven      bool // tiers that moved by different amounts
	Households  bool
	Mixed       bool // a change that is not the feedstock's alone
	Revision    bool // a district that is split or revised
	SplitBefore bool // a comparison with the later part of a split month
	Reliefs     bool // one that runs this month
	TaxIncluded bool
	TaxExcluded bool
	// Causes of the change, other than the feedstock, that are not zero.
	SubsidyChange, ReliefChange, RevisionChange, SeasonChange bool
}

// Publisher is who publishes.
type Publisher struct {
	Name     string
	Style    string
	URL      string
	Sample   bool
	Logo     bool
	Channels []string
	Contact  *input.Contact
}

// Note is one of the month's extra paragraphs.
type Note struct{ Lines []string }

// Source is the import statistics behind the month.
type Source struct {
	Feedstocks []string
	Window     *Span // nil where tariffs use different ones
	// FromAgo and UntilAgo are how many months the window's ends lie before the reading month.
	FromAgo, UntilAgo int
	Provisional       bool
	Final             *Span // with Provisional, the months that are 確報値
}

// History returns an earlier month's figures, which are empty where there are none.
type History func(calendar.Month) tariff.Figures

// New makes the view of a month.
func New(utility *input.Utility, month *input.MonthFile, figures tariff.Figures, history History) *Notice {
	h := house{utility.Calendar, utility.Minus, int(utility.PercentDecimals), utility.Lookup, history}
	n := &Notice{
		Publisher: &Publisher{
			Name: utility.Name, Style: string(utility.Style), URL: utility.URL, Sample: utility.Sample, Channels: utility.Channels,
			Logo: utility.Logo != "",
		},
		Month: h.month(figures.Month), PreviousMonth: h.month(figures.Month - 1), Issued: h.date(month.Issued),
		PreviousMonthOver: month.Issued.Month() >= figures.Month,
		Number:            month.Number, Charts: utility.Charts, Narrow: utility.Insert.Width < narrowerThan, house: h,
	}
	if utility.Contact != (input.Contact{}) {
		n.Publisher.Contact = &utility.Contact
	}
	for _, note := range month.Notes {
		n.Notes = append(n.Notes, Note{strings.Split(note, "\n")})
	}
	for i := range figures.Districts {
		n.Districts = append(n.Districts, h.district(n, &figures.Districts[i], len(figures.Districts) > 1))
	}
	h.summarise(n)
	for i, p := range n.Periods {
		p.Position, p.Starred = i+1, p.TaxExcluded && n.Has.TaxIncluded
	}
	return n
}

// narrowerThan is the width in mm below which an insert is Narrow.
const narrowerThan = 85

// EachDistrict is the notice as each district alone would have it.
func (n *Notice) EachDistrict() []*Notice {
	var notices []*Notice
	for _, district := range n.Districts {
		own := *n
		own.Districts = []*District{district}
		n.house.summarise(&own)
		notices = append(notices, &own)
	}
	return notices
}

// summarise fills in what is said of the districts together.
func (h house) summarise(n *Notice) {
	n.Periods, n.Only, n.Has = nil, nil, Has{}
	for _, district := range n.Districts {
		n.Periods = append(n.Periods, district.Periods...)
	}
	if len(n.Periods) == 1 {
		n.Only = n.Periods[0]
	}
	for _, p := range n.Periods {
		n.Has.note(p)
	}
	n.Source = h.source(n.Periods)
	n.Subsidy, n.EndedSubsidy = h.subsidies(n.Periods)
}

func (has *Has) note(p *Period) {
	or := func(flag *bool, found bool) { *flag = *flag || found }
	or(&has.Districts, p.District.Named)
	or(&has.Split, p.District.Split)
	or(&has.Previous, p.Previous != nil)
	or(&has.Households, p.Standard != nil)
	or(&has.Revision, p.District.Split || p.District.Revised)
	or(&has.SplitBefore, p.Previous != nil && p.Previous.Split)
	or(&has.Reliefs, p.Reliefs != nil)
	or(&has.TaxIncluded, !p.TaxExcluded)
	or(&has.TaxExcluded, p.TaxExcluded)
	if c := p.Change; c != nil {
		has.UnitChange = true
		or(&has.Mixed, c.Mixed)
		or(&has.Uneven, !c.Uniform && p.General.Tiered)
		or(&has.SubsidyChange, !c.Subsidy.Zero())
		or(&has.ReliefChange, !c.Relief.Zero())
		or(&has.RevisionChange, !c.Revision.Zero() || !c.Separable)
		or(&has.SeasonChange, !c.Season.Zero())
	}
}

func (h house) source(periods []*Period) Source {
	first := periods[0].figures
	s := Source{
		Window: &periods[0].Window, Provisional: first.Provisional,
		FromAgo: first.Tariff.Formula.WindowFrom, UntilAgo: first.Tariff.Formula.WindowUntil,
	}
	for _, p := range periods {
		if p.figures.Window != first.Window {
			s.Window = nil
		}
		for _, feedstock := range p.Feedstocks {
			if !slices.Contains(s.Feedstocks, feedstock.Label) {
				s.Feedstocks = append(s.Feedstocks, feedstock.Label)
			}
		}
	}
	if final := first.Window; s.Provisional && s.Window != nil && final.Len() > 1 {
		final.Until--
		s.Final = new(h.span(final))
	}
	return s
}
