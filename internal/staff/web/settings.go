package web

import (
	"cmp"
	"net/http"
	"slices"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/edition"
	"gasnotice/internal/folder/input"
	"gasnotice/internal/folder/tomltext"
	"gasnotice/internal/gas/tariff"
)

// filePage is a form for one file.
type filePage struct {
	frame
	Form    *form
	File    string // empty for a new one
	Tariffs []tariffRow
	Text    string
}

type tariffRow struct {
	File, District, From string
	Newest               bool
}

func nameField() *field { return newField(textField, "事業者名", "name").needed() }

func styleField() *field {
	return choice("お知らせの様式", []string{"style"},
		"bureau", "送り状と別紙（公営向け・和暦）", "company", "プレスリリース", "letter", "書状（拝啓・敬具）", "sheet", "料金表が中心（和暦）")
}

func contactGroup() *group {
	return &group{Legend: "お問い合わせ先", vanishes: []string{"contact"}, Fields: []*field{
		newField(textField, "部署", "contact", "department"), newField(textField, "電話番号", "contact", "tel"),
		newField(textField, "内線", "contact", "extension"), newField(textField, "担当", "contact", "person"),
	}}
}

func (v *visit) settings() {
	name := "utility.toml"
	if file := v.publisher.Utility.File; file != nil {
		name = file.Name
	}
	f := v.newForm(name, tomltext.Parse(name, nil))
	f.Groups = []*group{
		{Legend: "事業者", Fields: []*field{
			nameField(), styleField(),
			newField(textField, "料金のページ", "url").help("入力すると、チラシとポスターに QR コードが付きます。"),
			newField(linesField, "ほかの周知方法", "channels").help("検針票、広報紙など。1行に1つ書きます。"),
			checkbox("すべてのページに「見本」と入れる", false, "sample"), checkbox("お知らせに推移のグラフを載せる", false, "charts"),
		}},
		contactGroup(),
		{Legend: "用紙", Fields: []*field{
			choice("検針票チラシ", []string{"insert", "size"}, "A6", "A6", "A5", "A5", "A4/3", "A4 の3分の1（長3封筒用）", "58mm", "58mm ロール紙", "80mm", "80mm ロール紙"),
			choice("チラシを刷る用紙", []string{"insert", "sheet"}, "A4", "A4", "B4", "B4", "A3", "A3"),
			choice("窓口ポスター", []string{"poster", "size"}, "A4", "A4", "A3", "A3"),
		}},
	}
	file, faults := f.fill(v.r.PostForm)
	faults = append(faults, input.Parse(v.publisher.Files.With(name, file.Bytes())).Utility.Faults...)
	page := filePage{frame: v.frame("settings", "設定"), Form: f, File: name, Tariffs: v.tariffRows()}
	v.saveOrShow("settings.html", page, file, faults, func(done string) string { return "/settings?done=" + done })
}

// saveOrShow saves a posted file that has no errors, and otherwise shows the form
// as it was typed. These files bear on every month, so a faulty one is not saved.
func (v *visit) saveOrShow(pageName string, page filePage, file *tomltext.File, faults diag.List, next func(done string) string) {
	status := http.StatusOK
	faults = slices.Concat(faults, edition.Unprintable(file))
	if v.posted() {
		status, page.Done = http.StatusUnprocessableEntity, ""
		if !faults.Failed() {
			done, failure := v.save(page.Form, file.Name, file.Bytes())
			if done != "" {
				v.goTo(next(done))
				return
			}
			status, faults = http.StatusConflict, append(failure, faults...)
		}
		page.Faults = []message{{Text: "まだ保存していません。", Hint: "下の表示を確かめてください。入力した内容は残っています。"}}
	}
	page.Faults = append(page.Faults, v.messages(page.Form.attach(file, faults))...)
	render(v.w, status, pageName, page)
}

func (v *visit) tariffRows() []tariffRow {
	var rows []tariffRow
	cal := v.publisher.Utility.Calendar
	for _, file := range v.publisher.Tariffs {
		t := file.Tariff
		row := tariffRow{File: file.File.Name, District: cmp.Or(t.District, "全域"), From: "不明"}
		if t.FromDay != 0 {
			row.From = cal.Date(t.FromDay) + "の使用分から"
		} else if t.From != 0 {
			row.From = cal.Month(t.From) + "の検針分から"
		}
		row.Newest = !slices.ContainsFunc(v.publisher.Schedule(), func(other *tariff.Tariff) bool {
			return other.District == t.District && other.CompareStart(t) > 0
		})
		rows = append(rows, row)
	}
	return rows
}
