package web

import (
	"slices"

	"gasnotice/internal/base/calendar"
	"gasnotice/internal/base/japanese"
	"gasnotice/internal/base/piece"
	"gasnotice/internal/folder/input"
	"gasnotice/internal/folder/scaffold"
	"gasnotice/internal/folder/tomltext"
)

func (v *visit) monthGroups(m calendar.Month, file *tomltext.File) []*group {
	needs := scaffold.NeedsOf(v.publisher.Folder, m)
	groups := priceGroups(needs, file, nil, v.publisher.Utility.Calendar)
	issued := newField(dateField, "発表日", "issued")
	issued.Must = file.Find("history") == nil
	groups = append(groups, &group{Legend: "発表", Fields: []*field{issued}}, subsidyGroup(nil), supportGroup(file, nil),
		&group{Legend: "追加の文章・文書番号など", Folded: !holdsAny(file, "notes", "history", "embargo", "channels"), Fields: []*field{
			newField(paragraphsField, "お知らせに加える文章", "notes").help("段落の間は、1行空けます。"),
			newField(textField, "文書番号", "number"),
			newField(textField, "報道解禁の日時", "embargo").help("令和8年1月29日 15:00 のように入力します。お知らせの PDF と Word だけに載ります。"),
			newField(linesField, "この月の周知方法", "channels").help("「広報4月号」など、1行に1つ。空欄なら「設定」のとおりです。"),
			checkbox("比較にだけ使う（お知らせは作らない）", false, "history"),
		}}, noteGroup(file), statisticsGroup(needs, file), expectGroup(file), acceptGroup())
	if previous := v.publisher.Months[m-1]; previous != nil {
		for _, f := range slices.Concat(groups[0].Fields, groups[1].Fields, groups[2].Fields) {
			last := *f
			if last.read(previous.File); slices.Contains([]fieldKind{numberField, dateField, textField}, f.Kind) {
				f.Beside = v.dated(last.Value)
			}
			if f.Name() == "provisional" && last.Value != "" {
				f.Help = "前月は、チェックが付いていました。"
			}
			if price, given := previous.Market.Prices[f.path[len(f.path)-1]]; given && f.path[0] == "prices" && price.Yen.IsPositive() {
				f.Beside = japanese.Grouped(price.Yen, 0, "-")
			}
		}
	}
	return groups
}

func holdsAny(file *tomltext.File, keys ...string) bool {
	return slices.ContainsFunc(keys, func(key string) bool { return file.Find(key) != nil })
}

func noteGroup(file *tomltext.File) *group {
	list := []string{"note"}
	g := &group{Legend: "チラシなどに加える文章", Folded: countOf(file, list) == 0, Stacked: true, Adds: "文章を加える"}
	var pieces []string
	for _, stem := range input.NotePieces() {
		pieces = append(pieces, stem, piece.LabelOfStem(stem))
	}
	return g.addRows(file, list, 1, func(item []string) []*field {
		return []*field{newField(proseField, "文章", under(item, "text")...), anyOf("載せる先", under(item, "pieces"), pieces...)}
	})
}

// priceGroups asks for what the adjustment follows from. The month's keys lie under root.
func priceGroups(needs scaffold.Needs, file *tomltext.File, root []string, cal japanese.Calendar) []*group {
	prices := &group{Legend: "原料の価格"}
	if needs.Window.From != 0 {
		prices.Help = cal.Span(needs.Window) + "の平均（貿易統計）"
	}
	average := file.Find(under(root, "average")...)
	for _, feedstock := range needs.Feedstocks {
		price := number(feedstock.Label, "円/t", japanese.YenPerTonne, under(root, "prices", feedstock.Key)...)
		// With no weight, or a published average in its place, a price may be left out.
		price.required = feedstock.Weight.Valid && average == nil
		price.Must, prices.Fields = price.required, append(prices.Fields, price)
	}
	byDistrict := func(label, shownUnit string, unit japanese.Unit, paths [][]string) (fields []*field) {
		if paths != nil {
			if node := file.Find(under(root, paths[0][0])...); node != nil && node.Kind != tomltext.Table {
				paths = [][]string{paths[0][:1]}
			}
		}
		for _, path := range paths {
			f := number(label, shownUnit, unit, under(root, path...)...).needed()
			if len(path) > 1 {
				f.Label += "（" + path[1] + "）"
			}
			fields = append(fields, perPeriod(file, needs, f))
		}
		return fields
	}
	var groups []*group
	if prices.Fields = append(prices.Fields, byDistrict("平均原料価格", "円/t", japanese.YenPerTonne, needs.Averages)...); prices.Fields != nil {
		prices.Fields, groups = append(prices.Fields, checkbox("最後の月は速報値", false, under(root, "provisional")...)), append(groups, prices)
	}
	if needs.Adjustments != nil {
		groups = append(groups, &group{
			Legend: "この月の調整額", Help: "値引きの前の額です。税込か税抜かは、料金表の金額に合わせます。",
			Fields: byDistrict("調整額", "円/m³", japanese.YenPerM3, needs.Adjustments),
		})
	}
	return groups
}

