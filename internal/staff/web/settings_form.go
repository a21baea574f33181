package web

import (
	"slices"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/japanese"
	"gasnotice/internal/base/piece"
	"gasnotice/internal/folder/tomltext"
)

// identityGroups is all that setting up asks about the publisher.
func identityGroups(*tomltext.File) []*group {
	style := choice("お知らせの様式", []string{"style"},
		"bureau", "送り状と別紙（公営向け・和暦）", "company", "プレスリリース", "letter", "書状（拝啓・敬具）", "sheet", "料金表が中心（和暦）")
	style.Kind = picturesField
	return []*group{
		{Legend: "事業者", Fields: []*field{
			newField(textField, "事業者名", "name").needed(), newField(logoField, "ロゴ", "logo").help("PNG か JPEG の画像で、5MB・1600万画素までです。"), style,
		}},
		{Legend: "お問い合わせ先", Help: "載せるときは、部署と電話番号の両方を入力します。", vanishes: []string{"contact"}, Fields: []*field{
			newField(textField, "部署", "contact", "department"), newField(textField, "電話番号", "contact", "tel"),
			newField(textField, "内線", "contact", "extension"), newField(textField, "担当", "contact", "person"),
		}},
	}
}

func settingsGroups(file *tomltext.File) []*group {
	const usual = "様式に合わせる"
	whole := func(label, unit, help string, path ...string) *field {
		return number(label, unit, japanese.Bare, path...).help(help)
	}
	var pieces []string
	for _, name := range piece.All() {
		pieces = append(pieces, string(name), pieceLabel(string(name)))
	}
	otherSize := newField(textField, "そのほかのチラシの大きさ", "insert", "size").help("幅と高さを mm で、100×148 のように入力します。")
	otherSize.spare = "insert.other-size"
	return append(identityGroups(file),
		&group{Legend: "あて先と発信者", Folded: file.Find("letterhead") == nil, vanishes: []string{"letterhead"}, Fields: []*field{
			newField(textField, "あて先", "letterhead", "to").help("「報道機関各位」など。"),
			newField(textField, "発信者の役職と氏名", "letterhead", "signer").help("事業者名の下に載ります。"),
			newField(textField, "押印の注記", "letterhead", "seal").help("「公印省略」など。"),
		}},
		&group{Legend: "お知らせに載せるもの", Fields: []*field{
			newField(textField, "料金のページのアドレス", "url").help("入力すると、チラシとポスターに QR コードが付きます。"),
			newField(linesField, "ほかの周知方法", "channels").help("検針票、広報紙など。1行に1つ書きます。"),
			checkbox("すべてのページに「見本」と入れる", false, "sample"), checkbox("お知らせに推移のグラフを載せる", false, "charts"),
			checkbox("標準家庭の表に、前年同月の料金を載せる", false, "last_year"),
		}},
		&group{Legend: "決裁の用紙", Folded: true, vanishes: []string{"approval"}, Fields: []*field{
			newField(linesField, "押印欄の役職", "approval", "seals").help("左から順に、1行に1つ書きます。空欄は、起案、係長、課長です。"),
		}},
		&group{Legend: "書体と色", Folded: !holdsAny(file, "font", "colour"), Fields: []*field{
			choice("本文の書体", []string{"font"}, "", usual, "gothic", "ゴシック体", "mincho", "明朝体"),
			newField(colourField, "見出しや罫線の色", "colour").help("#7A1F2B のように入力するか、見本から選びます。空欄なら様式に合わせます。"),
		}},
		&group{Legend: "表記", Folded: true, Fields: []*field{
			choice("年の書き方", []string{"calendar"}, "", usual, "wareki", "和暦", "western", "西暦"),
			choice("マイナスの記号", []string{"minus"}, "", usual, "△", "△", "▲", "▲", "-", "-"),
			whole("増減率の小数の桁数", "桁", "空欄は2桁です。", "percent_decimals"),
		}},
		&group{Legend: "作るものと用紙", Folded: true, Fields: []*field{
			anyOf("作るもの", []string{"pieces"}, pieces...).help("どれも選ばなければ、すべて作ります。"),
			choice("検針票チラシ", []string{"insert", "size"}, "A6", "A6", "A5", "A5", "A4/3", "A4 の3分の1（長3封筒用）", "58mm", "58mm ロール紙", "80mm", "80mm ロール紙"),
			otherSize, choice("チラシを刷る用紙", []string{"insert", "sheet"}, "A4", "A4", "B4", "B4", "A3", "A3"),
			choice("窓口ポスター", []string{"poster", "size"}, "A4", "A4", "A3", "A3"),
			whole("検針端末の文面の幅", "桁", "半角の文字数です。空欄は32桁です。", "slip", "width"), whole("検針端末の文面の行数", "行", "空欄は制限なしです。", "slip", "lines"),
			checkbox("検針端末の文面は前の月に渡すので、2か月分の単価を載せる", false, "slip", "two_months"),
			whole("早見表の最初の使用量", "m³", "空欄は0m³です。", "lookup", "from"), whole("早見表で、すべて載せる使用量の上限", "m³", "空欄は100m³です。", "lookup", "until"),
			whole("早見表の最後の使用量", "m³", "空欄は1,000m³です。", "lookup", "beyond"), whole("その間のきざみ", "m³", "空欄なら自動で決めます。", "lookup", "step"),
		}},
		acceptGroup())
}

// acceptGroup words each warning's code by its first message.
func acceptGroup() *group {
	var options []string
	for _, kind := range diag.Kinds() {
		if kind.Warning && !slices.Contains(options, kind.Code) {
			options = append(options, kind.Code, wordsOf(kind.With(slices.Repeat([]string{"○○"}, 4)...), "○○").Text)
		}
	}
	return &group{Legend: "黄色い「確認」を出さないようにする", Folded: true, Fields: []*field{
		anyOf("問題がないと確かめたもの", []string{"accept"}, options...).help("選んだものは、同じ種類の「確認」とともに表示しなくなります。"),
	}}
}
