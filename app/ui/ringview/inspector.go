package ringview

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"weft/app/ui/internal/control"
	"weft/app/ui/studio"
	"weft/engine/patternizer"
	"weft/engine/source"
	"weft/render/ring"
)

// inspector shows the machine after the instruction under the cursor.
type inspector struct {
	*view
	content fyne.CanvasObject
	surface *studio.Surface
	args    *widget.Entry

	pass        int  // which pass of a loop to show; it stays as the cursor moves
	step        int  // if not 0, the step that the user has asked for, until it is drawn
	seekPending bool // the cursor and the playhead should go to the next moment that is drawn

	// After a step, that instruction is shown rather than the one at the cursor, until the selection changes.
	steppedTo     source.Span
	selectionThen source.Span

	drawn patternizer.Moment
}

func (n *inspector) init(v *view) {
	*n = inspector{view: v, surface: v.host.NewSurface(), args: widget.NewEntry(), pass: 1}
	n.surface.Least = fyne.NewSize(300, ring.MomentHeight)
	n.args.SetPlaceHolder("none; type numbers, then Enter")
	n.args.OnSubmitted = n.setArgs
	button := func(label string, icon fyne.Resource, tip string, action studio.Action) fyne.CanvasObject {
		return control.Plain(control.Face{Label: label, Icon: icon, Tip: tip}, action)
	}
	do := v.commands()
	controls := container.NewHBox(
		button("Back", theme.NavigateBackIcon(), "To the instruction that ran before this one", do.previousInstruction),
		button("Step", theme.NavigateNextIcon(), "To the instruction that runs next", do.nextInstruction),
		studio.Spacer(),
		button("Earlier pass", theme.MoveUpIcon(), "To the last time round the loop", do.earlierPass),
		button("Later pass", theme.MoveDownIcon(), "To the next time round the loop", do.laterPass),
	)
	arguments := container.NewPadded(container.NewBorder(nil, nil, widget.NewLabel("Arguments"), nil, n.args))
	n.content = container.NewVScroll(studio.Flush(container.NewPadded(controls), n.surface, arguments))
	n.paint()
}

func (n *inspector) paint() {
	pass, step := n.pass, n.step
	steppedTo, seekPending := n.steppedTo, n.seekPending
	n.surface.Paint(func(ctx context.Context, frame studio.Frame) (func(), error) {
		probe := patternizer.Probe{Offset: frame.Cursor, Pass: pass, Step: step}
		if !steppedTo.Empty() {
			probe.Offset = steppedTo.Start
		}
		moment := resultOf(frame.Shown).Inspect(ctx, probe)
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		ring.DrawMoment(frame.Canvas, moment)
		return func() {
			n.drawn = moment
			isLatest := step == n.step && pass == n.pass // the user has not stepped again meanwhile
			if seekPending && n.seekPending && isLatest {
				n.goToMoment(moment)
			}
		}, nil
	})
}

// goToMoment moves the cursor and the playhead to a moment that the user stepped to.
func (n *inspector) goToMoment(moment patternizer.Moment) {
	n.step = 0
	n.seekPending = false
	if moment.Step > 0 {
		n.clock.pauseAt(moment.Time)
		n.strip.reveal(moment.Time)
		n.host.Select(moment.Span)
		n.pass = moment.Pass
		n.steppedTo = moment.Span
		n.selectionThen = n.host.Selection()
	}
	n.paint()
}

func (n *inspector) stepBy(steps int) {
	if n.step == 0 {
		n.step = n.drawn.Step
	}
	n.step = max(min(n.step+steps, n.drawn.Steps), 1)
	n.seek()
}

func (n *inspector) passBy(passes int) {
	n.pass = max(min(min(n.pass, n.drawn.Passes)+passes, n.drawn.Passes), 1)
	n.seek()
}

// seek shows the panel, and goes to the moment that was asked for once it has been found.
func (n *inspector) seek() {
	n.seekPending = true
	n.host.ShowPanel(inspectTitle)
	n.paint()
}

// follow catches up with a new result or cursor. It leaves the arguments alone while they are being typed.
func (n *inspector) follow(edited bool) {
	if !n.steppedTo.Empty() && (edited || n.host.Selection() != n.selectionThen) {
		n.steppedTo = source.Span{}
		n.paint()
	}
	args := patternizer.JoinArgs(n.result.PatternAt(n.cursor).Args)
	if args != n.args.Text && n.host.Window().Canvas().Focused() != n.args {
		n.args.SetText(args)
	}
}

func (n *inspector) editArgs() {
	n.host.ShowPanel(inspectTitle)
	n.host.Window().Canvas().Focus(n.args)
}

func (n *inspector) setArgs(args string) {
	text := n.host.Input().Text
	n.focusEditor()
	n.host.SetText(patternizer.ArgsEdit(text, n.host.Selection().Start, source.TrimSpace(args)).Apply(text))
}
