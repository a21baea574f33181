package web

import (
	"net/http"
	"slices"
	"strconv"
	"time"

	"gasnotice/internal/archive"
	"gasnotice/internal/base/diag"
	"gasnotice/internal/staff/working"
)

type publishPage struct {
	frame
	Month    string
	Proposal *archive.Proposal
	Glance   []working.Section
	Previews string
	Warnings []acknowledgement
	Reason   string
}

type acknowledgement struct {
	message
	Ticked bool
}

func (v *visit) publish() {
	m, valid := v.pathMonth()
	if !valid {
		return
	}
	sent := v.r.PostForm
	page := publishPage{frame: v.frame("months", v.monthName(m)+"検針分の発表"), Month: m.String(), Reason: sent.Get("reason")}
	proposal, faults := v.archive.Propose(v.publisher, m)
	if proposal == nil {
		page.Faults = v.messages(faults)
		render(v.w, http.StatusOK, "publish.html", page)
		return
	}
	// A tick counts only for the very warnings that were shown.
	current, acknowledged := sent.Get("fingerprint") == proposal.Fingerprint(), true
	for i, warning := range v.messages(proposal.Warnings) {
		ticked := current && slices.Contains(sent["acknowledged"], strconv.Itoa(i))
		page.Warnings, acknowledged = append(page.Warnings, acknowledgement{warning, ticked}), acknowledged && ticked
	}
	page.Faults = v.messages(proposal.Later)
	status := http.StatusOK
	if v.posted() {
		request := archive.Request{Month: m, AcceptWarnings: acknowledged, Now: time.Now()}
		if proposal.Latest != nil {
			request.Reason = &page.Reason
		}
		faults = diag.List{diag.ChangedMeanwhile.With()}
		if request.Fingerprint = sent.Get("fingerprint"); current || proposal.Unchanged() {
			_, faults = v.archive.Publish(v.r.Context(), v.publisher, request)
		}
		if !faults.Failed() {
			v.goTo("/archive?done=published")
			return
		}
		for _, d := range faults {
			if !d.Warning {
				page.Faults = append(page.Faults, plain(d))
			}
		}
		status = http.StatusConflict
	}
	figures, _ := v.publisher.Calculate(m)
	page.Glance = working.Glance(diag.Japanese, figures, v.publisher.Utility.PercentDecimals)
	page.Proposal, page.Previews = proposal, baseOf(v.dir)+"/previews/"+v.previews.keep(proposal.Edition)
	render(v.w, status, "publish.html", page)
}
