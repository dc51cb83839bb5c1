// Package patternizer compiles and runs the Patternizer language of Open
// Hexagon: from a program to a timeline of walls, and whether it can be beaten.
//
// It defines the public types, and hands the work to the packages in internal.
// Each of those imports only packages that are above it here:
//
//	display   numbers and names in messages
//	pstring   the shapes of rings
//	arena     the geometry of walls
//	game      a level's settings, and the walls that are played under them
//	judge     verdicts on those walls
//	vm        the table of words, and the machine that runs them
//	syntax    the scanner and the compiler
//	document  a file's settings, Lua and patterns
//	rewrite   changes a pattern's text, to give a ring another shape or time
//	eval      plays and judges every pattern of a document
//	editing   colours, completion, formatting and explanations
//	style     a level's colours
//	pack      a pack's files and dependencies
//	stage     runs a whole level
//	leveldoc  a level's script as a document: its settings, its verdict, and the trials of its pack
//	luatext   colours and blocks of Lua
//	export    Lua, packs, CSV and JSON
package patternizer

import (
	"weft/engine/patternizer/internal/document"
	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/internal/syntax"
	"weft/engine/source"
)

// Marker starts a comment.
const Marker = syntax.Marker

// PoolName is what the show setting calls all the patterns, played as a level plays them.
const PoolName = document.PoolName

// The bounds of a level's side count.
const (
	MinSides = game.MinSides
	MaxSides = game.MaxSides
)

// FocusPace is how much of its speed the player keeps in focus.
const FocusPace = game.FocusPace

// Settings returns the table of a document's settings.
func Settings() source.SettingSpecs { return document.Settings() }

// Document is a compiled text. It can be run under any level, on any goroutine.
type Document struct {
	Level    Level
	Patterns []*Pattern // at least one

	inner document.Document
}

// Pattern is one program of a document.
type Pattern struct {
	Name string
	Args []float64

	inner document.Pattern
}

func newDocument(inner *document.Document) *Document {
	d := &Document{Level: newLevel(inner.Level), Patterns: make([]*Pattern, len(inner.Patterns)), inner: *inner}
	for i, p := range inner.Patterns {
		d.Patterns[i] = &Pattern{Name: p.Name, Args: p.Args, inner: *p}
	}
	return d
}

// PatternAt returns the pattern that holds offset, or else the first.
func (d *Document) PatternAt(offset int) *Pattern { return d.Patterns[d.inner.PatternAt(offset).Index] }

// Shows returns the name that the show setting gives, or "" if there is none.
func (d *Document) Shows() string { return d.inner.Shows() }

// Level is the settings that a pattern is played under.
type Level struct {
	Sides  int
	Mirror int // 1 or -1; 0 leaves it to the seed
	Seed   int

	options game.Options
}

func newLevel(l game.Level) Level {
	return Level{Sides: l.Sides, Mirror: l.Mirror, Seed: l.Seed, options: l.Options}
}

func (l Level) inner() game.Level {
	return game.Level{Sides: l.Sides, Mirror: l.Mirror, Seed: l.Seed, Options: l.options}
}

// WallSpeed is in units a second.
func (l Level) WallSpeed() float64 { return l.inner().WallSpeed() }

// TurnSpeed is the player's, in sides a second.
func (l Level) TurnSpeed() float64 { return l.inner().TurnSpeed() }
