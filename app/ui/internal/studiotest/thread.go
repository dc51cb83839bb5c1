// Package studiotest runs a studio in a test, with no window system.
package studiotest

import (
	"os"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
)

// queue holds what waits for the UI thread.
var queue = make(chan func(), 1024)

// Fyne's test app runs fyne.Do on the caller's goroutine.
// This one leaves it to Await, as a real one would to its main loop.
type (
	queuedApp    struct{ fyne.App }
	queuedDriver struct{ fyne.Driver }
)

func (a queuedApp) Driver() fyne.Driver { return queuedDriver{a.App.Driver()} }

func (queuedDriver) DoFromGoroutine(do func(), wait bool) {
	done := make(chan struct{})
	queue <- func() {
		do()
		close(done)
	}
	if wait {
		<-done
	}
}

// Main is a TestMain that makes each test's goroutine the UI thread.
func Main(m *testing.M) {
	fyne.SetCurrentApp(queuedApp{test.NewApp()})
	os.Exit(m.Run())
}

// Await runs the UI thread until something has happened.
func Await(t testing.TB, what string, happened func() bool) {
	t.Helper()
	for deadline := time.After(time.Minute); !happened(); {
		select {
		case do := <-queue:
			do()
		case <-time.After(10 * time.Millisecond):
		case <-deadline:
			t.Fatalf("gave up waiting for %s", what)
		}
	}
}

// AwaitQuiet runs the UI thread until nothing has asked for it for a while.
func AwaitQuiet(t testing.TB) {
	t.Helper()
	const while = 200 * time.Millisecond
	for deadline := time.After(20 * time.Second); ; {
		select {
		case do := <-queue:
			do()
		case <-time.After(while):
			return
		case <-deadline:
			t.Fatal("the UI thread is never left alone")
		}
	}
}
