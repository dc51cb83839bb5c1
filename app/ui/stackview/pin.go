package stackview

import (
	"context"
	"time"

	"fyne.io/fyne/v2"

	"weft/app/language"
	"weft/app/ui/studio"
	"weft/engine/infill"
	"weft/render/stack"
)

// comparison is the pinned design, and the bar below the picture that has its figures and the present design's.
type comparison struct {
	*stackStudio
	surface         *studio.Surface
	present, pinned stack.Measured // their designs are nil while nothing is pinned
	surveyor        *studio.Latest[[]*infill.Design]
	rest            uiTimer // before the next survey
	isQuick         bool    // the last survey took no more than a frame or two
}

func newComparison(s *stackStudio) *comparison {
	c := &comparison{stackStudio: s, surface: s.host.NewSurface()}
	c.surface.Least = fyne.NewSize(200, 64)
	c.surface.Hide()
	c.surveyor = studio.NewLatest(c.survey)
	return c
}

func (c *comparison) pinAction() studio.Action {
	return studio.Action{
		Label:    "Pin This Design",
		Shortcut: studio.Alt(fyne.Key9),
		Do:       c.togglePin,
		Checked:  func() bool { return c.pinned.Design != nil },
	}
}

// restoreAction is greyed out while nothing is pinned.
func (c *comparison) restoreAction() studio.Action {
	action := studio.Action{Label: "Go Back to the Pinned Design"}
	if pinned := c.pinned.Design; pinned != nil {
		action.Do = func() { c.host.SetText(pinned.Curve().Text) }
	}
	return action
}

func (c *comparison) togglePin() {
	switch {
	case c.pinned.Design != nil:
		c.present, c.pinned = stack.Measured{}, stack.Measured{}
		c.surface.Hide()
	case c.layers() == 0:
		c.host.Notify("There is no design to pin yet")
		return
	default:
		c.pinned = stack.Measured{Design: c.design}
		c.surface.Show()
		c.host.Notify("Pinned. Change the design, and see the two side by side")
	}
	c.stage.Refresh()
	c.restart()
	c.changed()
	c.host.ActionsChanged()
}

// follow measures a new design.
func (c *comparison) follow() {
	if c.pinned.Design != nil && c.present.Design != c.design {
		c.restart()
	}
}

// restart gives up the survey under way, and starts another if there is anything to show.
func (c *comparison) restart() {
	c.surveyor.Cancel()
	c.rest.cancel()
	if c.pinned.Design == nil || !c.active {
		return
	}
	c.present = stack.Measured{Design: c.design}
	designs := []*infill.Design{c.present.Design}
	if c.pinned.Survey == nil {
		designs = append(designs, c.pinned.Design)
	}
	if c.isQuick && len(designs) == 1 { // the old figures stay for the moment, so that they do not flicker
		c.isQuick = false
		c.surveyor.Submit(designs)
		c.rest.set(restBeforeMeasuring, c.repaint)
		return
	}
	c.repaint()
	c.rest.set(restBeforeMeasuring, func() { c.surveyor.Submit(designs) })
}

// survey runs off the UI thread.
func (c *comparison) survey(ctx context.Context, designs []*infill.Design) {
	start := time.Now()
	for _, design := range designs {
		measured := measure(ctx, design)
		if ctx.Err() != nil {
			return
		}
		took := time.Since(start)
		fyne.Do(func() { c.receive(measured, took) })
	}
}

func (c *comparison) receive(measured stack.Measured, took time.Duration) {
	for _, side := range [...]*stack.Measured{&c.present, &c.pinned} {
		if side.Design == measured.Design {
			*side = measured
		}
	}
	c.isQuick = took <= 2*frameTime
	c.repaint()
}

func measure(ctx context.Context, design *infill.Design) stack.Measured {
	measured := stack.Measured{Design: design}
	err := language.Guard(func() (err error) {
		measured.Survey, err = design.Survey(ctx, nil)
		return err
	})
	measured.Failed = err != nil
	return measured
}

func (c *comparison) repaint() {
	present, pinned, goal := c.present, c.pinned, c.suggestions.goal
	if pinned.Design == nil {
		return
	}
	c.surface.Paint(func(_ context.Context, frame studio.Frame) (func(), error) {
		stack.DrawFigures(frame.Canvas, present, pinned, goal)
		return nil, nil
	})
}
