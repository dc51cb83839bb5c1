// Package export writes a document as Lua for a level or as a whole pack, and a
// run as CSV or as the JSON of "weft eval".
package export

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"weft/engine/patternizer/internal/document"
	"weft/engine/patternizer/internal/editing"
	"weft/engine/patternizer/internal/syntax"
	"weft/engine/patternizer/internal/vm"
	"weft/engine/patternizer/sandbox"
	"weft/engine/source"
)

// WriteLua writes every pattern, and the document's Lua, for a level's script.
func WriteLua(ctx context.Context, w io.Writer, d *document.Document) error {
	script := newPoolScript(ctx, d, likelySideCounts(d))
	_, err := io.WriteString(w, script.text(ctx))
	return err
}

// LuaNotes says where the game will not play WriteLua's script as Weft plays the document.
func LuaNotes(ctx context.Context, d *document.Document) source.Diagnostics {
	script := newPoolScript(ctx, d, likelySideCounts(d))
	notes := poolNotes(d)
	if script.repeats && !mayLeaveOne(ctx, d, d.Level.Sides) {
		notes.Hintf(source.Span{}, "on some side counts #restrict leaves one pattern, which must be able to repeat; "+
			"so any pattern may come twice running")
	}
	return notes
}

// poolScript is the Lua that makes PT, with a document's patterns in its pool.
type poolScript struct {
	*document.Document
	repeats bool            // a pattern may follow itself
	rests   map[int]float64 // seconds that are added to the end of a pattern, by its index
}

// newPoolScript returns a script that keeps playing on each of the side counts.
func newPoolScript(ctx context.Context, d *document.Document, sideCounts []int) poolScript {
	leavesOne := func(sides int) bool { return mayLeaveOne(ctx, d, sides) }
	return poolScript{Document: d, repeats: slices.ContainsFunc(sideCounts, leavesOne)}
}

func (s poolScript) text(ctx context.Context) string {
	var out strings.Builder
	out.WriteString("-- Patterns for Open Hexagon's Patternizer library, exported from Weft.\n")
	fmt.Fprintf(&out, "u_execDependencyScript(%q, %q, %q, \"master.lua\")\n\nlocal PATTERNS = {\n",
		patternizerPack.Disambiguator, patternizerPack.Name, patternizerPack.Author)
	var pool []string
	for _, p := range s.Patterns {
		key := sandbox.Quote(p.Name)
		fmt.Fprintf(&out, "    [%s] = %s,\n", key, longString(s.programText(p)))
		pool = append(pool, poolEntry(s.Document, p, "PATTERNS["+key+"]"))
	}
	fmt.Fprintf(&out, "}\n\nlocal POOL = {\n    %s,\n}\n\nPT = Patternizer:new(unpack(POOL))\n",
		strings.Join(pool, ",\n    "))
	if s.repeats {
		out.WriteString("\n-- Without this, a pool that has only one pattern to pick stops after playing it once.\n" +
			"PT:allow_pattern_repeat()\n")
	}
	writeOwnLua(ctx, &out, s.Document)
	return out.String()
}

// writeOwnLua writes the document's Lua, after stand-ins for what Weft allows it and the game does not.
func writeOwnLua(ctx context.Context, out *strings.Builder, d *document.Document) {
	names := namesToInclude(ctx, d)
	_, makesWalls := findInLua(d, wallCall)
	wrapsWall := makesWalls || slices.Contains(names, "w_wall")
	if wrapsWall {
		out.WriteString("\n-- The game's w_wall has no default thickness.\n" +
			"local function w_wall(side, thickness) _G.w_wall(side, thickness or THICKNESS) end\n")
	}
	if _, seeds := findInLua(d, seedCall); seeds {
		out.WriteString("\n-- The game removes this function.\nmath.randomseed = function() end\n")
	}
	for _, s := range d.Lua.Scripts {
		// In a function of its own, a script's locals and its return cannot affect the level.
		fmt.Fprintf(out, "\ndo\nlocal function setUp(...)\n%s\nend\nsetUp()\nend\n", strings.TrimRight(s.Text, "\n"))
	}
	if len(names) > 0 {
		out.WriteString("\n")
	}
	for _, name := range names {
		function := "_G[" + sandbox.Quote(name) + "]"
		if name == "w_wall" {
			function = name
		}
		fmt.Fprintf(out, "PT:include(%s, %s)\n", sandbox.Quote(name), function)
	}
}

// programText returns a pattern without Weft's settings, and with only the spaces that Lua knows.
func (s poolScript) programText(p *document.Pattern) string {
	text := p.Span.Of(s.Text)
	if rest := s.rests[p.Index]; rest > 0 {
		for _, exit := range slices.Backward(exits(p)) {
			at := exit - p.Span.Start
			text = fmt.Sprintf("%s\n%v sleep -- a rest before the next pattern\n%s", text[:at], rest, text[at:])
		}
	}
	var code strings.Builder
	for _, line := range source.Lines(text) {
		if len(syntax.Marker.Settings(line)) == 0 {
			code.WriteString(line + "\n")
		}
	}
	var indented strings.Builder
	for line := range strings.Lines(editing.Format(code.String())) {
		if line != "\n" {
			indented.WriteString(editing.IndentUnit + editing.IndentUnit)
		}
		indented.WriteString(line)
	}
	return "\n" + indented.String() + editing.IndentUnit
}

// exits returns the offsets at which a pattern can end: each return, and the end of its body.
func exits(p *document.Pattern) []int {
	var offsets []int
	for _, in := range p.Body {
		if in.Word != nil && in.Word.Name == "return" {
			offsets = append(offsets, in.Span.Start)
		}
	}
	if len(p.Statements) > 0 {
		return append(offsets, p.Statements[0].Span.Start)
	}
	return append(offsets, p.Span.End)
}

// longString quotes text between Lua's long brackets, choosing ones that the text does not hold.
// The text must end in a space, or its last character could join the closing bracket.
func longString(text string) string {
	if strings.ContainsAny(text, "\x00\x1a") { // these need escapes, which long brackets lack
		return sandbox.Quote(text)
	}
	for level := range 8 {
		bar := strings.Repeat("=", level)
		opening, closing := "["+bar+"[", "]"+bar+"]"
		if !strings.Contains(text, opening) && !strings.Contains(text, closing) {
			return opening + text + closing
		}
	}
	return sandbox.Quote(text)
}

// namesToInclude lists the global functions that the patterns call. Weft finds
// them by name, but the library must be told of them.
func namesToInclude(ctx context.Context, d *document.Document) []string {
	programs := make([]*vm.Program, len(d.Patterns))
	for i, p := range d.Patterns {
		programs[i] = &p.Program
	}
	return d.Lua.GlobalsCalled(ctx, d.Level, programs)
}
