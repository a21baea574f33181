package archive

import (
	"archive/zip"
	"bytes"
	"context"
	"encoding/json"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/edition"
	"gasnotice/internal/edition/gasjson"
	"gasnotice/internal/edition/view"
	"gasnotice/internal/folder/input"
)

var april = testkit.Month("2026-04")

// newFolder is the Hokuriku sample with only small pieces, to keep these tests quick.
func newFolder(t *testing.T) string {
	return testkit.OnDisk(t, testkit.Edit(t, testkit.Sample(t, "hokuriku"), "utility.toml", "sample = true", `pieces = ["notice.html", "figures"]`))
}

// fixture copies the committed format-1 archive. Never regenerate it: it stands for users' archives.
func fixture(t *testing.T) string {
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS("testdata/format1")); err != nil {
		t.Fatal(err)
	}
	return dir
}

func editApril(t *testing.T, dir, old, replacement string) {
	t.Helper()
	editFile(t, dir, testkit.AprilPath, old, replacement)
}

// editFile replaces the first old text. With none given, it writes at the top.
func editFile(t *testing.T, dir, name, old, replacement string) {
	t.Helper()
	text := testkit.Read(t, filepath.Join(dir, name))
	if !strings.Contains(text, old) {
		t.Fatalf("%s has no %q", name, old)
	}
	testkit.Write(t, filepath.Join(dir, name), strings.Replace(text, old, replacement, 1))
}

// Late on 1 March in London is already 2 March in Japan.
var firstOfMarch = time.Date(2026, 3, 1, 23, 0, 0, 0, time.UTC)

func publish(a *Archive, reason ...string) (Outcome, diag.List) {
	request := Request{Month: april, Now: firstOfMarch}
	if len(reason) > 0 {
		request.Reason = &reason[0]
	}
	return a.Publish(context.Background(), a.Load(), request)
}

func mustPublish(t *testing.T, dir string, reason ...string) *Revision {
	t.Helper()
	outcome, faults := publish(Of(dir), reason...)
	if outcome.Written == nil || len(faults) > 0 {
		t.Fatalf("not published: %s", testkit.Explain(faults))
	}
	return outcome.Written
}

func mustVerify(t *testing.T, dir string, want int) {
	t.Helper()
	if count, faults := Of(dir).Verify(); count != want || len(faults) > 0 {
		t.Fatalf("%d revisions, want %d: %s", count, want, testkit.Explain(faults))
	}
}

