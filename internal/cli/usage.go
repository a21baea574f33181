package cli

import (
	"errors"
	"regexp"
	"slices"

	"github.com/alecthomas/kong"

	"gasnotice/internal/diag"
)

// usageError is a fault in the call itself, as against one in the files.
type usageError struct{ diag.Diagnostic }

func hasFlag(args []string, flag string) bool { return slices.Contains(args, flag) }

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
