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

// A DXF file is a list of groups. Each is a line with a numeric code, which says
// what the value means, and a line with the value. Code 0 starts a record, 2 is
// a name, 8 a layer, 70 a count or flags, and 10, 20 and 30 are x, y and z.

// dxfDevice writes the entities of a release 12 DXF, which every CAD program
// reads. They are in millimetres, with y running up.
type dxfDevice struct {
	// The table of layers comes first in the file, so the entities wait here until it is known.
	entities  bytes.Buffer
	sizeNames []string
	layers    []dxfLayer
	layer     string            // the name of the present layer
	dxfNames  map[string]string // from the result of layerName to the name in the file
	taken     map[string]bool   // in capitals, since DXF ignores letter case
}

type dxfLayer struct {
	name   string
	colour int // an AutoCAD colour index
}

// WriteDXF writes a drawing at true scale, with each piece of each size on a layer of its own.
func WriteDXF(ctx context.Context, w io.Writer, file VectorFile, progress source.Progress) error {
	bounds := file.Drawing.Bounds
	dxf := &dxfDevice{sizeNames: file.SizeNames, dxfNames: map[string]string{}, taken: map[string]bool{}}
	if err := file.render(ctx, dxf, bounds, progress); err != nil {
		return err
	}
	out := bufio.NewWriter(w)
	writeDXFHeader(out, bounds)
	writeDXFTables(out, dxf.layers)
	writeGroups(out, "0", "SECTION", "2", "ENTITIES")
	if _, err := dxf.entities.WriteTo(out); err != nil {
		return err
	}
	writeGroups(out, "0", "ENDSEC", "0", "EOF")
	return out.Flush()
}

func writeDXFHeader(w io.Writer, bounds geom.Rect) {
	writeGroups(w, "0", "SECTION", "2", "HEADER")
	writeGroups(w, "9", "$ACADVER", "1", "AC1009") // release 12
	writeGroups(w, "9", "$INSUNITS", "70", "4")    // millimetres
	writeGroups(w, "9", "$MEASUREMENT", "70", "1") // metric
	writeGroups(w, "9", "$EXTMIN", "10", mm(bounds.Min.X), "20", mm(-bounds.Max.Y))
	writeGroups(w, "9", "$EXTMAX", "10", mm(bounds.Max.X), "20", mm(-bounds.Min.Y))
	writeGroups(w, "0", "ENDSEC")
}

func writeDXFTables(w io.Writer, layers []dxfLayer) {
	writeGroups(w, "0", "SECTION", "2", "TABLES")

	// A line type has a number of dashes and gaps (73), their total length (40), and the length of each (49).
	writeGroups(w, "0", "TABLE", "2", "LTYPE", "70", "2")
	writeGroups(w, "0", "LTYPE", "2", "CONTINUOUS", "70", "0", "3", "Solid", "72", "65")
	writeGroups(w, "73", "0", "40", "0")
	writeGroups(w, "0", "LTYPE", "2", "DASHED", "70", "0", "3", "Dashed", "72", "65")
	writeGroups(w, "73", "2", "40", "6", "49", "4", "49", "-2")
	writeGroups(w, "0", "ENDTAB")

	writeGroups(w, "0", "TABLE", "2", "LAYER", "70", strconv.Itoa(len(layers)))
	for _, layer := range layers {
		writeGroups(w, "0", "LAYER", "2", layer.name, "70", "0", "62", strconv.Itoa(layer.colour), "6", "CONTINUOUS")
	}
	writeGroups(w, "0", "ENDTAB", "0", "ENDSEC")
}

// writeGroups takes pairs of a code and its value.
func writeGroups(w io.Writer, pairs ...string) {
	for i := 0; i < len(pairs); i += 2 {
		fmt.Fprintf(w, "%3s\r\n%s\r\n", pairs[i], pairs[i+1])
	}
}

