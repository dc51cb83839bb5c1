package infill

import (
	"fmt"
	"strconv"
	"strings"

	"weft/engine/source"
)

// layerList is the slicer's "Insert solid layers". Several entries name layers; a lone one repeats.
type layerList []layerEntry

// layerEntry is count layers from first, which counts from 1. It is written "9#2", or "9" for one layer.
type layerEntry struct{ first, count int }

// parseLayerList returns the span of the first entry that it cannot read, if there is one.
func parseLayerList(text string) (list layerList, bad source.Span, ok bool) {
	if source.TrimSpace(text) == "" {
		return nil, bad, true
	}
	start := 0
	for written := range strings.SplitSeq(text, ",") {
		firstText, countText, hasCount := strings.Cut(written, "#")
		if !hasCount {
			countText = "1"
		}
		first, firstErr := strconv.ParseUint(source.TrimSpace(firstText), 10, 30)
		count, countErr := strconv.ParseUint(source.TrimSpace(countText), 10, 30)
		if firstErr != nil || countErr != nil {
			return nil, source.Span{Start: start, End: start + len(written)}, false
		}
		list = append(list, layerEntry{first: int(first), count: int(count)})
		start += len(written) + len(",")
	}
	return list, bad, true
}

func isLayerList(text string) bool {
	_, _, ok := parseLayerList(text)
	return ok
}

// covered returns, for each of so many layers, whether the list has it.
func (l layerList) covered(layers int) []bool {
	// endOf holds, for each layer that starts a run, the layer after the longest such run.
	endOf := make([]int, layers+1)
	for _, entry := range l {
		step := layers + 1
		if len(l) == 1 && entry.first > 0 {
			step = entry.first
		}
		for first := entry.first; first <= layers; first += step {
			endOf[first] = max(endOf[first], first+entry.count)
		}
	}
	covered := make([]bool, layers)
	end := endOf[0]
	for number := 1; number <= layers; number++ {
		end = max(end, endOf[number])
		covered[number-1] = number < end
	}
	return covered
}

// readSolidLayers reads the setting solid_layers.
func (s *settings) readSolidLayers(report *source.Diagnostics) layerList {
	setting, _ := s.Given("solid_layers")
	list, bad, ok := parseLayerList(setting.Value)
	if !ok {
		at := source.Span{}
		if !setting.Overrides() {
			at = bad.Shift(setting.ValueSpan.Start)
		}
		report.Errorf(at, "solid_layers must be layer numbers with commas between, such as 10, 25#3, not %.20q",
			source.TrimSpace(bad.Of(setting.Value)))
	}
	return list
}

// solidLayerList returns the value for the slicer's "Insert solid layers".
func (d *Design) solidLayerList() string {
	solid := d.settings.solidLayers.covered(len(d.Plan.Courses))
	hasSigns := false
	for layer := range solid {
		if d.solidSignOf(layer) != nil {
			solid[layer] = true
			hasSigns = true
		}
	}
	if !hasSigns { // as it stands, the setting fits any model
		return strings.Join(strings.FieldsFunc(d.settings.Text("solid_layers"), source.IsSpace), "")
	}
	var entries []string
	for first := 0; first < len(solid); first++ {
		end := first
		for end < len(solid) && solid[end] {
			end++
		}
		switch count := end - first; {
		case count == 1:
			entries = append(entries, strconv.Itoa(first+1))
		case count > 1:
			entries = append(entries, fmt.Sprintf("%d#%d", first+1, count))
		}
		first = end
	}
	if len(entries) == 1 { // alone, an entry would mean "every N layers"
		return "0," + entries[0]
	}
	return strings.Join(entries, ",")
}
