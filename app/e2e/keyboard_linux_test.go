package e2e

import "testing"

// Keys by their X11 codes, which name a place on the keyboard whatever the layout.
const (
	keySeven = "16"
	keyV     = "55"
	keyS     = "39"
	keySlash = "61"
)

func (d *desktop) setLayout(name string) {
	d.press("shift") // the server gives xdotool's keyboard its own layout on first use
	d.run("setxkbmap", name)
}

func TestControlSlashCommentsOnAGermanKeyboard(t *testing.T) {
	d := newDesktop(t)
	d.setLayout("de")
	d.launch("a.draft", d.write("a.draft", "0->1 : 40<0\n1->2 : 40<90\n"))
	d.press("ctrl+shift+" + keySeven)
	d.expectSaved("a.draft", "// 0->1 : 40<0\n1->2 : 40<90\n")
}

func TestShortcutsWorkOnARussianKeyboard(t *testing.T) {
	skipUnderWine(t, "Wine gives this layout's letters scan codes that no keyboard has")
	d := newDesktop(t)
	d.setLayout("ru")
	d.launch("a.infill", d.write("a.infill", "+30"))
	before := d.settled()
	d.press("alt+" + keyV)
	d.await("the walls to change", func() bool { return d.look(picture) != before })
	d.press("ctrl+"+keySlash, "ctrl+"+keyS)
	d.await("the comment", func() bool { return d.read("a.infill") == "// +30" })
}

func TestControlTabGoesRoundTheTabs(t *testing.T) {
	d := newDesktop(t)
	d.launch("c.infill", d.write("a.infill", "0"), d.write("b.infill", "0"), d.write("c.infill", "0"))
	for _, step := range []struct{ keys, tab string }{
		{"ctrl+Tab", "a.infill"}, {"ctrl+Tab", "b.infill"}, {"ctrl+shift+Tab", "a.infill"},
	} {
		d.press(step.keys)
		d.awaitTitle(step.tab)
	}
}
