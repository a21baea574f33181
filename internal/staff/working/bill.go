package working

import (
	"strconv"
	"strings"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/gas/tariff"
	"gasnotice/internal/staff/billquery"
)

// Bill explains one customer's bill.
func Bill(lang diag.Lang, answer tariff.Quote, percentPlaces int32) []Section {
	w, bill := &writer{lang: lang}, answer.Bill
	last := bill.Parts[len(bill.Parts)-1]
	t := last.Period.Tariff
	for _, part := range bill.Parts {
		w.section(joined(w.say("{1} 検針分", "{1} readings", part.Period.Month.String()), answer.District.Name, billquery.FullName(answer.Plan), w.days(part.Period)))
		w.part(part, bill)
	}

	w.section(w.say("お支払い額", "To pay"))
	if !bill.Discount.IsZero() || bill.TaxAdded {
		w.step(w.say("小計", "Charge"), w.yen(bill.Charge, 0), w.say("1円未満切り捨て", "cut to the yen"))
	}
	if discount := last.Plan.Discount; !bill.Discount.IsZero() {
		working := grouped(bill.Charge, 0) + " × " + discount.Rate.Shift(2).String() + "%"
		if discount.Max.Valid {
			working += w.say("（上限 {1}円）", ", at most {1}", grouped(discount.Max.Decimal, 0))
		}
		w.step(w.say("割引", "Discount"), w.yen(bill.Discount.Neg(), 0), working)
	}
	rate := grouped(t.TaxRate, 2)
	if bill.TaxAdded {
		w.step(w.say("消費税等相当額", "Tax"), w.yen(bill.Tax, 0), w.say("{1} × {2}（1円未満切り捨て）", "{1} × {2}, cut to the yen", grouped(bill.Untaxed, 0), rate))
		w.answer(w.say("ガス料金（税込）", "Bill"), w.yen(bill.Total, 0), "")
	} else {
		w.answer(w.say("ガス料金（税込）", "Bill"), w.yen(bill.Total, 0), w.say("1円未満切り捨て", "cut to the yen"))
		w.step(w.say("うち消費税等相当額", "Tax within it"), w.yen(bill.Tax, 0),
			w.say("{1} × {2} ÷ {3}（1円未満切り捨て）", "{1} × {2} ÷ {3}, cut to the yen", grouped(bill.Total, 0), rate, grouped(t.TaxFactor(), 2)))
	}
	if bill.Late.Valid {
		w.step(w.say("遅収料金（税込）", "If paid late"), w.yen(bill.Late.Decimal, 0), "+"+t.LateRate.Shift(2).String()+"%")
	}
	if change := answer.Change; change != nil {
		w.step(w.say("前月に同じ量を使った場合", "The same use last month"), w.yen(change.Previous, 0), w.difference(change, percentPlaces))
	} else {
		w.note(w.say("前月の料金は、必要な情報がないため計算していません。", "Last month's bill cannot be worked out from what is given."))
	}
	w.method(bill)
	return w.sections
}

func (w *writer) part(part tariff.Part, bill tariff.Bill) {
	t, price := part.Period.Tariff, part.Price
	usage := grouped(part.Usage, t.UsagePlaces())
	share := strconv.Itoa(part.Days) + " ÷ " + strconv.Itoa(bill.Days)
	if bill.Method != nil {
		w.step(w.say("日数", "Days"), w.say("{1}日", "{1}", strconv.Itoa(part.Days)), w.say("全体で {1}日", "of {1}", strconv.Itoa(bill.Days)))
		w.step(w.say("ご使用量", "Usage"), usage+" m³", w.say("全体で {1} m³", "of {1} m³", grouped(bill.Usage, t.UsagePlaces())))
	} else {
		w.step(w.say("ご使用量", "Usage"), usage+" m³", "")
	}
	if tier := w.tier(price.Rate); tier != "" {
		w.step(w.say("適用する区分", "Rate"), tier, "")
	}
	if part.FellBack {
		w.note(w.say("この月は、{1}を適用します。", "In this season {1} applies.", part.Plan.Name))
	}
	w.step(w.say("基本料金", "Basic charge"), w.yen(price.Basic, 2), "")
	for _, charge := range part.Contracted {
		label := map[tariff.Volume]string{
			tariff.Flow: w.say("流量基本料金", "Flow charge"), tariff.Day: w.say("昼間基本料金", "Day charge"), tariff.Night: w.say("夜間基本料金", "Night charge"),
		}[charge.Volume]
		w.step(label, w.yen(charge.Amount, 2), grouped(charge.Price, 2)+" × "+grouped(charge.Quantity, 0))
	}
	w.step(w.say("従量料金", "Usage charge"), w.yen(part.Volumetric, 2), grouped(price.Unit, int(t.Formula.Decimals))+" × "+usage)
	if bill.Method == nil {
		w.step(w.say("計", "Together"), w.yen(part.Amount, 2), "")
		return
	}
	working, places := grouped(part.Fixed, 2)+" × "+share+" + "+grouped(part.Volumetric, 2), 2
	if bill.Method.CutEach {
		working, places = working+w.say("（1円未満切り捨て）", ", cut to the yen"), 0
	} else if part.Cut {
		working += w.say("（表示は小数2桁まで）", ", shown to two places")
	}
	w.step(w.say("この期間の料金", "This period"), w.yen(part.Amount, places), working)
}

func (w *writer) method(bill tariff.Bill) {
	m := bill.Method
	if m == nil {
		return
	}
	either := func(condition bool, yes, no string) string {
		if condition {
			return yes
		}
		return no
	}
	rules := strings.Join([]string{
		either(m.CutNew, w.say("改定後の使用量を切り捨て", "the new period's usage is cut"), w.say("改定前の使用量を切り捨て", "the old period's usage is cut")),
		either(m.ScaledTier, w.say("区分は各期間の換算使用量で判定", "each scaled part chooses its tier"), w.say("区分は全体の使用量で判定", "the whole usage chooses the tier")),
		either(m.CutEach, w.say("期間ごとに1円未満を切り捨て", "each period is cut to the yen"), w.say("合計の1円未満を切り捨て", "only the total is cut to the yen")),
	}, w.say("、", "; "))
	if bill.MethodStated {
		w.note(w.say("日割りの方法：{1}。", "Proration: {1}.", rules))
	} else {
		w.note(w.say("料金表に [proration] がないため、日割りの方法を次のように仮定しました：{1}。", "The tariff has no [proration], so this method was assumed: {1}.", rules))
	}
}
