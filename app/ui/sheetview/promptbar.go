package sheetview

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"weft/app/ui/internal/control"
	"weft/app/ui/sheetview/internal/sketch"
	"weft/app/ui/studio"
	"weft/engine/source"
)

// maxCompletions is how many fit in the bar.
const maxCompletions = 4

// promptBar stands above the picture while a tool is chosen. It says what to click, and takes a typed length or name.
type promptBar struct {
	tools   *tools
	content *fyne.Container

	title, words *widget.Label
	label        *widget.Label
	field        *promptField
	entry        *fyne.Container // the field and its label
	offers       *fyne.Container // completions, in place of the words

	completed   source.Span // the part of the field that a completion replaces
	completions []source.Word
	picked      int // the one that Tab takes
}

func newPromptBar(t *tools) *promptBar {
	const fieldWidth = 170
	b := &promptBar{
		tools:  t,
		title:  &widget.Label{TextStyle: fyne.TextStyle{Bold: true}},
		words:  &widget.Label{Truncation: fyne.TextTruncateEllipsis},
		label:  &widget.Label{Importance: widget.LowImportance},
		offers: container.NewHBox(),
	}
	b.field = newPromptField(b)
	fieldSize := fyne.NewSize(fieldWidth, b.field.MinSize().Height)
	b.entry = container.NewHBox(b.label, container.NewGridWrap(fieldSize, b.field))
	room := canvas.NewRectangle(color.Transparent) // keeps the bar's height while there is no field
	room.SetMinSize(fyne.NewSize(0, b.entry.MinSize().Height))
	middle := container.NewStack(room, b.words, container.NewHScroll(b.offers))
	row := container.NewPadded(container.NewBorder(nil, nil, b.title, b.entry, middle))
	b.content = studio.Flush(nil, row, widget.NewSeparator())
	b.content.Hide()
	return b
}

// show prompts for the next click.
func (b *promptBar) show(s *sketch.Sketch) {
	words, field := s.Prompt()
	b.title.SetText(s.Tool.Name)
	b.label.SetText(string(field))
	b.entry.Hidden = field == sketch.NoField
	b.field.PlaceHolder = "such as 12, or HIP/4"
	if field == sketch.NameField {
		b.field.PlaceHolder = "such as Pocket"
	}
	b.content.Hidden = false
	b.say(words, widget.MediumImportance)
}

// complain says why a click was of no use, until the next one.
func (b *promptBar) complain(why error) {
	b.say(source.Sentence(why.Error())+".", widget.DangerImportance)
}

func (b *promptBar) say(words string, importance widget.Importance) {
	b.words.Text = words
	b.words.Importance = importance
	b.offer(source.Span{}, nil)
}

// clear empties the field, and lets go of the keyboard.
func (b *promptBar) clear() {
	b.field.SetText("")
	if on := b.tools.viewport.host.Window().Canvas(); on.Focused() == b.field {
		on.Unfocus()
	}
}

// takeKeyboard lets the user type without leaving the picture. Fyne takes the keyboard away at every click there.
func (b *promptBar) takeKeyboard() {
	if b.content.Visible() && b.entry.Visible() {
		b.tools.viewport.host.Window().Canvas().Focus(b.field)
	}
}

func (b *promptBar) changed(text string) {
	s := b.tools.sketch
	if s == nil {
		return
	}
	b.tools.typed(text)
	b.show(s)
	if _, field := s.Prompt(); field != sketch.LengthField {
		return
	}
	letters := []rune(text)
	beforeCursor := string(letters[:min(b.field.CursorColumn, len(letters))])
	span, words := s.Completions(len(beforeCursor))
	isTypedWhole := len(words) == 1 && words[0].Name == span.Of(text)
	switch {
	case len(words) > 0 && !isTypedWhole:
		b.offer(span, words[:min(len(words), maxCompletions)])
	case b.tools.mistake != nil:
		b.say(source.Sentence(b.tools.mistake.Error())+".", widget.LowImportance)
	}
}

// offer shows completions, or the words again if there are none.
func (b *promptBar) offer(span source.Span, words []source.Word) {
	b.completed, b.completions, b.picked = span, words, 0
	b.offers.Objects = nil
	for i, word := range words {
		action := studio.Action{Do: func() { b.complete(i) }, Checked: func() bool { return i == b.picked }}
		button := control.Toggle(control.Face{Label: word.Name, Tip: word.Help}, action)
		button.Update()
		b.offers.Add(button)
	}
	if words != nil {
		b.offers.Add(&widget.Label{Text: "Tab takes it", Importance: widget.LowImportance})
	}
	b.words.Hidden = words != nil
	b.content.Refresh()
}

func (b *promptBar) pick(by int) {
	b.picked = (b.picked + by + len(b.completions)) % len(b.completions)
	for _, button := range b.offers.Objects[:len(b.completions)] {
		button.(*control.Button).Update()
	}
}

func (b *promptBar) complete(index int) {
	edit := source.Edit{Span: b.completed, Text: b.completions[index].Name}
	text := edit.Apply(b.field.Text)
	b.field.SetText(text)
	b.field.CursorColumn = len([]rune(text[:edit.Span.Start+len(edit.Text)]))
	b.changed(text)
	b.field.Refresh()
	b.takeKeyboard()
}

func (b *promptBar) key(key fyne.KeyName) (taken bool) {
	isOffering := b.completions != nil
	switch {
	case key == fyne.KeyTab && isOffering:
		b.complete(b.picked)
	case key == fyne.KeyDown && isOffering:
		b.pick(1)
	case key == fyne.KeyUp && isOffering:
		b.pick(-1)
	case key == fyne.KeyEscape || key == fyne.KeyReturn || key == fyne.KeyEnter:
		b.tools.gesture.TakeKey(key)
	default:
		return key == fyne.KeyTab
	}
	return true
}

// promptField has the keyboard for most of a gesture, so it keeps Tab for completion, and passes Undo on.
type promptField struct {
	widget.Entry
	bar *promptBar
}

func newPromptField(b *promptBar) *promptField {
	f := &promptField{bar: b}
	f.Wrapping = fyne.TextWrap(fyne.TextTruncateClip)
	f.OnChanged = b.changed
	f.ExtendBaseWidget(f)
	return f
}

// AcceptsTab implements fyne.Tabbable.
func (f *promptField) AcceptsTab() bool { return true }

// TypedKey implements fyne.Focusable.
func (f *promptField) TypedKey(event *fyne.KeyEvent) {
	if !f.bar.key(event.Name) {
		f.Entry.TypedKey(event)
	}
}

// TypedShortcut implements fyne.Shortcutable. With nothing typed, Undo is meant for the last line that was drawn.
func (f *promptField) TypedShortcut(shortcut fyne.Shortcut) {
	if _, isUndo := shortcut.(*fyne.ShortcutUndo); !isUndo || f.Text != "" {
		f.Entry.TypedShortcut(shortcut)
		return
	}
	tools := f.bar.tools
	tools.gesture.Abandon()
	if window, ok := tools.viewport.host.Window().Canvas().(fyne.Shortcutable); ok {
		window.TypedShortcut(shortcut)
	}
}
