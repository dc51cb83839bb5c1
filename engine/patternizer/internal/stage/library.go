package stage

import (
	"slices"
	"strings"

	lua "github.com/yuin/gopher-lua"

	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/sandbox"
	"weft/engine/source"
)

// The Patternizer library runs as any other script does. It makes a pattern's walls long after the
// author's line has returned, so this file listens at its public functions to tell which pattern
// each wall is from. With a library that lacks them, walls belong to the line that drives it.

// maxPlays bounds the plays that a film keeps, and maxPrograms the texts that a run remembers.
const maxPlays, maxPrograms = 50_000, 4096

// Play is one run of a pattern by the Patternizer library.
type Play struct {
	Time    float64
	Program string
	Args    []float64
	Level   game.Level // its Sides and its Options, as they were
	Origin  *Origin
	Calls   []Call // the level's own functions that the pattern may call
}

// Call is a function that the level has included, with what it first returned to a pattern.
type Call struct {
	Name    string
	Results []float64
	made    bool
}

// library is what is known of the Patternizer library's work.
type library struct {
	class         *lua.LTable // nil until it is loaded
	timelineClass *lua.LTable
	programs      map[*lua.LTable]program
	included      []string
	running       *Play // the one being interpreted
	delivering    *Play // the one whose timeline event is running
}

type program struct {
	text   string
	origin *Origin
}

// watchLibrary starts to listen, if a script has just defined the library.
func (s *stage) watchLibrary() {
	class, _ := s.lua.State().G.Global.RawGetString("Patternizer").(*lua.LTable)
	if class == nil || class == s.class || class.RawGetString("interpret") == lua.LNil {
		return
	}
	s.class = class
	s.programs = map[*lua.LTable]program{}
	s.intercept(class, "compile", s.onCompile)
	s.intercept(class, "interpret", s.onInterpret)
	s.intercept(class, "include", s.onInclude)
}

// interceptor is called with a function's arguments on the stack. Proceed replaces them with its results.
type interceptor func(state *lua.LState, proceed func())

func (s *stage) intercept(table *lua.LTable, name string, listen interceptor) {
	if original, ok := table.RawGetString(name).(sandbox.Function); ok {
		table.RawSetString(name, s.wrap(original, listen))
	}
}

func (s *stage) wrap(original sandbox.Function, listen interceptor) sandbox.Function {
	wrapper := s.lua.NewFunction(func(state *lua.LState) int {
		listen(state, func() {
			state.Insert(original, 1)
			state.Call(state.GetTop()-1, lua.MultRet)
		})
		return state.GetTop()
	})
	// As an upvalue, what the original holds still counts as the Lua's memory.
	return s.lua.State().NewClosure(wrapper.GFunction, original)
}

func (s *stage) onCompile(state *lua.LState, proceed func()) {
	text, origin := lua.LVAsString(state.Get(1)), s.here()
	proceed()
	compiled, ok := state.Get(1).(*lua.LTable)
	if !ok {
		return
	}
	if len(s.programs) >= maxPrograms { // a level that sends text compiles it anew each time
		s.forgetSentPrograms()
	}
	s.lua.Spend(len(s.Edited.Text) / 256)
	s.programs[compiled] = program{text: text, origin: s.locateProgram(text, origin)}
}

// forgetSentPrograms keeps one program of each text, which those of a pool have to themselves.
func (s *stage) forgetSentPrograms() {
	uses := map[string]int{}
	for _, p := range s.programs {
		uses[p.text]++
	}
	for compiled, p := range s.programs {
		if uses[p.text] > 1 || len(uses) > maxPrograms/2 {
			delete(s.programs, compiled)
		}
	}
}

// locateProgram returns where a program's text stands in the author's scripts, or else the line that compiled it.
func (s *stage) locateProgram(text string, compiledAt *Origin) *Origin {
	text = source.TrimSpace(text)
	// A script may join arguments or a #tolerance to a string, so its longest line is tried too.
	longest := slices.MaxFunc(strings.Split(text, "\n"), func(a, b string) int { return len(a) - len(b) })
	for _, part := range []string{text, source.TrimSpace(longest)} {
		for _, file := range s.ownScripts {
			start := strings.Index(file.text, part)
			if start < 0 || part == "" {
				continue
			}
			span := stringAround(file.text, source.Span{Start: start, End: start + len(part)})
			found := &Origin{Span: compiledAt.Span, Path: file.path, File: file.name}
			found.Line = 1 + strings.Count(file.text[:span.Start], "\n")
			if file.edited {
				found.Span = span
			}
			return found
		}
	}
	return compiledAt
}

