package diag

import (
	"slices"
	"testing"

	"gasnotice/internal/dev/testkit/release"
)

// A warning must stay one, since files accept it by its code.
func TestTheCodesOfRelease1Remain(t *testing.T) {
	for _, line := range release.Names(t, "codes") {
		severity, code := line[0], line[1]
		kept := slices.DeleteFunc(slices.Clone(catalogue), func(kind *Kind) bool { return kind.Code != code })
		if len(kept) == 0 {
			t.Errorf("%s is gone", code)
		}
		if severity == "warning" && slices.ContainsFunc(kept, func(kind *Kind) bool { return !kind.Warning }) {
			t.Errorf("%s has become an error", code)
		}
	}
}
