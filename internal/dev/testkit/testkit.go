// Package testkit has what the tests of several packages share: a sample's name
// or texts go in and a publisher's files come out, or a result goes in and is
// checked. Nothing in the product imports it.
package testkit

import (
	"flag"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"gasnotice/data"
	"gasnotice/internal/base/calendar"
	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/japanese"
	"gasnotice/internal/folder/input"
)

// Seeded runs a package's tests with a fixed seed for its property tests.
// -rapid.seed on the command line still overrides it.
func Seeded(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "20260401", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// Sample returns a built-in publisher's files.
func Sample(t testing.TB, name string) input.Files {
	t.Helper()
	folder, err := fs.Sub(data.Samples, name)
	if err != nil {
		t.Fatal(err)
	}
	return input.ReadFiles(folder)
}

// Files makes a folder from paths and texts in turn.
func Files(pathsAndTexts ...string) input.Files {
	files := input.Files{}
	for i := 0; i < len(pathsAndTexts); i += 2 {
		files[pathsAndTexts[i]] = input.File{Data: []byte(pathsAndTexts[i+1])}
	}
	return files
}

// Edit replaces old and new texts in turn within one file. Each old text must be there.
func Edit(t testing.TB, files input.Files, path string, oldAndNew ...string) input.Files {
	t.Helper()
	text := string(files[path].Data)
	for i := 0; i < len(oldAndNew); i += 2 {
		if !strings.Contains(text, oldAndNew[i]) {
			t.Fatalf("%s has no %q", path, oldAndNew[i])
		}
		text = strings.Replace(text, oldAndNew[i], oldAndNew[i+1], 1)
	}
	return files.With(path, []byte(text))
}

// OnDisk writes a folder into a temporary directory, and returns its path.
func OnDisk(t testing.TB, files input.Files) string {
	t.Helper()
	dir := filepath.Join(t.TempDir(), "publisher")
	for name, file := range files {
		Write(t, filepath.Join(dir, name), string(file.Data))
	}
	return dir
}

// Write makes a file and the folders above it.
func Write(t testing.TB, path, text string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	_ = os.Remove(path) // it may be read-only
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

// Read returns a file's text.
func Read(t testing.TB, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// Month reads YYYY-MM.
func Month(text string) calendar.Month {
	month, err := japanese.ParseMonth(text)
	if err != nil {
		panic(err)
	}
	return month
}

// Places gives each diagnostic as "file:line code".
func Places(faults diag.List) []string {
	var places []string
	for _, d := range faults {
		places = append(places, fmt.Sprintf("%s:%d %s", d.File, d.Line, d.Code))
	}
	return places
}

// Explain is the diagnostics as a user would see them.
func Explain(faults diag.List) string {
	var out strings.Builder
	for _, d := range faults {
		out.WriteString(d.Format(diag.English))
	}
	return out.String()
}

// Squeezed drops white space, which text gains and loses on its way through a page.
func Squeezed(text string) string { return strings.Join(strings.Fields(text), "") }

// Holds checks that a text has each phrase, or lacks it if it starts with "!".
func Holds(t testing.TB, text string, phrases ...string) {
	t.Helper()
	text = Squeezed(text)
	for _, phrase := range phrases {
		wanted, unwanted := strings.CutPrefix(phrase, "!")
		if strings.Contains(text, Squeezed(wanted)) == unwanted {
			t.Errorf("want %q in: %.4000s", phrase, text)
		}
	}
}

// Link makes a symbolic link, or skips the rest of the test. Windows needs a privilege for one, and Wine only pretends.
func Link(t testing.TB, target, name string) {
	t.Helper()
	err := os.Symlink(target, name)
	if _, absent := os.Lstat(name); err != nil || absent != nil {
		t.Skip("cannot make a symbolic link: ", err, absent)
	}
}
