package pdf

import (
	"bytes"
	"testing"

	"golang.org/x/image/font/sfnt"

	"weft/assets"
)

func TestSubsetKeepsAGlyphWithItsParts(t *testing.T) {
	font, err := New("", 1, 1).AddFont(assets.RegularFont)
	if err != nil {
		t.Fatal(err)
	}
	font.AppendShow(nil, "é")
	file := subset(font.ttf, font.glyphs)
	tables := readTables(file)
	for r, wanted := range map[rune]bool{'é': true, 'e': true, 'a': false} {
		glyph, _ := font.parsed.GlyphIndex(&sfnt.Buffer{}, r)
		from, to := bigEndian.Uint32(tables["loca"][4*glyph:]), bigEndian.Uint32(tables["loca"][4*glyph+4:])
		outline := tables["glyf"][from:to]
		isOriginal := bytes.Contains(font.ttf, bytes.TrimRight(outline, "\x00"))
		if wanted != (len(outline) > 0) || wanted && !isOriginal {
			t.Errorf("%c has the outline %x", r, outline)
		}
	}
	if checksum(file) != 0xb1b0afba || len(file) > len(font.ttf)/20 {
		t.Errorf("the file has %d bytes, which sum to %x", len(file), checksum(file))
	}
}
