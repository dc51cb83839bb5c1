package device

import (
	"bufio"
	"context"
	"encoding/xml"
	"fmt"
	"image/color"
	"io"
	"strings"

	"weft/engine/geom"
	"weft/engine/source"
	"weft/render/paint"
	"weft/render/sheet/internal/drawing"
)

// svgDevice writes in millimetres, with a group for each piece and size.
type svgDevice struct {
	out   *bufio.Writer
	sizes []string
	group string // "" outside any
}

// WriteSVG writes the pattern at true scale, in millimetres.
func WriteSVG(ctx context.Context, w io.Writer, file VectorFile, progress source.Progress) error {
	d := file.Drawing
	page := d.Bounds.Grow(file.Margin)
	svg := &svgDevice{out: bufio.NewWriter(w), sizes: file.Sizes}
	fmt.Fprintf(svg.out, `<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="%[3]smm" height="%[4]smm" viewBox="%[1]s %[2]s %[3]s %[4]s" font-family="'Noto Sans', sans-serif" stroke-linejoin="round">
<title>%[5]s</title>
`, mm(page.Min.X), mm(page.Min.Y), mm(page.Size().X), mm(page.Size().Y), escaped(file.Title))
	if err := export(ctx, d, svg, page, progress); err != nil {
		return err
	}
	svg.Enter(drawing.Owner{})
	fmt.Fprintln(svg.out, "</svg>")
	return svg.out.Flush()
}

func escaped(words string) string {
	var safe strings.Builder
	_ = xml.EscapeText(&safe, []byte(words)) // a Builder never fails
	return safe.String()
}

func hex(c color.NRGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

func (d *svgDevice) Enter(by drawing.Owner) {
	group := layerName(by, d.sizes)
	if group == d.group {
		return
	}
	if d.group != "" {
		fmt.Fprintln(d.out, "</g>")
	}
	if d.group = group; group != "" {
		fmt.Fprintf(d.out, "<g><title>%s</title>\n", escaped(group))
	}
}

func (d *svgDevice) Line(path []geom.Point, closed bool, p drawing.Pen) {
	element := "polyline"
	if closed {
		element = "polygon"
	}
	fmt.Fprintf(d.out, `<%s fill="none" stroke="%s" stroke-width="%s"`, element, hex(p.Colour), mm(p.Width))
	if p.Dashes != nil {
		dashes := make([]string, len(p.Dashes))
		for i, dash := range p.Dashes {
			dashes[i] = mm(dash)
		}
		fmt.Fprintf(d.out, ` stroke-dasharray="%s"`, strings.Join(dashes, " "))
	}
	separator := ` points="`
	for _, at := range path {
		fmt.Fprint(d.out, separator, mm(at.X), ",", mm(at.Y))
		separator = " "
	}
	fmt.Fprintln(d.out, `"/>`)
}

func (d *svgDevice) Dot(at geom.Point, radius float64, colour color.NRGBA) {
	fmt.Fprintf(d.out, `<circle cx="%s" cy="%s" r="%s" fill="%s"/>`+"\n", mm(at.X), mm(at.Y), mm(radius), hex(colour))
}

func (d *svgDevice) Text(t drawing.Text) {
	at := t.Baseline(paint.Centre)
	fmt.Fprintf(d.out, `<text x="%s" y="%s" font-size="%s" text-anchor="middle" fill="%s"`, mm(at.X), mm(at.Y), mm(t.Font.Size), hex(t.Colour))
	if t.Font.Bold {
		fmt.Fprint(d.out, ` font-weight="bold"`)
	}
	if t.Angle != 0 {
		fmt.Fprintf(d.out, ` transform="rotate(%s %s %s)"`, source.FormatNumber(t.Angle, 2), mm(at.X), mm(at.Y))
	}
	fmt.Fprintf(d.out, ">%s</text>\n", escaped(t.Words))
}
