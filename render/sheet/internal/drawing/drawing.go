// Package drawing is a display list of strokes, dots and text, in centimetres
// with y running down. A mark says what it means and which line of script made
// it. A Style turns that into colours and widths when the drawing is rendered
// on a Device.
package drawing

import (
	"weft/engine/geom"
	"weft/engine/source"
)

// Drawing is a list of marks, with no colours or line widths yet.
type Drawing struct {
	Strokes  []Stroke
	Dots     []Dot
	Labels   []Label
	Captions []Caption
	Bounds   geom.Rect
	// Outlines enclose the marks, so that packing can fit drawings closely
	// together. A drawing with no outlines is packed by its Bounds.
	Outlines []geom.Polygon
}

// Owner says which size, piece and line of script a mark belongs to.
type Owner struct {
	// Size counts the nested sizes from 1. It is 0 if the draft has only one
	// size, or if the mark is shared by all of them.
	Size  int
	Piece string // "" in the construction
	Span  source.Span
}

// Role is what a stroke means, which decides how it looks.
type Role uint8

// The roles.
const (
	LineRole Role = iota
	DashedRole
	GuideRole // a squaring line
	CurveRole
	AreaRole // a piece's outline in the construction, which the screen tints
	CutRole
	SeamRole
	HiddenRole // drawn only while its line of script is highlighted
	DartRole
	NotchRole
	MarkingRole // grain arrows and fold marks
	TestSquareRole
	MarkRole   // a line that a script marks inside a piece
	SymbolRole // a marked point, a button or a buttonhole
	FaultRole  // a dart that is inside out, or a line that a failed check is about
	LaidRole   // a piece as it lies on the cloth
	OpenedRole // the part of such a piece that is marked by turning the pattern over
	ClothRole  // a selvedge, or a cut end
	FoldRole   // the fold of the cloth
)

// Stroke is a polyline.
type Stroke struct {
	Owner
	Role   Role
	Path   []geom.Point
	Closed bool
	Box    geom.Rect // the bounds of Path, which AddStroke fills in
	Name   string    // shown in its tooltip; a stroke with no name has none
	Length float64   // shown in its tooltip, unless it is 0
}

// Dot marks a point of the construction.
type Dot struct {
	Owner
	At   geom.Point
	Name string // its number or its name
}

// Label is a point's number or a line's name. It keeps its size at any zoom,
// and is left out if there is no room for it beside any of its anchors.
type Label struct {
	Owner
	Text    string
	Anchors []geom.Point // in order of preference
	IsPoint bool
}

// Caption is a block of text that is part of the pattern, and so is scaled with it.
type Caption struct {
	Owner
	At          geom.Point // the middle of the block, or of its left edge if LeftAligned
	Angle       float64    // clockwise, in degrees
	LeftAligned bool
	Lines       []CaptionLine
	// Minor captions are the first to be left out when the pattern is shown small.
	Minor bool
}

// CaptionLine is one line of a caption.
type CaptionLine struct {
	Text string
	Size float64
	Bold bool
	Tone Tone
	// Phrases stand side by side in place of Text, in a line that is shared among nested sizes.
	Phrases []Phrase
}

// Phrase is a part of a line that goes on the layer of one nested size, and has its colour.
type Phrase struct {
	Text       string
	SizeNumber int // as Owner.Size; 0 leaves the phrase with its caption
}

// Tone chooses the colour of text from the palette.
type Tone uint8

// The tones.
const (
	InkTone Tone = iota
	MutedTone
	WarningTone
)

// AddStroke adds a stroke, and grows the bounds to hold it.
func (d *Drawing) AddStroke(s Stroke) {
	s.Box = geom.Bounds(s.Path)
	d.include(s.Box)
	d.Strokes = append(d.Strokes, s)
}

// AddLine adds an open stroke that has no tooltip.
func (d *Drawing) AddLine(owner Owner, role Role, path ...geom.Point) {
	d.AddStroke(Stroke{Owner: owner, Role: role, Path: path})
}

// AddDot adds a dot, and grows the bounds to hold it.
func (d *Drawing) AddDot(dot Dot) {
	d.include(geom.Rect{Min: dot.At, Max: dot.At})
	d.Dots = append(d.Dots, dot)
}

// include grows the bounds. The first box replaces them, or they would always hold the origin.
func (d *Drawing) include(box geom.Rect) {
	if len(d.Strokes)+len(d.Dots) == 0 && d.Bounds == (geom.Rect{}) {
		d.Bounds = box
	}
	d.Bounds = d.Bounds.Union(box)
}

// AddDrawing copies the marks of another drawing into this one, moved by an offset.
func (d *Drawing) AddDrawing(other *Drawing, offset geom.Point) {
	move := func(p geom.Point) geom.Point { return p.Add(offset) }
	d.include(geom.Rect{Min: move(other.Bounds.Min), Max: move(other.Bounds.Max)})
	for _, stroke := range other.Strokes {
		stroke.Path = Transform(stroke.Path, move)
		stroke.Box = geom.Rect{Min: move(stroke.Box.Min), Max: move(stroke.Box.Max)}
		d.Strokes = append(d.Strokes, stroke)
	}
	for _, dot := range other.Dots {
		dot.At = move(dot.At)
		d.Dots = append(d.Dots, dot)
	}
	for _, label := range other.Labels {
		label.Anchors = Transform(label.Anchors, move)
		d.Labels = append(d.Labels, label)
	}
	for _, caption := range other.Captions {
		caption.At = move(caption.At)
		d.Captions = append(d.Captions, caption)
	}
}

// Segments yields the straight parts of the stroke.
func (s *Stroke) Segments(yield func(geom.Segment) bool) {
	count := len(s.Path) - 1
	if s.Closed {
		count++
	}
	for i := range count {
		if !yield(geom.Polygon(s.Path).Edge(i)) {
			return
		}
	}
}
