package web

import (
	"cmp"
	"strconv"
	"strings"

	"gasnotice/internal/base/japanese"
	"gasnotice/internal/folder/tomltext"
)

func textAt(file *tomltext.File, path []string, key string) string {
	if node := file.Find(under(path, key)...); node != nil {
		return node.Text
	}
	return ""
}

func planName(file *tomltext.File, plan []string) string {
	return cmp.Or(strings.TrimSpace(textAt(file, plan, "name")+" "+textAt(file, plan, "class")), "一般料金")
}

// planGroup shows every plan, since a revision must not carry an old price over unseen.
func planGroup(file *tomltext.File, plan []string, general bool) *group {
	rates := under(plan, "rates")
	g, spare := &group{Legend: planName(file, plan)}, 0
	if general {
		g.Legend, g.Help = "一般料金", "最後の区分の上限は、空欄にします。行が足りないときは、保存すると増えます。"
		g.Fields, spare = []*field{newField(textField, "料金の名称", under(plan, "name")...).needed()}, max(2, 6-countOf(file, rates))
	}
	contracted := map[string]bool{}
	if list := file.Find(rates...); list != nil {
		list.Walk(func(n *tomltext.Node) { contracted[n.Name] = true })
	}
	return g.addRows(file, rates, spare, func(item []string) *row {
		at := func(key string) []string { return under(item, key) }
		r := &row{Label: textAt(file, item, "season"), Fields: []*field{
			newField(textField, "区分", at("tier")...), number("使用量の上限", "m³", japanese.M3, at("up_to")...),
			number("基本料金", "円", japanese.Yen, at("basic")...), number("基準単位料金", "円/m³", japanese.YenPerM3, at("unit")...),
		}}
		if textAt(file, item, "general") != "" {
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

func planTermsGroup(file *tomltext.File, plan []string) *group {
	return &group{Legend: planName(file, plan) + "の計算方式・設備料金", Folded: textAt(file, plan, "pricing")+textAt(file, plan, "equipment") == "", Fields: []*field{
		choice("従量料金の計算", under(plan, "pricing"), "tiers", "使用量で決まる区分の単価を、全量に掛ける", "blocks", "使用量の部分ごとに、それぞれの単価を掛ける").
			help("部分ごとに掛けるときは、基本料金を最初の行にだけ入力します。"),
		number("設備料金", "円", japanese.Yen, under(plan, "equipment")...).help("0円と表示するときは 0、表示しないときは空欄にします。"),
		checkbox("平均原料価格の上限を適用する", true, under(plan, "cap")...),
	}}
}

// flatDiscountGroup is empty, and so not shown, where the plan's only discount
// is a share: the two together are a list, which is written in the file.
func flatDiscountGroup(file *tomltext.File, plan []string) *group {
	path := under(plan, "discount")
	if node := file.Find(path...); node != nil && node.Kind == tomltext.Array {
		for i := range node.Children {
			if item := under(plan, "discount", strconv.Itoa(i)); textAt(file, item, "rate") == "" {
				path = item
			}
		}
		if len(path) == len(plan)+1 {
			return &group{}
		}
	} else if textAt(file, path, "rate") != "" {
		return &group{}
	}
	return &group{Legend: planName(file, plan) + "の定額の割引", Folded: file.Find(path...) == nil, vanishes: path, Fields: []*field{
		newField(textField, "割引の名称", under(path, "name")...), number("1か月の割引額", "円", japanese.Yen, under(path, "amount")...),
		checkbox("対象のお客さまだけの割引（口座振替など）", false, under(path, "conditional")...),
	}}
}
