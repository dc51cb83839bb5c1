// Package preview draws what the screen shows besides the pattern: the grid,
// highlights, the legend, the ruler and the page map. It also finds what lies
// under the pointer.
package preview

import (
	"fmt"
	"math"

	"weft/engine/geom"
	"weft/engine/measure"
	"weft/engine/source"
	"weft/render/sheet/internal/drawing"
)

// How near the pointer must come, in points.
const pointReach, lineReach = 8, 5

// Hit is what lies under the pointer: a point, a line, or neither.
type Hit struct {
	dot    *drawing.Dot
	stroke *drawing.Stroke
	At     geom.Point // on it
}

// Targets are the marks of a frame, which the pointer is tested against.
type Targets struct {
	Drawing   *drawing.Drawing
	Lettering []drawing.Text
}

func (s Targets) HitAt(at geom.Point, zoom float64) Hit {
	found, least := Hit{At: at}, pointReach/zoom
	for i, spot := range s.Drawing.Dots {
		if gap := spot.At.Dist(at); gap < least {
			found, least = Hit{dot: &s.Drawing.Dots[i], At: spot.At}, gap
		}
	}
	if found.dot != nil {
		return found
	}
	reach := lineReach / zoom
	least = math.Inf(1)
	for i := range s.Drawing.Strokes {
		line := &s.Drawing.Strokes[i]
		if line.Name == "" || !line.Box.Grow(reach).Contains(at) {
			continue
		}
		// Where lines lie on each other, the one that says most wins.
		handicap := 0.0
		if line.Role == drawing.GuideRole || line.Role == drawing.TintRole {
			handicap = reach / 4
		}
		for segment := range line.Segments {
			if foot := segment.Nearest(at); foot.Dist(at) < reach && foot.Dist(at)+handicap < least {
				found, least = Hit{stroke: line, At: foot}, foot.Dist(at)+handicap
			}
		}
	}
	return found
}

func (h Hit) Describe(units measure.Unit) string {
	switch {
	case h.dot != nil:
		return fmt.Sprintf("Point %d:  x %s,  y %s", h.dot.Id, units.Number(h.At.X), units.Format(h.At.Y))
	case h.stroke == nil:
		return ""
	case h.stroke.Length > 0:
		return h.stroke.Name + ":  " + units.Format(h.stroke.Length)
	}
	return h.stroke.Name
}

func (s Targets) SourceAt(at geom.Point, zoom float64) source.Span {
	found := s.HitAt(at, zoom)
	if found.dot != nil {
		return found.dot.Span
	}
	for _, t := range s.Lettering {
		if t.Box().Contains(at) {
			return t.Span
		}
	}
	if found.stroke != nil && !found.stroke.Span.Empty() {
		return found.stroke.Span
	}
	for _, line := range s.Drawing.Strokes {
		if (line.Role == drawing.TintRole || line.Role == drawing.CutRole) && line.Box.Contains(at) && geom.Polygon(line.Path).Contains(at) {
			return line.Span
		}
	}
	return source.Span{}
}

func (s Targets) Snap(at geom.Point, zoom float64) geom.Point {
	found := s.HitAt(at, zoom)
	if found.stroke == nil {
		return found.At
	}
	path, nearest, least := found.stroke.Path, found.At, pointReach/zoom
	for i, p := range path {
		in, out := p.Sub(path[(i+len(path)-1)%len(path)]).Unit(), path[(i+1)%len(path)].Sub(p).Unit()
		if isCorner := in.Dot(out) < 0.98; isCorner && p.Dist(found.At) < least {
			nearest, least = p, p.Dist(found.At)
		}
	}
	return nearest
}

func (h Hit) IsMark() bool { return h.dot != nil || h.stroke != nil }
