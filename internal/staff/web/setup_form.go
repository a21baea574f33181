package web

import (
	"slices"

	"gasnotice/internal/base/japanese"
	"gasnotice/internal/folder/tomltext"
	"gasnotice/internal/staff/setup"
)

var stepTitles = []string{"事業者", "原料費調整の式", "料金表", "前回のお知らせと照合"}

// setupGroups lays out steps 2 to 4, which all edit the one draft.
func (v *visit) setupGroups(step int, draft *tomltext.File) []*group {
	switch step {
	case 2:
		district := &group{Legend: "地区", Help: "地区がいくつかあるときは、まず1つを入力します。ほかの地区は、後で「設定」から加えられます。", Fields: []*field{
			newField(textField, "地区名", "district").help("地区が1つなら空欄にします。"),
		}}
		return []*group{district, taxGroup(), formulaGroup(), feedstockGroup(draft), capGroup(draft), roundingGroup()}
	case 3:
		const adjusted, base = "お知らせの月の単価（調整の後）", "基準単位料金（調整の前）"
		return slices.Concat([]*group{{Legend: "お知らせに載っている単価", Help: "お知らせの月の単価しか載っていなくても、調整額から基準単位料金を逆算します。「従量料金単価」や「調整単位料金」と書かれているものが、調整の後の単価です。", Fields: []*field{
			choice("一般料金の単価", []string{"setup", "printed"}, "adjusted", adjusted, "base", base),
			choice("選択約款の単価", []string{"setup", "options"}, "", "一般料金と同じ", "adjusted", adjusted, "base", base),
			number("お知らせの月の調整額（値引きの後）", "円/m³", japanese.YenPerM3, "setup", "net").
				help("基準単位料金との差で、政府の支援を引いた後の額です。前月との差ではありません。マイナスは ▲ か - を付けます。"),
		}}, householdGroup()}, planGroups(draft, false))
	}
	last := []string{"last"}
	result := setup.Work(draft)
	if result.Month == 0 {
		result.Needs.Window.From = 0
	}
	relieved := choice("この月の料金に、自社の軽減措置は入っていましたか", []string{"setup", "relieved"}, "", "（選んでください）", "no", "入っていない", "yes", "入っている").
		help("「値上げ幅の圧縮」「激変緩和」など、政府や県の支援とは別に、期間を決めて料金を下げるものです。入っているときは、下に期間と額を入力します。抜けていると、終わった月から料金を誤ります。")
	relief := reliefGroup(draft)
	relieved.Must, relief.Folded = draft.TextAt("setup", "printed") != "base", draft.TextAt("setup", "relieved") != "yes"
	relief.Legend = "軽減措置の期間と額"
	printed := expectFields(under(last, "expect"))
	printed = []*field{printed[1].help("載っていれば入力します。"), printed[3], printed[4]}
	if draft.TextAt("setup", "printed") != "base" {
		printed = slices.Delete(printed, 1, 2) // they are the rates that were typed
	}
	return slices.Concat(
		[]*group{{Legend: "お手元のお知らせ", Fields: []*field{newField(monthField, "検針月", "last", "month").must()}}},
		priceGroups(result.Needs, draft, last, v.publisher.Utility.Calendar),
		[]*group{subsidyGroup(last), supportGroup(draft, last), {Legend: "自社の軽減措置", Fields: []*field{relieved}, Parts: []*group{relief}}, {Legend: "お知らせに載っている結果", Fields: printed}})
}
