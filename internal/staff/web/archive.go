package web

import (
	"net/http"
	"slices"
	"strconv"

	"gasnotice/internal/archive"
)

type archivePage struct {
	frame
	Entries []archiveRow
}

type archiveRow struct {
	archive.Entry
	Name string
}

func (v *visit) archiveList() {
	page := archivePage{frame: v.frame("archive", "保管庫")}
	revisions, faults := v.archive.List()
	if v.r.Form.Has("verify") {
		var count int
		if count, faults = v.archive.Verify(); !faults.Failed() {
			page.Done = strconv.Itoa(count) + "件を点検しました。ファイルも数値も、保管したときのままです。"
		}
	}
	page.Faults = v.messages(faults)
	for i, entry := range slices.Backward(archive.Entries(revisions)) {
		page.Entries = append(page.Entries, archiveRow{entry, v.monthName(revisions[i].ID.Month)})
	}
	render(v.w, http.StatusOK, "archive.html", page)
}

func (v *visit) archiveFile() {
	if id, valid := archive.ParseID(v.r.PathValue("month"), v.r.PathValue("r")); valid {
		if data, sound := v.archive.Piece(id, v.r.PathValue("piece")); sound {
			v.servePiece(id.Month.String()+"-"+id.Name(), v.r.PathValue("piece"), data)
			return
		}
	}
	notFound(v.w, v.frame("archive", ""))
}
