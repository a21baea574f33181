package safefile

import (
	"errors"
	"os"
	"path/filepath"
	"testing"

	"github.com/google/go-cmp/cmp"

	"gasnotice/internal/base/diag"
)

func contents(t *testing.T, dir string) map[string]string {
	entries, err := os.ReadDir(dir)
	if err != nil {
		t.Fatal(err)
	}
	found := map[string]string{}
	for _, entry := range entries {
		data, _ := os.ReadFile(filepath.Join(dir, entry.Name())) // one that cannot be read shows as empty
		found[entry.Name()] = string(data)
	}
	return found
}

func TestAFileHeldOpenLeavesTheOldSetWhole(t *testing.T) {
	dir, original := t.TempDir(), rename
	t.Cleanup(func() { rename = original })
	if err := Replace(dir, []File{{"a", []byte("old a")}, {"c", []byte("old c")}}); err != nil {
		t.Fatal(err)
	}
	next := []File{{"a", []byte("new a")}, {"b", []byte("new b")}, {"c", []byte("new c")}}

	rename = func(from, to string) error {
		if filepath.Base(to) == "c" {
			return &os.LinkError{Op: "rename", Old: from, New: to, Err: errHeldOpen}
		}
		return original(from, to)
	}
	var fault diag.Diagnostic
	if !errors.As(Replace(dir, next), &fault) || fault.Code != "file-in-use" || filepath.Base(fault.File) != "c" {
		t.Errorf("got %v", fault)
	}
	if diff := cmp.Diff(map[string]string{"a": "old a", "c": "old c"}, contents(t, dir)); diff != "" {
		t.Error(diff)
	}

	rename = original
	if err := Replace(dir, next); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(map[string]string{"a": "new a", "b": "new b", "c": "new c"}, contents(t, dir)); diff != "" {
		t.Error(diff)
	}
}
