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
	Labels   []Label   // small, and placed where there is room
	Captions []Caption // part of the pattern, so they grow with it
	Bounds   geom.Rect
	// Outlines enclose the marks, for packing. Without any, the bounds serve.
	Outlines []geom.Polygon
}

// Owner says what a mark belongs to.
type Owner struct {
	Size  int    // 1 + its place among the nested sizes; 0 where there is one size, or it serves all
	Piece string // "" in the construction
	Span  source.Span
}

// role is what a stroke means, which decides how it looks.
type role uint8

const (
	lineRole role = iota
	DashedRole
	GuideRole
	CurveRole
	TintRole // a piece's area, behind the construction
	CutRole
	SeamRole
	EdgeRole // shows only when its statement is under the cursor
	DartRole
	NotchRole
	MarkingRole // grain arrows and fold marks
	RuleRole    // test squares
)

type Stroke struct {
	Owner
	Role   role
	Path   []geom.Point
	Closed bool
	Box    geom.Rect
	Name   string  // what hovering calls it
	Length float64 // what hovering measures; 0 for nothing
}

type Dot struct {
	Owner
	At geom.Point
	Id int
}

// Label is a point's number or a line's name, to stand beside one of its anchors.
type Label struct {
	Owner
	Text    string
	Anchors []geom.Point // best first
	IsPoint bool
}

// tone is a colour's purpose.
type tone uint8

const (
	inkTone tone = iota
	MutedTone
	WarningTone
)

// Caption is lines of text about a point.
type Caption struct {
	Owner
	At      geom.Point
	Angle   float64 // clockwise, in degrees
	Left    bool    // at is the start of the lines, not their middle
	Lines   []CaptionLine
	Minimal bool // too slight to enlarge on a small screen
}

type CaptionLine struct {
	Text string
	Size float64
	Bold bool
	Tone tone
}

func (d *Drawing) AddStroke(s Stroke) {
	s.Box = geom.Bounds(s.Path)
	d.Include(s.Box)
	d.Strokes = append(d.Strokes, s)
}

func (d *Drawing) AddLine(by Owner, r role, path ...geom.Point) {
	d.AddStroke(Stroke{Owner: by, Role: r, Path: path})
}

func (d *Drawing) Include(box geom.Rect) {
	if len(d.Strokes)+len(d.Dots) == 0 && d.Bounds == (geom.Rect{}) {
		d.Bounds = box
	}
	d.Bounds = d.Bounds.Union(box)
}

// Add copies another drawing into this one, moved by a vector.
func (d *Drawing) Add(other *Drawing, by geom.Point) {
	move := func(p geom.Point) geom.Point { return p.Add(by) }
	d.Include(geom.Rect{Min: move(other.Bounds.Min), Max: move(other.Bounds.Max)})
	for _, s := range other.Strokes {
		s.Path, s.Box = Moved(s.Path, move), geom.Rect{Min: move(s.Box.Min), Max: move(s.Box.Max)}
		d.Strokes = append(d.Strokes, s)
	}
	for _, spot := range other.Dots {
		spot.At = move(spot.At)
		d.Dots = append(d.Dots, spot)
	}
	for _, l := range other.Labels {
		l.Anchors = Moved(l.Anchors, move)
		d.Labels = append(d.Labels, l)
	}
	for _, c := range other.Captions {
		c.At = move(c.At)
		d.Captions = append(d.Captions, c)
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
