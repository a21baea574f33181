package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/dev/testkit/release"
)

func TestAScriptForRelease1StillRuns(t *testing.T) {
	params, publishers := scenarios(""), release.Publishers(t)
	params.Files = []string{filepath.Join(release.Dir(t), "commands.txtar")}
	params.Setup = func(env *testscript.Env) error { return os.CopyFS(env.WorkDir, publishers) }
	testscript.Run(t, params)
}

func TestTheJSONHasAllThatRelease1Printed(t *testing.T) {
	dir := t.TempDir()
	if err := os.CopyFS(dir, release.Publishers(t)); err != nil {
		t.Fatal(err)
	}
	for call, want := range release.Answers(t) {
		t.Run(call, func(t *testing.T) {
			var said strings.Builder
			cmd := exec.Command("gasnotice", strings.Fields(call)...)
			cmd.Dir, cmd.Stderr = dir, &said
			got, err := cmd.Output()
			if err != nil {
				t.Fatal(err, said.String())
			}
			testkit.Includes(t, "", got, want)
		})
	}
}
