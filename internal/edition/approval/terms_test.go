package approval

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"gasnotice/internal/dev/testkit"
)

// The manual's keys are held to the reader's by a test of their own.
func TestEveryKeyInTheManualHasALabel(t *testing.T) {
	manual, _, _ := strings.Cut(testkit.Read(t, "../../../docs/input.md"), "## Forms that may be typed")
	words := regexp.MustCompile("`\\[{0,2}([a-z_0-9]+)\\]{0,2}`").FindAllStringSubmatch(manual, -1)
	for _, match := range words {
		_, labelled := terms[match[1]]
		if key := match[1]; !labelled && choices[key] == "" && !slices.Contains(unlisted, key) && !slices.Contains(strings.Fields("seals standard notice article 1 58mm 80mm"), key) {
			t.Errorf("%s has no label", key)
		}
	}
	if len(words) < 120 {
		t.Errorf("only %d keys were found", len(words))
	}
}
