package raster

import (
	"math"
	"sync"

	"weft/engine/geom"
)

// fullLight is the light that leaves a colour as it is. Lights run from 0 up to it.
const fullLight = 256

// profile is the light across one face of a bead, which makes the flat face look round.
type profile [64]uint16

// at returns the light at a distance across the face. Both arguments are fixed-point.
func (p *profile) at(distance, stepsPerPixel int64) uint32 {
	return uint32(p[clampTo(distance*stepsPerPixel>>(2*fractionBits), 63)])
}

// profiles has one face's profile at rising sizes, with rising contrast. A face of
// a pixel or two is lit evenly, since any detail on it would alias into moiré.
type profiles [8]profile

// evenBelow is the size, in pixels, under which a face is lit evenly.
const evenBelow = 2

func (p *profiles) forSize(pixels float64) *profile {
	return &p[min(max(int((pixels-evenBelow)*2+1), 0), len(p)-1)]
}

// fill samples a function that gives the light, from 0 to 1, at places from -1 to 1 across a face.
func (p *profiles) fill(light func(float64) float64) {
	var exact [len(profile{})]float64
	mean := 0.0
	for i := range exact {
		exact[i] = light((float64(i)+0.5)*2/float64(len(exact)) - 1)
		mean += exact[i] / float64(len(exact))
	}
	for size := range p {
		for i, value := range exact {
			p[size][i] = uint16(fullLight * min(mean+(value-mean)*float64(size)/float64(len(p)-1), 1))
		}
	}
}

// profileTable is the profiles of every kind of face.
type profileTable struct {
	top, side profiles
}

var sharedProfileTable = sync.OnceValue(func() *profileTable {
	var table profileTable
	table.top.fill(func(across float64) float64 {
		return 1 - 0.30*math.Pow(math.Abs(across), 3) - 0.04*across*across
	})
	table.side.fill(func(down float64) float64 { return 0.98 - 0.08*down - 0.2*down*down })
	return &table
})

// faceLight is how one face of a bead is lit.
type faceLight struct {
	brightness    uint32   // of the face as a whole, out of fullLight
	profile       *profile // nil where the face is lit evenly
	stepsPerPixel int64    // along the profile, in fixed point
}

// newFaceLight lights a face that is size pixels across.
func newFaceLight(brightness uint32, kind *profiles, size float64) faceLight {
	if size < evenBelow {
		return faceLight{brightness: brightness * uint32(kind[0][0]) >> 8}
	}
	return faceLight{
		brightness:    brightness,
		profile:       kind.forSize(size),
		stepsPerPixel: int64(float64(len(profile{})) * fixedOne / (size + 0.01)),
	}
}

// at returns the light at a distance across the face.
func (f *faceLight) at(distance int64) uint32 {
	if f.profile == nil {
		return f.brightness
	}
	return f.brightness * f.profile.at(distance, f.stepsPerPixel) >> 8
}

// diffuseLight returns the brightness of an upright face with the given normal.
// The lamp stands behind the viewer's left shoulder.
func diffuseLight(normal geom.Point) uint32 { return uint32(198 + 42*normal.Dot(geom.Pt(-0.75, 0.66))) }
