package web

import (
	"slices"
	"strconv"

	"gasnotice/internal/base/japanese"
	"gasnotice/internal/folder/tomltext"
)

func tariffGroups(file *tomltext.File) []*group {
	return slices.Concat([]*group{
		{Legend: "適用", Fields: []*field{
			newField(dateField, "適用の開始", "from").needed().help("検針分から変わるなら「2026年4月」、その日の使用分から日割りにするなら「2026年4月1日」。"),
			newField(textField, "地区名", "district").help("地区が1つなら空欄にします。"),
		}},
		taxGroup(), formulaGroup(), feedstockGroup(file), householdGroup(),
	}, planGroups(file, true), []*group{
		reliefGroup(file), capGroup(file), roundingGroup(), prorationGroup(),
		{Legend: "そのほかの設定", Folded: true, Fields: []*field{
			newField(monthField, "この地区の最後の検針月", "until").help("地区がなくなるときだけ入力します。"),
			number("遅収料金の割増し", "", japanese.Ratio, "late_rate").help("例：3%"),
			newField(monthField, "基準の期間の最初の月", "adjustment", "base_from"), newField(monthField, "基準の期間の最後の月", "adjustment", "base_until"),
		}},
		acceptGroup(),
	})
}

func taxGroup() *group {
	return &group{Legend: "消費税と支援", Fields: []*field{
		number("消費税率", "", japanese.Ratio, "tax_rate").needed().help("10% または 0.10"),
		choice("料金表の金額", []string{"tax"}, "included", "税込", "excluded", "税抜"),
		checkbox("政府の支援の対象（LPガスは対象外です）", true, "subsidy"),
	}}
}

func householdGroup() *group {
	return &group{Legend: "標準家庭と検針", Fields: []*field{
		numbers("標準家庭の使用量", "m³", japanese.M3, "households"),
		newField(textField, "標準家庭の根拠", "household_basis").help("例：ご家庭1件あたりの月平均使用量"),
		number("熱量", "MJ/m³", japanese.MJ, "heat_mj"), choice("検針の単位", []string{"metering"}, "1", "1m³", "0.1", "0.1m³"),
	}}
}

func formulaGroup() *group {
	return &group{Legend: "原料費調整", Help: "お知らせの「算定」の欄にある数字です。", Fields: []*field{
		choice("調整額の決め方", []string{"adjustment", "method"}, "formula", "原料価格から計算する", "given", "毎月、調整額を入力する", "none", "調整しない（固定の料金）").
			help("計算しないときは、この下の3つの欄と「原料」を空欄にします。"),
		number("基準平均原料価格", "円/t", japanese.YenPerTonne, "adjustment", "base_price").help("「原料価格変動額 ＝ 平均原料価格 − 基準平均原料価格」の、引く側の額です。"),
		number("100円あたりの調整額", "円", japanese.YenPerM3, "adjustment", "coefficient").help("「原料価格変動額 ÷ 100円 × 0.081円 × (1＋消費税率)」の 0.081 にあたる、税抜の額です。"),
		number("産気率", "m³/kg", japanese.Bare, "adjustment", "yield").help("LPガスで、100円あたりの調整額の代わりに使います（0.482 など）。"),
	}}
}

var feedstockChoices = []string{"", "（なし）", "lng", "LNG", "lpg", "LPG", "propane", "プロパン", "butane", "ブタン", "other", "そのほか"}

func feedstockGroup(file *tomltext.File) *group {
	list := []string{"adjustment", "feedstocks"}
	g := &group{
		Legend: "原料", Adds: "原料を加える",
		Help: "構成比は、「LNG平均価格 × 0.9479」の 0.9479 にあたる数です。載っていなければ空欄にして、毎月、平均原料価格を入力します。",
	}
	least := 0
	if countOf(file, list) == 0 {
		least = 2
	}
	return g.addRows(file, list, least, func(item []string) []*field {
		return []*field{
			choice("種類", under(item, "price"), feedstockChoices...), newField(textField, "表示名（空欄は種類と同じ）", under(item, "label")...),
			number("構成比", "", japanese.Ratio, under(item, "weight")...), number("基準の価格（任意）", "円/t", japanese.YenPerTonne, under(item, "base")...),
		}
	})
}

// labelled names each feedstock that has no label after its kind.
func labelled(file *tomltext.File) *tomltext.File {
	e, list := &editor{file: file}, []string{"adjustment", "feedstocks"}
	for i := range countOf(file, list) {
		item := under(list, strconv.Itoa(i))
		if at := slices.Index(feedstockChoices, file.TextAt(under(item, "price")...)); at > 0 && at%2 == 0 && file.Find(under(item, "label")...) == nil {
			e.keep(e.file.Set(under(item, "label"), tomltext.Quote(feedstockChoices[at+1])))
		}
	}
	return e.file
}

func capGroup(file *tomltext.File) *group {
	list := []string{"adjustment", "cap"}
	node := file.Find(list...)
	g := &group{Legend: "平均原料価格の上限", Folded: node == nil, Adds: "途中の月から変わる上限を加える", list: list}
	if node == nil || node.Scalar() {
		g.Fields = []*field{number("上限の価格", "円/t", japanese.YenPerTonne, list...)}
		return g
	}
	g.Help = "古いものから順に並べます。最初の上限の検針月は、空欄にできます。"
	return g.addRows(file, list, 0, func(item []string) []*field {
		price := under(item, "price")
		if step := file.Find(item...); step.Scalar() {
			price = item
		}
		return []*field{newField(monthField, "最初の検針月", under(item, "from")...), number("上限の価格", "円/t", japanese.YenPerTonne, price...)}
	})
}

func roundingGroup() *group {
	return &group{Legend: "端数の処理と算定期間", Folded: true, Fields: []*field{
		choice("調整額の端数", []string{"adjustment", "round"}, "adjustment", "税込の調整額で処理", "before_tax", "税抜で処理してから税込でも処理", "unit", "単位料金でだけ処理"),
		number("単価の小数の桁数", "桁", japanese.Bare, "adjustment", "decimals").help("空欄は2桁です。"),
		choice("原料価格変動額の単位", []string{"adjustment", "change_step"}, "100", "100円", "10", "10円", "1", "1円"),
		choice("原料価格変動額の端数", []string{"adjustment", "change_round"}, "down", "切り捨て", "half_up", "四捨五入"),
		choice("料金と消費税の1円未満", []string{"bill", "round"}, "down", "切り捨て", "half_up", "四捨五入", "up", "切り上げ"),
		checkbox("基本料金と従量料金の端数を、別々に処理する", false, "bill", "cut_each"),
		checkbox("税込の単価を、1銭未満を切り捨てて表示する（税抜の料金表）", false, "cut_with_tax"),
		number("算定期間の始まり", "か月前", japanese.Bare, "adjustment", "window", "from").help("両方が空欄なら、検針月の5か月前から3か月前までです。"),
		number("算定期間の終わり", "か月前", japanese.Bare, "adjustment", "window", "until"),
	}}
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