// escapeDXF returns text in ASCII, with the characters that start DXF's own codes escaped.
func escapeDXF(text string) string {
	const longest = 120 // characters
	var escaped strings.Builder
	for _, r := range fmt.Sprintf("%.*s", longest, text) {
		switch {
		case r > 0xffff || unicode.IsControl(r): // an escape has only four digits
			escaped.WriteByte('?')
		case r > '~' || r == '\\' || r == '^' || r == '%':
			fmt.Fprintf(&escaped, `\U+%04X`, r)
		default:
			escaped.WriteRune(r)
		}
	}
	return escaped.String()
}

func (d *dxfDevice) SetOwner(owner drawing.Owner) {
	name := layerName(owner, d.sizeNames)
	if d.dxfNames[name] == "" {
		d.dxfNames[name] = d.addLayer(cmp.Or(name, "Construction"), owner.Size)
	}
	d.layer = d.dxfNames[name]
}

// addLayer adds a layer, and returns the name that it has in the file. That is
// short, unique, and made of the characters that DXF allows.
func (d *dxfDevice) addLayer(wanted string, sizeNumber int) string {
	const longest = 28 // characters, which leaves room for a suffix within the limit of 31
	name := strings.Map(func(r rune) rune {
		if r < 0xfff0 && (unicode.IsLetter(r) || unicode.IsDigit(r)) {
			return r
		}
		return '_'
	}, fmt.Sprintf("%.*s", longest, wanted))
	for d.taken[strings.ToUpper(name)] {
		name += "-" + strconv.Itoa(len(d.layers))
	}
	d.taken[strings.ToUpper(name)] = true

	const hues, black = 6, 7 // the colours from 1 to 6 run from red to magenta
	layer := dxfLayer{name: escapeDXF(name), colour: black}
	if sizeNumber > 0 {
		layer.colour = (sizeNumber-1)%hues + 1
	}
	d.layers = append(d.layers, layer)
	return layer.name
}

// beginEntity starts an entity on the present layer.
func (d *dxfDevice) beginEntity(kind string, at geom.Point) {
	writeGroups(&d.entities, "0", kind, "8", d.layer, "10", mm(at.X), "20", mm(-at.Y), "30", "0")
}

// The flags of a POLYLINE.
const dxfOpen, dxfClosed = "0", "1"

func (d *dxfDevice) Polyline(path []geom.Point, pen drawing.Pen) { d.stroke(dxfOpen, path, pen) }

func (d *dxfDevice) Polygon(path []geom.Point, pen drawing.Pen) { d.stroke(dxfClosed, path, pen) }

func (d *dxfDevice) stroke(flags string, path []geom.Point, pen drawing.Pen) {
	lineType := "CONTINUOUS"
	if pen.Dashes != nil {
		lineType = "DASHED"
	}
	d.beginEntity("POLYLINE", geom.Point{})
	writeGroups(&d.entities, "6", lineType, "66", "1", "70", flags) // 66 says that vertices follow
	for _, p := range path {
		d.beginEntity("VERTEX", p)
	}
	writeGroups(&d.entities, "0", "SEQEND", "8", d.layer)
}

func (d *dxfDevice) Dot(at geom.Point, _ float64, _ color.NRGBA) { d.beginEntity("POINT", at) }

func (d *dxfDevice) Text(t drawing.Text) {
	const lowest = 0.001 // keeps the height from rounding to 0
	height := mm(max(t.Font.Size*paint.CapHeight, lowest))
	angle := source.FormatNumber(geom.WrapDegrees(-t.Angle), 2)
	d.beginEntity("TEXT", t.Baseline(paint.Left))
	writeGroups(&d.entities, "40", height, "1", escapeDXF(t.Words), "50", angle)
	// The text is centred (72) on a second point, so that it stays in place in a font of another width.
	middle := t.Baseline(paint.Centre)
	writeGroups(&d.entities, "72", "1", "11", mm(middle.X), "21", mm(-middle.Y), "31", "0")
}
