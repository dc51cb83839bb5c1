package workspace

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"weft/app/document"
	"weft/app/language"
	"weft/engine/source"
)

const randomRuns, stepsPerRun = 3000, 50

var fileNames = []string{"a.infill", "b.infill", "c.infill"}

// TestNoWorkIsLost plays random runs against the workspace's two promises. It is
// harsher than the window: the user types while questions are open, answers them
// in any order, and changes on disk are reported late or never.
func TestNoWorkIsLost(t *testing.T) {
	folder := quickFolder(t)
	answered := map[string]int{}
	runs := randomRuns
	if testing.Short() {
		runs /= 10
	}
	for seed := range uint64(runs) {
		run := newRandomRun(t, filepath.Join(folder, fmt.Sprint(seed)), seed, answered)
		for range stepsPerRun {
			run.step()
		}
		run.letTimePass()
		run.crashAndCheck()
		run.store.Close()
		run.must(os.RemoveAll(run.folder))
	}
	for _, label := range []string{"Cancel", "Don't Save", "Save", "Overwrite", "Replace", "Reload", "Keep My Edits"} {
		if answered[label] < runs/60 {
			t.Errorf("%q was answered only %d times, so the runs prove little", label, answered[label])
		}
	}
}

// quickFolder returns a folder in memory where there is one, since every write waits for the disk.
func quickFolder(t *testing.T) string {
	folder, err := os.MkdirTemp("/dev/shm", "weft-")
	if err != nil {
		return t.TempDir()
	}
	t.Cleanup(func() { os.RemoveAll(folder) })
	return folder
}

// A mark is a word that stands for one piece of work, and is never used twice.
type mark string

func (m mark) isIn(text string) bool { return strings.Contains(text, string(m)) }

// typing is the fate of something that was typed, and has not reached a file.
type typing struct {
	autosaved bool // time has passed since, on a working disk
	givenUp   bool // by an answer whose question had it in view
}

// randomRun keeps its own account of what must survive. It never asks the workspace what is modified.
type randomRun struct {
	*world
	random   *rand.Rand
	log      []string
	answered map[string]int

	marks        int
	unsaved      map[mark]*typing
	foreign      map[string]mark // by path: another program's last change, while the file holds it
	mayOverwrite map[mark]bool   // other programs' changes that the user has agreed to overwrite
	declined     map[string]bool // texts that the user has chosen not to save
}

func newRandomRun(t *testing.T, folder string, seed uint64, answered map[string]int) *randomRun {
	r := &randomRun{
		world:        newWorld(t, folder),
		random:       rand.New(rand.NewPCG(seed, 0)),
		log:          []string{fmt.Sprint("seed ", seed)},
		answered:     answered,
		unsaved:      map[mark]*typing{},
		foreign:      map[string]mark{},
		mayOverwrite: map[mark]bool{},
		declined:     map[string]bool{},
	}
	r.onAsk = r.withConsequences
	r.onSave = r.checkOverwrite
	r.onSaved = r.noteSaved
	r.onLastSightOf = r.checkOnlyCopy
	r.open(fileNames[0], "0\n")
	return r
}

type randomAction struct {
	name   string
	weight int
	do     func(*randomRun)
}

var randomActions = []randomAction{
	{"type", 14, onDocument((*randomRun).typeInto)},
	{"save", 6, onDocument((*randomRun).Save)},
	{"save as", 2, onDocument((*randomRun).SaveAs)},
	{"close", 3, onDocument((*randomRun).Close)},
	{"quit", 3, (*randomRun).Quit},
	{"new", 2, func(r *randomRun) { r.Create(language.Infill) }},
	{"open", 4, func(r *randomRun) { r.Open([]string{r.path(r.someName())}, nil) }},
	{"answer", 24, (*randomRun).answerSomething},
	{"finish a dialog", 8, (*randomRun).finishDialog},
	{"run one task", 5, (*randomRun).runOneTask},
	{"let time pass", 3, (*randomRun).letTimePass},
	{"outside change", 6, (*randomRun).changeFromOutside},
	{"report a change", 5, func(r *randomRun) { r.FileChanged(r.path(r.someName())) }},
	{"fill or free the disk", 2, func(r *randomRun) { r.diskFull = r.random.IntN(3) == 0 }},
	{"fill or free the store", 2, func(r *randomRun) { r.storeFull = r.random.IntN(3) == 0 }},
	{"crash", 1, (*randomRun).crashAndCheck},
	{"signal", 1, (*randomRun).restartAndCheck},
}

