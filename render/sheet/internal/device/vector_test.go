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
	content := vectorFileOf(t, twoPieces)
	content.Title = title
	if err := WriteSVG(t.Context(), &file, content, nil); err != nil {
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

func TestSVGHasOneGroupForEachPiece(t *testing.T) {
	type shape struct {
		Class string `xml:"class,attr"`
	}
	type group struct {
		ID       string   `xml:"id,attr"`
		Polygons []shape  `xml:"polygon"`
		Lines    []shape  `xml:"polyline"`
		Texts    []string `xml:"text"`
		Groups   []group  `xml:"g"`
	}
	script := "// @measurements standard\n// @sizes 36, 40\n"
	for _, name := range []string{"Côté", "a/b", "a b", "1st <yoke>"} {
		script += sheettest.Rectangle(name, 20, 30, "allowance 1", "mark $0->$2")
	}
	var file bytes.Buffer
	var svg group
	if err := WriteSVG(t.Context(), &file, vectorFileOf(t, script), nil); err != nil {
		t.Fatal(err)
	}
	if err := xml.Unmarshal(file.Bytes(), &svg); err != nil {
		t.Fatal(err)
	}
	var ids []string
	for _, piece := range svg.Groups {
		ids = append(ids, piece.ID)
		if len(piece.Groups) != 2 || len(piece.Texts) == 0 {
			t.Fatalf("got %+v", piece)
		}
		size := piece.Groups[1]
		shapes := slices.Concat(size.Polygons, size.Lines)
		if !slices.Equal(shapes, []shape{{"seam-line"}, {"cutting-line"}, {"mark"}}) ||
			!slices.Equal(size.Texts, []string{"Size 40"}) {
			t.Errorf("got %+v", size)
		}
	}
	if want := []string{"Côté", "a_b", "a_b-2", "_1st__yoke_"}; !slices.Equal(ids, want) {
		t.Errorf("the ids are %q, want %q", ids, want)
	}
}

func vectorFileOf(t *testing.T, script string) VectorFile {
	t.Helper()
	r := sheettest.Evaluate(t, script)
	pieces := artwork.Labelled(artwork.Pieces(r))
	return VectorFile{Drawing: layout.InRows(pieces, 2, 1), SizeNames: artwork.SizeNames(r.Sizes), Margin: 1}
}
