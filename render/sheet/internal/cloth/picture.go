package cloth

import (
	"slices"
	"strings"

	"weft/engine/geom"
	"weft/render/sheet/internal/drawing"
	"weft/render/sheet/internal/room"
)

// A layout is pictured as on a pattern's envelope: the cloth runs to the right,
// with its fold along the bottom, or along the top if the layout is mirrored.

// EdgeBand is the room that the words above the cloth take, and again below it, in font sizes.
const EdgeBand = 1.7

// Extent returns the size of the pictured cloth, at full scale.
func (l *Layout) Extent() geom.Point {
	extent := geom.Pt(l.Length(), l.Width/2)
	if last := len(l.Sections) - 1; last >= 0 && l.Sections[last].IsOpen {
		extent.Y = l.Width
	}
	return extent
}

// Draw pictures the layout at a scale, with the top left corner of the cloth at the origin.
// The font size is that of the finished picture.
func (l *Layout) Draw(scale, fontSize float64) *drawing.Drawing {
	p := picture{Drawing: &drawing.Drawing{}, layout: l, scale: scale, fontSize: fontSize}
	for _, section := range l.Sections {
		for _, placement := range section.Placements {
			p.addPiece(placement)
		}
		p.addCloth(section) // last, so that the fold shows over the pieces on it
		p.start += section.Length
	}
	return p.Drawing
}

type picture struct {
	*drawing.Drawing
	layout          *Layout
	scale, fontSize float64
	start           float64   // of the present section, along the cloth
	names           []nameBox // those written so far
}

// nameBox is the place of a piece's name or letter.
type nameBox struct {
	geom.Rect
	piece *piece
}

// place returns where a point of the present section is in the picture.
func (p *picture) place(at geom.Point) geom.Point {
	down := p.layout.Width/2 - at.X
	if p.layout.isMirrored {
		down = p.layout.Extent().Y - down
	}
	return geom.Pt(p.start+at.Y, down).Mul(p.scale)
}

func (p *picture) addCloth(section Section) {
	half := p.layout.Width / 2
	cloth := geom.Rect{Max: geom.Pt(half, section.Length)}
	above, below := "Selvedges", "Fold"
	if p.layout.isMirrored {
		above, below = below, above
	}
	if section.IsOpen {
		cloth.Min.X = -half
		above, below = "Selvedge", "Selvedge"
	}
	outline := drawing.Transform(drawing.Corners(cloth), p.place)
	p.AddStroke(drawing.Stroke{Role: drawing.ClothRole, Path: outline, Closed: true})
	box := geom.Bounds(outline)
	aside := EdgeBand / 2 * p.fontSize
	p.addEdgeName(above, box, box.Min.Y-aside)
	p.addEdgeName(below, box, box.Max.Y+aside)
	if !section.IsOpen {
		p.AddStroke(drawing.Stroke{Role: drawing.FoldRole, Path: []geom.Point{outline[0], outline[3]}, Name: "Fold"})
	}
}

// addEdgeName names an edge of a section, unless that is too short.
func (p *picture) addEdgeName(name string, section geom.Rect, y float64) {
	line := drawing.CaptionLine{Text: name, Size: p.fontSize, Tone: drawing.MutedTone}
	if line.Width() <= section.Size().X {
		caption := drawing.Caption{At: geom.Pt(section.Centre().X, y), Lines: []drawing.CaptionLine{line}}
		p.Captions = append(p.Captions, caption)
	}
}

func (p *picture) addPiece(placement Placement) {
	const tolerance = 0.02 // centimetres of cloth
	owner := drawing.Owner{Piece: placement.piece.Name, Span: placement.piece.Span}
	move := func(at geom.Point) geom.Point { return p.place(at.Add(placement.at)) }
	for i, part := range placement.shape.parts {
		stroke := drawing.Stroke{
			Owner:  owner,
			Role:   drawing.OpenedRole,
			Path:   drawing.Transform(geom.Path(part.outline).Simplified(tolerance), move),
			Closed: true,
			Name:   placement.piece.Name + ": " + strings.ToLower(wayTexts[placement.Way]),
		}
		if i == 0 {
			stroke.Role = drawing.LaidRole
			p.addName(owner, placement, stroke.Path)
		}
		p.AddStroke(stroke)
	}
}

// addName writes a piece's name inside its outline, or else its letter.
func (p *picture) addName(owner drawing.Owner, placement Placement, outline geom.Polygon) {
	const leastScale, steps = 0.8, 7
	if size := geom.Bounds(outline).Size(); max(size.X, size.Y) < p.fontSize {
		return
	}
	star := ""
	if placement.shape.parts[0].faceDown {
		star = "*"
	}
	inside := room.New(outline)
	name, letter := placement.piece.Name+star, placement.piece.letter()+star
	var caption drawing.Caption
	for _, choice := range [...]struct {
		text  string
		angle float64
	}{{text: name}, {text: name, angle: -90}, {text: letter}} {
		line := drawing.CaptionLine{Text: choice.text, Size: p.fontSize, Bold: true}
		block := geom.Pt(line.Width()+p.fontSize/2, 1.15*p.fontSize)
		centre, fit := inside.Largest(room.Search{Size: block, Angle: choice.angle, Ample: 3, Steps: steps})
		line.Size *= min(max(fit, leastScale), 1)
		caption = drawing.Caption{Owner: owner, At: centre, Angle: choice.angle, Lines: []drawing.CaptionLine{line}}
		if fit >= leastScale {
			break
		}
	}
	p.writeName(caption, placement.piece, inside.Bounds)
}

// writeName keeps the letters of thin pieces that lie side by side apart, by moving one along its piece.
// If that does not help, a piece that is named already goes without.
func (p *picture) writeName(caption drawing.Caption, named *piece, bounds geom.Rect) {
	line := caption.Lines[0]
	block := room.Block{Size: geom.Pt(line.Width(), 1.2*line.Size), Angle: caption.Angle}
	step := geom.Pt(1.3*line.Size, 0)
	if size := bounds.Size(); size.Y > size.X {
		step = step.Perp()
	}
	for _, steps := range [...]float64{0, 1, -1, 2, -2} {
		block.Centre = caption.At.Add(step.Mul(steps))
		box := geom.Bounds(block.Corners())
		isTaken := slices.ContainsFunc(p.names, func(other nameBox) bool { return other.Overlaps(box) })
		if !isTaken && bounds.Contains(block.Centre) {
			caption.At = block.Centre
			p.names = append(p.names, nameBox{Rect: box, piece: named})
			p.Captions = append(p.Captions, caption)
			return
		}
	}
	if !slices.ContainsFunc(p.names, func(other nameBox) bool { return other.piece == named }) {
		block.Centre = caption.At
		p.names = append(p.names, nameBox{Rect: geom.Bounds(block.Corners()), piece: named})
		p.Captions = append(p.Captions, caption)
	}
}
