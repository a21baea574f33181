package release

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
	"testing"
)

func dir11(t testing.TB) string { return filepath.Join(Dir(t), "..", "release-1.1") }

func read11(t testing.TB, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(dir11(t), name))
	check(t, err)
	return data
}

// Publisher11 is release 1.1's publisher, with its archive.
func Publisher11(t testing.TB) fs.FS {
	t.Helper()
	data := read11(t, "new-keys.zip")
	zipped, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	check(t, err)
	return zipped
}

// Templates11 is release 1.1's built-in templates, as that archive keeps them.
func Templates11(t testing.TB) map[string][]byte {
	t.Helper()
	folder, byName := Publisher11(t), map[string][]byte{}
	names, err := fs.Glob(folder, "archive/*/r1/built-in-templates/*")
	check(t, err)
	for _, name := range names {
		byName[path.Base(name)], err = fs.ReadFile(folder, name)
		check(t, err)
	}
	return byName
}

// Sentences11 is standard sentences of release 1.1, which a publisher's rewrites name.
func Sentences11(t testing.TB) []string {
	t.Helper()
	return strings.Split(strings.TrimSpace(string(read11(t, "sentences.txt"))), "\n")
}
