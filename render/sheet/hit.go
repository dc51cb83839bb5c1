package sheet

import (
	"fmt"
	"math"

	"weft/engine/geom"
	"weft/engine/measure"
	"weft/engine/source"
)

// How near the pointer must come, in points.
const pointReach, lineReach = 8, 5

// hit is what lies under the pointer: a point, a line, or neither.
type hit struct {
	dot    *dot
	stroke *stroke
	at     geom.Point // on it
}

// targets are the marks of a frame, which the pointer is tested against.
type targets struct {
	drawing   *drawing
	lettering []text
}

func (s targets) hitAt(at geom.Point, zoom float64) hit {
	found, least := hit{at: at}, pointReach/zoom
	for i, spot := range s.drawing.dots {
		if gap := spot.at.Dist(at); gap < least {
			found, least = hit{dot: &s.drawing.dots[i], at: spot.at}, gap
		}
	}
	if found.dot != nil {
		return found
	}
	reach := lineReach / zoom
	least = math.Inf(1)
	for i := range s.drawing.strokes {
		line := &s.drawing.strokes[i]
		if line.name == "" || !line.box.Grow(reach).Contains(at) {
			continue
		}
		// Where lines lie on each other, the one that says most wins.
		handicap := 0.0
		if line.role == guideRole || line.role == tintRole {
			handicap = reach / 4
		}
		for segment := range line.segments {
			if foot := segment.Nearest(at); foot.Dist(at) < reach && foot.Dist(at)+handicap < least {
				found, least = hit{stroke: line, at: foot}, foot.Dist(at)+handicap
			}
		}
	}
	return found
}

func (h hit) describe(units measure.Unit) string {
	switch {
	case h.dot != nil:
		return fmt.Sprintf("Point %d:  x %s,  y %s", h.dot.id, units.Number(h.at.X), units.Format(h.at.Y))
	case h.stroke == nil:
		return ""
	case h.stroke.length > 0:
		return h.stroke.name + ":  " + units.Format(h.stroke.length)
	}
	return h.stroke.name
}

func (s targets) sourceAt(at geom.Point, zoom float64) source.Span {
	found := s.hitAt(at, zoom)
	if found.dot != nil {
		return found.dot.span
	}
	for _, t := range s.lettering {
		if t.box().Contains(at) {
			return t.span
		}
	}
	if found.stroke != nil && !found.stroke.span.Empty() {
		return found.stroke.span
	}
	for _, line := range s.drawing.strokes {
		if (line.role == tintRole || line.role == cutRole) && line.box.Contains(at) && geom.Polygon(line.path).Contains(at) {
			return line.span
		}
	}
	return source.Span{}
}

func (s targets) snap(at geom.Point, zoom float64) geom.Point {
	found := s.hitAt(at, zoom)
	if found.stroke == nil {
		return found.at
	}
	path, nearest, least := found.stroke.path, found.at, pointReach/zoom
	for i, p := range path {
		in, out := p.Sub(path[(i+len(path)-1)%len(path)]).Unit(), path[(i+1)%len(path)].Sub(p).Unit()
		if isCorner := in.Dot(out) < 0.98; isCorner && p.Dist(found.at) < least {
			nearest, least = p, p.Dist(found.at)
		}
	}
	return nearest
}

func (h hit) isMark() bool { return h.dot != nil || h.stroke != nil }
