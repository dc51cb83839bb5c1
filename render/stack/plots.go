package stack

import (
	"weft/engine/geom"
	"weft/engine/infill"
	"weft/engine/toolpath"
	"weft/render/paint"
	"weft/render/stack/internal/plot"
)

// StripHeight is the least height, in points, that the plot of angle against height needs.
const StripHeight = 138

// Strip is the plot of angle against height as it was drawn, with the bands of
// the instructions and the handles of the layer range below it.
type Strip struct{ drawn plot.Strip }

// DrawStrip covers the canvas with the strip of a frame.
func DrawStrip(c *paint.Canvas, frame Frame) Strip { return drawStrip(c, frame, nil) }

// Editor is the state of a strip whose curve has handles.
type Editor struct {
	Hovered, Picked int     // the numbers of instructions, or -1
	Dragging        bool    // the picked handle is held
	Beyond          float64 // how far the pointer is past the ends of Before's axis: see Strip.Beyond
	// Before, unless it is the zero Strip, lends its axis: always during a drag, and otherwise if it suits the curve.
	Before Strip
	Note   string // replaces the hint
}

// Draw is DrawStrip with the curve's handles, and a hint on how to use them.
func (e Editor) Draw(c *paint.Canvas, frame Frame) Strip {
	return drawStrip(c, frame, &plot.Editor{
		Hovered:  e.Hovered,
		Picked:   e.Picked,
		Dragging: e.Dragging,
		Beyond:   e.Beyond,
		Before:   e.Before.drawn,
		Note:     e.Note,
	})
}

func drawStrip(c *paint.Canvas, frame Frame, editor *plot.Editor) Strip {
	first, last := frame.view.Range(len(frame.Design.Plan.Layers))
	shown := plot.Selection{First: first, Last: last, Flat: frame.view.Mode == Flat, Built: frame.view.Built}
	return Strip{plot.DrawStrip(c, frame.Design, frame.Lit, shown, editor)}
}

// HandleAt returns the curve's handle nearest to a point, if any is within reach.
func (s Strip) HandleAt(at geom.Point) (infill.Handle, bool) { return s.drawn.HandleAt(at) }

// Beyond returns how many degrees an angle is above the axis, or, if negative, below it.
func (s Strip) Beyond(angle float64) float64 { return s.drawn.Beyond(angle) }

// PlaceAt returns the height and the angle at a point, which may be outside the plot.
func (s Strip) PlaceAt(at geom.Point) infill.Place { return s.drawn.PlaceAt(at) }

// LayerAt returns the layer nearest to x, if the strip has any.
func (s Strip) LayerAt(x float64) (int, bool) { return s.drawn.LayerAt(x) }

// OnTrack reports whether y is level with the handles, and not with the plot.
func (s Strip) OnTrack(y float64) bool { return s.drawn.OnTrack(y) }

// Analysis is the picture of a survey as it was drawn.
type Analysis struct{ drawn plot.Analysis }

// DrawAnalysis covers the canvas with the directions of the infill, its unsupported runs
// and the filament that it takes.
func DrawAnalysis(c *paint.Canvas, design *infill.Design, survey *toolpath.Survey) Analysis {
	return Analysis{plot.DrawAnalysis(c, design, survey)}
}

// LayerAt returns the layer whose bar in the chart of unsupported runs is at a place.
func (a Analysis) LayerAt(at geom.Point) (int, bool) { return a.drawn.LayerAt(at) }

// JointGrid is the palette of joints, laid out for a size in points.
type JointGrid struct{ grid plot.JointGrid }

// NewJointGrid lays the joints out so that their cells are as near to square as can be.
func NewJointGrid(width, height float64) JointGrid {
	return JointGrid{plot.NewJointGrid(width, height)}
}

// JointAt returns the joint at a place.
func (g JointGrid) JointAt(at geom.Point) (infill.Joint, bool) { return g.grid.JointAt(at) }

// Draw covers the canvas with the joints. The one with the hovered sign, if any, is picked out and explained.
func (g JointGrid) Draw(c *paint.Canvas, hovered string) { g.grid.Draw(c, hovered) }