// weightedActions holds each action as many times as its weight.
var weightedActions = func() (all []randomAction) {
	for _, action := range randomActions {
		all = append(all, slices.Repeat([]randomAction{action}, action.weight)...)
	}
	return all
}()

func onDocument(do func(*randomRun, *Document)) func(*randomRun) {
	return func(r *randomRun) {
		if documents := r.Documents(); len(documents) > 0 {
			d := documents[r.random.IntN(len(documents))]
			r.note(d.Name())
			do(r, d)
		}
	}
}

func (r *randomRun) step() {
	action := weightedActions[r.random.IntN(len(weightedActions))]
	r.log = append(r.log, action.name)
	action.do(r)
	if r.closed {
		r.restartAndCheck()
	}
	r.checkTyping()
	if len(r.questions)+len(r.dialogs) == 0 { // a quit that was cancelled gives up nothing
		clear(r.declined)
		for _, fate := range r.unsaved {
			fate.givenUp = false
		}
	}
}

func (r *randomRun) note(detail string) { r.log[len(r.log)-1] += " | " + detail }

func (r *randomRun) failf(format string, args ...any) {
	r.Helper()
	r.Fatalf("%s\n%s", fmt.Sprintf(format, args...), strings.Join(r.log, "\n"))
}

func (r *randomRun) someName() string { return fileNames[r.random.IntN(len(fileNames))] }

func (r *randomRun) newMark() mark {
	r.marks++
	m := mark(fmt.Sprintf("<%d>", r.marks))
	r.note(string(m))
	return m
}

func (r *randomRun) typeInto(d *Document) {
	m := r.newMark()
	r.unsaved[m] = &typing{}
	r.Edit(d, d.Text+string(m))
}

func (r *randomRun) changeFromOutside() {
	name := r.someName()
	path := r.path(name)
	r.note(name)
	m := r.newMark()
	r.foreign[path] = m
	switch r.random.IntN(8) {
	case 0:
		r.note("deleted")
		delete(r.foreign, path)
		r.must(os.RemoveAll(path))
		return
	case 1:
		r.note("too large")
		r.must(os.Truncate(r.write(name, string(m)), source.MaxDocumentBytes+1))
	case 2:
		r.note("not text")
		r.write(name, string(m)+"\x00\x00")
	default:
		r.write(name, string(m))
	}
	// Steps come faster than a file system's clock ticks.
	r.must(os.Chtimes(path, time.Time{}, time.Unix(int64(r.marks), 0)))
}

func (r *randomRun) answerSomething() {
	if len(r.questions) == 0 {
		return
	}
	question := take(&r.questions, r.random.IntN(len(r.questions)))
	answer := question.Answers[r.random.IntN(len(question.Answers))]
	r.note(question.Message + " " + answer.Label)
	r.answered[answer.Label]++
	answer.Give()
}

func (r *randomRun) finishDialog() {
	if len(r.dialogs) == 0 {
		return
	}
	chosen := take(&r.dialogs, r.random.IntN(len(r.dialogs)))
	path := r.path(r.someName())
	switch r.random.IntN(4) {
	case 0:
		r.note("cancelled")
	case 1:
		r.note(path + " without its extension")
		chosen(strings.TrimSuffix(path, ".infill"))
	default:
		r.note(path)
		// The dialog asks before it replaces a file, but knows nothing of changes to an open one.
		if !slices.ContainsFunc(r.Documents(), func(d *Document) bool { return d.Path == path }) {
			r.mayOverwrite[r.foreign[path]] = true
		}
		chosen(path)
	}
}

