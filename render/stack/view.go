package stack

import (
	"math"

	"weft/engine/geom"
	"weft/engine/toolpath"
)

// Mode is how the layers are arranged.
type Mode int

// The modes.
const (
	Stacked  Mode = iota
	Exploded      // with air between the layers
	Flat          // one layer from above, over the one below
)

// Colouring is what a bead's colour stands for.
type Colouring int

// The colourings.
const (
	ByAngle Colouring = iota
	ByInstruction
	ByRole
)

// Quality trades time for smoothness.
type Quality int

// The qualities.
const (
	Full    Quality = iota // 32 samples in each pixel; thin layers that look alike may be drawn as one
	Draft                  // the same at half the resolution
	Refined                // 128 samples, which reach into the neighbouring pixels
)

// Cut is an upright plane that takes away a part of the model.
type Cut struct {
	Away geom.Point // the unit vector towards what is taken away; zero for no cut
	Keep float64    // the share of the model's extent that stays
}

// Camera is where a design is seen from.
type Camera struct {
	Azimuth   float64    // degrees anticlockwise from the front
	Elevation float64    // degrees above the horizon, from -90 to 90
	Zoom      float64    // 1 fits the model
	Pan       geom.Point // in points
	fittedAt  float64    // the elevation at which zoom 1 fits, so that orbiting keeps the size
}

// CameraAt returns a camera that fits the model from a direction.
func CameraAt(azimuth, elevation float64) Camera {
	return Camera{Azimuth: azimuth, Elevation: elevation, Zoom: 1, fittedAt: elevation}
}

// Orbited returns the camera moved around the model by so many degrees.
func (c Camera) Orbited(azimuth, elevation float64) Camera {
	c.Azimuth = geom.WrapDegrees(c.Azimuth + azimuth)
	c.Elevation = min(max(c.Elevation+elevation, -90), 90)
	return c
}

// Zoomed returns the camera zoomed by a factor, about a point that is given from the picture's centre.
func (c Camera) Zoomed(factor float64, about geom.Point) Camera {
	const least, most = 0.2, 400
	zoom := min(max(c.Zoom*factor, least), most)
	c.Pan = about.Lerp(c.Pan, zoom/c.Zoom)
	c.Zoom = zoom
	return c
}

// View is all the choices of how a design is shown.
type View struct {
	Camera
	Mode      Mode
	Colouring Colouring
	Roles     toolpath.Role // those that are drawn; the flat view draws them all
	Ghost     bool
	Cut       Cut

	First, Last int     // the range of layers, which is clamped to the model
	Layer       int     // that of the flat view, or -1 for the middle one
	Built       float64 // the share of the range that has been printed
}

// DefaultView returns the view that a document opens with.
func DefaultView() View {
	return View{
		Camera: CameraAt(58, 30),
		Roles:  toolpath.Infill | toolpath.BottomShell,
		Last:   math.MaxInt,
		Layer:  -1,
		Built:  1,
	}
}

// Range returns the first and last layers that the view has, of a model with so many.
func (v View) Range(layers int) (first, last int) {
	if v.Mode == Flat {
		last = min(v.Layer, layers-1)
		if v.Layer < 0 {
			last = (layers - 1) / 2
		}
		return max(last-1, 0), last
	}
	last = min(v.Last, layers-1)
	return max(min(v.First, last), 0), last
}
