package workspace

import (
	"cmp"
	"reflect"
	"sync"
	"time"

	"weft/app/document"
)

// autosaveDelay is the longest that a change waits to be written. It runs from
// the first change, not the last, so that steady typing is kept too.
const autosaveDelay = 600 * time.Millisecond

// snapshot is what survives the window.
type snapshot struct {
	unsaved     []document.Record
	preferences document.Preferences
}

// autosaver writes snapshots to the store in the background, one at a time.
type autosaver struct {
	store     Store
	scheduler Scheduler
	collect   func() snapshot
	warn      func(error)

	waiting bool // a timer is running
	writing bool
	overdue bool // another write is to follow the one under way
	failing bool // the user has been warned, and nothing has been written since

	mu          sync.Mutex            // guards the store, and what follows
	preferences *document.Preferences // as they were last written
	finished    bool
}

func (a *autosaver) soon() {
	if a.waiting {
		return
	}
	a.waiting = true
	a.scheduler.After(autosaveDelay, func() {
		a.waiting = false
		a.now()
	})
}

func (a *autosaver) now() {
	a.overdue = a.writing
	if a.writing {
		return
	}
	a.writing = true
	state := a.collect()
	a.scheduler.Background(func() error {
		a.mu.Lock()
		defer a.mu.Unlock()
		return a.write(state)
	}, a.written)
}

func (a *autosaver) written(err error) {
	a.writing = false
	if err != nil && !a.failing {
		a.warn(err)
	}
	a.failing = err != nil
	if a.overdue {
		a.now()
	} else if a.failing {
		a.soon() // so that the text is kept as soon as the disk allows
	}
}

// finish writes for the last time, and waits for it.
func (a *autosaver) finish() {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.preferences = nil      // another window may have written its own since
	_ = a.write(a.collect()) // there is no window left to say so in
	a.finished = true
	a.store.Close()
}

// write needs mu to be held.
func (a *autosaver) write(state snapshot) error {
	if a.finished {
		return nil
	}
	return cmp.Or(a.store.KeepUnsaved(state.unsaved), a.writePreferences(&state.preferences))
}

func (a *autosaver) writePreferences(preferences *document.Preferences) error {
	if reflect.DeepEqual(preferences, a.preferences) {
		return nil
	}
	err := a.store.SavePreferences(*preferences)
	if err == nil {
		a.preferences = preferences
	}
	return err
}
