package mesh

import (
	"errors"
	"fmt"
	"math"

	"weft/engine/geom"
	"weft/engine/internal/meshio"
)

// bounds is the box round some triangles.
type bounds struct{ low, high vertex }

func emptyBounds() bounds {
	far := float32(math.Inf(1))
	return bounds{low: vertex{far, far, far}, high: vertex{-far, -far, -far}}
}

func (b bounds) extent(axis int) float64 { return float64(b.high[axis]) - float64(b.low[axis]) }

func (b bounds) centre() geom.Point {
	return geom.Pt(float64(b.low[0])+b.extent(0)/2, float64(b.low[1])+b.extent(1)/2)
}

// solidBounds returns the box round the solid volumes. The slicer centres its patterns on
// that box, whatever a negative volume or the bed takes away from it.
func solidBounds(soup meshio.Soup) (bounds, error) {
	solid, negative := emptyBounds(), emptyBounds()
	for _, volume := range soup.Volumes {
		box := &solid
		if volume.Negative {
			box = &negative
		}
		if err := box.add(volume.Of(soup.Triangles), volume.First); err != nil {
			return bounds{}, err
		}
	}
	centre := solid.centre()
	for axis, middle := range [...]float64{centre.X, centre.Y} {
		if max(float64(negative.high[axis])-middle, middle-float64(negative.low[axis])) > maxExtent {
			return bounds{}, errors.New("a negative part reaches farther from its centre than the limit of 10 m")
		}
	}
	return solid, nil
}

// add grows the box round triangles, which follow so many others in the model.
func (b *bounds) add(triangles []triangle, earlier int) error {
	low, high := b.low, b.high
	for i := range triangles {
		for _, v := range &triangles[i] {
			for axis, value := range v {
				switch {
				case value > low[axis] && value < high[axis]: // the common case, which needs no other test
				case math.IsNaN(float64(value)) || math.IsInf(float64(value), 0):
					return fmt.Errorf("triangle %d has a coordinate that is not a finite number", earlier+i+1)
				default:
					low[axis] = min(low[axis], value)
					high[axis] = max(high[axis], value)
				}
			}
		}
	}
	b.low, b.high = low, high
	return nil
}
