package e2e

import (
	"image"
	"testing"
)

// Places on the screen. The model is 20 mm high, and an empty template's plot runs from -45° to 45°.
const (
	plotMiddleX, plotEndX = 892, 1259 // 10 mm and 20 mm
	plotZeroY             = 565
	plotPointsPer15       = 20 // in 15°

	copyForSlicerX, copyForSlicerY = 1208, 78
)

func onPlot(x, degrees int) image.Point { return image.Pt(x, plotZeroY-degrees*plotPointsPer15/15) }

func TestATwoPartTwistIsMadeWithTheMouseAndCopiedOut(t *testing.T) {
	d := newDesktop(t)
	const model = "// @model cylinder 30 20\n"
	d.launch("twist.infill", d.write("twist.infill", model))
	d.settled()

	d.drag(onPlot(plotEndX, 0), onPlot(plotEndX, 30))
	d.expectSaved("twist.infill", model+"+30/100%\n")
	d.moveTo(onPlot(plotMiddleX, -20))
	d.xdotool("click", "--repeat", "2", "--delay", "40", "1")
	d.settled()
	d.expectSaved("twist.infill", model+"+15/50%, +15/50%\n")
	d.drag(onPlot(plotEndX, 30), onPlot(plotEndX, -30))
	d.drag(onPlot(plotMiddleX, 15), onPlot(plotMiddleX, 40))
	d.expectSaved("twist.infill", model+"+40/50%, -45/50%\n")

	d.clickAndSettle(image.Pt(copyForSlicerX, copyForSlicerY))
	d.press("Escape")
	d.settled()
	d.press("ctrl+a", "ctrl+v")
	d.expectSaved("twist.infill", "+40/50%, -45/50%")
}
