package stack

import (
	"context"
	"fmt"
	"image"
	imagedraw "image/draw"
	"math"
	"slices"

	"weft/engine/infill"
	"weft/render/paint"
	"weft/render/stack/internal/plot"
	"weft/render/stack/internal/style"
)

// pairingBeside returns the pairing of what is to be drawn to the right of a frame's design, or nil.
func pairingBeside(frame Frame) *pairing {
	design := frame.Design
	switch slice := design.Slice(); {
	case frame.Bare:
		return nil
	case frame.Pinned != nil && len(frame.Pinned.Plan.Layers) > 0 && len(design.Plan.Layers) > 0:
		return &pairing{pair: [2]*infill.Design{design, frame.Pinned}, title: "Pinned"}
	case slice != nil && slice.Design != design:
		return &pairing{pair: [2]*infill.Design{design, slice.Design}, title: "Slice: " + slice.Title, slice: slice}
	}
	return nil
}

// pairRenderer draws a design on the left, and its slice or a pinned design on the right.
// Both halves fit both models, so they have one scale, and zooming shows the same place in each.
type pairRenderer struct {
	halves [2]Renderer
	pixels [2]*image.RGBA
}

func (r *pairRenderer) draw(
	ctx context.Context, canvas *paint.Canvas, frame Frame, beside *pairing,
) (*Picture, error) {
	size := canvas.Pixels.Rect.Size()
	half := image.Rect(0, 0, (size.X+1)/2, size.Y)
	// The legend follows the left half's title, which is the short one.
	const afterTitle, titleBottom = 90, style.Margin + 20
	hasScale := frame.view.Colouring == ByAngle
	legend := plot.NewLegendBar(afterTitle, canvas.W/2-style.Margin, legendEntries(frame), hasScale)
	beside.titlesBottom = max(legend.Bottom(), titleBottom)
	var pictures [2]*Picture
	for i, frame := range pairedFrames(frame, beside) {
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
	legend.Draw(canvas)
	pictures[0].beside = pictures[1]
	return pictures[0], nil
}

// pairing is what a frame needs to know as one half of a picture.
type pairing struct {
	pair         [2]*infill.Design // the design, and what is beside it
	title        string
	slice        *infill.Slice // in the slice's half only
	titlesBottom float64       // how far down the titles and the legend reach
}

// pairedFrames returns the frames of the two halves of a picture.
func pairedFrames(frame Frame, beside *pairing) [2]Frame {
	// The layers are chosen among the design's. Its top stands for the other's, which may be higher.
	layers := len(frame.Design.Plan.Layers)
	_, last := frame.view.Range(layers)
	if frame.view.Mode == Flat {
		frame.view.Layer = last
	} else if last == layers-1 {
		frame.view.Last = math.MaxInt
	}
	other := NewFrame(beside.pair[1], frame.view, frame.Quality)
	other.pairing = beside
	frame.pairing = &pairing{pair: beside.pair, title: "Present", titlesBottom: beside.titlesBottom}
	if beside.isSlice() {
		frame.pairing.title = "Design"
	}
	return [2]Frame{frame, other}
}

// isSlice reports whether the pairing, which may be nil, is that of the slice's half.
func (p *pairing) isSlice() bool { return p != nil && p.slice != nil }

// headroom returns the height that the models are fitted beneath. A slice has its verdict there, in either half.
func (p *pairing) headroom() float64 {
	if p.pair[1].Plan.Recording != nil {
		return p.titlesBottom + noteHeight
	}
	return p.titlesBottom
}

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
