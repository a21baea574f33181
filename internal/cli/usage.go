package cli

import (
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/alecthomas/kong"

	"gasnotice/internal/diag"
)

// usageError is a fault in the call itself, as against one in the files.
type usageError struct{ diag.Diagnostic }

func hasFlag(args []string, flag string) bool { return slices.Contains(args, flag) }

// attachNegatives turns `--usage -5` into `--usage=-5`, so that the answer is
// about the number and not about an unknown flag.
func attachNegatives(args []string) []string {
	var attached []string
	for _, arg := range args {
		last := len(attached) - 1
		negative := len(arg) > 1 && arg[0] == '-' && strings.ContainsAny(arg[1:2], "0123456789.")
		if negative && last >= 0 && strings.HasPrefix(attached[last], "--") && !strings.Contains(attached[last], "=") {
			attached[last] += "=" + arg
		} else {
			attached = append(attached, arg)
		}
	}
	return attached
}

// wrongCall puts kong's English complaints in the user's words.
func (c *console) wrongCall(err error, root *kong.Node, args []string) {
	topic, _ := helpTopic(root, args)
	helpCall := commandLine(topic) + " --help"
	fault := diag.WrongCall.With(err.Error(), helpCall)
	for _, known := range []struct {
		pattern string
		kind    *diag.Kind
	}{
		{`^unknown flag ([^\s,]+)`, diag.UnknownFlag},
		{`^unexpected argument ([^,]+)`, diag.UnknownArgument},
		{`^missing flags: (--[\w-]+)`, diag.ArgumentMissing},
		{`^(--[\w-]+): (?:expected|missing)`, diag.FlagNeedsValue},
		{`^expected (?:one of )?(".*)`, diag.ArgumentMissing},
		{`^(.*) can't be used together`, diag.FlagsConflict},
	} {
		if match := regexp.MustCompile(known.pattern).FindStringSubmatch(err.Error()); match != nil {
			fault = known.kind.With(match[1], helpCall)
			break
		}
	}
	if usage := (usageError{}); errors.As(err, &usage) {
		fault = usage.Diagnostic
	}
	c.report(diag.List{fault})
	c.status = wrongCall
}
