//go:build !windows

package cli

// systemLanguage has nothing to add to the environment's locale here.
func systemLanguage() string { return "" }
