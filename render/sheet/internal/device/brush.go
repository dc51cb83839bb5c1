package device

import (
	"image"
	"image/color"
	"math"
	"slices"

	"weft/engine/geom"
)

// brush draws anti-aliased lines of an opaque colour. Its lengths are in pixels.
// It touches only the pixels beside a line, which makes it several times faster
// than a gg stroke.
type brush struct {
	pixels *image.RGBA
	colour color.NRGBA
	width  float64
	dashes []float64
}

func (b brush) drawRun(r run) {
	if b.dashes == nil {
		for segment := range r.segments {
			b.drawSegment(segment.A, segment.B)
		}
		return
	}
	// Even entries of the pattern are dashes, and odd ones are gaps. The round
	// ends of a dash reach into the gaps, so dashes are shortened and gaps lengthened.
	adjustment := [2]float64{-b.width / 2, b.width / 2}
	entry := 0
	remaining := b.dashes[0] + adjustment[0] - r.dashPhase
	for segment := range r.segments {
		line, length := segment.Line(), segment.Len()
		for done := 0.0; done < length; {
			for remaining <= 0 {
				entry = (entry + 1) % len(b.dashes)
				remaining += b.dashes[entry] + adjustment[entry%2]
			}
			step := min(remaining, length-done)
			if entry%2 == 0 {
				b.drawSegment(line.At(done), line.At(done+step))
			}
			done += step
			remaining -= step
		}
	}
}

// drawSegment draws a line with round ends. A pixel's coverage falls from 1 to 0
// as its centre goes from half a pixel inside the line's edge to half a pixel outside.
func (b brush) drawSegment(from, to geom.Point) {
	// A line thinner than a pixel is drawn a pixel wide, and paler.
	radius := max(b.width, 1)/2 + 0.5
	opacity := min(b.width, 1) * opaque

	along := to.Sub(from)
	inverseSquare := 0.0
	if along != (geom.Point{}) {
		inverseSquare = 1 / along.Dot(along)
	}
	// In each row, only the pixels within halfSpan of the line's middle can be covered.
	slope, halfSpan := 0.0, math.Inf(1)
	if math.Abs(along.Y) > 1e-6 {
		slope = along.X / along.Y
		halfSpan = radius * along.Len() / math.Abs(along.Y)
	}
	size := b.pixels.Rect.Size()
	left := max(min(from.X, to.X)-radius, 0)
	right := min(max(from.X, to.X)+radius, float64(size.X))
	top := int(max(min(from.Y, to.Y)-radius, 0))
	bottom := min(int(max(from.Y, to.Y)+radius)+1, size.Y)

	for y := top; y < bottom; y++ {
		dy := float64(y) + 0.5 - from.Y
		middle := from.X + slope*dy
		end := min(int(min(right, middle+halfSpan))+1, size.X)
		for x := int(max(left, middle-halfSpan)); x < end; x++ {
			// offset becomes the vector from the nearest point of the segment to the pixel.
			offset := geom.Pt(float64(x)+0.5-from.X, dy)
			if t := offset.Dot(along) * inverseSquare; t >= 1 {
				offset = offset.Sub(along)
			} else if t > 0 {
				offset = offset.Sub(along.Mul(t))
			}
			if coverage := radius - offset.Len(); coverage >= 1 {
				blend(b.pixels.Pix[y*b.pixels.Stride+4*x:], b.colour, int(opacity))
			} else if coverage > 0 {
				blend(b.pixels.Pix[y*b.pixels.Stride+4*x:], b.colour, int(coverage*opacity))
			}
		}
	}
}

// opaque is the alpha at which blend replaces a pixel.
const opaque = 1 << 8

// blend mixes a colour into an opaque pixel.
func blend(pixel []uint8, colour color.NRGBA, alpha int) {
	_ = pixel[2] // one bounds check in place of three
	pixel[0] += uint8((int(colour.R) - int(pixel[0])) * alpha >> 8)
	pixel[1] += uint8((int(colour.G) - int(pixel[1])) * alpha >> 8)
	pixel[2] += uint8((int(colour.B) - int(pixel[2])) * alpha >> 8)
}

// fillPolygon tints the inside of an outline, by scan lines and the even-odd
// rule. The edge is not anti-aliased, since a line is drawn over it.
func fillPolygon(pixels *image.RGBA, outline geom.Polygon, colour color.NRGBA) {
	size, bounds := pixels.Rect.Size(), geom.Bounds(outline)
	top := firstPixelFrom(bounds.Min.Y, size.Y)
	crossings := make([][]int32, firstPixelFrom(bounds.Max.Y, size.Y)-top) // by row, from top
	for i := range outline {
		edge := outline.Edge(i)
		a, b := edge.A, edge.B
		end := firstPixelFrom(max(a.Y, b.Y), size.Y)
		for y := firstPixelFrom(min(a.Y, b.Y), size.Y); y < end; y++ {
			x := a.X + (float64(y)+0.5-a.Y)/(b.Y-a.Y)*(b.X-a.X)
			crossings[y-top] = append(crossings[y-top], int32(firstPixelFrom(x, size.X)))
		}
	}
	for y, xs := range crossings {
		slices.Sort(xs)
		row := pixels.Pix[(top+y)*pixels.Stride:]
		for i := 1; i < len(xs); i += 2 {
			for x := xs[i-1]; x < xs[i]; x++ {
				blend(row[4*x:], colour, int(colour.A))
			}
		}
	}
}

// firstPixelFrom returns the first pixel whose centre is at or past a coordinate, clamped from 0 to limit.
func firstPixelFrom(coordinate float64, limit int) int {
	return int(min(max(math.Ceil(coordinate-0.5), 0), float64(limit)))
}
