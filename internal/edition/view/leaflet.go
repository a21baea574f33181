package view

// Room is how much a piece of fixed size tries to say.
type Room int

// The rooms, from the most to the least.
const (
	Full Room = iota
	Brief
	Bare
)

// Leaflet is the notice for a piece that is read during the reading month, and
// takes its tense from that. It is no method, since templates can call those.
func Leaflet(n *Notice, room Room) *Notice {
	figures := n.figures
	if room == Bare {
		figures = figures.Uncompared()
	}
	leaflet := n.remake(figures)
	leaflet.Correction, leaflet.Brief, leaflet.Bare = n.Correction, room >= Brief, room == Bare
	for i, district := range leaflet.Districts {
		whole := n.Districts[i]
		district.trend, district.Revised, district.OnlyOptions = whole.trend, whole.Revised, whole.OnlyOptions
	}
	return leaflet
}
