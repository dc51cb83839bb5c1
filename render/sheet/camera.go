package sheet

import (
	"weft/engine/geom"
	"weft/render/sheet/internal/device"
)

// Camera is the part of a drawing that is in view. The zero Camera fits all of it.
type Camera struct {
	centre geom.Point
	Zoom   float64 // points to the centimetre
}

// fitted returns the camera that shows bounds, with a border, on a canvas of a size.
func fitted(bounds geom.Rect, size geom.Point, border float64) Camera {
	const smallest = 12 // so that a first short line does not fill the view
	room := geom.Pt(max(size.X-2*border, size.X/2), max(size.Y-2*border, size.Y/2))
	return Camera{centre: bounds.Centre(), Zoom: min(room.X/max(bounds.Size().X, smallest), room.Y/max(bounds.Size().Y, smallest))}
}

func (c Camera) onScreen() device.Camera {
	return device.Camera{Centre: c.centre, Zoom: c.Zoom}
}

// Panned returns the camera after the picture is dragged by some points.
func (c Camera) Panned(by geom.Point) Camera {
	return Camera{centre: c.centre.Sub(by.Mul(1 / c.Zoom)), Zoom: c.Zoom}
}

// Zoomed returns the camera closer by a factor, keeping still what is some points from the middle of the view.
func (c Camera) Zoomed(factor float64, fromMiddle geom.Point) Camera {
	const closest, furthest = 2000, 0.05
	zoom := min(max(c.Zoom*factor, min(furthest, c.Zoom)), closest)
	return Camera{centre: c.centre.Add(fromMiddle.Mul(1/c.Zoom - 1/zoom)), Zoom: zoom}
}
