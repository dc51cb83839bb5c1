package ringview

import (
	"math"
	"time"

	"fyne.io/fyne/v2"

	"weft/engine/patternizer"
	"weft/render/ring"
)

const (
	frameInterval = time.Second / 60
	// maxTick keeps a stall from skipping a stretch of the pattern.
	maxTick     = time.Second / 10
	stepSeconds = 1.0 / 30
)

// clock moves the playhead. Each frame that appears asks for the next, so a
// slow machine drops frames, and nothing at all runs while it is paused.
type clock struct {
	*view
	playhead float64 // may lie outside a run that an edit has shortened
	playing  bool
	loops    bool
	speed    float64
	stopAt   float64 // where a replay pauses; NaN if none is playing

	lastTick    time.Time
	tickPending bool // a tick is on its way
}

func (c *clock) init(v *view) {
	*c = clock{view: v, playhead: math.NaN(), playing: true, loops: true, speed: 1, stopAt: math.NaN()}
}

// clampPlayhead returns the time to draw a run at. A playhead that was never set, and so is NaN, is
// at its start.
func clampPlayhead(run *patternizer.Run, playhead float64) float64 {
	if math.IsNaN(playhead) {
		return ring.Start(run)
	}
	whole := ring.Whole(run)
	return min(max(playhead, whole.From), whole.To)
}

func (c *clock) now() float64 { return clampPlayhead(c.run, c.playhead) }

// resetTickTime makes the next tick count its time from now.
func (c *clock) resetTickTime() { c.lastTick = time.Now() }

func (c *clock) seek(playhead float64) {
	c.playhead = playhead
	c.field.paint()
}

func (c *clock) rewind() {
	c.stopAt = math.NaN()
	c.seek(ring.Start(c.run))
}

func (c *clock) setPlaying(playing bool) {
	if c.playing != playing {
		c.playing = playing
		c.resetTickTime()
		c.togglesChanged()
		c.field.paint()
	}
}

func (c *clock) toggle() {
	c.game.stop()
	if !c.playing && c.now() >= ring.Stop(c.run) {
		c.rewind()
	}
	c.setPlaying(!c.playing)
}

// pauseAt stops on a moment.
func (c *clock) pauseAt(playhead float64) {
	c.game.stop()
	c.stopAt = math.NaN()
	c.setPlaying(false)
	c.seek(clampPlayhead(c.run, playhead))
}

// replay plays the seconds up to a moment, and pauses there.
func (c *clock) replay(moment float64) {
	const leadUp = 2
	c.pauseAt(moment - leadUp)
	c.stopAt = moment
	c.setPlaying(true)
}

// stepToWall pauses on the next arrival of walls, in a direction of 1 or -1.
func (c *clock) stepToWall(direction float64) {
	now := c.now()
	target, nearest := now, math.Inf(1)
	for _, wall := range c.run.Walls.All {
		if away := (wall.Time - now) * direction; away > 1e-9 && away < nearest {
			target, nearest = wall.Time, away
		}
	}
	c.pauseAt(target)
}

func (c *clock) isRunning() bool {
	if !c.active || c.run == nil {
		return false
	}
	if c.game.on {
		return c.game.inPlay()
	}
	return c.playing && (c.run.End > 0 || len(c.run.Walls.All) > 0)
}

// scheduleTick asks for the next tick. It is called when a frame has appeared.
func (c *clock) scheduleTick() {
	if c.tickPending || !c.isRunning() {
		return
	}
	c.tickPending = true
	time.AfterFunc(frameInterval-time.Since(c.lastTick), func() {
		fyne.Do(func() {
			c.tickPending = false
			c.tick()
		})
	})
}

func (c *clock) tick() {
	elapsed := min(time.Since(c.lastTick), maxTick)
	c.resetTickTime()
	if c.isRunning() {
		c.advance(elapsed.Seconds() * c.speed)
	}
}

func (c *clock) advance(seconds float64) {
	switch next, stop := c.now()+seconds, ring.Stop(c.run); {
	case c.game.on:
		c.game.advance(seconds)
	case next >= c.stopAt:
		c.pauseAt(c.stopAt)
	case next < stop:
		c.seek(next)
	case c.loops:
		c.rewind()
	default:
		c.pauseAt(stop)
	}
}
