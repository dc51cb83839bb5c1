package ring

import (
	"image"
	"image/color"
	"math"

	"weft/engine/geom"
	"weft/render/paint"
)

// halfPlane is the inner side of an edge. a*x + b*y + c is how far inside it the centre of pixel (x, y) lies.
type halfPlane struct{ a, b, c float64 }

// fillConvex fills a convex polygon, with smooth edges. It
// touches only the polygon's own pixels, which makes it many times faster than
// a gg path for the large, plain shapes of a playfield.
func fillConvex(c *paint.Canvas, colour color.NRGBA, corners ...geom.Point) {
	area := geom.Polygon(corners).Area()
	if !(math.Abs(area) > 1e-9) {
		return
	}
	var buffer [4]halfPlane // spares a quad an allocation
	planes := buffer[:0]
	for i := range corners {
		edge := geom.Polygon(corners).Edge(i)
		inward := edge.B.Sub(edge.A).Unit().Perp().Mul(math.Copysign(1, area))
		if inward != (geom.Point{}) {
			planes = append(planes, halfPlane{
				a: inward.X,
				b: inward.Y,
				c: (inward.X+inward.Y)/2 - inward.Dot(edge.A)*c.Scale,
			})
		}
	}
	bounds, size := geom.Bounds(corners), c.Pixels.Rect.Size()
	left, right := max(bounds.Min.X*c.Scale-1, 0), min(bounds.Max.X*c.Scale+1, float64(size.X-1))
	top, bottom := max(bounds.Min.Y*c.Scale-1, 0), min(bounds.Max.Y*c.Scale+1, float64(size.Y))
	for y := math.Floor(top); y < bottom && left <= right; y++ {
		fillRow(c.Pixels, colour, planes, y, left, right)
	}
}

// fillRow fills one scanline: solidly where a pixel is inside every edge, and by its coverage at the ends.
func fillRow(pixels *image.RGBA, colour color.NRGBA, planes []halfPlane, y, left, right float64) {
	from, to := spanInside(planes, y, -0.5, left, right)
	if from >= to {
		return
	}
	solidFrom, solidTo := spanInside(planes, y, 0.5, left, right)
	row := pixels.Pix[int(y)*pixels.Stride:]
	for x := from; x < to; x++ {
		if x == solidFrom && solidFrom < solidTo && colour.A == 255 {
			fillPixels(row[4*x:4*solidTo], colour)
			x = solidTo - 1
			continue
		}
		coverage := float64(colour.A) / 255
		for _, p := range planes {
			if inside := p.a*float64(x) + p.b*y + p.c + 0.5; inside < 1 {
				coverage *= inside
			}
		}
		blend(row[4*x:4*x+4], colour, int(coverage*256))
	}
}

// spanInside returns the pixels of a row that are at least depth inside every edge.
func spanInside(planes []halfPlane, y, depth, left, right float64) (from, to int) {
	for _, p := range planes {
		switch shortfall := depth - p.b*y - p.c; {
		case shortfall > p.a*left && shortfall > p.a*right:
			return 0, 0
		case shortfall > p.a*left:
			left = shortfall / p.a
		case shortfall > p.a*right:
			right = shortfall / p.a
		}
	}
	return int(math.Ceil(left)), int(right) + 1
}

// fillPixels sets the first pixel, and then doubles the filled part with each copy.
func fillPixels(pixels []byte, colour color.NRGBA) {
	filled := copy(pixels, []byte{colour.R, colour.G, colour.B, 255})
	for filled < len(pixels) {
		filled += copy(pixels[filled:], pixels[:filled])
	}
}

// blend mixes a colour into a pixel, by a coverage from 0 to 256.
func blend(pixel []byte, colour color.NRGBA, coverage int) {
	for i, channel := range [...]uint8{colour.R, colour.G, colour.B, 255} {
		pixel[i] += uint8((int(channel) - int(pixel[i])) * coverage >> 8)
	}
}

// stroke draws straight lines through points.
func stroke(c *paint.Canvas, colour color.NRGBA, width float64, points ...geom.Point) {
	for i := 1; i < len(points); i++ {
		along := points[i].Sub(points[i-1]).Unit().Mul(width / 2)
		across := along.Perp()
		// Each line runs a little past its ends, so that the joins have no notch.
		a, b := points[i-1].Sub(along.Mul(0.7)), points[i].Add(along.Mul(0.7))
		fillConvex(c, colour, a.Add(across), b.Add(across), b.Sub(across), a.Sub(across))
	}
}

func fillDisc(c *paint.Canvas, colour color.NRGBA, centre geom.Point, radius float64) {
	fillConvex(c, colour, regularPolygon(centre, radius, 16, 0)...)
}

// regularPolygon returns the corners of a polygon, with the first at an angle.
func regularPolygon(centre geom.Point, radius float64, sides int, degrees float64) []geom.Point {
	corners := make([]geom.Point, sides)
	for i := range corners {
		corners[i] = centre.Add(geom.Direction(degrees + 360*float64(i)/float64(sides)).Mul(radius))
	}
	return corners
}
