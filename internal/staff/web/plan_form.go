package web

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"gasnotice/internal/base/japanese"
	"gasnotice/internal/folder/tomltext"
)

// planGroups shows every plan, since a revision must not carry an old price over unseen.
func planGroups(file *tomltext.File, base bool) []*group {
	plans := []string{"plan"}
	count := max(1, countOf(file, plans))
	var groups []*group
	for i := range count {
		plan := under(plans, strconv.Itoa(i))
		g := planGroup(file, plan, base, i == 0)
		if i > 0 {
			g.Item = &item{nameOf(plan), g.Legend, i > 1, i < count-1}
		}
		groups = append(groups, g)
	}
	return append(groups, &group{
		Legend: "選択約款を加える", Help: "暖房契約や業務用の契約など、一般料金のほかの料金です。", Adds: "契約を1つ加える", list: plans,
		Paste: &pasting{Label: "選択約款の表を、まとめて貼り付ける", WantsBase: base, list: plans},
	})
}

func planGroup(file *tomltext.File, plan []string, base, general bool) *group {
	rates, least := under(plan, "rates"), 1
	g := &group{
		Legend: cmp.Or(strings.TrimSpace(file.TextAt(under(plan, "name")...)+" "+file.TextAt(under(plan, "class")...)), "新しい契約"), Adds: "行を加える",
		Fields: []*field{newField(textField, "料金の名称", under(plan, "name")...).needed()},
	}
	if general {
		g.Legend, g.Help = "一般料金", "最後の区分の上限は、空欄にします。期間と適用月は、季節で料金が変わるときだけ入力します（例：冬期、12-3）。"
		if g.Paste = (&pasting{Label: "一般料金の表を貼り付ける", WantsBase: base, list: rates}); countOf(file, rates) == 0 {
			least = 4
		}
	} else {
		g.Fields = append(g.Fields, newField(textField, "種別", under(plan, "class")...))
	}
	g.Parts = []*group{planTermsGroup(file, plan, g.Legend), discountGroup(file, plan, g.Legend)}
	return g.addRows(file, rates, least, func(item []string) []*field {
		at := func(key string) []string { return under(item, key) }
		season := []*field{newField(textField, "期間", at("season")...), newField(textField, "適用月", at("months")...)}
		prices := []*field{
			newField(textField, "区分", at("tier")...), number("使用量の上限", "m³", japanese.M3, at("up_to")...),
			number("基本料金", "円", japanese.Yen, at("basic")...), number(map[bool]string{true: "基準単位料金", false: "単価"}[base], "円/m³", japanese.YenPerM3, at("unit")...),
		}
		if general {
			return slices.Concat(prices, season)
		}
		for _, charge := range []option{{"flow", "流量基本"}, {"day", "昼間基本"}, {"night", "夜間基本"}} {
			prices = append(prices, number(charge.Label, "円/m³", japanese.YenPerM3, at(charge.Value)...))
		}
		return slices.Concat(season, prices, []*field{checkbox("一般料金を適用", false, at("general")...)})
	})
}

func planTermsGroup(file *tomltext.File, plan []string, name string) *group {
	return &group{Legend: name + "の計算方式・設備料金", Folded: file.TextAt(under(plan, "pricing")...)+file.TextAt(under(plan, "equipment")...) == "", Fields: []*field{
		choice("従量料金の計算", under(plan, "pricing"), "tiers", "使用量で決まる区分の単価を、全量に掛ける", "blocks", "使用量の部分ごとに、それぞれの単価を掛ける").
			help("部分ごとに掛けるときは、基本料金を最初の行にだけ入力します。"),
		number("設備料金", "円", japanese.Yen, under(plan, "equipment")...).help("0円と表示するときは 0、表示しないときは空欄にします。"),
		checkbox("平均原料価格の上限を適用する", true, under(plan, "cap")...),
	}}
}

func discountGroup(file *tomltext.File, plan []string, name string) *group {
	list := under(plan, "discount")
	g := &group{
		Legend: name + "の割引", Help: "1つの割引には、率か定額のどちらかを入力します。両方あるときは、割引を加えます。",
		Folded: countOf(file, list) == 0, Stacked: true, Adds: "割引を加える",
	}
	return g.addRows(file, list, 1, func(item []string) []*field {
		return []*field{
			number("割引率", "", japanese.Ratio, under(item, "rate")...).help("例：3%"), number("率の割引の上限", "円", japanese.Yen, under(item, "max")...),
			choice("率の割引の1円未満", under(item, "round"), "down", "切り捨て", "up", "切り上げ"),
			newField(textField, "定額の割引の名称", under(item, "name")...), number("定額の割引額", "円", japanese.Yen, under(item, "amount")...),
			checkbox("定額の割引は、対象のお客さまだけ（口座振替など）", false, under(item, "conditional")...),
		}
	})
}

func reliefGroup(file *tomltext.File) *group {
	list := []string{"relief"}
	g := &group{
		Legend: "自社の軽減措置", Help: "激変緩和措置など、期間を決めて自社で料金を下げるものです。全区分で同じ額か、区分ごとの額のどちらかを入力します。",
		Folded: countOf(file, list) == 0, Stacked: true, Adds: "軽減措置を加える",
	}
	var tiers []string
	rates := []string{"plan", "0", "rates"}
	for i := range countOf(file, rates) {
		if tier := file.TextAt(under(rates, strconv.Itoa(i), "tier")...); tier != "" && !slices.Contains(tiers, tier) {
			tiers = append(tiers, tier)
		}
	}
	byTier := func(label, shownUnit string, unit japanese.Unit, path []string) []*field {
		fields := []*field{number(label+"（全区分）", shownUnit, unit, path...)}
		named := slices.Clone(tiers)
		// A tier that has been renamed or removed may still have an amount to clear.
		if node := file.Find(path...); node != nil && node.Kind == tomltext.Table {
			for _, amount := range node.Children {
				if !slices.ContainsFunc(tiers, func(tier string) bool { return japanese.Key(tier) == amount.Name }) {
					named = append(named, amount.Key)
				}
			}
		}
		for _, tier := range named {
			if _, notIndex := strconv.Atoi(tier); notIndex != nil {
				fields = append(fields, number(label+"（"+tier+"）", shownUnit, unit, under(path, tier)...))
			}
		}
		if node := file.Find(path...); node != nil && node.Kind == tomltext.Table && len(fields) > 1 {
			return fields[1:]
		}
		return fields
	}
	return g.addRows(file, list, 1, func(item []string) []*field {
		return slices.Concat([]*field{
			newField(textField, "軽減措置の名称", under(item, "name")...),
			newField(monthField, "最初の検針月", under(item, "from")...), newField(monthField, "最後の検針月", under(item, "until")...),
			checkbox("一般料金のほか、すべての契約に適用する", false, under(item, "all_plans")...),
		}, byTier("単位料金の軽減額", "円/m³", japanese.YenPerM3, under(item, "unit")), byTier("基本料金の軽減額", "円", japanese.Yen, under(item, "basic")))
	})
}
