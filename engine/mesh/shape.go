package mesh

import (
	"math"

	"weft/engine/geom"
)

// Box slices a box.
func Box(size Size, layering Layering) (*Sliced, error) {
	x, y := size.X/2, size.Y/2
	outline := geom.Region{{geom.Pt(-x, -y), geom.Pt(x, -y), geom.Pt(x, y), geom.Pt(-x, y)}}
	return prism(size, layering, newLayer(outline, size.X*size.Y))
}

// Cylinder slices an upright cylinder.
func Cylinder(diameter, height float64, layering Layering) (*Sliced, error) {
	return prism(Size{diameter, diameter, height}, layering, disc(unitCircle(diameter), diameter/2))
}

// Sphere slices a sphere.
func Sphere(diameter float64, layering Layering) (*Sliced, error) {
	sliced, err := newSliced(Size{diameter, diameter, diameter}, layering)
	if err != nil {
		return nil, err
	}
	circle := unitCircle(diameter)
	for i := range sliced.Layers {
		z := layering.Middle(i)
		sliced.Layers[i] = disc(circle, math.Sqrt(z*(diameter-z)))
	}
	return sliced, nil
}

// prism gives every layer the same outline, so that later work on it can be shared.
func prism(size Size, layering Layering, layer Layer) (*Sliced, error) {
	sliced, err := newSliced(size, layering)
	if err != nil {
		return nil, err
	}
	for i := range sliced.Layers {
		sliced.Layers[i] = layer
	}
	return sliced, nil
}

// unitCircle has enough corners to stand for a circle of the given diameter.
func unitCircle(diameter float64) geom.Polygon {
	quarter := min(max(math.Ceil(math.Pi/8*math.Sqrt(diameter/outlineTolerance)), 12), 48)
	circle := make(geom.Polygon, 4*int(quarter))
	for i := range circle {
		circle[i] = geom.Direction(90 * float64(i) / quarter)
	}
	return circle
}

func disc(circle geom.Polygon, radius float64) Layer {
	outline := make(geom.Polygon, len(circle))
	for i, p := range circle {
		outline[i] = p.Mul(radius)
	}
	return Layer{Outline: geom.Region{outline}, Area: math.Pi * radius * radius, Reach: radius}
}
