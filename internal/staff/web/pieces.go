package web

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"mime"
	"net/http"
	"path"
	"slices"
	"sync"

	"gasnotice/docs"
	"gasnotice/internal/base/piece"
	"gasnotice/internal/edition"
)

func pieceLabel(name string) string { return cmp.Or(piece.Name(name).Label(), name) }

// Windows takes media types from its registry, where they are often wrong.
var mediaTypes = map[string]string{
	".pdf": "application/pdf", ".html": "text/html; charset=utf-8", ".txt": "text/plain; charset=utf-8", ".json": "application/json",
	".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
	".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
	".png":  "image/png", ".zip": "application/zip",
	".css": "text/css; charset=utf-8", ".js": "text/javascript; charset=utf-8",
}

func serveAsset(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Type", mediaTypes[path.Ext(r.URL.Path)])
	http.ServeFileFS(w, r, assets, "static/"+r.PathValue("name"))
}

func serveGuide(w http.ResponseWriter, r *http.Request) {
	(&visit{w: w, r: r}).servePiece("gasnotice", "guide.pdf", docs.StaffGuide)
}

// servePiece shows a piece or, with ?download, saves it under a name that tells the month.
func (v *visit) servePiece(prefix, name string, data []byte) {
	header := v.w.Header()
	header.Set("Content-Type", cmp.Or(mediaTypes[path.Ext(name)], "application/octet-stream"))
	if name == string(piece.Slip) {
		header.Set("Content-Type", "text/plain; charset=Shift_JIS")
	}
	disposition := "inline"
	if v.r.Form.Has("download") {
		disposition = "attachment"
	}
	header.Set("Content-Disposition", mime.FormatMediaType(disposition, map[string]string{"filename": prefix + "-" + name}))
	// A browser's PDF viewer does not run in a sandbox. Everything else does.
	policy := "sandbox allow-downloads; default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'"
	if path.Ext(name) == ".pdf" {
		policy = "script-src 'none'; frame-ancestors 'self'"
	}
	header.Set("Content-Security-Policy", policy)
	_, _ = v.w.Write(data) // the browser has gone
}

// previews holds the last few editions, so that what is downloaded is exactly what was on screen.
type previews struct {
	sync.Mutex
	recent []preview
}

type preview struct {
	id   string
	made *edition.Edition
}

const mostPreviews = 24

func (p *previews) keep(made *edition.Edition) string {
	hash := sha256.New()
	for _, file := range made.Files {
		hash.Write(file.Data)
	}
	id := fmt.Sprintf("%x", hash.Sum(nil)[:12])
	p.Lock()
	defer p.Unlock()
	p.recent = append(slices.DeleteFunc(p.recent, func(old preview) bool { return old.id == id }), preview{id, made})
	p.recent = slices.Delete(p.recent, 0, max(0, len(p.recent)-mostPreviews))
	return id
}

func (p *previews) find(id string) *edition.Edition {
	p.Lock()
	defer p.Unlock()
	for _, kept := range p.recent {
		if kept.id == id {
			return kept.made
		}
	}
	return &edition.Edition{}
}

func (v *visit) previewFile() {
	made := v.previews.find(v.r.PathValue("id"))
	for _, file := range made.Files {
		if file.Name == v.r.PathValue("piece") {
			prefix := made.Month.String()
			if made.Draft {
				prefix = "【案】" + prefix
			}
			v.servePiece(prefix, file.Name, file.Data)
			return
		}
	}
	notFound(v.w, v.frame("", ""))
}
