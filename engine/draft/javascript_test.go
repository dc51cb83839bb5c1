package draft

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"weft/engine/geom"
	"weft/engine/measure"
)

// withoutErrors blanks the lines of a test script that are meant to fail. It returns "" if errors remain.
func withoutErrors(t *testing.T, text string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		isSkipped := strings.HasSuffix(line, "=> nothing") && !strings.Contains(line, "TEMP_")
		if strings.Contains(line, "error:") || isSkipped {
			lines[i] = ""
		}
	}
	text = strings.Join(lines, "\n")
	if evaluate(t, text).Diagnostics.HasErrors() {
		return ""
	}
	return text
}

func writeModule(t *testing.T, r *Result, path string) {
	t.Helper()
	var module bytes.Buffer
	if err := r.WriteJavaScript(&module); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, module.Bytes(), 0o600); err != nil {
		t.Fatal(err)
	}
}

// runNode runs a module in a folder, and returns what it prints.
func runNode(t *testing.T, folder, module string) []byte {
	t.Helper()
	node := exec.CommandContext(t.Context(), "node", "--input-type=module")
	node.Dir = folder
	node.Stdin = strings.NewReader(module)
	node.Stderr = os.Stderr
	out, err := node.Output()
	if errors.Is(err, exec.ErrNotFound) && runtime.GOOS == "windows" {
		t.Skip(err)
	}
	if err != nil {
		t.Fatal(err)
	}
	return out
}

// checkEveryOperationIsExported makes sure that the results, between them, try all of runtime.js.
func checkEveryOperationIsExported(t *testing.T, results []*Result) {
	t.Helper()
	exported := map[*operation]bool{}
	for _, r := range results {
		for _, s := range r.main.statements {
			for _, instr := range s.code {
				exported[instr.op] = exported[instr.op] || s.typ.js != nil
			}
		}
	}
	punctuation := []*operation{
		negateOp, distanceOp, polarOp, towardsOp, coordinatesOp, crossingOp,
		fractionOp, alongOp, segmentOp, vectorOp, shiftOp,
		reachBothOp, andOp, orOp, notOp, toCentimetresOp, toInchesOp,
	}
	for _, op := range slices.Concat(operators, comparisons, functions, pointFunctions, curveFunctions, punctuation) {
		if !exported[op] {
			t.Errorf("no script tries %s", op.js)
		}
	}
}

func TestModuleAgreesWithTheEngine(t *testing.T) {
	texts := examples(t)
	for name, text := range scripts(t) {
		texts[name] = withoutErrors(t, text)
	}
	type call struct {
		name    string
		want    sizeJSON
		options Options
	}
	var (
		folder  = t.TempDir()
		results []*Result
		calls   []call
		driver  strings.Builder // makes the calls, and prints what each gives
	)
	for name, text := range texts {
		r := mustEvaluate(t, text)
		results = append(results, r)
		file := fmt.Sprintf("%d.mjs", len(results))
		writeModule(t, r, filepath.Join(folder, file))
		// One module serves every size.
		for _, size := range evaluate(t, text, SizesKey, "all").Sizes {
			if len(size.Points) != len(r.Main.Points) {
				continue
			}
			bodies := mapSlice(size.Measurements, func(m Measurement) string { return fmt.Sprint(m.Body) })
			fmt.Fprintf(&driver, "console.log(JSON.stringify((await import('./%s')).pattern(%s)));\n",
				file, strings.Join(bodies, ", "))
			calls = append(calls, call{name: name + " " + size.Size, want: size.json(), options: r.Options})
		}
	}
	checkEveryOperationIsExported(t, results)

	samePoint := func(a, b pointJSON) bool { return a.ID == b.ID && math.Hypot(a.X-b.X, a.Y-b.Y) < 1e-7 }
	decoder := json.NewDecoder(bytes.NewReader(runNode(t, folder, driver.String())))
	for _, c := range calls {
		var got sizeJSON
		if err := decoder.Decode(&got); err != nil {
			t.Fatal(err)
		}
		if !slices.EqualFunc(got.Points, c.want.Points, samePoint) ||
			!slices.Equal(got.Lines, c.want.Lines) ||
			!slices.Equal(got.ExtLines, c.want.ExtLines) {
			t.Errorf("%s: the module gives\n%v %v %v\nand the engine\n%v %v %v", c.name,
				got.Points, got.Lines, got.ExtLines, c.want.Points, c.want.Lines, c.want.ExtLines)
		}
		if !slices.EqualFunc(got.Checks, c.want.Checks, sameCheck) {
			t.Errorf("%s: the module checks\n%v\nand the engine\n%v", c.name, got.Checks, c.want.Checks)
		}
		// The module gives pieces as they are drafted, and writes lengths in cm.
		isPlain := !c.options.unfold && c.options.Units == measure.Centimetre
		agree := slices.EqualFunc(got.Pieces, c.want.Pieces, samePiece) && slices.Equal(got.Steps, c.want.Steps)
		if isPlain && !agree {
			t.Errorf("%s: the module's pieces or steps differ from the engine's:\n%q", c.name, got.Steps)
		}
	}
}

func (id *pointID) UnmarshalJSON(data []byte) error {
	*id = pointID(strings.Trim(string(data), `"`))
	return nil
}

func sameCheck(a, b checkJSON) bool {
	near := math.Abs(a.Left-b.Left) < 1e-6 && math.Abs(a.Right-b.Right) < 1e-6 && math.Abs(a.Within-b.Within) < 1e-9
	return near && a.Passed == b.Passed && a.Message == b.Message && a.Comparison == b.Comparison
}

func samePiece(a, b pieceJSON) bool {
	area := func(p pieceJSON) float64 {
		return geom.Polygon(mapSlice(p.Seam, func(xy [2]float64) geom.Point { return geom.Pt(xy[0], xy[1]) })).Area()
	}
	return a.Name == b.Name && math.Abs(area(a)-area(b)) < 0.01 &&
		len(a.Darts) == len(b.Darts) && len(a.Notches) == len(b.Notches) && len(a.Marks) >= len(b.Marks) &&
		slices.Equal(a.Labels, b.Labels) && slices.Equal(a.Cuts, b.Cuts)
}

func TestModuleTakesOptions(t *testing.T) {
	const script = `// @lengths in
// @DEPTH 2
WAIST
option DEPTH = 1in from 1 to 4
option WIDE = no
0->tip : WAIST*if(WIDE, 2, 1) + DEPTH < 0`
	folder := t.TempDir()
	writeModule(t, mustEvaluate(t, script), filepath.Join(folder, "draft.mjs"))
	got := runNode(t, folder, `import draft, { options } from "./draft.mjs";
const x = (...args) => draft(...args).points[1].x.toFixed(2);
console.log(Object.keys(draft(10)).join(), options.join(), x(10), x([10], { wide: true }), x(10, { DEPTH: 10 }));
for (const bad of [{ DEPTH: 11 }, { DEEP: 3 }]) try { x(10, bad); } catch (error) { console.log(error.message); }`)
	const want = "points,lines,extlines DEPTH,WIDE 15.08 25.08 20.00\n" +
		"DEPTH must be from 2.54 to 10.16\nno option is called DEEP\n"
	if string(got) != want {
		t.Errorf("got %s", got)
	}
}
