package mesh

import (
	"bytes"
	"context"
	"encoding/binary"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
)

var defaultLayering = Layering{0.2, 0.2}

// extruded returns a prism between an outer loop and, for a tube, an inner one with as many corners.
func extruded(outer, inner [][2]float32, bottom, top float32) []triangle {
	var all []triangle
	at := func(p [2]float32, z float32) vertex { return vertex{p[0], p[1], z} }
	quad := func(a, b, c, d vertex) { all = append(all, triangle{a, b, c}, triangle{a, c, d}) }
	for i, p := range outer {
		k := (i + 1) % len(outer)
		q := outer[k]
		quad(at(p, bottom), at(q, bottom), at(q, top), at(p, top))
		if inner != nil {
			quad(at(inner[k], bottom), at(inner[i], bottom), at(inner[i], top), at(inner[k], top))
			quad(at(p, top), at(q, top), at(inner[k], top), at(inner[i], top))
			quad(at(q, bottom), at(p, bottom), at(inner[i], bottom), at(inner[k], bottom))
		} else if i > 0 && k > 0 {
			all = append(all, triangle{at(outer[0], top), at(p, top), at(q, top)})
			all = append(all, triangle{at(outer[0], bottom), at(q, bottom), at(p, bottom)})
		}
	}
	return all
}

func square(x, y, side float32) [][2]float32 {
	return [][2]float32{{x, y}, {x + side, y}, {x + side, y + side}, {x, y + side}}
}

func block(x, y, side float32) []triangle { return extruded(square(x, y, side), nil, 0, 10) }

func tube() []triangle { return extruded(square(0, 0, 10), square(3, 3, 4), 0, 10) }

func flipped(triangles []triangle, which func(i int) bool) []triangle {
	triangles = slices.Clone(triangles)
	for i := range triangles {
		if which(i) {
			triangles[i].Flip()
		}
	}
	return triangles
}

func every(int) bool { return true }

// ball has 2n² triangles and a diameter of 100.
func ball(n int) []triangle {
	at := func(ring, step int) vertex {
		sin, cos := math.Sincos(math.Pi * float64(ring) / float64(n))
		if ring == n {
			sin = 0
		}
		y, x := math.Sincos(2 * math.Pi * float64(step%n) / float64(n))
		return vertex{float32(50 * sin * x), float32(50 * sin * y), float32(50 * cos)}
	}
	all := make([]triangle, 0, 2*n*n)
	for i := range n * n {
		ring, step := i/n, i%n
		all = append(all, triangle{at(ring, step), at(ring+1, step), at(ring+1, step+1)})
		all = append(all, triangle{at(ring, step), at(ring+1, step+1), at(ring, step+1)})
	}
	return all
}

func binarySTL(header string, triangles []triangle) []byte {
	data := binary.LittleEndian.AppendUint32([]byte(fmt.Sprintf("%-80s", header)), uint32(len(triangles)))
	for _, t := range triangles {
		data = append(data, make([]byte, 12)...)
		for k := range 9 {
			data = binary.LittleEndian.AppendUint32(data, math.Float32bits(t[k/3][k%3]))
		}
		data = append(data, 0, 0)
	}
	return data
}

func textSTL(triangles []triangle) string {
	var text strings.Builder
	text.WriteString("solid a vertex of sorts\n")
	for _, t := range triangles {
		text.WriteString("facet normal 0 0 0\n outer loop\n")
		for _, v := range t {
			fmt.Fprintf(&text, "  vertex %e %e %e\n", v[0], v[1], v[2])
		}
		text.WriteString(" endloop\nendfacet\n")
	}
	return text.String() + "endsolid\n"
}

func sliceBytes(extension string, data []byte, layering Layering) (*Sliced, error) {
	j := job{context.Background(), func(float64) {}}
	soup, err := read(j, extension, io.NewSectionReader(bytes.NewReader(data), 0, int64(len(data))))
	if err != nil {
		return nil, err
	}
	return slice(j, soup, layering)
}

func volumeOf(s *Sliced) float64 {
	volume := 0.0
	for i, layer := range s.Layers {
		volume += layer.Area * (s.Top(i) - s.Bottom(i))
	}
	return volume
}
