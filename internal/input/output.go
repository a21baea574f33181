package input

// Piece names one of a month's outputs, as --only and utility.toml do.
type Piece string

// The pieces.
const (
	Notice  Piece = "notice"
	Figures Piece = "figures"
)

// Pieces lists them all.
func Pieces() []Piece { return []Piece{Notice, Figures} }

// Output is what utility.toml says about the pieces.
type Output struct {
	Pieces []Piece
}

func readOutput(root *table) Output {
	out := Output{Pieces: Pieces()}
	if list := root.requiredIf(root.node.Child("pieces") != nil, "pieces", `["notice", "insert"]`); list.given() {
		out.Pieces = nil
		for _, item := range list.items() {
			out.Pieces = append(out.Pieces, choice(item, Pieces()...))
		}
	}
	return out
}
