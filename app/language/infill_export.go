package language

import (
	"context"
	"image"
	"image/draw"
	"io"

	"weft/engine/geom"
	"weft/engine/infill"
	"weft/engine/toolpath"
	"weft/render/paint"
	"weft/render/stack"
)

func infillExports() []Export {
	cutaway := stack.DefaultView()
	cutaway.Roles |= toolpath.Wall | toolpath.Shells
	cutaway.Cut = stack.Cut{Away: geom.Pt(1, 0), Keep: 0.5}
	exploded := stack.DefaultView()
	exploded.Mode = stack.Exploded
	flat := stack.DefaultView()
	flat.Mode = stack.Flat
	return []Export{
		{Name: "Slicer project", Extension: ".3mf", Write: writeInfillProject, Check: checkInfillProject},
		{Name: "OrcaSlicer process preset", Extension: ".json", Write: writeInfillPreset},
		{Name: "Table of layers", Extension: ".csv", Write: writeInfillLayers},
		{Name: "Table of paths", Extension: ".csv", View: "paths", Write: writeInfillPaths},
		InfillPicture("Picture of the infill", "stack", stack.DefaultView()),
		InfillPicture("Picture of the part, cut open", "cutaway", cutaway),
		InfillPicture("Picture of the exploded stack", "exploded", exploded),
		InfillPicture("Picture of the middle layer", "layer", flat),
		{Name: "Picture of the plots", Extension: ".png", View: "plots", Write: writeInfillPlots},
	}
}

func infillDesign(result Result) *infill.Design { return result.(InfillResult).Design }

// InfillPicture returns the export of a view as a PNG, under the names that the menu and --view give it.
func InfillPicture(name, viewName string, view stack.View) Export {
	write := func(ctx context.Context, w io.Writer, result Result, o ExportOptions) error {
		canvas := o.canvas(image.Pt(1000, 800))
		frame := stack.NewFrame(infillDesign(result), view, stack.Full)
		if _, err := new(stack.Renderer).Draw(ctx, canvas, frame); err != nil {
			return err
		}
		return canvas.WritePNG(w)
	}
	return Export{Name: name, Extension: ".png", View: viewName, Write: write}
}

func writeInfillProject(ctx context.Context, w io.Writer, result Result, _ ExportOptions) error {
	return infillDesign(result).WriteProject(ctx, w)
}

func checkInfillProject(result Result) error { return infillDesign(result).CanWriteProject() }

func writeInfillPreset(_ context.Context, w io.Writer, result Result, o ExportOptions) error {
	return infillDesign(result).WritePreset(w, o.Title)
}

func writeInfillLayers(ctx context.Context, w io.Writer, result Result, o ExportOptions) error {
	return infillDesign(result).WriteCSV(ctx, w, o.Progress)
}

func writeInfillPaths(ctx context.Context, w io.Writer, result Result, o ExportOptions) error {
	return infillDesign(result).WritePaths(ctx, w, o.Progress)
}

func writeInfillPlots(ctx context.Context, w io.Writer, result Result, o ExportOptions) error {
	design := infillDesign(result)
	survey, err := design.Survey(ctx, o.Progress)
	if err != nil {
		return err
	}
	canvas := o.canvas(image.Pt(800, 520))
	size := canvas.Pixels.Rect.Size()
	upper := paint.NewCanvas(size.X, size.Y*5/9, canvas.Scale, o.Palette)
	lower := paint.NewCanvas(size.X, size.Y-size.Y*5/9, canvas.Scale, o.Palette)
	stack.DrawAnalysis(upper, design, survey)
	stack.DrawStrip(lower, stack.NewFrame(design, stack.DefaultView(), stack.Full))
	draw.Draw(canvas.Pixels, upper.Pixels.Rect, upper.Pixels, image.Point{}, draw.Src)
	draw.Draw(canvas.Pixels, lower.Pixels.Rect.Add(image.Pt(0, size.Y*5/9)), lower.Pixels, image.Point{}, draw.Src)
	return canvas.WritePNG(w)
}
