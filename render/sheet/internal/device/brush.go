package device

import (
	"image"
	"image/color"
	"math"
	"slices"

	"weft/engine/geom"
	"weft/render/sheet/internal/drawing"
)

// brush draws smooth lines of an opaque colour, in pixels. It touches only the
// pixels beside a line, which makes it several times faster than a gg stroke.
type brush struct {
	onto   *image.RGBA
	colour color.NRGBA
	width  float64
	dashes []float64
}

func (b brush) trace(path []geom.Point, closed bool, phase float64) {
	line := drawing.Stroke{Path: path, Closed: closed}
	if b.dashes == nil {
		for segment := range line.Segments {
			b.segment(segment.A, segment.B)
		}
		return
	}
	// The round ends of a dash reach into the gaps, so it is drawn shorter.
	dash, left := 0, b.dashes[0]-b.width/2-phase
	for segment := range line.Segments {
		along, length := segment.Line(), segment.Len()
		for done := 0.0; done < length; {
			for left <= 0 {
				dash = (dash + 1) % len(b.dashes)
				left += b.dashes[dash] + b.width/2*float64(2*(dash%2)-1)
			}
			step := min(left, length-done)
			if dash%2 == 0 {
				b.segment(along.At(done), along.At(done+step))
			}
			done, left = done+step, left-step
		}
	}
}

// segment draws a line with round ends.
func (b brush) segment(from, to geom.Point) {
	reach, size := max(b.width, 1)/2+0.5, b.onto.Rect.Size()
	opacity := min(b.width, 1) * 256
	along := to.Sub(from)
	perLength := 0.0
	if along != (geom.Point{}) {
		perLength = 1 / along.Dot(along)
	}
	left, right := max(min(from.X, to.X)-reach, 0), min(max(from.X, to.X)+reach, float64(size.X))
	slope, spread := 0.0, math.Inf(1)
	if math.Abs(along.Y) > 1e-6 {
		slope, spread = along.X/along.Y, reach*along.Len()/math.Abs(along.Y)
	}
	for y := int(max(min(from.Y, to.Y)-reach, 0)); y < min(int(max(from.Y, to.Y)+reach)+1, size.Y); y++ {
		dy := float64(y) + 0.5 - from.Y
		middle := from.X + slope*dy
		for x, end := int(max(left, middle-spread)), min(int(min(right, middle+spread))+1, size.X); x < end; x++ {
			offset := geom.Pt(float64(x)+0.5-from.X, dy)
			if t := offset.Dot(along) * perLength; t >= 1 {
				offset = offset.Sub(along)
			} else if t > 0 {
				offset = offset.Sub(along.Mul(t))
			}
			if cover := reach - offset.Len(); cover >= 1 {
				blend(b.onto.Pix[y*b.onto.Stride+4*x:], b.colour, int(opacity))
			} else if cover > 0 {
				blend(b.onto.Pix[y*b.onto.Stride+4*x:], b.colour, int(cover*opacity))
			}
		}
	}
}

// blend moves an opaque pixel towards a colour, by a share of 256.
func blend(pixel []uint8, colour color.NRGBA, share int) {
	_ = pixel[2]
	pixel[0] += uint8((int(colour.R) - int(pixel[0])) * share >> 8)
	pixel[1] += uint8((int(colour.G) - int(pixel[1])) * share >> 8)
	pixel[2] += uint8((int(colour.B) - int(pixel[2])) * share >> 8)
}

// fillPolygon tints the inside of an outline. Its edge is left rough, for a line to cover.
func fillPolygon(onto *image.RGBA, outline geom.Polygon, colour color.NRGBA) {
	size, bounds := onto.Rect.Size(), geom.Bounds(outline)
	within := func(v float64, limit int) int { return int(min(max(math.Ceil(v-0.5), 0), float64(limit))) }
	top := within(bounds.Min.Y, size.Y)
	crossings := make([][]int32, within(bounds.Max.Y, size.Y)-top)
	for i := range outline {
		a, b := outline.Edge(i).A, outline.Edge(i).B
		for y := within(min(a.Y, b.Y), size.Y); y < within(max(a.Y, b.Y), size.Y); y++ {
			crossings[y-top] = append(crossings[y-top], int32(within(a.X+(float64(y)+0.5-a.Y)/(b.Y-a.Y)*(b.X-a.X), size.X)))
		}
	}
	for y, row := range crossings {
		slices.Sort(row)
		pixels := onto.Pix[(top+y)*onto.Stride:]
		for i := 1; i < len(row); i += 2 {
			for x := row[i-1]; x < row[i]; x++ {
				blend(pixels[4*x:], colour, int(colour.A))
			}
		}
	}
}
