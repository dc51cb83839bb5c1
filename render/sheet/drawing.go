// Package sheet draws a draft. One Drawing, in centimetres, is played onto the
// screen, PDF, SVG and DXF alike, so that they cannot disagree.
package sheet

import (
	"weft/engine/geom"
	"weft/engine/source"
)

// drawing is a list of marks, with no colours or line widths yet.
type drawing struct {
	strokes  []stroke
	dots     []dot
	labels   []label   // small, and placed where there is room
	captions []caption // part of the pattern, so they grow with it
	bounds   geom.Rect
	// outlines enclose the marks, for packing. Without any, the bounds serve.
	outlines []geom.Polygon
}

// owner says what a mark belongs to.
type owner struct {
	size  int    // 1 + its place among the nested sizes; 0 where there is one size, or it serves all
	piece string // "" in the construction
	span  source.Span
}

// role is what a stroke means, which decides how it looks.
type role uint8

const (
	lineRole role = iota
	dashedRole
	guideRole
	curveRole
	tintRole // a piece's area, behind the construction
	cutRole
	seamRole
	edgeRole // shows only when its statement is under the cursor
	dartRole
	notchRole
	markingRole // grain arrows and fold marks
	ruleRole    // test squares
)

type stroke struct {
	owner
	role   role
	path   []geom.Point
	closed bool
	box    geom.Rect
	name   string  // what hovering calls it
	length float64 // what hovering measures; 0 for nothing
}

type dot struct {
	owner
	at geom.Point
	id int
}

// label is a point's number or a line's name, to stand beside one of its anchors.
type label struct {
	owner
	text    string
	anchors []geom.Point // best first
	isPoint bool
}

// tone is a colour's purpose.
type tone uint8

const (
	inkTone tone = iota
	mutedTone
	warningTone
)

// caption is lines of text about a point.
type caption struct {
	owner
	at      geom.Point
	angle   float64 // clockwise, in degrees
	left    bool    // at is the start of the lines, not their middle
	lines   []captionLine
	minimal bool // too slight to enlarge on a small screen
}

type captionLine struct {
	text string
	size float64
	bold bool
	tone tone
}

func (d *drawing) stroke(s stroke) {
	s.box = geom.Bounds(s.path)
	d.include(s.box)
	d.strokes = append(d.strokes, s)
}

func (d *drawing) line(by owner, r role, path ...geom.Point) {
	d.stroke(stroke{owner: by, role: r, path: path})
}

func (d *drawing) include(box geom.Rect) {
	if len(d.strokes)+len(d.dots) == 0 && d.bounds == (geom.Rect{}) {
		d.bounds = box
	}
	d.bounds = d.bounds.Union(box)
}

// add copies another drawing into this one, moved by a vector.
func (d *drawing) add(other *drawing, by geom.Point) {
	move := func(p geom.Point) geom.Point { return p.Add(by) }
	d.include(geom.Rect{Min: move(other.bounds.Min), Max: move(other.bounds.Max)})
	for _, s := range other.strokes {
		s.path, s.box = moved(s.path, move), geom.Rect{Min: move(s.box.Min), Max: move(s.box.Max)}
		d.strokes = append(d.strokes, s)
	}
	for _, spot := range other.dots {
		spot.at = move(spot.at)
		d.dots = append(d.dots, spot)
	}
	for _, l := range other.labels {
		l.anchors = moved(l.anchors, move)
		d.labels = append(d.labels, l)
	}
	for _, c := range other.captions {
		c.at = move(c.at)
		d.captions = append(d.captions, c)
	}
}

// segments yields the straight parts of the stroke.
func (s *stroke) segments(yield func(geom.Segment) bool) {
	count := len(s.path) - 1
	if s.closed {
		count++
	}
	for i := range count {
		if !yield(geom.Polygon(s.path).Edge(i)) {
			return
		}
	}
}
