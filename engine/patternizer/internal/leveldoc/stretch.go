package leveldoc

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"weft/engine/patternizer/internal/display"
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
