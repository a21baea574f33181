package input

import (
	"github.com/shopspring/decimal"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/japanese"
	"gasnotice/internal/folder/tomltext"
	"gasnotice/internal/gas/tariff"
)

// TariffFile is one file in tariffs/.
type TariffFile struct {
	Source
	Tariff *tariff.Tariff
	// placed means that its district and start are certain, so that its faults
	// concern only the months in which it applies.
	placed bool
}

func readTariff(file *tomltext.File) *TariffFile {
	r, root := newReader(file)
	t := &tariff.Tariff{Source: file.Name}
	district := root.optional("district", `"本社地区"`)
	t.District = district.text()
	from := root.required("from", `"2026-04"`)
	start := from.monthOrDate()
	t.From, t.FromDay = start.Month, start.Date
	until := root.optional("until", `"2027-03"`)
	if t.Until = until.month(); t.Until != 0 && t.Until < t.From {
		until.report(diag.Backwards, "from")
		t.Until = 0
	}

	t.TaxRate = root.required("tax_rate", "0.10").fraction()
	tax, cutWithTax := root.optional("tax", `"excluded"`), root.optional("cut_with_tax", "true")
	basis := choice(tax, "included", "excluded")
	t.TaxExcluded, t.CutWithTax = basis == "excluded", cutWithTax.flag(false)
	if t.CutWithTax && (basis == "included" || !tax.given()) {
		cutWithTax.report(diag.Contradicts, `tax = "included"`)
	}
	t.Metering = readMetering(root.optional("metering", "0.1"))
	t.Subsidised = root.optional("subsidy", "false").flag(true)
	t.LateRate = root.optional("late_rate", "0.03").fraction()
	t.HeatMJ = root.optional("heat_mj", "45").positive(japanese.MJ).Decimal
	t.HouseholdBasis = root.optional("household_basis", `"ご家庭1件あたりの月平均使用量"`).text()
	for _, usage := range root.optional("households", "[30]").items() {
		t.Households = append(t.Households, usage.usage(t.Metering).Decimal)
	}

	if adjustment := root.required("adjustment", "[adjustment]").table(); adjustment != nil {
		t.Formula = readFormula(adjustment)
	}
	t.Plans = readPlans(root.required("plan", "[[plan]]"), t.Metering, t.Formula.Method)
	for _, relief := range root.optional("relief", "[[relief]]").tablesOf() {
		t.Reliefs = append(t.Reliefs, readRelief(relief, t.Plans))
	}
	if bill := root.optional("bill", "[bill]").table(); bill != nil {
		t.Billing = readBilling(bill)
	}
	if proration := root.optional("proration", "[proration]").table(); proration != nil {
		t.Proration, t.Lengths = readProration(proration)
	}

	result := &TariffFile{Source: Source{File: file, Accept: root.accepted()}, Tariff: t}
	result.Faults = r.finish()
	// With no district in a faulty file, the fault may be that very key.
	districtSure := t.District != "" || (!district.given() && !file.Damaged && !hasCode(result.Faults, diag.UnknownKey.Code))
	result.placed = t.From != 0 && districtSure
	return result
}

func readMetering(f field) decimal.Decimal {
	whole, tenth := decimal.NewFromInt(1), decimal.New(1, -1)
	step := f.signed(japanese.M3)
	switch {
	case !f.given() || step.Decimal.Equal(whole):
		return whole
	case step.Valid && !step.Decimal.Equal(tenth):
		f.report(diag.BadChoice, f.node.Text, "1, 0.1")
	}
	return tenth
}

func readBilling(t *table) tariff.Billing {
	billing := tariff.Billing{CutEach: t.optional("cut_each", "true").flag(false)}
	if round := choice(t.optional("round", `"half_up"`), "down", tariff.HalfUp, tariff.Up); round != "down" {
		billing.Round = round
	}
	return billing
}
