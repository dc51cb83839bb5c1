// Package stage runs a level as Open Hexagon does, with nobody at the keys: its scripts, their
// callbacks, the timelines and the increments, 240 times a second. What happens is kept as a Film.
package stage

import (
	"context"
	"math"
	"math/rand/v2"

	lua "github.com/yuin/gopher-lua"

	"weft/engine/patternizer/internal/arena"
	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/internal/pack"
	"weft/engine/patternizer/internal/style"
	"weft/engine/patternizer/sandbox"
	"weft/engine/source"
)

const (
	// The game's functions count time in frames.
	framesPerSecond = 60
	framesPerTick   = framesPerSecond * arena.Tick
	// openingPause is the frames for which the game holds a level before its clock starts.
	openingPause = 6
)

// A level's Lua has the sandbox's steps for each tick, and these for the whole run.
const (
	stepsToStart   = 20_000_000
	stepsPerSecond = 2_000_000
)

// Job is one level, to be played once.
type Job struct {
	Shelf      *pack.Shelf
	Level      *pack.Level
	Edited     Edited
	Difficulty float64
	Seed       int
	Seconds    float64
	// Peek, if not nil, is called every few ticks with the share that is done, and a way to get the film so far.
	Peek func(done float64, soFar func() *Film)
}

// Edited is the script that is in the editor. It stands in for its file, and spans are of its text.
type Edited struct{ Path, Text string }

// stage is the game's state while it plays a level.
type stage struct {
	Job
	lua    *sandbox.Host
	random *rand.Rand
	film   Film
	steps  int  // of Lua, in all
	ended  bool // by an error, a limit or the level itself

	clock
	status
	timelines
	scripts
	library
	customWalls
	camera
	style  style.Style
	styles []pack.Style

	tick         int
	alive        []*arena.Wall // the walls that may not be gone yet
	motions      map[motionKey]arena.Motion
	motionsSize  int
	incrementing bool          // it waits for the walls to go
	swapFrames   float64       // for how long swap has been allowed
	words        []source.Word // only while they are being listed
	noted        map[remarkKey]bool
}

// clock holds the game's timers, in frames.
type clock struct {
	total, played  float64 // played stands still in a pause
	pause          float64 // still to come
	sinceIncrement float64
}

// Play runs the level until its time is up, it fails, or ctx ends.
func (j Job) Play(ctx context.Context) *Film {
	s := newStage(ctx, j)
	s.start()
	const ticksPerPeek = 30
	for !s.ended && s.now()+arena.Tick <= j.Seconds && ctx.Err() == nil {
		s.advance()
		if j.Peek != nil && s.tick%ticksPerPeek == 0 {
			j.Peek(s.now()/j.Seconds, s.filmSoFar)
		}
	}
	film := s.finish()
	s.playOvertime(ctx, &film)
	return &film
}

// playOvertime goes on until the film's walls have passed the player, since the level may yet
// allow swap, or clear them. It keeps no further walls or messages.
func (s *stage) playOvertime(ctx context.Context, film *Film) {
	const longest = 20
	passed := 0.0
	for _, wall := range s.alive {
		_, to := wall.Passing()
		passed = max(passed, min(to, wall.Gone, s.Seconds+longest))
	}
	s.film.Diagnostics = nil
	for !s.ended && s.film.Withheld == nil && s.now() < passed && ctx.Err() == nil {
		s.advance()
	}
	film.Rules = s.film.Rules
	film.Frames = s.film.Frames
}

func newStage(ctx context.Context, j Job) *stage {
	j.Difficulty = single(j.Difficulty)
	s := &stage{
		Job:     j,
		random:  game.Level{Seed: j.Seed}.Generator(game.ProgramStream),
		clock:   clock{pause: openingPause},
		status:  newStatus(),
		motions: map[motionKey]arena.Motion{},
		noted:   map[remarkKey]bool{},
	}
	s.scripts = newScripts(j)
	s.lua = sandbox.NewHost(ctx, sandbox.Game{Print: s.print})
	s.defineFunctions()
	return s
}

