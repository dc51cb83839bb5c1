package toolpath

import (
	"math"
	"math/cmplx"

	"weft/engine/geom"
)

// Directions is a length of beads, by the way that they run.
type Directions struct {
	// Lengths has a bin for each 5 degrees of half a turn. The first is centred on 0.
	Lengths [36]float64

	total          float64
	second, fourth complex128 // the sums of length × e^(2iθ) and of length × e^(4iθ), over beads at angles θ
}

// add counts a length of bead that runs along a unit vector.
func (d *Directions) add(along geom.Point, length float64) {
	bins := len(d.Lengths)
	d.Lengths[int(along.Angle()/180*float64(bins)+0.5)%bins] += length
	twice := complex(along.X, along.Y) * complex(along.X, along.Y)
	d.total += length
	d.second += twice * complex(length, 0)
	d.fourth += twice * twice * complex(length, 0)
}

func (d *Directions) merge(other *Directions) {
	for bin, length := range other.Lengths {
		d.Lengths[bin] += length
	}
	d.total += other.total
	d.second += other.second
	d.fourth += other.fourth
}

// Evenness returns the stiffness in the weakest direction as a fraction of that
// in the stiffest. A bead at an angle to the pull counts by the cosine's fourth power.
func (d *Directions) Evenness() float64 {
	if d.total == 0 {
		return 0
	}
	least, most := math.Inf(1), 0.0
	for degrees := range 180 {
		stiffness := d.Along(float64(degrees))
		least = min(least, stiffness)
		most = max(most, stiffness)
	}
	return least / most
}

// Along returns the stiffness in a direction, as a fraction of what it would be if every bead ran that way.
func (d *Directions) Along(degrees float64) float64 {
	if d.total == 0 {
		return 0
	}
	twice := cmplx.Rect(1, -2*degrees*math.Pi/180)
	// 8 cos⁴ θ = 3 + 4 cos 2θ + cos 4θ
	return max(3*d.total+4*real(d.second*twice)+real(d.fourth*twice*twice), 0) / (8 * d.total)
}
