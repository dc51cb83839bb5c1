package rewrite

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/internal/pstring"
	"weft/engine/patternizer/internal/syntax"
	"weft/engine/source"
)

// SideChange opens or closes a side of every ring that one P-string makes.
type SideChange struct {
	Change
	Closes bool
	Walls  []game.Wall // those that it adds or takes away, in the rings near the chosen one
}

// previewedCues is how far from the chosen ring a SideChange lists walls. A picture cannot tell more apart.
const previewedCues = 500

// ToggleSide opens a side of a ring if it is closed, and otherwise closes it.
func (t Timeline) ToggleSide(ring, side int) (SideChange, error) {
	cue, sides := t.Cues[ring], t.Level.Sides
	code, index := t.codeAt(cue.Span.Start)
	before := code[index].Shape.PString
	conditions := t.conditionsOf(cue, before)
	fromStart := (side - cue.Start + sides) % sides
	now := conditions.Layout(before)[fromStart]
	hasWall := slices.ContainsFunc(t.wallsOf(ring), func(wall game.Wall) bool { return int(wall.Side) == side })
	switch {
	case now.Lua != 0:
		return SideChange{}, fmt.Errorf("this side is a “%c”, and it is up to Lua what that makes", now.Lua)
	case hasWall && !now.Closed:
		return SideChange{}, errLuaWall
	}
	after, ok := conditions.Toggle(before, fromStart)
	switch {
	case !ok && cue.Relinked != "":
		return SideChange{}, errors.New("the Lua has changed what a P-string's walls and gaps make, so edit the text")
	case !ok:
		return SideChange{}, fmt.Errorf("on %d sides the P-string's segments do not reach this side", sides)
	}
	_, written := syntax.LookUp(cue.Span.Of(t.Document.Text))
	edit := source.Edit{Span: source.Span{Start: cue.Span.End - len(written), End: cue.Span.End}, Text: after.String()}
	return SideChange{
		Change: Change{Edit: edit, Note: t.describeToggle(cue, written, after)},
		Closes: !now.Closed,
		Walls:  t.changedWalls(ring, before, after.PString),
	}, nil
}

func (t Timeline) conditionsOf(cue game.Cue, shape pstring.PString) pstring.Ring {
	return pstring.Ring{Sides: t.Level.Sides, Mirrored: (cue.Direction < 0) != shape.Reversed, Relinked: cue.Relinked}
}

func (t Timeline) changedWalls(ring int, before, after pstring.PString) (walls []game.Wall) {
	changed := map[int][]int{} // the sides, by the direction of the ring
	for _, cue := range t.Cues[max(ring-previewedCues, 0):min(ring+previewedCues, len(t.Cues))] {
		if cue.Span != t.Cues[ring].Span {
			continue
		}
		if changed[cue.Direction] == nil {
			conditions := t.conditionsOf(cue, before)
			changed[cue.Direction] = pstring.Differences(conditions.Layout(before), conditions.Layout(after))
		}
		for _, fromStart := range changed[cue.Direction] {
			side := float64((cue.Start + fromStart) % t.Level.Sides)
			walls = append(walls, game.Wall{Time: cue.Time, Until: cue.Until, Side: side, Span: cue.Span})
		}
	}
	return walls
}

func (t Timeline) describeToggle(cue game.Cue, before string, after pstring.Toggled) string {
	note := fmt.Sprintf("“%s” becomes “%s”", display.Name(before), display.Name(after.String()))
	if rings := t.timesPlayed(cue.Span); rings > 1 {
		note += fmt.Sprintf(", in all %d rings that it makes", rings)
	}
	switch {
	case len(after.Spoilt) > 0:
		return note + ". It comes out differently on " + sideCounts(after.Spoilt) + "."
	case len(after.Unchanged) > 0:
		return note + ". Nothing changes on " + sideCounts(after.Unchanged) + "."
	}
	return note + "."
}

// sideCounts writes a list in order as "3 to 5 sides", or as "3, 5 or 7 sides".
func sideCounts(counts []int) string {
	first, last := counts[0], counts[len(counts)-1]
	if len(counts) > 2 && last-first == len(counts)-1 {
		return fmt.Sprintf("%d to %d sides", first, last)
	}
	var names []string
	for _, count := range counts {
		names = append(names, strconv.Itoa(count))
	}
	return source.Alternatives(names) + " sides"
}
