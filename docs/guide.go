// Package docs embeds the staff guide, so that the staff page can link to it.
package docs

import _ "embed" // for the guide

// StaffGuide is staff-guide.pdf.
//
//go:embed staff-guide.pdf
var StaffGuide []byte
