package printing

import (
	"fmt"
	"math"
	"strings"

	"weft/engine/geom"
	"weft/engine/measure"
	"weft/render/paint"
	"weft/render/sheet/internal/artwork"
	"weft/render/sheet/internal/drawing"
	"weft/render/sheet/internal/layout"
)

// The colours of what is printed round the pattern.
var (
	furnitureColour = paint.Hex(0x8a8f98)
	diamondColour   = paint.Hex(0x7fb2ff)
)

// diamondRadius is the size of the marks by which tiles are matched.
const diamondRadius = 0.4

func (p printer) note(words string, at geom.Point, size float64, align paint.Align, angle float64) {
	p.Text(drawing.Text{Words: words, At: at, Font: paint.Font{Size: size}, Align: align, Angle: angle, Colour: furnitureColour})
}

// printJoins draws the trim lines, and on each that meets a neighbour, its name and two diamonds.
func (p printer) printJoins(t layout.Tile) {
	frame := geom.Polygon(drawing.Corners(p.Frame(t)))
	for side, neighbour := range t.Neighbours() {
		edge := frame.Edge(side)
		line := edge.Line()
		if p.Used[neighbour] {
			for _, share := range []float64{0.25, 0.75} {
				at := edge.A.Lerp(edge.B, share)
				p.FillPolygon(drawing.Moved([]geom.Point{{X: 1}, {Y: 1}, {X: -1}, {Y: -1}}, func(q geom.Point) geom.Point { return at.Add(q.Mul(diamondRadius)) }), diamondColour)
			}
			words := [...]string{"trim, and lay on ", "joins ", "joins ", "trim, and lay on "}[side] + neighbour.Name()
			p.note(words, edge.A.Lerp(edge.B, 0.5).Add(line.Heading.Perp().Mul(0.35)), 0.3, paint.Centre, [...]float64{0, 90, 0, -90}[side])
		}
		p.Line([]geom.Point{line.At(-p.inset), line.At(edge.Len() + p.inset)}, false, p.style.Scaled(furnitureColour, 0.5))
	}
}

// printStamp names the tile and draws a scale bar in each unit, where the pattern leaves most room.
func (p printer) printStamp(t layout.Tile, index int) {
	const lettering = 0.28
	size := geom.Pt(6.2, 2.9)
	at := p.clearest(p.Frame(t).Grow(-0.7), size)
	p.Text(drawing.Text{Words: t.Name(), At: at.Add(geom.Pt(0, 0.4)), Font: paint.Font{Size: 0.9, Bold: true}, Colour: furnitureColour})
	facts := fmt.Sprintf("Row %s, column %d  ·  sheet %d of %d", t.RowName(), t.Column+1, index+1, len(p.Used))
	title := strings.Trim(p.Title+"  ·  "+artwork.SizesText(p.Result.Sizes), " ·")
	for i, words := range []string{facts, title} {
		p.note(paint.Font{Size: lettering}.Fit(words, size.X), at.Add(geom.Pt(0, 1.15+0.4*float64(i))), lettering, paint.Left, 0)
	}
	for row, bar := range []struct {
		unit  measure.Unit
		units int
	}{{unit: measure.Inch, units: 2}, {unit: measure.Centimetre, units: 5}} {
		start, length := at.Add(geom.Pt(0, size.Y-0.1-0.5*float64(row))), float64(bar.unit)*float64(bar.units)
		thin := p.style.Scaled(furnitureColour, 0.7)
		p.Line([]geom.Point{start, start.Add(geom.Pt(length, 0))}, false, thin)
		for i := range bar.units + 1 {
			tick := start.Add(geom.Pt(float64(i)*float64(bar.unit), 0))
			p.Line([]geom.Point{tick, tick.Sub(geom.Pt(0, 0.2))}, false, thin)
		}
		p.note(bar.unit.Format(length), start.Add(geom.Pt(5.3, -0.1)), lettering, paint.Left, 0)
	}
}

// clearest returns the first place in area at which a block covers the least of the pattern.
func (p printer) clearest(area geom.Rect, size geom.Point) (best geom.Point) {
	const steps, mostParts = 7, 2000
	var parts []geom.Segment
	for i := range p.Drawing.Strokes {
		if line := &p.Drawing.Strokes[i]; len(parts) < mostParts && line.Box.Overlaps(area) {
			for segment := range line.Segments {
				if part, ok := drawing.Clip(segment, area); ok && len(parts) < mostParts {
					parts = append(parts, part)
				}
			}
		}
	}
	for _, t := range p.lettering {
		if len(parts) < mostParts && t.MayReach(area) {
			box := geom.Polygon(drawing.Corners(t.Box()))
			parts = append(parts, box.Edge(0), box.Edge(1), box.Edge(2), box.Edge(3))
		}
	}
	least, play := math.Inf(1), area.Size().Sub(size).Mul(1.0/(steps-1))
	for i := 0; i < steps*steps && least > 0; i++ {
		block := drawing.RectAt(area.Min.Add(geom.Pt(play.X*float64(i%steps), play.Y*float64(i/steps))), size)
		covered := 0.0
		for _, part := range parts {
			if inside, ok := drawing.Clip(part, block.Grow(0.15)); ok {
				covered += inside.Len()
			}
		}
		if covered < least {
			best, least = block.Min, covered
		}
	}
	return best
}
