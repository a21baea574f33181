package archive

import (
	"errors"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"gasnotice/internal/base/calendar"
	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/piece"
	"gasnotice/internal/base/safefile"
	"gasnotice/internal/edition"
	"gasnotice/internal/edition/gasjson"
	"gasnotice/internal/edition/view"
	"gasnotice/internal/folder/input"
)

// Proposal is what publishing a month would do.
type Proposal struct {
	Edition  *edition.Edition
	Warnings diag.List
	Latest   *Revision // nil where the month has not been published
	// Against the latest revision:
	Errata       []view.Erratum
	ChangedFiles []string
	// Later warns of other months that this correction leaves out of date. They
	// can only be corrected after it, so it need not be accepted.
	Later diag.List
}

// Unchanged reports whether the latest revision is what would be made now.
func (p *Proposal) Unchanged() bool { return p.Latest != nil && len(p.ChangedFiles) == 0 }

// Fingerprint differs whenever what would be published, or the warnings about
// it, do. A page shows it to prove later that nothing changed behind the reader.
func (p *Proposal) Fingerprint() string {
	var all []byte
	for _, file := range p.Edition.Files {
		all = append(all, hashOf(file.Data)...)
	}
	for _, warning := range p.Warnings {
		all = append(all, warning.Format(diag.English)...)
	}
	if p.Latest != nil {
		all = append(all, p.Latest.hash...)
	}
	return hashOf(all)
}

// Propose makes a month's edition and compares it with the archive. It returns
// nil if there is an error, in the inputs or in the month's earlier revisions.
func (a *Archive) Propose(publisher *edition.Publisher, m calendar.Month) (proposal *Proposal, faults diag.List) {
	faults = a.read(func(folder fs.FS) (faults diag.List) {
		proposal, faults = propose(folder, publisher, m)
		return faults
	})
	return proposal, faults
}

func propose(folder fs.FS, publisher *edition.Publisher, m calendar.Month) (*Proposal, diag.List) {
	revisions, damage := verify(folder, func(id ID) bool { return id.Month == m && !id.Imported })
	// Figures that this release works out differently are a reason to correct, not a bar to it.
	damage = slices.DeleteFunc(withoutExtras(damage), func(d diag.Diagnostic) bool { return d.Warning || d.Kind == diag.FiguresDiffer })
	if damage.Failed() {
		return nil, damage
	}
	p := &Proposal{}
	if len(revisions) > 0 {
		p.Latest = revisions[len(revisions)-1]
	}
	made, faults := publisher.Make(m, p.Latest.options())
	// That the month has changed is the very thing that publishing asks about.
	faults = slices.DeleteFunc(faults, func(d diag.Diagnostic) bool { return d.Kind == diag.Drifted })
	if made == nil {
		return nil, faults
	}
	if p.Edition, p.Warnings = made, faults; p.Latest == nil {
		return p, faults
	}
	if fault := (diag.Diagnostic{}); errors.As(p.compare(folder, publisher), &fault) {
		return nil, append(faults, fault)
	}
	if !p.Unchanged() {
		p.Later = quotedLater(folder, publisher, m)
	}
	return p, slices.Concat(faults, p.Later)
}

// compare finds what the user has changed. It makes the latest revision again
// from its stored inputs, so that a later release's wording is no change.
func (p *Proposal) compare(folder fs.FS, now *edition.Publisher) error {
	held, published := p.Latest.Pieces(), map[string]string{}
	for _, file := range p.Latest.Files {
		published[file.Path] = file.SHA256
	}
	if changedFiles(held, published, p.Edition.Files) == nil {
		return nil
	}
	m, was := p.Edition.Month, p.Latest.open(folder)
	// A piece that the stored settings give, and the revision lacks, came with a
	// later release. It was never published, so it cannot have changed.
	files := slices.DeleteFunc(slices.Clone(p.Edition.Files), func(file safefile.File) bool {
		return !slices.Contains(held, file.Name) && slices.Contains(was.Pieces(), piece.Name(file.Name))
	})
	options := p.Latest.options()
	for _, name := range held {
		options.Only = append(options.Only, piece.Name(name))
	}
	remade, _ := was.Make(m, options)
	if remade == nil || p.Latest.Figures.Differences(remade.Figures) != nil {
		p.ChangedFiles = changedFiles(held, published, files)
		for _, d := range p.Latest.Figures.Differences(p.Edition.Figures) {
			p.Errata = append(p.Errata, view.Erratum{Item: d.Path, Wrong: d.Was, Right: d.Now})
		}
		return nil
	}
	var names []string
	for _, file := range remade.Files {
		names, published[file.Name] = append(names, file.Name), hashOf(file.Data)
	}
	p.ChangedFiles = changedFiles(names, published, files)
	var err error
	p.Errata, err = edition.Errata(was, now, m)
	return err
}

func changedFiles(names []string, hashes map[string]string, made []safefile.File) []string {
	var changed []string
	gone := slices.Clone(names)
	for _, file := range made {
		if hashes[file.Name] != hashOf(file.Data) {
			changed = append(changed, file.Name)
		}
		gone = slices.DeleteFunc(gone, func(name string) bool { return name == file.Name })
	}
	return append(changed, gone...)
}

// Outdated reports whether a month's notice would no longer say what a revision
// does. It is quicker than Propose, and looks only at the figures and the wording.
func (a *Archive) Outdated(now *edition.Publisher, r *Revision) bool {
	m := r.ID.Month
	figures, faults := now.Calculate(m)
	if faults.Failed() || r.Figures.Differences(gasjson.NewFigures(figures, now.Utility.PercentDecimals)) != nil {
		return true
	}
	stored, inputs := map[string]string{}, now.Inputs(m)
	for _, file := range r.Files {
		if name, isInput := strings.CutPrefix(file.Path, inputsDir+"/"); isInput {
			stored[name] = file.SHA256
		}
	}
	if maps.EqualFunc(stored, inputs, func(hash string, file input.File) bool { return hash == hashOf(file.Data) }) {
		return false
	}
	changed := true
	a.read(func(folder fs.FS) diag.List {
		was := r.open(folder)
		if _, faults := was.Calculate(m); !faults.Failed() {
			changed = outdated(was, now, m)
		}
		return nil
	})
	return changed
}
