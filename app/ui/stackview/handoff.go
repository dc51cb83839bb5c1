package stackview

import (
	"errors"

	"fyne.io/fyne/v2"

	"weft/engine/infill"
)

const (
	copyLabel    = "Copy for OrcaSlicer"
	projectLabel = "Back to the Slicer"
	templateName = "Sparse infill rotation template"
)

// currentDesign returns the design, unless it is not what the text now says.
// Settings copied from a stale design would waste a print.
func (s *stackStudio) currentDesign() (*infill.Design, bool) {
	if s.design == nil || s.design.Diagnostics().HasErrors() || !s.design.IsOf(s.host.Input().Text) {
		s.host.Fail(errors.New("there is nothing to hand over yet: " +
			"fix the errors in Problems, or wait for the model to be sliced"))
		return nil, false
	}
	if err := s.design.CanHandOver(); err != nil {
		s.host.Fail(err)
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
	if caveat := design.CuraCaveat(); caveat != "" {
		message += ", but " + caveat
	}
	s.host.Notify(message)
}

// copyForOrca copies the template, and shows all that the slicer needs.
func (s *stackStudio) copyForOrca() {
	if design, ok := s.currentDesign(); ok {
		dialog := s.showHandoff(design.Handoff())
		dialog.copy(templateName, dialog.handoff.Template)
	}
}

// handOver is the toolbar's main action. It leaves the clipboard alone where there is a project to export.
func (s *stackStudio) handOver() {
	if s.design == nil || s.design.CanWriteProject() != nil {
		s.copyForOrca()
	} else if design, ok := s.currentDesign(); ok {
		s.showHandoff(design.Handoff())
	}
}
