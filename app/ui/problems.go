package ui

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"weft/app/ui/internal/control"
	"weft/engine/source"
)

// maxListed keeps the list quick to lay out. Next Problem reaches the rest.
const maxListed = 40

// problemList is the Problems panel.
type problemList struct {
	content fyne.CanvasObject
	box     *fyne.Container
	rows    []*problemRow
	note    *widget.Label

	goTo     func(source.Diagnostic)
	fix      func(source.Fix)
	problems []problem
	inView   bool
}

type problemRow struct {
	content fyne.CanvasObject
	icon    *widget.Icon
	message *widget.Label
	fix     *control.Button
}

func newProblemList(goTo func(source.Diagnostic), fix func(source.Fix)) *problemList {
	l := &problemList{
		goTo: goTo,
		fix:  fix,
		box:  container.NewVBox(),
		note: &widget.Label{Importance: widget.LowImportance},
	}
	l.content = container.NewVScroll(l.box)
	return l
}

// problemsFace is that of the panel's tab, which tells of the problems even while the panels are folded.
func problemsFace(problems []problem) control.Face {
	if len(problems) == 0 {
		return control.Face{Label: problemsTitle}
	}
	gravest := slices.MinFunc(problems, func(a, b problem) int { return int(a.Severity - b.Severity) })
	label := fmt.Sprintf("%s (%d)", problemsTitle, len(problems))
	return control.Face{Label: label, Icon: control.SeverityIcon(gravest.Severity)}
}

func (l *problemList) show(problems []problem) {
	same := slices.EqualFunc(problems, l.problems, func(a, b problem) bool {
		return a.at == b.at && a.Message == b.Message && a.fixTitle() == b.fixTitle()
	})
	l.problems = problems
	if !same {
		l.fill()
	}
}

func (p problem) fixTitle() string {
	if p.Fix == nil {
		return ""
	}
	return p.Fix.Title
}

func (l *problemList) setInView(inView bool) {
	l.inView = inView
	l.fill()
}

func (l *problemList) fill() {
	if !l.inView {
		return
	}
	l.box.Objects = nil
	for i, p := range l.problems[:min(len(l.problems), maxListed)] {
		if i == len(l.rows) {
			l.rows = append(l.rows, l.newRow(i))
		}
		l.rows[i].show(p)
		l.box.Objects = append(l.box.Objects, l.rows[i].content)
	}
	if unlisted := len(l.problems) - maxListed; unlisted > 0 || len(l.problems) == 0 {
		l.note.Text = "No problems."
		if unlisted > 0 {
			l.note.Text = fmt.Sprintf("And %d more. F8 goes to the next one.", unlisted)
		}
		l.box.Objects = append(l.box.Objects, l.note)
	}
	l.box.Refresh()
	l.content.Refresh()
}

func (l *problemList) newRow(i int) *problemRow {
	row := &problemRow{
		icon:    widget.NewIcon(nil),
		message: &widget.Label{Wrapping: fyne.TextWrapWord},
		fix:     control.Plain(control.Face{}, action{Do: func() { l.fix(*l.problems[i].Fix) }}),
	}
	jump := control.Plain(control.Face{}, action{Do: func() { l.goTo(l.problems[i].Diagnostic) }})
	top := func(object fyne.CanvasObject) fyne.CanvasObject { return container.NewVBox(object) }
	line := container.NewBorder(nil, nil, top(inset(row.icon, 6)), top(inset(row.fix, 2)), row.message)
	row.content = container.NewStack(jump, line)
	return row
}

func (r *problemRow) show(p problem) {
	r.icon.Resource = control.SeverityIcon(p.Severity)
	r.message.Text = fmt.Sprintf("Line %d:%d   %s", p.at.Line, p.at.Col, p.Message)
	r.fix.Hidden = p.Fix == nil
	if p.Fix != nil {
		r.fix.SetFace(control.FixFace(*p.Fix))
	}
}
