package infill

import (
	"context"
	"encoding/csv"
	"io"
	"math"
	"strconv"

	"weft/engine/source"
	"weft/engine/toolpath"
)

// Filament is an estimate of the plastic that some beads take.
type Filament struct{ Millimetres, Grams, CubicCentimetres float64 }

// Filament turns a volume in mm³ into an estimate for the document's filament.
func (d *Design) Filament(volume float64) Filament {
	radius := d.settings.Number("filament_diameter") / 2
	return Filament{
		Millimetres:      volume / (math.Pi * radius * radius),
		Grams:            volume / 1000 * d.settings.Number("filament_density"),
		CubicCentimetres: volume / 1000,
	}
}

// WriteCSV writes a row for each layer.
func (d *Design) WriteCSV(ctx context.Context, w io.Writer, progress source.Progress) error {
	survey, err := d.Survey(ctx, progress)
	if err != nil {
		return err
	}
	rows := [][]string{{
		"layer", "z", "angle", "solid", "solid_angle", "area", "instruction",
		"infill_mm", "unsupported_mm", "longest_unsupported_mm",
		"estimated_filament_mm", "estimated_weight_g", "estimated_volume_mm3",
	}}
	number := source.FormatNumber
	for i, measured := range survey.Layers {
		layer := d.layerReport(i)
		volume := measured.Length * d.Plan.BeadArea(i)
		filament := d.Filament(volume)
		// An instruction goes by its number, since a spreadsheet would take "+45/10" for a formula.
		instruction := ""
		if origin := d.OriginOf(i, toolpath.Sparse); origin.Number >= 0 {
			instruction = strconv.Itoa(origin.Number + 1)
		}
		rows = append(rows, []string{
			strconv.Itoa(i + 1), number(layer.Z, 6), number(layer.Angle, 6), layer.Solid,
			number(layer.SolidAngle, 6), number(layer.Area, 4), instruction,
			number(measured.InfillLength, 2), number(measured.Unsupported, 2), number(measured.Longest.Length, 2),
			number(filament.Millimetres, 3), number(filament.Grams, 5), number(volume, 3),
		})
	}
	return csv.NewWriter(w).WriteAll(rows)
}
