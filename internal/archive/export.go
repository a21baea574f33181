package archive

import (
	"archive/zip"
	"bytes"
	"cmp"
	"io/fs"
	"path"
	"slices"
	"strconv"
	"time"

	"gasnotice/internal/base/diag"
)

// Export zips a 年度, after verifying it. Unpacked in an empty folder, it is an
// archive in its own right. The zip is nil if there is an error.
func (a *Archive) Export(fiscalYear int) (zipped []byte, faults diag.List) {
	faults = a.read(func(folder fs.FS) diag.List {
		revisions, faults := verify(folder, func(id ID) bool { return id.Month.FiscalYear() == fiscalYear })
		if faults = withoutExtras(faults); faults.Failed() {
			return faults
		}
		if len(revisions) == 0 {
			return diag.List{diag.NoSuchYear.In(Dir, strconv.Itoa(fiscalYear), cmp.Or(diag.Join(yearsIn(folder)), "-"))}
		}
		var err error
		if zipped, err = zipOf(folder, revisions); err != nil {
			zipped, faults = nil, append(faults, diag.Unreadable.In(Dir, diag.Reason(err)))
		}
		return faults
	})
	return zipped, faults
}

func yearsIn(folder fs.FS) []string {
	ids, _ := allRevisions(folder)
	var years []string
	for _, id := range ids {
		years = append(years, strconv.Itoa(id.Month.FiscalYear()))
	}
	return slices.Compact(years)
}

func zipOf(folder fs.FS, revisions []*Revision) ([]byte, error) {
	var out bytes.Buffer
	zipper := zip.NewWriter(&out)
	var published time.Time
	add := func(name string, data []byte, err error) error {
		if err != nil {
			return err
		}
		entry, err := zipper.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: published})
		if err == nil {
			_, err = entry.Write(data)
		}
		return err
	}
	registered := register{}
	for _, r := range revisions {
		registered[r.ID] = r.hash
		published, _ = time.Parse(time.RFC3339, r.Time)
		for _, file := range append(slices.Clone(r.Files), StoredFile{Path: manifestName}, StoredFile{Path: sumsName}) {
			name := path.Join(r.ID.Path(), file.Path)
			data, err := readRegular(folder, name)
			if err := add(name, data, err); err != nil {
				return nil, err
			}
		}
	}
	page, err := indexPage(revisions)
	err = cmp.Or(add(path.Join(Dir, indexName), page, err), add(path.Join(Dir, registerName), registered.bytes(), nil), zipper.Close())
	return out.Bytes(), err
}
