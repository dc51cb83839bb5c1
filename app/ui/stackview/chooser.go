package stackview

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
	"weft/engine/infill"
	"weft/engine/source"
)

// chooser lists the objects of a project, or the presets of a bundle, beside the picture.
// It shows only where there is more than one.
type chooser struct {
	studio     *stackStudio
	choices    []infill.Choice
	chosen     []infill.Choice // an object, a preset, or one of each
	thumbnails *thumbnails
	folded     bool

	list        *widget.List
	title       *widget.Label
	fold        *control.Button
	column, row *fyne.Container // the chooser, and that with the picture
}

var (
	foldFace   = control.Face{Icon: foldIcon, Tip: "Fold the list away."}
	unfoldFace = control.Face{Icon: unfoldIcon, Tip: "Show the objects and presets to choose from."}
)

func newChooser(s *stackStudio) *chooser {
	c := &chooser{studio: s, title: &widget.Label{TextStyle: fyne.TextStyle{Bold: true}}}
	c.list = widget.NewList(
		func() int { return len(c.choices) },
		func() fyne.CanvasObject { return newChoiceRow(c.thumbnails) },
		func(i widget.ListItemID, row fyne.CanvasObject) {
			row.(*choiceRow).show(c.choices[i], slices.Contains(c.chosen, c.choices[i]))
		},
	)
	c.list.HideSeparators = true
	c.list.OnSelected = func(i widget.ListItemID) {
		c.list.Unselect(i) // the text says which is chosen, and undo can change that
		c.choose(c.choices[i])
	}
	c.thumbnails = newThumbnails(c.list.Refresh)
	c.fold = control.Plain(foldFace, studio.Action{Do: func() { c.setFolded(!c.folded) }})
	heading := container.NewBorder(nil, nil, nil, c.fold, c.title)
	card := container.NewStack(newBackdrop(), container.NewBorder(heading, nil, nil, nil, c.list))
	c.column = container.New(layout.NewCustomPaddedLayout(0, theme.Padding(), theme.Padding(), 0), card)
	c.column.Hide()
	return c
}

// beside returns the picture with the chooser on its left.
func (c *chooser) beside(picture fyne.CanvasObject) fyne.CanvasObject {
	c.row = container.NewBorder(nil, nil, c.column, nil, picture)
	return c.row
}

// follow shows a design's choices, and reports whether it is for another of them than the last one was.
func (c *chooser) follow(design *infill.Design) (choseAnother bool) {
	choices := design.Choices()
	chosen := slices.DeleteFunc(slices.Clone(choices), func(choice infill.Choice) bool { return !design.IsFor(choice) })
	sameList := slices.Equal(choices, c.choices)
	if sameList && slices.Equal(chosen, c.chosen) {
		return false
	}
	c.choices, c.chosen = choices, chosen
	if !sameList {
		c.thumbnails.keepOnly(choices)
		c.title.SetText(choicesTitle(choices))
		c.column.Hidden = len(choices) == 0
		c.row.Refresh()
	}
	c.list.Refresh()
	if !sameList && len(chosen) > 0 {
		c.list.ScrollTo(slices.Index(choices, chosen[0]))
	}
	return sameList
}

// choicesTitle counts the choices by their kind: "5 objects".
func choicesTitle(choices []infill.Choice) string {
	counts := map[string]int{}
	for _, choice := range choices {
		counts[choice.Kind()]++
	}
	var parts []string
	for _, kind := range []string{"object", "preset"} {
		if counts[kind] > 0 {
			parts = append(parts, source.Plural(counts[kind], kind))
		}
	}
	return strings.Join(parts, ", ")
}

func (c *chooser) choose(choice infill.Choice) {
	host := c.studio.host
	text, kept := choice.Apply(host.Input().Text)
	host.SetText(text)
	if len(kept) > 0 {
		host.Notify(fmt.Sprintf("%s, with your own %s", choice.Name(), strings.Join(kept, ", ")))
	}
}

func (c *chooser) setFolded(folded bool) {
	c.folded = folded
	c.list.Hidden = folded
	c.title.Hidden = folded
	face := foldFace
	if folded {
		face = unfoldFace
	}
	c.fold.SetFace(face)
	c.row.Refresh()
}

// focus hands the keyboard to the list, where the arrows and Space then choose.
func (c *chooser) focus() {
	if len(c.choices) == 0 {
		c.studio.host.Notify("There is nothing to choose: open a project with several objects, or a bundle of presets")
		return
	}
	c.setFolded(false)
	c.studio.host.Window().Canvas().Focus(c.list)
}
