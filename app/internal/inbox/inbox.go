// Package inbox passes files from a Weft that has just been started to the one that is running.
//
// The window that takes files holds a lock in a folder, which the system drops when the
// process ends. A newcomer that finds the lock held leaves a request there. Whichever of
// the two removes the request opens its files: the window at once, or the newcomer when
// it tires of waiting. A folder serves on every system, and is the user's alone.
package inbox

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"hash/crc32"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/fsnotify/fsnotify"
	"github.com/gofrs/flock"
)

const (
	requestExtension = ".open"
	pathSeparator    = "\x00" // the one byte that no path holds
	// usualPatience allows for a window that is itself still starting.
	usualPatience = 15 * time.Second
)

// Inbox is one process's use of the folder.
type Inbox struct {
	folder   string
	lock     *flock.Flock
	patience time.Duration
}

// New returns the inbox below Weft's folder of settings. Each screen has its
// own, since a window on another one would be of no use.
func New(home string) *Inbox {
	host, _ := os.Hostname() // without it, only machines that share a home are confused
	screen := crc32.ChecksumIEEE([]byte(host + os.Getenv("DISPLAY")))
	folder := filepath.Join(home, "inbox", fmt.Sprintf("%08x", screen))
	_ = os.MkdirAll(folder, 0o700) // without it, each Weft has its own window
	return &Inbox{folder: folder, lock: flock.New(filepath.Join(folder, "lock")), patience: usualPatience}
}

// Deliver hands files to the running window, and reports whether one took them.
func (b *Inbox) Deliver(paths []string) bool {
	if !b.belongsToAnother() {
		return false
	}
	request, err := b.leave(paths)
	if err != nil {
		return false
	}
	for deadline := time.Now().Add(b.patience); time.Now().Before(deadline) && b.belongsToAnother(); {
		if _, err := os.Stat(request); errors.Is(err, fs.ErrNotExist) {
			return true
		}
		time.Sleep(20 * time.Millisecond)
	}
	return errors.Is(os.Remove(request), fs.ErrNotExist)
}

// belongsToAnother takes the lock if it is free, so that of several that start together, one opens a window.
func (b *Inbox) belongsToAnother() bool {
	free, err := b.lock.TryLock()
	return !free && err == nil
}

// leave writes a request under another name first, so that it is never read in part.
func (b *Inbox) leave(paths []string) (request string, err error) {
	absolute := make([]string, len(paths))
	for i, path := range paths {
		if absolute[i], err = filepath.Abs(path); err != nil {
			return "", err
		}
	}
	unfinished := filepath.Join(b.folder, fmt.Sprintf("%d-%s", time.Now().UnixNano(), rand.Text()[:8]))
	defer os.Remove(unfinished)
	if err := os.WriteFile(unfinished, []byte(strings.Join(absolute, pathSeparator)), 0o600); err != nil {
		return "", err
	}
	request = unfinished + requestExtension
	return request, os.Rename(unfinished, request)
}

// Listen calls knock whenever there may be something to Take, until ctx ends.
// If another window has the inbox, it first waits for that to close.
func (b *Inbox) Listen(ctx context.Context, knock func()) {
	defer b.lock.Close() // so that newcomers do not wait for a window that is not listening
	if locked, _ := b.lock.TryLockContext(ctx, time.Second); !locked {
		return
	}
	watcher, err := fsnotify.NewWatcher()
	if err != nil {
		return
	}
	defer watcher.Close()
	if watcher.Add(b.folder) != nil {
		return
	}
	for {
		knock()
		select {
		case <-watcher.Events:
		case <-watcher.Errors: //nolint:errcheck // events were lost, and a knock makes up for them
		case <-ctx.Done():
			return
		}
	}
}

// Take removes the requests that are waiting, and returns the files of each, the oldest first.
func (b *Inbox) Take() (requests [][]string) {
	entries, _ := os.ReadDir(b.folder) // a request that is not seen is withdrawn by its sender
	for _, entry := range entries {
		if filepath.Ext(entry.Name()) != requestExtension {
			continue
		}
		request := filepath.Join(b.folder, entry.Name())
		awaited := isAwaited(request)
		paths, err := os.ReadFile(request)
		if err == nil && os.Remove(request) == nil && awaited {
			requests = append(requests, strings.Split(string(paths), pathSeparator))
		}
	}
	return requests
}

// isAwaited reports false for a request so old that its sender must have been killed.
func isAwaited(request string) bool {
	info, err := os.Stat(request)
	return err == nil && time.Since(info.ModTime()) < 4*usualPatience
}
