package leveldoc

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/document"
	"weft/engine/patternizer/internal/editing"
	"weft/engine/patternizer/internal/stage"
	"weft/engine/source"
)

// Stretch is the walls that one line or pattern makes, one after another.
type Stretch struct {
	Name  string
	Start float64 // when the first reaches the player
}

// Stretches divides the run by what made its walls.
func (r *Result) Stretches() (stretches []Stretch) {
	names := map[source.Span]string{}
	var last *stage.Origin
	for i, wall := range r.Film.Walls {
		origin := wall.Origin
		if last != nil && origin.Span == last.Span && origin.Play == last.Play {
			continue
		}
		last = origin
		if _, known := names[origin.Span]; !known {
			names[origin.Span] = r.nameOf(origin)
		}
		next := Stretch{Name: names[origin.Span], Start: r.Judgement.Walls[i].Time}
		if len(stretches) > 0 { // a fast wall may overtake
			next.Start = max(next.Start, stretches[len(stretches)-1].Start)
		}
		stretches = append(stretches, next)
	}
	return stretches
}

var (
	calledName = regexp.MustCompile(`([\pL_][\w.:]*)\s*\(`)
	stringKey  = regexp.MustCompile(`(?:(\w+)|\[\s*["']([^"']+)["']\s*\])\s*=\s*(?:\[=*\[|["'])\s*$`)
	afterGuard = regexp.MustCompile(`.*\b(?:then\b|do\b|else\b|function\b[^(]*\([^)]*\))(.*\()`)
	definition = regexp.MustCompile(`\bfunction\s+([\w.:]+)\s*\(|([\w.]+)\s*=\s*function\b`)
)

// nameOf returns the name that an origin's Patternizer program is stored under, or else the function that its
// line calls. A line that makes walls itself is named for the function that it is in.
func (r *Result) nameOf(origin *stage.Origin) string {
	text := r.Job.Edited.Text
	if origin.Span.Empty() {
		return ""
	}
	const keyBytes = 200
	if key := stringKey.FindStringSubmatch(text[max(origin.Span.Start-keyBytes, 0):origin.Span.Start]); key != nil {
		return display.Name(key[1] + key[2])
	}
	line := afterGuard.ReplaceAllString(origin.Span.Of(text), "$1")
	call := calledName.FindStringSubmatch(line)
	if call == nil || origin.Play != nil {
		return "line " + strconv.Itoa(1+strings.Count(text[:origin.Span.Start], "\n"))
	}
	name := call[1]
	if strings.HasPrefix(name, "w_wall") {
		name = cmp.Or(functionAround(text, origin.Span.Start), name)
	}
	return display.Name(name)
}

// functionAround returns the name of the function whose body holds the line at offset, or "".
// It goes by indentation, which is enough for a label.
func functionAround(text string, offset int) string {
	const mostLines = 200
	line := source.LineAt(text, offset)
	inner := indentOf(line.Of(text))
	for range mostLines {
		if inner == 0 || line.Start == 0 {
			break
		}
		line = source.LineAt(text, line.Start-1)
		above := line.Of(text)
		if source.TrimSpace(above) == "" || indentOf(above) >= inner {
			continue
		}
		if found := definition.FindStringSubmatch(above); found != nil {
			return found[1] + found[2]
		}
		inner = indentOf(above)
	}
	return ""
}

func indentOf(line string) int { return len(line) - len(strings.TrimLeft(line, " \t")) }

// Focus returns the text whose walls a cursor lights up, which is its line.
func (r *Result) Focus(cursor int) source.Span {
	return source.LineAt(r.Job.Edited.Text, min(cursor, len(r.Job.Edited.Text)))
}

func overlap(a, b source.Span) bool { return a.Start < b.End && b.Start < a.End }

// Explain says what the line at offset has made in this run.
func (r *Result) Explain(offset int) string {
	focus := r.Focus(offset)
	count, first := 0, 0.0
	for i, wall := range r.Film.Walls {
		if overlap(focus, wall.Origin.Span) {
			count++
			if count == 1 {
				first = r.Judgement.Walls[i].Time
			}
		}
	}
	if count == 0 {
		return explainFunction(r.Job.Edited.Text, min(offset, len(r.Job.Edited.Text)))
	}
	subject := "This line"
	if play := r.PlayAt(offset, 0); play != nil {
		subject = "This pattern"
	}
	return fmt.Sprintf("%s makes %s; the first reaches the player at %s.",
		subject, source.Plural(count, "wall"), display.Seconds(first))
}

func explainFunction(text string, offset int) string {
	name := nameAt(text, offset).Of(text)
	for _, word := range stage.Words() {
		if word.Name == name {
			return word.Usage + "  " + word.Help
		}
	}
	return ""
}

func nameAt(text string, offset int) source.Span {
	const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"
	start := len(strings.TrimRight(text[:offset], letters))
	return source.Span{Start: start, End: len(text) - len(strings.TrimLeft(text[offset:], letters))}
}

// Complete offers the game's functions once a name has their prefix, as in "l_", and the span that one would replace.
func Complete(text string, offset int) (source.Span, []source.Word) {
	name := nameAt(text, offset)
	if !strings.Contains(text[name.Start:offset], "_") {
		return name, nil
	}
	return name, stage.Words()
}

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
