package input

import (
	"github.com/shopspring/decimal"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/japanese"
	"gasnotice/internal/folder/tomltext"
)

// Expectation is an [expect] table: figures worked out separately, for one
// district and period.
type Expectation struct {
	Place    diag.Place
	District string
	Period   int // counted from 1; 0 means the last
	// Each holds nothing where it was not given.
	Average, Adjustment, Net, Units, Bills []Expected
}

// Expected is one such figure.
type Expected struct {
	Place diag.Place
	Tier  string // where given by tier; otherwise figures are in order
	Value decimal.Decimal
}

func readExpectation(t *table) Expectation {
	single := func(f field, unit japanese.Unit) []Expected {
		if value := f.signed(unit); value.Valid {
			return []Expected{{Place: f.file.PlaceOf(f.node), Value: value.Decimal}}
		}
		return nil
	}
	several := func(f field, unit japanese.Unit) []Expected {
		var list []Expected
		if !f.is(tomltext.Table) {
			for _, item := range f.items() {
				list = append(list, single(item, unit)...)
			}
			return list
		}
		for _, entry := range f.children() {
			for _, expected := range single(entry, unit) {
				expected.Tier = entry.node.Key
				list = append(list, expected)
			}
		}
		return list
	}
	return Expectation{
		Place:      t.file.PlaceOf(t.node),
		District:   t.optional("district", `"本社地区"`).text(),
		Period:     t.optional("period", "2").whole(1, 9, 0),
		Average:    single(t.optional("average", "86570"), japanese.YenPerTonne),
		Adjustment: single(t.optional("adjustment", "-5.68"), japanese.YenPerM3),
		Net:        single(t.optional("net", "-11.68"), japanese.YenPerM3),
		Units:      several(t.optional("units", "{ A = 146.89, B = 143.83 }"), japanese.YenPerM3),
		Bills:      several(t.optional("bill", "5815"), japanese.Yen),
	}
}
