package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"gasnotice/data"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"gasnotice": main}) }

func TestScripts(t *testing.T) { testscript.Run(t, scenarios("testdata/script")) }

// scenarios runs each file in a folder beside its own copy of the samples.
func scenarios(dir string) testscript.Params {
	return testscript.Params{
		Dir: dir,
		Setup: func(env *testscript.Env) error {
			env.Setenv("LANG", "C") // or Windows's display language would decide
			return os.CopyFS(filepath.Join(env.WorkDir, "data"), data.Samples)
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": status, "replace": replace, "prints": prints},
	}
}
