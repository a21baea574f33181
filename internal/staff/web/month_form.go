package web

import (
	"slices"

	"gasnotice/internal/base/calendar"
	"gasnotice/internal/base/japanese"
	"gasnotice/internal/folder/scaffold"
	"gasnotice/internal/folder/tomltext"
)

func (v *visit) monthGroups(m calendar.Month, file *tomltext.File) []*group {
	needs := scaffold.NeedsOf(v.publisher.Folder, m)
	prices := &group{Legend: "原料の価格"}
	if needs.Window.From != 0 {
		prices.Help = v.publisher.Utility.Calendar.Span(needs.Window) + "の平均（貿易統計）"
	}
	for _, feedstock := range needs.Feedstocks {
		price := number(feedstock.Label, "円/t", japanese.YenPerTonne, "prices", feedstock.Key)
		// With no weight, or a published average in its place, a price may be left out.
		price.required = feedstock.Weight.Valid && file.Find("average") == nil
		prices.Fields = append(prices.Fields, price)
	}
	if needs.Averages == nil && file.Find("average") != nil {
		prices.Fields = append(prices.Fields, number("平均原料価格", "円/t", japanese.YenPerTonne, "average"))
	}
	prices.Fields = append(prices.Fields, byDistrict("平均原料価格", "円/t", japanese.YenPerTonne, needs.Averages)...)
	var groups []*group
	if prices.Fields != nil {
		prices.Fields, groups = append(prices.Fields, checkbox("最後の月は速報値", false, "provisional")), append(groups, prices)
	}
	if paths := needs.Adjustments; paths != nil {
		if node := file.Find("adjustment"); node != nil && node.Kind != tomltext.Table {
			paths = [][]string{{"adjustment"}}
		}
		groups = append(groups, &group{
			Legend: "今月の調整額", Help: "値引きの前の額です。税込か税抜かは、料金表の金額に合わせます。",
			Fields: byDistrict("調整額", "円/m³", japanese.YenPerM3, paths),
		})
	}

	groups = append(groups, []*group{
		{Legend: "発表", Fields: []*field{newField(dateField, "発表日", "issued")}},
		{Legend: "政府などの支援", Help: "ない月は、すべて空欄にします。", vanishes: []string{"subsidy"}, Fields: []*field{
			number("値引き額", "円/m³", japanese.YenPerM3, "subsidy", "per_m3"),
			newField(textField, "支援の名称", "subsidy", "name"),
			newField(textField, "支援を行う団体", "subsidy", "by").help("政府なら空欄にします。自治体なら「○○市」など。"),
			newField(textField, "案内のアドレス", "subsidy", "url"),
		}},
		supportGroup(file),
		{Legend: "追加の文章・文書番号など", Folded: file.Find("notes") == nil && file.Find("history") == nil, Fields: []*field{
			newField(paragraphsField, "お知らせに加える文章", "notes").help("段落の間は、1行空けます。"),
			newField(textField, "文書番号", "number"),
			checkbox("比較にだけ使う（お知らせは作らない）", false, "history"),
		}},
	}...)
	if previous := v.publisher.Months[m-1]; previous != nil {
		for _, f := range (&form{Groups: groups}).Fields() {
			last := *f
			if last.read(previous.File); slices.Contains([]fieldKind{numberField, dateField, textField}, f.Kind) {
				f.Beside = last.Value
			}
			if price, given := previous.Market.Prices[f.path[len(f.path)-1]]; given && f.path[0] == "prices" && price.Yen.IsPositive() {
				f.Beside = japanese.Grouped(price.Yen, 0, "-")
			}
		}
	}
	return groups
}

func byDistrict(label, shownUnit string, unit japanese.Unit, paths [][]string) []*field {
	var fields []*field
	for _, path := range paths {
		f := number(label, shownUnit, unit, path...).needed()
		if len(path) > 1 {
			f.Label += "（" + path[1] + "）"
		}
		fields = append(fields, f)
	}
	return fields
}

func supportGroup(file *tomltext.File) *group {
	list := []string{"support"}
	g := &group{
		Legend: "そのほかの支援（県や市の事業など）", Folded: countOf(file, list) == 0, Stacked: true,
		Help: "値引き額は、どちらか一方を入力します。やめるときは、すべて空欄にします。保存すると、次の欄が増えます。",
	}
	return g.addRows(file, list, 1, func(item []string) *row {
		return &row{Fields: []*field{
			newField(textField, "事業の名称", under(item, "name")...), newField(textField, "事業を行う団体", under(item, "by")...),
			number("1m³あたりの値引き額", "円", japanese.YenPerM3, under(item, "per_m3")...),
			number("1契約あたりの値引き額", "円", japanese.Yen, under(item, "per_contract")...),
			choice("値引き額の消費税", under(item, "tax"), "included", "税込", "excluded", "税抜"),
			newField(linesField, "対象の地区", under(item, "districts")...).help("1行に1つ。全地区なら空欄にします。"),
		}}
	})
}
