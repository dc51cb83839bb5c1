package sheet

import (
	"weft/engine/geom"
	"weft/render/paint"
)

// drawFrames outlines the sheets, and names them where there is room.
func (p *plan) drawFrames(onto device, s style) {
	font := paint.Font{Size: min(13*s.point, p.step.X/4.5), Bold: true}
	for _, t := range p.tiles() {
		frame := p.frame(t)
		onto.line(corners(frame), true, s.scaled(paint.Mix(s.palette.Muted, s.palette.Background, 0.4), 0.8))
		if p.paper.isTiled() && font.Size > 7*s.point {
			onto.text(text{words: t.name(), at: frame.Min.Add(geom.Pt(0.4*font.Size, 0.8*font.Size)), font: font, colour: s.palette.Accent})
		}
	}
}

// drawMiniature draws only the main lines of the pattern, and the pieces' names.
func (p *plan) drawMiniature(onto device, s style) {
	outline := drawing{}
	for _, line := range p.drawing.strokes {
		if line.role != seamRole && line.role != notchRole && line.role != markingRole {
			outline.strokes = append(outline.strokes, line)
		}
	}
	for _, c := range p.drawing.captions {
		if c.piece != "" && !c.minimal {
			c.lines = c.lines[:1]
			outline.captions = append(outline.captions, c)
		}
	}
	outline.play(onto, s, p.bounds(), outline.lettering(s, p.bounds()))
}
