package input

import (
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/japanese"
	"gasnotice/internal/gas/tariff"
)

func readPlans(list field, metering decimal.Decimal, method tariff.Method) []tariff.Plan {
	var plans []tariff.Plan
	seen := map[[2]string]bool{}
	for i, t := range list.tablesOf() {
		name := t.required("name", `"一般料金"`)
		plan := tariff.Plan{Name: name.text(), Class: t.optional("class", `"1種"`).text()}
		identity := [2]string{japanese.Key(plan.Name), japanese.Key(plan.Class)}
		if seen[identity] && plan.Name != "" {
			name.report(diag.Repeated, strings.TrimSpace(plan.Name+" "+plan.Class))
		}
		seen[identity] = true
		pricing := t.optional("pricing", `"blocks"`)
		style := choice(pricing, "tiers", "blocks")
		plan.Blocks, plan.Uncapped = style == "blocks", !t.optional("cap", "false").flag(true)
		if plan.Uncapped && method != tariff.ByFormula {
			t.optional("cap", "").report(diag.Contradicts, "adjustment.method = "+string(method))
		}
		plan.Equipment = t.optional("equipment", "0").amount(japanese.Yen)
		terms := rateTerms{metering: metering, generalPlan: i == 0, laterBasicsOptional: plan.Blocks || (pricing.given() && style == "")}
		if plan.Blocks {
			terms.blocks = pricing
		}
		plan.Rates = readRates(t.required("rates", `[{ tier = "A", basic = 704.00, unit = 158.57 }]`), terms)
		for _, discount := range t.optional("discount", "{ rate = 0.03, max = 2000 }").tablesOf() {
			readDiscount(discount, &plan)
		}
		plans = append(plans, plan)
	}
	return plans
}

// rateTerms is what a plan's rates may be.
type rateTerms struct {
	metering            decimal.Decimal
	generalPlan         bool
	blocks              field // the key that makes them blocks, if any
	laterBasicsOptional bool
}

// rateRow is a rate with the places that its faults point at.
type rateRow struct {
	rate               *tariff.Rate
	table              *table
	tier, upTo, months field
}

func readRates(list field, terms rateTerms) []tariff.Rate {
	tables := list.tablesOf()
	rates := make([]tariff.Rate, len(tables))
	var seasons [][]rateRow
	// A slip in a row's season or bound would make its neighbours look wrong too.
	sound := len(tables) == len(list.items())
	for i, t := range tables {
		before := len(t.faults)
		row := readRatePlacement(t, &rates[i], terms.metering)
		at := slices.IndexFunc(seasons, func(rows []rateRow) bool { return rows[0].rate.Season.Name == row.rate.Season.Name })
		if at < 0 {
			row.months = t.requiredIf(row.rate.Season.Name != "", "months", `"12-3"`)
			row.rate.Season.Runs = row.months.monthNumbers()
			seasons = append(seasons, []rateRow{row})
		} else {
			row.inheritSeason(seasons[at][0].rate.Season)
			seasons[at] = append(seasons[at], row)
		}
		sound = sound && len(t.faults) == before && len(t.missing) == 0
		readRateAmounts(t, row.rate, terms, at >= 0)
		sound = sound && (!t.hasUnknown() || row.upTo.given())
	}
	if sound && len(seasons) > 0 {
		checkSeasons(list, seasons)
		for _, rows := range seasons {
			linkTiers(rows)
		}
	}
	return rates
}

func readRatePlacement(t *table, rate *tariff.Rate, metering decimal.Decimal) rateRow {
	row := rateRow{rate: rate, table: t, tier: t.optional("tier", `"A"`), upTo: t.optional("up_to", "25")}
	rate.Tier, rate.UpTo = row.tier.text(), row.upTo.usage(metering)
	rate.Season.Name = t.requiredIf(t.node.Child("months") != nil, "season", `"冬期"`).text()
	return row
}

// inheritSeason lets a season's later tiers leave out its months.
func (row *rateRow) inheritSeason(season tariff.Season) {
	row.months = row.table.optional("months", `"12-3"`)
	if runs := row.months.monthNumbers(); runs != nil && !season.Same(tariff.Season{Runs: runs}) {
		row.months.report(diag.SeasonMonthsDiffer, season.Name)
	}
	row.rate.Season = season
}

// readRateAmounts reads a row, which is later if its season has one before it.
func readRateAmounts(t *table, rate *tariff.Rate, terms rateTerms, later bool) {
	general := t.optional("general", "true")
	rate.General = general.flag(false)
	basic, unit := t.requiredIf(!rate.General && (!later || !terms.laterBasicsOptional), "basic", "704.00"), t.requiredIf(!rate.General, "unit", "158.57")
	flow, day, night := t.optional("flow", "818.98"), t.optional("day", "3.46"), t.optional("night", "2.75")
	rate.Basic, rate.Unit = basic.amount(japanese.Yen).Decimal, unit.amount(japanese.YenPerM3).Decimal
	rate.Flow, rate.Day, rate.Night = flow.amount(japanese.YenPerM3), day.amount(japanese.YenPerM3), night.amount(japanese.YenPerM3)

	refuse := func(kind *diag.Kind, fields ...field) {
		for _, f := range fields {
			if f.usable() {
				f.report(kind)
			}
		}
	}
	if later {
		terms.blocks.refuses(basic, flow, day, night)
	}
	if rate.General && (later || rate.UpTo.Valid) {
		terms.blocks.refuses(general)
	}
	switch {
	case terms.generalPlan && rate.General:
		refuse(diag.NotOnGeneralPlan, general)
	case terms.generalPlan:
		refuse(diag.NotOnGeneralPlan, flow, day, night)
	case rate.General:
		refuse(diag.BesideGeneral, basic, unit, flow, day, night)
	}
}

func checkSeasons(list field, seasons [][]rateRow) {
	var covered [13]bool
	for _, rows := range seasons {
		var twice []string
		for number := 1; number <= 12; number++ {
			if rows[0].rate.Season.Has(number) {
				if covered[number] {
					twice = append(twice, strconv.Itoa(number))
				}
				covered[number] = true
			}
		}
		if twice != nil {
			rows[0].table.report(diag.SeasonsOverlap, diag.Join(twice))
		}
	}
	var absent []string
	for number := 1; number <= 12; number++ {
		if !covered[number] {
			absent = append(absent, strconv.Itoa(number))
		}
	}
	if absent != nil {
		list.report(diag.SeasonsGap, diag.Join(absent))
	}
}

// linkTiers checks one season's tiers, and gives each the bound below it.
func linkTiers(rows []rateRow) {
	names := map[string]bool{}
	for i, row := range rows {
		if i > 0 {
			row.rate.Over = rows[i-1].rate.UpTo
		}
		upTo, over := row.rate.UpTo, row.rate.Over
		switch last := i == len(rows)-1; {
		case last && upTo.Valid:
			row.upTo.report(diag.TierNotOpen)
		case !last && !upTo.Valid:
			row.table.report(diag.TierUnbounded)
		case upTo.Valid && over.Valid && upTo.Decimal.LessThanOrEqual(over.Decimal):
			row.upTo.report(diag.TierOrder, upTo.Decimal.String(), over.Decimal.String())
		}
		name := japanese.Key(row.rate.Tier)
		if name != "" && names[name] {
			row.tier.report(diag.Repeated, row.rate.Tier)
		}
		names[name] = true
	}
}
