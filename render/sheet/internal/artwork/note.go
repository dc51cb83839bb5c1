package artwork

import (
	"math"

	"weft/engine/geom"
	"weft/render/paint"
	"weft/render/sheet/internal/drawing"
	"weft/render/sheet/internal/room"
)

// smallestFont is the least font size that is printed if there is any choice, in centimetres. It is 7 points.
const smallestFont = 0.25

// note is a few words that belong beside a fold, a mark or an edge.
type note struct {
	owner   drawing.Owner
	text    string
	largest float64 // font size
	oneLine bool
	anchors []anchor // in order of preference
}

// anchor is a place that a note may stand beside.
type anchor struct {
	at    geom.Point
	along geom.Point // the unit vector of the line of text, either way round
	away  geom.Point // the unit vector from the anchor to the note; zero centres the note on it
}

func (a anchor) moved(move func(geom.Point) geom.Point) anchor {
	at := move(a.at)
	return anchor{at: at, along: move(a.at.Add(a.along)).Sub(at), away: move(a.at.Add(a.away)).Sub(at)}
}

// anchorsAlong returns places on a path, from its middle outwards, for notes at its direction + 90.
func anchorsAlong(path []geom.Point) (anchors []anchor) {
	length := geom.Path(path).Length()
	for _, fraction := range [...]float64{0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78, 0.14, 0.86} {
		remaining := fraction * length
		for i := range len(path) - 1 {
			segment := geom.Segment{A: path[i], B: path[i+1]}
			if remaining < segment.Len() {
				line := segment.Line()
				at := line.At(remaining)
				anchors = append(anchors, anchor{at: at, along: line.Heading, away: line.Heading.Perp()})
				break
			}
			remaining -= segment.Len()
		}
	}
	return anchors
}

// anchorsRound returns places for a level note on each side of a point's symbol.
func anchorsRound(p geom.Point) (anchors []anchor) {
	for _, degrees := range [...]float64{0, 180, 90, 270, 45, 135, 315, 225} {
		away := geom.Direction(degrees)
		anchors = append(anchors, anchor{at: p.Add(away.Mul(buttonRadius)), along: geom.Pt(1, 0), away: away})
	}
	return anchors
}

// block returns the place of a note of a size, a gap away from the anchor.
func (a anchor) block(size geom.Point, gap float64) room.Block {
	reach := (math.Abs(a.away.Dot(a.along))*size.X + math.Abs(a.away.Cross(a.along))*size.Y) / 2
	return room.Block{Centre: a.at.Add(a.away.Mul(reach + gap)), Size: size, Angle: readableAngle(a.along.Angle())}
}

// place writes a note as large, and as near to an anchor, as there is room for. It reports whether there was any.
func (l *labeller) place(n note) bool {
	const shrink = 0.72
	if l.work <= 0 {
		return false
	}
	for _, rank := range ranks(l.inside) {
		for size := n.largest; ; size *= shrink {
			if l.placeAtSize(n, max(size, smallestFont), rank) {
				return true
			}
			if size <= smallestFont || l.hurried {
				break
			}
		}
	}
	return false
}

func (l *labeller) placeAtSize(n note, size float64, rank room.Rank) bool {
	const widest = 14 // font sizes
	caption := drawing.Caption{Owner: n.owner, Minor: true}
	lines := []string{n.text}
	if !n.oneLine {
		lines = drawing.Wrap(n.text, paint.Font{Size: 1}, widest)
	}
	for _, line := range lines {
		caption.Lines = append(caption.Lines, drawing.CaptionLine{Text: line, Size: size, Tone: drawing.MutedTone})
	}
	if len(lines) == 0 {
		return true
	}
	extent := caption.Extent().Add(geom.Pt(size/2, 0))
	// The wider gaps clear a hollow curve, or a trim line that runs beside the anchor.
	for _, gap := range [...]float64{0.15, 0.6, 1.4, 2.4} {
		for _, anchor := range n.anchors {
			l.work -= l.inside.Count(room.Own) + l.inside.Count(room.OtherSize)
			block := anchor.block(extent, gap)
			if l.inside.Holds(block, rank) {
				caption.At = block.Centre
				caption.Angle = block.Angle
				l.drawing.Captions = append(l.drawing.Captions, caption)
				l.inside.Take(block.Corners())
				return true
			}
		}
	}
	return false
}

// readableAngle reverses a direction in which text would be upside down.
func readableAngle(degrees float64) float64 {
	// Just over a right angle, so that rounding cannot flip the text on an upright fold.
	const limit = 90.001
	return math.Mod(degrees+limit, 180) - limit
}
