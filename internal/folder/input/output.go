package input

import (
	"cmp"
	"strconv"
	"strings"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/japanese"
	"gasnotice/internal/base/piece"
	"gasnotice/internal/gas/tariff"
)

// Paper is a size in millimetres. A roll has no Height.
type Paper struct{ Width, Height float64 }

func (p Paper) String() string {
	return strconv.FormatFloat(p.Width, 'f', -1, 64) + "×" + strconv.FormatFloat(p.Height, 'f', -1, 64)
}

var papers = map[string]Paper{
	"A3": {297, 420}, "A4": {210, 297}, "A5": {148, 210}, "A6": {105, 148}, "B4": {257, 364},
	"A4/3": {99, 210}, "58mm": {Width: 58}, "80mm": {Width: 80},
}

// InsertSizes lists the insert's named sizes, the default first.
func InsertSizes() []string { return []string{"A6", "A5", "A4/3", "58mm", "80mm"} }

// Output is what utility.toml says about the pieces.
type Output struct {
	Pieces                []piece.Name // nil where it lists none
	Logo                  string       // a path within the folder
	Charts                bool
	LastYear              bool // the impact table has the same month last year
	SlipTwoMonths         bool // the slip is handed over in the month before, and has that month's prices too
	Insert, Sheet, Poster Paper
	SlipWidth, SlipLines  int // in half-width columns; 0 lines is no limit
	Lookup                tariff.LookupRange
}

func readOutput(root *table) Output {
	out := Output{
		Logo: readLogoPath(root.optional("logo", `"logo.png"`)), Charts: root.optional("charts", "true").flag(false),
		Insert: papers["A6"], Sheet: papers["A4"], Poster: papers["A4"], SlipWidth: 32,
		Lookup: tariff.LookupRange{Until: 100, Beyond: 1000},
	}
	out.LastYear = root.optional("last_year", "true").flag(false)
	if t := root.optional("insert", "[insert]").table(); t != nil {
		out.Insert = cmp.Or(readLeaf(t.optional("size", `"A6"`)), out.Insert)
		out.Sheet = papers[cmp.Or(choice(t.optional("sheet", `"A4"`), "A4", "A3", "B4"), "A4")]
	}
	if t := root.optional("poster", "[poster]").table(); t != nil {
		out.Poster = papers[cmp.Or(choice(t.optional("size", `"A3"`), "A4", "A3"), "A4")]
	}
	if t := root.optional("slip", "[slip]").table(); t != nil {
		out.SlipWidth, out.SlipLines = t.optional("width", "32").whole(16, 200, 32), t.optional("lines", "20").whole(1, 500, 0)
		out.SlipTwoMonths = t.optional("two_months", "true").flag(false)
	}
	if t := root.optional("lookup", "[lookup]").table(); t != nil {
		r := &out.Lookup
		r.From = t.optional("from", "0").whole(0, 9000, 0)
		r.Until = t.optional("until", "100").whole(r.From, r.From+1000, r.From+100)
		r.Beyond = t.optional("beyond", "1000").whole(r.Until, 20000, max(r.Until, 1000))
		r.Step = t.optional("step", "10").whole(1+(r.Beyond-r.Until)/1000, 1000, 0)
	}
	list := root.requiredIf(root.node.Child("pieces") != nil, "pieces", `["notice", "insert"]`)
	for _, item := range list.items() {
		if typed, ok := item.scalar(); ok {
			pieces, faults := piece.Named(typed, item.file.PlaceOf(item.node))
			out.Pieces, root.faults = append(out.Pieces, pieces...), append(root.faults, faults...)
		}
	}
	return out
}

func readLeaf(f field) Paper {
	typed, ok := f.scalar()
	if !ok {
		return Paper{}
	}
	name := strings.NewReplacer(" ", "", "×", "x", "*", "x", "mm", "", "長3", "a4/3").Replace(japanese.Key(typed))
	for _, known := range InsertSizes() {
		if name == strings.TrimSuffix(strings.ToLower(known), "mm") {
			return papers[known]
		}
	}
	side := func(text string) float64 {
		if mm, err := strconv.ParseFloat(text, 64); err == nil && mm >= 40 && mm <= 420 {
			return mm
		}
		return 0
	}
	width, height, _ := strings.Cut(name, "x")
	if paper := (Paper{side(width), side(height)}); paper.Width > 0 && paper.Height > 0 {
		return paper
	}
	f.report(diag.BadPaper, typed, diag.Join(InsertSizes()))
	return Paper{}
}
