package pdf

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf16"
)

const hexDigits = "0123456789ABCDEF"

// appendNumber appends a space and a length to two places.
func appendNumber(out []byte, n float64) []byte {
	return strconv.AppendFloat(append(out, ' '), math.Round(n*100)/100, 'f', -1, 64)
}

func numbers(values ...float64) string {
	var out []byte
	for _, n := range values {
		out = appendNumber(out, n)
	}
	return string(out[1:])
}

func appendHex(out []byte, unit uint16) []byte {
	return append(out, hexDigits[unit>>12], hexDigits[unit>>8&15], hexDigits[unit>>4&15], hexDigits[unit&15])
}

func appendUTF16(out []byte, text string) []byte {
	for _, unit := range utf16.Encode([]rune(text)) {
		out = appendHex(out, unit)
	}
	return out
}

// textString is in hex, where no character of a user's text has any meaning.
func textString(text string) string { return string(appendUTF16([]byte("<FEFF"), text)) + ">" }

// uriString percent-encodes what a PDF's URI may not hold.
func uriString(address string) string {
	var out strings.Builder
	for _, b := range []byte(address) {
		switch {
		case b <= ' ' || b > '~' || b == '\\':
			fmt.Fprintf(&out, "%%%02X", b)
		case b == '(' || b == ')':
			out.WriteString(`\` + string(rune(b)))
		default:
			out.WriteByte(b)
		}
	}
	return "(" + out.String() + ")"
}

// ref is an object's number.
type ref int

func (r ref) String() string { return strconv.Itoa(int(r)) + " 0 R" }

func refList(refs []ref) string {
	names := make([]string, len(refs))
	for i, r := range refs {
		names[i] = r.String()
	}
	return "[" + strings.Join(names, " ") + "]"
}
