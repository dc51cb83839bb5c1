package inbox

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"testing"
	"time"
)

func newInbox(t *testing.T, home string) *Inbox {
	b := New(home)
	t.Cleanup(func() { b.lock.Close() })
	return b
}

// openWindow listens as a window does, and returns the requests that it takes, and what closes it.
func openWindow(t *testing.T, b *Inbox) (taken chan []string, shut func()) {
	taken = make(chan []string, 100)
	ctx, cancel := context.WithCancel(t.Context())
	var listening sync.WaitGroup
	listening.Go(func() {
		b.Listen(ctx, func() {
			for _, paths := range b.Take() {
				taken <- paths
			}
		})
	})
	shut = func() {
		cancel()
		listening.Wait()
	}
	t.Cleanup(shut)
	return taken, shut
}

func firstWindow(t *testing.T, home string) *Inbox {
	b := newInbox(t, home)
	if b.Deliver([]string{"a.ptz"}) {
		t.Fatal("a file was delivered with no window open")
	}
	return b
}

func TestFilesReachTheRunningWindowByTheirFullPaths(t *testing.T) {
	home := t.TempDir()
	taken, _ := openWindow(t, firstWindow(t, home))
	if !newInbox(t, home).Deliver([]string{"Rock für Zoë.draft", "me.csv"}) {
		t.Fatal("they were not taken")
	}
	here, _ := os.Getwd()
	want := []string{filepath.Join(here, "Rock für Zoë.draft"), filepath.Join(here, "me.csv")}
	if got := <-taken; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestOfSeveralThatStartTogetherOneOpensAWindowAndNoFileIsLost(t *testing.T) {
	const count = 8
	home := t.TempDir()
	windows := make(chan *Inbox, count)
	var started sync.WaitGroup
	for range count {
		b := newInbox(t, home)
		started.Go(func() {
			if !b.Deliver([]string{"a.ptz"}) {
				windows <- b
			}
		})
	}
	taken, shut := openWindow(t, <-windows)
	started.Wait()
	shut()
	if len(windows) != 0 || len(taken) != count-1 {
		t.Errorf("%d more windows opened, and %d files were passed on", len(windows), len(taken))
	}
}

func TestAWindowThatDoesNotAnswerLeavesTheFileToTheNewcomer(t *testing.T) {
	home := t.TempDir()
	frozen := firstWindow(t, home)
	newcomer := newInbox(t, home)
	newcomer.patience = 50 * time.Millisecond
	if newcomer.Deliver([]string{"a.ptz"}) || len(frozen.Take()) > 0 {
		t.Error("the file would be opened by neither, or by both")
	}
}

func TestTheSecondWindowTakesOverWhenTheFirstCloses(t *testing.T) {
	home := t.TempDir()
	_, closeFirst := openWindow(t, firstWindow(t, home))
	second := newInbox(t, home)
	taken, _ := openWindow(t, second)
	closeFirst()
	for deadline := time.Now().Add(time.Minute); !second.lock.Locked() && time.Now().Before(deadline); {
		time.Sleep(10 * time.Millisecond)
	}
	if !newInbox(t, home).Deliver([]string{"a.ptz"}) || len(<-taken) != 1 {
		t.Error("the file did not reach it")
	}
}

func TestTheRequestOfASenderThatWasKilledIsDropped(t *testing.T) {
	b := newInbox(t, t.TempDir())
	request, err := b.leave([]string{"a.ptz"})
	if err == nil {
		err = os.Chtimes(request, time.Time{}, time.Now().Add(-time.Hour))
	}
	if taken := b.Take(); err != nil || len(taken) > 0 {
		t.Errorf("took %q: %v", taken, err)
	}
}

func TestAWindowOnAnotherScreenIsNotGivenFiles(t *testing.T) {
	home := t.TempDir()
	t.Setenv("DISPLAY", ":1")
	openWindow(t, firstWindow(t, home))
	t.Setenv("DISPLAY", ":2")
	firstWindow(t, home)
}
