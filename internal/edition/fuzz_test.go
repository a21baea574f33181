package edition_test

import (
	"testing"

	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/edition"
)

// FuzzMonth holds the whole pipeline to an edition or an error, never a panic.
func FuzzMonth(f *testing.F) {
	for _, s := range situations {
		files := s.files(f)
		f.Add(string(files[testkit.JunePath].Data), string(files[testkit.TariffPath].Data))
	}
	f.Fuzz(func(t *testing.T, month, tariff string) {
		files := testkit.PlainSeller().With(testkit.JunePath, []byte(month)).With(testkit.TariffPath, []byte(tariff))
		made, faults := open(files).Make(testkit.Month("2030-06"), edition.Options{})
		if (made == nil) != faults.Failed() {
			t.Fatalf("edition %v with %s", made != nil, testkit.Explain(faults))
		}
		for _, fault := range faults {
			if fault.Code == "internal" || fault.Code == "template" || fault.Code == "markup" {
				t.Fatal(testkit.Explain(faults))
			}
		}
	})
}
