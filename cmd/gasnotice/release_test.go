package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/dev/testkit/release"
)

func TestAScriptForRelease1StillRuns(t *testing.T) {
	params, publishers := scenarios(""), release.Publishers(t)
	params.Files = []string{filepath.Join(release.Dir(t), "commands.txtar")}
	params.Setup = func(env *testscript.Env) error {
		env.Setenv("LANG", "C") // or Windows's display language would decide
		return os.CopyFS(env.WorkDir, publishers)
	}
	testscript.Run(t, params)
}

// In that month a bound moved, and release 1.0 gave the previous_unit of the tier with the same letter.
var movedBound = regexp.MustCompile(`,"previous_unit":"(167|147)\.34"`)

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
			if strings.HasPrefix(call, "calc every-key --month 2030-07") {
				want = movedBound.ReplaceAll(want, nil)
			}
			testkit.Includes(t, "", got, want)
		})
	}
}
