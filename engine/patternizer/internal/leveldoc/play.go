package leveldoc

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/document"
	"weft/engine/patternizer/internal/editing"
	"weft/engine/patternizer/internal/stage"
)

// PlayAt returns a play of the Patternizer program at offset: the one whose walls reach the player
// nearest to a time. It is nil if the level never plays one there.
func (r *Result) PlayAt(offset int, time float64) (found *stage.Play) {
	focus, nearest := r.Focus(offset), math.Inf(1)
	for i, wall := range r.Film.Walls {
		away := math.Abs(r.Judgement.Walls[i].Time - time)
		if wall.Origin.Play != nil && overlap(focus, wall.Origin.Span) && away < nearest {
			found, nearest = wall.Origin.Play, away
		}
	}
	for _, play := range r.Film.Plays {
		if found == nil && overlap(focus, play.Origin.Span) { // it made no wall, and may be the one that failed
			found = play
		}
	}
	return found
}

// Document returns a play as a document of its own, with the settings and the arguments that the level gave it.
func (r *Result) Document(play *stage.Play) string {
	var out strings.Builder
	fmt.Fprintf(&out, "-- The pattern at line %d of %s, as %s plays it at %s\n",
		play.Origin.Line, play.Origin.File, display.Name(r.Job.Level.Title()), display.Seconds(max(play.Time, 0)))
	set := func(key, value string) {
		if spec, _ := document.FindSetting(key); value != spec.Default {
			fmt.Fprintf(&out, "-- @%s %s\n", key, value)
		}
	}
	number := func(value float64) string { return strconv.FormatFloat(value, 'g', -1, 32) }
	level := play.Level
	set("sides", strconv.Itoa(level.Sides))
	set("speed", number(level.Speed))
	set("difficulty", number(level.Difficulty))
	if level.SpeedMax > 0 {
		set("speed_max", number(level.SpeedMax))
	}
	set("player_speed", number(level.PlayerSpeed))
	if level.Swap {
		set("swap", "on")
		set("swap_cooldown", number(level.SwapCooldown))
	}
	set("args", document.JoinArgs(play.Args))
	for _, call := range play.Calls {
		results := strings.ReplaceAll(document.JoinArgs(call.Results), " ", ", ")
		set("lua", fmt.Sprintf("PT:include(%q, function() return %s end)", call.Name, results))
		set("unread", call.Name+" is the level's own function; here it only gives what it first gave in that play")
	}
	return out.String() + "\n" + editing.Adopt(play.Program)
}
