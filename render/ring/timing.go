package ring

import (
	"fmt"
	"image/color"
	"math"
	"sort"

	"weft/engine/geom"
	"weft/engine/patternizer/survival"
	"weft/render/paint"
)

// Windows shorter than these many seconds are coloured as hard, and as very hard.
const hardWindow, veryHardWindow = 0.1, 0.04

func milliseconds(seconds float64) string { return fmt.Sprintf("%.0f ms", 1000*seconds) }

func windowColour(p paint.Palette, seconds float64) color.NRGBA {
	switch {
	case seconds < veryHardWindow:
		return p.Error
	case seconds < hardWindow:
		return p.Warning
	}
	return paint.Mix(p.Panel, p.Muted, 0.55)
}

// drawTiming plots the timing window under the strip. The shorter it is, the higher its bar.
func (s Strip) drawTiming(c *paint.Canvas, a axes) {
	lane := rect(a.plot.Min.X, a.plot.Max.Y+markHeight, a.plot.Size().X, timingHeight-5)
	fill(c, lane, c.Palette.Background)
	c.Text("tight", lane.Min.X-5, lane.Centre().Y, smallFont, paint.Right, c.Palette.Muted)
	if s.Timing == nil {
		return
	}
	windows, pixel := s.Timing.Windows, 1/c.Scale
	for x := lane.Min.X; x < lane.Max.X; x += pixel {
		shortest := shortestWindow(windows, a.time(x), a.time(x+pixel))
		height := lane.Size().Y * (1 - math.Sqrt(shortest/survival.LongestWindow))
		fill(c, rect(x, lane.Max.Y-height, pixel, height), windowColour(c.Palette, shortest))
	}
	labelShortest(c, a, lane, windows)
}

// shortestWindow returns the least length from one time to another.
func shortestWindow(windows []survival.Window, from, to float64) float64 {
	shortest := survival.LongestWindow
	first := sort.Search(len(windows), func(i int) bool { return windows[i].Time > from })
	if first == 0 && (len(windows) == 0 || windows[0].Time > to) {
		return shortest
	}
	for _, window := range windows[max(first-1, 0):] {
		if window.Time > to {
			break
		}
		shortest = min(shortest, window.Length)
	}
	return shortest
}

// labelShortest gives the length of the shortest window in view.
func labelShortest(c *paint.Canvas, a axes, lane geom.Rect, windows []survival.Window) {
	shortest := survival.Window{Length: survival.LongestWindow}
	for _, window := range windows {
		if a.From <= window.Time && window.Time <= a.To && window.Length < shortest.Length-1e-9 {
			shortest = window
		}
	}
	if shortest.Length == survival.LongestWindow {
		return
	}
	label := milliseconds(max(shortest.Length, 0.001))
	width := labelFont.Width(label) + 6
	left := a.x(shortest.Time) - width - 1
	if left < lane.Min.X {
		left += width + 4
	}
	c.Box(left, lane.Min.Y, width, 14, paint.Fade(c.Palette.Background, 0.85))
	c.Text(label, left+3, lane.Min.Y+7, labelFont, paint.Left, c.Palette.Ink)
}
