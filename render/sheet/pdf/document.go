// Package pdf writes the few things that a pattern needs in a PDF: pages of
// vector content, layers, and text in embedded TrueType fonts.
package pdf

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"io"
	"strings"
	"unicode/utf16"
)

// The numbers of the objects that others refer to before they are written.
const catalogue, pageTree, resources = 1, 2, 3

// Document is a PDF that is being built. It asks viewers to print it unscaled.
type Document struct {
	title         string
	width, height float64 // in points
	body          bytes.Buffer
	offsets       []int // where in body each object starts; objects are numbered from 1
	pages, layers []int // object numbers
	fonts         []*Font
	compressor    *zlib.Writer
}

// New starts a document whose pages all have one size, in points.
func New(title string, width, height float64) *Document {
	d := &Document{title: title, width: width, height: height, offsets: make([]int, resources)}
	d.compressor, _ = zlib.NewWriterLevel(nil, zlib.BestSpeed) // the level is valid
	// The second line's high bytes tell other programs that the file is binary.
	d.body.WriteString("%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")
	return d
}

// writeObject writes an object whose number is already taken.
func (d *Document) writeObject(number int, format string, args ...any) {
	d.offsets[number-1] = d.body.Len()
	fmt.Fprintf(&d.body, "%d 0 obj\n", number)
	fmt.Fprintf(&d.body, format, args...)
	d.body.WriteString("\nendobj\n")
}

// addObject writes a new object, and returns its number.
func (d *Document) addObject(format string, args ...any) int {
	d.offsets = append(d.offsets, 0)
	d.writeObject(len(d.offsets), format, args...)
	return len(d.offsets)
}

// addStream writes data as a compressed stream, with any extra entries for its dictionary, and returns its number.
func (d *Document) addStream(data []byte, extraEntries string) int {
	var compressed bytes.Buffer
	d.compressor.Reset(&compressed)
	// Writing to a buffer cannot fail.
	_, _ = d.compressor.Write(data)
	_ = d.compressor.Close()
	return d.addObject("<< /Filter /FlateDecode /Length %d%s >>\nstream\n%s\nendstream",
		compressed.Len(), extraEntries, compressed.Bytes())
}

// AddPage adds a page with a content stream.
func (d *Document) AddPage(content []byte) {
	const page = "<< /Type /Page /Parent %d 0 R /MediaBox [0 0 %.3f %.3f] /Resources %d 0 R /Contents %d 0 R >>"
	stream := d.addStream(content, "")
	d.pages = append(d.pages, d.addObject(page, pageTree, d.width, d.height, resources, stream))
}

// AddLayer adds a layer that a reader can hide. It returns the operator that
// starts its content, which "EMC" ends.
func (d *Document) AddLayer(name string) string {
	d.layers = append(d.layers, d.addObject("<< /Type /OCG /Name %s >>", textString(name)))
	return fmt.Sprintf("/OC /L%d BDC", len(d.layers)-1)
}

func utf16Hex(text string) string {
	var digits strings.Builder
	for _, unit := range utf16.Encode([]rune(text)) {
		fmt.Fprintf(&digits, "%04X", unit)
	}
	return digits.String()
}

// textString encodes text in hexadecimal, so that none of it can be read as PDF's own syntax.
func textString(text string) string { return "<FEFF" + utf16Hex(text) + ">" }

// references lists objects, each under a numbered name if there is a prefix.
func references(prefix string, objects []int) string {
	var list strings.Builder
	for i, object := range objects {
		if prefix != "" {
			fmt.Fprintf(&list, "%s%d ", prefix, i)
		}
		fmt.Fprintf(&list, "%d 0 R ", object)
	}
	return list.String()
}

// Finish writes the document. Nothing may be added afterwards.
func (d *Document) Finish(w io.Writer) error {
	var fonts []int
	for _, font := range d.fonts {
		fonts = append(fonts, font.embed(d))
	}
	d.writeObject(resources, "<< /Font << %s>> /Properties << %s>> >>",
		references("/F", fonts), references("/L", d.layers))
	d.writeObject(pageTree, "<< /Type /Pages /Count %d /Kids [%s] >>", len(d.pages), references("", d.pages))
	d.writeCatalogue()
	info := d.addObject("<< /Title %s /Producer (Weft) >>", textString(d.title))
	d.writeTrailer(info)
	_, err := d.body.WriteTo(w)
	return err
}

func (d *Document) writeCatalogue() {
	const printUnscaled = "/ViewerPreferences << /PrintScaling /None /PickTrayByPDFSize true /Duplex /Simplex >>"
	layerPanel := ""
	if d.layers != nil {
		layerPanel = fmt.Sprintf("/PageMode /UseOC /OCProperties << /OCGs [%s] /D << /Order [%[1]s] >> >>",
			references("", d.layers))
	}
	d.writeObject(catalogue, "<< /Type /Catalog /Pages %d 0 R %s\n%s >>", pageTree, layerPanel, printUnscaled)
}

// writeTrailer ends the file with the cross-reference table, by which a reader finds each object.
func (d *Document) writeTrailer(info int) {
	tableOffset := d.body.Len()
	entries := len(d.offsets) + 1 // with object 0, which is never used
	fmt.Fprintf(&d.body, "xref\n0 %d\n0000000000 65535 f \n", entries)
	for _, offset := range d.offsets {
		fmt.Fprintf(&d.body, "%010d 00000 n \n", offset)
	}
	fmt.Fprintf(&d.body, "trailer\n<< /Size %d /Root %d 0 R /Info %d 0 R >>\n", entries, catalogue, info)
	fmt.Fprintf(&d.body, "startxref\n%d\n%%%%EOF\n", tableOffset)
}
