package e2e

import (
	"bytes"
	"image"
	"image/gif"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"weft/app/language"
)

func exampleText(lang *language.Language, name string) string {
	examples := lang.Examples()
	return examples[slices.IndexFunc(examples, func(e language.Example) bool { return e.Name == name })].Text
}

// TestManualAnimation makes the README's picture: in each language a number is stepped, and the preview follows.
func TestManualAnimation(t *testing.T) {
	if *picturesFolder == "" {
		t.Skip("it only makes a picture; other tests check that the previews follow the text")
	}
	piecesView, restingPlace := image.Pt(665, 78), image.Pt(400, 42)
	tShirt := exampleText(language.Draft, "t-shirt.draft")
	var animation film
	for _, scene := range []struct {
		name, text, before string // the number follows before
		view               []image.Point
		keys               []string // for one frame
		frames             int
	}{
		{
			name:   "twist.infill",
			text:   "// Twist the infill as it rises\n// @model cube 20\n// @density 9\n\n+0N100%\n",
			before: "+",
			keys:   slices.Repeat([]string{"alt+Up"}, 8),
			frames: 10,
		},
		{
			name: "barrage.ptz",
			text: "-- Wait longer, until it can be beaten\n-- @sides 6\n\n" +
				"4 for\n    r 40 p:_|.\n    $hsides rmv\n    40 thsleep\nend\n",
			before: "rmv\n    4",
			keys:   []string{"alt+shift+Up"},
			frames: 9,
		},
		{
			name:   "t-shirt.draft",
			text:   strings.Replace(tShirt, "// @size 38\n", "// @size 38\n// @SLEEVE 20\n", 1),
			before: "@SLEEVE 2",
			view:   []image.Point{piecesView},
			keys:   []string{"alt+shift+Up"},
			frames: 8,
		},
	} {
		d := newDesktop(t)
		d.launch(scene.name, d.write(scene.name, scene.text))
		d.pause(scene.name)
		for _, button := range scene.view {
			d.clickAndSettle(button)
		}
		d.moveTo(restingPlace)
		cursor := strings.Index(scene.text, scene.before) + len(scene.before)
		d.press(append([]string{"ctrl+i"}, slices.Repeat([]string{"Right"}, cursor)...)...)
		d.settledIn(wholeScreen)
		frames := []*image.RGBA{d.capture(wholeScreen)}
		for range scene.frames {
			before := d.look(wholeScreen)
			d.press(scene.keys...)
			d.await("the window to follow", func() bool { return d.look(wholeScreen) != before })
			d.settledIn(wholeScreen)
			frames = append(frames, d.capture(wholeScreen))
		}
		animation.addScene(frames)
	}
	var file bytes.Buffer
	if err := gif.EncodeAll(&file, &animation.GIF); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(*picturesFolder, "weft.gif"), file.Bytes(), 0o600); err != nil {
		t.Fatal(err)
	}
}
