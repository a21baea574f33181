package web

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"gasnotice/internal/base/diag"
)

// wording replaces a message or hint that speaks of keys, files or commands. An empty part stays.
type wording struct{ text, hint string }

const (
	enlargePaper = "「設定」の「作るものと用紙」で、用紙を大きくするか、検針端末の行数を増やしてください。"
	verifyFirst  = "「保管庫」で点検してください。"
	undoOrAmend  = "入力を元に戻すか、その月の訂正を発表してください。"
	askWhoWrote  = "ファイルを直接書いた方に、確かめてもらってください。"
)

var wordings = map[*diag.Kind]wording{
	diag.PreviousDrifted: {"「前月」として載せる {1} の数値が、発表済みのものと違います。", undoOrAmend + "料金改定は、「設定」の「改定を作る」から入力します。"},
	diag.ChartDrifted:    {"{1} の数値が、発表済みのものと違います。グラフには、発表した数値を載せます。", undoOrAmend},
	diag.Drifted:         {"{1} は発表済みですが、いまの入力から計算した数値は、発表したものと違います。", undoOrAmend},
	diag.FiguresDiffer:   {text: "保管した入力から計算し直すと、発表した数値になりません。"},
	diag.IndexStale:      {"発表は保管しましたが、一覧を更新できませんでした。", verifyFirst},
	diag.NewerFormat:     {"新しい版のプログラムが保管したもので、この版では読めません。", "プログラムを新しい版にしてください。"},
	diag.ArchiveUnread:   {hint: verifyFirst}, diag.WarningsStand: {hint: "「確認」を1つずつ確かめて、チェックを付けてください。"},
	diag.AlreadyPublished: {"{1} は発表済みで、いまの内容はそれと違います。", "訂正の理由を入力してください。"},
	diag.PlanNotInBoth:    {hint: "改定前の料金表にも、同じ名称と種別でこの契約を入力してください。"},
	diag.NoMonthInName:    {hint: "検針月を入力してください。"},

	diag.NoUtility: {text: "事業者の設定がありません。"}, diag.NoTariffFiles: {"料金表がありません。", "「設定」から料金表を入力してください。"},
	diag.NoTariff:     {hint: "「設定」で、料金表の適用の開始を確かめてください。"},
	diag.HistoryMonth: {"{1} は比較用の月なので、お知らせは作れません。", "作るときは、「比較にだけ使う」を外してください。"},
	diag.Unreadable:   {text: "読み込めません。"}, diag.UnreadCopy: {text: "控えのような名前の料金表があり、使っていません。"},
	diag.IgnoredFile: {"名前か置き場所が合わないため、読み込んでいないファイルがあります。", askWhoWrote},
	diag.TwoFiles:    {"同じものを表すファイルが2つあり、どちらを使うか決められません。", askWhoWrote},
	diag.TooMany:     {text: "数が上限（{2}）を超えています。"},
	diag.WriteFailed: {text: "書き込めません。"}, diag.Internal: {text: "プログラムの内部で問題が起きました。"},
	diag.NotEditable: {"この内容では書き込めません。", "全体の額と区分ごとの額など、同じものを2か所に入力していないか確かめてください。"},

	diag.TooWide: {hint: "文字を短くするか、" + enlargePaper}, diag.TooTall: {hint: enlargePaper}, diag.LeafTooLarge: {hint: enlargePaper},
	diag.SlipTooLong: {hint: enlargePaper}, diag.Shortened: {hint: enlargePaper}, diag.TooManyPages: {hint: "「設定」で、早見表の範囲を狭くしてください。"},
	diag.NotInCP932:   {"「{1}」は、検針端末の文面には使えません。", "似た別の文字に置き換えてください。"},
	diag.QRTooLong:    {hint: "「設定」で、料金のページのアドレスを短いものにしてください。"},
	diag.LogoPath:     {"ロゴの画像が見つかりません。", "画像を選び直してください。"},
	diag.LogoUnusable: {"ロゴの画像を読み込めません。", "PNG か JPEG で、5MB・1600万画素までの画像を選んでください。"},
	diag.ChartGap:     {hint: "月の一覧からその月を開いて、誤りを直してください。"},

	diag.SwappedPrices:    {text: "2つの原料の価格が、入れ替わっているように見えます（前月は {3} と {4}）。"},
	diag.SharedAverage:    {hint: "改定の前と後の値を、空白で区切って入力してください。同じ値でも2つ入力します。"},
	diag.UncheckedAverage: {"{1} の価格がないため、{key}を計算で確かめられません。", "価格も入力してください。"},
	diag.IdleRelief:       {hint: "最初と最後の検針月の年を確かめてください。"},
	diag.SubsidyMissing:   {hint: "政府の支援の名称と値引き額を入力してください。"},
	diag.SubsidyVanished:  {hint: "続いているなら入力してください。終了したのなら、値引き額に 0 と入力します。"},
	diag.SubsidyPayer:     {hint: "「支援を行う団体」に、市や県の名前を入力してください。"},
	diag.SubsidyOnLP:      {hint: "対象外なら、その料金表の「政府の支援の対象」を外してください。"},
	diag.SupportVanished:  {hint: "続いているなら入力してください。入力しなければ、終了したとお知らせします。"},
	diag.DiscountForAll:   {hint: "対象が限られるなら、「対象のお客さまだけ」にチェックを付けてください。"},
	diag.TierJump:         {hint: "ふつうは数円以内でつながります。この行と前の行の上限と料金を、資料と見比べてください。"},
	diag.UnlikelyUnit:     {hint: "小数点の位置と、基本料金との取り違えを確かめてください。"},
	diag.UnlikelyWeights:  {text: "原料の構成比の合計が {1} で、1 から離れています。"},
	diag.BasePriceDiffers: {"{key}は {1} ですが、原料ごとの基準の価格と構成比から計算すると {2} になります。", "資料と見比べてください。資料どおりなら、このままでかまいません。"},
	diag.UnnamedDistrict:  {"地区名のない料金表が、{1} とは別の地区として並びます。", "地区名を入力してください。"},
	diag.NotAsExpected:    {hint: "入力した価格・料金表か、検算の値のどちらかが誤っています。"},
	diag.ExpectTarget:     {hint: "地区名と期間の番号、値の個数を確かめてください。"},

	diag.Backwards: {text: "{key}が、始まりより前になっています。"}, diag.TierNotOpen: {hint: "最後の区分の上限は、空欄にしてください。"},
	diag.TierUnbounded:      {"最後ではない区分に、使用量の上限がありません。", "上限を入力してください。季節別の料金なら、期間と適用月を入力します。"},
	diag.SeasonsOverlap:     {"{1}月が、2つの期間に入っています。", "適用月を直してください。"},
	diag.SeasonsGap:         {"{1}月が、どの期間にも入っていません。", "一般料金になる期間も行を作り、「一般料金を適用」にチェックを付けます。"},
	diag.SeasonMonthsDiffer: {hint: "同じ期間の行には、同じ適用月を入力してください。"},
	diag.NotOnGeneralPlan:   {text: "{key}は、一般料金には使えません。"}, diag.BesideGeneral: {text: "一般料金を適用する期間には、{key}は入力できません。"},
	diag.Contradicts:       {"{key}と合わない入力が、ほかの欄にあります。", "欄の説明を確かめて、使わないほうを空欄にしてください。"},
	diag.AdjustmentIdle:    {"調整額が入力されていますが、{1} では使いません。", "料金表の「調整額の決め方」を確かめてください。"},
	diag.AdjustmentMissing: blank, diag.PriceMissing: blank, diag.AverageMissing: blank, diag.MissingKey: blank, diag.Blank: blank,
	diag.SomeWeights:      {"構成比のある原料と、ない原料が混ざっています。", "すべてに入力するか、すべて空欄にしてください。"},
	diag.SameStart:        {"同じ地区に、適用の開始が同じ料金表があります。", "改定なら適用の開始を、別の地区なら地区名を直してください。"},
	diag.MonthMismatch:    {"検針月が {1} になっていて、{2} と合いません。", askWhoWrote},
	diag.NegativeUnit:     {"単位料金がマイナス（{2}円）になります。", "基準単位料金と、その月の原料価格・支援額・軽減措置の桁を確かめてください。"},
	diag.NegativeBasic:    {"基本料金がマイナス（{2}円）になります。", "基本料金と、その軽減額を確かめてください。"},
	diag.NoPrevious:       {"前月（{1}）の入力がないため、前月との比較を省きます。", "比較を載せるには、月の一覧の「ほかの月を開く」から前月の価格を入力してください。"},
	diag.NewDistrict:      {hint: "以前からある地区なら、その料金表の適用の開始を前の月にしてください。"},
	diag.NoPreviousTariff: {hint: "比較を載せるには、「設定」で料金表の適用の開始を確かめてください。"},
	diag.WrongShape:       {hint: "欄の説明を確かめてください。"}, diag.BadChoice: {hint: "一覧にあるものから選んでください。"},
	diag.BadURL: {hint: "アドレスを、ブラウザーからコピーしてください。"}, diag.BadPaper: {hint: "100×148 のように、幅と高さ（40～420mm）を入力してください。"},
	diag.NotAMonth: {hint: "2026年4月 や 令和8年4月 のように入力してください。"}, diag.NotADate: {hint: "2026/2/27 や 令和8年2月27日 のように入力してください。"},
	diag.TooFine: {hint: "{2}m³ きざみの値にするか、「検針の単位」を確かめてください。"},
}

