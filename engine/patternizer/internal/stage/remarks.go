package stage

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/pack"
	"weft/engine/patternizer/sandbox"
	"weft/engine/source"
)

// maxRemarks bounds the warnings and hints of a run.
const maxRemarks = 200

// Where names an origin for a message. It is "" for one in the edited script, where the message itself stands.
func (o *Origin) Where(edited string) string {
	if o.Path == edited || o.Line == 0 {
		return ""
	}
	return fmt.Sprintf(" (%s line %d)", o.File, o.Line)
}

// firstRemark reports whether this is the first on a topic at an origin, and remembers it.
func (s *stage) firstRemark(at *Origin, topic string) bool {
	key := remarkKey{path: at.Path, line: at.Line, topic: topic}
	if s.noted[key] || len(s.noted) >= maxRemarks {
		return false
	}
	s.noted[key] = true
	return true
}

type remarkKey struct {
	path, topic string
	line        int
}

func (s *stage) warnHere(format string, args ...any) {
	if at := s.here(); s.firstRemark(at, format) {
		s.film.Diagnostics.Warnf(at.Span, "%s%s", fmt.Sprintf(format, args...), at.Where(s.Edited.Path))
	}
}

func (s *stage) print(text string) {
	if at := s.here(); s.firstRemark(at, "print") {
		s.film.Diagnostics.Hintf(at.Span, "Lua printed: %s%s", display.Line(text), at.Where(s.Edited.Path))
	}
}

func (s *stage) withholdHere(reason string) {
	if s.film.Withheld == nil {
		s.withhold(s.here(), reason)
	}
}

// withhold records the first reason why the level can have no verdict.
func (s *stage) withhold(at *Origin, reason string) {
	if s.film.Withheld == nil {
		s.film.Withhold(at, reason, s.Edited.Path)
		s.film.Withheld.Time = max(s.now(), 0)
	}
}

// Withhold says why the film can have no verdict. Edited is the path of the script that messages stand in.
func (f *Film) Withhold(at *Origin, reason, edited string) {
	f.Withheld = &Remark{Origin: at, Message: reason}
	f.Diagnostics.Warnf(at.Span, "the level plays, but has no verdict, since %s%s", reason, at.Where(edited))
}

// cutShort ends the run at one of Weft's limits, which is no fault of the level's.
func (s *stage) cutShort(reason string) {
	if !s.ended {
		s.ended = true
		s.film.Diagnostics.Warnf(source.Span{}, "the level is played for only %s, since %s",
			display.Seconds(s.now()), reason)
	}
}

func (s *stage) fail(at *Origin, message string) {
	s.ended = true
	s.film.Failure = &Remark{Time: max(s.now(), 0), Origin: at, Message: message}
	if s.now() > 0 {
		message += "; this happens at " + display.Seconds(s.now())
	}
	s.film.Diagnostics.Errorf(at.Span, "%s%s", message, at.Where(s.Edited.Path))
}

// failInLua blames the author's own line, and also names the one that failed if that is a dependency's.
func (s *stage) failInLua(err error) {
	failure, ok := errors.AsType[*sandbox.Error](err)
	if !ok {
		s.fail(s.originAmong(slices.Values([]sandbox.Line(nil))), err.Error())
		return
	}
	failed := sandbox.Line{Script: failure.Script, Number: max(failure.Line, 1)}
	at := s.originAmong(slices.Values(append([]sandbox.Line{failed}, s.lua.FailedAt()...)))
	message, file := withoutPlace(failure), s.byName[failure.Script]
	if file != nil && !file.own && s.delivering != nil { // the library has failed over a pattern
		at = s.delivering.Origin
	}
	if file != nil && file.path != at.Path {
		message += fmt.Sprintf(", in %s line %d", file.name, failure.Line)
	}
	s.fail(at, message+s.advise(message))
}

func withoutPlace(failure *sandbox.Error) string {
	return strings.TrimPrefix(failure.Error(), fmt.Sprintf("%s line %d: ", failure.Script, failure.Line))
}

var missingName = regexp.MustCompile(`(?:global|field) '(\w+)' \(a nil value\)`)

// advise returns what to add to the message of a name that has no value.
func (s *stage) advise(message string) string {
	found := missingName.FindStringSubmatch(message)
	if found == nil {
		return ""
	}
	switch name := found[1]; name {
	case "execScript", "wall", "wait", "getSides", "wallAdj", "wallAcc":
		return "; " + pack.ErrOldVersion.Error()
	case "randomseed":
		return "; the game has no math.randomseed, so remove it"
	case "os", "debug":
		return "; the game has no " + name
	case "io", "dofile", "loadfile", "package", "jit", "ffi":
		return "; Weft leaves out " + name + ", since a level may read only scripts, with u_execScript"
	default:
		if meant := source.Nearest(name, s.lua.Names()); meant != "" && strings.HasPrefix(found[0], "global") {
			return "; did you mean " + meant + "?"
		}
	}
	return ""
}

// remarkOnWhatIsLeftOut says what the level uses that bears on a verdict, and that Weft does not play.
func (s *stage) remarkOnWhatIsLeftOut() {
	if s.film.Failure != nil || s.film.Withheld != nil {
		return
	}
	pulse := max(s.beatPulseMax, 0)
	if s.pulseSpeed > 0 && s.pulseMin > 0 {
		pulse += max(s.radius*(s.pulseMax/s.pulseMin-1), 0)
	}
	if pulse >= 1 {
		s.film.Diagnostics.Hintf(s.lineWith("PulseMax"),
			"the level's pulse moves the player outwards by up to %s units; the picture and the verdict keep it at %s",
			source.FormatNumber(pulse, 0), display.Number(s.radius))
	}
	handler := s.global("onCursorSwap")
	if handler == nil || s.swapFrames == 0 {
		return
	}
	at := s.originOf(handler)
	if len(s.film.Walls) == 0 {
		s.withhold(at, "it makes no wall while the player does not swap")
		return
	}
	s.film.Diagnostics.Warnf(at.Span, "Weft never calls onCursorSwap, so the verdict leaves out what it does%s",
		at.Where(s.Edited.Path))
}

// lineWith returns the first line of the edited script that has some text, or no span.
func (s *stage) lineWith(text string) source.Span {
	i := slices.IndexFunc(s.lines, func(line source.Span) bool {
		return strings.Contains(line.Of(s.Edited.Text), text)
	})
	if i < 0 {
		return source.Span{}
	}
	return s.lines[i]
}
