package paint

import (
	"image"
	"image/color"
	"image/draw"
	"math"
	"strings"
)

// Font is a size, in points, and a weight.
type Font struct {
	Size float64
	Bold bool
	Code bool // the editor's fixed-width face, which has one weight
}

// Align says which part of a text stands at the x given for it.
type Align float64

// The alignments.
const (
	Left   Align = 0
	Centre Align = 0.5
	Right  Align = 1
)

// CapHeight is the height of capitals and digits, as a fraction of the font's size.
const CapHeight = 0.714

// Width measures text, in the unit of the font's size.
func (f Font) Width(text string) float64 {
	face, ems := f.typeface(), 0.0
	for _, r := range text {
		ems += face.metrics(r).ems
	}
	return ems * f.Size
}

// Has reports whether the font can draw a character.
func (f Font) Has(char rune) bool { return f.typeface().metrics(char).present }

// Fit shortens text, with an ellipsis, until it is at most width wide.
func (f Font) Fit(text string, width float64) string {
	if f.Width(text) <= width {
		return text
	}
	used := f.Width("…")
	for i, r := range text {
		used += f.Width(string(r))
		if used > width {
			return text[:i] + "…"
		}
	}
	return text
}

// Wrap breaks a paragraph between words into lines that are at most width wide.
// A word that is wider has a line to itself.
func (f Font) Wrap(paragraph string, width float64) (lines []string) {
	for word := range strings.FieldsSeq(paragraph) {
		if last := len(lines) - 1; last >= 0 && f.Width(lines[last]+" "+word) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

// Text draws one level line of text, with the middle of its capitals at y. It
// ignores gg's transform and clip; for turned text, see TurnedText.
func (c *Canvas) Text(text string, x, y float64, font Font, align Align, colour color.Color) {
	width := font.Width(text)
	x -= width * float64(align)
	if onCanvas := x < c.W && x+width > 0 && y > -font.Size && y < c.H+font.Size; onCanvas {
		baseline := math.Round((y + font.Size*CapHeight/2) * c.Scale)
		font.Size *= c.Scale
		drawGlyphs(c.Pixels, text, x*c.Scale, int(baseline), font, colour)
	}
}

// TurnedText draws text as Text does, turned clockwise about (x, y) by an angle in radians.
func (c *Canvas) TurnedText(text string, x, y, angle float64, font Font, align Align, colour color.Color) {
	width, height := font.Width(text)+2, 2*font.Size
	label := NewCanvas(int(math.Ceil(width*c.Scale)), int(math.Ceil(height*c.Scale)), c.Scale, c.Palette)
	label.Text(text, 1, height/2, font, Left, colour)
	c.Push()
	defer c.Pop()
	c.Identity()
	c.Translate(x*c.Scale, y*c.Scale)
	c.Rotate(angle)
	c.DrawImageAnchored(label.Pixels, 0, 0, float64(align), 0.5)
}

// drawGlyphs draws text whose place and size are given in pixels.
func drawGlyphs(onto *image.RGBA, text string, x float64, baseline int, font Font, colour color.Color) {
	face, ink := font.typeface(), image.NewUniform(colour)
	for _, r := range text {
		whole := math.Floor(x)
		mask := face.mask(r, font.Size, x-whole)
		area := mask.Rect.Add(image.Pt(int(whole), baseline))
		draw.DrawMask(onto, area, ink, image.Point{}, mask, mask.Rect.Min, draw.Over)
		x += face.metrics(r).ems * font.Size
	}
}
