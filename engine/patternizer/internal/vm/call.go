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
	m.outerBases = append(m.outerBases, m.base)
	m.base = len(m.stack)
}

// closeBracket pops what the bracket pushed. The result is valid only until the next push.
func (m *machine) closeBracket() []float64 {
	args := m.stack[m.base:]
	m.stack = m.stack[:m.base]
	last := len(m.outerBases) - 1
	m.base = m.outerBases[last]
	m.outerBases = m.outerBases[:last]
	return args
}

// callNow ends (ARGS)name.
func (m *machine) callNow(in *Instruction) {
	// The whole program runs before the timeline starts, so its walls appear at once.
	now := m.now
	m.now = 0
	args := m.closeBracket()
	if m.countCopied(in, len(args)) {
		results := m.call(in, args, true)
		m.stack = append(m.stack, results...)
	}
	m.now = now
}

// callLater ends #(ARGS)name.
func (m *machine) callLater(in *Instruction) { m.scheduleCall(in, m.closeBracket()) }

// callCounted is call:, which finds the number of its arguments on the stack.
func (m *machine) callCounted(in *Instruction) {
	count, ok := m.popCount(in, "count of arguments")
	if !ok {
		return
	}
	if args, ok := m.mutableTop(in, count); ok {
		m.stack = m.stack[:len(m.stack)-count]
		m.scheduleCall(in, args)
	}
}

func (m *machine) scheduleCall(in *Instruction, args []float64) {
	m.storedArgs += len(args)
	if m.storedArgs > maxStoredArgs {
		m.failAtLimit(in.Callee.Span, "the calls on the timeline passed the limit of 2 million arguments in all")
		return
	}
	if m.countEvent(in) {
		m.events = append(m.events, event{
			in:          in,
			time:        m.now,
			marksBefore: len(m.outcome.Marks),
			args:        slices.Clone(args),
		})
		m.outcome.Marks = append(m.outcome.Marks, game.Mark{
			Time:   m.now,
			Until:  m.now,
			Span:   in.Callee.Span,
			Callee: in.Callee.String(),
		})
	}
}

func (m *machine) call(in *Instruction, args []float64, wantsResults bool) (results []float64) {
	target := *in.Callee
	m.origin = target.Span
	m.startLua()
	function := m.lua.Named(target.Name)
	if target.Name == "" {
		function = m.lua.Linked(target.Char)
	}
	var err error
	switch {
	case function == nil && target.Name == "":
		m.reportUnlinked(target.Span, target.Char, "the game would stop here with an error")
	case function == nil:
		m.halt()
		m.outcome.Failed = true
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
		undefined := in.Callee != nil && in.Callee.Name != "" && m.lua.Named(in.Callee.Name) == nil
		if !undefined || len(m.outcome.Diagnostics) > MaxMessages {
			continue
		}
		at := source.Span{Start: in.Span.End - len(in.Callee.Name), End: in.Span.End}
		m.outcome.Diagnostics.Unknownf(at, in.Callee.Name, names[:min(len(names), MaxMessages)],
			"no Lua function is called %s; define it in a lua setting or the lua_file", in.Callee)
	}
}

func (m *machine) checkLua(at source.Span, called Callee, err error) {
	if err != nil {
		m.failInLua(at, "the call of "+called.String()+" failed: ", err)
	}
	m.warnOfReseeding(at)
}

func (m *machine) warnOfReseeding(at source.Span) {
	if m.lua.Reseeded() && m.firstReport(source.Span{}, "randomseed") {
		m.outcome.Diagnostics.Warnf(at, "the game has no math.randomseed, so this stops a level with an error; "+
			"remove it, and use the seed setting to try other random numbers")
	}
}

func (m *machine) failInLua(at source.Span, lead string, err error) {
	m.fail(at, "%s%v", lead, err)
	if failure, ok := errors.AsType[*sandbox.Error](err); ok && failure.Runaway {
		m.outcome.HitLimit = true
	}
}

func (m *machine) startLua() {
	if m.lua != nil {
		return
	}
	m.luaGame.Random = m.generator
	m.luaGame.Print = func(text string) {
		if m.firstReport(m.origin, "print") {
			m.outcome.Diagnostics.Hintf(m.origin, "Lua printed: %s", text)
		}
	}
	m.lua = sandbox.New(m.ctx, m.luaGame, m.budget)
	m.outcome.UsesLua = true
}

// loadLua runs the top level of the document's Lua, if it has any.
func (m *machine) loadLua(scripts []Script) {
	for _, script := range scripts {
		m.startLua()
		m.origin = script.lineSpan(1)
		if err := m.lua.Load(script.compiled); err != nil {
			m.failInLua(script.blame(err), "", err)
			m.outcome.HitLimit = true // every other pattern would fail in the same way
			return
		}
		m.warnOfReseeding(script.lineHolding("randomseed"))
	}
}

func (m *machine) usualThickness() float64 {
	if m.lua == nil {
		return sandbox.UsualThickness
	}
	return m.lua.Thickness()
}
