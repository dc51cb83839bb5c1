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

// PointTolerance is how near the pointer must come to a point to hit it, in points.
const PointTolerance = 8

const lineTolerance = 5 // likewise

// Targets are the marks of one frame, which the pointer is tested against. Its
// methods take a point of the drawing, and the zoom in points to the centimetre.
type Targets struct {
	Drawing *drawing.Drawing
	Texts   []drawing.Text
}

// Hit is what lies under the pointer: a point, a line, or neither.
type Hit struct {
	At     geom.Point // the nearest point of what is hit, or else the pointer itself
	dot    *drawing.Dot
	stroke *drawing.Stroke
}

// HitAt returns the nearest point within reach, or else the nearest named line.
func (t Targets) HitAt(at geom.Point, zoom float64) Hit {
	if hit := t.nearestDot(at, PointTolerance/zoom); hit.Found() {
		return hit
	}
	return t.nearestStroke(at, lineTolerance/zoom)
}

func (t Targets) nearestDot(at geom.Point, tolerance float64) Hit {
	hit, least := Hit{At: at}, tolerance
	for i, dot := range t.Drawing.Dots {
		if distance := dot.At.Dist(at); distance < least {
			hit = Hit{At: dot.At, dot: &t.Drawing.Dots[i]}
			least = distance
		}
	}
	return hit
}

func (t Targets) nearestStroke(at geom.Point, tolerance float64) Hit {
	hit, least := Hit{At: at}, math.Inf(1)
	for i := range t.Drawing.Strokes {
		stroke := &t.Drawing.Strokes[i]
		if stroke.Name == "" || !stroke.Box.Grow(tolerance).Contains(at) {
			continue
		}
		// Squaring lines and outlines often lie on a drawn line, whose tooltip is more use since it has a length.
		penalty := 0.0
		if stroke.Role == drawing.GuideRole || stroke.Role == drawing.AreaRole {
			penalty = tolerance / 4
		}
		for segment := range stroke.Segments {
			nearest := segment.Nearest(at)
			if distance := nearest.Dist(at); distance < tolerance && distance+penalty < least {
				hit = Hit{At: nearest, stroke: stroke}
				least = distance + penalty
			}
		}
	}
	return hit
}

// SourceAt returns the line of script that made what is under the pointer. It
// looks for a point, then text, then a line, and then a piece round the pointer.
func (t Targets) SourceAt(at geom.Point, zoom float64) source.Span {
	hit := t.HitAt(at, zoom)
	if hit.dot != nil {
		return hit.dot.Span
	}
	for _, text := range t.Texts {
		if text.Box().Contains(at) {
			return text.Span
		}
	}
	if hit.stroke != nil && !hit.stroke.Span.Empty() {
		return hit.stroke.Span
	}
	for _, stroke := range t.Drawing.Strokes {
		if isPieceOutline(stroke.Role) && stroke.Box.Contains(at) && geom.Polygon(stroke.Path).Contains(at) {
			return stroke.Span
		}
	}
	return source.Span{}
}

func isPieceOutline(role drawing.Role) bool {
	return role == drawing.AreaRole || role == drawing.CutRole ||
		role == drawing.LaidRole || role == drawing.OpenedRole
}

// Snap moves the pointer onto the point, the corner or the line that is under it, if there is one.
func (t Targets) Snap(at geom.Point, zoom float64) geom.Point {
	const smoothCosine = 0.98 // a vertex that turns by less than about 11 degrees is part of a curve
	hit := t.HitAt(at, zoom)
	if hit.stroke == nil {
		return hit.At
	}
	path := hit.stroke.Path
	nearest, least := hit.At, PointTolerance/zoom
	for i, vertex := range path {
		previous, next := path[(i+len(path)-1)%len(path)], path[(i+1)%len(path)]
		isCorner := vertex.Sub(previous).Unit().Dot(next.Sub(vertex).Unit()) < smoothCosine
		if isCorner && vertex.Dist(hit.At) < least {
			nearest, least = vertex, vertex.Dist(hit.At)
		}
	}
	return nearest
}

// Found reports whether a point or a line was hit.
func (h Hit) Found() bool { return h.dot != nil || h.stroke != nil }

// Describe returns the text of the tooltip, or "" if nothing was hit.
func (h Hit) Describe(units measure.Unit) string {
	switch {
	case h.dot != nil:
		return fmt.Sprintf("Point %s:  x %s,  y %s", h.dot.Name, units.Number(h.At.X), units.Format(h.At.Y))
	case h.stroke == nil:
		return ""
	case h.stroke.Length > 0:
		return h.stroke.Name + ":  " + units.Format(h.stroke.Length)
	}
	return h.stroke.Name
}
