package threemf

import (
	"cmp"
	"fmt"
	"math"
	"slices"
)

// instance is one place of an object on the bed.
type instance struct {
	transform affine
	printable bool
}

// objectLister gathers the items of a build into objects.
type objectLister struct {
	*File
	config config
	places map[*resource]int // in Objects
	visits int               // counted against the limit
}

// listObjects sets Objects, from the build and the slicer's notes on it.
func (f *File) listObjects(m *models, c config) error {
	lister := objectLister{File: f, config: c, places: map[*resource]int{}}
	for _, item := range m.build {
		placed := instance{transform: item.transform, printable: item.printable}
		if err := lister.addInstance(item.target, placed); err != nil {
			return err
		}
	}
	ids := map[string]bool{}
	for i := range f.Objects {
		id := f.Objects[i].resource.id
		if ids[id] && f.Dialect != Plain {
			return fmt.Errorf("two of its objects have the id %.40q, so the slicer's notes could mean either", id)
		}
		ids[id] = true
		if err := lister.describe(&f.Objects[i]); err != nil {
			return err
		}
	}
	return nil
}

func (l *objectLister) addInstance(r *resource, added instance) error {
	l.visits++
	if l.visits > maxObjects {
		return errTooManyObjects
	}
	if !r.isModel {
		l.omitted |= supportObject
		return nil
	}
	// PrusaSlicer writes each further instance as a resource whose component is the first.
	if l.Dialect == Prusa && r.faces.Len() == 0 && len(r.components) > 0 {
		for _, component := range r.components {
			inner := instance{transform: component.transform.then(added.transform), printable: added.printable}
			if err := l.addInstance(component.target, inner); err != nil {
				return err
			}
		}
		return nil
	}
	place, listed := l.places[r]
	if !listed {
		place = len(l.Objects)
		l.places[r] = place
		l.Objects = append(l.Objects, Object{resource: r})
	}
	l.Objects[place].instances = append(l.Objects[place].instances, added)
	return nil
}

// describe fills in an object that has its resource and its instances.
func (l *objectLister) describe(o *Object) error {
	notes := cmp.Or(l.config.objects[o.resource.id], &objectConfig{})
	o.Name = cmp.Or(notes.entries.get("name"), o.resource.name)
	o.Overrides = notes.entries.settings(isObjectSetting)
	number := o.shownInstance()
	shown := o.instances[number]
	o.Plate = l.config.plates[instanceID{object: o.resource.id, instance: number}]
	o.Printable = shown.printable
	o.Copies = len(o.instances)
	o.Turn = shown.transform.turn()
	o.CopiesDiffer = slices.ContainsFunc(o.instances, func(other instance) bool {
		sunkOtherwise := l.Dialect != Plain && math.Abs(other.transform.lift()-shown.transform.lift()) > onBedWithin
		return other.printable && (sunkOtherwise || !other.transform.sameAxes(shown.transform))
	})
	if err := o.divide(l.Dialect, notes.parts); err != nil {
		return fmt.Errorf("%s: object %.40s: %w", layouts[l.Dialect].config, o.resource.id, err)
	}
	return nil
}

// shownInstance returns the number of the first printable instance, or else 0.
func (o *Object) shownInstance() int {
	return max(slices.IndexFunc(o.instances, func(i instance) bool { return i.printable }), 0)
}

// title names the object in a message.
func (o *Object) title() string {
	if o.Name == "" {
		return "an object"
	}
	return fmt.Sprintf("the object %.60q", o.Name)
}