var blank = wording{"{key}が空欄のままです。", "値を入力してください。"}

// inTheText reports whether a fault can only come from editing a file by hand, and be mended so.
func inTheText(kind *diag.Kind) bool {
	return slices.Contains([]string{"syntax", "encoding", "unknown-key", "duplicate-key"}, kind.Code) ||
		slices.Contains([]*diag.Kind{diag.Backslash, diag.NeedsQuotes, diag.TooDeep, diag.MonthMismatch}, kind)
}

// ofFiles finds a key, flag or heading. Units and the like are not such.
var ofFiles = regexp.MustCompile(`[a-z_]{3,}|\[|=`)

// wordsOf drops any sentence of a hint that is left speaking of files.
func wordsOf(d diag.Diagnostic, label string) message {
	own := wordings[d.Kind]
	switch {
	case own.text != "":
	case d.Code == "unknown-key" && strings.HasPrefix(d.Key, "relief["):
		own = wording{"{key}の区分は、料金表にありません。", "空欄にして、いまの区分の欄に入力してください。"}
	case inTheText(d.Kind):
		own = wording{"ファイルの書き方に誤りがあります。", "ファイルを開くと、誤りの場所が表示されます。"}
	case strings.HasPrefix(d.Code, "template") || strings.HasPrefix(d.Code, "markup"):
		own = wording{"独自のひな形に誤りがあるか、使われていません。", askWhoWrote}
	}
	fill := func(text string) string {
		return diag.Text{JA: strings.NewReplacer("{key} ", label, "{key}", label).Replace(text)}.In(diag.Japanese, d.Args...)
	}
	var hint strings.Builder
	for sentence := range strings.SplitAfterSeq(cmp.Or(own.hint, d.Hint.JA), "。") {
		if !ofFiles.MatchString(strings.ReplaceAll(sentence, "{key}", "")) {
			hint.WriteString(fill(sentence))
		}
	}
	return message{Warning: d.Warning, Text: fill(cmp.Or(own.text, d.Message.JA)), Hint: hint.String()}
}
