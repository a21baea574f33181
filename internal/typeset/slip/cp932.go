package slip

import (
	"cmp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/unicode/norm"

	"gasnotice/internal/typeset/typeface"
)

// respellings are for characters that Unicode's own decomposition does not bring within CP932.
var respellings = map[rune]string{
	'〜': "～", '−': "-", '–': "-", '—': "―", '‖': "∥", '¥': "￥", '¢': "￠", '£': "￡", '¬': "￢", '•': "・", '·': "・",
	'𠮟': "叱", '𠮷': "吉", '塡': "填", '剝': "剥", '頰': "頬",
}

// cp932 spells one character: as itself, or else as ³ → 3, ㎥ → m3 and é → e.
func cp932(r rune) (string, bool) {
	if typeface.IsSelector(r) {
		return "", true
	}
	if r < utf8.RuneSelf {
		return string(r), true
	}
	if r >= '①' && r <= '⑨' { // a printer with only JIS X 0208 lacks them, and this is as wide
		return string(r-'①'+'1') + ")", true
	}
	plain := strings.Map(func(part rune) rune {
		if unicode.Is(unicode.Mn, part) && r < 0x3000 {
			return -1
		}
		return part
	}, norm.NFKD.String(string(r)))
	for _, spelling := range []string{respellings[r], string(r), plain} {
		if encoded, err := japanese.ShiftJIS.NewEncoder().String(spelling); err == nil && spelling != "" {
			return asWindows(spelling, encoded), true
		}
	}
	return "", false
}

// Spells reports whether a slip can hold a text.
func Spells(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { _, known := cp932(r); return !known })
}

// CP932 has some kanji twice, in NEC's rows from 0xED and in IBM's from 0xFA. The
// library writes the first, Windows the second, and a printer may have only that.
var ibmCodes = sync.OnceValue(func() map[string]string {
	codes := map[string]string{}
	for code := 0xFA40; code <= 0xFC4B; code++ {
		pair := string([]byte{byte(code >> 8), byte(code)})
		character, _ := japanese.ShiftJIS.NewDecoder().String(pair) // a code that is none is never asked for
		codes[character] = pair
	}
	return codes
})

func asWindows(character, encoded string) string {
	if encoded[0] == 0xED || encoded[0] == 0xEE {
		return cmp.Or(ibmCodes()[character], encoded)
	}
	return encoded
}
