package mesh

// A layer's section is built as the slicer builds it. Each volume that the plane meets is outlined
// by itself. Within an instance of an object the volumes then count in order: a solid one adds to
// what is there, and a negative one is cut from it. Last, the instances are united.

import (
	"fmt"
	"slices"
	"sort"

	"weft/engine/geom"
	"weft/engine/internal/meshio"
)

// volumeSection is the outline of one volume in a layer.
type volumeSection struct {
	meshio.Volume
	region geom.Region
}

// cutLayer sets a layer from the triangles that may reach it, which are in order.
func (s *slicer) cutLayer(layer int, nearby []int32, outlines *outliner) error {
	outlines.spent = effort{}
	var region geom.Region
	sections, err := s.outlineVolumes(layer, nearby, outlines)
	if err == nil {
		region, err = s.combine(sections, outlines)
	}
	if err != nil {
		return fmt.Errorf("%w in layer %d; repair it", err, layer+1)
	}
	s.Layers[layer] = newLayer(region.Simplified(outlineTolerance), region.Area())
	corners := s.corners.Add(int64(s.Layers[layer].Outline.Corners()))
	if corners > maxCorners {
		return errTooDetailed
	}
	return nil
}

// outlineVolumes returns the sections that are not empty, and notes the layer's widest gap.
func (s *slicer) outlineVolumes(layer int, nearby []int32, outlines *outliner) ([]volumeSection, error) {
	var sections []volumeSection
	for len(nearby) > 0 {
		volume := s.volumeOf(int(nearby[0]))
		count, _ := slices.BinarySearch(nearby, int32(volume.End))
		outlines.segments = s.appendCuts(outlines.segments[:0], layer, nearby[:count])
		nearby = nearby[count:]
		if len(outlines.segments) == 0 {
			continue
		}
		loops, open := outlines.link()
		bridged, gap := closeGaps(open)
		s.gaps[layer] = max(s.gaps[layer], gap)
		region, err := outlines.solid(append(loops, bridged...))
		if err != nil {
			return nil, err
		}
		if len(region) > 0 {
			sections = append(sections, volumeSection{Volume: volume, region: region})
		}
	}
	return sections, nil
}

func (s *slicer) volumeOf(triangle int) meshio.Volume {
	return s.volumes[sort.Search(len(s.volumes), func(i int) bool { return s.volumes[i].End > triangle })]
}

func (s *slicer) appendCuts(cuts []geom.Segment, layer int, triangles []int32) []geom.Segment {
	z := s.plane(layer)
	for _, i := range triangles {
		if r := s.ranges[i]; int(r.first) <= layer && layer < int(r.end) {
			if cut := cutTriangle(&s.triangles[i], z, s.centre); cut.A != cut.B {
				cuts = append(cuts, cut)
			}
		}
	}
	return cuts
}

// combine returns the material that the sections of a layer leave.
func (s *slicer) combine(sections []volumeSection, outlines *outliner) (geom.Region, error) {
	var (
		material []geom.Region // to be united
		negative []geom.Region // to be cut from the material of this instance
		own      int           // where that material starts
	)
	for i, section := range sections {
		if i > 0 && section.Instance != sections[i-1].Instance {
			own = len(material)
		}
		if !section.Negative {
			material = append(material, section.region)
			continue
		}
		if own == len(material) {
			continue
		}
		negative = append(negative, section.region)
		if i+1 < len(sections) && sections[i+1].Negative && sections[i+1].Instance == section.Instance {
			continue // neighbours are cut away in one step
		}
		left, err := outlines.subtract(material[own:], negative)
		if err != nil {
			return nil, err
		}
		material = append(material[:own], left)
		negative = nil
		s.subtracted.Store(true)
	}
	return outlines.union(material)
}

// cutTriangle returns the line that the plane at z makes, with the solid on its left.
// A vertex on the plane counts as below it.
func cutTriangle(t *triangle, z float64, centre geom.Point) (cut geom.Segment) {
	// Always working upwards gives both triangles of a side the very same point.
	meet := func(low, high vertex) geom.Point {
		from, to := geom.Pt(float64(low[0]), float64(low[1])), geom.Pt(float64(high[0]), float64(high[1]))
		return from.Lerp(to, (z-float64(low[2]))/(float64(high[2])-float64(low[2]))).Sub(centre)
	}
	for k, from := range t {
		switch to := t[(k+1)%3]; {
		case float64(from[2]) > z && float64(to[2]) <= z:
			cut.A = meet(to, from)
		case float64(from[2]) <= z && float64(to[2]) > z:
			cut.B = meet(from, to)
		}
	}
	return cut
}
