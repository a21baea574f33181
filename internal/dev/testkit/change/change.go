// Package change describes a test's edits: a publisher's files go in, and an
// altered copy comes out.
package change

import (
	"slices"
	"testing"

	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/folder/input"
)

// Func alters a copy of a folder.
type Func func(testing.TB, input.Files) input.Files

// Edit replaces old and new texts in turn within one file.
func Edit(path string, oldAndNew ...string) Func {
	return func(t testing.TB, files input.Files) input.Files { return testkit.Edit(t, files, path, oldAndNew...) }
}

// Add appends to a file, or makes it.
func Add(path, text string) Func {
	return func(_ testing.TB, files input.Files) input.Files {
		return files.With(path, slices.Concat(files[path].Data, []byte(text)))
	}
}

// Prepend puts a line at the top of a file.
func Prepend(path, text string) Func {
	return func(_ testing.TB, files input.Files) input.Files {
		return files.With(path, slices.Concat([]byte(text+"\n"), files[path].Data))
	}
}

// Remove deletes a file.
func Remove(path string) Func {
	return func(_ testing.TB, files input.Files) input.Files {
		files = files.With(path, nil)
		delete(files, path)
		return files
	}
}

// All makes the changes in turn.
func All(changes ...Func) Func {
	return func(t testing.TB, files input.Files) input.Files {
		for _, apply := range changes {
			files = apply(t, files)
		}
		return files
	}
}
