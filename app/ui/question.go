package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"weft/app/internal/workspace"
	"weft/app/ui/internal/modal"
)

const questionWidth = 460

// Ask implements workspace.User. Return gives the question's last answer.
func (w *window) Ask(question workspace.Question) {
	w.modals.whenFree(func() { w.showQuestion(question) })
}

func (w *window) showQuestion(question workspace.Question) {
	giving := func(answer workspace.Answer) func() {
		return func() { w.modals.close(answer.Give) }
	}
	buttons := container.NewHBox(layout.NewSpacer())
	escape := giving(question.Answers[question.Escape])
	var last *modal.Button
	for _, answer := range question.Answers {
		last = modal.NewButton(answer.Label, giving(answer), escape, w.Canvas())
		buttons.Add(last)
	}
	last.Importance = widget.HighImportance

	title := heading(question.Title)
	title.Truncation = fyne.TextTruncateEllipsis
	message := &widget.Label{Text: question.Message, Wrapping: fyne.TextWrapWord}
	message.Resize(fyne.NewSize(questionWidth, 0)) // so that its height is known
	popUp := widget.NewModalPopUp(inset(container.NewVBox(title, message, inset(buttons, 6)), 10), w.Canvas())
	popUp.Resize(fyne.NewSize(questionWidth+30, 0))
	w.modals.show(popUp)
	w.Canvas().Focus(last)
}

// Notify implements workspace.User.
func (w *window) Notify(message string) { w.status.notify(message) }

func heading(text string) *widget.Label {
	return &widget.Label{Text: text, TextStyle: fyne.TextStyle{Bold: true}, SizeName: theme.SizeNameSubHeadingText}
}

func inset(content fyne.CanvasObject, by float32) fyne.CanvasObject {
	return container.New(layout.NewCustomPaddedLayout(by, by, by, by), content)
}
