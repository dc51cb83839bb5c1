package threemf

import (
	"fmt"
	"math"
	"strings"

	"weft/engine/geom"
	"weft/engine/internal/meshio"
)

// affine is a transform as 3MF writes it: where the three axes go, then the origin.
type affine [4][3]float64

func identity() affine { return affine{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}} }

// parseAffine reads a transform whose shift is in a unit of so many millimetres.
func parseAffine(text string, unit float64) (affine, error) {
	a := identity()
	fields := strings.Fields(text)
	for i, field := range fields {
		value, ok := meshio.ParseCoordinate([]byte(field))
		if !ok || len(fields) != 12 || math.IsNaN(value) || math.IsInf(value, 0) {
			return a, fmt.Errorf("the transform %.60q is not twelve numbers", text)
		}
		if i >= 9 {
			value *= unit
		}
		a[i/3][i%3] = value
	}
	return a, nil
}

func (a *affine) apply(v meshio.Vertex) (moved meshio.Vertex) {
	for k := range moved {
		moved[k] = float32(float64(v[0])*a[0][k] + float64(v[1])*a[1][k] + float64(v[2])*a[2][k] + a[3][k])
	}
	return moved
}

// then returns the transform that does a, and then b.
func (a *affine) then(b affine) affine {
	both := affine{3: b[3]}
	for row := range both {
		for k := range 3 {
			both[row][k] += a[row][0]*b[0][k] + a[row][1]*b[1][k] + a[row][2]*b[2][k]
		}
	}
	return both
}

func (a *affine) determinant() float64 {
	return a[0][0]*(a[1][1]*a[2][2]-a[1][2]*a[2][1]) -
		a[0][1]*(a[1][0]*a[2][2]-a[1][2]*a[2][0]) +
		a[0][2]*(a[1][0]*a[2][1]-a[1][1]*a[2][0])
}

// tolerance allows for transforms that were written with few digits.
const tolerance = 1e-4

// turn returns where the x axis heads, seen from above, in degrees anticlockwise.
func (a *affine) turn() float64 {
	heading := geom.Pt(a[0][0], a[0][1])
	if heading.Len() <= tolerance*math.Abs(a[0][2]) { // it stands upright, so the y axis tells
		heading = geom.Pt(a[1][1], -a[1][0])
	}
	return heading.Angle()
}

// sameAxes reports whether two transforms differ in no more than their shift.
func (a *affine) sameAxes(b affine) bool {
	for i := range 9 {
		if math.Abs(a[i/3][i%3]-b[i/3][i%3]) > tolerance {
			return false
		}
	}
	return true
}

// lift returns the shift along z.
func (a *affine) lift() float64 { return a[3][2] }
