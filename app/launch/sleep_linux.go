//go:build cgo

package launch

import (
	"runtime/debug"
	"sync"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"github.com/go-gl/glfw/v3.3/glfw"
)

// longestSleep bounds the wait for what Fyne queues by itself, such as a double click or a signal.
const longestSleep = 250 * time.Millisecond

// freeMemoryAfter is how long the window must be idle before its garbage is given back to the system.
const freeMemoryAfter = 3 * time.Second

// sleepingDriver makes the UI thread wait for events. Fyne's own loop polls sixty
// times a second, which costs CPU in an idle window, and half a frame on each key.
// Only on Linux does Fyne let its driver be wrapped.
type sleepingDriver struct {
	desktopDriver
	drawn time.Time // when the last frame was drawn; zero once memory has been given back

	mu         sync.Mutex
	queued     int // calls that wait for the UI thread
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

func sleeping(driver fyne.Driver) fyne.Driver {
	inner, ok := driver.(desktopDriver)
	if !ok {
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

func (d *sleepingDriver) sleep() {
	if d.mustDraw() {
		d.drawn = time.Now()
		return
	}
	if !d.drawn.IsZero() && time.Since(d.drawn) > freeMemoryAfter {
		d.drawn = time.Time{}
		go debug.FreeOSMemory() // an idle program allocates nothing, so Go would keep its garbage
	}
	if !d.fallAsleep() {
		return
	}
	glfw.WaitEventsTimeout(longestSleep.Seconds())
	d.locked(func() { d.asleep = false })
}

func (d *sleepingDriver) mustDraw() bool {
	for _, window := range d.AllWindows() {
		canvas, ok := window.Canvas().(dirtyCanvas)
		if !ok {
			return true
		}
		if canvas.CheckDirtyAndClear() {
			canvas.SetDirty()
			return true
		}
	}
	return false
}

func (d *sleepingDriver) fallAsleep() bool {
	d.mu.Lock()
	defer d.mu.Unlock()
	for animation, end := range d.animations {
		if animation.RepeatCount == 0 && time.Since(end) > longestSleep {
			delete(d.animations, animation)
		}
	}
	d.asleep = d.queued == 0 && len(d.animations) == 0
	return d.asleep
}

func (d *sleepingDriver) locked(change func()) {
	d.mu.Lock()
	defer d.mu.Unlock()
	change()
}

func (d *sleepingDriver) DoFromGoroutine(do func(), wait bool) {
	d.locked(func() {
		d.queued++
		if d.asleep {
			glfw.PostEmptyEvent()
		}
	})
	d.desktopDriver.DoFromGoroutine(func() {
		d.locked(func() { d.queued-- })
		do()
	}, wait)
}

func (d *sleepingDriver) StartAnimation(animation *fyne.Animation) {
	d.locked(func() { d.animations[animation] = time.Now().Add(2 * animation.Duration) }) // it may run back again
	d.desktopDriver.StartAnimation(animation)
}

func (d *sleepingDriver) StopAnimation(animation *fyne.Animation) {
	d.locked(func() { delete(d.animations, animation) })
	d.desktopDriver.StopAnimation(animation)
}
