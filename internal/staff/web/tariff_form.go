package web

import (
	"slices"
	"strconv"
	"strings"

	"gasnotice/internal/base/japanese"
	"gasnotice/internal/folder/tomltext"
)

func tariffGroups(file *tomltext.File) []*group {
	under := func(item []string, key string) []string { return slices.Concat(item, []string{key}) }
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
			number("基準平均原料価格", "円/t", japanese.YenPerTonne, "adjustment", "base_price").needed(),
			number("100円あたりの調整額", "円", japanese.YenPerM3, "adjustment", "coefficient").needed().help("税抜の値（0.081 など）"),
		}},
		(&group{Legend: "原料", Help: "記号は lng、lpg、propane など。使わない行は空欄にします。"}).addRows(file, feedstocks, max(1, 3-countOf(file, feedstocks)), func(item []string) *row {
			return &row{Fields: []*field{
				newField(textField, "記号", under(item, "price")...), newField(textField, "表示名", under(item, "label")...),
				number("構成比", "", japanese.Ratio, under(item, "weight")...), number("基準価格（任意）", "円/t", japanese.YenPerTonne, under(item, "base")...),
			}}
		}),
	}
	for i := range max(1, countOf(file, []string{"plan"})) {
		groups = append(groups, planGroup(file, []string{"plan", strconv.Itoa(i)}, i == 0))
	}
	return append(groups, prorationGroup(), &group{Legend: "くわしい設定", Folded: true, Fields: []*field{
		choice("検針の単位", []string{"metering"}, "1", "1m³", "0.1", "0.1m³"),
		choice("端数の処理", []string{"adjustment", "round"}, "adjustment", "税込の調整額で処理", "before_tax", "税抜で処理してから税込でも処理", "unit", "単位料金でだけ処理"),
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

// planGroup shows every plan, since a revision must not carry an old price over unseen.
func planGroup(file *tomltext.File, plan []string, general bool) *group {
	textAt := func(path []string, key string) string {
		if node := file.Find(slices.Concat(path, []string{key})...); node != nil {
			return node.Text
		}
		return ""
	}
	rates := slices.Concat(plan, []string{"rates"})
	g, spare := &group{Legend: strings.TrimSpace(textAt(plan, "name") + " " + textAt(plan, "class"))}, 0
	if general {
		g.Legend, g.Help = "一般料金", "最後の区分の上限は、空欄にします。行が足りないときは、保存すると増えます。"
		g.Fields, spare = []*field{newField(textField, "料金の名称", slices.Concat(plan, []string{"name"})...).needed()}, max(2, 6-countOf(file, rates))
	}
	contracted := map[string]bool{}
	if list := file.Find(rates...); list != nil {
		list.Walk(func(n *tomltext.Node) { contracted[n.Name] = true })
	}
	return g.addRows(file, rates, spare, func(item []string) *row {
		at := func(key string) []string { return slices.Concat(item, []string{key}) }
		r := &row{Label: textAt(item, "season"), Fields: []*field{
			newField(textField, "区分", at("tier")...), number("使用量の上限", "m³", japanese.M3, at("up_to")...),
			number("基本料金", "円", japanese.Yen, at("basic")...), number("基準単位料金", "円/m³", japanese.YenPerM3, at("unit")...),
		}}
		if textAt(item, "general") != "" {
			r.Label += "（一般料金）"
		}
		for _, charge := range []option{{"flow", "流量基本"}, {"day", "昼間基本"}, {"night", "夜間基本"}} {
			if contracted[charge.Value] {
				r.Fields = append(r.Fields, number(charge.Label, "円/m³", japanese.YenPerM3, at(charge.Value)...))
			}
		}
		return r
	})
}
