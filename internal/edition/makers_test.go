package edition

import (
	"maps"
	"slices"
	"testing"

	"gasnotice/internal/base/piece"
)

func TestEveryPieceHasAMaker(t *testing.T) {
	if got, want := slices.Sorted(maps.Keys(makers)), slices.Sorted(slices.Values(append(piece.All(), piece.Approval))); !slices.Equal(got, want) {
		t.Errorf("makers for %v, but the pieces are %v", got, want)
	}
}
