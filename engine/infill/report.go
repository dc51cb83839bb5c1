package infill

import "math"

type report struct {
	Layers []layerReport `json:"layers"`
	Orca   orcaReport    `json:"orca"`
	Model  modelReport   `json:"model"`
	GCode  *gcodeReport  `json:"gcode,omitempty"`
}

type layerReport struct {
	Z          float64 `json:"z"`
	Angle      float64 `json:"angle"`
	Solid      string  `json:"solid"`
	SolidAngle float64 `json:"solid_angle"`
	Area       float64 `json:"area"`
}

type orcaReport struct {
	Template          string   `json:"template"`
	ExtraSolidInfills string   `json:"extra_solid_infills"`
	SolidTemplate     string   `json:"solid_template"`
	Notes             []string `json:"notes"`
}

type modelReport struct {
	Size   [3]float64 `json:"size"`
	Volume float64    `json:"volume"`
}

// Report returns the fields of "weft eval".
func (d *Design) Report() any {
	handoff, size := d.Handoff(), d.Plan.Size
	r := report{
		Layers: make([]layerReport, len(d.Plan.Layers)),
		Orca: orcaReport{
			Template:          handoff.Template,
			ExtraSolidInfills: handoff.ExtraSolidInfills,
			SolidTemplate:     handoff.SolidTemplate,
			Notes:             append([]string{}, handoff.Notes...), // never nil, which JSON would give as null
		},
		GCode: d.slice.report(),
		Model: modelReport{
			Size:   [3]float64{toThousandths(size.X), toThousandths(size.Y), toThousandths(size.Z)},
			Volume: toThousandths(d.modelVolume()),
		},
	}
	for i := range r.Layers {
		r.Layers[i] = d.layerReport(i)
	}
	return r
}

func (d *Design) layerReport(i int) layerReport {
	course := d.Plan.Courses[i]
	layer := layerReport{
		Z:          rounded(d.Plan.Top(i)),
		Angle:      d.sparse.steps[i].angle,
		SolidAngle: course.Shell.Angle,
		Area:       rounded(d.Plan.Layers[i].Area),
	}
	if sign := d.solidSignOf(i); sign != nil {
		layer.Solid = sign.sign
	}
	return layer
}

// rounded drops the noise of arithmetic, so that 0.6000000000000001 reads as 0.6.
func rounded(value float64) float64 { return math.Round(value*1e9) / 1e9 }

// toThousandths drops what a mesh's single precision adds, so that 5.659999847 reads as 5.66.
func toThousandths(value float64) float64 { return math.Round(value*1e3) / 1e3 }

func (d *Design) modelVolume() float64 {
	volume := 0.0
	for i, layer := range d.Plan.Layers {
		volume += layer.Area * (d.Plan.Top(i) - d.Plan.Bottom(i))
	}
	return volume
}
