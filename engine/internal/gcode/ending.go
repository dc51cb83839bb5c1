package gcode

import (
	"bytes"
	"fmt"
)

// ending tells whether a file stops short. G-code has no end mark of its own, so it goes by what
// a slicer's first lines promise of its last. A file that promises nothing may end anywhere.
type ending struct {
	layers       int // how many layer comments there have been
	statedLayers int
	openBlocks   int  // those with a comment at their start and another at their end
	fromSlicer   bool // a comment names the program that wrote the file
	needsFooter  bool
	footer       bool // there has been one since the last bead
}

// endingComments lists the comments that promise or mark an end, by how they start.
var endingComments = []struct {
	prefix string
	read   func(e *ending, rest []byte)
}{
	{"generated ", func(e *ending, _ []byte) { e.fromSlicer = true }},
	{"external perimeters extrusion width", func(e *ending, _ []byte) { e.needsFooter = true }},
	{"LAYER_COUNT:", (*ending).readCount},
	{"total layer number:", (*ending).readCount},
	{"layer num/total_layer_count:", (*ending).readCount},
	{"filament used", (*ending).readFooter},
	{"End of Gcode", (*ending).readFooter},
	{"HEADER_BLOCK_START", (*ending).openBlock},
	{"HEADER_BLOCK_END", (*ending).closeBlock},
	{"CONFIG_BLOCK_START", (*ending).openBlock},
	{"CONFIG_BLOCK_END", (*ending).closeBlock},
	{"EXECUTABLE_BLOCK_START", (*ending).openBlock},
	{"EXECUTABLE_BLOCK_END", (*ending).closeBlock},
	{"prusaslicer_config = begin", (*ending).openBlock},
	{"prusaslicer_config = end", (*ending).closeBlock},
}

func (e *ending) readComment(text []byte) {
	for _, comment := range endingComments {
		if rest, found := cutPrefix(text, comment.prefix); found {
			comment.read(e, rest)
			return
		}
	}
}

// readCount reads "100", or the total of "7/100".
func (e *ending) readCount(text []byte) {
	e.statedLayers = int(length(text[bytes.IndexByte(text, '/')+1:], 1e9))
}

func (e *ending) readFooter([]byte) { e.footer = true }
func (e *ending) openBlock([]byte)  { e.openBlocks++ }

func (e *ending) closeBlock([]byte) {
	e.openBlocks = max(e.openBlocks-1, 0)
	e.footer = true
}

// check returns an error if the file was cut short. LastLine is what followed its last line end.
func (e *ending) check(lastLine []byte, lineNumber int) error {
	const advice = "; export it from the slicer again, and do not print this copy"
	finished := e.footer && e.layers > 0
	switch {
	case !finished && e.layers < e.statedLayers:
		return fmt.Errorf("it is truncated: it has only %d of its %d layers"+advice, e.layers, e.statedLayers)
	case e.openBlocks > 0 || !finished && e.needsFooter:
		return fmt.Errorf("it is truncated: it stops at line %d, before the slicer's closing comments"+advice,
			lineNumber)
	case !finished && e.stopsInMove(lastLine):
		return fmt.Errorf("it is truncated: it stops in the middle of line %d"+advice, lineNumber)
	}
	return nil
}

// stopsInMove reports whether a line with no line end is half of a move. A person may leave
// the line end off a whole one, but a slicer does not.
func (e *ending) stopsInMove(line []byte) bool {
	rest, isG := cutPrefix(skipSpaces(line), "G")
	number, rest, hasNumber := cutNumber(rest)
	if !isG || number > 3 || e.layers == 0 {
		return false
	}
	return e.fromSlicer || !hasNumber || !new(words).read(rest)
}
