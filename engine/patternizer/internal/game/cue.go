package game

import "weft/engine/source"

// Cue is one ring, or one call of Lua, as the timeline played it.
type Cue struct {
	Time, Until        float64
	Span               source.Span
	MarksBefore        int  // how many of the run's marks come before it
	FirstWall, EndWall int  // the run's walls from the first up to the end are those that it made
	StartsPattern      bool // it is the first of its pattern's turn

	// The rest is for a ring.
	Start     int    // the side of its first character
	Direction int    // 1 for clockwise, and -1 for anticlockwise; 0 for a call
	Relinked  string // the wall and gap characters that Lua has given another meaning
}

// IsRing reports whether the cue is a ring, and not a call.
func (c Cue) IsRing() bool { return c.Direction != 0 }

// appendCues adds those of a run that starts when the timeline is empty. It comes before adding the walls and marks.
func (r *Run) appendCues(cues []Cue) {
	for _, cue := range cues {
		cue.Time += r.EmptyAt
		cue.Until += r.EmptyAt
		cue.MarksBefore += len(r.Marks)
		cue.FirstWall += len(r.Walls)
		cue.EndWall += len(r.Walls)
		r.Cues = append(r.Cues, cue)
	}
}
