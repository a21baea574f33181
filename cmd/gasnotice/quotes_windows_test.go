package main

import (
	"os/exec"
	"syscall"
	"testing"

	"gasnotice/internal/dev/testkit"
)

// The line is handed over as cmd.exe would, with no quoting of Go's.
func TestAQuotedFolderThatEndsInABackslash(t *testing.T) {
	program, err := exec.LookPath("gasnotice")
	if err != nil {
		t.Fatal(err)
	}
	command := exec.Command(program)
	command.SysProcAttr = &syscall.SysProcAttr{CmdLine: `gasnotice check "` + testkit.OnDisk(t, testkit.Sample(t, "hokuriku")) + `\" --all --lang en`}
	said, _ := command.CombinedOutput()
	testkit.Holds(t, string(said), "No problems found.")
}
