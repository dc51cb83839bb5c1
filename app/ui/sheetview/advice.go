package sheetview

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"weft/app/ui/internal/control"
	"weft/app/ui/studio"
	"weft/engine/draft"
	"weft/engine/source"
	"weft/render/sheet"
)

// maxAdvice leaves the pieces most of their room. The rest comes into view as these are put right.
const maxAdvice = 3

// adviceList stands above the picture in Make. It offers the last body, and lists the problems in plain words.
type adviceList struct {
	*view
	content *fyne.Container // the rows, and the picture below them
	rows    *fyne.Container

	offer    string
	problems source.Diagnostics
	madeFrom string // the text that their fixes apply to
}

func newAdviceList(v *view) *adviceList {
	rows := container.New(layout.NewCustomPaddedVBoxLayout(0))
	return &adviceList{view: v, rows: rows, content: container.New(adviceLayout{}, rows, v.viewport.content)}
}

// adviceLayout stands the rows above the picture.
type adviceLayout struct{}

func (adviceLayout) MinSize(objects []fyne.CanvasObject) fyne.Size { return objects[1].MinSize() }

func (adviceLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	rows, picture := objects[0].(*fyne.Container), objects[1]
	rows.Resize(fyne.NewSize(size.Width, 0)) // how the words wrap decides their height
	height := rows.MinSize().Height
	rows.Resize(fyne.NewSize(size.Width, height))
	picture.Move(fyne.NewPos(0, height))
	picture.Resize(size.SubtractWidthHeight(0, min(height, size.Height)))
}

func (l *adviceList) show(pattern *sheet.Pattern) {
	offer, problems := l.lastBody.offer(pattern.Result), plainProblems(pattern)
	same := offer == l.offer && slices.EqualFunc(problems, l.problems, func(a, b source.Diagnostic) bool {
		return a.Message == b.Message
	})
	l.offer = offer
	l.problems = problems
	l.madeFrom = pattern.Text()
	if same {
		return
	}
	l.rows.Objects = nil
	if offer != "" {
		l.addOffer()
	}
	for i, problem := range problems {
		var buttons []fyne.CanvasObject
		if problem.Fix != nil {
			fix := studio.Action{Do: func() { l.applyFix(i) }}
			buttons = append(buttons, control.Plain(control.FixFace(*problem.Fix), fix))
		}
		l.addRow(control.SeverityIcon(problem.Severity), problem.Message, buttons...)
	}
	l.content.Refresh()
}

func (l *adviceList) addOffer() {
	use := control.Face{Label: "Use Them", Icon: theme.ConfirmIcon(), Tip: "Put them into this pattern"}
	decline := control.Face{Label: "No", Icon: theme.CancelIcon(), Tip: "This is for somebody else"}
	l.addRow(theme.NewPrimaryThemedResource(theme.AccountIcon()), l.offer,
		control.Plain(use, studio.Action{Do: l.lastBody.use}),
		control.Plain(decline, studio.Action{Do: l.lastBody.decline}))
}

func (l *adviceList) addRow(icon fyne.Resource, words string, buttons ...fyne.CanvasObject) {
	sign := container.New(layout.NewCustomPaddedLayout(0, 0, 8, 0), container.NewCenter(widget.NewIcon(icon)))
	answers := container.NewCenter(container.NewPadded(container.NewHBox(buttons...)))
	message := &widget.Label{Text: words, Wrapping: fyne.TextWrapWord}
	row := container.NewBorder(nil, nil, sign, answers, message)
	l.rows.Objects = append(l.rows.Objects, widget.NewSeparator(), row)
}

func (l *adviceList) applyFix(index int) {
	if fix := l.problems[index].Fix; fix != nil && l.host.Input().Text == l.madeFrom {
		l.host.SetText(fix.Edit.Apply(l.madeFrom))
	}
}

// plainProblems returns the gravest problems, in words that need no script.
// It leaves out the faults, such as a failed check, which the picture itself lists.
func plainProblems(pattern *sheet.Pattern) (problems source.Diagnostics) {
	if samples := sampleWarning(pattern.Main); samples != "" {
		problems.Warnf(source.Span{}, "%s", samples)
	}
	for _, problem := range pattern.Diagnostics {
		if !isFault(problem, pattern.Sizes) && !draft.WarnsOfSample(problem) {
			problems = append(problems, problem)
		}
	}
	slices.SortStableFunc(problems, func(a, b source.Diagnostic) int { return int(a.Severity - b.Severity) })
	unlisted := max(len(problems)-maxAdvice, 0)
	problems = problems[:len(problems)-unlisted]
	for i := range problems {
		problems[i].Message = source.Sentence(withNamesInWords(problems[i].Message, pattern.Main)) + "."
	}
	if problems.HasErrors() {
		problems[0].Message += " Until this is put right, the pattern is out of date and cannot be printed."
	}
	if unlisted > 0 {
		problems[maxAdvice-1].Message += fmt.Sprintf(" (And %s.)", source.Plural(unlisted, "more problem"))
	}
	return problems
}

// isFault reports whether a problem repeats a fault of one of the sizes.
func isFault(problem source.Diagnostic, sizes []*draft.Draft) bool {
	isSame := func(fault draft.Fault) bool { return strings.HasSuffix(problem.Message, fault.Message) }
	return slices.ContainsFunc(sizes, func(size *draft.Draft) bool { return slices.ContainsFunc(size.Faults, isSame) })
}

// sampleWarning speaks of all the sample values at once, or returns "" if there are none.
func sampleWarning(d *draft.Draft) string {
	var names []string
	for _, m := range d.Measurements {
		if m.Origin == draft.FromSample {
			names = append(names, inWords(m.Name))
		}
	}
	if names == nil {
		return ""
	}
	return "sample values are nobody's, so type yours before you print: " + strings.Join(names, ", ")
}
