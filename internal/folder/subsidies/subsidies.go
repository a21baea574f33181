// Package subsidies is the built-in table of government subsidies: a reading
// month goes in, and the confirmed programme and amount come out. It serves to
// start a month's file and to warn. Only that file sets a price.
package subsidies

import (
	"sync"

	"github.com/BurntSushi/toml"
	"github.com/shopspring/decimal"

	"gasnotice/data"
	"gasnotice/internal/base/calendar"
	"gasnotice/internal/gas/tariff"
)

type row struct {
	From, Until, Name string
	PerM3             string `toml:"per_m3"`
}

var table = sync.OnceValue(func() []row {
	var file struct{ Subsidy []row }
	if _, err := toml.Decode(data.Subsidies, &file); err != nil {
		panic(err) // the file is built in, and tested
	}
	return file.Subsidy
})

// Known returns the subsidy that sellers have confirmed for a reading
// month, or nil where it is unknown, which is not to say that there was none.
func Known(m calendar.Month) *tariff.Subsidy {
	month := m.String()
	for _, r := range table() {
		if r.From <= month && month <= r.Until {
			return &tariff.Subsidy{Name: r.Name, PerM3: decimal.RequireFromString(r.PerM3)}
		}
	}
	return nil
}

// Largest is the most that has been given for one m³.
func Largest() decimal.Decimal {
	largest := decimal.Zero
	for _, r := range table() {
		largest = decimal.Max(largest, decimal.RequireFromString(r.PerM3))
	}
	return largest
}
