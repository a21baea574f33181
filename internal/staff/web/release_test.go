package web

import (
	"net/http"
	"strings"
	"testing"

	"gasnotice/internal/dev/testkit/release"
)

func TestTheRoutesOfRelease1Remain(t *testing.T) {
	s := serve(t, release.OnDisk(t, "hokuriku"))
	preview := first(`/previews/(\w+)/`, s.get("/p/hokuriku/months/2026-04", http.StatusOK))
	for _, line := range release.Names(t, "routes") {
		method, path := line[0], strings.Replace(line[1], "{id}", preview, 1)
		if method == http.MethodGet {
			s.get(path, http.StatusOK)
			continue
		}
		// The form is empty, so its handler may well refuse it.
		response, err := s.client.Do(s.request(method, path, nil))
		if err != nil {
			t.Fatal(err)
		}
		_ = response.Body.Close()
		if status := response.StatusCode; status != http.StatusOK && status != http.StatusConflict && status != http.StatusUnprocessableEntity {
			t.Errorf("%s %s: status %d", method, path, status)
		}
	}
}
