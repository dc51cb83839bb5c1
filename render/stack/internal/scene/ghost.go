package scene

import (
	"weft/engine/toolpath"
	"weft/render/stack/internal/raster"
)

// Ghost returns the model's outlines as beads, from which its see-through surface is drawn.
func Ghost(body *toolpath.Body) []Layer {
	const mostLayers, mostBeads = 400, 400_000
	corners := 0
	for _, layer := range body.Layers {
		corners += layer.Outline.Corners()
	}
	step := 1 + max(len(body.Layers)/mostLayers, corners/mostBeads)
	var layers []Layer
	for first := 0; first < len(body.Layers); first += step {
		last := min(first+step, len(body.Layers)) - 1
		layer := Layer{Number: (first + last) / 2, First: first, Last: last}
		if below := len(layers) - 1; below >= 0 && body.SameOutline(layers[below].Number, layer.Number) {
			layers[below].Last = last
			continue
		}
		for _, edge := range body.Layers[layer.Number].Outline.AppendEdges(nil) {
			// Any mitre marks the ends as joined, so that they get no faces.
			bead := toolpath.Bead{Segment: edge, Role: toolpath.Wall, Mitre: [2]float32{0.1, 0.1}}
			layer.Beads = append(layer.Beads, raster.NewBead(&bead))
		}
		layers = append(layers, layer)
	}
	return layers
}
