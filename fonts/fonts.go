// Package fonts embeds BIZ UDGothic. The files are strings so that they stay
// in the program's read-only image and are paged in only where they are read.
package fonts

import _ "embed" // for the directives below

// Regular is the TrueType file of the regular weight.
//
//go:embed BIZUDGothic-Regular.ttf
var Regular string

// Bold is the TrueType file of the bold weight.
//
//go:embed BIZUDGothic-Bold.ttf
var Bold string
