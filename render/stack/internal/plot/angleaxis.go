package plot

import (
	"math"

	"weft/engine/infill"
	"weft/engine/source"
	"weft/render/paint"
	"weft/render/stack/internal/style"
)

// axisInset is the room between the ends of the axis and the plot's edges, in points.
const axisInset = 8

// angleRange is the angles from low to high. It is empty where low is above high.
type angleRange struct{ low, high float64 }

func noAngles() angleRange { return angleRange{low: math.Inf(1), high: math.Inf(-1)} }

func (r angleRange) span() float64 { return r.high - r.low }

func (r angleRange) with(angle float64) angleRange {
	return angleRange{low: min(r.low, angle), high: max(r.high, angle)}
}

// fold adds whole turns to an angle that is out of range by more than a margin, and reports whether it is then in.
func (r angleRange) fold(angle, margin float64) (folded float64, isIn bool) {
	low, high := r.low-margin-1e-6, r.high+margin+1e-6
	switch {
	case angle < low:
		angle += 360 * math.Ceil((low-angle)/360)
	case angle > high:
		angle -= 360 * math.Ceil((angle-high)/360)
	}
	return angle, low <= angle && angle <= high
}

// tickStep returns the finest step whose labels fit in a height.
func (r angleRange) tickStep(height float64) float64 {
	const labelHeight = 16
	least := r.span() * labelHeight / max(height, labelHeight)
	for _, step := range [...]float64{1, 2, 5, 10, 15, 30, 45, 90, 180} {
		if step >= least {
			return step
		}
	}
	return 360 * paint.RoundStep(max(least/360, 1))
}

// fittedAxis returns an axis that holds the template's first pass as it is written. It holds the copies too, unless
// they go on for over a turn, and must be folded into it. A roomy one leaves space to drag the handles in.
func fittedAxis(curve *infill.Curve, measured []float64, height float64, roomy bool) angleRange {
	first := noAngles()
	for _, h := range curve.Handles {
		first = first.with(h.Angle)
	}
	all := first
	for i, layer := range curve.Layers {
		all = all.with(layer.Angle)
		if !layer.IsCopy {
			first = first.with(layer.Angle)
		}
		if i < len(measured) && math.Abs(measured[i]-layer.Angle) > 1 { // a hair's difference must not add a tick
			all = all.with(measured[i])
		}
	}
	if all.span() > 360 && all.span() > first.span()+180 {
		low, high := 90*math.Floor(first.low/90), 90*math.Ceil(first.high/90)
		turns := 360 * max(math.Ceil((high-low)/360), 1)
		if low >= 0 && high <= 360 && all.high > high {
			low = 0
		}
		if all.high > high {
			return angleRange{low: low, high: low + turns}
		}
		return angleRange{low: high - turns, high: high}
	}
	room := 0.0
	switch {
	case all.span() < 1e-6*max(math.Abs(all.high), 1): // one angle throughout
		room = max(45, 1e-3*math.Abs(all.high))
	case roomy:
		room = max(0.2*all.span(), 20)
	}
	all = angleRange{low: all.low - room, high: all.high + room}
	step := all.tickStep(height)
	low := step * math.Floor(all.low/step+1e-6)
	return angleRange{low: low, high: max(step*math.Ceil(all.high/step-1e-6), low+step)}
}

// shows reports whether all of a curve can be folded into the range.
func (r angleRange) shows(curve *infill.Curve) bool {
	isIn := func(angle float64) bool {
		_, isIn := r.fold(angle, r.margin())
		return isIn
	}
	for _, layer := range curve.Layers {
		if !isIn(layer.Angle) {
			return false
		}
	}
	for _, h := range curve.Handles {
		if !isIn(h.Angle) {
			return false
		}
	}
	return true
}

// margin is about how many degrees the axisInset has room for.
func (r angleRange) margin() float64 { return r.span() / 25 }

func (s Strip) axisHeight() float64 { return s.plot.Size().Y - 2*axisInset }

// y returns where an angle is on the axis.
func (s Strip) y(angle float64) float64 {
	return s.plot.Max.Y - axisInset - s.axisHeight()*(angle-s.axis.low)/s.axis.span()
}

// foldedY is y for an angle that may be whole turns away from the axis. It is NaN if there is no place for it.
func (s Strip) foldedY(angle float64) float64 {
	folded, isIn := s.axis.fold(angle, s.axis.margin())
	if !isIn {
		return math.NaN()
	}
	return s.y(folded)
}

func (s Strip) drawAngleAxis(c *paint.Canvas) {
	step := s.axis.tickStep(s.axisHeight())
	lowest := step * math.Ceil(s.axis.low/step-1e-6)
	for i := range int((s.axis.high-lowest)/step+1e-6) + 1 {
		angle := lowest + step*float64(i)
		drawRule(c, s.plot, s.y(angle))
		text := style.SmallFont.Fit(source.FormatNumber(angle, 1)+"°", s.plot.Min.X-9)
		c.Text(text, s.plot.Min.X-9, s.y(angle), style.SmallFont, paint.Right, c.Palette.Muted)
	}
}
