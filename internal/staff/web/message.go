package web

import (
	"cmp"
	"net/url"
	"strconv"

	"gasnotice/internal/base/diag"
)

// message is a diagnostic for the page.
type message struct {
	Warning    bool
	Text, Hint string
	Where      string // the file and line, unless it stands at its field
	Edit       string // the address of that file's text
}

// pageHints replace those that speak of commands or TOML, where the page has a way of its own.
var pageHints = map[*diag.Kind]string{
	diag.NoPrevious:       "比較を載せるには、月の一覧の「ほかの月を開く」から前月の価格を入力してください。",
	diag.NoTariffFiles:    "「設定」から料金表を入力してください。",
	diag.NoTariff:         "「設定」で、料金表の適用開始を確かめてください。",
	diag.SubsidyMissing:   "政府の支援の名称と値引き額を入力してください。",
	diag.SubsidyVanished:  "続いているなら入力してください。終了したのなら、値引き額に 0 と入力します。",
	diag.SubsidyPayer:     "「支援を行う団体」に、市や県の名前を入力してください。",
	diag.Shortened:        "「設定」で、用紙を大きくするか、検針票の行数を増やしてください。",
	diag.Drifted:          "入力を元に戻すか、保存してから訂正を発表してください。",
	diag.HistoryMonth:     "お知らせを作るときは、「比較にだけ使う」を外してください。",
	diag.ChartGap:         "月の一覧からその月を開いて、誤りを直してください。",
	diag.ArchiveUnread:    "「保管庫」で点検してください。",
	diag.WarningsStand:    "警告を1つずつ確かめて、チェックを付けてください。",
	diag.AlreadyPublished: "訂正の理由を入力してください。",
}

func plain(d diag.Diagnostic) message {
	return message{Warning: d.Warning, Text: d.Describe(diag.Japanese), Hint: cmp.Or(pageHints[d.Kind], d.Remedy(diag.Japanese))}
}

func (v *visit) messages(faults diag.List) []message {
	var all []message
	for _, d := range faults {
		m := plain(d)
		if m.Where = d.File; d.Line > 0 {
			m.Where += " " + strconv.Itoa(d.Line) + "行目"
		}
		if v.source(d.File) != nil && !d.Warning {
			m.Edit = baseOf(v.dir) + "/text?file=" + url.QueryEscape(d.File)
		}
		all = append(all, m)
	}
	return all
}
