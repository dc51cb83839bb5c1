package e2e

import (
	"image"
	"io/fs"
	"os"
	"strings"
	"testing"

	"weft/assets"
)

// Places in the window, as the tutorial comes to them.
var (
	levelExamplesMenu = image.Pt(158, 12)
	levelExamplePack  = image.Pt(206, 205)
	levelPackTab      = image.Pt(165, 458)
	levelCheckButton  = image.Pt(76, 493)
	levelPackDeadEnd  = image.Pt(234, 624) // Riptide at a difficulty of 1, with seed 1
	levelWaitNumber   = image.Pt(167, 277)
	levelBesideWait   = image.Pt(430, 277)
	levelVerdictIcon  = image.Pt(1063, 113)
	levelEasyCell     = image.Pt(1122, 256) // beside the playfield: a difficulty of 0.5, with seed 1
	levelPlayForField = image.Pt(180, 623)
	levelOpenButton   = image.Pt(1150, 42)
)

// Parts of the window.
var (
	levelPreviewArea = image.Rect(477, 61, 1280, 692)
	levelPanelArea   = image.Rect(0, 442, 472, 692)
	levelScriptArea  = image.Rect(0, 61, 472, 372)
	levelBoardArea   = image.Rect(1048, 95, 1280, 372)
	levelStripArea   = image.Rect(477, 488, 1280, 692)
)

// TestManualPatternizer follows docs/patternizer-tutorial.md.
func TestManualPatternizer(t *testing.T) {
	const script = "settings/packs/weft-example/Scripts/riptide.lua"
	d := newDesktop(t)
	d.launch("Gallery")
	d.clickAndSettle(levelExamplesMenu)
	d.click(levelExamplePack)
	d.awaitTitle("lagoon.lua")
	d.awaitGreen("Lagoon's verdict", levelVerdictIcon)
	unfair := d.read(script)

	d.click(levelPackTab)
	d.settledIn(levelPanelArea)
	d.click(levelCheckButton)
	d.awaitRed("the pack's dead ends", levelPackDeadEnd.Add(image.Pt(-24, 0)))
	d.moveTo(levelPackDeadEnd.Add(image.Pt(20, 2)))
	d.photograph("patternizer-pack", levelPanelArea)

	d.click(levelPackDeadEnd)
	d.awaitTitle("riptide.lua")
	d.awaitRed("Riptide's verdict", levelVerdictIcon)
	d.awaitRed("its other difficulties", levelEasyCell)
	d.settled() // the replay has come to the dead end
	d.moveTo(levelBesideWait)
	d.photograph("patternizer-dead-end", wholeScreen)
	d.photograph("patternizer-strip", levelStripArea)

	d.replaceWordAt(levelWaitNumber, "20")
	d.awaitGreen("the verdict on a wait of 20", levelVerdictIcon)
	d.expectSaved(script, strings.Replace(unfair, "t_wait(18)", "t_wait(20)", 1))
	d.moveTo(levelBesideWait)
	d.photograph("patternizer-wait", levelScriptArea)
	d.settledIn(levelBoardArea)
	d.awaitRed("the easiest difficulty to fail still", levelEasyCell)
	d.photograph("patternizer-difficulties", levelBoardArea)

	d.replaceWordAt(levelWaitNumber, "30")
	d.awaitGreen("the easiest difficulty to pass", levelEasyCell)
	d.clickAndSettle(levelPlayForField)
	d.typeText("180")
	mended := strings.Replace(unfair, "t_wait(18)", "t_wait(30)", 1)
	d.expectSaved(script, strings.Replace(mended, "\n", "\n-- @seconds 180\n", 1))

	packs, err := fs.Sub(assets.Packs, "packs/weft-example")
	d.must(err)
	d.must(os.CopyFS(d.path("mine"), packs))
	d.click(levelOpenButton)
	d.answerDialog("Open File", d.path("mine/pack.json"))
	d.awaitTitle("lagoon.lua")
}

// replaceWordAt double-clicks a word, and types over it.
func (d *desktop) replaceWordAt(at image.Point, text string) {
	d.moveTo(at)
	d.xdotool("click", "--repeat", "2", "--delay", "40", "1")
	d.settled()
	d.typeText(text)
}

func (d *desktop) awaitRed(what string, at image.Point) {
	d.Helper()
	d.await(what, func() bool { return d.rednessAt(at) > 100 })
}

func (d *desktop) awaitGreen(what string, at image.Point) {
	d.Helper()
	d.await(what, func() bool { return d.rednessAt(at) < -15 })
}

// rednessAt returns by how much a pixel is more red than green.
func (d *desktop) rednessAt(at image.Point) int {
	pixel := d.capture(image.Rect(at.X, at.Y, at.X+1, at.Y+1)).RGBAAt(0, 0)
	return int(pixel.R) - int(pixel.G)
}
