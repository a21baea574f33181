package working

import (
	"strconv"
	"strings"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/gas/tariff"
)

// Month explains a month's figures.
func Month(lang diag.Lang, figures tariff.Figures, percentPlaces int32) []Section {
	w := &writer{lang: lang}
	for _, d := range figures.Districts {
		for i := range d.Periods {
			p := &d.Periods[i]
			w.section(joined(w.say("{1} 検針分", "{1} readings", p.Month.String()), d.Name, w.days(p), w.taxBasis(p)))
			w.average(p)
			w.adjustment(p)
			w.unitChange(&d, p)
			for _, plan := range p.Plans {
				w.plan(plan)
			}
			if len(p.Households) > 0 {
				w.section(w.say("標準家庭の料金（税込）", "Household bills (tax included)"))
			}
			w.households(&d, p, p.Households, percentPlaces)
		}
	}
	return w.sections
}

func (w *writer) taxBasis(p *tariff.Period) string {
	if p.Tariff.TaxExcluded {
		return w.say("（単価は税抜）", "(unit prices before tax)")
	}
	return w.say("（税込）", "(tax included)")
}

func (w *writer) average(p *tariff.Period) {
	w.step(w.say("算定期間", "Price window"), "", p.Window.From.String()+w.say("～", " to ")+p.Window.Until.String())
	var terms []string
	for _, term := range p.Average.Terms {
		if term.Price == nil {
			continue
		}
		working := ""
		if trade := term.Price.Trade; trade != nil {
			working = w.say("{1}千円 ÷ {2}t（10円未満四捨五入）", "{1} thousand yen ÷ {2} t, to the nearest 10",
				grouped(trade.TotalValue, 0), grouped(trade.TotalTonnes, 0))
		}
		w.step(term.Label, w.yen(term.Price.Yen, 0)+"/t", working)
		terms = append(terms, grouped(term.Price.Yen, 0)+" × "+grouped(term.Weight.Decimal, 4))
	}
	working := w.say("入力された公表値", "as published")
	if p.Average.Computed {
		working = w.say("{1} = {2}（10円未満四捨五入）", "{1} = {2}, to the nearest 10", strings.Join(terms, " + "), grouped(p.Average.Sum, 3))
	}
	w.step(w.say("平均原料価格", "Average price"), w.yen(p.Average.Price, 0)+"/t", working)
	if a := p.Adjustment; a.Capped {
		w.step(w.say("上限", "Cap"), w.yen(a.Basis, 0)+"/t", w.say("上限を超えたため、この価格で算定", "takes the place of the average"))
	}
}

func (w *writer) adjustment(p *tariff.Period) {
	t, a := p.Tariff, p.Adjustment
	places := int(t.Formula.Decimals)
	w.step(w.say("原料価格変動額", "Change from base"), w.yen(a.Change, 0)+"/t",
		w.say("{1} - {2} = {3}（100円未満切り捨て）", "{1} - {2} = {3}, cut to 100", grouped(a.Basis, 0), grouped(t.Formula.BasePrice, 0), grouped(a.Gap, 0)))

	floored := w.say("（小数{1}桁に切り下げ）", ", floored to {1} places", strconv.Itoa(places))
	working := grouped(a.Change, 0) + " ÷ 100 × " + grouped(t.Formula.Coefficient, 3)
	if !t.TaxExcluded {
		if t.Formula.Round == tariff.RoundBeforeTax {
			working += " = " + grouped(a.Untaxed, places) + floored + " → " + grouped(a.UntaxedRounded, places)
		}
		working += " × " + grouped(t.TaxFactor(), 2)
	}
	if t.Formula.Round != tariff.RoundUnit {
		working += " = " + grouped(a.Raw, places) + floored
	}
	w.answer(w.say("原料費調整額", "Adjustment"), w.yen(a.Amount, places)+"/m³", working)
	if a.Subsidy != nil {
		working = a.Subsidy.Name
		if t.TaxExcluded {
			working += w.say("（{1} ÷ {2}、切り上げ）", " ({1} ÷ {2}, rounded up)", a.Subsidy.PerM3.String(), grouped(t.TaxFactor(), 2))
		}
		w.step(w.support(a.Subsidy), w.yen(a.SubsidyPerM3, places)+"/m³", working)
		w.answer(w.say("値引き後の調整額", "Net adjustment"), w.yen(a.Net, places)+"/m³", grouped(a.Amount, places)+" - "+grouped(a.SubsidyPerM3, places))
	}
}

func (w *writer) plan(plan tariff.PlanPrices) {
	w.section(joined(plan.Name, plan.Class))
	for _, price := range plan.Prices {
		t, label := price.Tariff, w.tier(price.Rate)
		places := int(t.Formula.Decimals)
		if upTo := price.Rate.UpTo; upTo.Valid {
			label = joined(label, w.say("{1}m³まで", "to {1} m³", grouped(upTo.Decimal, t.UsagePlaces())))
		}
		if price.Rate.General {
			w.step(label, "", w.say("一般料金適用", "the general plan applies"))
			continue
		}
		working := w.say("基本料金 {1}、基準単位料金 {2}", "basic {1}, base unit {2}", grouped(price.Basic, 2), grouped(price.Rate.Unit, places))
		if !price.ReliefUnit.IsZero() {
			working += w.say("、軽減 {1}", ", relief {1}", grouped(price.ReliefUnit, places))
		}
		if t.TaxExcluded {
			working += w.say("、税込単価 {1}", ", unit with tax {1}", grouped(t.WithTax(price.Unit), places+2))
		}
		if price.Previous != nil {
			working += w.say("、前月 {1}", ", last month {1}", grouped(price.Previous.Unit, places))
		}
		w.answer(label, w.yen(price.Unit, places)+"/m³", working)
	}
}
