package japanese

import (
	"strings"

	"github.com/shopspring/decimal"
)

// Plain writes d with at least the given decimal places. It never rounds: a
// value with more places shows them all, so a missed rounding cannot hide.
func Plain(d decimal.Decimal, places int) string {
	whole, fraction, _ := strings.Cut(d.String(), ".")
	if len(fraction) < places {
		fraction += strings.Repeat("0", places-len(fraction))
	}
	if fraction == "" {
		return whole
	}
	return whole + "." + fraction
}

// Grouped is Plain with commas between thousands and the given minus sign.
func Grouped(d decimal.Decimal, places int, minus string) string {
	digits, negative := strings.CutPrefix(Plain(d, places), "-")
	whole := strings.IndexByte(digits, '.')
	if whole < 0 {
		whole = len(digits)
	}
	var out strings.Builder
	if negative {
		out.WriteString(minus)
	}
	for i := range whole {
		if i > 0 && (whole-i)%3 == 0 {
			out.WriteByte(',')
		}
		out.WriteByte(digits[i])
	}
	out.WriteString(digits[whole:])
	return out.String()
}

// YenSen writes the size of d as 1円14銭, 57銭 or 3円. An amount finer than a
// sen has no such spelling and is given as 22.2753円.
func YenSen(d decimal.Decimal) string {
	text := Grouped(d.Abs(), 2, "")
	yen, sen, _ := strings.Cut(text, ".")
	switch {
	case len(sen) > 2:
		return text + "円"
	case sen == "00":
		return yen + "円"
	case yen == "0":
		return strings.TrimPrefix(sen, "0") + "銭"
	}
	return yen + "円" + sen + "銭"
}
