package infill

import (
	"fmt"
	"math"
	"slices"

	"weft/engine/internal/gcode"
)

// describeRecorded is DescribeLayer for G-code.
func (d *Design) describeRecorded(i int) string {
	return fmt.Sprintf("Layer %d at %s: %s", i+1, millimetres(d.Plan.Top(i)), d.slice.stack.describeFill(i))
}

// describeBeside adds to a design's account of layer i what its slice has there, if that differs.
func (s *Slice) describeBeside(i int) string {
	if s == nil || i >= len(s.Layers) || !s.Layers[i].Parts {
		return ""
	}
	return "; the slice has " + s.stack.describeFill(i)
}

func (s *recordedStack) describeFill(i int) string {
	solidAngle, solidHasAngle := angleOf(s.Layers[i].Solid())
	switch {
	case len(s.sparse[i]) > 0:
		return describeLines(s.sparse[i][0], 0)
	case s.hasSparse(i):
		return "too little infill to measure"
	case solidHasAngle:
		return degrees(math.Round(solidAngle*10)/10) + ", solid"
	case s.Layers[i].Lengths.Solid() > 0:
		return "solid infill"
	}
	return "no infill"
}

// describeLines says which ways some lines run once they are turned: "45° and 135°".
func describeLines(lines *gcode.Lines, turn float64) string {
	if !lines.Straight() {
		if mean, ok := lines.Mean(); ok {
			return "curves along about " + degrees(gcode.HalfTurn(math.Round(mean+turn)))
		}
		return "curves with no one direction"
	}
	angles := lines.MainSets()
	for i, angle := range angles {
		angles[i] = gcode.HalfTurn(math.Round((angle+turn)*10) / 10)
	}
	slices.Sort(angles)
	words := make([]string, len(angles))
	for i, angle := range angles {
		words[i] = degrees(angle)
	}
	return joinWithAnd(words)
}

// gcodeReport is the part of "weft eval" that only a document with G-code has.
type gcodeReport struct {
	Angles  []*float64 `json:"angles"` // null where a layer has none
	Checked int        `json:"checked"`
	Parted  []int      `json:"parted"`
}

func (s *Slice) report() *gcodeReport {
	if s == nil {
		return nil
	}
	r := &gcodeReport{Angles: make([]*float64, len(s.Layers)), Checked: s.checked, Parted: []int{}}
	for i, layer := range s.Layers {
		if measured := &s.stack.measured[i]; measured.Known {
			r.Angles[i] = &measured.Angle
		}
		if layer.Parts {
			r.Parted = append(r.Parted, i+1)
		}
	}
	return r
}
