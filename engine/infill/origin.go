package infill

import (
	"weft/engine/source"
	"weft/engine/toolpath"
)

// Origin is an instruction, as the thing that made some layers.
type Origin struct {
	Number int // its place in its template, from 0; or -1 for none
	Text   string
	Span   source.Span
	Shells bool // it is in the solid template
}

func (d *Design) origin(of *schedule, number int) Origin {
	origin := Origin{Number: number, Shells: of == d.solid}
	if number >= 0 {
		origin.Text = of.instructions[number].text
		origin.Span = of.instructions[number].span
	}
	return origin
}

// OriginOf returns the instruction that made the beads of a role in a layer.
// For walls it is that of the infill which they enclose.
func (d *Design) OriginOf(layer int, role toolpath.Role) Origin {
	if role&toolpath.Shells != 0 || role == toolpath.Solid && d.followsSolidTemplate(layer) {
		return d.origin(d.solid, d.solid.steps[layer].instruction)
	}
	return d.origin(d.sparse, d.sparse.steps[layer].instruction)
}

// OriginAt returns the instruction that a cursor at offset touches.
func (d *Design) OriginAt(offset int) Origin {
	if number := d.solid.at(offset); number >= 0 {
		return d.origin(d.solid, number)
	}
	return d.origin(d.sparse, d.sparse.at(offset))
}

// Band is the layers from First to Last that one run of an instruction covers.
type Band struct {
	Origin
	First, Last int
}

// Bands returns the bands of the sparse template, from the bottom up.
func (d *Design) Bands() []Band { return d.bands(d.sparse) }

func (d *Design) bands(of *schedule) []Band {
	var bands []Band
	for layer, step := range of.steps {
		if last := len(bands) - 1; last >= 0 && !step.startsRange && bands[last].Number == step.instruction {
			bands[last].Last = layer
		} else {
			bands = append(bands, Band{Origin: d.origin(of, step.instruction), First: layer, Last: layer})
		}
	}
	return bands
}
