package web

import (
	"slices"

	"gasnotice/internal/base/calendar"
	"gasnotice/internal/base/japanese"
	"gasnotice/internal/folder/input"
	"gasnotice/internal/gas/tariff"
)

// inputsOf is a month's fields that hold anything.
func (v *visit) inputsOf(m calendar.Month) []*field {
	file := v.publisher.Months[m].File
	return slices.DeleteFunc(v.untouched(file, v.monthGroups(m, file)).Fields(), func(f *field) bool { return f.Value == f.byDefault })
}

// confirmed reports whether a figure that was worked out separately vouches for each district's prices.
func confirmed(month *input.MonthFile, figures tariff.Figures) bool {
	return !slices.ContainsFunc(figures.Districts, func(d tariff.District) bool {
		p := d.Latest()
		averaged := p.Average.Computed && (month.Market.Average != nil || month.Market.Averages[d.Name] != nil)
		return p.Tariff.Formula.Method != tariff.Fixed && !averaged && !slices.ContainsFunc(month.Expect, func(e input.Expectation) bool {
			return (e.District == "" || japanese.Key(e.District) == japanese.Key(d.Name)) && slices.Concat(e.Average, e.Adjustment, e.Net, e.Units, e.Bills) != nil
		})
	})
}

// retyped asks for the prices a second time, since swapped digits can look like
// any other price. It returns the fields as posted, and whether all agree.
func (v *visit) retyped(m calendar.Month, figures tariff.Figures) (fields []*field, agree bool) {
	if confirmed(v.publisher.Months[m], figures) {
		return nil, true
	}
	agree = true
	for _, first := range v.inputsOf(m) {
		if !slices.Contains([]string{"prices", "average", "adjustment"}, first.path[0]) {
			continue
		}
		again := &field{Kind: first.Kind, Label: first.Label, Unit: first.Unit, Must: true, path: under([]string{"again"}, first.path...)}
		again.Value = v.r.PostForm.Get(again.Name())
		same := slices.EqualFunc(numberLiterals(again.Value, first.unit), numberLiterals(first.Value, first.unit), func(a, b string) bool {
			x, err := japanese.ParseNumber(a, japanese.Bare)
			y, _ := japanese.ParseNumber(b, japanese.Bare)
			return err == nil && x.Equal(y)
		})
		if !same && v.r.PostForm.Has(again.Name()) {
			again.Messages = []message{{Text: "「" + again.Label + "」が、保存した値と違います。", Hint: "資料を見て入力し直してください。それでも違うときは、保存した値が誤っています。「入力に戻る」で直してください。"}}
		}
		fields, agree = append(fields, again), agree && same
	}
	return fields, agree
}
