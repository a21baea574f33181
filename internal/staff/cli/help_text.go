package cli

import "gasnotice/internal/base/diag"

func both(ja, en string) diag.Text { return diag.Text{JA: ja, EN: en} }

// helpTexts is keyed by command, by argument or flag, or by a command and one of those.
var helpTexts = map[string]diag.Text{
	"gasnotice":      both("毎月のガス料金のお知らせ（原料費調整）を、計算から PDF まで作ります。", "Makes a city-gas seller's monthly price notice, from the calculation to the PDF."),
	"build":          both("お知らせなどのファイルを作ります", "write the notice and the month's other files"),
	"calc":           both("計算の結果と途中の式を表示します", "show the figures and their derivation"),
	"check":          both("入力の誤りや、あやしい値を調べます（何も書き込みません）", "report every error and warning, writing nothing"),
	"bill":           both("お客さま1件のガス料金を計算します", "work out one customer's bill"),
	"publish":        both("発表する内容を確定し、保管庫に残します", "freeze a month in the archive"),
	"archive":        both("保管庫を調べます", "look after the archive"),
	"archive list":   both("発表した月を一覧にします", "list what has been published"),
	"archive verify": both("保管したファイルと数値が変わっていないか調べます", "check the archive's files and figures"),
	"archive export": both("1年度分を zip ファイルにまとめます", "zip one fiscal year"),
	"serve":          both("ブラウザーで操作する画面を開きます", "serve the staff page"),
	"init":           both("事業者のフォルダーを新しく作ります", "start a publisher's folder"),
	"new":            both("次の月のファイルを作ります", "start the next month's file"),
	"template":       both("標準のテンプレートを、編集できるようにコピーします", "copy a built-in template out for editing"),

	"[NAME...]": both("テンプレートの名前。省くと一覧を表示します", "the templates to copy; with none, they are listed"),
	"DIR":       both("事業者のフォルダー（utility.toml のある場所）", "a publisher's folder, the one with utility.toml"),
	"DIR...":    both("事業者のフォルダー、またはそれをまとめたフォルダー", "publishers' folders, or a folder of them"),

	"--help":               both("この説明を表示します", "show this help"),
	"--lang":               both("メッセージの言語（ja は日本語、en は英語）", "the language of messages"),
	"--version":            both("バージョンを表示します", "show the version"),
	"--month":              both("検針月（例: 2026-04）。省くと最新の月", "the reading month, such as 2026-04; the newest by default"),
	"--all":                both("すべての月を対象にします", "every month"),
	"--only":               both("作るものをカンマ区切りで選びます（例: notice,insert）", "the pieces to make, such as notice,insert"),
	"--out":                both("出力先のフォルダー。省くと out", "where to write; out by default"),
	"--copies":             both("チラシをこの部数刷るのに必要な用紙の枚数を表示します", "report the sheets needed for this many inserts"),
	"--json":               both("プログラム向けに JSON で出力します", "print JSON"),
	"--usage":              both("ご使用量（m³）。必ず指定します", "the usage in m³; required"),
	"--district":           both("地区。2つ以上あるときに指定します", "the district, where there are several"),
	"--plan":               both("契約の名前。省くと一般料金", "the plan; the general one by default"),
	"--class":              both("契約の種別（例: 1種）", "the plan's class"),
	"--flow":               both("流量基本料金に掛ける契約量", "the contracted volume for the flow charge"),
	"--day":                both("昼間基本料金に掛ける契約量", "the contracted volume for the day charge"),
	"--night":              both("夜間基本料金に掛ける契約量", "the contracted volume for the night charge"),
	"--from":               both("前回の検針日。料金改定の月や、期間が短い・長いときに指定します", "the earlier reading's date, in a revision month or for a short or long period"),
	"--first-or-last":      both("開栓後の最初の料金、または閉栓時の最後の料金。29日以下を日割りにします", "a customer's first or last bill, which is short at 29 days or fewer"),
	"--to":                 both("今回の検針日", "the later reading's date"),
	"--correction":         both("訂正として発表します。理由はお知らせに載ります", "publish a correction; the reason is printed in the notice"),
	"--accept-warnings":    both("警告を確認済みとして、発表を確定します", "publish in spite of warnings"),
	"--year":               both("年度（例: 2025、令和7年度）", "the fiscal year, such as 2025"),
	"archive export --out": both("zip ファイルの名前。省くと「フォルダー名-年度.zip」", "the zip file; FOLDER-YEAR.zip by default"),
	"--sample":             both("見本から始めます（joetsu、hokuriku、nihonkai、ratesheet、kakuu）", "start from a sample: joetsu, hokuriku, nihonkai, ratesheet or kakuu"),
	"new --month":          both("検針月。省くと最新の月の次", "the reading month; the one after the newest by default"),
	"--issued":             both("発表日", "the date of issue"),
	"--price":              both("原料の価格（例: lng=85940）。原料ごとに繰り返します", "a feedstock's price, such as lng=85940; repeat it for each"),
	"--average":            both("公表された平均原料価格", "the published average price"),
	"--port":               both("ポート番号。省くと空いているものを使います", "the port; any free one by default"),
	"--no-browser":         both("ブラウザーを自動では開きません", "do not open a browser"),
	"--strict":             both("警告だけでも失敗（終了コード 1）にします", "fail on warnings too"),
}
