package review

import (
	"slices"
	"sync"

	"github.com/BurntSushi/toml"
	"github.com/shopspring/decimal"

	"gasnotice/data"
	"gasnotice/internal/base/calendar"
	"gasnotice/internal/base/diag"
	"gasnotice/internal/folder/input"
	"gasnotice/internal/gas/tariff"
)

type subsidyRow struct {
	From, Until, Name string
	PerM3             string `toml:"per_m3"`
}

var subsidyTable = sync.OnceValue(func() []subsidyRow {
	var file struct{ Subsidy []subsidyRow }
	if _, err := toml.Decode(data.Subsidies, &file); err != nil {
		panic(err) // the file is built in, and tested
	}
	return file.Subsidy
})

// KnownSubsidy returns the subsidy that sellers have confirmed for a reading
// month, or nil where it is unknown, which is not to say that there was none.
func KnownSubsidy(m calendar.Month) *tariff.Subsidy {
	month := m.String()
	for _, row := range subsidyTable() {
		if row.From <= month && month <= row.Until {
			return &tariff.Subsidy{Name: row.Name, PerM3: number(row.PerM3)}
		}
	}
	return nil
}

func largestSubsidy() decimal.Decimal {
	largest := decimal.Zero
	for _, row := range subsidyTable() {
		largest = decimal.Max(largest, number(row.PerM3))
	}
	return largest
}

func subsidy(month, previous *input.MonthFile, inForce []*tariff.Tariff) diag.List {
	if !slices.ContainsFunc(inForce, func(t *tariff.Tariff) bool { return t.Subsidised }) {
		return nil
	}
	m := month.Market.Month
	stated, known := month.Market.Subsidy, KnownSubsidy(m)
	amount, whole := month.File.Place("subsidy", "per_m3"), month.File.Place("month")
	switch {
	case stated == nil && known != nil:
		return diag.List{diag.SubsidyMissing.At(whole, m.String(), known.PerM3.String(), known.Name)}
	case stated == nil:
		if previous != nil && previous.Market.Subsidy != nil && previous.Market.Subsidy.PerM3.IsPositive() {
			return diag.List{diag.SubsidyVanished.At(whole, previous.Market.Subsidy.PerM3.String())}
		}
	case known != nil && !known.PerM3.Equal(stated.PerM3):
		return diag.List{diag.SubsidyDiffers.At(amount, stated.PerM3.String(), m.String(), known.PerM3.String())}
	case stated.PerM3.GreaterThan(largestSubsidy().Mul(number("1.5"))):
		return diag.List{diag.SubsidyHuge.At(amount, stated.PerM3.String(), largestSubsidy().String())}
	}
	return nil
}
