package e2e

import (
	"bytes"
	"image"
	"image/color"
	"image/gif"
	"maps"
	"math"
	"slices"
)

// film is an animation that is being made of scenes, each with a palette of its own.
type film struct{ gif.GIF }

// addScene stores only what changes from one frame to the next. It lingers on the first and the last.
func (f *film) addScene(frames []*image.RGBA) {
	const step, lingering = 16, 130 // in hundredths of a second
	colours := paletteOf(frames)
	withClear := append(slices.Clone(colours), color.Transparent)
	indexOf := map[color.RGBA]uint8{}
	for i, frame := range frames {
		stored := image.NewPaletted(frame.Rect, withClear)
		for y := range frame.Rect.Dy() {
			for x := range frame.Rect.Dx() {
				pixel := frame.RGBAAt(x, y)
				index, known := indexOf[pixel]
				if !known {
					index = uint8(colours.Index(pixel))
					indexOf[pixel] = index
				}
				if i > 0 && pixel == frames[i-1].RGBAAt(x, y) {
					index = uint8(len(colours))
				}
				stored.SetColorIndex(x, y, index)
			}
		}
		f.Image = append(f.Image, stored)
		f.Delay = append(f.Delay, step)
		if i == 0 || i == len(frames)-1 {
			f.Delay[len(f.Delay)-1] = lingering
		}
	}
}

// paletteOf takes, each time, the colour that is both common and far from those taken so far.
func paletteOf(frames []*image.RGBA) (palette color.Palette) {
	counts := map[color.RGBA]float64{}
	for _, frame := range frames {
		for p := range slices.Chunk(frame.Pix, 4) {
			counts[color.RGBA{R: p[0], G: p[1], B: p[2], A: 0xff}]++
		}
	}
	seen := slices.SortedFunc(maps.Keys(counts), func(a, b color.RGBA) int {
		return bytes.Compare([]byte{a.R, a.G, a.B}, []byte{b.R, b.G, b.B})
	})
	const farthest = 3 * 255 * 255
	need := make([]float64, len(seen))
	for i, c := range seen {
		need[i] = math.Sqrt(counts[c]) * farthest
	}
	for range min(len(seen), 255) {
		taken := seen[slices.Index(need, slices.Max(need))]
		palette = append(palette, taken)
		for i, c := range seen {
			r, g, b := float64(c.R)-float64(taken.R), float64(c.G)-float64(taken.G), float64(c.B)-float64(taken.B)
			need[i] = min(need[i], math.Sqrt(counts[c])*(r*r+g*g+b*b))
		}
	}
	return palette
}
