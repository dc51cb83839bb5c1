package draft

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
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
	}
	for _, op := range slices.Concat(operators, functions, pointFunctions, punctuation) {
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
		name string
		want sizeJSON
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
			fmt.Fprintf(&driver, "console.log(JSON.stringify((await import('./%s')).default(%s)));\n",
				file, strings.Join(bodies, ", "))
			calls = append(calls, call{name: name + " " + size.Size, want: size.json()})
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
	}
}
