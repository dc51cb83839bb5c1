package stackview

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"weft/app/language"
	"weft/app/ui/internal/modal"
	"weft/app/ui/studio"
	"weft/engine/infill"
)

const handoffWidth = 640

// handoffDialog shows the ways of getting a design into the slicer: its project, values to paste, and a preset.
type handoffDialog struct {
	host    studio.Host
	handoff infill.Handoff
	popUp   *widget.PopUp
	status  *widget.Label
}

func (s *stackStudio) showHandoff(handoff infill.Handoff) *handoffDialog {
	d := &handoffDialog{
		host:    s.host,
		handoff: handoff,
		status:  &widget.Label{Importance: widget.SuccessImportance, Truncation: fyne.TextTruncateEllipsis},
	}
	done := d.newButton("Done", d.close)
	title, suggested := copyLabel, done
	body := container.NewVBox()
	paste := "Paste each into the field of that name, under Process, Strength, with Advanced on."
	if handoff.Project != "" {
		title = projectLabel
		suggested = d.newButton("Export the Project…", func() { d.export(".3mf") })
		body.Add(d.projectCard(suggested))
		paste = "Or paste each into OrcaSlicer's field of that name, under Process, Strength."
	}
	suggested.Importance = widget.HighImportance
	body.Add(paragraph(paste))
	body.Add(d.field(templateName, handoff.Template))
	body.Add(d.field("Insert solid layers", handoff.ExtraSolidInfills))
	body.Add(d.field("Solid infill rotation template", handoff.SolidTemplate))
	body.Add(paragraph(d.notes()))

	heading := &widget.Label{Text: title, TextStyle: fyne.TextStyle{Bold: true}, SizeName: theme.SizeNameSubHeadingText}
	preset := d.newButton("Export as a Preset…", func() { d.export(".json") })
	buttons := container.NewBorder(nil, nil, nil, container.NewHBox(preset, done), d.status)
	// Many notes would otherwise push the buttons out of a small window.
	const margin, frameHeight = 10, 150
	canvas := s.host.Window().Canvas()
	scroll := container.NewVScroll(body)
	body.Resize(fyne.NewSize(handoffWidth, 0)) // so that the heights of the wrapped labels are known
	scroll.SetMinSize(fyne.NewSize(handoffWidth, min(body.MinSize().Height, canvas.Size().Height-frameHeight)))
	padding := layout.NewCustomPaddedLayout(margin, margin, margin, margin)
	d.popUp = widget.NewModalPopUp(container.New(padding, container.NewVBox(heading, scroll, buttons)), canvas)
	d.popUp.Resize(fyne.NewSize(handoffWidth+3*margin, 0))
	d.popUp.Show()
	canvas.Focus(suggested)
	return d
}

func (d *handoffDialog) close() { d.popUp.Hide() }

func (d *handoffDialog) export(extension string) {
	d.close()
	exports := language.Infill.Exports
	chosen := slices.IndexFunc(exports, func(e language.Export) bool { return e.Extension == extension })
	d.host.Export(exports[chosen], nil)
}

func (d *handoffDialog) copy(name, value string) {
	copyText(value)
	d.status.SetText("Copied: " + name)
}

func (d *handoffDialog) projectCard(export fyne.CanvasObject) fyne.CanvasObject {
	text := fmt.Sprintf("A copy of %s in which %s has this design. All else in it stays as it is.",
		d.handoff.Project, d.handoff.Object)
	card := container.NewVBox(container.NewBorder(nil, nil, nil, container.NewCenter(export), paragraph(text)))
	if notes := d.handoff.ProjectNotes; len(notes) > 0 {
		warnings := paragraph(strings.Join(notes, "\n"))
		warnings.Importance = widget.WarningImportance
		card.Add(warnings)
	}
	return container.NewStack(newBackdrop(), container.NewPadded(card))
}

func (d *handoffDialog) notes() string {
	notes := d.handoff.Notes
	if len(notes) == 0 {
		notes = []string{"OrcaSlicer reads this template just as Weft does."}
	}
	if parent := d.handoff.Preset; parent != "" {
		notes = append(notes, "An exported preset inherits from "+parent+", which the slicer must have.")
	}
	return strings.Join(notes, "\n")
}

func paragraph(text string) *widget.Label {
	return &widget.Label{Text: text, Wrapping: fyne.TextWrapWord}
}

func (d *handoffDialog) field(name, value string) fyne.CanvasObject {
	const longestShown = 400
	shown := &widget.Label{
		Text:       value[:min(len(value), longestShown)],
		TextStyle:  fyne.TextStyle{Monospace: true},
		Truncation: fyne.TextTruncateEllipsis,
	}
	button := widget.NewButtonWithIcon("Copy", theme.ContentCopyIcon(), func() { d.copy(name, value) })
	title := &widget.Label{Text: name, TextStyle: fyne.TextStyle{Bold: true}}
	if entries := strings.Count(value, ",") + 1; len(value) > 60 {
		title.Text += fmt.Sprintf(" (%d entries)", entries)
	}
	if value == "" {
		shown.Text = "Leave it empty"
		shown.TextStyle = fyne.TextStyle{}
		shown.Importance = widget.LowImportance
		button.Disable()
	}
	labels := container.New(layout.NewCustomPaddedVBoxLayout(-10), title, shown)
	row := container.NewBorder(nil, nil, nil, container.NewCenter(button), labels)
	return container.NewStack(newBackdrop(), container.NewPadded(row))
}

func (d *handoffDialog) newButton(label string, do func()) *modal.Button {
	return modal.NewButton(label, do, d.close, d.host.Window().Canvas())
}