// now is the seconds since the opening pause, which walls move by. Later pauses count.
func (s *stage) now() float64 {
	return float64(s.tick)*arena.Tick - openingPause/float64(framesPerSecond)
}

func (s *stage) start() {
	s.loadStyles()
	s.loadLevelScript()
	s.callback("onInit")
	s.sides = max(s.sides, game.MinSides)
	s.film.Sides = min(int(s.sides), game.MaxSides)
	s.film.SpeedMult = s.speedMultDM()
	s.clock = clock{pause: openingPause}
	s.callback("onLoad")
	s.record()
}

// advance plays one tick, in the game's order.
func (s *stage) advance() {
	s.tick++
	s.offerInput()
	s.clock.advance()
	if s.events.run(s, s.played) {
		s.events = timeline{}
	}
	s.checkIncrement()
	if s.pause <= 0 {
		s.updateLevel()
	}
	s.runCustomTimelines()
	s.style.Advance(framesPerTick, s.styleRate)
	s.turn()
	s.record()
	s.checkLimits()
}

func (c *clock) advance() {
	c.total += framesPerTick
	if c.pause > 0 {
		c.pause -= framesPerTick
		return
	}
	c.played += framesPerTick
	c.sinceIncrement += framesPerTick
}

// offerInput tells a level that listens to the keys that none is down.
func (s *stage) offerInput() {
	if handler := s.global("onInput"); handler != nil {
		s.withhold(s.originOf(handler), "it takes the player's input in onInput")
		s.call(handler, lua.LNumber(framesPerTick), lua.LNumber(0), lua.LFalse, lua.LFalse)
	}
}

func (s *stage) updateLevel() {
	s.callback("onUpdate", lua.LNumber(framesPerTick))
	if s.main.run(s, s.played) && !s.incrementing {
		s.main.actions = s.main.actions[:0]
		s.callback("onStep")
		s.main.rewind()
	}
}

// checkIncrement starts an increment when it is due, and completes it once no wall is left.
func (s *stage) checkIncrement() {
	if s.incEnabled && s.sinceIncrement/framesPerSecond >= s.incTime {
		s.increments++
		s.reverseRotation()
		s.sinceIncrement = 0
		s.incrementing = true
	}
	if !s.incrementing || s.hasWalls() {
		return
	}
	sides := s.between(s.sidesMin, s.sidesMax)
	s.speedMult = single(s.speedMult + s.speedInc)
	s.delayMult = single(s.delayMult + s.delayInc)
	if s.randomSides {
		s.sides = max(sides, game.MinSides)
	}
	s.incrementing = false
	s.film.Increments = append(s.film.Increments, s.now())
	s.callback("onIncrement")
}

// between picks a whole number from low to high.
func (s *stage) between(low, high float64) float64 {
	return low + math.Floor(s.random.Float64()*(high-low+1))
}

func (s *stage) checkLimits() {
	s.steps += s.lua.Refill()
	switch {
	case float64(s.steps) > stepsToStart+stepsPerSecond*s.Seconds:
		s.cutShort("its Lua has used up the limit of 20 million steps, and 2 million for each second asked for")
	case len(s.film.Walls) > maxWalls:
		s.cutShort("it has made more than the limit of 200,000 walls")
	case s.motionsSize > maxMotionsSize:
		s.cutShort("too many of its walls accelerate for too long")
	}
}

func (s *stage) global(name string) sandbox.Function {
	function, _ := s.lua.State().G.Global.RawGetString(name).(sandbox.Function)
	return function
}

// callback calls one of the level's functions, if it has that one.
func (s *stage) callback(name string, args ...lua.LValue) {
	if function := s.global(name); function != nil {
		s.call(function, args...)
	}
}

// call ends the run if the function fails, as the game would.
func (s *stage) call(function sandbox.Function, args ...lua.LValue) {
	if s.ended {
		return
	}
	if _, err := s.lua.Call(function, args...); err != nil {
		s.failInLua(err)
	}
	// An error that pcall caught may have left these set.
	s.running, s.delivering = nil, nil
}

// single rounds a value as the game does, which keeps its settings in 32 bits.
func single(value float64) float64 { return float64(float32(value)) }
