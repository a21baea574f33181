package working

import (
	"strconv"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/gas/tariff"
	"gasnotice/internal/staff/billquery"
)

// Bill explains one customer's bill.
func Bill(lang diag.Lang, answer billquery.Answer, percentPlaces int32) []Section {
	w, bill := &writer{lang: lang}, answer.Bill
	last := bill.Parts[len(bill.Parts)-1]
	t := last.Period.Tariff
	for _, part := range bill.Parts {
		w.section(joined(w.say("{1} 検針分", "{1} readings", part.Period.Month.String()), answer.District.Name, billquery.FullName(answer.Plan), w.days(part.Period)))
		w.part(part, bill)
	}

	w.section(w.say("お支払い額", "To pay"))
	w.wholeFixed(bill)
	if !bill.Discount.IsZero() || bill.TaxAdded {
		w.step(w.say("小計", "Charge"), w.yen(bill.Charge, 0), w.say("1円未満切り捨て", "cut to the yen"))
	}
	if discount := last.Plan.Discount; !bill.Discount.IsZero() {
		working := grouped(bill.Charge, 0) + " × " + discount.Rate.Shift(2).String() + "%"
		if discount.Max.Valid {
			working += w.say("（上限 {1}円）", ", at most {1}", grouped(discount.Max.Decimal, 0))
		}
		if discount.RoundUp {
			working += w.say("（1円未満切り上げ）", ", rounded up")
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
		working := "+" + t.LateRate.Shift(2).String() + "%"
		if bill.TaxAdded {
			working += w.say("（税抜の額に加えて切り捨ててから、消費税を加算）", " before tax, cut to the yen, then tax")
		}
		w.step(w.say("遅収料金（税込）", "If paid late"), w.yen(bill.Late.Decimal, 0), working)
	}
	w.benefits(answer)
	if change := answer.Change; change != nil {
		w.step(w.say("前月に同じ量を使った場合", "The same use last month"), w.yen(change.Previous, 0), w.difference(change, percentPlaces))
	} else {
		w.note(w.say("前月の料金は、必要な情報がないため計算していません。", "Last month's bill cannot be worked out from what is given."))
	}
	w.length(bill)
	w.method(bill)
	w.laterTerms(bill)
	w.note(Standing(lang, answer))
	w.quoteBridge(answer)
	return w.sections
}

func (w *writer) part(part tariff.Part, bill tariff.Bill) {
	t, price := part.Period.Tariff, part.Price
	usage := grouped(part.Usage, t.UsagePlaces())
	if bill.Method != nil {
		w.step(w.say("日数", "Days"), w.say("{1}日", "{1}", strconv.Itoa(part.Days)), w.say("全体で {1}日", "of {1}", strconv.Itoa(bill.Days)))
		w.step(w.say("ご使用量", "Usage"), usage+" m³", w.say("全体で {1} m³", "of {1} m³", grouped(bill.Usage, t.UsagePlaces())))
	} else {
		w.step(w.say("ご使用量", "Usage"), usage+" m³", "")
	}
	if tier := w.tier(price.Rate); tier != "" {
		w.step(w.say("適用する区分", "Rate"), tier, w.scaling(part, bill))
	}
	if part.FellBack {
		w.note(w.say("この料金表では、今月は{1}を適用します。", "In this season {1} applies.", part.Plan.Name))
	}
	w.step(w.say("基本料金", "Basic charge"), w.yen(price.Basic, 2), "")
	for _, charge := range part.Contracted {
		label := map[tariff.Volume]string{
			tariff.Flow: w.say("流量基本料金", "Flow charge"), tariff.Day: w.say("昼間基本料金", "Day charge"), tariff.Night: w.say("夜間基本料金", "Night charge"),
		}[charge.Volume]
		w.step(label, w.yen(charge.Amount, 2), grouped(charge.Price, 2)+" × "+grouped(charge.Quantity, 0))
	}
	if bill.Length != nil && !bill.WholeFixed.Valid {
		w.step(w.say("日割りの基本料金", "Basic, by days"), w.yen(part.ForDays, 2), w.forDays(part.Fixed, part.Days))
	}
	working := grouped(price.Unit, int(t.Formula.Decimals)) + " × " + usage
	if bill.Method != nil && bill.Method.CutUsage {
		working += w.say("（1円未満切り捨て）", ", cut to the yen")
	}
	w.step(w.say("従量料金", "Usage charge"), w.yen(part.Volumetric, 2), working)
	if bill.Method == nil {
		w.step(w.say("計", "Together"), w.yen(part.Amount, 2), "")
	} else if !bill.WholeFixed.Valid {
		w.share(part, bill)
	}
}

func (w *writer) benefits(answer billquery.Answer) {
	if subsidy := answer.Bill.Subsidy(); subsidy != nil {
		w.step(w.support(subsidy), w.yen(answer.Bill.SubsidyWorth(), 0),
			w.say("値引き済み。「{1}」1m³あたり{2}円", "already taken off: {1}, {2} yen/m³", subsidy.Name, subsidy.PerM3.String()))
		last := answer.Bill.Parts[len(answer.Bill.Parts)-1]
		if taken := answer.Bill.Discount; !taken.IsZero() && !taken.Equal(last.Plan.Discount.Max.Decimal) {
			w.note(w.say("支援の額は、割引の前の額です。割引の分だけ、お支払い額の差はこれより小さくなります。",
				"The subsidy is stated before the discount, so it moves the bill by a little less."))
		}
	}
	for _, relief := range answer.Reliefs {
		w.step(w.say("軽減措置", "Relief"), w.yen(relief.Amount, 0), w.say("軽減済み。「{1}」", "already taken off: {1}", relief.Name))
	}
}
