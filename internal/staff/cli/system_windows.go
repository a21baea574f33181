package cli

import (
	"os"
	"strings"

	"golang.org/x/sys/windows"
)

// arguments mends "C:\ガス 料金\", as tab completion writes it: the last backslash makes the quote part of the path.
func arguments() []string {
	args := os.Args[1:]
	if last := len(args) - 1; last >= 0 && strings.Contains(args[last], `\`) {
		args[last] = strings.TrimSuffix(args[last], `"`)
	}
	return args
}

// systemLanguage is the display language, such as ja-JP. Windows sets no LANG.
func systemLanguage() string {
	languages, err := windows.GetUserPreferredUILanguages(windows.MUI_LANGUAGE_NAME)
	if err != nil || len(languages) == 0 {
		return ""
	}
	return languages[0]
}

// openBrowser goes through the shell's own call, since `cmd /c start` would take & in an address for a command.
func openBrowser(address string) error {
	return windows.ShellExecute(0, windows.StringToUTF16Ptr("open"), windows.StringToUTF16Ptr(address), nil, nil, windows.SW_SHOWNORMAL)
}
