package stage

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"sync"

	lua "github.com/yuin/gopher-lua"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/pack"
	"weft/engine/patternizer/sandbox"
	"weft/engine/source"
)

const (
	maxScriptDepth = 100
	// stringName is the name of Lua that was compiled from a string, and so has no line of its own to blame.
	stringName = "(string)"
	// Compiling takes about as long as this many steps, and so many more for each byte.
	stepsPerCompile, stepsPerByte = 500, 8
)

// scripts is the Lua files of a run.
type scripts struct {
	byName     map[string]*script
	byPath     map[string]*script
	ownScripts []*script    // those of the level's pack, in the order that they were read
	loading    []*pack.Pack // whose scripts are being loaded, from the outermost
	chunks     map[string]*sandbox.Script
	lines      []source.Span // of the edited script, without the spaces at their ends
	origins    map[Origin]*Origin
	caller     *Origin // what scheduled the Lua that is running, if a timeline runs it
}

type script struct {
	path, name, text string
	own, edited      bool
	loadedBy         *Origin // nil for the level's own script
	compiled         *sandbox.Script
}

func newScripts(j Job) scripts {
	s := scripts{
		byName:  map[string]*script{},
		byPath:  map[string]*script{},
		loading: []*pack.Pack{j.Shelf.Own},
		chunks:  map[string]*sandbox.Script{},
		origins: map[Origin]*Origin{},
	}
	for start, line := range source.Lines(j.Edited.Text) {
		end := start + len(strings.TrimRightFunc(line, source.IsSpace))
		s.lines = append(s.lines, source.Span{Start: end - len(source.TrimSpace(line)), End: end})
	}
	return s
}

func (s *stage) loadLevelScript() {
	s.call(s.lua.NewFunction(func(state *lua.LState) int {
		s.execute(state, s.Level.Script)
		return 0
	}))
}

func (s *stage) defineScripts() {
	execute := func(c call, from *pack.Pack, name string) {
		path, err := s.Shelf.Script(from, name)
		if err != nil {
			c.state.RaiseError("%v", err)
		}
		if len(s.loading) > maxScriptDepth {
			c.state.RaiseError("scripts load each other deeper than the limit of %d; look for one that loads itself",
				maxScriptDepth)
		}
		s.loading = append(s.loading, from)
		defer func() { s.loading = s.loading[:len(s.loading)-1] }()
		s.lua.Spend(stepsPerCompile * (1 + len(name)/8)) // for looking it up on the disk
		s.execute(c.state, path)
	}
	s.action("u_execScript", "name", "Runs a file in the Scripts folder of the running pack.", func(c call) {
		execute(c, s.loading[len(s.loading)-1], c.text(0))
	})
	s.action("u_execDependencyScript", "disambiguator, pack, author, name",
		"Runs a script of a pack that this one's pack.json lists.", func(c call) {
			from, err := s.Shelf.Dependency(pack.ID{Disambiguator: c.text(0), Name: c.text(1), Author: c.text(2)})
			if err != nil {
				c.state.RaiseError("%v", err)
			}
			execute(c, from, c.text(3))
		})
	if s.lua != nil {
		s.lua.State().SetGlobal("loadstring", s.lua.NewFunction(s.loadString))
		s.lua.State().SetGlobal("load", s.lua.NewFunction(s.loadString))
		s.lua.State().SetGlobal("require", s.lua.NewFunction(requireLibrary))
	}
}

// requireLibrary is require, for the libraries that are already open. Levels get LuaJIT's bit that way.
func requireLibrary(state *lua.LState) int {
	name := state.CheckString(1)
	if !slices.Contains([]string{"bit", "coroutine", "math", "string", "table"}, name) {
		state.RaiseError("Weft cannot require %s, since a level may read only scripts, with u_execScript",
			display.Name(name))
	}
	state.Push(state.GetGlobal(name))
	return 1
}

