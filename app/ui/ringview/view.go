// Package ringview is the studio of Patternizer programs, and that of levels. Both have the
// playfield and its timeline. The first adds the verdicts, the inspector and the editing of rings,
// and the second the trials of a pack.
package ringview

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"weft/app/language"
	"weft/app/ui/studio"
	"weft/engine/patternizer"
	"weft/engine/source"
)

// view ties the studio's parts together. Each part keeps its own state.
type view struct {
	host    studio.Host
	result  *patternizer.Result // nil until the first is shown, and for a level
	run     *patternizer.Run    // the one in the playfield
	cursor  int
	active  bool
	timing  knownTiming
	hovered string // the description of the cell under the pointer

	clock     clock
	field     field
	strip     strip
	verdicts  verdicts
	inspector inspector
	game      game
	editing   editing
	toolbar   toolbar
}

// New returns the studio of one document.
func New(host studio.Host) studio.Studio {
	v := newView(host)
	v.verdicts.init(v)
	v.inspector.init(v)
	v.toolbar.init(v, "Which pattern is played, or the pool of them all", v.patternChoices)
	v.toolbar.update()
	return v
}

// newView sets up the parts that programs and levels share, but for the toolbar.
func newView(host studio.Host) *view {
	v := &view{host: host}
	v.clock.init(v)
	v.field.init(v)
	v.strip.init(v)
	v.game.init(v)
	v.editing.view = v
	v.editing.attach(&v.field)
	v.editing.attach(&v.strip)
	v.field.paint()
	return v
}

// runOf returns the run to picture.
func runOf(shown studio.Shown) *patternizer.Run {
	if level, ok := shown.Result.(language.LevelResult); ok {
		return level.Run
	}
	return resultOf(shown).RunAt(shown.Cursor)
}

// focusOf returns the text whose walls the cursor lights up.
func focusOf(shown studio.Shown) source.Span {
	if level, ok := shown.Result.(language.LevelResult); ok {
		return level.Focus(shown.Cursor)
	}
	return resultOf(shown).Focus(shown.Cursor)
}

func resultOf(shown studio.Shown) *patternizer.Result {
	return shown.Result.(language.PatternizerResult).Result
}

func (v *view) Preview() fyne.CanvasObject { return v.layOut(v.verdicts.sidebar) }

func (v *view) layOut(board fyne.CanvasObject) fyne.CanvasObject {
	middle := container.New(sidebarLayout{}, container.NewStack(v.game.keys, v.field.surface), board)
	return studio.Flush(v.toolbar.content, middle, v.strip.content)
}

const inspectTitle, poolTitle = "Inspect", "Pool"

func (v *view) Panels() []studio.Panel {
	return []studio.Panel{
		{Title: inspectTitle, Content: v.inspector.content},
		{Title: poolTitle, Content: v.verdicts.poolScroll},
	}
}

func (v *view) Show(shown studio.Shown) {
	oldResult, oldRun := v.result, v.run
	v.result = resultOf(shown)
	v.cursor = shown.Cursor
	v.run = v.result.RunAt(v.cursor)
	if v.run != oldRun {
		v.game.stop()
		// An edit keeps the playhead, even if it renames or moves the pattern.
		// Another pattern starts from its beginning.
		if oldRun == nil ||
			oldRun.Name != v.run.Name && patternIndex(oldResult, oldRun) != patternIndex(v.result, v.run) {
			v.strip.showAll()
			v.clock.rewind()
		}
	}
	v.verdicts.follow()
	v.inspector.follow(v.result != oldResult)
	v.toolbar.update()
	if v.result != oldResult && !slices.Equal(showChoices(oldResult), showChoices(v.result)) {
		v.host.ActionsChanged()
	}
}

// patternIndex returns which of the patterns a run is of, or -1 for the pool.
func patternIndex(result *patternizer.Result, run *patternizer.Run) int {
	if len(run.Plays) != 1 {
		return -1
	}
	return slices.Index(result.Patterns, run.Plays[0].Pattern)
}

func (v *view) SetActive(active bool) {
	v.setActive(active)
	v.verdicts.follow()
}

func (v *view) setActive(active bool) {
	v.active = active
	if !active {
		v.game.stop()
	}
	v.clock.resetTickTime()
	v.field.paint()
}

// set changes setting lines as one undo step. An empty value removes its line.
func (v *view) set(settings ...source.Setting) {
	text := v.host.Input().Text
	for _, setting := range settings {
		text = patternizer.Marker.Set(text, setting.Key, setting.Value).Apply(text)
	}
	v.host.SetText(text)
}

// focusEditor gives the keyboard back to the editor, which selecting does as a side effect.
func (v *view) focusEditor() { v.host.Select(v.host.Selection()) }

// sidebarLayout gives the second object its minimum width on the right, and the first the rest.
type sidebarLayout struct{}

func (sidebarLayout) MinSize(objects []fyne.CanvasObject) fyne.Size {
	main, side := objects[0].MinSize(), objects[1].MinSize()
	return fyne.NewSize(main.Width+side.Width, max(main.Height, side.Height))
}

func (sidebarLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	side := objects[1].MinSize().Width
	objects[0].Resize(fyne.NewSize(size.Width-side, size.Height))
	objects[1].Move(fyne.NewPos(size.Width-side, 0))
	objects[1].Resize(fyne.NewSize(side, size.Height))
}
