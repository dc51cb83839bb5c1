package printing

import (
	"bytes"
	"context"
	"errors"
	"image"
	"image/png"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/render/sheet/internal/drawing"
	"weft/render/sheet/internal/layout"
	"weft/render/sheet/internal/sheettest"
)

const dotsPerCM = 60

func writtenPDF(t *testing.T, p *draft.Result, job Job) (path string, data []byte) {
	t.Helper()
	var file bytes.Buffer
	path = filepath.Join(t.TempDir(), "pattern.pdf")
	if err := errors.Join(planOf(p, job).WritePDF(t.Context(), &file, nil), os.WriteFile(path, file.Bytes(), 0o600)); err != nil {
		t.Fatal(err)
	}
	return path, file.Bytes()
}

// poppler runs one of its tools, which must have no complaint about the file.
func poppler(t *testing.T, tool string, args ...string) []byte {
	t.Helper()
	var complaints bytes.Buffer
	command := exec.CommandContext(t.Context(), tool, args...)
	command.Stderr = &complaints
	out, err := command.Output()
	if err != nil || complaints.Len() > 0 {
		t.Fatalf("%s: %v %s", tool, err, &complaints)
	}
	return out
}

// scan is a printed page, as a scanner would see it. Its methods work in centimetres.
type scan struct {
	*image.RGBA
	diamonds [4][]geom.Point // on the top, right, bottom and left
}

func scanPage(t *testing.T, path string, page int) scan {
	t.Helper()
	decoded, err := png.Decode(bytes.NewReader(poppler(t, "pdftoppm", "-r", "152.4", "-png", "-f", strconv.Itoa(page), "-l", strconv.Itoa(page), path)))
	if err != nil {
		t.Fatal(err)
	}
	s := scan{RGBA: decoded.(*image.RGBA)}
	var marks []geom.Rect
	s.each(func(p geom.Point, pixel []uint8) {
		if int(pixel[2])-int(pixel[0]) < 64 {
			return
		}
		for i := range marks {
			if marks[i].Grow(1).Contains(p) {
				marks[i] = marks[i].Union(geom.Rect{Min: p, Max: p})
				return
			}
		}
		marks = append(marks, geom.Rect{Min: p, Max: p})
	})
	for _, mark := range marks {
		_, side := geom.Polygon(drawing.Corners(geom.Rect{Max: s.size()})).NearestOnEdge(mark.Centre())
		s.diamonds[side] = append(s.diamonds[side], mark.Centre())
	}
	return s
}

func (s scan) size() geom.Point {
	return geom.Pt(float64(s.Rect.Dx()), float64(s.Rect.Dy())).Mul(1.0 / dotsPerCM)
}

// each visits the pixels that are not white.
func (s scan) each(visit func(p geom.Point, pixel []uint8)) {
	for i := 0; i < len(s.Pix); i += 4 {
		if s.Pix[i] != 255 {
			visit(geom.Pt(float64(i%s.Stride/4)+0.5, float64(i/s.Stride)+0.5).Mul(1.0/dotsPerCM), s.Pix[i:i+3])
		}
	}
}

func isBlack(pixel []uint8) bool { return max(pixel[0], pixel[1], pixel[2]) < 70 }

