package input

import (
	"errors"
	"io"
	"io/fs"
	"maps"
	"os"
	"path"
	"slices"
	"strconv"

	"gasnotice/internal/diag"
	"gasnotice/internal/japanese"
)

// Limits on a folder, far above real use.
const (
	MaxFileSize  = 1 << 20
	MaxLogoSize  = 5 << 20
	MaxFiles     = 5000
	MaxDistricts = 100
)

// File is a file's bytes, or the reason why they could not be read.
type File struct {
	Data  []byte
	Fault *diag.Diagnostic
}

// Files is a publisher's input files by slash-separated path, read once. All
// else works from this copy, so what is archived is what was calculated with.
type Files map[string]File

// Paths lists the files in name order.
func (f Files) Paths() []string { return slices.Sorted(maps.Keys(f)) }

// With returns a copy in which one file is added or replaced.
func (f Files) With(name string, data []byte) Files {
	files := Files{}
	maps.Copy(files, f)
	files[name] = File{Data: data}
	return files
}

// Load reads and parses the folder at dir. Links that lead out of it are refused.
func Load(dir string) *Folder {
	root, err := os.OpenRoot(dir)
	if err != nil {
		return &Folder{Utility: &Utility{}, Faults: diag.List{diag.NotAFolder.With()}}
	}
	defer root.Close()
	return Parse(ReadFiles(root.FS()))
}

// ReadFiles reads the files that may be inputs.
func ReadFiles(folder fs.FS) Files {
	files := Files{}
	for _, name := range files.list(folder, ".") {
		switch japanese.Key(name) {
		case monthsDir, tariffsDir:
			files.readAll(folder, name, ".toml")
		case templatesDir:
			files.readAll(folder, name, ".html")
		default:
			if isUtility(name) {
				files[name] = readFile(folder, name, MaxFileSize)
				files.readLogo(folder, name)
			}
		}
	}
	return files
}

func (f Files) list(folder fs.FS, dir string) []string {
	entries, err := fs.ReadDir(folder, dir)
	switch {
	case err != nil:
		f[dir] = unreadable(dir, err)
		return nil
	case len(entries) > MaxFiles:
		f[dir] = faulty(diag.TooMany.In(dir, dir+"/*", strconv.Itoa(MaxFiles)))
		return nil
	}
	var names []string
	for _, entry := range entries {
		if !litter(entry.Name()) && (dir == "." || !entry.IsDir()) {
			names = append(names, entry.Name())
		}
	}
	return names
}

// readAll also takes bare .txt files, so that Parse can say why they are not used.
func (f Files) readAll(folder fs.FS, dir, ending string) {
	for _, name := range f.list(folder, dir) {
		if _, wanted := stem(name, ending); wanted || japanese.Key(path.Ext(name)) == ".txt" {
			f[dir+"/"+name] = readFile(folder, dir+"/"+name, MaxFileSize)
		}
	}
}

func readFile(folder fs.FS, name string, limit int64) File {
	// Opening a pipe would wait for ever, so look first.
	info, err := fs.Stat(folder, name)
	if err == nil && !info.Mode().IsRegular() {
		err = errors.New("not a regular file")
	}
	if err != nil {
		return unreadable(name, err)
	}
	if info.Size() > limit {
		return faulty(diag.FileTooLarge.In(name, strconv.FormatInt(limit>>20, 10)+" MB"))
	}
	file, err := folder.Open(name)
	if err != nil {
		return unreadable(name, err)
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, limit))
	if err != nil {
		return unreadable(name, err)
	}
	return File{Data: data}
}

func unreadable(name string, err error) File {
	return faulty(diag.Unreadable.In(name, diag.Reason(err)))
}

func faulty(d diag.Diagnostic) File {
	d.Line = 1
	return File{Fault: &d}
}
