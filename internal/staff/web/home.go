package web

import (
	"cmp"
	"errors"
	"net/http"
	"path/filepath"
	"slices"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/safefile"
	"gasnotice/internal/edition"
	"gasnotice/internal/folder/input"
	"gasnotice/internal/folder/scaffold"
	"gasnotice/internal/folder/tomltext"
)

type homePage struct {
	frame
	Publishers []option
	Form       *form
	Folder     string
}

// home is the one publisher's months, a choice among several, or an offer to make one.
func (s *Server) home(w http.ResponseWriter, r *http.Request) {
	dirs := input.PublishersAt(s.Dir)
	switch len(dirs) {
	case 0:
		s.create(w, r)
	case 1:
		s.newVisit(w, r, dirs[0]).months()
	default:
		page := homePage{frame: frame{Title: "事業者を選ぶ"}}
		for _, dir := range dirs {
			name := cmp.Or(input.Load(dir).Utility.Name, "名称なし")
			page.Publishers = append(page.Publishers, option{baseOf(dir) + "/", name + "（" + filepath.Base(dir) + "）"})
		}
		render(w, http.StatusOK, "home.html", page)
	}
}

// create writes only utility.toml. The starter's invented prices have no place
// in a folder whose owner will never see its files.
func (s *Server) create(w http.ResponseWriter, r *http.Request) {
	const name = "utility.toml"
	f := &form{base: tomltext.Parse(name, []byte("# 事業者の設定です。\nname = \"\"\n")), Groups: []*group{
		{Legend: "事業者", Fields: []*field{nameField(), styleField()}}, contactGroup(),
	}}
	file, faults := f.fill(r.PostForm)
	page, status := homePage{frame: frame{Title: "はじめに"}, Form: f, Folder: s.NewFolder}, http.StatusOK
	if r.Method == http.MethodPost {
		if faults = slices.Concat(faults, edition.Unprintable(file), input.Parse(input.Files{}.With(name, file.Bytes())).Utility.Faults); len(faults) == 0 {
			s.saving.Lock()
			err := scaffold.Start(s.NewFolder, []safefile.File{{Name: name, Data: file.Bytes()}})
			s.saving.Unlock()
			var fault diag.Diagnostic
			if !errors.As(err, &fault) {
				http.Redirect(w, r, baseOf(s.NewFolder)+"/tariff?done=created", http.StatusSeeOther)
				return
			}
			faults = diag.List{fault}
		}
		for _, d := range f.attach(file, faults) {
			page.Faults = append(page.Faults, plain(d))
		}
		status = http.StatusUnprocessableEntity
	}
	render(w, status, "home.html", page)
}