// taped joins the tiles by their diamonds alone, and returns the black of each between its trim lines.
func taped(t *testing.T, p *draft.Result) (ink []geom.Point) {
	t.Helper()
	path, _ := writtenPDF(t, p, Job{})
	named := regexp.MustCompile(`Row ([A-Z]), column (\d)`)
	pages := map[layout.Tile]scan{}
	for i, text := range strings.Split(string(poppler(t, "pdftotext", path, "-")), "\f") {
		if name := named.FindStringSubmatch(text); name != nil {
			pages[layout.Tile{Row: int(name[1][0] - 'A'), Column: int(name[2][0] - '1')}] = scanPage(t, path, i+1)
		}
	}
	laid := map[layout.Tile]bool{}
	var lay func(at layout.Tile, origin geom.Point)
	lay = func(at layout.Tile, origin geom.Point) {
		page := pages[at]
		laid[at] = true
		printable, trimmed := geom.Rect{Max: page.size()}.Grow(0.03-p.Options.Margin), geom.Rect{Max: page.size()}.Grow(0.02-p.Options.Margin-p.Options.Overlap/2)
		page.each(func(q geom.Point, pixel []uint8) {
			if !printable.Contains(q) {
				t.Fatalf("%s has ink in its margin, at %v", at.Name(), q)
			}
			if isBlack(pixel) && trimmed.Contains(q) {
				ink = append(ink, origin.Add(q))
			}
		})
		for side, next := range at.Neighbours() {
			if other, printed := pages[next]; printed && !laid[next] {
				mine, theirs := page.diamonds[side], other.diamonds[(side+2)%4]
				if len(mine) != 2 || len(theirs) != 2 {
					t.Fatalf("%s and %s meet at %v and %v", at.Name(), next.Name(), mine, theirs)
				}
				lay(next, origin.Add(geom.Bounds(mine).Centre()).Sub(geom.Bounds(theirs).Centre()))
			}
		}
	}
	if lay(planOf(p, Job{}).Tiles()[0], geom.Point{}); len(laid) != len(pages) || len(pages) < 4 {
		t.Fatalf("%d of %d pages could be joined", len(laid), len(pages))
	}
	return ink
}

// The piece is 40 cm along its top and its left, and its fourth side slopes across the joins.
func TestTapedPagesAreTrueToScaleAndContinuous(t *testing.T) {
	const tolerance, halfWidth = 0.02, 0.8 * 0.9 * drawing.CmPerPoint
	outline := geom.Polygon{{}, {X: 40}, {X: 40, Y: 25}, {Y: 40}}
	for _, settings := range [][]string{{"paper", "a4"}, {"paper", "letter", "margin", "1.5", "overlap", "2"}} {
		ink := taped(t, sheettest.Evaluate(t, "1:(40,0)\n2:(40,25)\n3:(0,40)\npiece P : 0, 1, 2, 3", settings...))
		origin := geom.Bounds(ink).Min.Add(geom.Pt(halfWidth, halfWidth))
		// For each millimetre of each side, how far out the ink lies.
		var offsets [4]map[int][]float64
		for _, p := range ink {
			p = p.Sub(origin)
			if foot, side := outline.NearestOnEdge(p); foot.Dist(p) < 0.3 {
				line := outline.Edge(side).Line()
				if offsets[side] == nil {
					offsets[side] = map[int][]float64{}
				}
				offsets[side][int(10*line.Along(p))] = append(offsets[side][int(10*line.Along(p))], -line.Side(p))
			}
		}
		var means [4]float64
		for side := range outline {
			last := int(10*outline.Edge(side).Len()) - 5
			for mm := 5; mm < last; mm++ {
				mean := 0.0
				for _, offset := range offsets[side][mm] {
					mean += offset / float64(len(offsets[side][mm]))
				}
				if len(offsets[side][mm]) == 0 || math.Abs(mean) > 2*tolerance {
					t.Fatalf("%v: side %d is broken at %d mm: %v", settings, side, mm, offsets[side][mm])
				}
				means[side] += mean / float64(last-5)
			}
		}
		if excess := means[1] + means[3]; math.Abs(excess) > tolerance {
			t.Errorf("%v: 40 cm prints as %v", settings, 40+excess)
		}
	}
}

func TestCoverSquaresAreTrueToScale(t *testing.T) {
	path, _ := writtenPDF(t, sheettest.Evaluate(t, sheettest.Example(t, "01-tote-bag")), Job{Title: "Bag"})
	page := scanPage(t, path, 1)
	found := map[float64]int{}
	for y := range page.Rect.Dy() {
		run := 0
		for x := range page.Rect.Dx() {
			if page.RGBAAt(x, y).R < 128 {
				run++
				continue
			}
			for _, side := range []float64{10, 10.16} {
				if math.Abs(float64(run-1)/dotsPerCM-side) <= 0.02 { // a pixel is the line's own width
					found[side]++
				}
			}
			run = 0
		}
	}
	if found[10] < 2 || found[10.16] < 2 {
		t.Errorf("found the sides %v", found)
	}
}

