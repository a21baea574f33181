package document

import (
	"slices"
	"strings"
	"testing"

	"gasnotice/internal/dev/testkit/release"
)

func TestTheMarkupOfRelease1Remains(t *testing.T) {
	for _, line := range release.Names(t, "markup") {
		rule, known := grammar[Element(line[0])]
		if !known {
			t.Errorf("<%s> is gone", line[0])
		}
		for _, word := range line[1:] {
			allowed := slices.Contains(rule.children, Element(strings.TrimPrefix(word, "#text")))
			switch word[0] {
			case '.':
				allowed = slices.Contains(rule.classes, word[1:])
			case '@':
				allowed = slices.Contains(rule.attrs, word[1:])
			}
			if !allowed {
				t.Errorf("<%s> has lost %s", line[0], word)
			}
		}
	}
	if _, err := Parse("<div><p><b>a</b></p></div>"); err != nil {
		t.Errorf("a synonym is gone: %v", err)
	}
}
