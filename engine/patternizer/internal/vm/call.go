package vm

import (
	"errors"
	"slices"

	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/sandbox"
	"weft/engine/source"
)

// maxStoredArgs bounds the memory of the calls that wait on the timeline.
const maxStoredArgs = 2_000_000

func (m *machine) openBracket(*Instruction) {
	m.floors, m.floor = append(m.floors, m.floor), len(m.stack)
}

// closeBracket pops what the bracket pushed. The values last until the next push.
func (m *machine) closeBracket() []float64 {
	args, last := m.stack[m.floor:], len(m.floors)-1
	m.stack, m.floor, m.floors = m.stack[:m.floor], m.floors[last], m.floors[:last]
	return args
}

func (m *machine) callNow(in *Instruction) {
	// The whole program runs before the timeline starts, so its walls appear at once.
	now := m.now
	m.now = 0
	if args := m.closeBracket(); m.move(in, len(args)) {
		results := m.call(in, args, true)
		m.stack = append(m.stack, results...)
	}
	m.now = now
}

func (m *machine) callLater(in *Instruction) { m.putOff(in, m.closeBracket()) }

func (m *machine) callCounted(in *Instruction) {
	count, ok := m.popCount(in, "count of arguments")
	if !ok {
		return
	}
	if args, ok := m.own(in, count); ok {
		m.stack = m.stack[:len(m.stack)-count]
		m.putOff(in, args)
	}
}

func (m *machine) putOff(in *Instruction, args []float64) {
	if m.stored += len(args); m.stored > maxStoredArgs {
		m.exceed(in.Callee.Span, "the calls on the timeline passed the limit of 2 million arguments in all")
	} else if m.schedule(in) {
		m.events = append(m.events, event{in: in, time: m.now, args: slices.Clone(args)})
		m.run.Marks = append(m.run.Marks, game.Mark{Time: m.now, Until: m.now, Span: in.Callee.Span, Callee: in.Callee.String()})
	}
}

func (m *machine) call(in *Instruction, args []float64, wantsResults bool) (results []float64) {
	target := *in.Callee
	m.blamed = target.Span
	m.startLua()
	function := m.lua.Named(target.Name)
	if target.Name == "" {
		function = m.lua.Linked(target.Char)
	}
	var err error
	switch {
	case function == nil && target.Name == "":
		m.noteUnlinked(target.Span, target.Char)
	case function == nil:
		m.halt()
		m.run.Failed = true
		m.reportUndefined()
	case wantsResults:
		results, err = m.lua.Call(function, args...)
	default:
		err = m.lua.Do(function, args...)
	}
	m.checkLua(target.Span, target, err)
	return results
}

// reportUndefined names every call of the pattern that Lua has no function for, not only the one reached.
func (m *machine) reportUndefined() {
	names := m.lua.Names()
	for i := range m.program.Body {
		in := &m.program.Body[i]
		if in.Callee == nil || in.Callee.Name == "" || m.lua.Named(in.Callee.Name) != nil || len(m.run.Diagnostics) > MaxMessages {
			continue
		}
		at := source.Span{Start: in.Span.End - len(in.Callee.Name), End: in.Span.End}
		m.run.Diagnostics.Unknownf(at, in.Callee.Name, names[:min(len(names), MaxMessages)],
			"no Lua function is called %s; define it in a lua setting or the lua_file", in.Callee)
	}
}

func (m *machine) checkLua(at source.Span, called Callee, err error) {
	if err != nil {
		m.failInLua(at, "the call of "+called.String()+" failed: ", err)
	}
}

func (m *machine) failInLua(at source.Span, lead string, err error) {
	m.fail(at, "%s%v", lead, err)
	if failure, ok := errors.AsType[*sandbox.Error](err); ok && failure.Runaway {
		m.run.HitLimit = true
	}
}

func (m *machine) startLua() {
	if m.lua != nil {
		return
	}
	m.game.Random = m.generator
	m.game.Print = func(text string) {
		if m.firstNote(m.blamed, "print") {
			m.run.Diagnostics.Hintf(m.blamed, "Lua printed: %s", text)
		}
	}
	m.lua = sandbox.New(m.ctx, m.game, m.budget)
	m.run.UsesLua = true
}

// loadLua runs the top level of the document's Lua, if it has any.
func (m *machine) loadLua(scripts []Script) {
	for _, script := range scripts {
		m.startLua()
		m.blamed = script.lineSpan(1)
		if err := m.lua.Load(script.compiled); err != nil {
			m.failInLua(script.blame(err), "", err)
			m.run.HitLimit = true // every other pattern would fail in the same way
			return
		}
	}
}

func (m *machine) usualThickness() float64 {
	if m.lua == nil {
		return sandbox.UsualThickness
	}
	return m.lua.Thickness()
}
