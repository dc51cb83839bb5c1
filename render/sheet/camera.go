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

// fitCamera returns the camera that shows bounds on a canvas of a size, with a border in points.
func fitCamera(bounds geom.Rect, canvasSize geom.Point, border float64) Camera {
	const leastShown = 12 // centimetres, so that a first short line does not fill the view
	width := max(canvasSize.X-2*border, canvasSize.X/2)
	height := max(canvasSize.Y-2*border, canvasSize.Y/2)
	shown := bounds.Size()
	return Camera{
		centre: bounds.Centre(),
		Zoom:   min(width/max(shown.X, leastShown), height/max(shown.Y, leastShown)),
	}
}

func (c Camera) forDevice() device.Camera { return device.Camera{Centre: c.centre, Zoom: c.Zoom} }

// Panned returns the camera after the picture is dragged by an offset in points.
func (c Camera) Panned(by geom.Point) Camera {
	return Camera{centre: c.centre.Sub(by.Mul(1 / c.Zoom)), Zoom: c.Zoom}
}

// Zoomed returns the camera zoomed in by a factor. The position that stays
// still is fromMiddle, in points from the middle of the view.
func (c Camera) Zoomed(factor float64, fromMiddle geom.Point) Camera {
	const maxZoom, minZoom = 2000, 0.05
	// A camera that fits a huge drawing may be below minZoom already, and must not jump up to it.
	zoom := min(max(c.Zoom*factor, min(minZoom, c.Zoom)), maxZoom)
	return Camera{centre: c.centre.Add(fromMiddle.Mul(1/c.Zoom - 1/zoom)), Zoom: zoom}
}
