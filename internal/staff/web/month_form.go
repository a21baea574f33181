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
	for _, path := range needs.Averages {
		label := "平均原料価格"
		if len(path) > 1 {
			label += "（" + path[1] + "）"
		}
		prices.Fields = append(prices.Fields, number(label, "円/t", japanese.YenPerTonne, path...).needed())
	}
	prices.Fields = append(prices.Fields, checkbox("最後の月は速報値", false, "provisional"))

	groups := []*group{
		prices,
		{Legend: "発表", Fields: []*field{newField(dateField, "発表日", "issued")}},
		{Legend: "政府などの支援", Help: "ない月は、すべて空欄にします。", vanishes: []string{"subsidy"}, Fields: []*field{
			number("値引き額", "円/m³", japanese.YenPerM3, "subsidy", "per_m3"),
			newField(textField, "支援の名称", "subsidy", "name"),
			newField(textField, "支援を行う団体", "subsidy", "by").help("政府なら空欄にします。自治体なら「○○市」など。"),
			newField(textField, "案内のアドレス", "subsidy", "url"),
		}},
		{Legend: "追加の文章・文書番号など", Folded: file.Find("notes") == nil && file.Find("history") == nil, Fields: []*field{
			newField(paragraphsField, "お知らせに加える文章", "notes").help("段落の間は、1行空けます。"),
			newField(textField, "文書番号", "number"),
			checkbox("比較にだけ使う（お知らせは作らない）", false, "history"),
		}},
	}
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
