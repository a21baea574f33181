package input

import "gasnotice/internal/gas/tariff"

// readProration reads two rules: how a bill is split at a revision, and which
// periods are short or long. A table that speaks only of the second does not
// state the first, but an empty one states its defaults.
func readProration(t *table) (*tariff.Proration, tariff.Lengths) {
	cut, round, tier := t.optional("cut", `"old"`), t.optional("round", `"total"`), t.optional("tier", `"whole"`)
	rounding := choice(round, "total", "each", "usage")
	method := &tariff.Proration{
		CutNew: choice(cut, "old", "new") == "new", CutEach: rounding == "each", CutUsage: rounding == "usage",
		ScaledTier: choice(tier, "whole", "scaled") == "scaled",
	}
	byDays := t.optional("by_days", "false")
	lengths := tariff.Lengths{
		Short:            t.optional("short", "24").whole(1, tariff.DaysInAMonth-1, 0),
		ShortFirstOrLast: t.optional("short_first_or_last", "29").whole(1, tariff.DaysInAMonth, 0),
		Long:             t.optional("long", "36").whole(tariff.DaysInAMonth+1, 70, 0),
		Off:              !byDays.flag(true), Stated: byDays.given(),
	}
	if lengths.Off {
		byDays.refuses(t.optional("short", ""), t.optional("short_first_or_last", ""), t.optional("long", ""))
	}
	if lengths != (tariff.Lengths{}) && !cut.given() && !round.given() && !tier.given() {
		return nil, lengths
	}
	return method, lengths
}
