package infill

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"weft/engine/internal/gcode"
	"weft/engine/source"
)

// gcodeChoice picks a plate and an object from a file of G-code, and says what it picked.
type gcodeChoice struct {
	design *Design
	file   string
	at     source.Span

	name   string // of the object; "" for all
	number int    // from 1, where the setting has that and no project gives it a meaning
	// Of a project's object: its plate, and its place among those there that have its name.
	plate, rank, namesakes int
}

func newGCodeChoice(d *Design, file string, at source.Span) gcodeChoice {
	c := gcodeChoice{design: d, file: file, at: at, name: strings.Trim(d.settings.Text("object"), `"“”`)}
	if d.project == nil || d.object == allObjects || c.name == "" {
		c.number, _ = strconv.Atoi(c.name)
		return c
	}
	// A project numbers its objects over all its plates, so it is the name that finds one in G-code.
	c.name = d.project.objectNames.title(d.object, "object")
	c.plate = d.project.Objects[d.object].Plate
	for i, object := range d.project.Objects {
		if i == d.object {
			c.rank = c.namesakes
		}
		if object.Plate == c.plate && d.project.objectNames[i] == d.project.objectNames[d.object] {
			c.namesakes += max(object.Copies, 1)
		}
	}
	return c
}

func (c gcodeChoice) choosePlate(plates []gcode.Plate) (plate gcode.Plate, ok bool) {
	d := c.design
	if plates[0].Number == 0 { // plain G-code is one plate, and does not say which
		d.reportIdlePlate()
		return plates[0], true
	}
	numbers := make([]string, len(plates))
	for i, p := range plates {
		numbers[i] = fmt.Sprint(p.Number)
	}
	if d.settings.has("plate") {
		wanted := d.settings.Int("plate")
		i := slices.IndexFunc(plates, func(p gcode.Plate) bool { return p.Number == wanted })
		if i < 0 {
			d.diagnostics.Errorf(d.settings.at("plate"), "%s has no G-code for plate %d; choose %s",
				c.file, wanted, source.Alternatives(numbers))
			return plate, false
		}
		return plates[i], true
	}
	i := slices.IndexFunc(plates, func(p gcode.Plate) bool { return p.Number == c.plate && p.Has(c.name) })
	if i < 0 {
		i = slices.IndexFunc(plates, func(p gcode.Plate) bool { return p.Has(c.name) })
	}
	if i < 0 && len(plates) > 1 {
		d.diagnostics.Hintf(c.at, "%s has %d sliced plates, and the first is shown; set plate to %s",
			c.file, len(plates), source.Alternatives(numbers))
	}
	return plates[max(i, 0)], true
}

func (d *Design) reportIdlePlate() {
	if d.settings.has("plate") {
		d.diagnostics.Warnf(d.settings.at("plate"), "plate does nothing here; it chooses among those of a .gcode.3mf")
	}
}

// chooseLabel returns the object to show, or nil for all that is on the plate.
func (c gcodeChoice) chooseLabel(printed *gcode.Print) *gcode.Object {
	report := &c.design.diagnostics
	objects, found := printed.Objects, printed.Named(c.name)
	labels := make(names, len(objects))
	for i, object := range objects {
		labels[i] = object.Name
	}
	switch {
	case c.name == "" && len(objects) > 1:
		report.Hintf(c.at, "%s has %d objects, which are shown together; set object to choose among %s",
			c.file, len(objects), labels.listed("object"))
	case c.name == "":
	case 1 <= c.number && c.number <= len(objects):
		return objects[c.number-1]
	case len(found) == 1:
		return found[0]
	case len(found) > 1:
		chosen := found[0]
		if len(found) == c.namesakes {
			chosen = found[c.rank]
		}
		report.Hintf(c.at, "%s has %d objects called %s, and only number %d is shown, of %s",
			c.file, len(found), chosen.Name, slices.Index(objects, chosen)+1, labels.listed("object"))
		return chosen
	case len(objects) == 0:
		report.Hintf(c.at, "%s does not label its objects, so all that it prints stands for %.60q; "+
			"if the plate has others, turn on Label objects in the slicer", c.file, c.name)
	case len(objects) == 1:
		report.Hintf(c.at, "%s has no object %.60q, so its only one is shown: %s", c.file, c.name, objects[0].Name)
	default:
		report.Warnf(c.at, "%s has no object %.60q, so all %d are shown together; it has %s",
			c.file, c.name, len(objects), labels.listed("object"))
	}
	return nil
}