func TestPDFSaysWhatItShould(t *testing.T) {
	const script = "// @measurements standard\n// @sizes 36, 40\n// @TAIL 5\nTAIL\nWRIST:2\n1:(30,0)\n2:(30,WRIST)\n3:(0,20)\npiece Спинка_Ωé : 0,1,2,3\nfold 3->0\ncut 2"
	path, data := writtenPDF(t, sheettest.Evaluate(t, script), Job{Title: `a) Tj (\ 😀`})
	text := string(poppler(t, "pdftotext", path, "-"))
	for _, want := range []string{`a) Tj (\ 😀`, "Спинка_Ωé", "Sizes 36, 40", "Cut 2 on the fold", "Place on fold", "WRIST", "15.5, 16.5 cm", "100%", "Assembly map", "joins A2", "lay on A1", "5 cm"} {
		if !strings.Contains(text, want) {
			t.Errorf("it lacks %q", want)
		}
	}
	if !bytes.Contains(data, []byte("/PrintScaling /None")) || bytes.Count(data, []byte("/Type /OCG ")) != 2 {
		t.Error("it lacks the request not to scale, or a layer for each size")
	}
	if fonts := poppler(t, "pdffonts", path); bytes.Count(fonts, []byte("yes yes yes")) != 2 {
		t.Errorf("its fonts are\n%s", fonts)
	}
	for _, paper := range []string{"a4", "a0", "projector"} {
		path, _ = writtenPDF(t, sheettest.Evaluate(t, "BUST\n0->1 : BUST < 0"), Job{Paper: paper})
		if text := string(poppler(t, "pdftotext", path, "-")); !strings.Contains(text, "SAMPLE") || !strings.Contains(text, "88 cm (sample)") {
			t.Errorf("%s does not mark the sample:\n%s", paper, text)
		}
	}
}

func TestPagesAreThePapersSize(t *testing.T) {
	for paper, size := range map[string]string{"a4": "595.276 841.890", "letter": "612.000 792.000", "legal": "612.000 1008.000", "a3": "841.890 1190.551", "a0": "2383.937 3370.394"} {
		p := sheettest.Evaluate(t, sheettest.Example(t, "02-bodice"), "paper", paper)
		_, data := writtenPDF(t, p, Job{})
		width, height, _ := strings.Cut(size, " ")
		if pages := regexp.MustCompile(`MediaBox \[0 0 (`+size+`|`+height+` `+width+`)\]`).FindAll(data, -1); len(pages) != planOf(p, Job{}).sheets() {
			t.Errorf("%s: %d of %d pages have its size", paper, len(pages), planOf(p, Job{}).sheets())
		}
	}
}

func TestProjectorGridIsALayerThatCanBeLeftOut(t *testing.T) {
	p := sheettest.Evaluate(t, sheettest.Example(t, "02-bodice"))
	_, with := writtenPDF(t, p, Job{Paper: "projector"})
	_, without := writtenPDF(t, p, Job{Paper: "projector", NoGrid: true})
	if layer := []byte("/Type /OCG "); !bytes.Contains(with, layer) || bytes.Contains(without, layer) || !bytes.Contains(with, []byte("/Count 1 ")) {
		t.Error("want one page, with the layer only where there is a grid")
	}
}

func TestPDFRefusals(t *testing.T) {
	for _, c := range [][3]string{
		{"0->1 : 1e8 < 0", "a4", "limit of 500 pages"},
		{"0->1 : 5000 < 0\n1->2 : 5000 < 90\n2->0", "a4", "limit of 500 pages"},
		{"0->1 : 600 < 0", "single", "limit of 508 cm"},
	} {
		if err := planOf(sheettest.Evaluate(t, c[0]), Job{Paper: c[1]}).WritePDF(t.Context(), io.Discard, nil); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%q: got %v", c, err)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	if err := planOf(sheettest.Evaluate(t, "0->1 : 99 < 0"), Job{}).WritePDF(ctx, io.Discard, func(string, float64) { cancel() }); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled, it gives %v", err)
	}
}
