package web

import (
	"net/url"
	"slices"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/edition/review"
	"gasnotice/internal/folder/input"
	"gasnotice/internal/folder/scaffold"
	"gasnotice/internal/folder/tomltext"
)

// tariff edits ?file=, starts a revision of ?revise=, or with neither starts a blank one.
func (v *visit) tariff() {
	query := v.r.URL.Query()
	name, named := query.Get("file"), query.Get("file")+query.Get("revise")
	at := slices.IndexFunc(v.publisher.Tariffs, func(t *input.TariffFile) bool { return t.File.Name == named })
	if named != "" && at < 0 {
		notFound(v.w, v.frame("settings", ""))
		return
	}
	title, fresh := "料金表", (*tomltext.File)(nil)
	if query.Has("revise") && at >= 0 {
		title, fresh = "料金表の改定", v.publisher.Tariffs[at].File
	}
	fresh, err := scaffold.Tariff(fresh)
	if err != nil {
		fresh, _ = scaffold.Tariff(nil)
	}
	f := v.newForm(name, fresh)
	f.Groups = tariffGroups(f.base)
	file, faults := f.fill(v.r.PostForm)
	page := filePage{frame: v.frame("settings", title), Form: f, File: name}
	if name == "" {
		const unnamed = "tariffs/new.toml"
		alone := input.Parse(input.Files{}.With("utility.toml", nil).With(unnamed, file.Bytes()))
		name = scaffold.TariffPath(v.publisher.Folder, alone.Tariffs[0].Tariff)
	}
	file = tomltext.Parse(name, file.Bytes())
	if v.posted() || page.File != "" {
		faults = append(faults, tariffFaults(input.Parse(v.publisher.Files.With(name, file.Bytes())), name)...)
	}
	v.saveOrShow("tariff.html", page, file, faults, func(done string) string { return "/tariff?file=" + url.QueryEscape(name) + "&done=" + done })
}

func tariffFaults(folder *input.Folder, name string) diag.List {
	for _, file := range folder.Tariffs {
		if file.File.Name == name && file.Faults.Failed() {
			return file.Faults
		} else if file.File.Name == name {
			return review.WithoutAccepted(folder, review.Tariff(folder, file))
		}
	}
	// It is passed over as a backup of a tariff with the same start.
	return diag.List{diag.SameStart.In(name, name, "tariffs/")}
}
