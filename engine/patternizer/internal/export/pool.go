package export

import (
	"context"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"weft/engine/patternizer/internal/document"
	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/internal/syntax"
	"weft/engine/patternizer/internal/vm"
	"weft/engine/patternizer/sandbox"
	"weft/engine/patternizer/survival"
	"weft/engine/source"
)

// poolEntry returns the Lua expression that puts a pattern in the pool. The library's pool cannot
// pass arguments or settings, so they are joined to the program's text.
func poolEntry(d *document.Document, p *document.Pattern, program string) string {
	if len(p.Args) > 0 {
		program = sandbox.Quote(document.JoinArgs(p.Args)+" ") + " .. " + program
	}
	var statements string
	if d.Level.Tolerance != game.UsualTolerance && !hasStatement(p, "#tolerance") {
		statements += fmt.Sprint(" #tolerance ", d.Level.Tolerance)
	}
	if d.Level.Mirror != 0 && !hasStatement(p, "#mirror") {
		statements += fmt.Sprint(" #mirror ", d.Level.Mirror)
	}
	if value, ok := absValue(d.Level, p); ok && takesAbsSetting(d.Level, p) {
		statements += fmt.Sprint(" #abs ", value)
	}
	if statements != "" {
		program += " .. " + sandbox.Quote(statements)
	}
	return program
}

func hasStatement(p *document.Pattern, name string) bool {
	return slices.ContainsFunc(p.Statements, func(s vm.Statement) bool {
		return s.Word.Name == name && len(s.Code) > 0
	})
}

func takesAbsSetting(level game.Level, p *document.Pattern) bool {
	return level.Abs >= 0 && !hasStatement(p, "#abs")
}

// absValue returns what #abs must say to start a pattern where the abs setting does. There may be
// no such value, since #abs is mirrored and rounded down, and the setting is neither.
func absValue(level game.Level, p *document.Pattern) (value float64, ok bool) {
	sides := float64(level.Sides)
	side := survival.Wrap(level.Abs, sides)
	mirrored := survival.Wrap(sides-side, sides)
	switch {
	case side != math.Floor(side):
		return 0, false
	case side == 0:
		return 0, true
	case level.Mirror == 0 || hasStatement(p, "#mirror"):
		return side, side == mirrored
	}
	return side * float64(level.Mirror), true
}

// likelySideCounts returns the side counts that a level which takes in the patterns may play them on.
func likelySideCounts(d *document.Document) []int {
	const mostLikelySides = 12
	counts := []int{d.Level.Sides}
	for sides := game.MinSides; sides <= mostLikelySides; sides++ {
		counts = append(counts, sides)
	}
	return counts
}

// mayLeaveOne reports whether #restrict can leave the pool with a single pattern on a side count.
func mayLeaveOne(ctx context.Context, d *document.Document, sides int) bool {
	level := d.Level
	level.Sides = sides
	always, sometimes := 0, 0
	for _, p := range d.Patterns {
		statements := vm.Job{Program: &vm.Program{Statements: p.Statements}, Level: level, Budget: &sandbox.Budget{}}
		switch {
		case restrictsAtRandom(p):
			sometimes++
		case statements.RunBody(ctx).Spawnable:
			always++
		}
		if always > 1 {
			return false
		}
	}
	return always+sometimes > 0
}

func restrictsAtRandom(p *document.Pattern) bool {
	draws := func(in vm.Instruction) bool { return in.Word != nil && in.Word.Name == "rnd" }
	return slices.ContainsFunc(p.Statements, func(s vm.Statement) bool {
		return s.Word.Name == "#restrict" && slices.ContainsFunc(s.Code, draws)
	})
}

var (
	wallCall = regexp.MustCompile(`\bw_wall\b`)
	seedCall = regexp.MustCompile(`\brandomseed\b`)
)

// findInLua returns the setting that gave the first line of the document's Lua to match.
func findInLua(d *document.Document, wanted *regexp.Regexp) (at source.Span, found bool) {
	for _, script := range d.Lua.Scripts {
		if match := wanted.FindStringIndex(script.Text); match != nil {
			line := strings.Count(script.Text[:match[0]], "\n")
			return script.Lines[min(line, len(script.Lines)-1)], true
		}
	}
	return source.Span{}, false
}

// settingSpan returns the last line that gives a setting, or the start of the text if none does.
func settingSpan(d *document.Document, key string) source.Span {
	lines := document.InForce(syntax.Marker.Settings(d.Text), key)
	if len(lines) == 0 {
		return source.Span{}
	}
	return lines[len(lines)-1].At()
}

// poolNotes says what of a document the library's pool cannot be given.
func poolNotes(d *document.Document) source.Diagnostics {
	var notes source.Diagnostics
	losesAbs := func(p *document.Pattern) bool {
		_, ok := absValue(d.Level, p)
		return takesAbsSetting(d.Level, p) && !ok
	}
	if slices.ContainsFunc(d.Patterns, losesAbs) {
		notes.Warnf(settingSpan(d, "abs"), "abs is left out, so the game starts each pattern on a random side; "+
			"to keep it, make it a whole number and set mirror too, or use #abs")
	}
	if at := settingSpan(d, "seed"); !at.Empty() {
		notes.Hintf(at, "seed is left out, since the game draws a new one for each attempt")
	}
	if at, found := findInLua(d, seedCall); found {
		notes.Warnf(at, "the game has no math.randomseed, so there it does nothing")
	}
	if len(d.Lua.Scripts) > 0 {
		notes.Hintf(d.Lua.Scripts[0].Lines[0], "the game runs this Lua once, not afresh for each pattern, "+
			"so a variable that a pattern changes stays changed")
	}
	return notes
}
