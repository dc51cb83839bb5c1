package paint

import (
	"image"
	"image/draw"
	"sync"

	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"weft/assets"
)

// maxCachedGlyphs keeps zooming through many text sizes from growing the cache.
const maxCachedGlyphs = 8192

// typeface caches a font's glyphs. Unlike a font.Face, goroutines can share it.
type typeface struct {
	mu       sync.Mutex
	font     *sfnt.Font
	buffer   sfnt.Buffer
	measured map[rune]metrics
	masks    map[glyph]*image.Alpha
}

// glyph is a character at a size and a shift to the right, both in quarter pixels.
type glyph struct {
	char        rune
	size, shift int
}

var (
	regular = sync.OnceValue(func() *typeface { return newTypeface(assets.RegularFont) })
	bold    = sync.OnceValue(func() *typeface { return newTypeface(assets.BoldFont) })
	code    = sync.OnceValue(func() *typeface { return newTypeface(assets.CodeFont) })
)

func (f Font) typeface() *typeface {
	switch {
	case f.Code:
		return code()
	case f.Bold:
		return bold()
	}
	return regular()
}

func newTypeface(ttf []byte) *typeface {
	parsed, err := opentype.Parse(ttf)
	if err != nil {
		panic("the embedded font is damaged: " + err.Error())
	}
	return &typeface{font: parsed, measured: map[rune]metrics{}, masks: map[glyph]*image.Alpha{}}
}

type metrics struct {
	ems     float64 // how far the pen advances
	present bool
}

func (t *typeface) metrics(char rune) metrics {
	t.mu.Lock()
	defer t.mu.Unlock()
	m, cached := t.measured[char]
	if !cached {
		const em = 1000 << 6
		index, _ := t.font.GlyphIndex(&t.buffer, char) // 0, the empty box, where the font lacks it
		width, _ := t.font.GlyphAdvance(&t.buffer, index, em, font.HintingNone)
		m = metrics{ems: float64(width) / em, present: index != 0}
		t.measured[char] = m
	}
	return m
}

// mask returns a character's coverage, placed about the pen on the baseline.
func (t *typeface) mask(char rune, pixels, shift float64) *image.Alpha {
	t.mu.Lock()
	defer t.mu.Unlock()
	key := glyph{char: char, size: int(pixels*4 + 0.5), shift: int(shift * 4)}
	mask, cached := t.masks[key]
	if !cached {
		if len(t.masks) >= maxCachedGlyphs {
			clear(t.masks)
		}
		mask = t.rasterise(key)
		t.masks[key] = mask
	}
	return mask
}

func (t *typeface) rasterise(g glyph) *image.Alpha {
	face, err := opentype.NewFace(t.font, &opentype.FaceOptions{Size: float64(g.size) / 4, DPI: 72})
	if err != nil {
		return &image.Alpha{}
	}
	area, coverage, origin, _, _ := face.Glyph(fixed.Point26_6{X: fixed.Int26_6(g.shift * 16)}, g.char)
	mask := image.NewAlpha(area)
	if coverage != nil {
		draw.Draw(mask, area, coverage, origin, draw.Src)
	}
	return mask
}
