package web

import (
	"slices"

	"gasnotice/internal/base/japanese"
	"gasnotice/internal/folder/tomltext"
	"gasnotice/internal/staff/setup"
)

// proof is our figures beside the printed ones.
type proof struct {
	Lines  []proofLine
	Proved bool
	Cause  string
	Fit    []option // labels and values of settings under which all would agree
}

type proofLine struct {
	Label, Printed, Ours string
	Agrees               bool
}

var causeAdvice = map[setup.Cause]string{
	setup.NoCause:         "照合するために、「お知らせに載っている結果」に単位料金か標準家庭の料金を入力してください。",
	setup.SubsidyLeftOut:  "差が、この月の政府の支援と同じ額です。「政府などの支援」が抜けていないか確かめてください。",
	setup.NetIsGross:      "手順3の「お知らせの月の調整額」が、値引きの前の額になっているようです。支援を引いた後の額にしてください。",
	setup.Formula:         "調整額から違います。この月の原料の価格と、手順2の基準平均原料価格・100円あたりの調整額・構成比、手順3の調整額の符号を確かめてください。",
	setup.SubsidyAmount:   "値引きの前の調整額は合っています。支援の値引き額と、手順3の「お知らせの月の調整額」を確かめてください。",
	setup.ReliefOrSubsidy: "どの区分も同じ額だけ違います。「自社の軽減措置」や支援が抜けていないか確かめてください。",
	setup.OneRate:         "一部の区分だけが違います。その区分の単価を、手順3で確かめてください。",
	setup.BasicOrUsage:    "標準家庭の料金だけが違います。手順3の標準家庭の使用量と、その区分の基本料金・単価・使用量の上限を確かめてください。",
}

func (v *visit) proofOf(result setup.Result, draft *tomltext.File) *proof {
	if result.Faults.Failed() {
		return nil
	}
	p := &proof{Proved: result.Proved()}
	for _, l := range result.Lines {
		label := map[setup.Figure]string{
			setup.Adjustment: "調整額（値引きの前）", setup.Net: "調整額（値引きの後）", setup.Unit: "単位料金（" + l.Of + "）", setup.Bill: "標準家庭の料金（" + l.Of + "m³）",
		}[l.Figure]
		places := map[bool]int{false: 2}[l.Figure == setup.Bill]
		p.Lines = append(p.Lines, proofLine{label, japanese.Grouped(l.Printed, places, "-"), japanese.Grouped(l.Ours, places, "-"), l.Agrees()})
	}
	if p.Proved {
		return p
	}
	p.Cause = causeAdvice[result.Cause()]
	settings, _ := setup.Fit(draft)
	fields := (&form{Groups: v.setupGroups(2, draft)}).Fields()
	for _, s := range settings {
		f := fields[slices.IndexFunc(fields, func(f *field) bool { return slices.Equal(f.path, s.Path) })]
		f.Value = s.Value
		p.Fit = append(p.Fit, option{f.Shown(), f.Label})
	}
	return p
}
