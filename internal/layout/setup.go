package layout

// MaxPages bounds any document.
const MaxPages = 200

// Setup is the paper and the manner of setting.
type Setup struct {
	Name          string  // what faults call the piece
	Width, Height float64 // a Height of 0 is a roll, cut where the content ends
	Margin        float64
	// Fits are tried in order, from the most generous, for each <page>.
	Fits []Fit
	// Sides is how many pages a <page> may take. With 0 it flows on, pages are
	// numbered, and a tighter fit is used only to save a nearly empty last page.
	Sides int
	Black bool // no colour and no tints, for the cheapest printing
}

// Fit is one degree of tightness.
type Fit struct {
	Size    float64 // of body text
	Leading float64 // line height as a multiple of the size
	Spacing float64 // scales the gaps between blocks and within cells
}

// A4 is the setup of a notice.
func A4(name string) Setup {
	return Setup{
		Name: name, Width: 210 * MM, Height: 297 * MM, Margin: 20 * MM,
		Fits: []Fit{{10.5, 1.7, 1}, {10.5, 1.6, 0.8}, {10.5, 1.5, 0.62}},
	}
}

type palette struct{ text, accent, rule, tint Colour }

var black = Colour{Set: true}

func (s Setup) palette() palette {
	if s.Black {
		return palette{text: black, accent: black, rule: black}
	}
	return palette{
		text:   black,
		accent: Colour{0x1B, 0x45, 0x77, true},
		rule:   Colour{0x70, 0x70, 0x70, true},
		tint:   Colour{0xE9, 0xEF, 0xF6, true},
	}
}
