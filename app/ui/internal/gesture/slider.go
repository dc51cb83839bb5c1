package gesture

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"weft/app/ui/studio"
)

// Scale is a slider's range and step, with its value.
type Scale struct{ Min, Max, Step, Value float64 }

// Slider changes a value in the text. A drag is a Gesture, and a click or a key is an undo step of its own.
type Slider struct {
	widget.Slider
	// OnFocus, if set, follows the gain of the keyboard, and the start of a drag.
	OnFocus func()

	host    studio.Host
	rewrite func(text string, value float64) string

	scale  Scale    // as the text last had it
	drag   *Gesture // nil unless the button is down; it may have been abandoned
	before string   // the text that the drag began on
}

// NewSlider returns a slider that writes its value with rewrite.
func NewSlider(host studio.Host, rewrite func(text string, value float64) string) *Slider {
	s := &Slider{host: host, rewrite: rewrite}
	s.Max = 1
	s.OnChanged = s.write
	s.ExtendBaseWidget(s)
	return s
}

// CreateRenderer implements fyne.Widget.
func (s *Slider) CreateRenderer() fyne.WidgetRenderer {
	r := trackRenderer{s.Slider.CreateRenderer()}
	r.Refresh()
	return r
}

// trackRenderer recolours the track, which Fyne gives the colour of a field, and which is then lost on a panel.
type trackRenderer struct{ fyne.WidgetRenderer }

func (r trackRenderer) Refresh() {
	r.WidgetRenderer.Refresh()
	if track, ok := r.Objects()[0].(*canvas.Rectangle); ok {
		track.FillColor = theme.Color(theme.ColorNameInputBorder)
	}
}

// Follow shows what the text has. During a drag it waits, so that the handle stays under the pointer.
func (s *Slider) Follow(scale Scale) {
	s.scale = scale
	if s.drag.Live() {
		return
	}
	s.Step = scale.Step
	s.Min = scale.Min
	s.Max = scale.Max
	if !(s.Max > s.Min) { // a slider divides by its length
		s.Max = s.Min + 1
	}
	s.Value = min(max(scale.Value, s.Min), s.Max) // SetValue would write it back
	s.Refresh()
}

func (s *Slider) write(value float64) {
	if s.drag != nil {
		s.drag.Set(s.rewrite(s.before, value))
		return
	}
	s.host.SetText(s.rewrite(s.host.Input().Text, value))
}

// Dragged implements fyne.Draggable.
func (s *Slider) Dragged(event *fyne.DragEvent) {
	if s.drag == nil {
		s.beginDrag()
	}
	if s.drag.Live() {
		s.Slider.Dragged(event)
	}
}

func (s *Slider) beginDrag() {
	s.before = s.host.Input().Text
	s.drag = Begin(s.host, s.before)
	if s.drag == nil {
		return
	}
	atStart := s.scale
	s.drag.OnAbandon = func() { s.Follow(atStart) }
	s.attend()
}

// DragEnd implements fyne.Draggable.
func (s *Slider) DragEnd() {
	s.drag.End()
	s.drag = nil
	s.Slider.DragEnd()
}

// FocusGained implements fyne.Focusable.
func (s *Slider) FocusGained() {
	s.Slider.FocusGained()
	s.attend()
}

func (s *Slider) attend() {
	if s.OnFocus != nil {
		s.OnFocus()
	}
}

// TypedKey implements fyne.Focusable.
func (s *Slider) TypedKey(event *fyne.KeyEvent) {
	switch event.Name {
	case fyne.KeyHome:
		s.SetValue(s.Min)
	case fyne.KeyEnd:
		s.SetValue(s.Max)
	default:
		s.Slider.TypedKey(event)
	}
}
