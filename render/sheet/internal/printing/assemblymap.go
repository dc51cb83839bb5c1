package printing

import (
	"weft/engine/geom"
	"weft/render/paint"
	"weft/render/sheet/internal/drawing"
)

// DrawFrames outlines the sheets, and names them where there is room.
func (p *Plan) DrawFrames(onto drawing.Device, s drawing.Style) {
	font := paint.Font{Size: min(13*s.Point, p.Step.X/4.5), Bold: true}
	for _, t := range p.Tiles() {
		frame := p.Frame(t)
		onto.Line(drawing.Corners(frame), true, s.Scaled(paint.Mix(s.Palette.Muted, s.Palette.Background, 0.4), 0.8))
		if p.paper.IsTiled() && font.Size > 7*s.Point {
			onto.Text(drawing.Text{Words: t.Name(), At: frame.Min.Add(geom.Pt(0.4*font.Size, 0.8*font.Size)), Font: font, Colour: s.Palette.Accent})
		}
	}
}

// DrawMiniature draws only the main lines of the pattern, and the pieces' names.
func (p *Plan) DrawMiniature(onto drawing.Device, s drawing.Style) {
	outline := drawing.Drawing{}
	for _, line := range p.Drawing.Strokes {
		if line.Role != drawing.SeamRole && line.Role != drawing.NotchRole && line.Role != drawing.MarkingRole {
			outline.Strokes = append(outline.Strokes, line)
		}
	}
	for _, c := range p.Drawing.Captions {
		if c.Piece != "" && !c.Minimal {
			c.Lines = c.Lines[:1]
			outline.Captions = append(outline.Captions, c)
		}
	}
	outline.Play(onto, s, p.Bounds(), outline.Lettering(s, p.Bounds()))
}
