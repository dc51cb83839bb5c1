package ringview

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"weft/app/ui/internal/control"
	"weft/app/ui/studio"
	"weft/engine/patternizer"
	"weft/engine/source"
	"weft/render/paint"
	"weft/render/ring"
)

const (
	mendTip      = "Write the least wait with which the pattern can be beaten, under these settings"
	mendIconRoom = 28
)

var mendFont = paint.Font{Size: 13}

// knownMend is how to mend a run that may since have been replaced.
type knownMend struct {
	run    *patternizer.Run
	fix    *source.Fix
	closed *patternizer.Wall
}

// of returns the mend to show beside a run. It is empty if the last one would contradict the run's verdict.
func (k knownMend) of(run *patternizer.Run) knownMend {
	if run.Failed() || !run.Spawnable || run.Killer() == nil {
		return knownMend{}
	}
	return k
}

// withMendButton lays the button over the board, where that leaves room for it.
func (v *verdicts) withMendButton() fyne.CanvasObject {
	v.mendButton = control.Plain(control.Face{Icon: mendIcon, Tip: mendTip}, v.mendAction())
	area := ring.MendArea(boardWidth)
	v.mendButton.Move(fyne.NewPos(float32(area.Min.X), float32(area.Min.Y)))
	v.mendButton.Resize(fyne.NewSize(float32(area.Size().X), float32(area.Size().Y)))
	v.mendButton.Hide()
	return container.NewStack(v.board, container.NewWithoutLayout(v.mendButton))
}

func (v *verdicts) mendAction() studio.Action {
	return v.item("Mend with the Least Wait", noShortcut, v.mend)
}

// offer shows the button for a fix, or hides it for none.
func (v *verdicts) offer(fix *source.Fix) {
	if fix == nil {
		v.mendButton.Hide()
		return
	}
	v.mendButton.SetLabel(mendFont.Fit(fix.Title, ring.MendArea(boardWidth).Size().X-mendIconRoom))
	if v.mendButton.Hidden {
		v.mendButton.Show()
	}
}

func (v *verdicts) mend() {
	switch known := v.analysis.mend; {
	case v.run.Failed():
		v.host.Notify("The pattern stops at an error, so mend that first.")
	case v.run.Killer() == nil:
		v.host.Notify("There is nothing to mend: the pattern can be beaten.")
	case known.run != v.run:
		v.host.Notify("Weft is still looking for the least wait.")
	case known.closed != nil:
		v.host.Notify("No wait can mend it: the ring at " + patternizer.Seconds(known.closed.Time) + " has no gap.")
	case known.fix == nil:
		v.host.Notify("Weft has found no wait that mends it.")
	default:
		v.apply(known.run, known.fix.Edit)
	}
}
