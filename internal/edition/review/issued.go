package review

import (
	"gasnotice/internal/base/calendar"
	"gasnotice/internal/base/diag"
	"gasnotice/internal/folder/input"
	"gasnotice/internal/gas/tariff"
)

// issued expects a notice after its price window and before its reading month.
func issued(month *input.MonthFile, inForce []*tariff.Tariff) diag.List {
	if month.Issued == 0 || month.History || len(inForce) == 0 {
		return nil
	}
	m, place := month.Market.Month, month.File.Place("issued")
	var windowEnd calendar.Month
	latest := m // with no window, a seller may announce as the month begins
	for _, t := range inForce {
		if t.Formula.Method == tariff.ByFormula {
			windowEnd = max(windowEnd, t.Formula.Window(m).Until)
			latest = max(m-1, windowEnd+1)
		}
	}
	switch in := month.Issued.Month(); {
	case in <= windowEnd:
		return diag.List{diag.IssuedEarly.At(place, month.Issued.String(), windowEnd.String())}
	case in > latest, in < m-3:
		return diag.List{diag.IssuedOff.At(place, month.Issued.String(), m.String())}
	}
	return nil
}
