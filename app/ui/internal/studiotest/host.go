package studiotest

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/test"

	"weft/app/document"
	"weft/app/editor/buffer"
	"weft/app/language"
	"weft/app/ui/internal/gesture"
	"weft/app/ui/studio"
	"weft/engine/source"
)

// Host is a studio.Host that evaluates at once, and keeps what the studio tells it.
type Host struct {
	Studio   studio.Studio
	Text     string
	Selected source.Span
	Notice   string
	Exported language.Export
	Making   bool
	Body     document.Body

	t        testing.TB
	file     string
	window   fyne.Window
	feed     *studio.Feed
	evaluate language.Evaluator
	result   language.Result
	history  *buffer.Buffer // the editor's own model, so that undo is the real one
	gesture  *gesture.Gesture
}

// Open shows a text in a new, active studio, laid out as in the smallest window.
func Open(t testing.TB, lang *language.Language, newStudio func(studio.Host) studio.Studio, text string) *Host {
	return OpenFile(t, lang, newStudio, "", text)
}

// OpenFile is Open for a text that stands for the file at a path.
func OpenFile(
	t testing.TB, lang *language.Language, newStudio func(studio.Host) studio.Studio, path, text string,
) *Host {
	h := &Host{t: t, file: path, window: test.NewTempWindow(t, container.NewStack()), evaluate: lang.NewEvaluator()}
	h.history = buffer.New(text)
	h.feed = &studio.Feed{OnFault: h.Fail}
	h.Studio = newStudio(h)
	panels := container.NewGridWithColumns(1)
	for _, panel := range h.Studio.Panels() {
		panels.Add(panel.Content)
	}
	columns := container.NewHSplit(panels, h.Studio.Preview())
	columns.Offset = 0.37
	h.window.SetContent(columns)
	h.window.Resize(fyne.NewSize(1280, 600))
	h.SetActive(true)
	t.Cleanup(func() { h.SetActive(false) })
	h.SetText(text)
	return h
}

// SetActive brings the tab into view, or hides it.
func (h *Host) SetActive(active bool) {
	h.feed.SetActive(active)
	h.Studio.SetActive(active)
}

// Do carries out the action at the end of a path of labels in the Preview menu.
func (h *Host) Do(labels ...string) {
	h.t.Helper()
	found := studio.Action{Items: h.Studio.Actions()}
	for _, label := range labels {
		items := found.Items
		found = studio.Action{}
		for _, item := range items {
			if item.Label == label {
				found = item
			}
		}
	}
	if found.Do == nil {
		h.t.Fatalf("the menu has no %q", labels)
	}
	found.Do()
}

// Result returns what the text evaluated to.
func (h *Host) Result() language.Result { return h.result }

func (h *Host) show() {
	shown := studio.Shown{Result: h.result, Cursor: h.Selected.End}
	h.feed.Publish(shown)
	h.Studio.Show(shown)
}

// SetText implements studio.Host.
func (h *Host) SetText(text string) {
	h.history.SetText(text, "")
	h.followHistory()
}

func (h *Host) followHistory() {
	text := h.history.Text()
	edit := source.Difference(h.Text, text)
	h.Text = text
	h.Selected = source.Span{Start: edit.Move(h.Selected.Start), End: edit.Move(h.Selected.End)}
	h.result = h.evaluate.Evaluate(h.t.Context(), h.Input()).Result
	h.show()
}

// Select implements studio.Host.
func (h *Host) Select(span source.Span) {
	h.Selected = span
	h.window.Canvas().Unfocus()
	h.show()
}

// Insert implements studio.Host.
func (h *Host) Insert(text string) {
	h.SetText(source.Edit{Span: h.Selected, Text: text}.Apply(h.Text))
}

// Window implements studio.Host.
func (h *Host) Window() fyne.Window { return h.window }

// NewSurface implements studio.Host.
func (h *Host) NewSurface() *studio.Surface { return h.feed.NewSurface() }

// Input implements studio.Host.
func (h *Host) Input() source.Input { return source.Input{Text: h.Text, File: h.file} }

// Selection implements studio.Host.
func (h *Host) Selection() source.Span { return h.Selected }

// Notify implements studio.Host.
func (h *Host) Notify(message string) { h.Notice = message }

// Fail implements studio.Host, by failing the test.
func (h *Host) Fail(err error) { h.t.Error(err) }

// ShowPanel implements studio.Host. Every panel is in view.
func (h *Host) ShowPanel(string) {}

// ActionsChanged implements studio.Host. Do always asks afresh.
func (h *Host) ActionsChanged() {}

// ChooseFile implements studio.Host, as a dialog that is cancelled.
func (h *Host) ChooseFile(string, []string, func(string)) {}

// Export implements studio.Host.
func (h *Host) Export(export language.Export, _ func(string)) { h.Exported = export }

// OpenExport implements studio.Host.
func (h *Host) OpenExport(export language.Export) { h.Exported = export }
