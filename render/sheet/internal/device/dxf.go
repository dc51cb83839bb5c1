package device

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"fmt"
	"image/color"
	"io"
	"strconv"
	"strings"
	"unicode"

	"weft/engine/geom"
	"weft/engine/source"
	"weft/render/paint"
	"weft/render/sheet/internal/drawing"
)

// dxfDevice writes the entities of a release 12 DXF, which every CAD program
// reads. They are in millimetres, with y upwards.
type dxfDevice struct {
	entities bytes.Buffer
	sizes    []string
	layer    string
	layers   []dxfLayer
	names    map[string]string // from layerName to the layer's own
	taken    map[string]bool
}

type dxfLayer struct {
	name   string
	colour int
}

// WriteDXF writes the pattern at true scale, with each piece of each size on a layer of its own.
func WriteDXF(ctx context.Context, w io.Writer, file VectorFile, progress source.Progress) error {
	d := file.Drawing
	dxf := &dxfDevice{sizes: file.Sizes, names: map[string]string{}, taken: map[string]bool{}}
	if err := export(ctx, d, dxf, d.Bounds, progress); err != nil {
		return err
	}
	out := bufio.NewWriter(w)
	groups(out, "0", "SECTION", "2", "HEADER", "9", "$ACADVER", "1", "AC1009", "9", "$INSUNITS", "70", "4", "9", "$MEASUREMENT", "70", "1",
		"9", "$EXTMIN", "10", mm(d.Bounds.Min.X), "20", mm(-d.Bounds.Max.Y), "9", "$EXTMAX", "10", mm(d.Bounds.Max.X), "20", mm(-d.Bounds.Min.Y), "0", "ENDSEC")
	groups(out, "0", "SECTION", "2", "TABLES", "0", "TABLE", "2", "LTYPE", "70", "2",
		"0", "LTYPE", "2", "CONTINUOUS", "70", "0", "3", "Solid", "72", "65", "73", "0", "40", "0",
		"0", "LTYPE", "2", "DASHED", "70", "0", "3", "Dashed", "72", "65", "73", "2", "40", "6", "49", "4", "49", "-2",
		"0", "ENDTAB", "0", "TABLE", "2", "LAYER", "70", strconv.Itoa(len(dxf.layers)))
	for _, layer := range dxf.layers {
		groups(out, "0", "LAYER", "2", layer.name, "70", "0", "62", strconv.Itoa(layer.colour), "6", "CONTINUOUS")
	}
	groups(out, "0", "ENDTAB", "0", "ENDSEC", "0", "SECTION", "2", "ENTITIES")
	if _, err := dxf.entities.WriteTo(out); err != nil {
		return err
	}
	groups(out, "0", "ENDSEC", "0", "EOF")
	return out.Flush()
}

// groups writes pairs of a code and its value.
func groups(w io.Writer, pairs ...string) {
	for i := 0; i < len(pairs); i += 2 {
		fmt.Fprintf(w, "%3s\r\n%s\r\n", pairs[i], pairs[i+1])
	}
}

// dxfText keeps to ASCII, and escapes the characters that start DXF's own codes.
func dxfText(words string) string {
	var safe strings.Builder
	for _, r := range fmt.Sprintf("%.120s", words) {
		switch {
		case r > 0xffff || unicode.IsControl(r):
			safe.WriteByte('?')
		case r > '~' || r == '\\' || r == '^' || r == '%':
			fmt.Fprintf(&safe, `\U+%04X`, r)
		default:
			safe.WriteRune(r)
		}
	}
	return safe.String()
}

func (d *dxfDevice) Enter(by drawing.Owner) {
	wanted := layerName(by, d.sizes)
	if d.layer = d.names[wanted]; d.layer != "" {
		return
	}
	name := strings.Map(func(r rune) rune {
		if r < 0xfff0 && (unicode.IsLetter(r) || unicode.IsDigit(r)) {
			return r
		}
		return '_'
	}, fmt.Sprintf("%.28s", cmp.Or(wanted, "Construction")))
	for d.taken[strings.ToUpper(name)] {
		name += "-" + strconv.Itoa(len(d.layers))
	}
	const black, hues = 7, 6
	colour := black
	if by.Size > 0 {
		colour = (by.Size-1)%hues + 1
	}
	d.layer, d.taken[strings.ToUpper(name)] = dxfText(name), true
	d.names[wanted], d.layers = d.layer, append(d.layers, dxfLayer{name: d.layer, colour: colour})
}

func (d *dxfDevice) entity(kind string, at geom.Point, more ...string) {
	groups(&d.entities, "0", kind, "8", d.layer, "10", mm(at.X), "20", mm(-at.Y), "30", "0")
	groups(&d.entities, more...)
}

func (d *dxfDevice) Line(path []geom.Point, closed bool, p drawing.Pen) {
	flags, lineType := "0", "CONTINUOUS"
	if closed {
		flags = "1"
	}
	if p.Dashes != nil {
		lineType = "DASHED"
	}
	d.entity("POLYLINE", geom.Point{}, "6", lineType, "66", "1", "70", flags)
	for _, at := range path {
		d.entity("VERTEX", at)
	}
	groups(&d.entities, "0", "SEQEND", "8", d.layer)
}

func (d *dxfDevice) Dot(at geom.Point, _ float64, _ color.NRGBA) { d.entity("POINT", at) }

func (d *dxfDevice) Text(t drawing.Text) {
	middle := t.Baseline(paint.Centre)
	d.entity("TEXT", t.Baseline(paint.Left), "40", mm(max(t.Font.Size*paint.CapHeight, 0.001)), "1", dxfText(t.Words),
		"50", source.FormatNumber(geom.WrapDegrees(-t.Angle), 2), "72", "1", "11", mm(middle.X), "21", mm(-middle.Y), "31", "0")
}
