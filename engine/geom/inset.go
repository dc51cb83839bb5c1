package geom

import (
	"math"

	clipper "github.com/ctessum/go.clipper"
)

// Unite returns the area that the outlines wind around, however they cross.
// It is TryUnite without the error.
func Unite(outlines []Polygon) Region {
	region, _ := TryUnite(outlines)
	return region
}

// TryUnite returns the area that the outlines wind around, however they cross.
// If it cannot work that out, it returns the outlines as they are, and an error.
func TryUnite(outlines []Polygon) (Region, error) {
	if !Region(outlines).inClipperRange() {
		return outlines, errOutOfRange
	}
	return clip(outlines, func(paths clipper.Paths) (clipper.Paths, bool) {
		union := clipper.NewClipper(clipper.IoNone)
		if !union.AddPaths(paths, clipper.PtSubject, true) {
			return nil, true // no outline has an area, which Execute1 would report as a failure
		}
		united, ok := union.Execute1(clipper.CtUnion, clipper.PftNonZero, clipper.PftNonZero)
		return united, ok && fillsSameArea(paths, united)
	})
}

// Inset moves every side into the material by the same distance, with mitred
// corners. Parts that are too thin vanish. It is TryInset without the error.
func (r Region) Inset(distance float64) Region {
	inner, _ := r.TryInset(distance)
	return inner
}

// TryInset moves every side into the material by the same distance, with mitred corners. Parts
// that are too thin vanish. If it cannot work that out, it returns the region as it is, and an error.
func (r Region) TryInset(distance float64) (Region, error) {
	if distance == 0 || len(r) == 0 {
		return r, nil
	}
	if !inClipperRange(distance) || !r.inClipperRange() {
		return r, errOutOfRange
	}
	if inner, ok := r.insetSides(distance); ok {
		return inner, nil
	}
	leastArea := r.leastAreaAfterInset(distance) * gridScale * gridScale
	return clip(r, func(paths clipper.Paths) (clipper.Paths, bool) {
		offset := clipper.NewClipperOffset()
		offset.AddPaths(paths, clipper.JtMiter, clipper.EtClosedPolygon)
		inner := offset.Execute(-distance * gridScale)
		// Execute drops the failure flag of its own union. It then returns nil,
		// whereas a region that has rightly vanished is an empty list.
		failed := inner == nil && distance > 0
		// Comparing the result with itself finds any part that is inside out or doubled.
		return inner, !failed && areaOnGrid(inner) >= leastArea && fillsSameArea(inner, inner)
	})
}

// leastAreaAfterInset returns a lower bound on the area that an inset leaves. It
// can take no more than a strip along each side and a mitre at each corner.
func (r Region) leastAreaAfterInset(distance float64) float64 {
	reach := math.Max(distance, 0) + 2/gridScale // with room for rounding
	area := r.Area()
	for _, outline := range r {
		for i := range outline {
			area -= reach*outline.Edge(i).Len() + 2*reach*reach
		}
	}
	return area
}
