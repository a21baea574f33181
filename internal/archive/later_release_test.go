package archive

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/dev/testkit/release"
)

// byAnotherRelease is Hokuriku's month as a release would have archived it that
// worded every piece otherwise, lacked some pieces, and wrote other JSON. So to
// that archive, this program is the release that differs.
func byAnotherRelease(t *testing.T, editJSON func(string) string, lacking ...string) string {
	dir := release.OnDisk(t, "hokuriku")
	revisions, _ := Of(dir).List()
	r := revisions[0]
	r.Files = slices.DeleteFunc(r.Files, func(file StoredFile) bool {
		return slices.Contains(lacking, file.Path) && os.Remove(filepath.Join(dir, r.ID.Path(), file.Path)) == nil
	})
	for i, file := range r.Files {
		if slices.Contains(r.Pieces(), file.Path) {
			const text = "別の文面"
			testkit.Write(t, filepath.Join(dir, r.ID.Path(), file.Path), text)
			r.Files[i] = StoredFile{file.Path, len(text), hashOf([]byte(text))}
		}
	}
	reseal(t, dir, r, editJSON)
	return dir
}

// One field is always written, and the other only in some months.
func withoutTwoFields(manifest string) string {
	return regexp.MustCompile(`"(window_from|previous_unit)": "[^"]*",|,\s*"previous_unit": "[^"]*"`).ReplaceAllString(manifest, "")
}

func withAnUnknownField(manifest string) string {
	return strings.ReplaceAll(manifest, `"net":`, `"unknown": "1", "net":`)
}

func TestAnotherReleasesFieldsPiecesAndWordsAreNoChange(t *testing.T) {
	for name, dir := range map[string]string{
		"this release added them":   byAnotherRelease(t, withoutTwoFields, "lookup.pdf", "rates.xlsx"),
		"a newer release added one": byAnotherRelease(t, withAnUnknownField),
	} {
		t.Run(name, func(t *testing.T) {
			mustVerify(t, dir, 1)
			mustCorrectOnlyANote(t, dir, mustStandAsPublished(t, dir))
			mustVerify(t, dir, 2)
			testkit.Read(t, filepath.Join(dir, "archive/2026-04/r2/rates.xlsx"))
		})
	}
}

func TestOnlyTheUsersChoiceOfPiecesIsAChange(t *testing.T) {
	const all = `"notice", "insert", "insert-sheet", "slip", "poster", "article", "figures"`
	for _, c := range []struct {
		name, setting string
		want          []string
	}{
		{"the added pieces are turned off", "pieces = [" + all + "]", nil},
		{"a published piece is turned off", "pieces = [" + strings.Replace(all, `"poster", `, "", 1) + "]", []string{"poster.pdf"}},
		{"a setting that only the added pieces show", "lookup = { until = 50 }", nil},
		{"a setting that a published piece shows", `poster = { size = "A3" }`, []string{"poster.pdf"}},
	} {
		dir := byAnotherRelease(t, withoutTwoFields, "lookup.pdf", "rates.xlsx")
		editFile(t, dir, "utility.toml", "", c.setting+"\n")
		if p, faults := Of(dir).Propose(Of(dir).Load(), april); !slices.Equal(p.ChangedFiles, c.want) || p.Errata != nil {
			t.Errorf("%s: %+v %s", c.name, p.ChangedFiles, testkit.Explain(faults))
		}
	}

	dir := newFolder(t)
	mustPublish(t, dir)
	editFile(t, dir, "utility.toml", `"figures"`, `"figures", "slip"`)
	if p, _ := Of(dir).Propose(Of(dir).Load(), april); !slices.Equal(p.ChangedFiles, []string{"slip.txt"}) {
		t.Errorf("a piece that the user turned on: %v", p.ChangedFiles)
	}
}

func TestAChangedPriceIsStillFoundAcrossReleases(t *testing.T) {
	errataOf := func(dir string) []string {
		editApril(t, dir, "85940", "86940")
		var items []string
		for _, e := range mustPublish(t, dir, "価格の誤り").Correction.Errata {
			items = append(items, e.Item+" "+e.Wrong+" "+e.Right)
		}
		return items
	}
	sameRelease := newFolder(t)
	mustPublish(t, sameRelease)
	got := errataOf(byAnotherRelease(t, withoutTwoFields, "lookup.pdf"))
	// 86,940 gives an adjustment of −6.11, which is 0.75 more.
	testkit.Holds(t, strings.Join(got, "\n"), "85,940円/t 86,940円/t", "156.99円 157.74円", "!districts")
	if want := errataOf(sameRelease); !slices.Equal(got, want) {
		t.Errorf("got %v, but within one release %v", got, want)
	}
}
