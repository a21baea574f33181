package edition_test

import (
	"bytes"
	"encoding/json"
	"testing"

	"gasnotice/internal/base/piece"
	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/folder/input"
)

// testdata/reference-notices.json holds what five real notices printed.
type reference struct {
	Folder  string
	Calc    json.RawMessage
	Printed []string
}

func references(t *testing.T) []reference {
	return testkit.Decode[[]reference](t, testkit.Read(t, "testdata/reference-notices.json"))
}

func (r reference) month(t *testing.T) string {
	return testkit.Decode[struct{ Month string }](t, string(r.Calc)).Month
}

func TestReferenceNoticesAreReproduced(t *testing.T) {
	all := references(t)
	if len(all) != 5 {
		t.Fatalf("%d references, want 5", len(all))
	}
	for _, r := range all {
		t.Run(r.Folder+"/"+r.month(t), func(t *testing.T) {
			files := testkit.Sample(t, r.Folder)
			testkit.Includes(t, "calc", pieces(t, files, r.month(t), piece.Figures)["figures.json"], r.Calc)
			testkit.Holds(t, noticeText(t, files, r.month(t)), r.Printed...)
		})
	}
}

func TestEveryStyleSetsEveryReference(t *testing.T) {
	for _, r := range references(t) {
		var figures []string
		type calc struct {
			Districts []struct {
				Periods []struct {
					Plans []struct{ Rates []struct{ Unit string } }
				}
			}
		}
		for _, period := range testkit.Decode[calc](t, string(r.Calc)).Districts[0].Periods {
			for _, plan := range period.Plans {
				for _, rate := range plan.Rates {
					figures = append(figures, rate.Unit)
				}
			}
		}
		for _, style := range input.Styles() {
			t.Run(r.Folder+"/"+r.month(t)+"/"+string(style), func(t *testing.T) {
				files := testkit.Edit(t, testkit.Sample(t, r.Folder), "utility.toml", "style = ", `style = "`+string(style)+`" # `)
				testkit.Holds(t, noticeText(t, files, r.month(t)), figures...)
			})
		}
	}
}

func TestTwoBuildsGiveTheSameBytes(t *testing.T) {
	for _, r := range references(t) {
		first, second := pieces(t, testkit.Sample(t, r.Folder), r.month(t)), pieces(t, testkit.Sample(t, r.Folder), r.month(t))
		for name := range first {
			if !bytes.Equal(first[name], second[name]) {
				t.Errorf("%s: %s differs", r.Folder, name)
			}
		}
	}
}
