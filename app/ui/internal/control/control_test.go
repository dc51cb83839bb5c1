package control

import (
	"os"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/theme"

	"weft/app/ui/studio"
	"weft/engine/source"
)

func TestMain(m *testing.M) {
	test.NewApp()
	os.Exit(m.Run())
}

func inEachTheme(check func()) {
	for _, appearance := range []studio.Appearance{studio.LightAppearance, studio.DarkAppearance} {
		fyne.CurrentApp().Settings().SetTheme(studio.Theme{Appearance: appearance})
		check()
	}
}

func TestNoTwoKindsLookAlike(t *testing.T) {
	inEachTheme(func() {
		on := studio.Action{Checked: func() bool { return true }}
		var seen []look
		for i, b := range []*Button{
			Plain(Face{}, on), Main(Face{}, on), Toggle(Face{}, on), Segment(Face{}, on), Tab(Face{}, on),
			Toggle(Face{}, studio.Action{}), Segment(Face{}, studio.Action{}),
		} {
			b.Update()
			if slices.Contains(seen, b.look()) {
				t.Errorf("button %d looks like an earlier one", i)
			}
			seen = append(seen, b.look())
		}
	})
}

func TestAToggleFollowsItsActionAndADisabledOneDoesNothing(t *testing.T) {
	on := false
	b := Toggle(Face{Label: "Ruler"}, studio.Action{Do: func() { on = !on }, Checked: func() bool { return on }})
	test.Tap(b)
	b.Update()
	if !b.Checked() {
		t.Error("it is not lit")
	}
	b.SetEnabled(false)
	test.Tap(b)
	if !on || b.Checked() {
		t.Error("disabled, it still acts or is still lit")
	}
	b.SetEnabled(true)
	b.TypedKey(&fyne.KeyEvent{Name: fyne.KeySpace})
	if on {
		t.Error("Space does not press it")
	}
}

func TestIconsTakeTheInkOfTheThemeUnlessTheirColourMeansSomething(t *testing.T) {
	line := Icon("line", `<path d="M0 0h24"/>`)
	var names []string
	inEachTheme(func() {
		icon := inked(line, theme.ColorNamePrimary)
		names = append(names, icon.Name())
		if !strings.Contains(string(icon.Content()), `stroke="`+icon.(lineIcon).colour()) {
			t.Errorf("got %s", icon.Content())
		}
	})
	if names[0] == names[1] {
		t.Error("Fyne would keep one theme's drawing for the other")
	}
	if warning := SeverityIcon(source.Warning); inked(warning, theme.ColorNamePrimary) != warning {
		t.Error("a warning loses its colour")
	}
}

func TestATipNamesItsShortcutAndGoesWithThePointer(t *testing.T) {
	shortcut := studio.Shortcut{Key: fyne.KeyP, Modifier: fyne.KeyModifierControl}
	b := Plain(Face{Label: "Print", Tip: "Print it"}, studio.Action{Shortcut: shortcut})
	if got := b.tip(); got != "Print it (Ctrl+P)" {
		t.Errorf("got %q", got)
	}
	window := test.NewTempWindow(t, WithTips(container.NewVBox(b)))
	window.Resize(fyne.NewSize(400, 200))
	layer, _ := tipsOver(b)
	b.MouseIn(nil)
	layer.timer.Stop() // the test shows it in the timer's place
	layer.show(b.tip(), window.Content())
	if !layer.card.Visible() || layer.card.Position().Y < b.Size().Height {
		t.Errorf("the tip is at %v", layer.card.Position())
	}
	b.MouseOut()
	if layer.card.Visible() {
		t.Error("the tip stays")
	}
}

func TestATipStaysInsideTheWindow(t *testing.T) {
	owner, tip, window := fyne.NewSize(30, 30), fyne.NewSize(100, 20), fyne.NewSize(400, 300)
	for corner, want := range map[fyne.Position]fyne.Position{
		{X: 50, Y: 50}:   {X: 50, Y: 84},
		{X: 0, Y: 0}:     {X: 4, Y: 34},
		{X: 370, Y: 270}: {X: 296, Y: 246},
	} {
		if got := tipPlace(corner, owner, tip, window); got != want {
			t.Errorf("from %v: got %v, want %v", corner, got, want)
		}
	}
}
