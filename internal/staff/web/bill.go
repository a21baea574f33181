package web

import (
	"net/http"
	"slices"
	"strings"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/japanese"
	"gasnotice/internal/gas/tariff"
	"gasnotice/internal/staff/billquery"
	"gasnotice/internal/staff/working"
)

type billPage struct {
	frame
	Fields []*field
	Total  string
	Answer []working.Section
}

func (v *visit) bill() {
	page := billPage{frame: v.frame("bill", "料金の計算")}
	months := newField(choiceField, "検針月", "month")
	for _, m := range slices.Backward(v.publisher.MonthList()) {
		if len(v.publisher.Alone(m).Districts) > 0 {
			months.Options = append(months.Options, v.monthOption(m))
		}
	}
	if months.Options == nil {
		render(v.w, http.StatusOK, "bill.html", page)
		return
	}
	m, err := japanese.ParseMonth(v.r.Form.Get("month"))
	if err != nil {
		m, _ = japanese.ParseMonth(months.Options[0].Value)
	}
	figures, faults := v.publisher.Calculate(m)
	page.Fields = append([]*field{months}, billFields(figures)...)
	// Only what is on the form counts: another month's dates or plan may linger in the address.
	typed := map[string]string{}
	for _, f := range page.Fields {
		f.Value = v.r.Form.Get(f.Name())
		typed[f.Name()] = f.Value
	}
	months.Value = m.String()
	if faults.Failed() {
		page.Faults = v.messages(faults)
	} else if typed["usage"] != "" {
		page.answer(figures, typed, v.publisher.Utility.PercentDecimals)
	}
	render(v.w, http.StatusOK, "bill.html", page)
}

func (page *billPage) answer(figures tariff.Figures, typed map[string]string, percentPlaces int32) {
	answer, faults := billquery.Ask(figures, billquery.Question{
		Usage: typed["usage"], District: typed["district"], Plan: typed["plan"],
		Flow: typed["flow"], Day: typed["day"], Night: typed["night"], From: typed["from"], To: typed["to"],
	}, percentPlaces)
	if !faults.Failed() {
		page.Total, page.Answer = japanese.Grouped(answer.Bill.Total, 0, "-"), working.Bill(diag.Japanese, answer, percentPlaces)
	}
	for _, d := range faults {
		name, _, _ := strings.Cut(strings.TrimPrefix(d.Key, "--"), ",")
		if at := slices.IndexFunc(page.Fields, func(f *field) bool { return f.Name() == name }); at >= 0 {
			d.Key = "「" + page.Fields[at].Label + "」"
			page.Fields[at].Messages = append(page.Fields[at].Messages, plain(d))
		} else {
			page.Faults = append(page.Faults, plain(d))
		}
	}
}

// billFields asks only what the month's tariffs can make use of.
func billFields(figures tariff.Figures) []*field {
	districts, plans := newField(choiceField, "地区", "district"), choice("契約", []string{"plan"}, "", "一般料金")
	var split, flow, dayOrNight bool
	for _, d := range figures.Districts {
		districts.Options, split = append(districts.Options, option{d.Name, d.Name}), split || len(d.Periods) > 1
		for _, plan := range d.Latest().Plans[1:] {
			if name := billquery.FullName(plan.Plan); !slices.Contains(plans.Options, option{name, name}) {
				plans.Options = append(plans.Options, option{name, name})
			}
			for _, rate := range plan.Rates {
				flow, dayOrNight = flow || rate.Flow.Valid, dayOrNight || rate.Day.Valid || rate.Night.Valid
			}
		}
	}
	var fields []*field
	include := func(wanted bool, more ...*field) {
		if wanted {
			fields = append(fields, more...)
		}
	}
	include(len(districts.Options) > 1, districts)
	include(len(plans.Options) > 1, plans)
	include(true, number("ご使用量", "m³", japanese.M3, "usage"))
	include(split, newField(dateField, "前回の検針日", "from"), newField(dateField, "今回の検針日", "to").help("料金改定をまたぐ月の日割りに使います。"))
	include(flow, number("契約流量", "m³", japanese.M3, "flow").help("流量基本料金のある契約で使います。"))
	include(dayOrNight, number("契約昼間使用量", "m³", japanese.M3, "day"), number("契約夜間使用量", "m³", japanese.M3, "night"))
	return fields
}
