package pdf

import (
	"encoding/binary"
	"maps"
	"math/bits"
	"slices"

	"golang.org/x/image/font/sfnt"
)

// A TrueType file is a directory of tables. The glyf table has the outlines of
// the glyphs, loca has the offset of each in glyf, and hmtx has their widths.

var bigEndian = binary.BigEndian

// embeddedTables are those that PDF asks of an embedded font.
var embeddedTables = []string{"cvt ", "fpgm", "glyf", "head", "hhea", "hmtx", "loca", "maxp", "prep"}

// The layout of the directory, in bytes. A record is a table's tag, checksum, offset and length.
const (
	directoryTableCount = 4
	directoryHeaderSize = 12
	directoryRecordSize = 16
)

// The offsets of fields in the tables that their names start with.
const (
	headChecksum    = 8
	headLocaFormat  = 50
	hheaMetricCount = 34
	maxpGlyphCount  = 4
)

// The formats of loca. A short entry has 16 bits and is half the offset; a long one has 32.
const shortLoca, longLoca = 0, 1

// fileChecksum is what the 32-bit words of a whole font file must add up to.
const fileChecksum = 0xb1b0afba

// fontTables holds the tables of a font by their tags.
type fontTables map[string][]byte

// subset returns a TrueType font with only some of the glyphs. They keep their
// numbers: the others are left empty, or dropped if no later one is kept.
func subset(ttf []byte, glyphs []sfnt.GlyphIndex) []byte {
	tables := readTables(ttf)
	kept := tables.withComponents(glyphs)
	count := slices.Max(slices.Collect(maps.Keys(kept))) + 1
	var glyf, loca []byte
	for glyph := range count {
		loca = bigEndian.AppendUint32(loca, uint32(len(glyf)))
		if kept[glyph] {
			glyf = padToWords(append(glyf, tables.outline(glyph)...))
		}
	}
	tables["glyf"] = glyf
	tables["loca"] = bigEndian.AppendUint32(loca, uint32(len(glyf)))

	// In hmtx, the first glyphs have a width and a side bearing, and the rest only a side bearing.
	withWidths := min(bigEndian.Uint16(tables["hhea"][hheaMetricCount:]), uint16(count))
	tables["hmtx"] = tables["hmtx"][:2*int(withWidths)+2*int(count)]
	tables.setField("hhea", hheaMetricCount, withWidths)
	tables.setField("maxp", maxpGlyphCount, uint16(count))
	tables.setField("head", headLocaFormat, longLoca)
	clear(tables["head"][headChecksum : headChecksum+4])
	return tables.encode()
}

func readTables(ttf []byte) fontTables {
	tables := fontTables{}
	for i := range int(bigEndian.Uint16(ttf[directoryTableCount:])) {
		record := ttf[directoryHeaderSize+directoryRecordSize*i:]
		if tag := string(record[:4]); slices.Contains(embeddedTables, tag) {
			offset, length := bigEndian.Uint32(record[8:]), bigEndian.Uint32(record[12:])
			tables[tag] = ttf[offset:][:length]
		}
	}
	return tables
}

// setField changes a copy of a table, since the original is part of the shared font file.
func (t fontTables) setField(tag string, offset int, value uint16) {
	t[tag] = slices.Clone(t[tag])
	bigEndian.PutUint16(t[tag][offset:], value)
}

func (t fontTables) outline(glyph sfnt.GlyphIndex) []byte {
	offset := func(i int) int {
		if bigEndian.Uint16(t["head"][headLocaFormat:]) == shortLoca {
			return 2 * int(bigEndian.Uint16(t["loca"][2*i:]))
		}
		return int(bigEndian.Uint32(t["loca"][4*i:]))
	}
	return t["glyf"][offset(int(glyph)):offset(int(glyph)+1)]
}

// withComponents returns the set of the glyphs and of all those that they are built from.
func (t fontTables) withComponents(glyphs []sfnt.GlyphIndex) map[sfnt.GlyphIndex]bool {
	found := map[sfnt.GlyphIndex]bool{}
	for queue := slices.Clone(glyphs); len(queue) > 0; queue = queue[1:] {
		if glyph := queue[0]; !found[glyph] {
			found[glyph] = true
			queue = append(queue, components(t.outline(glyph))...)
		}
	}
	return found
}

// components returns the glyphs that a composite one, such as é, is made of.
func components(outline []byte) (parts []sfnt.GlyphIndex) {
	const (
		headerSize        = 10
		smallestComponent = 6 // its flags, its glyph, and an offset of two bytes
		// These are the flags of a component.
		wordOffsets, oneScale, moreFollow, twoScales, matrix = 0x01, 0x08, 0x20, 0x40, 0x80
	)
	// A composite glyph has a negative number of contours.
	if len(outline) == 0 || int16(bigEndian.Uint16(outline)) >= 0 {
		return nil
	}
	extraBytes := map[uint16]int{wordOffsets: 2, oneScale: 2, twoScales: 4, matrix: 8}
	rest := outline[headerSize:]
	for {
		flags := bigEndian.Uint16(rest)
		parts = append(parts, sfnt.GlyphIndex(bigEndian.Uint16(rest[2:])))
		if flags&moreFollow == 0 {
			return parts
		}
		rest = rest[smallestComponent:]
		for flag, size := range extraBytes {
			if flags&flag != 0 {
				rest = rest[size:]
			}
		}
	}
}

// padToWords adds zeros up to a multiple of four bytes.
func padToWords(data []byte) []byte { return append(data, make([]byte, -len(data)&3)...) }

func checksum(words []byte) (sum uint32) {
	for word := range slices.Chunk(words, 4) {
		sum += bigEndian.Uint32(word)
	}
	return sum
}

// encode returns a font file of the tables. The checksum in head must be zero beforehand.
func (t fontTables) encode() []byte {
	const version = 0x00010000
	// The header has three figures that speed up a binary search of the directory.
	entrySelector := bits.Len(uint(len(t))) - 1
	searchRange := directoryRecordSize << entrySelector
	rangeShift := directoryRecordSize*len(t) - searchRange
	file := bigEndian.AppendUint32(nil, version)
	for _, field := range []int{len(t), searchRange, entrySelector, rangeShift} {
		file = bigEndian.AppendUint16(file, uint16(field))
	}
	file = append(file, make([]byte, directoryRecordSize*len(t))...)

	headOffset := 0
	for i, tag := range slices.Sorted(maps.Keys(t)) {
		offset := len(file)
		if tag == "head" {
			headOffset = offset
		}
		file = padToWords(append(file, t[tag]...))
		record := file[directoryHeaderSize+directoryRecordSize*i:]
		copy(record, tag)
		bigEndian.PutUint32(record[4:], checksum(file[offset:]))
		bigEndian.PutUint32(record[8:], uint32(offset))
		bigEndian.PutUint32(record[12:], uint32(len(t[tag])))
	}
	bigEndian.PutUint32(file[headOffset+headChecksum:], fileChecksum-checksum(file))
	return file
}
