package workspace

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"weft/app/document"
	"weft/engine/source"
)

// world is everything around a workspace: the user, the view and the scheduler,
// and a real folder behind a disk and a store that can be made to fail. Nothing
// happens in it until a test says so.
type world struct {
	*testing.T
	*Workspace
	folder string
	store  Store

	questions []Question
	dialogs   []func(path string)
	tasks     []func()
	notice    string
	front     *Document
	closed    bool // the window

	diskFull, storeFull bool

	// These let a test watch what the workspace does. Each may be nil.
	onAsk         func(Question) Question
	onSave        func(doc *document.Document, path string)
	onSaved       func(path string)
	onLastSightOf func(*Document)
}

var errFull = errors.New("no space left on device")

func newWorld(t *testing.T, folder string) *world {
	w := &world{T: t, folder: folder}
	w.start()
	t.Cleanup(func() { w.store.Close() })
	return w
}

func (w *world) start() {
	w.questions = nil
	w.dialogs = nil
	w.tasks = nil
	w.closed = false
	w.store = NewStore(w.path("home"))
	w.Workspace = New(w, worldView{w}, worldDisk{world: w}, worldStore{w.store, w}, w)
	w.front = w.Restore()
}

// crash ends the process with no last write, and starts another.
func (w *world) crash() {
	w.store.Close()
	w.start()
}

// restart ends the process as quitting or a signal does, and starts another.
func (w *world) restart() {
	w.ShutDown()
	w.start()
}

func (w *world) Ask(question Question) {
	if w.onAsk != nil {
		question = w.onAsk(question)
	}
	w.questions = append(w.questions, question)
}

func (w *world) ChooseWhereToSave(_ NewFile, chosen func(string)) {
	w.dialogs = append(w.dialogs, chosen)
}

func (w *world) Notify(message string) { w.notice = message }

func (w *world) After(_ time.Duration, do func()) { w.tasks = append(w.tasks, do) }

func (w *world) Background(work func() error, done func(error)) {
	w.After(0, func() {
		err := work()
		w.After(0, func() { done(err) })
	})
}

func (w *world) Job(work func(context.Context, source.Progress) error, done func(error)) {
	w.Background(func() error { return work(w.Context(), nil) }, done)
}

type worldView struct{ *world }

func (worldView) Added(*Document)                      {}
func (worldView) Changed(*Document)                    {}
func (worldView) ReferenceChanged(*Document)           {}
func (worldView) RememberLayout(*document.Preferences) {}
func (v worldView) Show(d *Document)                   { v.front = d }
func (v worldView) InFront() *Document                 { return v.front }

func (v worldView) Removed(d *Document) {
	if v.onLastSightOf != nil {
		v.onLastSightOf(d)
	}
	if v.front == d {
		v.front = nil
	}
}

func (v worldView) Close() {
	v.closed = true
	for _, d := range v.Documents() {
		v.Removed(d)
	}
}

type worldDisk struct {
	SystemDisk
	world *world
}

func (worldDisk) Watch([]string) {}

func (d worldDisk) Save(doc *document.Document, path string) error {
	if d.world.diskFull {
		return errFull
	}
	if d.world.onSave != nil {
		d.world.onSave(doc, path)
	}
	err := d.SystemDisk.Save(doc, path)
	if err == nil && d.world.onSaved != nil {
		d.world.onSaved(path)
	}
	return err
}

type worldStore struct {
	Store
	world *world
}

func (s worldStore) KeepUnsaved(unsaved []document.Record) error {
	if s.world.storeFull {
		return errFull
	}
	return s.Store.KeepUnsaved(unsaved)
}

// take removes an item from a queue, and returns it.
func take[T any](queue *[]T, index int) T {
	item := (*queue)[index]
	*queue = slices.Delete(*queue, index, index+1)
	return item
}

// settle runs the tasks, and those that they add. The store must be working.
func (w *world) settle() {
	for len(w.tasks) > 0 {
		take(&w.tasks, 0)()
	}
}

// answer gives an answer to the oldest question, which must have that title.
func (w *world) answer(title, label string) {
	w.Helper()
	if len(w.questions) == 0 {
		w.Fatalf("nobody asked %q", title)
	}
	question := take(&w.questions, 0)
	at := slices.IndexFunc(question.Answers, func(a Answer) bool { return a.Label == label })
	if question.Title != title || at < 0 {
		w.Fatalf("got %+v, want %q with %q", question, title, label)
	}
	question.Answers[at].Give()
}

func (w *world) choose(name string) { take(&w.dialogs, 0)(w.path(name)) }

func (w *world) path(name string) string { return filepath.Join(w.folder, name) }

func (w *world) must(err error) {
	w.Helper()
	if err != nil {
		w.Fatal(err)
	}
}

func (w *world) write(name, text string) string {
	w.Helper()
	w.must(os.MkdirAll(filepath.Dir(w.path(name)), 0o700))
	w.must(os.WriteFile(w.path(name), []byte(text), 0o600))
	return w.path(name)
}

func (w *world) read(name string) string {
	data, _ := os.ReadFile(w.path(name)) // a missing file reads as empty
	return string(data)
}

func (w *world) open(name, text string) *Document {
	w.Open([]string{w.write(name, text)}, nil)
	return w.front
}

func (w *world) expect(got, want string) {
	w.Helper()
	if got != want {
		w.Errorf("got %q, want %q", got, want)
	}
}
