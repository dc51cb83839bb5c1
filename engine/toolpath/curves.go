package toolpath

import (
	"math"

	"weft/engine/geom"
)

const sqrt3 = 1.7320508075688772

// honeycomb is rows that go up and down by turns. Where two rows meet, their lines lie side by side.
// The slicer turns it clockwise, about the middle of a cell that is not at the model's centre.
func honeycomb(l lattice) wave {
	side := l.pitch / sqrt3
	low := float64(l.beads) * l.spacing / 2
	high := l.pitch/2 - low
	w := wave{angle: -l.angle, origin: honeycombPivot(l.pitch), repeat: geom.Pt(3*side, l.pitch)}
	slant := (high - low) / sqrt3
	if slant < 1e-6 { // the cells have closed up
		return w
	}
	flat := 1.5*side - slant
	row := []geom.Point{
		{X: -flat / 2, Y: high},
		{X: flat / 2, Y: high},
		{X: flat/2 + slant, Y: low},
		{X: flat*3/2 + slant, Y: low},
	}
	w.curves = [][]geom.Point{row, mirrored(row, 0)}
	return w
}

func honeycombPivot(pitch float64) geom.Point { return geom.Pt(pitch/2, pitch/sqrt3) }

// gyroidCorners is how many a period of each curve has. As a multiple of 4, it puts one at every sharp bend.
const gyroidCorners = 16

// gyroid is a slice of the surface sin x cos z + sin y cos x + sin z cos y = 0. Its x is 45° short of the angle.
func gyroid(l lattice) wave {
	scale := l.pitch / math.Pi
	sinZ, cosZ := math.Sincos(l.z / scale)
	alongY := math.Abs(sinZ) <= math.Abs(cosZ)
	w := wave{angle: l.angle - 45, repeat: geom.Pt(2*l.pitch, 2*l.pitch)}
	w.curves = [][]geom.Point{make([]geom.Point, gyroidCorners), make([]geom.Point, gyroidCorners)}
	for i := range gyroidCorners {
		u := 2 * math.Pi * float64(i) / gyroidCorners
		sinU, cosU := math.Sincos(u)
		// Solve a sin v + b cos v = c. Either u is x and v is y + 90°, or u is y and v is x.
		a, b := sinZ, -cosU
		c := -sinU * cosZ
		shift := math.Pi / 2
		if alongY {
			a, b = cosZ, sinU
			c = -sinZ * cosU
			shift = 0
		}
		phase := math.Atan(b / a)
		amplitude := math.Copysign(math.Hypot(a, b), a)
		arc := math.Asin(min(max(c/amplitude, -1), 1))
		w.curves[0][i] = geom.Pt(u, arc-phase-shift).Mul(scale)
		w.curves[1][i] = geom.Pt(u, math.Pi-arc-phase-shift).Mul(scale)
	}
	if alongY {
		return w.transposed()
	}
	return w
}

// crossHatch is bands of straight lines, each across the one below. Between two bands the lines
// buckle into trapezoid waves, which change direction halfway and then straighten again.
func crossHatch(l lattice) wave {
	g := l.pitch
	w := wave{angle: l.angle, repeat: geom.Pt(2*g, 2*g)}
	a, alongY := crossHatchPhase(l)
	if a > 0 {
		even := []geom.Point{{X: g/2 - a, Y: a}, {X: g/2 + a, Y: a}, {X: 3*g/2 - a, Y: -a}, {X: 3*g/2 + a, Y: -a}}
		w.curves = [][]geom.Point{even, mirrored(even, g/2)}
	}
	if alongY {
		return w.transposed()
	}
	return w
}

// crossHatchPhase returns how far a layer's lines buckle, and which way they run.
func crossHatchPhase(l lattice) (amplitude float64, alongY bool) {
	const changeover = 0.4 // this and the other heights are in pitches
	straight := 1.0
	if l.density < 0.3 {
		straight = max(1-math.Exp(-5*l.density), 0.2)
	}
	period := straight + changeover
	band, share := math.Modf((l.z/l.pitch + straight/2 + changeover) / period)
	alongY = int(band)%2 == 0
	switch progress := (share*period - straight) / changeover; {
	case progress < 0:
		return 0, alongY
	case progress < 0.5:
		return (progress + 0.1) * l.pitch / 2, alongY
	default:
		return (1.1 - progress) * l.pitch / 2, !alongY
	}
}

// mirrored returns a curve's image in the level line at y.
func mirrored(curve []geom.Point, y float64) []geom.Point {
	image := make([]geom.Point, len(curve))
	for i, p := range curve {
		image[i] = geom.Pt(p.X, 2*y-p.Y)
	}
	return image
}