func snapshot(t *testing.T, dir string) map[string]string {
	files := map[string]string{}
	err := fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files[name] = hashOf([]byte(testkit.Read(t, filepath.Join(dir, name))))
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

// reseal writes an archive's one revision again with its manifest edited, so that every hash agrees.
func reseal(t *testing.T, dir string, r *Revision, edit func(string) string) {
	t.Helper()
	written := string(gasjson.Indented(json.Marshal(r.Manifest)))
	manifest := edit(written)
	if manifest == written {
		t.Fatal("the edit changed nothing")
	}
	r.hash = hashOf([]byte(manifest))
	testkit.Write(t, filepath.Join(dir, r.ID.Path(), manifestName), manifest)
	testkit.Write(t, filepath.Join(dir, r.ID.Path(), sumsName), r.sums())
	testkit.Write(t, filepath.Join(dir, Dir, registerName), string(register{r.ID: r.hash}.bytes()))
}

func TestFormat1OpensVerifiesAndGoesOn(t *testing.T) {
	dir := fixture(t)
	mustVerify(t, dir, 2)
	revisions, _ := Of(dir).List()
	if entries := Entries(revisions); entries[1].Headlines[0].Bill != "7218" || !entries[1].Latest || entries[0].Latest || entries[1].FiscalYear != 2026 {
		t.Errorf("%+v", entries)
	}
	if outcome, faults := publish(Of(dir)); len(faults) > 0 || !outcome.Unchanged() {
		t.Errorf("the same inputs count as a change: %s", testkit.Explain(faults))
	}
	editApril(t, dir, "79770", "79870")
	mustPublish(t, dir, "理由")
	mustVerify(t, dir, 3)
}

func TestCorrectionHasItsDateReasonAndErrata(t *testing.T) {
	dir := newFolder(t)
	mustPublish(t, dir)
	first := snapshot(t, filepath.Join(dir, "archive/2026-04/r1"))

	editApril(t, dir, "issued", "# a remark changes nothing\nissued")
	if outcome, _ := publish(Of(dir), "理由"); !outcome.Unchanged() {
		t.Fatal("a remark counted as a change")
	}
	editApril(t, dir, "issued", "notes = \"窓口は9時からです。\"\nissued")
	for _, reason := range []string{" ", "a\nb", strings.Repeat("長", 401)} {
		if outcome, faults := publish(Of(dir), reason); outcome.Written != nil || faults[0].Code != "correction" {
			t.Errorf("%q: %s", reason, testkit.Explain(faults))
		}
	}
	mustPublish(t, dir, "案内の追加")

	// 86,940 gives 77,340, a change of −7,300 and an adjustment of −6.11: 0.75 more.
	editApril(t, dir, "85940", "86940")
	editApril(t, dir, "9時", "10時")
	testkit.Write(t, filepath.Join(dir, "templates/scheme.html"), "")
	r := mustPublish(t, dir, "<価格>の誤り")
	for _, want := range []view.Erratum{
		{Item: "見附地区 料金表Bの従量料金単価", Wrong: "156.99円", Right: "157.74円"},
		{Wrong: "窓口は9時からです。", Right: "窓口は10時からです。"},
	} {
		if !slices.Contains(r.Correction.Errata, want) {
			t.Errorf("no %v in %v", want, r.Correction.Errata)
		}
	}
	testkit.Holds(t, testkit.Read(t, filepath.Join(dir, "archive/2026-04/r3/notice.html")), "【訂正】", "2026年3月2日", "&lt;価格&gt;の誤り", "正誤表", "156.99円")
	testkit.Holds(t, testkit.Read(t, filepath.Join(dir, "archive/index.html")), `href="2026-04/r3/notice.html"`, "令和8年度", "&lt;価格&gt;")
	testkit.Read(t, filepath.Join(dir, "archive/2026-04/r3/inputs/templates/scheme.html"))
	if diff := cmp.Diff(first, snapshot(t, filepath.Join(dir, "archive/2026-04/r1"))); diff != "" {
		t.Error(diff)
	}
	mustVerify(t, dir, 3)
}

func TestStoredInputsMakeTheSamePieces(t *testing.T) {
	dir := testkit.OnDisk(t, testkit.Sample(t, "kakuu"))
	a := Of(dir)
	outcome, faults := a.Publish(context.Background(), a.Load(), Request{Month: testkit.Month("2025-08")})
	if outcome.Written == nil {
		t.Fatal(testkit.Explain(faults))
	}
	stored := filepath.Join(dir, outcome.Written.ID.Path())
	remade, _ := edition.Open(input.Load(filepath.Join(stored, inputsDir))).Make(testkit.Month("2025-08"), edition.Options{})
	for _, file := range remade.Files {
		if string(file.Data) != testkit.Read(t, filepath.Join(stored, file.Name)) {
			t.Errorf("%s differs", file.Name)
		}
	}
}

func TestVerifyNamesEveryKindOfDamage(t *testing.T) {
	const r1, r2 = "archive/2026-04/r1/", "archive/2026-04/r2/"
	type damage struct{ action, name, code string }
	damages := []damage{
		{"remove", "archive/2026-04/r1", "archive-missing"},
		{"remove", "archive/2026-04/r2", "archive-missing"},
		{"remove", "archive/2026-04", "archive-missing"},
		{"change", "archive/register.txt", "archive-changed"},
		{"add", r2 + "draft.pdf", "archive-extra"},
		{"add", r1 + "inputs/months/2026-05.toml", "archive-extra"},
		{"add", "archive/2026-04/r02", "archive-extra"},
		{"add", "archive/memo.txt", "archive-extra"},
	}
	for _, name := range []string{"notice.pdf", "slip.txt", "figures.json", "inputs/" + testkit.AprilPath, "built-in-templates/company.html", manifestName, sumsName} {
		damages = append(damages, damage{"change", r1 + name, "archive-changed"}, damage{"empty", r2 + name, "archive-changed"}, damage{"remove", r2 + name, "archive-missing"})
	}
	for _, d := range damages {
		dir := fixture(t)
		switch name := filepath.Join(dir, d.name); d.action {
		case "remove":
			_ = os.RemoveAll(name)
		case "change":
			testkit.Write(t, name, testkit.Read(t, name)+"0")
		default:
			testkit.Write(t, name, "")
		}
		_, faults := Of(dir).Verify()
		if len(faults) == 0 || slices.ContainsFunc(faults, func(f diag.Diagnostic) bool { return f.Code != d.code || !strings.HasPrefix(f.File, d.name) }) {
			t.Errorf("%v: %v", d, testkit.Places(faults))
		}
		before := snapshot(t, dir)
		if outcome, _ := publish(Of(dir), "理由"); d.code != "archive-extra" && (outcome.Proposal != nil || !cmp.Equal(before, snapshot(t, dir))) {
			t.Errorf("%v: publish went on", d)
		}
	}
	dir := fixture(t)
	testkit.Write(t, filepath.Join(dir, r1, "Thumbs.db"), "")
	mustVerify(t, dir, 2)
}

func TestVerifyRecomputesEvenWhenTheHashesAgree(t *testing.T) {
	dir := newFolder(t)
	r := mustPublish(t, dir)
	reseal(t, dir, r, strings.NewReplacer(`"bill": "7218"`, `"bill": "7219"`).Replace)
	_, faults := Of(dir).Verify()
	testkit.Holds(t, testkit.Explain(faults), "error[archive-figures]", "bill 7219 → 7218")

	// The same holds if a later release mends a calculation, and then it can be corrected.
	editApril(t, dir, "issued", "number = \"1\"\nissued")
	if errata := mustPublish(t, dir, "計算の誤り").Correction.Errata; len(errata) != 1 || errata[0].Wrong != "7219" {
		t.Errorf("%v", errata)
	}
}

func TestNewerFormatIsRefused(t *testing.T) {
	dir := fixture(t)
	testkit.Write(t, filepath.Join(dir, "archive/2026-04/r2", manifestName), `{"format": 2, "files": "another shape"}`)
	_, verifying := Of(dir).Verify()
	_, listing := Of(dir).List()
	_, exporting := Of(dir).Export(2026)
	_, publishing := publish(Of(dir), "理由")
	for _, faults := range []diag.List{verifying, listing, exporting, publishing} {
		if want := []string{"archive/2026-04/r2/manifest.json:0 archive-format"}; !slices.Equal(testkit.Places(faults), want) {
			t.Errorf("got %v", testkit.Places(faults))
		}
	}
}

func TestExportIsAnArchiveOfOneYear(t *testing.T) {
	dir := fixture(t)
	zipped, faults := Of(dir).Export(2026)
	unzipped, err := zip.NewReader(bytes.NewReader(zipped), int64(len(zipped)))
	if err != nil {
		t.Fatal(err, testkit.Explain(faults))
	}
	elsewhere := t.TempDir()
	if err := os.CopyFS(elsewhere, unzipped); err != nil {
		t.Fatal(err)
	}
	mustVerify(t, elsewhere, 2)
	if zipped, faults = Of(dir).Export(2025); zipped != nil {
		t.Error("April 2026 is not in fiscal 2025")
	}
	testkit.Holds(t, testkit.Explain(faults), "the years are: 2026")
}

func TestAnArchiveLinkedOutOfTheFolderIsRefused(t *testing.T) {
	dir, outside := newFolder(t), t.TempDir()
	testkit.Link(t, outside, filepath.Join(dir, Dir))
	if outcome, faults := publish(Of(dir)); outcome.Written != nil || !faults.Failed() || len(snapshot(t, outside)) > 0 {
		t.Errorf("published outside: %s", testkit.Explain(faults))
	}
}

func TestWhatOfficeProgramsLeaveBehindIsNoDamage(t *testing.T) {
	dir := newFolder(t)
	mustPublish(t, dir)
	for _, name := range []string{"2026-04/r1/.~lock.rates.xlsx#", "2026-04/r1/~$notice.docx", "2026-04/r1/~WRL0001.tmp", "2026-04/r1/@eaDir/thumb.jpg", ".~lock.register.txt#", "2026-04/Thumbs.db"} {
		testkit.Write(t, filepath.Join(dir, Dir, name), "x")
	}
	register := filepath.Join(dir, Dir, registerName)
	testkit.Write(t, register, "\uFEFF"+strings.ReplaceAll(testkit.Read(t, register), "\n", " \r\n")+"\r\n")
	mustVerify(t, dir, 1)
	editApril(t, dir, "85940", "86940")
	mustPublish(t, dir, "誤りのため。")
	mustVerify(t, dir, 2)
}
