package scene

import (
	"testing"

	"weft/engine/infill"
	"weft/engine/source"
	"weft/engine/toolpath"
)

func TestAHugeDesignIsThinned(t *testing.T) {
	text := "// @model cylinder 2000 4000\n// @density 100\n0, 90"
	plan := new(infill.Evaluator).Evaluate(t.Context(), source.Input{Text: text}).Plan
	const roles = toolpath.Infill | toolpath.BottomShell
	if key := StackedKey(plan, roles, 0, len(plan.Layers)-1); key.Step < 20 || key.Step%2 == 0 {
		t.Errorf("one layer in %d would be drawn", key.Step)
	}
	if key := StackedKey(plan, roles, 100, 200); key.Step != 1 || key.first != 100 {
		t.Errorf("a narrow range gives %+v", key)
	}
}
