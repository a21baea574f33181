package archive

import (
	"io/fs"
	"path"
	"slices"
	"strings"

	"gasnotice/internal/base/calendar"
	"gasnotice/internal/edition"
	"gasnotice/internal/edition/review"
	"gasnotice/internal/folder/input"
)

// inputs reads the stored inputs that the manifest lists, and no others.
func (r *Revision) inputs(folder fs.FS) input.Files {
	files := input.Files{}
	for _, file := range r.Files {
		if name, isInput := strings.CutPrefix(file.Path, inputsDir+"/"); isInput {
			data, _ := readRegular(folder, path.Join(r.ID.Path(), file.Path)) // checkFiles reports it
			files[name] = input.File{Data: data}
		}
	}
	return files
}

// open readies a revision to be made again. Of the archive it sees just what its
// charts took from there, so a later correction of those months shows as a change.
func (r *Revision) open(folder fs.FS) *edition.Publisher {
	publisher := edition.Open(input.Parse(r.inputs(folder)))
	publisher.Published = func(m calendar.Month) (*review.Publication, error) {
		at := slices.IndexFunc(r.Charted, func(c edition.Charted) bool { return c.Month == m.String() })
		if at < 0 {
			return nil, nil
		}
		source, faults := readRevision(folder, ID{Month: m, Revision: r.Charted[at].Revision})
		if source == nil {
			return nil, faults[0]
		}
		stored := func() *input.Folder { return input.Parse(source.inputs(folder)) }
		return &review.Publication{Revision: source.Revision, Figures: source.Figures, Inputs: stored}, nil
	}
	return publisher
}
