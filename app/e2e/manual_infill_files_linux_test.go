package e2e

import (
	"archive/zip"
	"errors"
	"fmt"
	"math"
	"strings"
	"testing/fstest"

	"weft/engine/geom"
	"weft/engine/infill"
	"weft/engine/source"
	"weft/engine/toolpath"
)

// The infill tutorial's files stand in for OrcaSlicer's, which the tests cannot run.

const infillProjectSettings = `{"version": "2.3.1", "print_settings_id": "0.20mm Standard",
	"sparse_infill_pattern": "grid", "sparse_infill_density": "10%", "sparse_infill_line_width": "0.45",
	"infill_direction": "45", "solid_infill_direction": "45", "wall_loops": "2",
	"layer_height": "0.2", "initial_layer_print_height": "0.2",
	"bottom_shell_layers": "3", "bottom_shell_thickness": "0", "top_shell_layers": "4", "top_shell_thickness": "0"}`

const infillProjectObjects = `<config>
	<object id="1"><metadata key="name" value="Knob"/></object>
	<object id="2"><metadata key="name" value="Foot"/></object></config>`

// infillLathe returns the mesh of a round part. Radius is given an angle in radians, and a share of the height.
func infillLathe(height float64, radius func(angle, up float64) float64) string {
	const rings, around = 13, 96
	var vertices, triangles strings.Builder
	triangle := func(a, b, c int) { fmt.Fprintf(&triangles, `<triangle v1="%d" v2="%d" v3="%d"/>`, a, b, c) }
	const top = (rings - 1) * around
	for i := range rings * around {
		angle, up := 2*math.Pi*float64(i%around)/around, float64(i/around)/(rings-1)
		r := radius(angle, up)
		fmt.Fprintf(&vertices, `<vertex x="%.3f" y="%.3f" z="%.3f"/>`, r*math.Cos(angle), r*math.Sin(angle), up*height)
		if next := i - i%around + (i+1)%around; i < top {
			triangle(i, next, next+around)
			triangle(i, next+around, i+around)
		}
	}
	for i := 2; i < around; i++ {
		triangle(0, i, i-1)
		triangle(top, top+i-1, top+i)
	}
	return fmt.Sprintf("<mesh><vertices>%s</vertices><triangles>%s</triangles></mesh>", &vertices, &triangles)
}

// writeInfillProject writes a project of a fluted knob and a tapered foot, and returns its path.
func (d *desktop) writeInfillProject(name string) string {
	knob := infillLathe(24, func(angle, up float64) float64 { return 18 + 0.9*math.Cos(8*angle) - 2*up*up })
	foot := infillLathe(10, func(_, up float64) float64 { return 12 - 4*up })
	model := `<model><resources><object id="1">` + knob + `</object><object id="2">` + foot + `</object></resources>` +
		`<build><item objectid="1"/><item objectid="2" transform="1 0 0 0 1 0 0 0 1 40 0 0"/></build></model>`
	var file strings.Builder
	archive := zip.NewWriter(&file)
	d.must(errors.Join(archive.AddFS(fstest.MapFS{
		"3D/3dmodel.model":                 {Data: []byte(model)},
		"Metadata/project_settings.config": {Data: []byte(infillProjectSettings)},
		"Metadata/model_settings.config":   {Data: []byte(infillProjectObjects)},
	}), archive.Close()))
	return d.write(name, file.String())
}

// sliceInfillProject writes Weft's own lines for a project's knob as G-code, and returns the design that it read.
func (d *desktop) sliceInfillProject(project, name string) *infill.Design {
	imported, err := infill.Import(d.Context(), d.path(project), source.Input{})
	d.must(err)
	design := new(infill.Evaluator).Evaluate(d.Context(), source.Input{Text: imported.Whole})
	roles := map[toolpath.Role]string{
		toolpath.Sparse:      "Sparse infill",
		toolpath.BottomShell: "Bottom surface",
		toolpath.TopShell:    "Top surface",
	}
	var (
		gcode  strings.Builder
		tracer toolpath.Tracer
	)
	gcode.WriteString("M83\n;WIDTH:0.45\n")
	for i := range design.Plan.Layers {
		fmt.Fprintf(&gcode, ";LAYER_CHANGE\n;Z:%.3f\n; printing object Knob id:0 copy 0\n", design.Plan.Top(i))
		beads := tracer.Trace(design.Plan, i, toolpath.Sparse|toolpath.Shells|toolpath.Wall).Beads
		roles[toolpath.Wall] = "Outer wall"
		for _, bead := range beads {
			a, b := bead.A.Add(geom.Pt(100, 100)), bead.B.Add(geom.Pt(100, 100))
			fmt.Fprintf(&gcode, ";TYPE:%s\nG0 X%.3f Y%.3f\nG1 X%.3f Y%.3f E.1\n", roles[bead.Role], a.X, a.Y, b.X, b.Y)
			if bead.B == beads[0].A { // the first loop has closed
				roles[toolpath.Wall] = "Inner wall"
			}
		}
	}
	d.write(name, gcode.String())
	return design
}
