package toolpath

import (
	"math"

	"weft/engine/geom"
)

// wave is a pattern of two curves that run along x, and repeat along and across it.
type wave struct {
	curves [2][]geom.Point // one period of each
	repeat geom.Point
	alongY bool // the curves run along y instead
}

// honeycomb is rows that go up and down by turns. Where two rows meet, their
// beads lie side by side, as a slicer prints them.
func honeycomb(spacing, width, _ float64) wave {
	pitch := spacing * 4 / 3 // a row is a third longer than the distance that it covers
	low, high := width/2, pitch-width/2
	slant := (high - low) / math.Sqrt(3)
	w := wave{repeat: geom.Pt(6*slant, 2*pitch)}
	for row, side := range [...]float64{1, -1} {
		// The origin is the middle of a cell.
		w.curves[row] = []geom.Point{
			{X: -slant, Y: side * high},
			{X: slant, Y: side * high},
			{X: 2 * slant, Y: side * low},
			{X: 4 * slant, Y: side * low},
		}
	}
	return w
}

// gyroid is the slice at z of the surface sin x cos y + sin y cos z + sin z cos x = 0.
func gyroid(spacing, _, z float64) wave {
	const (
		samples    = 16
		meanLength = 1.22 // of a curve, for each unit that it covers
	)
	period := 2 * meanLength * spacing
	scale := period / (2 * math.Pi)
	sinZ, cosZ := math.Sincos(z / scale)
	w := wave{repeat: geom.Pt(period, period), alongY: math.Abs(sinZ) > math.Abs(cosZ)}
	for i := range samples {
		u := 2 * math.Pi * float64(i) / samples
		sinU, cosU := math.Sincos(u)
		// Solve a sin v + b cos v = c, where v is y, or x + 90 degrees.
		a, b := cosZ, sinU
		c := -sinZ * cosU
		shift := 0.0
		if w.alongY {
			a, b = sinZ, -cosU
			c = -sinU * cosZ
			shift = math.Pi / 2
		}
		phase := math.Atan(b / a)
		amplitude := math.Copysign(math.Hypot(a, b), a)
		arc := math.Asin(min(max(c/amplitude, -1), 1))
		for curve, v := range [...]float64{arc - phase, math.Pi - arc - phase} {
			w.curves[curve] = append(w.curves[curve], geom.Pt(u, v-shift).Mul(scale))
		}
	}
	return w
}

// beadsPerArea returns how many beads the wave has in a square millimetre.
func (w wave) beadsPerArea() float64 {
	return float64(2*len(w.curves[0])) / (w.repeat.X * w.repeat.Y)
}

// layWaves repeats a wave, turned to run along a unit vector, over the whole of the inner region.
func (t *Tracer) layWaves(w wave, along geom.Point, inner geom.Region) {
	across := along.Perp()
	if w.alongY {
		along, across = across, along
	}
	// Find the region's bounds in periods of the wave.
	t.path = t.path[:0]
	for _, outline := range inner {
		for _, p := range outline {
			t.path = append(t.path, geom.Pt(p.Dot(along)/w.repeat.X, p.Dot(across)/w.repeat.Y))
		}
	}
	periods := geom.Bounds(t.path)
	for row := math.Floor(periods.Min.Y) - 1; row <= periods.Max.Y+1; row++ {
		for _, curve := range w.curves {
			t.path = t.path[:0]
			for column := math.Floor(periods.Min.X); column < periods.Max.X+0.5; column++ {
				for _, p := range curve {
					t.path = append(t.path, along.Mul(p.X+column*w.repeat.X).Add(across.Mul(p.Y+row*w.repeat.Y)))
				}
			}
			t.layPath(t.path)
		}
	}
}
