package compose

import (
	"testing"
	"text/template"

	"gasnotice/internal/dev/testkit/release"
	"gasnotice/templates"
)

// A publisher's template replaces, or calls, a file or a {{define}} by its name.
func TestTheTemplateNamesOfRelease1Remain(t *testing.T) {
	for _, released := range []map[string][]byte{release.Templates(t), release.Templates11(t)} {
		for name, text := range released {
			if _, found := templates.Text(name); !found {
				t.Errorf("%s is gone", name)
			}
			for _, defined := range template.Must(template.New(name).Funcs(builtInSet.functions()).Parse(string(text))).Templates() {
				if builtInTrees()[defined.Name()] == nil {
					t.Errorf("%s: %s is gone", name, defined.Name())
				}
			}
		}
	}
}
