package blackbox

import (
	"math"
	"strconv"
	"strings"

	"weft/engine/geom"
)

// sparseLines is the sparse infill of each layer, about the model's centre.
type sparseLines [][]geom.Segment

// readGCode returns the moves that lay sparse infill, and the millimetres of filament that all moves take.
// It shares no code with Weft's own reader, so that a fault there cannot hide one in the lines.
func readGCode(gcode string, centre geom.Point) (layers sparseLines, filament float64) {
	var (
		at               geom.Point
		extruded         float64
		relative, sparse bool
	)
	for line := range strings.Lines(gcode) {
		line = strings.TrimSpace(line)
		command, values := readCommand(line)
		switch {
		case line == ";LAYER_CHANGE" || line == "; CHANGE_LAYER" || strings.HasPrefix(line, ";LAYER:"):
			layers = append(layers, nil)
		case strings.HasPrefix(line, ";TYPE:") || strings.HasPrefix(line, "; FEATURE:"):
			sparse = line == ";TYPE:Internal infill" || line == ";TYPE:FILL" || line == "; FEATURE: Sparse infill"
		case command == "M82" || command == "M83":
			relative = command == "M83"
		case command == "G92":
			extruded = values.or('E', extruded)
		case command == "G0" || command == "G1" || command == "G2" || command == "G3":
			to := geom.Pt(values.or('X', at.X), values.or('Y', at.Y))
			fed := values.or('E', extruded) - extruded
			if relative {
				fed = values.or('E', 0)
			}
			if last := len(layers) - 1; fed > 0 && to != at && last >= 0 {
				filament += fed
				if sparse {
					move := geom.Segment{A: at.Sub(centre), B: to.Sub(centre)}
					layers[last] = append(layers[last], flatten(command, values, move)...)
				}
			}
			at = to
			extruded += fed
		}
	}
	return layers, filament
}

// flatten returns a straight move as it is, and an arc as chords.
func flatten(command string, values parameters, move geom.Segment) []geom.Segment {
	if command != "G2" && command != "G3" {
		return []geom.Segment{move}
	}
	centre := move.A.Add(geom.Pt(values['I'], values['J']))
	radius := move.A.Sub(centre)
	sweep := geom.WrapDegrees(move.B.Sub(centre).Angle() - radius.Angle())
	if command == "G2" {
		sweep -= 360
	}
	chords := make([]geom.Segment, int(math.Abs(sweep)/2)+1)
	from := move.A
	for i := range chords {
		to := centre.Add(radius.Turn(geom.Direction(sweep * float64(i+1) / float64(len(chords)))))
		chords[i] = geom.Segment{A: from, B: to}
		from = to
	}
	return chords
}

// parameters are a command's numbers, by their letters.
type parameters map[byte]float64

func (p parameters) or(letter byte, otherwise float64) float64 {
	if value, given := p[letter]; given {
		return value
	}
	return otherwise
}

func readCommand(line string) (command string, values parameters) {
	code, _, _ := strings.Cut(line, ";")
	words := strings.Fields(code)
	if len(words) == 0 {
		return "", nil
	}
	values = parameters{}
	for _, word := range words[1:] {
		if value, err := strconv.ParseFloat(word[1:], 64); err == nil {
			values[word[0]] = value
		}
	}
	return words[0], values
}
