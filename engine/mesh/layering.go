package mesh

import (
	"fmt"
	"math"

	"weft/engine/geom"
	"weft/engine/source"
)

const (
	maxLayers = 20_000
	maxExtent = 10_000 // mm
)

// Layering is the heights of the layers.
type Layering struct{ First, Height float64 }

// Top returns the height of layer i's top. Layers count from 0.
func (l Layering) Top(i int) float64 { return l.First + float64(i)*l.Height }

// Bottom returns the height that layer i stands on.
func (l Layering) Bottom(i int) float64 {
	if i <= 0 {
		return 0
	}
	return max(l.Top(i-1), 0)
}

// Middle returns the height at which layer i is sliced.
func (l Layering) Middle(i int) float64 { return (l.Bottom(i) + l.Top(i)) / 2 }

// Size is the extent of a model.
type Size struct{ X, Y, Z float64 }

// Sliced is a model as layers. It stands on z = 0, with the centre of its bounding box on the z axis.
type Sliced struct {
	Layering
	Size     Size
	Layers   []Layer
	Warnings []string // what is in doubt about a mesh
}

// Layer is a model's cross-section at the middle of a layer.
type Layer struct {
	Outline geom.Region // to within a hundredth of a millimetre or so
	Area    float64     // exact
	Reach   float64     // the greatest distance from the z axis
}

// newSliced makes room for every layer whose middle lies below the model's top.
func newSliced(size Size, layering Layering) (*Sliced, error) {
	const rounding = 1e-5 // meshes hold their heights in single precision
	count := 0.0
	if top := size.Z - rounding; top > layering.Middle(0) {
		count = 1 + max(0, math.Ceil((top-layering.Middle(1))/layering.Height))
	}
	switch widest := max(size.X, size.Y, size.Z); {
	case count > maxLayers:
		return nil, fmt.Errorf("at %.6g mm high it would have %.6g layers, past the limit of 20,000 layers; "+
			"raise layer_height, or check its units", size.Z, count)
	case widest > maxExtent:
		return nil, fmt.Errorf("it is %.6g mm across, past the limit of 10 m; check its units", widest)
	case count == 0:
		return nil, fmt.Errorf("it is %s mm high, less than half of the first layer; check its units",
			source.FormatNumber(size.Z, 6))
	}
	return &Sliced{Layering: layering, Size: size, Layers: make([]Layer, int(count))}, nil
}

func newLayer(outline geom.Region, area float64) Layer {
	farthest := 0.0
	for _, polygon := range outline {
		for _, p := range polygon {
			farthest = max(farthest, p.Dot(p))
		}
	}
	return Layer{Outline: outline, Area: area, Reach: math.Sqrt(farthest)}
}
