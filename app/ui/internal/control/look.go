package control

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"

	"weft/app/ui/studio"
	"weft/render/paint"
)

// The measures of a button, in points.
const (
	buttonHeight = 28
	sideMargin   = 7
	iconSize     = 17
	iconGap      = 5
	arrowSize    = 14
	cornerRadius = 5
	lineWidth    = 2 // under a tab
)

// look is the colours of a button in one state.
type look struct {
	fill, outline, underline color.NRGBA
	ink                      fyne.ThemeColorName
}

func (b *Button) look() look {
	p := studio.Palette()
	if b.Disabled() {
		return look{ink: theme.ColorNameDisabled}
	}
	l := b.lookAtRest(p)
	switch {
	case !b.hovered, b.kind == segment && b.checked: // a click on the chosen segment does nothing
	case l.fill.A == 0:
		l.fill = paint.Fade(p.Ink, 0.08)
	default:
		l.fill = paint.Mix(l.fill, p.Ink, 0.1)
	}
	if b.focused {
		l.outline = p.Ink
	}
	return l
}

func (b *Button) lookAtRest(p paint.Palette) look {
	edge := paint.Mix(p.Rule, p.Muted, 0.35)
	switch {
	case b.kind == primary:
		return look{fill: p.Accent, ink: theme.ColorNameForegroundOnPrimary}
	case b.kind == toggle && b.checked:
		return look{fill: paint.Mix(p.Panel, p.Accent, 0.14), outline: p.Accent, ink: theme.ColorNamePrimary}
	case b.kind == toggle:
		return look{outline: paint.Mix(p.Rule, p.Muted, 0.15), ink: theme.ColorNameForeground}
	case b.kind == segment && b.checked:
		return look{fill: raised(p), outline: edge, ink: theme.ColorNameForeground}
	case b.kind == segment && !b.hovered:
		return look{ink: theme.ColorNamePlaceHolder}
	case b.kind == tab && b.checked:
		return look{underline: p.Accent, ink: theme.ColorNamePrimary}
	}
	return look{ink: theme.ColorNameForeground}
}

// CreateRenderer implements fyne.Widget.
func (b *Button) CreateRenderer() fyne.WidgetRenderer {
	r := &buttonRenderer{
		button: b,
		plate:  &canvas.Rectangle{CornerRadius: cornerRadius, StrokeWidth: 1},
		line:   &canvas.Rectangle{},
		icon:   &canvas.Image{FillMode: canvas.ImageFillContain},
		label:  &canvas.Text{TextStyle: fyne.TextStyle{Bold: b.kind == primary || b.kind == segment || b.kind == tab}},
		arrow:  &canvas.Image{FillMode: canvas.ImageFillContain},
	}
	if b.kind == toggle {
		r.plate.CornerRadius = canvas.RadiusMaximum
	}
	r.Refresh()
	return r
}

type buttonRenderer struct {
	button      *Button
	plate, line *canvas.Rectangle
	icon, arrow *canvas.Image
	label       *canvas.Text
}

func (r *buttonRenderer) Refresh() {
	b, look := r.button, r.button.look()
	r.plate.FillColor = unlessClear(look.fill)
	r.plate.StrokeColor = unlessClear(look.outline)
	r.plate.Refresh()
	r.line.FillColor = unlessClear(look.underline)
	r.line.Refresh()
	r.label.Text = b.face.Label
	r.label.TextSize = theme.TextSize()
	r.label.Color = theme.Color(look.ink)
	r.label.Refresh()
	showIcon(r.icon, b.face.Icon, look.ink)
	if b.kind == menu {
		showIcon(r.arrow, theme.MenuDropDownIcon(), look.ink)
	}
	r.Layout(b.Size())
}

// unlessClear spares each frame the shapes that cannot be seen. Fyne skips only those of its one transparent colour.
func unlessClear(c color.NRGBA) color.Color {
	if c.A == 0 {
		return color.Transparent
	}
	return c
}

func showIcon(image *canvas.Image, icon fyne.Resource, ink fyne.ThemeColorName) {
	image.Resource = nil
	if icon != nil {
		image.Resource = inked(icon, ink)
	}
	image.Refresh()
}

// widths returns the room that the icon, the label and the arrow take, each with its gap.
func (r *buttonRenderer) widths() (icon, label, arrow float32) {
	face := r.button.face
	if face.Label != "" {
		label = r.label.MinSize().Width
	}
	if face.Icon != nil {
		icon = iconSize + min(label, iconGap)
	}
	if r.button.kind == menu {
		arrow = arrowSize
	}
	return icon, label, arrow
}

func (r *buttonRenderer) MinSize() fyne.Size {
	icon, label, arrow := r.widths()
	return fyne.NewSize(icon+label+arrow+2*sideMargin, buttonHeight)
}

func (r *buttonRenderer) Layout(size fyne.Size) {
	place := func(object fyne.CanvasObject, x float32, own fyne.Size) {
		object.Move(fyne.NewPos(x, (size.Height-own.Height)/2))
		object.Resize(own)
	}
	icon, label, arrow := r.widths()
	left := (size.Width - icon - label - arrow) / 2
	r.plate.Resize(size)
	r.line.Move(fyne.NewPos(0, size.Height-lineWidth))
	r.line.Resize(fyne.NewSize(size.Width, lineWidth))
	place(r.icon, left, fyne.NewSquareSize(min(icon, iconSize)))
	place(r.label, left+icon, r.label.MinSize())
	place(r.arrow, left+icon+label+2, fyne.NewSquareSize(arrow))
}

func (r *buttonRenderer) Objects() []fyne.CanvasObject {
	return []fyne.CanvasObject{r.plate, r.line, r.icon, r.label, r.arrow}
}

func (r *buttonRenderer) Destroy() {}
