// Package slip writes for a handheld printer: a document tree and a width go in,
// and lines in CP932 come out.
package slip

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/unicode/norm"

	"gasnotice/internal/typeset/document"
	"gasnotice/internal/typeset/layout"
	"gasnotice/internal/typeset/plaintext"
	"gasnotice/internal/typeset/typeface"
)

// UnspellableError lists characters for which CP932 has no spelling.
type UnspellableError struct{ Characters []string }

func (e *UnspellableError) Error() string { return "CP932 lacks " + strings.Join(e.Characters, " ") }

// respellings are for characters that Unicode's own decomposition does not bring within CP932.
var respellings = map[rune]string{
	'〜': "～", '−': "-", '–': "-", '—': "―", '‖': "∥", '¥': "￥", '¢': "￠", '£': "￡", '¬': "￢", '•': "・", '·': "・",
	'𠮟': "叱", '𠮷': "吉", '塡': "填", '剝': "剥", '頰': "頬",
}

// Lines is a message for a handheld printer: lines in CP932, none of more
// than width bytes, which in CP932 are also its half-width columns.
func Lines(root *document.Node, width int) ([]string, error) {
	var lines []string
	var lacking []string
	for paragraph := range strings.SplitSeq(strings.Join(plaintext.Blocks(root), "\n"), "\n") {
		line := ""
		flush := func() {
			if line = strings.TrimRight(line, " "); line != "" {
				lines = append(lines, line)
			}
			line = ""
		}
		for _, run := range layout.Unbreakables(paragraph) {
			var characters []string
			for _, r := range run {
				spelt, known := cp932(r)
				if characters = append(characters, spelt); !known && !slices.Contains(lacking, string(r)) {
					lacking = append(lacking, string(r))
				}
			}
			if len(line)+len(strings.TrimRight(strings.Join(characters, ""), " ")) > width {
				flush()
			}
			for _, character := range characters {
				if len(line)+len(character) > width && character != " " {
					flush() // the run is longer than a line
				}
				line += character
			}
		}
		flush()
	}
	if lacking != nil {
		return nil, &UnspellableError{lacking}
	}
	return lines, nil
}

// cp932 spells one character: as itself, or else as ³ → 3, ㎥ → m3 and é → e.
func cp932(r rune) (string, bool) {
	if typeface.IsSelector(r) {
		return "", true
	}
	plain := strings.Map(func(part rune) rune {
		if unicode.Is(unicode.Mn, part) && r < 0x3000 {
			return -1
		}
		return part
	}, norm.NFKD.String(string(r)))
	for _, spelling := range []string{respellings[r], string(r), plain} {
		if encoded, err := japanese.ShiftJIS.NewEncoder().String(spelling); err == nil && spelling != "" {
			return encoded, true
		}
	}
	return "", false
}
