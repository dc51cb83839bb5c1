package gcode

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"io"
	"math"
	"slices"

	"weft/engine/geom"
)

// reader turns lines of G-code into a Print.
type reader struct {
	machine
	recorder
	labels labels
	ending ending

	line              int
	words             words
	path              []geom.Point
	role              Role
	roleName          string // in lower case
	roleNoted         bool   // it is in the Print's LeftOut or Unknown, if it belongs there
	purging           bool   // in a tool change, whatever the role
	sawMove, sawRoles bool
}

// read reads plain G-code. Names has the names of Bambu Studio's objects, by their numbers.
func read(from io.Reader, names map[int]string, mostKept int) (*Print, error) {
	text, lineEnd, err := openText(from)
	if err != nil {
		return nil, err
	}
	r := &reader{
		machine:  machine{unit: 1},
		recorder: newRecorder(mostKept),
		labels:   labels{names: names},
	}
	for {
		line, err := nextLine(text, lineEnd)
		if err != nil && !errors.Is(err, io.EOF) {
			return nil, err
		}
		r.readLine(line)
		switch {
		case r.err != nil:
			return nil, r.err
		case err != nil:
			return r.finish(line)
		}
	}
}

// nextLine returns a line, which is valid until the next call. One too long for the buffer
// is a picture or the like, and is returned as empty.
func nextLine(text *bufio.Reader, lineEnd byte) ([]byte, error) {
	line, err := text.ReadSlice(lineEnd)
	for errors.Is(err, bufio.ErrBufferFull) {
		line = nil
		_, err = text.ReadSlice(lineEnd)
	}
	return line, err
}

func (r *reader) readLine(line []byte) {
	r.line++
	line = skipSpaces(line)
	if len(line) > 1 && upper(line[0]) == 'N' && isDigit(line[1]) {
		_, line, _ = cutNumber(line[1:])
		line = skipSpaces(line)
	}
	if len(line) == 0 {
		return
	}
	switch letter := upper(line[0]); letter {
	case ';':
		r.readComment(bytes.TrimSpace(line[1:]))
	case 'E':
		r.labels.readKlipper(line)
	case 'G', 'M':
		number, rest, ok := cutNumber(line[1:])
		switch {
		case ok && letter == 'G':
			r.runG(number, rest)
		case ok && (number == 82 || number == 83):
			r.relativeExtrusion = number == 83
		case ok && number == 486:
			r.labels.readM486(rest)
		}
	}
}

func (r *reader) runG(number float64, rest []byte) {
	wellFormed := r.words.read(rest)
	switch number {
	case 0, 1, 2, 3:
		if wellFormed {
			r.runMove(int(number))
		} else if r.inObject() { // start and end G-code often has a placeholder, such as {machine_depth}
			r.print.BadMoves++
			r.print.FirstBadLine = cmp.Or(r.print.FirstBadLine, r.line)
		}
	case 17, 18, 19:
		r.uprightArcs = number != 17
	case 20:
		r.unit = 25.4
	case 21:
		r.unit = 1
	case 28:
		r.home(&r.words)
	case 90, 91:
		r.relative = number == 91
	case 92:
		r.setPosition(&r.words)
	}
}

func (r *reader) inObject() bool { return r.inLayer && r.role != notObject && !r.purging }

func (r *reader) runMove(number int) {
	r.sawMove = true
	from := r.place()
	extruded := r.move(&r.words)
	isArc := number >= 2
	if !extruded || !r.inLayer || !isArc && r.place() == from {
		return
	}
	if !r.inObject() {
		r.noteRole()
		r.layOther(r.position[zAxis])
		return
	}
	r.path = append(r.path[:0], from)
	if isArc {
		r.path = r.appendArc(r.path, from, &r.words, number == 2)
	} else {
		r.path = append(r.path, r.place())
	}
	r.ending.footer = false
	r.lay(r.path, r.position[zAxis], r.role, r.labels.object())
}

// noteRole lists the present role among those whose beads are not kept.
func (r *reader) noteRole() {
	const mostListed = 8
	if r.roleNoted || r.purging {
		return
	}
	r.roleNoted = true
	list, name := &r.print.Unknown, r.roleName
	if kind, known := otherRoles[name]; known {
		list, name = &r.print.LeftOut, kind
	}
	if name != "" && len(*list) < mostListed && !slices.Contains(*list, name) {
		*list = append(*list, name)
	}
}

// finish checks that the file was whole, and had something in it. LastLine is what followed the last line end.
func (r *reader) finish(lastLine []byte) (*Print, error) {
	r.endLayer(r.position[zAxis])
	const sliceAgain = "; slice it with OrcaSlicer, Bambu Studio, PrusaSlicer or Cura, and keep the comments"
	if err := cmp.Or(r.err, r.ending.check(lastLine, r.line)); err != nil {
		return nil, err
	}
	p := r.print
	switch {
	case !r.sawMove:
		return nil, errors.New("it is not G-code, since it has no moves; choose the file that the slicer exported")
	case !r.sawRoles:
		return nil, errors.New("it has no role comments, such as ;TYPE:, to tell infill from walls" + sliceAgain)
	case r.ending.layers == 0:
		return nil, errors.New("it has no layer comments, such as ;LAYER_CHANGE or ;LAYER:0" + sliceAgain)
	case len(p.sections) == 0:
		return nil, errors.New("it extrudes no wall or infill in any layer" + sliceAgain)
	case !slices.ContainsFunc(p.sections, func(s *section) bool { return s.z > 0 }):
		return nil, errors.New("its layers have no height, since it never moves up from Z0" + sliceAgain)
	}
	p.Objects = r.labels.sorted()
	p.Width = math.Round(cmp.Or(r.sparseWidth.value(), r.anyWidth.value())*1e3) / 1e3
	return p, nil
}
