package edition_test

import (
	"testing"

	"gasnotice/internal/base/piece"
	"gasnotice/internal/dev/testkit"
)

// These are for profiling. `make bench` has the measurements beside the peers.

func BenchmarkPiece(b *testing.B) {
	files := testkit.Sample(b, "hokuriku")
	for _, name := range piece.All() {
		b.Run(string(name), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				pieces(b, files, "2026-04", name)
			}
		})
	}
}

func BenchmarkThreeDistrictsInARevisionMonth(b *testing.B) {
	files := testkit.Sample(b, "kakuu")
	for b.Loop() {
		pieces(b, files, "2025-06")
	}
}
