package templates

import (
	"slices"
	"testing"
)

func TestEachTemplateIsKnownByItsBareNameAlone(t *testing.T) {
	names := Names()
	if len(slices.Compact(slices.Clone(names))) != len(names) {
		t.Errorf("two folders share a name: %v", names)
	}
	for _, name := range names {
		if text, found := Text(name); !found || len(text) == 0 {
			t.Errorf("%s cannot be read", name)
		}
	}
	for _, name := range []string{"", "sections", "sections/contact.html", "../sections/contact.html", "*.html"} {
		if _, found := Text(name); found {
			t.Errorf("%q was found", name)
		}
	}
}