// perPeriod lets a split month have a figure for each period.
func perPeriod(file *tomltext.File, needs scaffold.Needs, f *field) *field {
	if node := file.Find(f.path...); needs.Split || (node != nil && node.Kind == tomltext.Array) {
		f.Kind, f.Help = numbersField, "改定の前後で違うときは、空白で区切って順に入力します。"
	}
	return f
}

func subsidyGroup(root []string) *group {
	at := under(root, "subsidy")
	return &group{Legend: "政府などの支援", Help: "支援のない月は、すべて空欄にします。前月で終わった月は、値引き額を 0 にします。", vanishes: at, Fields: []*field{
		number("値引き額", "円/m³", japanese.YenPerM3, under(at, "per_m3")...),
		newField(textField, "支援の名称", under(at, "name")...),
		newField(textField, "支援を行う団体", under(at, "by")...).help("政府なら空欄にします。自治体なら「○○市」など。"),
		newField(textField, "案内のアドレス", under(at, "url")...),
	}}
}

func supportGroup(file *tomltext.File, root []string) *group {
	list := under(root, "support")
	g := &group{
		Legend: "そのほかの支援（県や市の事業など）", Help: "値引き額は、どちらか一方を入力します。",
		Folded: countOf(file, list) == 0, Stacked: true, Adds: "支援を加える",
	}
	return g.addRows(file, list, 1, func(item []string) []*field {
		return []*field{
			newField(textField, "事業の名称", under(item, "name")...), newField(textField, "事業を行う団体", under(item, "by")...),
			number("1m³あたりの値引き額", "円", japanese.YenPerM3, under(item, "per_m3")...),
			number("1契約あたりの値引き額", "円", japanese.Yen, under(item, "per_contract")...),
			choice("値引き額の消費税", under(item, "tax"), "included", "税込", "excluded", "税抜"),
			newField(linesField, "対象の地区", under(item, "districts")...).help("1行に1つ。全地区なら空欄にします。"),
		}
	})
}

func statisticsGroup(needs scaffold.Needs, file *tomltext.File) *group {
	g := &group{Folded: true, Help: "数量と価額から価格を求めるときは、価格の欄を空欄にして、月ごとの数を古い順に、空白で区切って入力します。"}
	if needs.Averages == nil && needs.Window.From != 0 {
		g.Folded = file.Find("average") == nil
		g.Fields = append(g.Fields, perPeriod(file, needs, number("平均原料価格", "円/t", japanese.YenPerTonne, "average").help("別に計算した値を入力すると、原料の価格の検算になります。")))
	}
	for _, feedstock := range needs.Feedstocks {
		at := []string{"prices", feedstock.Key}
		g.Legend, g.Folded = "平均原料価格・貿易統計の数量と価額", g.Folded && file.Find(under(at, "tonnes")...) == nil
		g.Fields = append(g.Fields,
			numbers(feedstock.Label+"の数量", "t", japanese.Bare, under(at, "tonnes")...).help(""),
			numbers(feedstock.Label+"の価額", "千円", japanese.Bare, under(at, "value")...).help(""))
	}
	return g
}

func expectGroup(file *tomltext.File) *group {
	list := []string{"expect"}
	g := &group{
		Legend: "検算", Help: "別に計算した値を入力しておくと、合わないときに発表を止めます。",
		Folded: countOf(file, list) == 0, Stacked: true, Adds: "別の地区や期間の検算を加える",
	}
	return g.addRows(file, list, 1, func(item []string) []*field {
		return append(expectFields(item),
			newField(textField, "地区名", under(item, "district")...).help("地区が1つなら空欄にします。"),
			number("期間の番号", "", japanese.Bare, under(item, "period")...).help("改定をまたぐ月の、改定前は 1 です。ふだんは空欄にします。"))
	})
}

func expectFields(at []string) []*field {
	return []*field{
		number("平均原料価格", "円/t", japanese.YenPerTonne, under(at, "average")...),
		number("調整額（値引きの前）", "円/m³", japanese.YenPerM3, under(at, "adjustment")...),
		number("調整額（値引きの後）", "円/m³", japanese.YenPerM3, under(at, "net")...),
		numbers("一般料金の単位料金", "円/m³", japanese.YenPerM3, under(at, "units")...).help("区分の順に、空白で区切ります。"),
		numbers("標準家庭の料金", "円", japanese.Yen, under(at, "bill")...),
	}
}
