package vm

import (
	"context"
	"errors"
	"slices"
	"strings"

	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/sandbox"
	"weft/engine/source"
)

// Lua is the scripts that are loaded, in order, before a pattern runs.
type Lua struct {
	Scripts []Script
	Broken  bool // one could not be read or compiled, so nothing can run
}

// Add compiles a script, or reports why it cannot.
func (l *Lua) Add(s Script, report *source.Diagnostics) {
	compiled, err := sandbox.Compile(s.Name, s.Text)
	if err != nil {
		report.Errorf(s.blame(err), "%v", err)
		l.Broken = true
		return
	}
	s.compiled = compiled
	l.Scripts = append(l.Scripts, s)
}

// GlobalsCalled lists the functions that programs call which the Lua defines but does not pass to PT:include.
func (l Lua) GlobalsCalled(ctx context.Context, level game.Level, programs []*Program) []string {
	m := Job{Program: &Program{}, Lua: l, Level: level, Budget: &sandbox.Budget{}}.prepare(ctx)
	m.startLua()
	var names []string
	for _, program := range programs {
		for _, in := range program.Body {
			if in.Callee != nil && m.lua.Named(in.Callee.Name) != nil && !m.lua.Includes(in.Callee.Name) {
				names = append(names, in.Callee.Name)
			}
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// Script is the Lua of a file, or of the setting lines.
type Script struct {
	Name     string
	Text     string
	compiled *sandbox.Script
	Lines    []source.Span // the settings that gave it; one for a file
}

// lineSpan returns the setting that gave a line of the script.
func (s Script) lineSpan(line int) source.Span { return s.Lines[min(max(line, 1), len(s.Lines))-1] }

// lineHolding returns the setting that gave the first line with a word in it, or else the first line.
func (s Script) lineHolding(word string) source.Span {
	return s.lineSpan(1 + strings.Count(s.Text[:max(strings.Index(s.Text, word), 0)], "\n"))
}

// blame returns the setting to report an error of the script at.
func (s Script) blame(err error) source.Span {
	if failure, ok := errors.AsType[*sandbox.Error](err); ok && failure.Script == s.Name {
		return s.lineSpan(failure.Line)
	}
	return s.lineSpan(1)
}