// execute runs a file's top level, from within Lua.
func (s *stage) execute(state *lua.LState, path string) {
	file := s.byPath[path]
	if file == nil {
		file = &script{path: path, own: s.Shelf.Own.Holds(path), edited: path == s.Edited.Path}
		file.name = strings.ReplaceAll(s.Shelf.Name(path), ":", " ") // as Compile has it
		if path != s.Level.Script {
			file.loadedBy = s.here()
		}
		s.byPath[path] = file
		s.byName[file.name] = file
	}
	if file.compiled == nil {
		s.compileFile(state, file)
	}
	state.Push(s.lua.Chunk(file.compiled))
	state.Call(0, 0)
	s.watchLibrary()
}

func (s *stage) compileFile(state *lua.LState, file *script) {
	text, err := s.Edited.Text, error(nil)
	if file.edited {
		s.film.RanEdited = true
	} else {
		s.watchFile(file.path)
		text, _, err = source.ReadText(file.path, source.MaxDocumentBytes)
	}
	if errors.Is(err, fs.ErrNotExist) {
		state.RaiseError("there is no script %s", file.name)
	}
	if err != nil {
		state.RaiseError("%v", err)
	}
	s.lua.Spend(len(text))
	if file.own {
		file.text = text
		s.ownScripts = append(s.ownScripts, file)
	}
	file.compiled, err = compileCached(file.name, text)
	if failure, ok := errors.AsType[*sandbox.Error](err); ok {
		// This is how Lua itself says where an error is.
		state.Error(lua.LString(fmt.Sprintf("%s:%d: %s", failure.Script, failure.Line, withoutPlace(failure))), 0)
	}
}

func (s *stage) watchFile(path string) {
	if !slices.Contains(s.film.Files, path) {
		s.film.Files = append(s.film.Files, path)
	}
}

// scriptCache spares each key from compiling the scripts that have not changed.
var scriptCache = struct {
	sync.Mutex
	byName map[string]compiledScript
}{byName: map[string]compiledScript{}}

type compiledScript struct {
	text   string
	script *sandbox.Script
}

func compileCached(name, text string) (*sandbox.Script, error) {
	scriptCache.Lock()
	known, ok := scriptCache.byName[name]
	scriptCache.Unlock()
	if ok && known.text == text {
		return known.script, nil
	}
	script, err := sandbox.Compile(name, text)
	if err != nil {
		return nil, err
	}
	scriptCache.Lock()
	defer scriptCache.Unlock()
	const most = 128
	if len(scriptCache.byName) >= most {
		clear(scriptCache.byName)
	}
	scriptCache.byName[name] = compiledScript{text: text, script: script}
	return script, nil
}

// compileString compiles code for the running Lua, which pays for it.
func (s *stage) compileString(code string) (*sandbox.Script, error) {
	const most, longest = 1024, 4096
	if known := s.chunks[code]; known != nil {
		return known, nil
	}
	s.lua.Spend(stepsPerCompile + stepsPerByte*len(code))
	script, err := sandbox.Compile(stringName, code)
	if len(s.chunks) >= most {
		clear(s.chunks)
	}
	if err == nil && len(code) <= longest {
		s.chunks[code] = script
	}
	return script, err
}

func (s *stage) loadString(state *lua.LState) int {
	// As a function of its own, the code gets its arguments as they are, and can be given an environment.
	script, err := s.compileString("return function(...) " + state.CheckString(1) + "\nend")
	if err != nil {
		state.Push(lua.LNil)
		state.Push(lua.LString(err.Error()))
		return 2
	}
	state.Push(s.lua.Chunk(script))
	state.Call(0, 1)
	return 1
}

// eval runs code that a timeline has come to. What it does belongs to the line that scheduled it.
func (s *stage) eval(code string, origin *Origin) {
	s.caller = origin
	s.call(s.lua.NewFunction(func(state *lua.LState) int {
		script, err := s.compileString(code)
		if failure, ok := errors.AsType[*sandbox.Error](err); ok {
			state.RaiseError("the string that this line runs later has a mistake: %s", withoutPlace(failure))
		}
		state.Push(s.lua.Chunk(script))
		state.Call(0, 0)
		return 0
	}))
	s.caller = nil
}
