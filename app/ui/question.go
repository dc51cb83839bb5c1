package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"weft/app/internal/workspace"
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
	var last *answerButton
	for _, answer := range question.Answers {
		last = &answerButton{escape: giving(question.Answers[question.Escape]), canvas: w.Canvas()}
		last.Text = answer.Label
		last.OnTapped = giving(answer)
		last.ExtendBaseWidget(last)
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

// answerButton also takes Return, Escape and the arrows, which Fyne's button ignores.
type answerButton struct {
	widget.Button
	escape func()
	canvas fyne.Canvas
}

func (b *answerButton) MinSize() fyne.Size { return b.Button.MinSize().Max(fyne.NewSize(84, 0)) }

func (b *answerButton) TypedKey(event *fyne.KeyEvent) {
	switch event.Name {
	case fyne.KeyReturn, fyne.KeyEnter, fyne.KeySpace:
		b.OnTapped()
	case fyne.KeyEscape:
		b.escape()
	case fyne.KeyLeft:
		b.canvas.FocusPrevious()
	case fyne.KeyRight:
		b.canvas.FocusNext()
	}
}
