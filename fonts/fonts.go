// Package fonts embeds BIZ UDGothic and UDMincho: the files here go in at build time,
// and come out as strings, so that they stay in the program's read-only image and
// are paged in only where they are read.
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

// Mincho is the TrueType file of BIZ UDMincho, which has the same characters and widths.
//
//go:embed BIZUDMincho-Regular.ttf
var Mincho string
