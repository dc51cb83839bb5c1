package e2e

import (
	"image"
	"regexp"
	"strings"
	"testing"
)

// Places in the window, with unfairRings open.
var (
	editRingsButton = image.Pt(782, 78)
	mendButton      = image.Pt(1164, 198)
	thirdRingSide1  = image.Pt(880, 542)
	furtherRight    = image.Pt(960, 542)
)

const unfairRings = "-- @mirror 1\n-- @abs 0\n4 for\n    r 40 p:_|.\n    $hsides rmv\n    60 thsleep\nend\n1 rsleep\n"

// TestManualRings mends, opens and moves rings with the mouse.
func TestManualRings(t *testing.T) {
	const name = "unfair.ptz"
	d := newDesktop(t)
	d.launch(name, d.write(name, unfairRings))
	d.clickAndSettle(editRingsButton)
	d.moveTo(thirdRingSide1)
	d.photograph("patternizer-rings", levelPreviewArea)

	d.clickAndSettle(mendButton)
	d.expectSaved(name, strings.Replace(unfairRings, "60", "69", 1))
	d.press("ctrl+z")
	d.expectSaved(name, unfairRings)
	d.settled()

	d.clickAndSettle(thirdRingSide1)
	opened := strings.Replace(unfairRings, "_|.", "__|.", 1)
	d.expectSaved(name, opened)

	// The drag is about 0.3 s long, and the wait is played twice before the ring.
	d.drag(thirdRingSide1, furtherRight)
	d.press("ctrl+s")
	d.await("a longer wait", func() bool { return regexp.MustCompile(`\b1[01]\d thsleep`).MatchString(d.read(name)) })
	d.press("ctrl+z")
	d.expectSaved(name, opened)
}
