package layout

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"gasnotice/internal/typeset/document"
	"gasnotice/internal/typeset/typeface"
)

// style is how a run of characters looks.
type style struct {
	size      float64
	bold      bool
	underline bool
	whole     bool // not to be broken
	colour    Colour
	url       string
	tag       *Tag
}

// char is one character ready for line breaking.
type char struct {
	r       rune
	text    string // r, with any variation selector
	id      typeface.GlyphID
	style   *style
	advance float64
	// Full-width brackets and punctuation are half blank. lead and trail are the
	// blank that remains, and pulled is what has been taken off the front.
	lead, trail, pulled float64
	before              opportunity
}

// shape turns a block's inline content into measured characters.
func (s *setter) shape(block *document.Node, base style) []char {
	var chars []char
	// Where there are links, the text between them needs tags of its own to keep its order.
	linked := block.Find(document.Link) != nil
	var visit func(n *document.Node, current *style)
	visit = func(n *document.Node, current *style) {
		switch n.Element {
		case document.Text:
			if linked && current.url == "" && n.Text != "" {
				span := *current
				span.tag, current = base.tag.add("Span"), &span
			}
			chars = s.appendText(chars, n.Text, current)
		case document.Break:
			chars = append(chars, char{r: '\n', style: current})
		default:
			if n != block {
				current = current.within(n)
			}
			for _, child := range n.Children {
				visit(child, current)
			}
		}
	}
	visit(block, &base)
	setPunctuationTight(chars)
	markOpportunities(chars)
	return chars
}

func (s *setter) shapeText(text string, st style) []char {
	return s.shape(&document.Node{Text: text}, st)
}

func (st style) within(n *document.Node) *style {
	switch n.Element {
	case document.Strong:
		st.bold = true
	case document.Underline:
		st.underline = true
	case document.Small:
		st.size, st.bold = max(MinSize, st.size*0.85), false
	case document.Big:
		st.size *= 1.3
	case document.NoBreak:
		st.whole = true
	case document.Link:
		if st.url = n.Attr("href"); st.url != "" {
			st.tag = st.tag.add("Link")
		}
	}
	return &st
}

func (s *setter) appendText(chars []char, text string, st *style) []char {
	face := Face(st.bold)
	chars = slices.Grow(chars, utf8.RuneCountInString(text))
	for text != "" {
		r, size, id, found := firstGlyph(face, text)
		if !found {
			s.lack(text[:size])
		}
		c := char{r: r, text: text[:size], id: id, style: st, advance: face.Advance(id) * st.size}
		if c.advance == st.size && is(r, blankBefore) {
			c.lead = st.size / 2
		} else if c.advance == st.size && is(r, blankAfter) {
			c.trail = st.size / 2
		}
		chars, text = append(chars, c), text[size:]
	}
	return chars
}

// firstGlyph looks up a text's first character, with any variation selector after it.
func firstGlyph(face *typeface.Face, text string) (r rune, size int, id typeface.GlyphID, found bool) {
	r, size = utf8.DecodeRuneInString(text)
	if selector, more := utf8.DecodeRuneInString(text[size:]); typeface.IsSelector(selector) {
		id, found = face.Variant(r, selector)
		return r, size + more, id, found
	}
	id, found = face.Glyph(r)
	return r, size, id, found && !unicode.IsControl(r)
}

// Lacking lists the characters of a text, other than controls, that cannot be set.
func Lacking(text string) []string {
	var lacking []string
	for text != "" && len(lacking) < mostLacking {
		r, size, _, found := firstGlyph(Face(false), text)
		if !found && !unicode.IsControl(r) && !slices.Contains(lacking, text[:size]) {
			lacking = append(lacking, text[:size])
		}
		text = text[size:]
	}
	return lacking
}

// setPunctuationTight leaves at most one half-space where marks meet: 。」 or 」「.
func setPunctuationTight(chars []char) {
	for i := 1; i < len(chars); i++ {
		previous, c := &chars[i-1], &chars[i]
		switch {
		case previous.trail > 0 && (c.trail > 0 || c.lead > 0):
			previous.advance -= previous.trail
			previous.trail = 0
		case c.lead > 0 && is(previous.r, blankBefore):
			c.advance -= c.lead
			c.lead, c.pulled = 0, c.lead
		}
	}
}
