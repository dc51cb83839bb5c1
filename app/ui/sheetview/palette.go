package sheetview

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"weft/app/ui/internal/control"
	"weft/app/ui/sheetview/internal/sketch"
	"weft/app/ui/studio"
)

const twoEnds = `<circle cx="4.5" cy="19.5" r="2.5"/><circle cx="19.5" cy="4.5" r="2.5"/>`

// toolIcons lists the tools in the palette's order, each with its drawing. The first is no tool at all.
var toolIcons = []struct {
	tool   *sketch.Tool
	shapes string
}{
	{nil, `<path d="M6 3v16l4.5-4 3 6.5 2.5-1.2-3-6.3h6z"/>`},
	{sketch.Line, `<path d="M6.5 17.5l11-11"/>` + twoEnds},
	{sketch.Along, `<path d="M2 12h7M15 12h7M2 8v8M22 8v8"/><circle cx="12" cy="12" r="3"/>`},
	{sketch.Crossing, `<path d="M3 3l7 7M14 14l7 7M21 3l-7 7M10 14l-7 7"/><circle cx="12" cy="12" r="3"/>`},
	{sketch.Curve, `<path d="M4.5 17C5 9 9 5 17 4.5"/>` + twoEnds},
	{sketch.Piece, `<path d="M4 21V7c3 0 5-1 5-4l8 2c-1 4 0 7 3 8l-1 8z"/>`},
	{sketch.Dart, `<path d="M2 4h6l4 17 4-17h6"/>`},
	{sketch.Notch, `<path d="M2 8h7l3 5 3-5h7M2 18h4M10 18h4M18 18h4"/>`},
}

// palette is the column of tools beside the construction.
type palette struct {
	content *fyne.Container
	buttons []*control.Button
	tools   *tools
}

func newPalette(t *tools) *palette {
	p := &palette{tools: t}
	for i, action := range t.actions() {
		face := control.Face{
			Icon: control.Icon("tool "+action.Label, toolIcons[i].shapes),
			Tip:  "Move: drag a point, and its line of script changes",
		}
		if tool := toolIcons[i].tool; tool != nil {
			face.Tip = tool.Name + ": " + tool.Tip
		}
		p.buttons = append(p.buttons, control.Segment(face, action))
	}
	column := container.NewVBox(control.UprightSwitch(p.buttons...))
	p.content = container.NewHBox(container.NewVScroll(container.NewPadded(column)), widget.NewSeparator())
	p.update()
	return p
}

func (p *palette) update() {
	for _, button := range p.buttons {
		button.Update()
	}
}

func (p *palette) show(shown bool) {
	if shown != p.content.Visible() {
		p.content.Hidden = !shown
		p.tools.viewport.content.Refresh()
	}
}

func (t *tools) actions() (actions []studio.Action) {
	for _, entry := range toolIcons {
		label := "Move"
		if entry.tool != nil {
			label = entry.tool.Name
		}
		actions = append(actions, studio.Action{
			Label:   label,
			Do:      func() { t.choose(entry.tool) },
			Checked: func() bool { return t.chosen == entry.tool },
		})
	}
	return actions
}