// stringAround widens a span to the long string that it is in, if it is in one, without the outer spaces.
func stringAround(text string, span source.Span) source.Span {
	open, end := strings.LastIndex(text[:span.Start], "[["), strings.Index(text[span.End:], "]]")
	if open < 0 || end < 0 || strings.Contains(text[open:span.Start], "]]") {
		return span
	}
	inside := strings.TrimRightFunc(text[open+len("[["):span.End+end], source.IsSpace)
	end = open + len("[[") + len(inside)
	return source.Span{Start: end - len(source.TrimSpace(inside)), End: end}
}

func (s *stage) onInclude(state *lua.LState, proceed func()) {
	name := lua.LVAsString(state.Get(2))
	if function, ok := state.Get(3).(sandbox.Function); ok && len(s.included) < maxPrograms {
		if !slices.Contains(s.included, name) {
			s.included = append(s.included, name)
		}
		state.Replace(3, s.wrap(function, func(state *lua.LState, proceed func()) {
			proceed()
			s.running.recordCall(name, numbersFrom(state, 1))
		}))
	}
	proceed()
}

func (p *Play) recordCall(name string, results []float64) {
	if p == nil {
		return
	}
	if i := slices.IndexFunc(p.Calls, func(c Call) bool { return c.Name == name && !c.made }); i >= 0 {
		p.Calls[i] = Call{Name: name, Results: results, made: true}
	}
}

// numbersFrom returns the values from an index of the stack on, as many as a person would read.
func numbersFrom(state *lua.LState, first int) (numbers []float64) {
	const most = 256
	for i := first; i <= min(state.GetTop(), most); i++ {
		numbers = append(numbers, float64(lua.LVAsNumber(state.Get(i))))
	}
	return numbers
}

func (s *stage) onInterpret(state *lua.LState, proceed func()) {
	instance, _ := state.Get(1).(*lua.LTable)
	compiled, _ := state.Get(2).(*lua.LTable)
	known, ok := s.programs[compiled]
	if !ok || instance == nil {
		proceed()
		return
	}
	s.watchTimeline(instance)
	play := &Play{Time: s.now(), Program: known.text, Args: numbersFrom(state, 3), Level: s.levelNow()}
	play.Origin = new(*known.origin)
	play.Origin.Play = play
	s.lua.Spend(len(s.included) * (1 + len(play.Program)/256))
	for _, name := range s.included {
		if strings.Contains(play.Program, ")"+name) {
			play.Calls = append(play.Calls, Call{Name: name})
		}
	}
	if len(s.film.Plays) < maxPlays {
		s.film.Plays = append(s.film.Plays, play)
	}
	outer := s.running
	s.running = play
	s.onBehalfOf(play, proceed)
	s.running = outer
}

// onBehalfOf makes what Lua does belong to a play. After an error that stays so, for the report.
func (s *stage) onBehalfOf(play *Play, proceed func()) {
	outer := s.delivering
	s.delivering = play
	proceed()
	s.delivering = outer
}

// watchTimeline makes each event that a pattern puts on the library's timeline remember its play.
func (s *stage) watchTimeline(instance *lua.LTable) {
	timeline, _ := instance.RawGetString("timeline").(*lua.LTable)
	if timeline == nil {
		return
	}
	class, _ := timeline.Metatable.(*lua.LTable)
	if class == nil || class == s.timelineClass {
		return
	}
	s.timelineClass = class
	s.intercept(class, "call", func(state *lua.LState, proceed func()) {
		event, ok := state.Get(2).(sandbox.Function)
		if play := s.running; ok && play != nil {
			state.Replace(2, s.wrap(event, func(_ *lua.LState, proceed func()) { s.onBehalfOf(play, proceed) }))
		}
		proceed()
	})
}

func (s *stage) levelNow() game.Level {
	return game.Level{Sides: int(s.sides), Seed: s.Seed, Options: game.Options{
		Speed:        s.speedMult,
		SpeedMax:     s.speedMax,
		Difficulty:   s.Difficulty,
		PlayerSpeed:  s.playerSpeedMult,
		Swap:         s.swapEnabled,
		SwapCooldown: s.swapCooldownMult,
	}}
}
