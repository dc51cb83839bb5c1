//go:build cgo

package launch

import (
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
)

// The tests in app/e2e show that the real driver fits the wrapper. These show what happens when one does not.

// stubDriver is a desktop driver whose windows are those of Fyne's tests, which have no GLFW behind them.
type stubDriver struct {
	fyne.Driver
	onDesktop
	queued []func()
}

type onDesktop = desktop.Driver

func (d *stubDriver) StartAnimation(*fyne.Animation)    {}
func (d *stubDriver) DoFromGoroutine(do func(), _ bool) { d.queued = append(d.queued, do) }

func wrapStub(t *testing.T) (*sleepingDriver, *stubDriver) {
	stub := &stubDriver{Driver: test.NewTempApp(t).Driver()}
	return wrapIfKnown(stub, knownFyne).(*sleepingDriver), stub
}

func TestTheWrapperIsForTheFyneInUse(t *testing.T) {
	modules, err := os.ReadFile("../../go.mod")
	if err != nil || !strings.Contains(string(modules), "fyne.io/fyne/v2 "+knownFyne+"\n") {
		t.Errorf("go.mod has another version, so the window would poll; see knownFyne (%v)", err)
	}
}

func TestADriverOfAnotherKindOrVersionIsLeftPlain(t *testing.T) {
	_, stub := wrapStub(t)
	if wrapIfKnown(stub.Driver, knownFyne) != stub.Driver || wrapIfKnown(stub, "v2.8.0") != fyne.Driver(stub) {
		t.Error("it was wrapped")
	}
}

func TestACanvasThatCannotSayWhetherItIsDirtyIsNeverSleptOn(t *testing.T) {
	wrapped, _ := wrapStub(t)
	if len(wrapped.AllWindows()) == 0 || !wrapped.mustDraw() {
		t.Error("its changes would wait to be drawn")
	}
}

func TestTheLoopStaysAwakeForQueuedCallsAndAnimations(t *testing.T) {
	wrapped, stub := wrapStub(t)
	called := false
	wrapped.DoFromGoroutine(func() { called = true }, false)
	if wrapped.fallAsleep() {
		t.Error("it sleeps on a queued call")
	}
	stub.queued[0]()
	animation := &fyne.Animation{Duration: time.Hour}
	wrapped.StartAnimation(animation)
	if !called || wrapped.waitForEvent(time.Hour) {
		t.Error("the call was lost, or it sleeps on an animation")
	}
	wrapped.StopAnimation(animation)
	if wrapped.isAnimating() || !wrapped.fallAsleep() {
		t.Error("it stays awake with nothing to do")
	}
}

func TestAWindowOfAnotherKindKeepsFynesKeysAndHasNoHandle(t *testing.T) {
	app := test.NewTempApp(t)
	window := app.NewWindow("")
	followKeyboardLayout(window)
	bringForward(window)
	fitOnScreen(window)
	if glfwWindow(window) != nil || systemWindow(app) != 0 {
		t.Error("it was taken for a real one")
	}
}

func TestACallerWaitsForItsCallAndNotForFynesQueue(t *testing.T) {
	wrapped, stub := wrapStub(t)
	var order []int
	wrapped.DoFromGoroutine(func() { order = append(order, 1) }, false)
	returned := make(chan struct{})
	go func() {
		wrapped.DoFromGoroutine(func() { order = append(order, 2) }, true)
		close(returned)
	}()
	for len(order) < 2 {
		wrapped.sleep() // which returns at once, since the stub's canvas is always to be drawn
	}
	<-returned
	if !slices.Equal(order, []int{1, 2}) || len(stub.queued) != 1 {
		t.Errorf("the calls ran as %v, and Fyne was given %d", order, len(stub.queued))
	}
}
