package web

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"time"

	"gasnotice/internal/base/calendar"
	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/safefile"
	"gasnotice/internal/folder/input"
	"gasnotice/internal/folder/tomltext"
)

// conflict is a file that changed on disk while its form was open.
type conflict struct {
	Text   string // as it is now; empty if it has gone
	Fields []difference
	Seen   string // its hash, so that overwriting it overwrites only what was shown
}

type difference struct{ Label, Theirs, Mine string }

func (f *form) differences(theirs *tomltext.File) []difference {
	var all []difference
	for _, mine := range f.Fields() {
		other := *mine
		if f.show(&other, theirs); other.Shown() != mine.Shown() {
			all = append(all, difference{mine.FullLabel(), other.Shown(), mine.Shown()})
		}
	}
	return all
}

// save writes a form's file, and returns what to tell the user if it did. If the
// file changed meanwhile, it sets the form's Conflict instead, until the user has
// seen that version; then that version is kept beside the file.
func (v *visit) save(f *form, name string, data []byte) (done string, faults diag.List) {
	if len(data) > input.MaxFileSize {
		return "", diag.List{diag.FileTooLarge.In(name, "1 MB")}
	}
	v.saving.Lock()
	defer v.saving.Unlock()
	failed := func(err error) (string, diag.List) { return "", diag.List{safefile.Fault(name, err)} }
	root, err := os.OpenRoot(v.dir)
	if err != nil {
		return failed(err)
	}
	defer root.Close()
	// What could not be read was never shown, and must not be overwritten.
	if fault := v.publisher.Files[name].Fault; fault != nil {
		return "", diag.List{*fault}
	}
	current, err := root.ReadFile(name)
	exists := err == nil
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return failed(err)
	}
	done = "saved"
	if changed := exists != (f.opened != nil) || !bytes.Equal(current, f.opened); changed && !bytes.Equal(current, data) {
		if seen := fmt.Sprintf("%x", sha256.Sum256(current)); v.r.PostForm.Get("overwrite") != seen {
			text, _ := tomltext.Decode(current)
			f.Conflict = &conflict{text, f.differences(tomltext.Parse(name, current)), seen}
			return "", nil
		}
		if exists {
			backup := name + time.Now().In(calendar.Japan()).Format(".20060102-150405.000") + ".bak"
			if err := safefile.Create(root, backup, current, 0o666); err != nil {
				return failed(err)
			}
			done = "kept"
		}
	}
	if err := safefile.Save(root, name, data); err != nil {
		return failed(err)
	}
	return done, nil
}

// saveAll writes, in order, edits that this request made to the files as it read them.
func (v *visit) saveAll(edits []*tomltext.File) diag.List {
	for _, file := range edits {
		opened := v.publisher.Files[file.Name].Data
		if bytes.Equal(opened, file.Bytes()) {
			continue
		}
		if done, faults := v.save(&form{opened: opened}, file.Name, file.Bytes()); faults != nil {
			return faults
		} else if done == "" {
			return diag.List{diag.ChangedMeanwhile.In(file.Name)}
		}
	}
	return nil
}
