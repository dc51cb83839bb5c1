package printing

import (
	"bytes"
	"errors"
	"image"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/render/sheet/internal/drawing"
	"weft/render/sheet/internal/layout"
)

// These helpers stand in for a printer, a scanner and a roll of tape.

const dotsPerCM = 60

func writePDF(t *testing.T, r *draft.Result, job Job) (path string, data []byte) {
	t.Helper()
	var file bytes.Buffer
	if err := planOf(r, job).WritePDF(t.Context(), &file, nil); err != nil {
		t.Fatal(err)
	}
	path = filepath.Join(t.TempDir(), "pattern.pdf")
	if err := os.WriteFile(path, file.Bytes(), 0o600); err != nil {
		t.Fatal(err)
	}
	return path, file.Bytes()
}

// poppler runs one of Poppler's tools, which must have no complaint about the file.
func poppler(t *testing.T, tool string, args ...string) []byte {
	t.Helper()
	var complaints bytes.Buffer
	command := exec.CommandContext(t.Context(), tool, args...)
	command.Stderr = &complaints
	out, err := command.Output()
	if errors.Is(err, exec.ErrNotFound) && runtime.GOOS == "windows" {
		t.Skip(err)
	}
	if err != nil || complaints.Len() > 0 {
		t.Fatalf("%s: %v %s", tool, err, &complaints)
	}
	return out
}

// scan is a printed page, as a scanner would see it. Its methods work in centimetres.
type scan struct {
	*image.RGBA
	diamonds [4][]geom.Point // their centres, on the top, right, bottom and left
}

func scanPage(t *testing.T, path string, number int) scan {
	t.Helper()
	const dotsPerInch = "152.4" // dotsPerCM
	page := strconv.Itoa(number)
	file := poppler(t, "pdftoppm", "-r", dotsPerInch, "-png", "-f", page, "-l", page, path)
	decoded, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	s := scan{RGBA: decoded.(*image.RGBA)}
	edges := geom.Polygon(drawing.Corners(s.bounds()))
	for _, patch := range s.bluePatches() {
		_, side := edges.NearestOnEdge(patch.Centre())
		s.diamonds[side] = append(s.diamonds[side], patch.Centre())
	}
	return s
}

func (s scan) bounds() geom.Rect {
	return geom.Rect{Max: geom.Pt(float64(s.Rect.Dx()), float64(s.Rect.Dy())).Mul(1.0 / dotsPerCM)}
}

// ink yields the position and the red, green and blue of each pixel that is not white.
func (s scan) ink(yield func(p geom.Point, pixel []uint8) bool) {
	for i := 0; i < len(s.Pix); i += 4 {
		if s.Pix[i] == 255 {
			continue
		}
		x, y := i%s.Stride/4, i/s.Stride
		if !yield(geom.Pt(float64(x)+0.5, float64(y)+0.5).Mul(1.0/dotsPerCM), s.Pix[i:i+3]) {
			return
		}
	}
}

func isBlack(pixel []uint8) bool { return max(pixel[0], pixel[1], pixel[2]) < 70 }

func isBlue(pixel []uint8) bool { return int(pixel[2])-int(pixel[0]) >= 64 }

// bluePatches returns the bounds of each group of blue pixels.
func (s scan) bluePatches() (patches []geom.Rect) {
	for p, pixel := range s.ink {
		if !isBlue(pixel) {
			continue
		}
		dot := geom.Rect{Min: p, Max: p}
		if i := slices.IndexFunc(patches, func(patch geom.Rect) bool { return patch.Grow(1).Contains(p) }); i >= 0 {
			patches[i] = patches[i].Union(dot)
		} else {
			patches = append(patches, dot)
		}
	}
	return patches
}

// scanTiles scans each sheet, and tells which it is by the row and column that are printed on it.
func scanTiles(t *testing.T, path string) map[layout.Tile]scan {
	t.Helper()
	label := regexp.MustCompile(`Row ([A-Z]), column (\d)`)
	sheets := map[layout.Tile]scan{}
	for i, text := range strings.Split(string(poppler(t, "pdftotext", path, "-")), "\f") {
		if match := label.FindStringSubmatch(text); match != nil {
			tile := layout.Tile{Row: int(match[1][0] - 'A'), Column: int(match[2][0] - '1')}
			sheets[tile] = scanPage(t, path, i+1)
		}
	}
	return sheets
}

// tapeTogether prints a draft, trims the sheets, and joins them by their
// diamonds alone. It returns where the black pixels are on the whole.
func tapeTogether(t *testing.T, r *draft.Result) (black []geom.Point) {
	t.Helper()
	path, _ := writePDF(t, r, Job{})
	sheets := scanTiles(t, path)
	taped := map[layout.Tile]bool{}
	var tape func(tile layout.Tile, origin geom.Point)
	tape = func(tile layout.Tile, origin geom.Point) {
		page := sheets[tile]
		taped[tile] = true
		printable := page.bounds().Grow(0.03 - r.Options.Margin)
		trimmed := page.bounds().Grow(0.02 - r.Options.Margin - r.Options.Overlap/2)
		for p, pixel := range page.ink {
			if !printable.Contains(p) {
				t.Fatalf("%s has ink in its margin, at %v", tile.Name(), p)
			}
			if isBlack(pixel) && trimmed.Contains(p) {
				black = append(black, origin.Add(p))
			}
		}
		for side, next := range tile.Neighbours() {
			nextPage, printed := sheets[next]
			if !printed || taped[next] {
				continue
			}
			ours, theirs := page.diamonds[side], nextPage.diamonds[(side+2)%4]
			if len(ours) != 2 || len(theirs) != 2 {
				t.Fatalf("%s and %s meet at %v and %v", tile.Name(), next.Name(), ours, theirs)
			}
			tape(next, origin.Add(geom.Bounds(ours).Centre()).Sub(geom.Bounds(theirs).Centre()))
		}
	}
	tape(planOf(r, Job{}).Tiles()[0], geom.Point{})
	if len(taped) != len(sheets) || len(sheets) < 4 {
		t.Fatalf("%d of %d pages could be joined", len(taped), len(sheets))
	}
	return black
}
