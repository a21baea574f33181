//go:build !windows

package cli

import (
	"os"
	"os/exec"
	"runtime"
)

func arguments() []string { return os.Args[1:] }

// systemLanguage has nothing to add to the environment's locale here.
func systemLanguage() string { return "" }

func openBrowser(address string) error {
	opener := "xdg-open"
	if runtime.GOOS == "darwin" {
		opener = "open"
	}
	return exec.Command(opener, address).Start()
}
