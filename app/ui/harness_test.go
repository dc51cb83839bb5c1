package ui

import (
	"os"
	"path/filepath"
	"testing"

	"weft/app/ui/internal/modal"
	"weft/app/ui/internal/studiotest"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
)

// chosenFile answers every file dialog with one path.
type chosenFile struct{ path *string }

func (c chosenFile) Open(FileRequest) (string, error) { return *c.path, nil }
func (c chosenFile) Save(FileRequest) (string, error) { return *c.path, nil }

type harness struct {
	*testing.T
	*window
	folder string
	choice string // of the next file dialog
}

func TestMain(m *testing.M) { studiotest.Main(m) }

func newHarness(t *testing.T) *harness {
	h := &harness{T: t, folder: t.TempDir()}
	h.start()
	t.Cleanup(func() { h.stop() })
	return h
}

func (h *harness) start(paths ...string) {
	h.window = newWindow(fyne.CurrentApp(), Options{Paths: paths, Home: h.path("home"), Dialogs: chosenFile{&h.choice}})
}

func (h *harness) stop() {
	for _, t := range h.tabs() {
		t.end()
		if t.active {
			t.setActive(false)
		}
	}
	h.shutDown()
	h.Close()
}

func (h *harness) path(name string) string { return filepath.Join(h.folder, name) }

func (h *harness) write(name, text string) string {
	h.Helper()
	path := h.path(name)
	h.must(os.WriteFile(path+".new", []byte(text), 0o600))
	h.must(os.Rename(path+".new", path))
	return path
}

func (h *harness) must(err error) {
	h.Helper()
	if err != nil {
		h.Fatal(err)
	}
}

func (h *harness) read(name string) string {
	data, _ := os.ReadFile(h.path(name)) // a missing file reads as empty
	return string(data)
}

func (h *harness) await(what string, happened func() bool) {
	h.Helper()
	studiotest.Await(h.T, what, happened)
}

func (h *harness) openText(name, text string) *tab {
	h.open(h.write(name, text))
	h.evaluated()
	return h.currentTab()
}

func (h *harness) evaluated() {
	h.Helper()
	t := h.currentTab()
	h.await("an evaluation", func() bool { return t.upToDate() && t.latest.took > 0 })
}

// answer waits for a question, and presses one of its buttons.
func (h *harness) answer(label string) {
	h.Helper()
	h.await("a question", func() bool {
		_, asking := h.Canvas().Focused().(*modal.Button)
		return asking
	})
	for _, object := range test.LaidOutObjects(h.Canvas().Overlays().Top()) {
		if button, ok := object.(*modal.Button); ok && button.Text == label {
			button.OnTapped()
			return
		}
	}
	h.Fatalf("the question has no answer %q", label)
}

func (h *harness) expect(got, want string) {
	h.Helper()
	if got != want {
		h.Errorf("got %q, want %q", got, want)
	}
}
