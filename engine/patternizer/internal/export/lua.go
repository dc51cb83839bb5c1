// Package export writes a document as Lua for a level, and a run as CSV or as
// the JSON of "weft eval".
package export

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"weft/engine/patternizer/internal/document"
	"weft/engine/patternizer/internal/editing"
	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/internal/syntax"
	"weft/engine/patternizer/internal/vm"
	"weft/engine/patternizer/sandbox"
	"weft/engine/source"
)

// WriteLua writes every pattern, and the document's Lua, for a level's script.
func WriteLua(ctx context.Context, w io.Writer, d *document.Document) error {
	var out strings.Builder
	out.WriteString(`-- Patterns for Open Hexagon's Patternizer library, exported from Weft.
u_execDependencyScript("library_patternizer", "patternizer", "syyrion", "master.lua")

local PATTERNS = {
`)
	var pool []string
	for _, p := range d.Patterns {
		key := sandbox.Quote(p.Name)
		fmt.Fprintf(&out, "    [%s] = %s,\n", key, longString(programText(d, p)))
		pool = append(pool, poolEntry(d, p, "PATTERNS["+key+"]"))
	}
	fmt.Fprintf(&out, "}\n\nlocal POOL = {\n    %s,\n}\n\nPT = Patternizer:new(unpack(POOL))\n",
		strings.Join(pool, ",\n    "))
	for _, s := range d.Lua.Scripts {
		// In a function of its own, a script's locals and its return cannot affect the level.
		fmt.Fprintf(&out, "\ndo\nlocal function setUp(...)\n%s\nend\nsetUp()\nend\n", strings.TrimRight(s.Text, "\n"))
	}
	names := namesToInclude(ctx, d)
	if len(names) > 0 {
		out.WriteString("\n")
		for _, name := range names {
			fmt.Fprintf(&out, "PT:include(%s, _G[%[1]s])\n", sandbox.Quote(name))
		}
	}
	_, err := io.WriteString(w, out.String())
	return err
}

// programText returns a pattern without Weft's settings, and with only the spaces that Lua knows.
func programText(d *document.Document, p *document.Pattern) string {
	var code strings.Builder
	for _, line := range source.Lines(p.Span.Of(d.Text)) {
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

// poolEntry returns the Lua expression that puts a pattern in the pool. The library's pool cannot
// pass arguments or a tolerance, so they are joined to the program's text.
func poolEntry(d *document.Document, p *document.Pattern, program string) string {
	if len(p.Args) > 0 {
		program = sandbox.Quote(document.JoinArgs(p.Args)+" ") + " .. " + program
	}
	hasOwn := slices.ContainsFunc(p.Statements, func(s vm.Statement) bool { return s.Word.Name == "#tolerance" })
	if d.Level.Tolerance != game.UsualTolerance && !hasOwn {
		program += " .. " + sandbox.Quote(fmt.Sprint(" #tolerance ", d.Level.Tolerance))
	}
	return program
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
