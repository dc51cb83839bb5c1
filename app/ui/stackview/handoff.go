package stackview

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"weft/app/language"
	"weft/engine/infill"
)

const handoffWidth = 640

// currentDesign returns the design, unless it is not what the text now says.
// Settings copied from a stale design would waste a print.
func (s *stackStudio) currentDesign() (*infill.Design, bool) {
	if s.design == nil || s.design.Diagnostics().HasErrors() || !s.design.IsOf(s.host.Input().Text) {
		s.host.Fail(errors.New("there is nothing to copy yet: " +
			"fix the errors in Problems, or wait for the model to be sliced"))
		return nil, false
	}
	return s.design, true
}

func copyText(text string) { fyne.CurrentApp().Clipboard().SetContent(text) }

func (s *stackStudio) copyForCura() {
	design, ok := s.currentDesign()
	if !ok {
		return
	}
	list, rounded := design.CuraAngles()
	copyText(list)
	message := "Copied the list for Cura's Infill Line Directions"
	if rounded {
		message += ", rounded to whole degrees"
	}
	s.host.Notify(message)
}

// copyForOrca copies the template, and shows all that the slicer needs.
func (s *stackStudio) copyForOrca() {
	design, ok := s.currentDesign()
	if !ok {
		return
	}
	handoff := design.Handoff()
	notes := handoff.Notes
	if len(notes) == 0 {
		notes = []string{"The slicer reads this template just as Weft does."}
	}
	status := &widget.Label{Importance: widget.SuccessImportance, Truncation: fyne.TextTruncateEllipsis}
	field := func(name, value string) fyne.CanvasObject {
		return handoffField(name, value, func() {
			copyText(value)
			status.SetText("Copied: " + name)
		})
	}
	const templateName = "Sparse infill rotation template"
	copyText(handoff.Template)
	status.SetText("Copied: " + templateName)
	content := container.NewVBox(
		&widget.Label{
			Text:      "Copy for OrcaSlicer",
			TextStyle: fyne.TextStyle{Bold: true},
			SizeName:  theme.SizeNameSubHeadingText,
		},
		paragraph("Paste each into the field of that name, under Process, Strength, with Advanced on. "+
			"Set the infill directions to 0."),
		field(templateName, handoff.Template),
		field("Insert solid layers", handoff.ExtraSolidInfills),
		field("Solid infill rotation template", handoff.SolidTemplate),
		paragraph(strings.Join(notes, "\n")),
	)
	padded := container.New(layout.NewCustomPaddedLayout(10, 10, 10, 10), content)
	popUp := widget.NewModalPopUp(padded, s.host.Window().Canvas())
	done := newCloseButton(popUp.Hide)
	export := widget.NewButton("Export as a Preset…", func() {
		popUp.Hide()
		exports := language.Infill.Exports
		preset := slices.IndexFunc(exports, func(e language.Export) bool { return e.Extension == ".json" })
		s.host.Export(exports[preset], nil)
	})
	content.Add(container.NewBorder(nil, nil, nil, container.NewHBox(export, done), status))
	popUp.Resize(fyne.NewSize(handoffWidth+30, 0))
	popUp.Show()
	s.host.Window().Canvas().Focus(done)
}

func paragraph(text string) fyne.CanvasObject {
	label := &widget.Label{Text: text, Wrapping: fyne.TextWrapWord}
	label.Resize(fyne.NewSize(handoffWidth, 0)) // so that its height is known
	return label
}

func handoffField(name, value string, copyIt func()) fyne.CanvasObject {
	const longestShown = 400
	shown := &widget.Label{
		Text:       value[:min(len(value), longestShown)],
		TextStyle:  fyne.TextStyle{Monospace: true},
		Truncation: fyne.TextTruncateEllipsis,
	}
	button := widget.NewButtonWithIcon("Copy", theme.ContentCopyIcon(), copyIt)
	if entries := strings.Count(value, ",") + 1; len(value) > 60 {
		name += fmt.Sprintf(" (%d entries)", entries)
	}
	if value == "" {
		shown.Text = "Leave it empty"
		shown.TextStyle = fyne.TextStyle{}
		shown.Importance = widget.LowImportance
		button.Disable()
	}
	title := &widget.Label{Text: name, TextStyle: fyne.TextStyle{Bold: true}}
	labels := container.New(layout.NewCustomPaddedVBoxLayout(-10), title, shown)
	row := container.NewBorder(nil, nil, nil, container.NewCenter(button), labels)
	return container.NewStack(newBackdrop(), container.NewPadded(row))
}

// closeButton also takes Return and Escape, which Fyne's button ignores.
type closeButton struct{ widget.Button }

func newCloseButton(closeIt func()) *closeButton {
	b := &closeButton{}
	b.Text = "Done"
	b.Importance = widget.HighImportance
	b.OnTapped = closeIt
	b.ExtendBaseWidget(b)
	return b
}

func (b *closeButton) TypedKey(event *fyne.KeyEvent) {
	if slices.Contains([]fyne.KeyName{fyne.KeyReturn, fyne.KeyEnter, fyne.KeySpace, fyne.KeyEscape}, event.Name) {
		b.OnTapped()
	}
}
