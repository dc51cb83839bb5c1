package stackview

import (
	"context"
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"weft/app/ui/internal/control"
	"weft/app/ui/internal/gesture"
	"weft/app/ui/studio"
	"weft/engine/infill"
	"weft/engine/source"
	"weft/render/stack"
)

const (
	suggestTitle = "Suggest"
	figuresNote  = "Click one to use it. The figures are geometry only."
	aimNote      = "Drag across the part, in the direction that should be stiff."
)

// purposes is in the order of infill's.
var purposes = []struct{ short, long, tip string }{
	{"Even", "As Stiff in Every Direction", "As stiff in every level direction."},
	{"Along a line", "Stiff Along a Direction…", "Stiff along a direction that you drag across the part."},
	{"Fastest twist", "The Fastest Twist That Holds", "The fastest twist at which each line rests on the one below."},
	{"Channels", "Open Channels", "Unbroken walls, with open channels between them."},
}

// suggestPanel offers templates for a purpose. It is a widget so that it knows when it is out of view.
type suggestPanel struct {
	widget.BaseWidget
	studio   *stackStudio
	segments []*control.Button
	surface  *studio.Surface

	goal    infill.Goal
	aiming  bool // the next drag on the picture sets the goal's direction
	hovered int

	suggester suggester
	asked     suggestJob // the last that the suggester was given; the zero job for none
	found     suggestions
	drawn     stack.Cards
}

func newSuggestPanel(s *stackStudio) *suggestPanel {
	p := &suggestPanel{studio: s, surface: s.host.NewSurface(), hovered: -1}
	p.ExtendBaseWidget(p)
	for i, action := range p.purposeActions() {
		face := control.Face{Label: purposes[i].short, Tip: purposes[i].tip}
		p.segments = append(p.segments, control.Segment(face, action))
		p.segments[i].Update()
	}
	p.suggester.worker = studio.NewLatest(p.suggester.run)
	p.suggester.onFound = p.receive
	p.surface.Least = fyne.NewSize(360, 150)
	p.surface.OnHover = func(at fyne.Position) { p.hover(p.drawn.At(studio.PointOf(at))) }
	p.surface.OnLeave = func() { p.hover(-1) }
	p.surface.OnClick = p.click
	return p
}

func (p *suggestPanel) CreateRenderer() fyne.WidgetRenderer {
	heading := container.NewPadded(container.NewCenter(control.Switch(p.segments...)))
	return widget.NewSimpleRenderer(studio.Flush(heading, p.surface, nil))
}

// Hide also stops the work, and takes the direction off the picture.
func (p *suggestPanel) Hide() {
	if p.Hidden {
		return
	}
	p.BaseWidget.Hide()
	p.surface.Hide()
	p.stop()
	p.setAiming(false)
}

func (p *suggestPanel) Show() {
	if !p.Hidden {
		return
	}
	p.BaseWidget.Show()
	p.surface.Show()
	p.studio.picture.repaint(false)
}

func (p *suggestPanel) stop() {
	p.suggester.worker.Cancel()
	p.asked = suggestJob{}
}

func (p *suggestPanel) purposeActions() []studio.Action {
	actions := make([]studio.Action, len(purposes))
	for i := range actions {
		purpose := infill.Purpose(i)
		actions[i] = studio.Action{
			Label:   purposes[i].long,
			Do:      func() { p.setPurpose(purpose) },
			Checked: func() bool { return p.goal.Purpose == purpose },
		}
	}
	return actions
}

func (p *suggestPanel) setPurpose(purpose infill.Purpose) {
	p.studio.host.ShowPanel(suggestTitle)
	p.goal.Purpose = purpose
	for _, segment := range p.segments {
		segment.Update()
	}
	p.setAiming(purpose == infill.StiffAlong)
	p.studio.host.ActionsChanged()
}

// showsDirection reports whether the picture should have the goal's arrow.
func (p *suggestPanel) showsDirection() bool { return !p.Hidden && p.goal.Purpose == infill.StiffAlong }

func (p *suggestPanel) setAiming(aiming bool) {
	p.aiming = aiming
	p.studio.picture.prepareToAim(aiming)
	p.goalChanged()
}

func (p *suggestPanel) goalChanged() {
	p.repaint()
	p.studio.comparison.repaint()
	p.studio.picture.repaint(false)
}

func (p *suggestPanel) hover(card int) {
	p.surface.Shape = nil
	if card >= 0 {
		p.surface.Shape = desktop.PointerCursor
	}
	if card != p.hovered {
		p.hovered = card
		p.repaint()
	}
}

func (p *suggestPanel) click(at fyne.Position) {
	if i := p.drawn.At(studio.PointOf(at)); i >= 0 {
		host := p.studio.host
		text := infill.WithTemplate(host.Input().Text, p.drawn.Cards[i].Design.Template())
		gesture.Apply(host, host.Input().Text, text)
		gesture.Reveal(host, source.Span{Start: len(text), End: len(text)}) // what was selected is gone
		p.setAiming(false)
	}
}

func (p *suggestPanel) note() string {
	switch {
	case len(p.found.cards) == 0:
		return p.found.note
	case p.aiming:
		return aimNote + " " + p.found.note
	case p.found.note != "":
		return p.found.note + " " + figuresNote
	case p.goal.Purpose == infill.StiffAlong:
		return "Press Along a line for another direction. " + figuresNote
	}
	return figuresNote
}

// repaint draws what has been found. As that appears, it asks for whatever is missing, so a hidden panel does no work.
func (p *suggestPanel) repaint() {
	cards := stack.Cards{Goal: p.found.goal, Cards: p.found.cards, Hovered: p.hovered, Note: p.note()}
	p.surface.Paint(func(_ context.Context, frame studio.Frame) (func(), error) {
		drawn, design := cards, designOf(frame.Shown)
		drawn.Size.X, drawn.Size.Y = frame.Canvas.W, frame.Canvas.H
		drawn.Present = design.Template()
		drawn.Draw(frame.Canvas)
		thumbnail, pixels := canvasKeyOf(frame.Canvas), drawn.ThumbnailSize().Mul(frame.Canvas.Scale)
		thumbnail.size = image.Pt(int(pixels.X), int(pixels.Y))
		return func() {
			p.drawn = drawn
			p.ask(suggestJob{design: design, goal: p.goal, thumbnail: thumbnail})
		}, nil
	})
}

func (p *suggestPanel) ask(job suggestJob) {
	isDone := job.suggestsAs(p.asked) && job.thumbnail == p.asked.thumbnail
	if !isDone && !p.Hidden && p.studio.active {
		p.asked = job
		p.suggester.worker.Submit(job)
	}
}

func (p *suggestPanel) receive(job suggestJob, found suggestions) {
	if job == p.asked {
		p.found = found
		p.repaint()
	}
}
