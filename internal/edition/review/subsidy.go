package review

import (
	"slices"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/folder/input"
	"gasnotice/internal/folder/subsidies"
	"gasnotice/internal/gas/tariff"
)

func subsidy(month, previous *input.MonthFile, inForce []*tariff.Tariff) diag.List {
	if !slices.ContainsFunc(inForce, func(t *tariff.Tariff) bool { return t.Subsidised }) {
		return nil
	}
	m := month.Market.Month
	stated, known := month.Market.Subsidy, subsidies.Known(m)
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
	case stated.PerM3.GreaterThan(subsidies.Largest().Mul(number("1.5"))):
		return diag.List{diag.SubsidyHuge.At(amount, stated.PerM3.String(), subsidies.Largest().String())}
	}
	return nil
}
