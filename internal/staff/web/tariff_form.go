package web

import (
	"strconv"

	"gasnotice/internal/base/japanese"
	"gasnotice/internal/folder/tomltext"
)

func tariffGroups(file *tomltext.File) []*group {
	feedstocks := []string{"adjustment", "feedstocks"}
	groups := []*group{
		{Legend: "適用", Fields: []*field{
			newField(dateField, "適用の開始", "from").needed().help("検針分から変わるなら「2026年4月」、その日の使用分から日割りにするなら「2026年4月1日」。"),
			newField(textField, "地区名", "district").help("地区が1つなら空欄にします。"),
			number("消費税率", "", japanese.Ratio, "tax_rate").needed().help("10% または 0.10"),
			choice("約款の金額", []string{"tax"}, "included", "税込", "excluded", "税抜"),
			{Kind: numbersField, Label: "標準家庭の使用量", Help: "2つ以上は、空白で区切ります。", Unit: "m³", unit: japanese.M3, path: []string{"households"}},
			number("熱量", "MJ/m³", japanese.MJ, "heat_mj"),
		}},
		{Legend: "原料費調整", Fields: []*field{
			choice("調整額の決め方", []string{"adjustment", "method"}, "formula", "原料価格から計算する", "given", "毎月、調整額を入力する", "none", "調整しない（固定の料金）").
				help("計算しないときは、この下の3つの欄と「原料」を空欄にします。"),
			number("基準平均原料価格", "円/t", japanese.YenPerTonne, "adjustment", "base_price"),
			number("100円あたりの調整額", "円", japanese.YenPerM3, "adjustment", "coefficient").help("税抜の値（0.081 など）"),
			number("産気率", "m³/kg", japanese.Bare, "adjustment", "yield").help("LPガスで、100円あたりの調整額の代わりに使います（0.482 など）。"),
		}},
		(&group{Legend: "原料", Help: "記号は lng、lpg、propane など。使わない行は空欄にします。"}).addRows(file, feedstocks, max(1, 3-countOf(file, feedstocks)), func(item []string) *row {
			return &row{Fields: []*field{
				newField(textField, "記号", under(item, "price")...), newField(textField, "表示名", under(item, "label")...),
				number("構成比", "", japanese.Ratio, under(item, "weight")...), number("基準価格（任意）", "円/t", japanese.YenPerTonne, under(item, "base")...),
			}}
		}),
	}
	for i := range max(1, countOf(file, []string{"plan"})) {
		plan := []string{"plan", strconv.Itoa(i)}
		groups = append(groups, planGroup(file, plan, i == 0), planTermsGroup(file, plan), flatDiscountGroup(file, plan))
	}
	return append(groups, reliefGroup(file), prorationGroup(), &group{Legend: "くわしい設定", Folded: true, Fields: []*field{
		choice("検針の単位", []string{"metering"}, "1", "1m³", "0.1", "0.1m³"),
		choice("端数の処理", []string{"adjustment", "round"}, "adjustment", "税込の調整額で処理", "before_tax", "税抜で処理してから税込でも処理", "unit", "単位料金でだけ処理"),
		choice("原料価格変動額の単位", []string{"adjustment", "change_step"}, "100", "100円", "10", "10円", "1", "1円"),
		choice("原料価格変動額の端数", []string{"adjustment", "change_round"}, "down", "切り捨て", "half_up", "四捨五入"),
		choice("料金と消費税の1円未満", []string{"bill", "round"}, "down", "切り捨て", "half_up", "四捨五入", "up", "切り上げ"),
		checkbox("基本料金と従量料金の端数を、別々に処理する", false, "bill", "cut_each"),
		checkbox("税込の単価を、1銭未満を切り捨てて表示する（税抜の約款）", false, "cut_with_tax"),
		number("単価の小数の桁数", "", japanese.Bare, "adjustment", "decimals").help("空欄は2桁"),
		number("平均原料価格の上限", "円/t", japanese.YenPerTonne, "adjustment", "cap"),
		newField(dateField, "基準の期間の最初の月", "adjustment", "base_from"), newField(dateField, "基準の期間の最後の月", "adjustment", "base_until"),
		newField(textField, "標準家庭の根拠", "household_basis"), checkbox("政府などの支援の対象", true, "subsidy"),
	}})
}

func prorationGroup() *group {
	days := func(label, key, usual string) *field {
		return number(label, "日", japanese.Bare, "proration", key).help("空欄は" + usual + "日とみなします。")
	}
	const unstated = "指定しない"
	return &group{Legend: "日割り計算", Help: "約款の「料金の算定」と附則にあります。", Folded: true, vanishes: []string{"proration"}, Fields: []*field{
		choice("改定をまたぐとき、切り捨てる使用量", []string{"proration", "cut"}, "", unstated, "old", "改定前の分", "new", "改定後の分"),
		choice("改定をまたぐとき、1円未満の切り捨て", []string{"proration", "round"}, "", unstated, "total", "合計してから", "each", "期間ごと", "usage", "期間ごとの従量料金"),
		choice("改定をまたぐとき、区分の判定", []string{"proration", "tier"}, "", unstated, "whole", "全体の使用量", "scaled", "各期間の換算使用量"),
		choice("短い期間・長い期間の日割り", []string{"proration", "by_days"}, "", unstated, "true", "する", "false", "しない"),
		days("短い期間（この日数以下）", "short", "24"), days("開栓・閉栓の短い期間（この日数以下）", "short_first_or_last", "29"),
		days("長い期間（この日数以上）", "long", "36"),
	}}
}

func reliefGroup(file *tomltext.File) *group {
	list := []string{"relief"}
	g := &group{Legend: "自社の軽減措置", Help: "期間を決めて料金を下げるときに使います。やめるときは、すべて空欄にします。", Folded: true, Stacked: true}
	return g.addRows(file, list, 1, func(item []string) *row {
		return &row{Fields: []*field{
			newField(textField, "軽減措置の名称", under(item, "name")...),
			newField(dateField, "最初の検針月", under(item, "from")...), newField(dateField, "最後の検針月", under(item, "until")...),
			number("単位料金の軽減額", "円/m³", japanese.YenPerM3, under(item, "unit")...), number("基本料金の軽減額", "円", japanese.Yen, under(item, "basic")...),
			checkbox("一般料金のほか、すべての契約に適用する", false, under(item, "all_plans")...),
		}}
	})
}
