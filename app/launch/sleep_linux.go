//go:build cgo

package launch

import (
	"os"
	"runtime/debug"
	"sync"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"github.com/go-gl/glfw/v3.3/glfw"
)

// knownFyne is the version whose event loop the wrapper was made for. It counts on what no type can
// promise: that the loop is GLFW's, that animations tick on its thread, and that a frame follows the tick.
// After an upgrade, read Fyne's internal/driver/glfw/loop.go, change this, and run app/e2e.
const knownFyne = "v2.7.1"

// What Fyne queues by itself does not wake the thread, so a sleep has an end. That comes soon for a
// while after each event, when Fyne may be about to report a click or a double click.
const (
	longestSleep = 250 * time.Millisecond
	lightSleep   = 20 * time.Millisecond
	lightFor     = time.Second
)

// freeMemoryAfter is how long the window must be idle before its garbage is given back to the system.
const freeMemoryAfter = 3 * time.Second

// sleepingDriver makes the UI thread wait for events. Fyne's own loop polls sixty
// times a second, which costs CPU in an idle window, and half a frame on each key.
// Only on Linux does Fyne let its driver be wrapped.
type sleepingDriver struct {
	desktopDriver
	drawn time.Time // when the last frame was drawn; zero once memory has been given back
	woken time.Time // when something last cut a sleep short

	mu         sync.Mutex
	queued     []func() // calls that wait for the UI thread
	toldFyne   bool     // a call of runQueued is in Fyne's queue
	asleep     bool
	animations map[*fyne.Animation]time.Time // when each will have ended
}

type desktopDriver interface {
	fyne.Driver
	desktop.Driver
}

// dirtyCanvas is how Fyne's canvas knows that it must be drawn again.
type dirtyCanvas interface {
	CheckDirtyAndClear() bool
	SetDirty()
}

// sleeping wraps a driver, unless the user asks for the plain one.
func sleeping(driver fyne.Driver) fyne.Driver {
	if os.Getenv("WEFT_PLAIN_DRIVER") != "" {
		return driver
	}
	return wrapIfKnown(driver, linkedFyne())
}

func wrapIfKnown(driver fyne.Driver, fyneVersion string) fyne.Driver {
	inner, isDesktop := driver.(desktopDriver)
	if !isDesktop || fyneVersion != knownFyne {
		return driver
	}
	d := &sleepingDriver{desktopDriver: inner, animations: map[*fyne.Animation]time.Time{}}
	// An animation ticks just before each frame is drawn, so an event that ends the sleep is drawn at once.
	driver.StartAnimation(&fyne.Animation{
		Duration:    time.Hour,
		RepeatCount: fyne.AnimationRepeatForever,
		Tick:        func(float32) { d.sleep() },
	})
	return d
}

// linkedFyne returns the version of Fyne in this program, or "" if that is unknown or has been replaced.
func linkedFyne() string {
	if build, ok := debug.ReadBuildInfo(); ok {
		for _, module := range build.Deps {
			if module.Path == "fyne.io/fyne/v2" && module.Replace == nil {
				return module.Version
			}
		}
	}
	return ""
}

// sleep returns when there is a frame to draw, or Fyne is due a turn. It does not return
// for each event, since the next would then wait for Fyne's clock, as a key does after Alt.
func (d *sleepingDriver) sleep() {
	start := time.Now()
	for {
		d.runQueued()
		if d.mustDraw() {
			d.drawn = time.Now()
			return
		}
		left := d.sleepLimit() - time.Since(start)
		if left <= 0 || !d.waitForEvent(left) {
			break
		}
	}
	if !d.drawn.IsZero() && time.Since(d.drawn) > freeMemoryAfter {
		d.drawn = time.Time{}
		go debug.FreeOSMemory() // an idle program allocates nothing, so Go would keep its garbage
	}
}

func (d *sleepingDriver) sleepLimit() time.Duration {
	if time.Since(d.woken) < lightFor {
		return lightSleep
	}
	return longestSleep
}

// waitForEvent reports false if an animation needs Fyne's clock.
func (d *sleepingDriver) waitForEvent(limit time.Duration) bool {
	if d.isAnimating() {
		return false
	}
	if d.fallAsleep() {
		start := time.Now()
		glfw.WaitEventsTimeout(limit.Seconds())
		d.locked(func() { d.asleep = false })
		if time.Since(start) < limit {
			d.woken = time.Now()
		}
	}
	return true
}

func (d *sleepingDriver) mustDraw() bool {
	for _, window := range d.AllWindows() {
		canvas, ok := window.Canvas().(dirtyCanvas)
		if !ok {
			return true // and so the loop polls, as the plain driver's does
		}
		if canvas.CheckDirtyAndClear() {
			canvas.SetDirty()
			return true
		}
	}
	return false
}

func (d *sleepingDriver) isAnimating() bool {
	d.mu.Lock()
	defer d.mu.Unlock()
	for animation, end := range d.animations {
		if animation.RepeatCount == 0 && time.Since(end) > longestSleep {
			delete(d.animations, animation)
		}
	}
	return len(d.animations) > 0
}

// fallAsleep reports false if a call has just been queued.
func (d *sleepingDriver) fallAsleep() bool {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.asleep = len(d.queued) == 0
	return d.asleep
}

func (d *sleepingDriver) locked(change func()) {
	d.mu.Lock()
	defer d.mu.Unlock()
	change()
}

// DoFromGoroutine keeps a queue of its own, which is run just before each frame. Fyne would
// often draw first, and it takes only about one call from its own queue between two sleeps.
func (d *sleepingDriver) DoFromGoroutine(do func(), wait bool) {
	done := make(chan struct{})
	mustTellFyne := false
	d.locked(func() {
		d.queued = append(d.queued, func() {
			do()
			close(done)
		})
		if d.asleep {
			glfw.PostEmptyEvent()
		} else if !d.toldFyne { // whose loop may be waiting for its clock
			d.toldFyne = true
			mustTellFyne = true
		}
	})
	if mustTellFyne {
		d.desktopDriver.DoFromGoroutine(func() {
			d.locked(func() { d.toldFyne = false })
			d.runQueued()
		}, false)
	}
	if wait {
		<-done
	}
}

// runQueued leaves the calls that come meanwhile for its next turn, so that they cannot keep a frame waiting.
func (d *sleepingDriver) runQueued() {
	var calls []func()
	d.locked(func() { calls, d.queued = d.queued, nil })
	for _, call := range calls {
		call()
	}
}

func (d *sleepingDriver) StartAnimation(animation *fyne.Animation) {
	d.locked(func() { d.animations[animation] = time.Now().Add(2 * animation.Duration) }) // it may run back again
	d.desktopDriver.StartAnimation(animation)
}

func (d *sleepingDriver) StopAnimation(animation *fyne.Animation) {
	d.locked(func() { delete(d.animations, animation) })
	d.desktopDriver.StopAnimation(animation)
}