func (r *randomRun) runOneTask() {
	if len(r.tasks) > 0 {
		take(&r.tasks, r.random.IntN(len(r.tasks)))()
	}
}

func (r *randomRun) letTimePass() {
	r.storeFull = false
	r.settle()
	for _, fate := range r.unsaved {
		fate.autosaved = true
	}
}

func (r *randomRun) crashAndCheck() {
	r.crash()
	r.forgetWhatWasNotKept()
	r.checkTyping()
}

func (r *randomRun) restartAndCheck() {
	quit := r.closed
	r.restart()
	for m, fate := range r.unsaved {
		fate.givenUp = fate.givenUp && quit // a signal gives up nothing
		fate.autosaved = fate.autosaved || !r.storeFull
		if fate.givenUp && !r.isOpen(m) {
			delete(r.unsaved, m)
		}
	}
	r.forgetWhatWasNotKept()
}

// forgetWhatWasNotKept allows for the one loss that cannot be helped: text that
// there had been no time, or no working disk, to write.
func (r *randomRun) forgetWhatWasNotKept() {
	for m, fate := range r.unsaved {
		fate.givenUp = false
		if !fate.autosaved && !r.isOpen(m) {
			delete(r.unsaved, m)
		}
	}
}

// withConsequences makes each answer record what the user gives up by it: only
// what there was to see when the question was asked.
func (r *randomRun) withConsequences(question Question) Question {
	var texts []string
	for _, d := range r.Documents() {
		if strings.Contains(question.Message, d.Name()) {
			texts = append(texts, d.Text)
		}
	}
	var change mark
	for _, name := range fileNames {
		if strings.Contains(question.Message, name) {
			change = r.foreign[r.path(name)]
		}
	}
	question.Answers = slices.Clone(question.Answers)
	for i, answer := range question.Answers {
		question.Answers[i].Do = func() {
			switch answer.Label {
			case "Don't Save", "Reload":
				r.giveUp(texts)
			case "Overwrite", "Replace", "Keep My Edits":
				r.mayOverwrite[change] = true
			}
			answer.Give()
		}
	}
	return question
}

func (r *randomRun) giveUp(texts []string) {
	for _, text := range texts {
		r.declined[text] = true
		for m, fate := range r.unsaved {
			fate.givenUp = fate.givenUp || m.isIn(text)
		}
	}
}

func (r *randomRun) isOpen(m mark) bool {
	return slices.ContainsFunc(r.Documents(), func(d *Document) bool { return m.isIn(d.Text) })
}

// checkTyping is the first promise: what is not in a file is still open, unless it was given up.
func (r *randomRun) checkTyping() {
	for m, fate := range r.unsaved {
		if r.isOpen(m) {
			continue
		}
		if !fate.givenUp {
			r.failf("%s was lost", m)
		}
		delete(r.unsaved, m)
	}
}

// checkOnlyCopy extends that to saved text whose file has since been deleted.
func (r *randomRun) checkOnlyCopy(d *Document) {
	if _, err := os.Stat(d.Path); d.Path != "" && err != nil && !r.declined[d.Text] {
		r.failf("%s was closed unasked, and its file is gone", d.Name())
	}
}

// checkOverwrite is the second promise: a save keeps the other program's change, or was agreed to.
func (r *randomRun) checkOverwrite(doc *document.Document, path string) {
	if change, changed := r.foreign[path]; changed && !change.isIn(doc.Text) && !r.mayOverwrite[change] {
		r.failf("%s in %s was overwritten unasked", change, path)
	}
}

func (r *randomRun) noteSaved(path string) {
	delete(r.foreign, path)
	text := r.read(filepath.Base(path))
	for m := range r.unsaved {
		if m.isIn(text) {
			delete(r.unsaved, m)
		}
	}
}
