// Package safefile writes files whole or not at all: names and bytes go in, and
// either the files come out on disk, or an error does and the old ones stay.
package safefile

import (
	"bytes"
	"cmp"
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/rogpeppe/go-internal/robustio"

	"gasnotice/internal/base/diag"
)

// File is a name within a folder, and what it is to hold.
type File struct {
	Name string
	Data []byte
}

const tempPrefix = ".gasnotice-"

// IsTemp reports whether a name came from TempName.
func IsTemp(name string) bool { return strings.HasPrefix(name, tempPrefix) }

// TempName is a name that is safe to write under: hidden, unique, and ignored
// when a publisher's folder is read.
func TempName() string { return tempPrefix + rand.Text()[:12] + ".tmp" }

// Replace puts a set of files in a folder, making it if need be. All are
// written aside first, so a full disk or a file that is open in a viewer leaves
// the old set as it was. Any error is a diag.Diagnostic.
//
// There is no fsync: this is for output that can be made again.
func Replace(dir string, files []File) error {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return Fault(dir, err)
	}
	var swaps []swap
	defer func() {
		for _, s := range swaps {
			_ = os.Remove(s.temp) // already gone where it was renamed
		}
	}()
	for _, file := range files {
		s := swap{target: filepath.Join(dir, file.Name), temp: filepath.Join(dir, TempName())}
		old, err := os.ReadFile(s.target)
		s.old, s.existed = old, err == nil
		if s.existed && bytes.Equal(old, file.Data) {
			continue // so a viewer that holds it open is no obstacle
		}
		info, err := writable(s.target)
		if err != nil {
			return Fault(s.target, err)
		}
		swaps = append(swaps, s)
		if err := os.WriteFile(s.temp, file.Data, 0o666); err != nil {
			return Fault(s.target, err)
		}
		if info != nil {
			_ = inherit(s.temp, info) // output can be made again, so it need not be exact
		}
	}
	for i, s := range swaps {
		if err := rename(s.temp, s.target); err != nil {
			for _, done := range swaps[:i] {
				done.undo()
			}
			return Fault(s.target, err)
		}
	}
	return nil
}

// rename retries while Windows's virus scanner or indexer has the file.
var rename = robustio.Rename

type swap struct {
	target, temp string
	old          []byte
	existed      bool
}

func (s swap) undo() {
	if !s.existed {
		_ = os.Remove(s.target)
	} else if os.WriteFile(s.temp, s.old, 0o666) == nil {
		_ = rename(s.temp, s.target)
	}
}

// writable opens a file as a writer would, without changing it. On Windows that
// fails while a viewer has it. It returns nil where there is no such file.
func writable(name string) (fs.FileInfo, error) {
	info, err := os.Stat(name)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, nil
	case err != nil:
		return nil, err
	case info.Mode()&0o222 == 0: // an administrator could open it all the same
		return nil, errReadOnly
	}
	file, err := os.OpenFile(name, os.O_WRONLY, 0)
	if errors.Is(err, fs.ErrPermission) && !info.IsDir() {
		return nil, errReadOnly
	} else if err != nil {
		return nil, err
	}
	return info, file.Close()
}

var errReadOnly = errors.New("read-only")

// Fault says why a file could not be written.
func Fault(name string, err error) diag.Diagnostic {
	switch {
	case errors.Is(err, errReadOnly):
		return diag.ReadOnly.In(name)
	case inUse(err):
		return diag.FileInUse.In(name)
	}
	return diag.WriteFailed.In(name, diag.Reason(err))
}

// Create writes a new file through to the disk. It never opens one that exists,
// and leaves none behind if it fails.
func Create(root *os.Root, name string, data []byte, mode fs.FileMode) error {
	file, err := root.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	if err = cmp.Or(err, file.Sync(), file.Close()); err != nil {
		_ = root.Remove(name) // the first error is the one to tell
		return err
	}
	share(root, name)
	return nil
}

// Rename is root.Rename, tried again while Windows's virus scanner or indexer has the file.
func Rename(root *os.Root, from, to string) error {
	err := root.Rename(from, to)
	for wait := time.Millisecond; err != nil && inUse(err) && wait < time.Second; wait *= 2 {
		time.Sleep(wait)
		err = root.Rename(from, to)
	}
	return err
}
