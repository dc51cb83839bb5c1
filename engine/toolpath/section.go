package toolpath

import (
	"errors"
	"sync"

	"weft/engine/geom"
	"weft/engine/mesh"
)

// section is a cross-section of the model: the walls and the room for infill inside one outline.
// Its methods fail where an inset does.
type section struct {
	mesh.Layer
	outlineSize
	spec                                  *Spec
	walls, inner, sparseRings, solidRings lazyRegion
}

// lazyRegion is a region that is computed when it is first needed.
type lazyRegion struct {
	once   sync.Once
	region geom.Region
	err    error
}

var errUnfinished = errors.New("an earlier try was stopped by a fault in Weft")

func (l *lazyRegion) get(compute func() (geom.Region, error)) (geom.Region, error) {
	l.once.Do(func() {
		l.err = errUnfinished // which stays if compute panics
		l.region, l.err = compute()
	})
	return l.region, l.err
}

// printable returns the outline without detail much finer than a bead, which cannot be printed and is slow to inset.
func (s *section) printable() geom.Region {
	const fewCorners = 256
	if s.corners <= fewCorners {
		return s.Outline
	}
	return s.Outline.Simplified(s.spec.Width / 10)
}

func (s *section) wallLoops() (geom.Region, error) {
	return s.walls.get(func() (geom.Region, error) {
		return rings(s.printable(), s.spec.Walls, func(ring int) float64 {
			if ring == 0 {
				return s.spec.Width / 2
			}
			return s.spec.Spacing()
		})
	})
}

// innerRegion returns what the walls leave for the fill.
func (s *section) innerRegion() (geom.Region, error) {
	return s.inner.get(func() (geom.Region, error) { return s.printable().TryInset(s.spec.wallDepth()) })
}

// concentricRings returns those of a concentric fill.
func (s *section) concentricRings(fill Fill) (geom.Region, error) {
	kept := &s.sparseRings
	if fill.Solid {
		kept = &s.solidRings
	}
	return kept.get(func() (geom.Region, error) {
		inner, err := s.innerRegion()
		if err != nil {
			return nil, err
		}
		l := s.spec.lattice(fill, 0, coarseness(s.ringEffort(s.spec.beadPitch(fill)), 1))
		return rings(inner, (int(s.Reach/l.pitch)+1)*l.beads, l.ringStep)
	})
}

// rings returns up to count loops that follow an outline inwards, each inset by its step from the one before.
func rings(outline geom.Region, count int, step func(ring int) float64) (geom.Region, error) {
	var all geom.Region
	for i := 0; i < count && len(outline) > 0; i++ {
		var err error
		outline, err = outline.TryInset(step(i))
		if err != nil {
			return nil, err
		}
		all = append(all, outline...)
	}
	return all, nil
}
