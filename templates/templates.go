// Package templates embeds the wording of every piece. A file of the same name
// in a publisher's templates folder takes the place of one here.
package templates

import "embed"

// Files holds the built-in templates.
//
//go:embed *.html
var Files embed.FS
