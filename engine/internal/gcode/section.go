package gcode

import (
	"cmp"
	"slices"

	"weft/engine/geom"
)

// usualWidth stands in for the width of a bead where a file does not state it.
const usualWidth = 0.45

// section is one object's part of one layer.
type section struct {
	object            *Object // nil where there is no label
	z                 float64
	height, wallWidth float64 // 0 where the file does not say
	level             int     // see recorder.levels

	beads   []Bead      // nil once thinned out
	outline geom.Region // likewise

	bounds        geom.Rect
	area          float64
	lengths       Lengths
	sparse, solid Lines
}

// Lengths is how much of each role there is.
type Lengths [InnerWall + 1]float64

// Solid returns the length of all the roles that cover an area.
func (l *Lengths) Solid() float64 { return l[Solid] + l[BottomSurface] + l[TopSurface] }

// Total returns the length of all the beads.
func (l *Lengths) Total() float64 { return l[Sparse] + l.Solid() + l[OuterWall] + l[InnerWall] }

// sectionsOf sorts a layer's beads by object. The sections have their own copies.
func sectionsOf(beads []Bead, visits []visit) []*section {
	var sections []*section
	byObject := map[*Object]*section{}
	for i, v := range visits {
		end := len(beads)
		if i+1 < len(visits) {
			end = visits[i+1].first
		}
		if v.first == end {
			continue
		}
		s := byObject[v.object]
		if s == nil {
			s = &section{object: v.object}
			byObject[v.object] = s
			sections = append(sections, s)
		}
		s.beads = append(s.beads, beads[v.first:end]...)
		s.height = thinner(s.height, v.height)
		s.wallWidth = cmp.Or(v.wallWidth, s.wallWidth)
	}
	return sections
}

// thin drops the section's beads unless it is among the two layers in every keptOf that keep them,
// and returns how much it still holds. They are neighbours, so that one can be seen to rest on the other.
func (s *section) thin(keptOf int) int {
	if s.level%keptOf >= 2 {
		s.beads = nil
		s.outline = nil
	}
	return len(s.beads) + s.outline.Corners()
}

// measurer works out the figures of sections, and reuses its memory.
type measurer struct {
	sparse, others []geom.Segment
	index          geom.SegmentIndex
	histogram      Histogram
}

// measure sets a section's figures. Width is that of its sparse lines.
func (m *measurer) measure(s *section, width float64) {
	m.sparse = m.sparse[:0]
	m.others = m.others[:0]
	first := s.beads[0]
	left, right := first.ax, first.ax
	front, back := first.ay, first.ay
	for _, bead := range s.beads {
		left, right = min(left, bead.ax, bead.bx), max(right, bead.ax, bead.bx)
		front, back = min(front, bead.ay, bead.by), max(back, bead.ay, bead.by)
		segment := bead.Segment()
		s.lengths[bead.Role] += segment.Len()
		if bead.Role == Sparse {
			m.sparse = append(m.sparse, segment)
			continue
		}
		m.others = append(m.others, segment)
		if bead.Role.IsSolid() {
			m.histogram.Add(segment)
		}
	}
	s.solid = m.histogram.Take()
	s.sparse = m.sparseLines(width)

	wallWidth := cmp.Or(s.wallWidth, width)
	centreLines := geom.Rect{Min: geom.Pt(float64(left), float64(front)), Max: geom.Pt(float64(right), float64(back))}
	s.bounds = centreLines.Grow(wallWidth / 2)
	s.outline, s.area = outlineOf(s.beads, wallWidth)
}

// sparseLines measures the sparse beads, but for their connectors and anchors. Those run along the edge
// of the infill whatever its angle, and in a narrow part they are longer than the lines that they join.
func (m *measurer) sparseLines(width float64) Lines {
	if len(m.sparse) == 0 {
		return Lines{}
	}
	m.index.Reset(m.others)
	reach := 1.5 * width
	for _, bead := range m.sparse {
		isAtEdge := func(share float64) bool { return m.isNearOthers(bead.A.Lerp(bead.B, share), reach) }
		if !isAtEdge(0.5) || !isAtEdge(0.2) || !isAtEdge(0.8) {
			m.histogram.Add(bead)
		}
	}
	return m.histogram.Take()
}

// isNearOthers reports whether a wall or solid infill is within reach of a point.
func (m *measurer) isNearOthers(p geom.Point, reach float64) bool {
	return slices.ContainsFunc(m.index.Near(geom.Segment{A: p, B: p}, reach), func(i int32) bool {
		away := m.others[i].Nearest(p).Sub(p)
		return away.Dot(away) <= reach*reach
	})
}
