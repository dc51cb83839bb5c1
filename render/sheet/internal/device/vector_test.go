package device

import (
	"bytes"
	"encoding/xml"
	"slices"
	"strconv"
	"strings"
	"testing"

	"weft/engine/geom"
	"weft/render/sheet/internal/artwork"
	"weft/render/sheet/internal/layout"
	"weft/render/sheet/internal/sheettest"
)

const twoPieces = "1:(40,0)\n2:(40,30)\n3:(0,30)\npiece Перед : 0,1,2,3\nallowance 1\npiece Back : 0,1,2"

func parseNumber(t *testing.T, number string) float64 {
	t.Helper()
	n, err := strconv.ParseFloat(number, 64)
	if err != nil {
		t.Fatal(err)
	}
	return n
}

func TestSVGIsInMillimetres(t *testing.T) {
	var file bytes.Buffer
	var svg struct {
		Width   string `xml:"width,attr"`
		ViewBox string `xml:"viewBox,attr"`
		Title   string `xml:"title"`
		Shapes  []struct {
			Points string `xml:"points,attr"`
		} `xml:"g>polygon"`
		Texts []string `xml:"g>text"`
	}
	const title = `</title><script>&"`
	if err := WriteSVG(t.Context(), &file, twoPiecesFile(t, title), nil); err != nil {
		t.Fatal(err)
	}
	if err := xml.Unmarshal(file.Bytes(), &svg); err != nil {
		t.Fatal(err)
	}
	var cut []geom.Point
	for pair := range strings.FieldsSeq(svg.Shapes[1].Points) {
		x, y, _ := strings.Cut(pair, ",")
		cut = append(cut, geom.Pt(parseNumber(t, x), parseNumber(t, y)))
	}
	size := geom.Bounds(cut).Size()
	if size != geom.Pt(420, 320) || svg.Width != strings.Fields(svg.ViewBox)[2]+"mm" {
		t.Errorf("the piece is %v, in a view of %s that is %s wide", size, svg.ViewBox, svg.Width)
	}
	if svg.Title != title || !slices.Contains(svg.Texts, "Перед") {
		t.Errorf("its text is %q and %q", svg.Title, svg.Texts)
	}
}

func TestDXFHasALayerForEachPiece(t *testing.T) {
	var file bytes.Buffer
	if err := WriteDXF(t.Context(), &file, twoPiecesFile(t, ""), nil); err != nil {
		t.Fatal(err)
	}
	vertices := map[string][]geom.Point{}
	var declared []string
	var entity, layer string
	var at geom.Point
	lines := strings.Split(strings.TrimSuffix(file.String(), "\r\n"), "\r\n")
	for pair := range slices.Chunk(lines, 2) {
		switch code := strings.TrimSpace(pair[0]); {
		case code == "0":
			entity = pair[1]
		case code == "2" && entity == "LAYER":
			declared = append(declared, pair[1])
		case code == "8":
			layer = pair[1]
		case code == "10":
			at.X = parseNumber(t, pair[1])
		case code == "20" && entity == "VERTEX":
			at.Y = parseNumber(t, pair[1])
			vertices[layer] = append(vertices[layer], at)
		}
	}
	const front = `\U+041F\U+0435\U+0440\U+0435\U+0434`
	if !slices.Equal(declared, []string{front, "Back"}) || entity != "EOF" {
		t.Fatalf("the layers are %q, and it ends in %s", declared, entity)
	}
	frontSize := geom.Bounds(vertices[front]).Size()
	back := geom.Polygon(vertices["Back"][:3])
	// With y upwards, the triangle runs the other way round, so its area is negative.
	if frontSize != geom.Pt(420, 320) || back.Area() != -60_000 {
		t.Errorf("the pieces are %v and %v", frontSize, back)
	}
	if got := escapeDXF("50%%d^J\\P\n"); got != `50\U+0025\U+0025d\U+005EJ\U+005CP?` {
		t.Errorf("codes in text become %s", got)
	}
}

func twoPiecesFile(t *testing.T, title string) VectorFile {
	t.Helper()
	pieces := artwork.Pieces(sheettest.Evaluate(t, twoPieces))
	return VectorFile{Drawing: layout.InRows(pieces, 2, 1), Title: title, Margin: 1}
}
