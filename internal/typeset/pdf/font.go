package pdf

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strconv"

	"gasnotice/internal/typeset/layout"
	"gasnotice/internal/typeset/typeface"
)

// subset numbers a font's characters from 1, in the order of their first use.
// Two characters that share a glyph, such as ～ and 〜, get two numbers, so that
// each is extracted as itself.
type subset struct {
	resource string
	face     *typeface.Face
	codes    map[string]uint16
	glyphs   []layout.Glyph
}

func newSubset(resource string, bold bool) *subset {
	return &subset{resource: resource, face: layout.Face(bold), codes: map[string]uint16{}}
}

func (s *subset) code(glyph layout.Glyph) uint16 {
	code, known := s.codes[glyph.Text]
	if !known {
		s.glyphs = append(s.glyphs, glyph)
		code = uint16(len(s.glyphs))
		s.codes[glyph.Text] = code
	}
	return code
}

// embed adds the font's objects, and returns the one that pages refer to.
func (s *subset) embed(o *objects) ref {
	ids := make([]typeface.GlyphID, len(s.glyphs))
	widths := appendNumber(nil, s.face.Advance(0)*1000)
	for i, glyph := range s.glyphs {
		ids[i], widths = glyph.ID, appendNumber(widths, s.face.Advance(glyph.ID)*1000)
	}
	program := s.face.Subset(ids)
	name := subsetTag(widths, ids) + "+" + s.face.Name
	present := make([]byte, len(ids)/8+1)
	for code := range len(ids) + 1 {
		present[code/8] |= 0x80 >> (code % 8)
	}
	scaled := func(units int) int { return units * 1000 / s.face.UnitsPerEm }
	box := s.face.Bounds
	descriptor := o.add(fmt.Sprintf("<</Type /FontDescriptor /FontName /%s /Flags 4 /FontBBox [%d %d %d %d] /ItalicAngle 0 "+
		"/Ascent %d /Descent %d /CapHeight 760 /StemV 80 /FontFile2 %s /CIDSet %s>>",
		name, scaled(box[0]), scaled(box[1]), scaled(box[2]), scaled(box[3]), scaled(s.face.Ascent), scaled(s.face.Descent),
		o.add(compressedStream("/Length1 "+strconv.Itoa(len(program))+" ", program)), o.add(stream("", present))))
	descendant := o.add(fmt.Sprintf("<</Type /Font /Subtype /CIDFontType2 /BaseFont /%s /CIDToGIDMap /Identity /FontDescriptor %s "+
		"/CIDSystemInfo <</Registry (Adobe) /Ordering (Identity) /Supplement 0>> /W [0 [%s]]>>", name, descriptor, widths))
	return o.add(fmt.Sprintf("<</Type /Font /Subtype /Type0 /BaseFont /%s /Encoding /Identity-H /DescendantFonts [%s] /ToUnicode %s>>",
		name, descendant, o.add(compressedStream("", s.toUnicode()))))
}

// subsetTag is six capitals that differ between subsets, so that programs
// which merge files do not take one for another.
func subsetTag(seed []byte, ids []typeface.GlyphID) string {
	seed = slices.Clone(seed)
	for _, id := range ids {
		seed = appendHex(seed, uint16(id))
	}
	hash := sha256.Sum256(seed)
	for i := range 6 {
		hash[i] = 'A' + hash[i]%26
	}
	return string(hash[:6])
}

func (s *subset) toUnicode() []byte {
	out := []byte("/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n" +
		"/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def\n" +
		"/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n1 begincodespacerange <0000> <FFFF> endcodespacerange\n")
	for block := range slices.Chunk(s.glyphs, 100) { // the most that one block may hold
		out = fmt.Appendf(out, "%d beginbfchar\n", len(block))
		for _, glyph := range block {
			out = append(appendHex(append(out, '<'), s.codes[glyph.Text]), "> <"...)
			out = append(appendUTF16(out, glyph.Text), ">\n"...)
		}
		out = append(out, "endbfchar\n"...)
	}
	return append(out, "endcmap CMapName currentdict /CMap defineresource pop end end"...)
}
