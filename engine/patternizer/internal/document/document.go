// Package document reads a .ptz file: its settings, its Lua, and the patterns
// that its pattern settings divide it into.
package document

import (
	"context"
	"slices"
	"sort"
	"strings"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/internal/syntax"
	"weft/engine/patternizer/internal/vm"
	"weft/engine/patternizer/sandbox"
	"weft/engine/source"
)

// PoolName is what the show setting calls all the patterns, played as a level plays them.
const PoolName = "pool"

// unnamed is the name of code that no pattern setting precedes.
const unnamed = "main"

// Document is a compiled text. It can be run under any level, on any goroutine.
type Document struct {
	Text     string
	Level    game.Level
	Patterns []*Pattern // at least one
	Lua      vm.Lua
	Files    []string // the Lua file, if it names one

	Shown     int  // an index into Patterns
	HasShow   bool // a show setting is in force
	ShowsPool bool // and it names the pool

	Diagnostics source.Diagnostics
}

// Pattern is one program of a document.
type Pattern struct {
	Name    string
	Args    []float64
	Index   int         // among the document's
	Span    source.Span // from its pattern setting to the next
	Heading source.Span // its pattern setting; empty if it has none
	vm.Program

	argsLine source.Setting // its own; zero if it has none
}

// Compile reads a document, and the Lua file that it names.
func Compile(in source.Input) *Document {
	d := &Document{Text: in.Text}
	given := in.Settings(syntax.Marker)
	settings := settingSpecs.Resolve(given, &d.Diagnostics)
	d.Level = defaultLevel
	if len(given) > 0 {
		d.Level = levelOf(settings)
	}
	d.readLua(in, given, settings)
	d.split(given)
	d.readShow(settings)
	d.warnOfUnread(given)
	args := InForce(given, "args")
	if len(args) > 0 && args[0].Overrides() {
		d.readArgs(d.Patterns[d.Shown], args[len(args)-1])
	}
	for i, p := range d.Patterns {
		p.Index = i
		p.Program = syntax.Compile(d.Text, p.Span, &d.Diagnostics)
	}
	return d
}

// warnOfUnread repeats what an import has said that it left out or guessed.
func (d *Document) warnOfUnread(given []source.Setting) {
	for _, setting := range InForce(given, "unread") {
		d.Diagnostics.Warnf(setting.At(), "%s", source.TrimSpace(setting.Rest))
		if !setting.Overrides() {
			line := source.Span{Start: setting.Line.Start, End: min(setting.Line.End+1, len(d.Text))}
			d.Diagnostics.Offer("Dismiss", source.Edit{Span: line})
		}
	}
}

// split finds the patterns and their arguments.
func (d *Document) split(given []source.Setting) {
	current := &Pattern{Name: unnamed, Span: source.Span{End: len(d.Text)}}
	d.Patterns = []*Pattern{current}
	var sharedArgs []float64 // those above the first pattern are for the patterns that have none
	taken := map[string]bool{}
	for _, setting := range given {
		switch {
		case setting.Is("pattern") && setting.Overrides():
			d.Diagnostics.Errorf(source.Span{}, "pattern only names a part of the text; choose one with show=%s",
				setting.Value)
		case setting.Overrides():
		case setting.Is("args"):
			if !current.argsLine.Line.Empty() {
				d.Diagnostics.Warnf(current.argsLine.KeySpan,
					"args is set again further down, and that line wins; remove one of them")
			}
			d.readArgs(current, setting)
		case setting.Is("pattern"):
			current.Span.End = setting.Line.Start
			if current.Heading.Empty() && !hasCode(d.Text, current.Span) {
				// Only settings and comments stand above the first heading, so they are not a pattern.
				sharedArgs = current.Args
				d.Patterns = nil
			} else {
				taken[current.Name] = true
			}
			current = &Pattern{
				Name:    setting.Value,
				Args:    sharedArgs,
				Span:    source.Span{Start: setting.Line.Start, End: len(d.Text)},
				Heading: setting.Line,
			}
			d.Patterns = append(d.Patterns, current)
			d.checkName(setting, taken)
		}
	}
}

func (d *Document) checkName(heading source.Setting, taken map[string]bool) {
	switch name := heading.Value; {
	case name == "":
		d.Diagnostics.Errorf(heading.At(), "give the pattern a name, as in @pattern tunnel")
	case taken[name]:
		d.Diagnostics.Errorf(heading.At(), "another pattern is already called %s; rename one", display.Name(name))
	}
}

func hasCode(text string, within source.Span) bool {
	for token := range syntax.Scan(text, within) {
		if token.Kind != syntax.Comment {
			return true
		}
	}
	return false
}

func (d *Document) readShow(settings source.Settings) {
	show, _ := settings.Given("show")
	if show.Value == "" {
		return
	}
	d.HasShow = true
	// An exact match wins over one that differs in case.
	i := slices.IndexFunc(d.Patterns, func(p *Pattern) bool { return p.Name == show.Value })
	if i < 0 {
		i = slices.IndexFunc(d.Patterns, func(p *Pattern) bool { return strings.EqualFold(p.Name, show.Value) })
	}
	if i >= 0 {
		d.Shown = i
		return
	}
	d.ShowsPool = strings.EqualFold(show.Value, PoolName)
	if d.ShowsPool {
		return
	}
	var names []string
	for _, p := range d.Patterns {
		names = append(names, p.Name)
	}
	names = append(names, PoolName)
	const maxListed = 12
	d.Diagnostics.Unknownf(show.At(), show.Value, names, "no pattern is called %s; show takes %s",
		display.Name(show.Value), source.Alternatives(names[max(len(names)-maxListed, 0):]))
}

// Shows returns the name that the show setting gives, or "" if there is none.
func (d *Document) Shows() string {
	switch {
	case d.ShowsPool:
		return PoolName
	case d.HasShow:
		return d.Patterns[d.Shown].Name
	}
	return ""
}

// PatternAt returns the pattern that holds offset, or else the first.
func (d *Document) PatternAt(offset int) *Pattern {
	after := sort.Search(len(d.Patterns), func(i int) bool { return d.Patterns[i].Span.Start > offset })
	return d.Patterns[max(after-1, 0)]
}

// Job returns the job of playing a pattern under a level, with Lua drawing on budget.
func (d *Document) Job(p *Pattern, level game.Level, budget *sandbox.Budget) vm.Job {
	return vm.Job{Program: &p.Program, Args: p.Args, Lua: d.Lua, Level: level, Budget: budget}
}

// Spawner returns a function that plays a pattern as a level would spawn it.
// Each play has the limits to itself.
func (d *Document) Spawner(ctx context.Context, p *Pattern) func(game.Level) *game.Run {
	return func(level game.Level) *game.Run {
		return &d.Job(p, level, &sandbox.Budget{}).PlayIfSpawnable(ctx).Run
	}
}
