package studio

import (
	"sync"
	"time"
)

// frameWait is how long after a key the window may hold back its next frame, so that
// the new text and the new picture appear together. Drawing a second frame takes longer than this.
const frameWait = 16 * time.Millisecond

// Feed carries a tab's results straight from its evaluator to its surfaces, so
// that drawing does not wait for a turn on the UI thread.
type Feed struct {
	// OnFault hears, on the UI thread, of a painter that failed.
	OnFault func(err error)

	mu       sync.Mutex
	shown    Shown
	active   bool
	surfaces []*Surface
}

// NewSurface returns a surface that follows the feed.
func (f *Feed) NewSurface() *Surface {
	f.mu.Lock()
	defer f.mu.Unlock()
	surface := newSurface(f)
	f.surfaces = append(f.surfaces, surface)
	return surface
}

// Publish redraws every surface. Any goroutine may call it.
func (f *Feed) Publish(shown Shown) { f.change(func() { f.shown = shown }) }

// Expect says, on the UI thread, that the text has changed and a result is on its way.
func (f *Feed) Expect() {
	until := time.Now().Add(frameWait)
	for _, surface := range f.surfaces {
		surface.awaitedUntil = until
		surface.renderer.Refresh()
	}
}

// SetActive starts or stops the drawing.
func (f *Feed) SetActive(active bool) { f.change(func() { f.active = active }) }

func (f *Feed) change(apply func()) {
	f.mu.Lock()
	defer f.mu.Unlock()
	apply()
	for _, surface := range f.surfaces {
		surface.request()
	}
}
