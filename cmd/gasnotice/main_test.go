package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"gasnotice/data"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"gasnotice": main}) }

// Each file in testdata/script is one scenario, run beside a copy of the samples in data.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:   "testdata/script",
		Setup: func(env *testscript.Env) error { return os.CopyFS(filepath.Join(env.WorkDir, "data"), data.Samples) },
		Cmds:  map[string]func(*testscript.TestScript, bool, []string){"status": status, "replace": replace},
	})
}
