package workspace

import (
	"slices"

	"weft/app/document"
	"weft/engine/source"
)

// Restore opens the tabs of the last run, and the unsaved text of any that
// crashed. It returns the document to show, or nil.
func (w *Workspace) Restore() (front *Document) {
	recovered, err := w.autosaver.store.Recover()
	front = w.restoreTabs(recovered)
	w.CheckFiles()
	if len(recovered) > 0 {
		w.user.Notify("Recovered the unsaved text of " + source.Plural(len(recovered), "document") + ".")
	}
	if err != nil {
		const outcome = ".\n\nThe file stays where it is, and you will not be told of it again."
		w.user.Ask(Notice("Some unsaved text did not come back", source.Sentence(err.Error())+outcome))
	}
	return front
}

// restoreTabs puts each recovered document in its old tab's place, or else after the others.
func (w *Workspace) restoreTabs(recovered []document.Record) (front *Document) {
	unplaced := slices.Clone(recovered)
	for i, record := range w.Preferences.Tabs {
		at := slices.IndexFunc(unplaced, func(other document.Record) bool {
			return other.Path == record.Path && other.Name == record.Name
		})
		if at >= 0 {
			record = unplaced[at]
			unplaced = slices.Delete(unplaced, at, at+1)
		}
		if d := w.restore(record); d != nil && (front == nil || i == w.Preferences.ActiveTab) {
			front = d
		}
	}
	for _, record := range unplaced {
		if d := w.restore(record); d != nil {
			front = d
		}
	}
	return front
}

func (w *Workspace) restore(record document.Record) *Document {
	doc, err := record.Restore()
	if err != nil {
		w.user.Notify(source.Sentence(err.Error()))
		return nil
	}
	d := w.add(doc, record.Cursor)
	d.Making = record.Making
	return d
}

func (d *Document) withLayout(record document.Record) document.Record {
	record.Making = d.Making
	return record
}

// snapshot returns what the next Restore is to find.
func (w *Workspace) snapshot() snapshot {
	w.view.RememberLayout(&w.Preferences)
	state := snapshot{preferences: w.Preferences}
	state.preferences.Tabs = nil
	for i, d := range w.documents {
		state.preferences.Tabs = append(state.preferences.Tabs, d.withLayout(d.SavedRecord(d.Cursor)))
		if w.discarded.wouldLose(d) {
			state.unsaved = append(state.unsaved, d.withLayout(d.Record(d.Cursor)))
		}
		if d == w.view.InFront() {
			state.preferences.ActiveTab = i
		}
	}
	return state
}

func (w *Workspace) warnNotKept(err error) {
	const advice = ".\n\nUnsaved text may not come back after a crash, so save often."
	w.user.Ask(Notice("Recovery is not working", source.Sentence(err.Error())+advice))
}

// ShutDown follows the last event. After a signal, unsaved text is left for recovery.
func (w *Workspace) ShutDown() { w.autosaver.finish() }
