package pdf

import (
	"fmt"
	"hash/crc32"
	"maps"
	"slices"
	"strings"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// em is the font size at which PDF wants a font's metrics.
const em fixed.Int26_6 = 1000 << 6

// Font is a TrueType font, of which a document embeds the glyphs that it shows.
type Font struct {
	number int
	ttf    []byte
	parsed *sfnt.Font
	buffer sfnt.Buffer
	// Characters are numbered as they come, so that even one that the font lacks can be copied as text.
	codes  map[rune]int
	glyphs []sfnt.GlyphIndex // by code
}

// AddFont adds a TrueType font. It is meant for Weft's own fonts, and does not guard against a damaged one.
func (d *Document) AddFont(ttf []byte) (*Font, error) {
	parsed, err := sfnt.Parse(ttf)
	if err != nil {
		return nil, err
	}
	f := &Font{
		number: len(d.fonts),
		ttf:    ttf,
		parsed: parsed,
		codes:  map[rune]int{},
		glyphs: []sfnt.GlyphIndex{0}, // code 0 is the empty box
	}
	d.fonts = append(d.fonts, f)
	return f, nil
}

// AppendShow appends the operators that show text, at a size of 1, inside a text object.
func (f *Font) AppendShow(content []byte, text string) []byte {
	const maxCodes = 0xffff
	content = fmt.Appendf(content, "/F%d 1 Tf <", f.number)
	for _, r := range text {
		code, known := f.codes[r]
		if !known && len(f.glyphs) < maxCodes {
			glyph, _ := f.parsed.GlyphIndex(&f.buffer, r) // 0, the empty box, if the font lacks it
			code = len(f.glyphs)
			f.glyphs = append(f.glyphs, glyph)
			f.codes[r] = code
		}
		content = fmt.Appendf(content, "%04X", code)
	}
	return append(content, "> Tj\n"...)
}

// embed writes the font's objects, and returns the number of the one that pages
// refer to. That is a composite font, whose only descendant holds the glyphs.
func (f *Font) embed(d *Document) int {
	const (
		descendantFormat = "<< /Type /Font /Subtype /CIDFontType2 /BaseFont /%s" +
			" /CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >>" +
			" /FontDescriptor %d 0 R /W [0 [%s]] /CIDToGIDMap %d 0 R >>"
		compositeFormat = "<< /Type /Font /Subtype /Type0 /BaseFont /%s /Encoding /Identity-H" +
			" /DescendantFonts [%d 0 R] /ToUnicode %d 0 R >>"
	)
	var widths strings.Builder
	var glyphMap []byte
	// The errors are ignored here and below, since a font that has parsed has these tables.
	for _, glyph := range f.glyphs {
		advance, _ := f.parsed.GlyphAdvance(&f.buffer, glyph, em, font.HintingNone)
		fmt.Fprintf(&widths, "%d ", advance.Round())
		glyphMap = bigEndian.AppendUint16(glyphMap, uint16(glyph))
	}
	name, _ := f.parsed.Name(&f.buffer, sfnt.NameIDPostScript)
	name = subsetTag(glyphMap) + "+" + name
	descriptor := f.addDescriptor(d, name)
	descendant := d.addObject(descendantFormat, name, descriptor, widths.String(), d.addStream(glyphMap, ""))
	return d.addObject(compositeFormat, name, descendant, d.addStream(f.characterMap(), ""))
}

// addDescriptor writes the subset of the font file and its metrics, and returns the descriptor's number.
func (f *Font) addDescriptor(d *Document, name string) int {
	const format = "<< /Type /FontDescriptor /FontName /%s /Flags 4 /ItalicAngle 0 /StemV 80" +
		" /FontBBox [%d %d %d %d] /Ascent %d /Descent %d /CapHeight %d /FontFile2 %d 0 R >>"
	box, _ := f.parsed.Bounds(&f.buffer, em, font.HintingNone)
	metrics, _ := f.parsed.Metrics(&f.buffer, em, font.HintingNone)
	file := subset(f.ttf, f.glyphs)
	stream := d.addStream(file, fmt.Sprintf(" /Length1 %d", len(file)))
	// In sfnt's metrics y runs down, and in PDF's it runs up.
	return d.addObject(format, name,
		box.Min.X.Round(), -box.Max.Y.Round(), box.Max.X.Round(), -box.Min.Y.Round(),
		metrics.Ascent.Round(), -metrics.Descent.Round(), metrics.CapHeight.Round(), stream)
}

// subsetTag returns the six capitals that tell one subset of a font from another.
func subsetTag(glyphMap []byte) string {
	const letters = 26
	var tag [6]byte
	hash := crc32.ChecksumIEEE(glyphMap)
	for i := range tag {
		tag[i] = 'A' + byte(hash%letters)
		hash /= letters
	}
	return string(tag[:])
}

// characterMap returns the map from codes to Unicode, which lets a reader search and copy the text.
func (f *Font) characterMap() []byte {
	const maxBlockSize = 100
	cmap := []byte(`/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <FFFF> endcodespacerange
`)
	for block := range slices.Chunk(slices.Sorted(maps.Keys(f.codes)), maxBlockSize) {
		cmap = fmt.Appendf(cmap, "%d beginbfchar\n", len(block))
		for _, r := range block {
			cmap = fmt.Appendf(cmap, "<%04X> <%s>\n", f.codes[r], utf16Hex(string(r)))
		}
		cmap = append(cmap, "endbfchar\n"...)
	}
	return append(cmap, "endcmap CMapName currentdict /CMap defineresource pop end end\n"...)
}
