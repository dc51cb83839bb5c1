package mesh

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync/atomic"

	"weft/engine/geom"
	"weft/engine/internal/meshio"
	"weft/engine/parallel"
	"weft/engine/source"
)

const (
	outlineTolerance = 0.01       // mm
	maxCuts          = 60_000_000 // of a triangle by a layer, in all
	maxCutsInLayer   = 1_000_000
	maxCorners       = 20_000_000 // kept, in all the outlines
)

var errTooDetailed = errors.New("its outlines would have more than the limit of 20 million corners; " +
	"simplify it, or raise layer_height")

var errTooManyCuts = errors.New("its layers would cut more than the limit of 60 million triangles in all, " +
	"or 1 million in one; simplify it, or raise layer_height")

// layerRange is the layers [first, end) that cut a triangle.
type layerRange struct{ first, end uint16 }

// slicer cuts one mesh into layers.
type slicer struct {
	*Sliced
	triangles  []triangle
	volumes    []meshio.Volume
	ranges     []layerRange // for each triangle
	centre     geom.Point   // of the solid volumes' bounds, which moves to the z axis
	floor      float64      // the height of the bed, which moves to 0
	gaps       []float64    // the widest that was bridged in each layer
	corners    atomic.Int64
	subtracted atomic.Bool // some layer has both material and a negative volume
}

func slice(j job, soup meshio.Soup, layering Layering) (*Sliced, error) {
	box, err := solidBounds(soup)
	if err != nil {
		return nil, err
	}
	floor := float64(box.low[2])
	if soup.OnBed {
		floor = 0
	}
	size := Size{X: box.extent(0), Y: box.extent(1), Z: float64(box.high[2]) - floor}
	if size.Z <= layering.Middle(0) && box.extent(2) > layering.Middle(0) {
		return nil, fmt.Errorf("only %s mm of it is above the bed, less than half of the first layer; "+
			"raise it in the slicer", source.FormatNumber(size.Z, 3))
	}
	sliced, err := newSliced(size, layering)
	if err != nil {
		return nil, err
	}
	work := &slicer{
		Sliced:    sliced,
		triangles: soup.Triangles,
		volumes:   soup.Volumes,
		centre:    box.centre(),
		floor:     floor,
		gaps:      make([]float64, len(sliced.Layers)),
	}
	if err := work.findRanges(); err != nil {
		return nil, err
	}
	for _, volume := range soup.Volumes {
		if triangles := volume.Of(soup.Triangles); !watertight(triangles) {
			if err := orient(j.ctx, triangles); err != nil {
				return nil, err
			}
		}
	}
	if err := work.cutLayers(j); err != nil {
		return nil, err
	}
	if !slices.ContainsFunc(sliced.Layers, func(l Layer) bool { return l.Area > 0 }) {
		if work.subtracted.Load() {
			return nil, errors.New("its negative parts cut all of it away")
		}
		return nil, errors.New("it encloses no volume: it is an open surface, not a solid")
	}
	sliced.Warnings = slices.Concat(soup.Warnings, work.gapWarnings())
	return sliced, nil
}

func (s *slicer) plane(layer int) float64 { return s.floor + s.Middle(layer) }

// planesUnder counts the layers whose plane lies strictly below z.
func (s *slicer) planesUnder(z float32) uint16 {
	estimate := (float64(z) - s.floor - s.First) / s.Height
	count := 0
	switch { // a sunk or negative part can reach farther than an int holds
	case estimate > float64(len(s.Layers)):
		count = len(s.Layers)
	case estimate > 0:
		count = int(estimate)
	}
	for count < len(s.Layers) && s.plane(count) < float64(z) {
		count++
	}
	return uint16(count)
}

// findRanges finds the layers that cut each triangle, and checks that the cuts are not too many.
func (s *slicer) findRanges() error {
	s.ranges = make([]layerRange, len(s.triangles))
	changes := make([]int, len(s.Layers)+1)
	for i := range s.triangles {
		t := &s.triangles[i]
		r := layerRange{
			first: s.planesUnder(min(t[0][2], t[1][2], t[2][2])),
			end:   s.planesUnder(max(t[0][2], t[1][2], t[2][2])),
		}
		s.ranges[i] = r
		changes[r.first]++
		changes[r.end]--
	}
	cuts, total := 0, 0
	for _, change := range changes {
		cuts += change
		total += cuts
		if total > maxCuts || cuts > maxCutsInLayer {
			return errTooManyCuts
		}
	}
	return nil
}

// cutLayers works on batches of neighbouring layers, which share most of their triangles.
func (s *slicer) cutLayers(j job) error {
	ctx, fail := context.WithCancelCause(j.ctx)
	defer fail(nil)
	count := len(s.Layers)
	batch := max(16, count/64)
	var done atomic.Int64
	err := parallel.For(ctx, (count+batch-1)/batch, func() func(int) {
		var (
			nearby   []int32
			outlines outliner
		)
		return func(item int) {
			first, end := item*batch, min((item+1)*batch, count)
			nearby = nearby[:0]
			for i, r := range s.ranges {
				if int(r.first) < end && int(r.end) > first && r.first < r.end {
					nearby = append(nearby, int32(i))
				}
			}
			for layer := first; layer < end && ctx.Err() == nil; layer++ {
				if err := s.cutLayer(layer, nearby, &outlines); err != nil {
					fail(err)
				}
				j.progress(float64(done.Add(1)) / float64(count))
			}
		}
	})
	if err != nil {
		return context.Cause(ctx)
	}
	return nil
}

func (s *slicer) gapWarnings() []string {
	first, count := -1, 0
	widest := 0.0
	for layer, gap := range s.gaps {
		if gap > smallGap {
			count++
			if first < 0 {
				first = layer
			}
			widest = max(widest, gap)
		}
	}
	if count == 0 {
		return nil
	}
	return []string{fmt.Sprintf("it has open holes up to %s mm wide that cannot be closed, in %s from layer %d; "+
		"Weft draws straight across them and the slicer may not, so repair the mesh",
		source.FormatNumber(widest, 1), source.Plural(count, "layer"), first+1)}
}
