package layout

import "gasnotice/internal/typeset/document"

// tableSetter holds one table as it is measured and placed.
type tableSetter struct {
	*setter
	document.Grid
	cells      []cell
	size       float64
	padX, padY float64
	edges      []float64 // the x of each column's left edge, and of the last one's right
	points     []figureColumn
}

// cell is a table cell with its text.
type cell struct {
	document.Cell
	tag   *Tag
	chars []char
	lines []strip // placed from the cell's left edge
}

func (s *setter) table(n *document.Node, width float64, parent *Tag) []strip {
	grid, _ := n.Grid()
	if len(grid.Cells) == 0 {
		return nil
	}
	tag := parent.add("Table")
	var strips []strip
	if caption := n.Find(document.Caption); caption != nil {
		set := s.body(tag.add("Caption"))
		set.size, set.leading, set.align = s.scaled(0.9), min(s.Leading, 1.55), left
		set = s.withClasses(caption, set)
		strips = s.lineStrips(caption, breakLines(s.shape(caption, set.style), breaking{width: width}), set, 0, 0, width)
	}
	t := &tableSetter{setter: s, Grid: grid}
	t.tagCells(tag)
	t.fitColumns(n, width)
	s.tables[n] = TableMeasure{t.size, t.padX, t.edges}
	for i := range t.cells {
		t.setCell(&t.cells[i])
	}
	groups := t.groups()
	var header *strip
	if grid.HeadRows > 0 {
		var head []strip
		for len(groups) > 0 && groups[0][0].Row < grid.HeadRows {
			head, groups = append(head, t.rows(groups[0], s.capacity)...), groups[1:]
		}
		// A header that takes much of a page would leave no room under its repeats.
		if strips = append(strips, head...); heightOf(head) < s.capacity/3 {
			repeat := stack(head)
			repeat.items = asFurniture(repeat.items)
			header = &repeat
		}
	}
	opening := len(strips)
	room := s.capacity
	if header != nil {
		room -= header.height
	}
	for _, group := range groups {
		for _, piece := range t.rows(group, room) {
			piece.header = header
			strips = append(strips, piece)
		}
	}
	holdAll(strips[:min(len(strips), opening+1)], firm)
	holdAll(strips[max(0, len(strips)-2):], loose)
	if heightOf(strips) < s.capacity*wellFilled {
		holdAll(strips, loose)
	}
	strips[0].before = s.gap(0.3)
	return strips
}

func (t *tableSetter) tagCells(table *Tag) {
	rows := make([]*Tag, t.Rows)
	for i := range rows {
		rows[i] = table.add("TR")
	}
	for _, c := range t.Cells {
		tag := rows[c.Row].add("TD")
		if tag.RowSpan, tag.ColSpan = c.RowSpan, c.ColSpan; c.Element == document.TH {
			if tag.Role, tag.Scope = "TH", "Row"; c.Row < t.HeadRows {
				tag.Scope = "Column"
			}
		}
		t.cells = append(t.cells, cell{Cell: c, tag: tag})
	}
}

// groups splits the cells wherever no merged cell crosses between two rows.
func (t *tableSetter) groups() [][]cell {
	var groups [][]cell
	start, end := 0, 0
	for i, c := range t.cells {
		if c.Row >= end && i > 0 {
			groups, start = append(groups, t.cells[start:i]), i
		}
		end = max(end, c.Row+c.RowSpan)
	}
	return append(groups, t.cells[start:])
}

func (t *tableSetter) setCell(c *cell) {
	width := t.edges[c.Column+c.ColSpan] - t.edges[c.Column] - 2*t.padX
	how := centred
	if c.Is("left") {
		how = left
	} else if c.Is("right") {
		how = right
	}
	if len(c.chars) == 0 {
		return
	}
	for _, l := range breakLines(c.chars, breaking{width: width + slack}) {
		size := l.size(t.size)
		placed := strip{height: size + t.size*min(0.35, t.Leading-1)}
		y := baseline(size, placed.height)
		if c.Is("num") && c.ColSpan == 1 {
			column := t.points[c.Column]
			x := t.padX + (width-column.width())/2 + column.whole - l.beforePoint()
			placed.items = l.place(nil, x, y, l.width())
		} else {
			placed.items = l.align(nil, t.padX, y, width, how)
		}
		c.lines = append(c.lines, placed)
	}
}

// frame draws a cell's fill and rules between two heights.
func (t *tableSetter) frame(items []Item, c *cell, top, bottom float64) []Item {
	x, width := t.edges[c.Column], t.edges[c.Column+c.ColSpan]-t.edges[c.Column]
	box := Item{Kind: BoxItem, X: x, Y: top, W: width, H: bottom - top, Stroke: t.rule, LineWidth: 0.5}
	if c.Element == document.TH {
		box.Fill = t.tint
	}
	if items = append(items, box); c.Is("none") && len(c.lines) == 0 {
		items = append(items, rule(x, bottom, x+width, top, 0.4, t.rule))
	}
	return items
}
