package web

import (
	"net/http"
	"time"

	"gasnotice/internal/base/calendar"
	"gasnotice/internal/base/piece"
	"gasnotice/internal/edition"
)

type approvalPage struct {
	frame
	Month, Fingerprint string
	result
}

// approval offers the sheet for 決裁 and the drafts that go under it, all from the saved files.
func (v *visit) approval() {
	m, valid := v.pathMonth()
	if !valid {
		return
	}
	page := approvalPage{frame: v.frame("months", v.monthName(m)+"検針分の決裁"), Month: m.String(), Fingerprint: v.publisher.Fingerprint(m)}
	made, faults := v.publisher.Make(m, edition.Options{Draft: true, Also: []piece.Name{piece.Approval}, Today: calendar.DateOf(time.Now())})
	page.Faults = v.messages(faults)
	if v.show(&page.result, made); made != nil {
		last := len(page.Pieces) - 1 // the sheet is made last, and goes on top
		page.Pieces = append([]string{page.Pieces[last]}, page.Pieces[:last]...)
	}
	render(v.w, http.StatusOK, "approval.html", page)
}
