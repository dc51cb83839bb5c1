package control

import (
	"fmt"
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"weft/app/raster"
)

// Icon returns a line drawing for a Face. The shapes are SVG elements on a grid of 24 by 24, and are stroked in the
// button's ink. Fyne's own icons serve as well. The name must differ from every other icon's.
func Icon(name, shapes string) fyne.Resource {
	return lineIcon{name: name, shapes: shapes, ink: theme.ColorNameForeground}
}

// lineIcon colours itself, since Fyne recolours only what is filled.
type lineIcon struct {
	name, shapes string
	ink          fyne.ThemeColorName
}

func (i lineIcon) colour() string {
	c := color.NRGBAModel.Convert(theme.Color(i.ink)).(color.NRGBA)
	return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B)
}

// strokeWidth is in pixels, since Fyne scales a drawing's shapes but not its strokes.
func strokeWidth() float64 {
	const inPoints = 1.35
	_, scale := raster.Measure(fyne.Size{})
	return inPoints * scale
}

// Name holds the colour and the stroke, since Fyne keeps what it has drawn by name.
func (i lineIcon) Name() string {
	return fmt.Sprintf("%s%s-%.2f.svg", i.name, i.colour(), strokeWidth())
}

func (i lineIcon) Content() []byte {
	const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24">` +
		`<g fill="none" stroke="%s" stroke-width="%.2f" stroke-linecap="round" stroke-linejoin="round">%s</g></svg>`
	return fmt.Appendf(nil, svg, i.colour(), strokeWidth(), i.shapes)
}

func inked(icon fyne.Resource, ink fyne.ThemeColorName) fyne.Resource {
	if line, ok := icon.(lineIcon); ok {
		line.ink = ink
		return line
	}
	if themed, ok := icon.(*theme.ThemedResource); ok && themed.ColorName != "" {
		return icon // its colour means something, as a warning's does
	}
	return theme.NewColoredResource(icon, ink)
}
