package edition_test

import (
	"testing"

	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/folder/input"
)

// These are for profiling. `make bench` has the measurements beside the peers.

func BenchmarkPiece(b *testing.B) {
	files := testkit.Sample(b, "hokuriku")
	for _, piece := range input.Pieces() {
		b.Run(string(piece), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				pieces(b, files, "2026-04", piece)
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
