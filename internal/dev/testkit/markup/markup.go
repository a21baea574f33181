// Package markup serves the writers' tests: markup goes in, and its document tree comes out.
package markup

import (
	"testing"

	"gasnotice/internal/typeset/document"
)

// Tree parses markup that must be sound.
func Tree(t testing.TB, text string) *document.Node {
	t.Helper()
	root, err := document.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return root
}
