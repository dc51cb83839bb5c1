package ui

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"weft/app/ui/internal/control"
	"weft/app/ui/studio"
	"weft/render/paint"
)

const bannerHeight = 30

// banner lies across the top of the picture while the text has an error.
type banner struct {
	*drawnWidget
	content        *fyne.Container
	label, message string
	onTapped       func()
}

func newBanner(onTapped func()) *banner {
	b := &banner{onTapped: onTapped}
	b.drawnWidget = &drawnWidget{minSize: fyne.NewSize(0, bannerHeight), draw: b.paint}
	b.ExtendBaseWidget(b)
	belowToolbar := studio.Toolbar(control.Plain(control.Face{}, action{})).MinSize().Height
	b.content = container.New(layout.NewCustomPaddedLayout(belowToolbar, 0, 0, 0), container.NewVBox(b))
	b.content.Hide()
	return b
}

func (b *banner) Tapped(*fyne.PointEvent) { b.onTapped() }

func (b *banner) show(problems []problem, stale bool) {
	label, message := "", ""
	if at := slices.IndexFunc(problems, isError); at >= 0 {
		label = "Incomplete"
		message = fmt.Sprintf("Line %d: %s", problems[at].at.Line, problems[at].Message)
		if stale {
			label = "Stale picture"
		}
	}
	if label == b.label && message == b.message {
		return
	}
	b.label = label
	b.message = message
	if label == "" {
		b.content.Hide()
		return
	}
	b.content.Show()
	b.content.Refresh()
}

func (b *banner) paint(c *paint.Canvas) {
	const margin = 12
	p := c.Palette
	bold, font := paint.Font{Size: 12.5, Bold: true}, paint.Font{Size: 12.5}
	c.Flood(paint.Mix(p.Background, p.Error, 0.16))
	end := bold.Width(b.label) + 2*margin
	c.Box(0, 0, end, c.H, p.Error)
	c.Text(b.label, margin, c.H/2, bold, paint.Left, p.Background)
	c.Text(font.Fit(b.message, c.W-end-2*margin), end+margin, c.H/2, font, paint.Left, p.Ink)
}
