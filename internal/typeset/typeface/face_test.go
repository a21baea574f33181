package typeface

import (
	"reflect"
	"strings"
	"testing"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"gasnotice/fonts"
)

// x/image's parser is the independent witness.

func TestGlyphsAndWidthsAgreeWithAnotherParser(t *testing.T) {
	for face, file := range map[*Face]string{Regular(): fonts.Regular, Bold(): fonts.Bold, Mincho(): fonts.Mincho} {
		other, err := sfnt.Parse([]byte(file))
		if err != nil {
			t.Fatal(err)
		}
		var buffer sfnt.Buffer
		for r := rune(' '); r < 0x2B000; r++ {
			want, _ := other.GlyphIndex(&buffer, r)
			got, found := face.Glyph(r)
			if int(got) != int(want) || found != (want != 0) {
				t.Fatalf("%s %U: glyph %d, want %d", face.Name, r, got, want)
			}
			if advance, _ := other.GlyphAdvance(&buffer, want, fixed.I(64), font.HintingNone); face.Advance(got)*64*64 != float64(advance) {
				t.Fatalf("%s %U: advance %v, want %v", face.Name, r, face.Advance(got), advance)
			}
			if _, inRegular := Regular().Glyph(r); inRegular != found {
				t.Fatalf("%U is not in every face", r)
			}
		}
	}
}

func TestFontsHaveWhatSubsetAssumes(t *testing.T) {
	for _, face := range []*Face{Regular(), Bold(), Mincho()} {
		if face.tables["head"].u16(50) != 1 {
			t.Errorf("%s has short loca offsets", face.Name)
		}
		for id := range face.tables["maxp"].u16(4) {
			if outline := face.outline(GlyphID(id)); outline != "" && outline.i16(0) < 0 {
				t.Fatalf("%s: glyph %d is composite", face.Name, id)
			}
		}
	}
}

func TestSubsetKeepsOutlines(t *testing.T) {
	var ids []GlyphID
	for _, r := range "円 1³𠮟鬱" {
		id, _ := Regular().Glyph(r)
		ids = append(ids, id)
	}
	var cuts []Cut
	for _, id := range ids {
		cuts = append(cuts, Regular().Cut(id, 0.25))
	}
	file := Regular().Subset(cuts)
	for _, tag := range []string{"cvt ", "fpgm", "prep"} {
		if whole := Regular().tables[tag]; whole == "" || !strings.Contains(string(file), string(whole)) || !strings.Contains(string(file[:12+16*10]), tag) {
			t.Errorf("the subset lacks %s", tag)
		}
	}
	if sum := checksum(file); sum != 0xB1B0AFBA {
		t.Errorf("checksum %X", sum)
	}
	// A PDF's font needs neither of these tables, but the other parser does.
	tables := []namedTable{{"OS/2", []byte(Regular().tables["OS/2"])}, {"cmap", []byte(Regular().tables["cmap"])}}
	for i := range table(file).u16(4) {
		record := table(file)[12+16*i:]
		tables = append(tables, namedTable{string(record[:4]), file[record.u32(8):][:record.u32(12):record.u32(12)]})
	}
	subset, err := sfnt.Parse(assemble(tables))
	if err != nil {
		t.Fatal(err)
	}
	whole, _ := sfnt.Parse([]byte(fonts.Regular))
	for i, id := range ids {
		got, err := subset.LoadGlyph(nil, sfnt.GlyphIndex(i+1), fixed.I(2048), nil)
		want, _ := whole.LoadGlyph(nil, sfnt.GlyphIndex(id), fixed.I(2048), nil)
		if width, _ := subset.GlyphAdvance(nil, sfnt.GlyphIndex(i+1), fixed.I(2048), 0); err != nil || !reflect.DeepEqual(got, want) || width != fixed.I(512) {
			t.Errorf("glyph %d differs (%v)", id, err)
		}
	}
}

func TestVariationSelectors(t *testing.T) {
	plain, _ := Regular().Glyph('葛')
	first, hasFirst := Regular().Variant('葛', 0xE0100)
	second, hasSecond := Regular().Variant('葛', 0xE0101)
	if !hasFirst || !hasSecond || first == second || (plain != first && plain != second) {
		t.Errorf("葛: plain %d, variants %d and %d", plain, first, second)
	}
	if _, found := Regular().Variant('あ', 0xE0100); found {
		t.Error("あ has no variants")
	}
}
