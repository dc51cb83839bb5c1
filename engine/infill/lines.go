package infill

import "weft/engine/toolpath"

// checkLines says where the lines are not known to be the slicer's.
func (d *Design) checkLines() {
	spec := d.settings.spec
	if spec.LayerHeight > spec.Width {
		d.diagnostics.Hintf(d.settings.at("layer_height", "line_width"),
			"a line %s wide cannot be printed %s high; it is spaced as if it were round",
			millimetres(spec.Width), millimetres(spec.LayerHeight))
	}
	if spec.Multiline > 1 && d.settings.pattern != toolpath.Rectilinear {
		d.diagnostics.Hintf(d.settings.at("multiline"),
			"each line of %s is drawn as %d beads side by side; the slicer may lay them otherwise "+
				"where lines cross or bend, so check its preview",
			d.settings.Text("pattern"), spec.Multiline)
	}
}
