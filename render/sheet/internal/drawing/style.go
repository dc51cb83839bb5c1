package drawing

import (
	"image/color"

	"weft/render/paint"
)

// CmPerPoint is the printer's point.
const CmPerPoint = 2.54 / 72

// Style turns roles into colours and widths.
type Style struct {
	Palette paint.Palette
	Point   float64 // the length in the drawing of one point of line width or lettering
	Weight  float64 // thickens every line
	// OnScreen keeps captions readable, however far the view is zoomed in or out.
	OnScreen bool
}

// Pen draws a line. Its lengths are in the drawing's centimetres.
type Pen struct {
	Colour color.NRGBA
	Width  float64
	Dashes []float64
}

// PrintStyle is black on white, with lines a little finer than the screen's.
func PrintStyle() Style {
	palette := paint.Light()
	palette.Ink, palette.Muted = paint.Hex(0), paint.Hex(0x555555)
	return Style{Palette: palette, Point: CmPerPoint, Weight: 0.9}
}

func ProjectorStyle() Style {
	s := PrintStyle()
	s.Point, s.Weight = 3.2*CmPerPoint, 1
	return s
}

// sizeDashes returns a pattern that no other nested size has: solid, and then
// dashes of four lengths with ever more dots between them.
func sizeDashes(size int) []float64 {
	if size <= 1 {
		return nil
	}
	const gap, spot = 3.5, 1.2
	dashes := []float64{[...]float64{9, 4, 16, 1.2}[(size-2)%4], gap}
	dots := (size - 2) / 4
	for range dots {
		dashes = append(dashes, spot, gap)
	}
	if dots > 0 && dashes[0] == spot { // groups of dots, where there is no dash to part them
		dashes[len(dashes)-1] *= 2.5
	}
	return dashes
}

// sizeColour goes round the palette, a shade nearer to the ink each time.
func (s Style) sizeColour(size int) color.NRGBA {
	const round = 8
	return paint.Mix(s.Palette.Series(size-1), s.Palette.Ink, 0.25*float64((size-1)/round))
}

func (s Style) Pen(r role, size int) Pen {
	p := s.Palette
	looks := [...]Pen{
		lineRole:    {Colour: paint.Mix(p.Ink, p.Background, 0.15), Width: 1, Dashes: nil},
		DashedRole:  {Colour: paint.Mix(p.Ink, p.Background, 0.35), Width: 0.9, Dashes: []float64{3, 3}},
		GuideRole:   {Colour: paint.Mix(p.Muted, p.Background, 0.3), Width: 0.8, Dashes: []float64{7, 4}},
		CurveRole:   {Colour: p.Ink, Width: 1.5, Dashes: nil},
		TintRole:    {Colour: p.Ink, Width: 1.5, Dashes: nil},
		CutRole:     {Colour: p.Ink, Width: 1.6, Dashes: nil},
		SeamRole:    {Colour: p.Muted, Width: 0.9, Dashes: []float64{5, 3}},
		EdgeRole:    {},
		DartRole:    {Colour: p.Ink, Width: 1, Dashes: nil},
		NotchRole:   {Colour: p.Ink, Width: 1.3, Dashes: nil},
		MarkingRole: {Colour: p.Muted, Width: 1.1, Dashes: nil},
		RuleRole:    {Colour: p.Ink, Width: 0.6, Dashes: nil},
	}
	look := looks[r]
	if size > 0 && r != GuideRole {
		look.Colour = s.sizeColour(size)
		if r != NotchRole && r != DashedRole {
			look.Dashes = sizeDashes(size)
		}
		if r == SeamRole {
			look.Colour, look.Width = paint.Mix(look.Colour, p.Background, 0.35), 0.65
		}
	}
	return s.Scaled(look.Colour, look.Width, look.Dashes...)
}

// Scaled makes a pen from lengths in points.
func (s Style) Scaled(colour color.NRGBA, width float64, dashes ...float64) Pen {
	p := Pen{Colour: colour, Width: width * s.Point * s.Weight}
	for _, dash := range dashes {
		p.Dashes = append(p.Dashes, dash*s.Point)
	}
	return p
}

func (s Style) colour(t tone) color.NRGBA {
	return [...]color.NRGBA{s.Palette.Ink, s.Palette.Muted, s.Palette.Warning}[t]
}
