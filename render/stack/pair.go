package stack

import (
	"context"
	"fmt"
	"image"
	imagedraw "image/draw"
	"math"
	"slices"

	"weft/engine/geom"
	"weft/engine/infill"
	"weft/render/paint"
	"weft/render/stack/internal/plot"
)

// sliceBeside returns the G-code that is to be drawn beside a frame's design, or nil.
func sliceBeside(frame Frame) *infill.Slice {
	if slice := frame.Design.Slice(); slice != nil && slice.Design != frame.Design && !frame.Bare {
		return slice
	}
	return nil
}

// pairRenderer draws a design on the left and its slice on the right, each in a half of its own.
// Both halves fit both models, so they have one scale, and zooming shows the same place in each.
type pairRenderer struct {
	halves [2]Renderer
	pixels [2]*image.RGBA
}

func (r *pairRenderer) draw(
	ctx context.Context, canvas *paint.Canvas, frame Frame, slice *infill.Slice,
) (*Picture, error) {
	size := canvas.Pixels.Rect.Size()
	half := image.Rect(0, 0, (size.X+1)/2, size.Y)
	const legendShare = 0.65 // of the width that the legend reckons with, so that it leaves room for the title
	entries, hasScale := legendEntries(frame), frame.view.Colouring == ByAngle
	legend := plot.LegendRoom(legendShare*canvas.W, entries, hasScale)
	var pictures [2]*Picture
	for i, frame := range pairedFrames(frame, slice, legend) {
		if r.pixels[i] == nil || r.pixels[i].Rect != half {
			r.pixels[i] = image.NewRGBA(half)
		}
		var err error
		pictures[i], err = r.halves[i].drawOne(ctx, paint.CanvasOn(r.pixels[i], canvas.Scale, canvas.Palette), frame)
		if err != nil {
			return nil, err
		}
		imagedraw.Draw(canvas.Pixels, half.Add(image.Pt(i*half.Dx(), 0)), r.pixels[i], image.Point{}, imagedraw.Src)
	}
	canvas.Box(pictures[0].size.X, 0, 1, canvas.H, canvas.Palette.Rule)
	if legend != (geom.Point{}) {
		plot.DrawLegend(canvas, entries, hasScale)
	}
	pictures[0].beside = pictures[1]
	return pictures[0], nil
}

// pairing is what a frame needs to know as one half of a picture.
type pairing struct {
	pair   [2]*infill.Design // the design and its slice
	title  string
	slice  *infill.Slice // in the slice's half only
	legend geom.Point    // the room that the legend takes from the top right corner
}

// pairedFrames returns the frames of the two halves of a picture, whose legend takes so much room.
func pairedFrames(frame Frame, slice *infill.Slice, legend geom.Point) [2]Frame {
	// The layers are chosen among the design's. Its top stands for the slice's, which may be higher.
	layers := len(frame.Design.Plan.Layers)
	_, last := frame.view.Range(layers)
	if frame.view.Mode == Flat {
		frame.view.Layer = last
	} else if last == layers-1 {
		frame.view.Last = math.MaxInt
	}
	pair := [2]*infill.Design{frame.Design, slice.Design}
	sliced := NewFrame(slice.Design, frame.view, frame.Quality)
	sliced.pairing = &pairing{
		pair:   pair,
		title:  "Slice: " + slice.Title,
		slice:  slice,
		legend: legend,
	}
	frame.pairing = &pairing{pair: pair, title: "Design"}
	return [2]Frame{frame, sliced}
}

// isSlice reports whether the pairing, which may be nil, is that of the slice's half.
func (p *pairing) isSlice() bool { return p != nil && p.slice != nil }

// verdict says, in the slice's half, where it parts from the design: in the layer of the flat view, or first.
// It is "" where it does not, and for a nil pairing.
func (p *pairing) verdict(mode Mode, flatLayer int) string {
	if !p.isSlice() {
		return ""
	}
	first := slices.IndexFunc(p.slice.Layers, func(l infill.MeasuredLayer) bool { return l.Parts })
	switch {
	case first < 0:
		return ""
	case mode == Flat && p.slice.Layers[flatLayer].Parts:
		return "This layer differs"
	}
	return fmt.Sprintf("First differs at layer %d", first+1)
}
