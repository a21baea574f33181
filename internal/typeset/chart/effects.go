package chart

import "gasnotice/internal/typeset/document"

// effects draws a bar for each point, to the right of a common axis for a rise
// and to its left for a fall, under the point's label and figure.
func (d *Drawing) effects(points []*document.Node) {
	var low, high float64
	for _, point := range points {
		value, _ := number(point, "value")
		low, high = min(low, value), max(high, value)
	}
	if low == high || len(points) == 1 {
		// With nothing to compare it to, a bar can only show its direction.
		high = max(high, -low, 0.01)
		low = -high
	}
	x := func(value float64) float64 { return 1 + (d.Width-2)*(value-low)/(high-low) }
	for _, point := range points {
		value, _ := number(point, "value")
		d.Height += d.Size * 1.25
		d.label(point.Attr("label"), 0, d.Height, 0)
		if d.measure(point.Attr("label")+point.Attr("text"))+d.Size/2 > d.Width {
			d.Height += d.Size * 1.2
		}
		d.label(point.Attr("text"), d.Width, d.Height, 1)
		tone, top := Hollow, d.Height+d.Size*0.45
		if point.Is("total") {
			tone = Solid
		}
		d.line(Faint, [2]float64{0, top + d.Size*0.45}, [2]float64{d.Width, top + d.Size*0.45})
		d.box(tone, min(x(0), x(value)), top, max(x(0), x(value))-min(x(0), x(value)), d.Size*0.9)
		d.line(Axis, [2]float64{x(0), top - d.Size*0.2}, [2]float64{x(0), top + d.Size*1.1})
		d.Height = top + d.Size*1.2
	}
}
