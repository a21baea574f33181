package edition_test

import (
	"bytes"
	"encoding/json"
	"strconv"
	"testing"

	"gasnotice/internal/input"
	"gasnotice/internal/testkit"
)

// testdata/reference-notices.json holds what five real notices printed.
type reference struct {
	Folder  string
	Calc    json.RawMessage
	Printed []string
}

func references(t *testing.T) []reference {
	return decode[[]reference](t, testkit.Read(t, "testdata/reference-notices.json"))
}

func (r reference) month(t *testing.T) string {
	return decode[struct{ Month string }](t, string(r.Calc)).Month
}

func TestReferenceNoticesAreReproduced(t *testing.T) {
	all := references(t)
	if len(all) != 5 {
		t.Fatalf("%d references, want 5", len(all))
	}
	for _, r := range all {
		t.Run(r.Folder+"/"+r.month(t), func(t *testing.T) {
			files := testkit.Sample(t, r.Folder)
			includes(t, "calc", pieces(t, files, r.month(t), input.Figures)["figures.json"], r.Calc)
			testkit.Holds(t, noticeText(t, files, r.month(t)), r.Printed...)
		})
	}
}

// includes checks that got has every field of want, and lists of the same length.
func includes(t *testing.T, path string, got, want json.RawMessage) {
	t.Helper()
	switch {
	case got == nil:
		t.Errorf("%s is missing", path)
	case want[0] == '{':
		fields := decode[map[string]json.RawMessage](t, string(got))
		for key, value := range decode[map[string]json.RawMessage](t, string(want)) {
			includes(t, path+"."+key, fields[key], value)
		}
	case want[0] == '[':
		gotItems, wantItems := decode[[]json.RawMessage](t, string(got)), decode[[]json.RawMessage](t, string(want))
		if len(gotItems) != len(wantItems) {
			t.Fatalf("%s has %d items, want %d", path, len(gotItems), len(wantItems))
		}
		for i := range wantItems {
			includes(t, path+"."+strconv.Itoa(i), gotItems[i], wantItems[i])
		}
	case !bytes.Equal(got, want):
		t.Errorf("%s = %s, want %s", path, got, want)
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
		for _, period := range decode[calc](t, string(r.Calc)).Districts[0].Periods {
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
