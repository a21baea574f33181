package web

import (
	"crypto/sha256"
	"fmt"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"gasnotice/internal/base/safefile"
)

// drafts keeps what is typed and not yet saved, in the user's own folder, so
// that a crash or a closed tab loses nothing. With no folder it keeps nothing.
type drafts struct{ dir string }

// pageOf is what tells one form's address from another's.
func pageOf(address *url.URL) string {
	if address.Path == "/create" {
		return "/"
	}
	page, query := url.URL{Path: address.Path}, url.Values{}
	for _, key := range []string{"file", "revise", "copy"} {
		if address.Query().Has(key) {
			query.Set(key, address.Query().Get(key))
		}
	}
	page.RawQuery = query.Encode()
	return page.String()
}

func draftName(address *url.URL) string {
	return fmt.Sprintf("%x.draft", sha256.Sum256([]byte(pageOf(address))))
}

// offer is what was left typed on the page that a request opens.
func (d drafts) offer(r *http.Request) url.Values {
	if d.dir == "" || r.Method != http.MethodGet {
		return nil
	}
	data, _ := os.ReadFile(filepath.Join(d.dir, draftName(r.URL))) // mostly there is none
	typed, _ := url.ParseQuery(string(data))
	for _, button := range []string{"action", "edit", "overwrite"} {
		typed.Del(button)
	}
	return typed
}

func (d drafts) drop(address *url.URL) {
	if d.dir != "" {
		_ = os.Remove(filepath.Join(d.dir, draftName(address))) // mostly there is none
	}
}

// keepDraft stores the form of the page named in the address, or with "discard" forgets it.
func (s *Server) keepDraft(w http.ResponseWriter, r *http.Request) {
	page, err := url.Parse(r.URL.Query().Get("page"))
	if err != nil || (page.Path != "/" && page.Path != "/create" && !strings.HasPrefix(page.Path, "/p/")) {
		notFound(w, frame{})
		return
	}
	if r.PostForm.Has("discard") {
		s.drafts.drop(page)
		http.Redirect(w, r, pageOf(page), http.StatusSeeOther)
		return
	}
	if s.drafts.dir != "" {
		// Saving must not depend on this, and leaving the page is warned of in any case.
		_ = safefile.Replace(s.drafts.dir, []safefile.File{{Name: draftName(page), Data: []byte(r.PostForm.Encode())}})
	}
	w.WriteHeader(http.StatusNoContent)
}
