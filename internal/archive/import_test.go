package archive

import (
	"archive/zip"
	"bytes"
	"context"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
	"time"

	"gasnotice/internal/base/safefile"
	"gasnotice/internal/dev/testkit"
)

func TestImportsStandBesideRevisions(t *testing.T) {
	dir := testkit.OnDisk(t, testkit.Sample(t, "hokuriku"))
	a, april := Of(dir), testkit.Month("2026-04")
	for i, text := range []string{"甲", "甲", "乙"} {
		r, faults := a.Import(context.Background(), "試験", april, safefile.File{Name: `C:\過去\4月.pdf`, Data: []byte("%PDF-1.4\n" + text + "\n%%EOF")}, time.Now())
		if faults != nil || r.ID != (ID{april, max(1, i), true}) || r.ImportedFrom != "4月.pdf" {
			t.Fatalf("%+v: %s", r, testkit.Explain(faults))
		}
	}
	outcome, faults := a.Publish(context.Background(), a.Load(), Request{Month: april, Now: time.Now()})
	if faults != nil || outcome.Written.ID.Name() != "r1" || outcome.Written.Format != Format {
		t.Fatalf("an import counted as a publication: %s", testkit.Explain(faults))
	}
	mustVerify(t, dir, 3)
	zipped, _ := a.Export(2026)
	year, err := zip.NewReader(bytes.NewReader(zipped), int64(len(zipped)))
	if err != nil {
		t.Fatal(err)
	}
	if revisions, faults := verify(fs.FS(year), func(ID) bool { return true }); len(revisions) != 3 || faults != nil {
		t.Errorf("the export has %d: %s", len(revisions), testkit.Explain(faults))
	}

	testkit.Write(t, filepath.Join(dir, "archive/2026-04/i1/notice.pdf"), "別物")
	if err := os.RemoveAll(filepath.Join(dir, "archive/2026-04/i2")); err != nil {
		t.Fatal(err)
	}
	_, faults = a.Verify()
	testkit.Holds(t, testkit.Explain(faults), "i1/notice.pdf", "2026-04/i2")
}

func TestFormat2Opens(t *testing.T) {
	mustVerify(t, "testdata/format2", 1)
	all, _ := Of("testdata/format2").All()
	testkit.Holds(t, string(ListJSON(all)), `"revisions": []`, `"imported_from": "平成31年4月検針分.pdf"`, `"path": "2019-04/i1"`)
}
