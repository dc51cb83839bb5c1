package survival

import (
	"math"

	"weft/engine/patternizer/internal/arena"
)

// step is a stretch of time, with what the walls do in it.
type step struct {
	from, to float64
	rules    arena.Rules
	standing arcSet // the player cannot pass through these
	swept    arcSet // the player cannot end it in these
	pushes   []push
}

// push is the leading edge of a wall that turns. It carries along a player who does not keep ahead of it.
type push struct{ edge, turned float64 }

// stepper divides a course into steps. It ends one at every event: where a wall touches the circle,
// can first be outrun, has arrived in full or departs, and where the rules change.
type stepper struct {
	*Course
	step
	speed float64
	grain float64 // the length of a step between events, where those are not enough
	fine  bool    // take such steps near every event, as a swap or a timing window needs

	active    []int32 // indexes of the obstacles that have touched and not departed
	touched   int     // how many obstacles have
	rule      int     // the index of the rules in force
	lastEvent float64
	fineSteps int
	covered   []arena.Arc
}

func newStepper(c *Course, speed, grain float64, fine bool) *stepper {
	s := &stepper{Course: c, speed: speed, grain: grain, fine: fine}
	if len(c.obstacles) > 0 {
		s.to = c.obstacles[0].Touches()
		s.lastEvent = s.to
	}
	return s
}

// next moves on by a step, and reports whether there was one. The first takes no time.
func (s *stepper) next() bool {
	s.from = s.to
	s.dropDeparted()
	if len(s.active) == 0 && s.touched == len(s.obstacles) {
		return false
	}
	for s.rule+1 < len(s.allRules) && s.allRules[s.rule+1].From <= s.from {
		s.rule++
	}
	s.rules = s.allRules[s.rule]
	s.to = s.pickEnd()
	s.findStanding()
	for ; s.touched < len(s.obstacles) && s.obstacles[s.touched].Touches() <= s.to; s.touched++ {
		s.active = append(s.active, int32(s.touched))
	}
	s.findSwept()
	return true
}

func (s *stepper) dropDeparted() {
	kept := s.active[:0]
	for _, index := range s.active {
		if s.obstacles[index].To > s.from {
			kept = append(kept, index)
		}
	}
	s.active = kept
}

func (s *stepper) findStanding() {
	s.covered, s.pushes = s.covered[:0], s.pushes[:0]
	for _, index := range s.active {
		first, turned := len(s.covered), 0.0
		s.covered, turned = s.obstacles[index].Bars(s.covered, s.from, s.to)
		for _, arc := range s.covered[first:] {
			if turned > 0 {
				s.pushes = append(s.pushes, push{edge: arc.High, turned: turned})
			} else if turned < 0 {
				s.pushes = append(s.pushes, push{edge: arc.Low, turned: turned})
			}
		}
	}
	s.standing = s.standing[:0].addAll(s.covered, s.sides).tidy()
}

func (s *stepper) findSwept() {
	s.covered = s.covered[:0]
	for _, index := range s.active {
		s.covered = s.obstacles[index].Covers(s.covered, s.from, s.to)
	}
	s.swept = s.swept[:0].addAll(s.covered, s.sides).tidy()
}

// pickEnd returns when the step that starts now is to end.
func (s *stepper) pickEnd() float64 {
	event, changing := s.nextEvent()
	now := s.from
	if !changing && s.fine {
		// Far from any event the player has had time to get everywhere, and has time to get back.
		calm := 3 * (s.sides/(s.speed*s.rules.Pace) + s.rules.Cooldown)
		if now >= s.lastEvent+calm && now < event-calm {
			return event - calm
		}
	}
	if changing || s.fine {
		const slack = 1e-6 // keeps rounding from making a step of almost no length
		if tick := (math.Floor(now/s.grain+slack) + 1) * s.grain; now < tick && tick < event-slack*s.grain {
			s.countFineStep()
			return tick
		}
	}
	s.lastEvent = event
	return event
}

// countFineStep lengthens the steps of a course that is hours long, so that it cannot take for ever.
func (s *stepper) countFineStep() {
	const usual, thereafter = 1 << 20, 1 << 15
	s.fineSteps++
	if s.fineSteps > usual && s.fineSteps%thereafter == 0 {
		s.grain *= 4
	}
}

// nextEvent also reports whether an active obstacle has to be followed tick by tick.
func (s *stepper) nextEvent() (event float64, changing bool) {
	event = math.Inf(1)
	if s.touched < len(s.obstacles) {
		event = s.obstacles[s.touched].Touches()
	}
	if s.rule+1 < len(s.allRules) {
		event = min(event, s.allRules[s.rule+1].From)
	}
	for _, index := range s.active {
		o := &s.obstacles[index]
		changing = changing || o.IsChangeable()
		next := o.To
		if o.From > s.from {
			next = o.From
			if outrun := o.Outrun(s.speed * s.rules.Pace); outrun > s.from {
				next = outrun
			}
		}
		event = min(event, next)
	}
	return event, changing
}

// reach returns how far the player can turn in the step, at a usual speed. It falls a little short,
// so that a path has some speed to spare, and never has to start from the very edge of a wall.
func (s *step) reach(speed float64) float64 {
	const spare = 1e-6
	if s.rules.Pace == 0 { // the step may be endless
		return 0
	}
	return speed * s.rules.Pace * (s.to - s.from) * (1 - spare)
}
