package ui

import (
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"weft/app/ui/internal/control"
	"weft/engine/source"
	"weft/render/paint"
)

const (
	statusHeight = 28
	cancelWidth  = 72
	noticeTime   = 5 * time.Second
)

// status is what the line along the bottom says of the document in view.
type status struct {
	explanation, position, summary string
	took                           time.Duration
}

// task is a long job, which the status line shows with a Cancel button.
type task struct{ cancel func() }

type statusBar struct {
	content fyne.CanvasObject
	line    *drawnWidget
	cancel  *control.Button

	status      status
	notice      string
	noticeTimer *time.Timer

	task     *task
	taskName string
	taskDone float64
}

func newStatusBar() *statusBar {
	s := &statusBar{}
	s.line = newDrawnWidget(fyne.NewSize(0, statusHeight), s.draw)
	face := control.Face{Label: "Cancel", Tip: "Stop this job"}
	s.cancel = control.Plain(face, action{Do: func() { s.task.cancel() }})
	s.cancel.Hide()
	cancelBox := container.NewGridWrap(fyne.NewSize(cancelWidth, statusHeight), s.cancel)
	s.content = container.NewStack(s.line, container.NewHBox(layout.NewSpacer(), cancelBox))
	return s
}

func (s *statusBar) show(now status) {
	if now != s.status {
		s.status = now
		s.line.Refresh()
	}
}

// notify shows a message in place of the explanation, for a few seconds.
func (s *statusBar) notify(message string) {
	if s.noticeTimer != nil {
		s.noticeTimer.Stop()
	}
	s.notice = message
	if message != "" {
		s.noticeTimer = time.AfterFunc(noticeTime, func() { fyne.Do(func() { s.notify("") }) })
	}
	s.line.Refresh()
}

func (s *statusBar) showTask(t *task, name string, done float64) {
	s.task = t
	s.taskName = name
	s.taskDone = min(max(done, 0), 1)
	s.cancel.Show()
	s.content.Refresh()
}

func (s *statusBar) endTask(t *task) {
	if s.task == t {
		s.task = nil
		s.cancel.Hide()
		s.content.Refresh()
	}
}

func (s *statusBar) draw(c *paint.Canvas) {
	const margin, barWidth = 12, 160
	p, font := c.Palette, paint.Font{Size: 12.5}
	y := c.H/2 + 0.5
	c.Flood(p.Panel)
	c.Box(0, 0, c.W, 1, p.Rule)
	right, figures := c.W-margin, s.status.figures()
	if s.task != nil {
		right -= cancelWidth + barWidth
		c.Box(right, y-3, barWidth, 6, p.Rule)
		c.Box(right, y-3, barWidth*s.taskDone, 6, p.Accent)
		right -= margin
		figures = source.Sentence(s.taskName)
	}
	figures = font.Fit(figures, c.W/2)
	c.Text(figures, right, y, font, paint.Right, p.Muted)
	message, colour := s.status.explanation, p.Ink
	if s.notice != "" {
		message, colour = s.notice, p.Accent
	}
	c.Text(font.Fit(message, right-font.Width(figures)-3*margin), margin, y, font, paint.Left, colour)
}

func (s status) figures() string {
	parts := []string{s.summary, "", s.position}
	if milliseconds := s.took.Seconds() * 1000; milliseconds >= 1 {
		parts[1] = source.FormatNumber(milliseconds, 0) + " ms"
	} else if milliseconds > 0 {
		parts[1] = "<1 ms"
	}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), "   ·   ")
}
