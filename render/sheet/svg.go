package sheet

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
)

// svgDevice writes in millimetres, with a group for each piece and size.
type svgDevice struct {
	out   *bufio.Writer
	sizes []string
	group string // "" outside any
}

// writeSVG writes the pattern at true scale, in millimetres.
func writeSVG(ctx context.Context, w io.Writer, file vectorFile, progress source.Progress) error {
	d := file.drawing
	page := d.bounds.Grow(file.margin)
	svg := &svgDevice{out: bufio.NewWriter(w), sizes: file.sizes}
	fmt.Fprintf(svg.out, `<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="%[3]smm" height="%[4]smm" viewBox="%[1]s %[2]s %[3]s %[4]s" font-family="'Noto Sans', sans-serif" stroke-linejoin="round">
<title>%[5]s</title>
`, mm(page.Min.X), mm(page.Min.Y), mm(page.Size().X), mm(page.Size().Y), escaped(file.title))
	if err := export(ctx, d, svg, page, progress); err != nil {
		return err
	}
	svg.enter(owner{})
	fmt.Fprintln(svg.out, "</svg>")
	return svg.out.Flush()
}

func escaped(words string) string {
	var safe strings.Builder
	_ = xml.EscapeText(&safe, []byte(words)) // a Builder never fails
	return safe.String()
}

func hex(c color.NRGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

func (d *svgDevice) enter(by owner) {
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

func (d *svgDevice) line(path []geom.Point, closed bool, p pen) {
	element := "polyline"
	if closed {
		element = "polygon"
	}
	fmt.Fprintf(d.out, `<%s fill="none" stroke="%s" stroke-width="%s"`, element, hex(p.colour), mm(p.width))
	if p.dashes != nil {
		dashes := make([]string, len(p.dashes))
		for i, dash := range p.dashes {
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

func (d *svgDevice) dot(at geom.Point, radius float64, colour color.NRGBA) {
	fmt.Fprintf(d.out, `<circle cx="%s" cy="%s" r="%s" fill="%s"/>`+"\n", mm(at.X), mm(at.Y), mm(radius), hex(colour))
}

func (d *svgDevice) text(t text) {
	at := t.baseline(paint.Centre)
	fmt.Fprintf(d.out, `<text x="%s" y="%s" font-size="%s" text-anchor="middle" fill="%s"`, mm(at.X), mm(at.Y), mm(t.font.Size), hex(t.colour))
	if t.font.Bold {
		fmt.Fprint(d.out, ` font-weight="bold"`)
	}
	if t.angle != 0 {
		fmt.Fprintf(d.out, ` transform="rotate(%s %s %s)"`, source.FormatNumber(t.angle, 2), mm(at.X), mm(at.Y))
	}
	fmt.Fprintf(d.out, ">%s</text>\n", escaped(t.words))
}
