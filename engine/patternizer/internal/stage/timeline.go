package stage

import (
	"math"
	"slices"
	"strings"

	"weft/engine/patternizer/internal/display"
)

// maxActions bounds what may wait on one timeline, and maxTimelines how many a level may make.
const maxActions, maxTimelines = 400_000, 10_000

// timelines are the level's queues of things to do.
type timelines struct {
	main, events timeline
	custom       []*timeline
}

// timeline is a queue of actions. The game times it in whole milliseconds, and looks at it once a tick.
type timeline struct {
	actions []action
	next    int
	waiting bool
	since   float64 // when the wait began
}

// action is something to do, or else a wait.
type action struct {
	do           func()
	milliseconds float64
	absolute     bool // it waits until the clock shows that, and not for that long
}

func (t *timeline) rewind() {
	t.next = 0
	t.waiting = false
}

// run does what is due at a time in frames, and reports whether nothing is left.
func (t *timeline) run(s *stage, frames float64) (finished bool) {
	now := math.Trunc(frames / framesPerSecond * 1000)
	for ; t.next < len(t.actions) && !s.ended; t.next++ {
		a := t.actions[t.next]
		if a.do != nil {
			a.do()
			continue
		}
		if !t.waiting {
			t.waiting, t.since = true, now
		}
		if a.absolute && now < a.milliseconds || !a.absolute && now-t.since < a.milliseconds {
			return false
		}
		t.waiting = false
	}
	return true
}

func (s *stage) runCustomTimelines() {
	for _, t := range s.custom {
		if t.run(s, s.total) {
			t.actions = t.actions[:0]
			t.rewind()
		}
	}
	s.steps += len(s.custom) / 8
}

func (s *stage) schedule(t *timeline, a action) {
	if len(t.actions) >= maxActions {
		s.lua.Stop("a timeline passed the limit of 400,000 walls, waits and calls; look for an endless loop")
	}
	if t != &s.main {
		const stepsToKeep = 64 // so that ten thousand timelines cannot all be filled
		s.lua.Spend(stepsToKeep)
	}
	t.actions = append(t.actions, a)
}

// queue is a kind of timeline, as the game's functions reach it.
type queue struct {
	handle []string // the parameter that picks one, where there are several
	find   func(call) *timeline
}

// parameters lists those of a function of the queue.
func (q queue) parameters(own ...string) string {
	return strings.Join(slices.Concat(q.handle, own), ", ")
}

// ownArgument is the index of the first argument after any handle.
func (q queue) ownArgument() int { return len(q.handle) }

func (s *stage) defineTimelines() {
	main := queue{find: func(call) *timeline { return &s.main }}
	s.defineQueue("t_", main)
	s.action("t_clear", "", "Empties the timeline.", func(call) { s.main.actions = nil })

	events := queue{find: func(call) *timeline { return &s.events }}
	s.defineQueue("e_", events)
	s.definePauses("e_stopTime", events)

	custom := queue{handle: []string{"handle"}, find: s.customTimeline}
	s.reading("ct_create", "Makes a timeline, and gives its handle.", s.createTimeline)
	s.defineQueue("ct_", custom)
	s.definePauses("ct_stopTime", custom)

	// These are the older names of the same functions.
	s.defineWaits("e_eventWait", events)
	s.definePauses("e_eventStopTime", events)
	s.defineKill("u_kill", main)
	s.defineKill("u_eventKill", events)
}

func (s *stage) createTimeline() (handle float64) {
	if len(s.custom) == maxTimelines {
		s.lua.Stop("the level passed the limit of 10,000 custom timelines")
	}
	s.custom = append(s.custom, &timeline{})
	return float64(len(s.custom) - 1)
}

// customTimeline returns the timeline whose handle is a call's first argument.
func (s *stage) customTimeline(c call) *timeline {
	if handle := c.whole(0); 0 <= handle && handle < len(s.custom) {
		return s.custom[handle]
	}
	s.warnHere("no custom timeline has this handle, so the call does nothing")
	return &timeline{}
}

func (s *stage) defineQueue(prefix string, q queue) {
	s.defineWaits(prefix+"wait", q)
	s.action(prefix+"eval", q.parameters("code"), "Runs a string of Lua when the timeline gets here.", func(c call) {
		code, origin := c.text(q.ownArgument()), s.here()
		s.schedule(q.find(c), action{do: func() { s.eval(code, origin) }})
	})
	s.defineKill(prefix+"kill", q)
}

func (s *stage) defineWaits(name string, q queue) {
	wait := func(perSecond float64, absolute bool) func(call) {
		return func(c call) {
			seconds := c.finite(q.ownArgument(), "a wait") / perSecond
			s.schedule(q.find(c), action{milliseconds: math.Trunc(seconds * 1000), absolute: absolute})
		}
	}
	s.action(name, q.parameters("frames"), "Waits that many sixtieths of a second.", wait(framesPerSecond, false))
	s.action(name+"S", q.parameters("seconds"), "Waits that many seconds.", wait(1, false))
	s.action(name+"UntilS", q.parameters("seconds"), "Waits until the level's clock shows that.", wait(1, true))
}

func (s *stage) definePauses(name string, q queue) {
	pause := func(framesEach float64) func(call) {
		return func(c call) {
			frames := c.finite(q.ownArgument(), "a pause") * framesEach
			s.schedule(q.find(c), action{do: func() { s.pause += frames }})
		}
	}
	const help = "Stops the level's clock when the timeline gets here."
	s.action(name, q.parameters("frames"), help, pause(1))
	s.action(name+"S", q.parameters("seconds"), help, pause(framesPerSecond))
}

func (s *stage) defineKill(name string, q queue) {
	s.action(name, q.parameters(), "Ends the level when the timeline gets here.", func(c call) {
		origin := s.here()
		s.schedule(q.find(c), action{do: func() {
			s.film.Diagnostics.Hintf(origin.Span, "the level ends itself here, at %s", display.Seconds(s.now()))
			s.clearWalls()
			s.ended = true
		}})
	})
}
