package safefile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/google/go-cmp/cmp"

	"gasnotice/internal/base/diag"
)

func must(t *testing.T, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

// folderWith has one file, "a", which holds "old".
func folderWith(t *testing.T, mode fs.FileMode) (*os.Root, string) {
	dir := t.TempDir()
	root, err := os.OpenRoot(dir)
	must(t, err, os.WriteFile(filepath.Join(dir, "a"), []byte("old"), 0o600), os.Chmod(filepath.Join(dir, "a"), mode))
	t.Cleanup(func() { must(t, os.Chmod(filepath.Join(dir, "a"), 0o600), root.Close()) })
	return root, dir
}

func TestSavingReplacesAFileAndLeavesNothingElse(t *testing.T) {
	root, dir := folderWith(t, 0o666)
	must(t, Save(root, "a", []byte("1")), Save(root, "b", []byte("2")))
	if diff := cmp.Diff(map[string]string{"a": "1", "b": "2"}, contents(t, dir)); diff != "" {
		t.Error(diff)
	}
}

func TestAReadOnlyFileIsLeftAndCalledSo(t *testing.T) {
	root, dir := folderWith(t, 0o444)
	var replacing diag.Diagnostic
	errors.As(Replace(dir, []File{{"a", []byte("new")}}), &replacing)
	for _, fault := range []diag.Diagnostic{Fault("a", Save(root, "a", []byte("new"))), replacing} {
		if fault.Kind != diag.ReadOnly || contents(t, dir)["a"] != "old" {
			t.Errorf("%v, and the folder has %v", fault, contents(t, dir))
		}
	}
}

func TestColleaguesKeepTheirAccess(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows has no modes")
	}
	root, dir := folderWith(t, 0o660)
	must(t, Save(root, "a", []byte("new")), Replace(dir, []File{{"a", []byte("newer")}}), os.Chmod(dir, 0o770), Save(root, "months/b", nil))
	for name, want := range map[string][2]fs.FileMode{"a": {0o777, 0o660}, "months": {0o070, 0o070}, "months/b": {0o070, 0o060}} {
		if info, err := root.Stat(name); err != nil || info.Mode()&want[0] != want[1] {
			t.Errorf("%s: %v, %v", name, info.Mode(), err)
		}
	}
}

func TestSavingWritesThroughALink(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("a symbolic link needs a privilege there")
	}
	root, dir := folderWith(t, 0o666)
	outside := filepath.Join(t.TempDir(), "x")
	must(t, root.Symlink("a", "soft"), root.Link("a", "hard"), os.WriteFile(outside, []byte("theirs"), 0o600), Save(root, "soft", []byte("1")))
	if diff := cmp.Diff(map[string]string{"a": "1", "soft": "1", "hard": "1"}, contents(t, dir)); diff != "" {
		t.Error(diff)
	}
	must(t, root.Symlink(outside, "away"))
	if target, _ := root.Readlink("soft"); target != "a" || Save(root, "away", []byte("ours")) == nil || contents(t, dir)["away"] != "theirs" {
		t.Error("a link was replaced, or followed out of the folder")
	}
}
