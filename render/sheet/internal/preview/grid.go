package preview

import (
	"image/color"
	"math"

	"weft/engine/geom"
	"weft/engine/measure"
	"weft/engine/source"
	"weft/render/paint"
	"weft/render/sheet/internal/device"
)

// The room along the left and top edges for the grid's numbers, in points.
var ScaleRoom = geom.Pt(30, 18)

// gridPitch returns the finest pitch, in units, whose lines are far enough apart, and how many of them make a heavy line.
func gridPitch(pointsPerUnit float64, units measure.Unit) (pitch float64, heavyEvery int) {
	const closest = 5
	if units == measure.Inch && pointsPerUnit >= 4*closest {
		return 0.25, 4
	}
	for pitch = 0.1; ; pitch *= 10 {
		switch {
		case pitch*pointsPerUnit >= closest:
			return pitch, 10
		case 5*pitch*pointsPerUnit >= closest && pitch >= 1:
			return 5 * pitch, 10
		}
	}
}

// gridLines calls visit with each line's place on the canvas, and its value in units.
func gridLines(s *device.Screen, units measure.Unit, visit func(upright bool, at, value float64, heavy bool)) {
	pitch, heavyEvery := gridPitch(s.Camera.Zoom*float64(units), units)
	step := pitch * float64(units)
	for _, upright := range []bool{true, false} {
		from, to := s.Window.Min.Y, s.Window.Max.Y
		if upright {
			from, to = s.Window.Min.X, s.Window.Max.X
		}
		for i := int64(math.Ceil(from / step)); float64(i)*step <= to; i++ {
			visit(upright, (float64(i)*step-from)*s.Camera.Zoom, float64(i)*pitch, i%int64(heavyEvery) == 0)
		}
	}
}

// DrawGrid covers the canvas. It draws one row of pixels, and copies it.
func DrawGrid(s *device.Screen, units measure.Unit) {
	colours := map[bool]color.NRGBA{false: paint.Mix(s.Palette.Background, s.Palette.Rule, 0.3), true: paint.Mix(s.Palette.Background, s.Palette.Rule, 0.85)}
	pixel, stride := 1/s.Scale, s.Pixels.Stride
	s.Box(0, 0, s.W, pixel, s.Palette.Background)
	gridLines(s, units, func(upright bool, at, _ float64, heavy bool) {
		if upright {
			s.Box(at-pixel/2, 0, pixel, pixel, colours[heavy])
		}
	})
	for at := stride; at < len(s.Pixels.Pix); at += stride {
		copy(s.Pixels.Pix[at:at+stride], s.Pixels.Pix)
	}
	gridLines(s, units, func(upright bool, at, _ float64, heavy bool) {
		if !upright {
			s.Box(0, at-pixel/2, s.W, pixel, colours[heavy])
		}
	})
}

// DrawScales numbers the heavy lines of the grid along the top and left edges.
func DrawScales(s *device.Screen, units measure.Unit) {
	font := paint.Font{Size: 10}
	s.Box(0, 0, s.W, ScaleRoom.Y, s.Palette.Background)
	s.Box(0, 0, ScaleRoom.X, s.H, s.Palette.Background)
	s.Canvas.Text(units.Symbol(), ScaleRoom.X-5, ScaleRoom.Y/2, font, paint.Right, s.Palette.Muted)
	free := ScaleRoom // where the next number may start, along each edge
	gridLines(s, units, func(upright bool, at, value float64, heavy bool) {
		if !heavy {
			return
		}
		number := source.FormatNumber(value, 1)
		switch half := font.Width(number) / 2; {
		case upright && at-half > free.X && at+half < s.W:
			s.Canvas.Text(number, at, ScaleRoom.Y/2, font, paint.Centre, s.Palette.Muted)
			free.X = at + half + 8
		case !upright && at-5 > free.Y && at+5 < s.H && 2*half < ScaleRoom.X-5:
			s.Canvas.Text(number, ScaleRoom.X-5, at, font, paint.Right, s.Palette.Muted)
			free.Y = at + 10
		}
	})
}
