package threemf

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"weft/engine/internal/threemf/xmlscan"
)

// markLayerHeights sets which objects have a profile of layer heights, or height ranges.
func (f *File) markLayerHeights(a *archive, m *models) error {
	members := layouts[f.Dialect]
	profile, err := a.readText(members.layerProfile)
	if err != nil {
		return err
	}
	ranges, err := a.readText(members.heightRanges)
	if err != nil {
		return err
	}
	ranged, err := objectsWithRanges(ranges)
	if err != nil {
		return fmt.Errorf("%s: %w", members.heightRanges, err)
	}
	numbered := f.numberObjects(m)
	for _, o := range f.pick(numbered, objectsWithProfile(profile)) {
		o.VariableLayers = true
	}
	for _, o := range f.pick(numbered, ranged) {
		o.HeightRanges = true
	}
	return nil
}

// objectNumbers is a set of the numbers by which those two members name objects: from 1, and not by id.
type objectNumbers map[int]bool

// add puts in a number. One that does not read counts as 0, which names no object.
func (n objectNumbers) add(text string) {
	number, err := strconv.Atoi(strings.TrimSpace(text))
	if err != nil || number < 0 || number > maxObjects {
		number = 0
	}
	n[number] = true
}

// objectsWithProfile reads lines such as "object_id=1|0;0.2;5;0.1".
func objectsWithProfile(text string) objectNumbers {
	numbers := objectNumbers{}
	for line := range strings.Lines(text) {
		if strings.TrimSpace(line) != "" {
			head, _, _ := strings.Cut(line, "|")
			_, number, _ := strings.Cut(head, "=")
			numbers.add(number)
		}
	}
	return numbers
}

func objectsWithRanges(text string) (objectNumbers, error) {
	numbers := objectNumbers{}
	if strings.TrimSpace(text) == "" {
		return numbers, nil
	}
	xml := xmlscan.New(strings.NewReader(text))
	err := xml.Root("objects", func() error {
		return xml.Each("object", func() error {
			number := xml.Text("id")
			return xml.Each("range", func() error {
				numbers.add(number)
				return nil
			})
		})
	})
	return numbers, err
}

// numberObjects returns the objects by their numbers. PrusaSlicer counts the meshes in the order of
// the resources, whatever that of the build. OrcaSlicer's meshes are parts, so there the build counts.
func (f *File) numberObjects(m *models) map[int]*Object {
	numberOf := map[*resource]int{}
	for _, r := range m.inOrder {
		if r.isModel && r.faces.Len() > 0 {
			numberOf[r] = len(numberOf) + 1
		}
	}
	numbered := map[int]*Object{}
	for i := range f.Objects {
		o := &f.Objects[i]
		if f.Dialect != Prusa {
			numbered[i+1] = o
		} else if number, isMesh := numberOf[o.resource]; isMesh {
			numbered[number] = o
		}
	}
	return numbered
}

// pick returns the objects of the given numbers. If one matches none, any object may be meant, so it returns all.
func (f *File) pick(numbered map[int]*Object, numbers objectNumbers) []*Object {
	var picked []*Object
	for number := range numbers {
		picked = append(picked, numbered[number])
	}
	if !slices.Contains(picked, nil) {
		return picked
	}
	all := make([]*Object, len(f.Objects))
	for i := range all {
		all[i] = &f.Objects[i]
	}
	return all
}
