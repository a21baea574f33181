package input

import (
	"slices"
	"strconv"

	"github.com/shopspring/decimal"

	"gasnotice/internal/base/calendar"
	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/japanese"
	"gasnotice/internal/folder/tomltext"
	"gasnotice/internal/gas/tariff"
)

// MonthFile is one file in months/.
type MonthFile struct {
	Source
	Market  tariff.Market
	Issued  calendar.Date
	History bool
	Number  string // the document number
	Notes   []Note
	Wording []Rewrite
	Embargo japanese.Moment
	// Channels stands in for the publisher's unless it is nil.
	Channels []string
	Expect   []Expectation
	// marketSound means that the faults, if any, leave the prices fit to calculate with.
	marketSound bool
}

// vocabulary is the names that the tariffs give meaning to. It is empty where
// a broken tariff may hide some.
type vocabulary struct{ priceKeys, districts []string }

// The series in the trade statistics. A month may quote them though no tariff does.
var commonPriceKeys = []string{"lng", "lpg", "propane", "butane"}

// InTradeStatistics reports whether a price key names one of those series.
func InTradeStatistics(key string) bool { return slices.Contains(commonPriceKeys, key) }

func readMonth(file *tomltext.File, named calendar.Month, names vocabulary) *MonthFile {
	r, root := newReader(file)
	m := &MonthFile{Market: tariff.Market{Month: named}}
	month := root.required("month", tomltext.Quote(named.String()))
	if stated := month.month(); stated != 0 && stated != named {
		month.report(diag.MonthMismatch, stated.String(), named.String())
	}
	m.History = root.optional("history", "true").flag(false)
	if issued := root.requiredIf(!m.History, "issued", (named - 2).LastDay().String()); !issued.blank() {
		m.Issued = issued.date() // a history month may leave it blank
	}
	m.Market.Provisional = root.optional("provisional", "true").flag(false)
	m.Number = root.optional("number", `"料第123号"`).text()
	m.Notes, m.Wording = readNotes(root), readWording(root, false)
	if embargo := root.optional("embargo", `"2026-01-29 15:00"`); !embargo.blank() {
		m.Embargo = embargo.moment()
	}
	if channels := root.optional("channels", `["広報4月号", "検針票"]`); channels.given() {
		m.Channels = append([]string{}, channels.each(field.text)...)
	}
	m.Source = Source{File: file, Accept: root.accepted()}
	for _, t := range root.optional("expect", "[expect]").tablesOf() {
		m.Expect = append(m.Expect, readExpectation(t))
	}

	before := len(r.faults)
	m.Market.Average, m.Market.Averages = readByDistrict(root.optional("average", "86570"), names.districts,
		func(f field) decimal.NullDecimal { return f.positive(japanese.YenPerTonne) })
	m.Market.Adjustment, m.Market.Adjustments = readByDistrict(root.optional("adjustment", "36.74"), names.districts,
		func(f field) decimal.NullDecimal { return f.signed(japanese.YenPerM3) })
	m.Market.Supports = readSupports(root.optional("support", "[[support]]"), names.districts)
	if subsidy := root.optional("subsidy", "[subsidy]").table(); subsidy != nil {
		m.Market.Subsidy = readSubsidy(subsidy)
	}
	m.Market.Prices = readPrices(root.optional("prices", "[prices]"), root, names.priceKeys)
	m.marketSound = len(r.faults) == before && len(file.Faults) == 0
	m.Faults = r.finish()
	m.marketSound = m.marketSound && !hasCode(m.Faults, diag.UnknownKey.Code)
	return m
}

func readSubsidy(t *table) *tariff.Subsidy {
	perM3 := t.required("per_m3", "6.0").amount(japanese.YenPerM3)
	stated := !perM3.Valid || !perM3.Decimal.IsZero()
	payer := t.optional("by", `"見本市"`).text()
	if payer == tariff.Government {
		payer = ""
	}
	return &tariff.Subsidy{
		By:    payer,
		PerM3: perM3.Decimal,
		Name:  t.requiredIf(stated, "name", `"電気・ガス料金負担軽減支援事業"`).text(),
		URL:   t.optional("url", `"https://example.com/"`).url(),
	}
}

// readByDistrict reads figures for all districts, or a table of them. Either may be a list, by period.
func readByDistrict(f field, districts []string, read func(field) decimal.NullDecimal) (all []decimal.Decimal, each map[string][]decimal.Decimal) {
	list := func(f field) (values []decimal.Decimal) {
		for _, item := range f.items() {
			values = append(values, read(item).Decimal)
		}
		return values
	}
	if !f.is(tomltext.Table) {
		return list(f), nil
	}
	each = map[string][]decimal.Decimal{}
	for _, entry := range f.children() {
		values := list(entry)
		for _, district := range entry.oneOf(districts) {
			each[district] = values
		}
	}
	return nil, each
}

func readPrices(f field, root *table, keys []string) map[string]tariff.Price {
	if !f.is(tomltext.Table) {
		f.table() // reports any other shape
		return nil
	}
	prices := map[string]tariff.Price{}
	for _, entry := range f.children() {
		key := entry.node.Name
		entry.example = key + " = 85940"
		switch {
		case slices.Contains(keys, key) || slices.Contains(commonPriceKeys, key):
		case slices.Contains(root.known, key):
			// A line added at the end of the file falls under the last heading.
			entry.report(diag.BelongsAtTop, entry.node.Key)
			delete(root.missing, key)
			continue
		default:
			entry.oneOf(keys)
		}
		if entry.is(tomltext.Table) {
			prices[key] = readTrade(entry.table())
		} else {
			prices[key] = tariff.Price{Yen: entry.positive(japanese.YenPerTonne).Decimal}
		}
	}
	return prices
}

func readTrade(t *table) tariff.Price {
	before := len(t.faults)
	amounts := func(f field, unit japanese.Unit) []decimal.Decimal {
		var list []decimal.Decimal
		for _, item := range f.items() {
			list = append(list, item.amount(unit).Decimal)
		}
		return list
	}
	tonnes := amounts(t.required("tonnes", "[6243802, 5819682, 5869358]"), japanese.Tonnes)
	values := amounts(t.required("value", "[546227672, 496941825, 519055393]"), japanese.ThousandYen)
	price, _ := tariff.PriceFromTrade(tonnes, values)
	switch {
	case len(t.faults) > before || tonnes == nil || values == nil:
	case len(tonnes) != len(values):
		t.report(diag.TradeLengths, strconv.Itoa(len(tonnes)), strconv.Itoa(len(values)))
	case !price.Yen.IsPositive():
		t.report(diag.NotPositive)
	}
	return price
}

// MonthPath is where a new month's file goes.
func MonthPath(m calendar.Month) string { return monthsDir + "/" + m.String() + ".toml" }
