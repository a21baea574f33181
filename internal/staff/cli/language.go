package cli

import (
	"cmp"
	"os"
	"strings"

	"gasnotice/internal/base/diag"
)

// language is read before the arguments are parsed, since a fault in them
// needs a language too. It is Japanese unless --lang or the locale says English.
func language(args []string) diag.Lang {
	chosen := cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_MESSAGES"), os.Getenv("LANG"), systemLanguage())
	for i, arg := range args {
		if value, found := strings.CutPrefix(arg, "--lang="); found {
			chosen = value
		} else if arg == "--lang" && i+1 < len(args) {
			chosen = args[i+1]
		}
	}
	if strings.HasPrefix(strings.ToLower(chosen), "en") {
		return diag.English
	}
	return diag.Japanese
}
