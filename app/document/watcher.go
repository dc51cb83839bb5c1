package document

import (
	"context"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"time"

	"github.com/fsnotify/fsnotify"
)

const (
	// settleTime lets another program finish writing before its file is read.
	settleTime   = 120 * time.Millisecond
	pollInterval = time.Second
)

// Watcher reports changes to a set of files. The system tells it of most changes
// at once. It watches the files' folders, since most editors save by replacing
// the file.
//
// The system says nothing once a folder has been deleted or moved, nor of a link
// that is pointed elsewhere, nor of a network drive. So the Watcher also looks at
// each file once a second, and renews its watches after every change.
type Watcher struct {
	changed func(path string)
	system  *fsnotify.Watcher // nil where the system has no watches left
	stop    context.CancelFunc

	mu    sync.Mutex
	files map[string]*watchedFile // by the path that Watch was given
}

type watchedFile struct {
	realPath string      // as the system's events name it
	seen     fs.FileInfo // at the last report; nil while it is missing
	settling *time.Timer // nil unless a report is on its way
}

// NewWatcher returns a watcher that calls changed, on a goroutine of its own,
// with a path as it was given to Watch. The error is always nil.
func NewWatcher(changed func(path string)) (*Watcher, error) {
	ctx, stop := context.WithCancel(context.Background())
	w := &Watcher{changed: changed, stop: stop}
	if system, err := fsnotify.NewWatcher(); err == nil {
		w.system = system
		go w.listen()
	}
	go w.poll(ctx)
	return w, nil
}

// Watch replaces the set of files. They need not exist yet, nor need their folders.
func (w *Watcher) Watch(paths []string) {
	w.mu.Lock()
	defer w.mu.Unlock()
	before := w.files
	w.files = map[string]*watchedFile{}
	for _, path := range paths {
		w.files[path] = before[path]
		if before[path] == nil {
			w.files[path] = &watchedFile{realPath: realPath(path), seen: statOrNil(path)}
		}
	}
	w.renewWatches()
}

// Close stops watching.
func (w *Watcher) Close() {
	w.Watch(nil)
	w.stop()
	if w.system != nil {
		w.system.Close()
	}
}

// renewWatches needs mu to be held.
func (w *Watcher) renewWatches() {
	if w.system == nil {
		return
	}
	folders := map[string]bool{}
	for _, file := range w.files {
		folders[filepath.Dir(file.realPath)] = true
	}
	for _, folder := range w.system.WatchList() {
		if !folders[folder] {
			_ = w.system.Remove(folder) // it may be gone already
		}
	}
	for folder := range folders {
		_ = w.system.Add(folder) // polling finds a missing folder once it is back
	}
}

func (w *Watcher) listen() {
	// On Windows, Add waits until an event has been taken, so taking one must not wait for mu.
	for {
		select {
		case event, open := <-w.system.Events:
			if !open {
				return
			}
			go w.heardOf(filepath.Clean(event.Name))
		case err := <-w.system.Errors:
			if err != nil { // events were lost
				go w.compareAll()
			}
		}
	}
}

func (w *Watcher) heardOf(realPath string) {
	w.mu.Lock()
	defer w.mu.Unlock()
	for path, file := range w.files {
		if file.realPath == realPath {
			w.reportOnceSettled(path, file)
		}
	}
}

func (w *Watcher) poll(ctx context.Context) {
	ticker := time.NewTicker(pollInterval)
	defer ticker.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
			w.compareAll()
		}
	}
}

// compareAll holds no lock while it waits for the disk, which may be slow to answer.
func (w *Watcher) compareAll() {
	for _, path := range w.paths() {
		w.compare(path, statOrNil(path))
	}
}

func (w *Watcher) paths() []string {
	w.mu.Lock()
	defer w.mu.Unlock()
	return slices.Collect(maps.Keys(w.files))
}

func (w *Watcher) compare(path string, now fs.FileInfo) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if file := w.files[path]; file != nil && !sameVersion(file.seen, now) {
		w.reportOnceSettled(path, file)
	}
}

// reportOnceSettled needs mu to be held.
func (w *Watcher) reportOnceSettled(path string, file *watchedFile) {
	if file.settling != nil {
		file.settling.Reset(settleTime)
		return
	}
	file.settling = time.AfterFunc(settleTime, func() {
		if w.catchUp(path) {
			w.changed(path)
		}
	})
}

// catchUp notes how a file is now, and reports whether it is still watched.
func (w *Watcher) catchUp(path string) bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	file := w.files[path]
	if file == nil {
		return false
	}
	file.settling = nil
	file.realPath = realPath(path)
	w.renewWatches()
	file.seen = statOrNil(path)
	return true
}

func realPath(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if target, err := followLinks(path); err == nil {
		return target
	}
	return path
}

func statOrNil(path string) fs.FileInfo {
	info, _ := os.Stat(path)
	return info
}

func sameVersion(a, b fs.FileInfo) bool {
	if a == nil || b == nil {
		return a == nil && b == nil
	}
	return os.SameFile(a, b) && a.Size() == b.Size() && a.Mode() == b.Mode() && a.ModTime().Equal(b.ModTime())
}
