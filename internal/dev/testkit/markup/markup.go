// Package markup serves the writers' tests: markup goes in, and its document tree comes out.
package markup

import (
	"gasnotice/internal/typeset/document"
)

// Failer is a test, or one run of a property test.
type Failer interface {
	Helper()
	Fatal(args ...any)
}

// Tree parses markup that must be sound.
func Tree(t Failer, text string) *document.Node {
	t.Helper()
	root, err := document.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return root
}
