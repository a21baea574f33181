package input

import (
	"slices"
	"strconv"

	"gasnotice/internal/base/calendar"
	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/japanese"
	"gasnotice/internal/gas/tariff"
)

// Calculate works out a month against the one before, and returns the faults
// of just the files that it depends on. The figures are good only if no fault
// is an error.
func (f *Folder) Calculate(m calendar.Month) (tariff.Figures, diag.List) {
	figures, faults := f.calculate(m, f.Months[m-1])
	return figures, append(slices.Clone(f.Faults), faults...)
}

// CalculateAlone is Calculate with no comparison, as for a point on a chart.
func (f *Folder) CalculateAlone(m calendar.Month) (tariff.Figures, diag.List) {
	return f.calculate(m, nil)
}

func (f *Folder) calculate(m calendar.Month, previous *MonthFile) (tariff.Figures, diag.List) {
	month := f.Months[m]
	if month == nil {
		return tariff.Figures{}, diag.List{f.noSuchMonth(m)}
	}
	faults := faultsOf(f.TariffsFor(m))
	var before *tariff.Market
	if previous != nil {
		faults = append(faults, faultsOf(f.TariffsFor(m-1))...)
		if previous.marketSound {
			before = &previous.Market
		}
	}
	calculable := month.marketSound && !faults.Failed() && len(f.Tariffs) > 0
	if faults = append(faults, month.Faults...); previous != nil {
		faults = append(faults, previous.Faults...)
	}
	if !calculable {
		return tariff.Figures{}, faults
	}
	figures, mismatches := tariff.Calculate(f.Schedule(), &month.Market, before, f.Utility.PercentDecimals)
	for _, mismatch := range mismatches {
		faults = append(faults, f.explain(mismatch))
	}
	return figures, faults
}

// TariffsFor lists the files that apply to a month, or that might but are too broken to tell.
func (f *Folder) TariffsFor(m calendar.Month) []*TariffFile {
	schedule := f.Schedule()
	applies := map[*tariff.Tariff]bool{}
	for _, district := range tariff.Districts(schedule) {
		for _, t := range tariff.InForce(schedule, district, m) {
			applies[t] = true
		}
	}
	return slices.DeleteFunc(slices.Clone(f.Tariffs), func(file *TariffFile) bool {
		return !applies[file.Tariff] && (file.placed || file.Tariff.From > m)
	})
}

// TariffFaultsFor says why a month's tariffs cannot be relied on, or that it has none.
func (f *Folder) TariffFaultsFor(m calendar.Month) diag.List {
	files := f.TariffsFor(m)
	if len(files) == 0 {
		return diag.List{diag.NoTariff.In(tariffsDir, m.String(), f.coverage())}
	}
	return faultsOf(files)
}

func faultsOf(files []*TariffFile) diag.List {
	var faults diag.List
	for _, file := range files {
		faults = append(faults, file.Faults...)
	}
	return faults
}

func (f *Folder) noSuchMonth(m calendar.Month) diag.Diagnostic {
	var names []string
	for _, month := range f.MonthList() {
		names = append(names, month.String())
	}
	if names == nil {
		return diag.NoMonthFiles.In(monthsDir)
	}
	return diag.NoSuchMonth.In(monthsDir, m.String(), diag.Join(names))
}

// explain points a fault of the calculation at the line to mend.
func (f *Folder) explain(fault tariff.Fault) diag.Diagnostic {
	month := f.Months[fault.Month].File
	if fault.Kind == tariff.NoTariff {
		return diag.NoTariff.At(month.Place("month"), fault.Month.String(), f.coverage())
	}
	t, key := fault.Tariff, fault.Feedstock.Key
	average := month.Place("average", t.District)
	rate := f.FileOf(t).File.Place("plan", strconv.Itoa(fault.Plan), "rates", strconv.Itoa(fault.Rate))
	switch fault.Kind {
	case tariff.PriceMissing:
		return diag.PriceMissing.At(month.Place("prices", key), fault.Feedstock.Label, t.Source, key)
	case tariff.AverageMissing:
		if month.Find("average") == nil {
			average = month.Place("average")
		}
		return diag.AverageMissing.At(average, t.Source)
	case tariff.AverageCount:
		return diag.AverageCount.At(average, strconv.Itoa(fault.Count))
	case tariff.AverageDiffers:
		return diag.AverageDiffers.At(average, japanese.Grouped(fault.Given, 0, "-"), japanese.Grouped(fault.Computed, 0, "-"), t.Source)
	case tariff.TradeMonths:
		window := t.Formula.Window(fault.Month)
		return diag.TradeMonths.At(month.Place("prices", key), window.From.String()+"～"+window.Until.String(), strconv.Itoa(fault.Count))
	case tariff.NegativeBasic:
		return diag.NegativeBasic.At(rate, fault.Month.String(), fault.Computed.String())
	default:
		return diag.NegativeUnit.At(rate, fault.Month.String(), fault.Computed.String())
	}
}

func (f *Folder) coverage() string {
	var spans []string
	for _, t := range f.Schedule() {
		text := t.From.String() + "～"
		if t.Until != 0 {
			text += t.Until.String()
		}
		spans = append(spans, text+" ("+t.Source+")")
	}
	return diag.Join(spans)
}
