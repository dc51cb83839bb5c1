package infill

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"

	"weft/engine/internal/slicer"
	"weft/engine/internal/threemf"
	"weft/engine/source"
)

// WritePreset writes the design as a process preset of the given name. It inherits
// from the preset that the design came from, if there is one.
func (d *Design) WritePreset(w io.Writer, name string) error {
	if err := d.CanHandOver(); err != nil {
		return err
	}
	name = cmp.Or(name, "Weft infill")
	parent := d.parentPreset()
	if parent == nil {
		return slicer.Process{}.WritePreset(w, name, d.allSettings())
	}
	// The infill's settings are written even where they are the parent's, so that the file says all that it prints.
	settings := slicer.Config{}
	for key, value := range parent.Config {
		if bearsOnInfill(key) {
			settings[key] = value
		}
	}
	maps.Copy(settings, d.changesTo(parent.Process))
	return parent.WritePreset(w, name, settings)
}

// parentPreset returns what an exported preset inherits from, or nil. OrcaSlicer has none of PrusaSlicer's presets.
func (d *Design) parentPreset() *givenProcess {
	parent := cmp.Or(d.presetProcess(), d.projectProcess())
	if parent == nil || parent.Program == slicer.PrusaSlicer {
		return nil
	}
	return parent
}

// allSettings returns the whole design under OrcaSlicer's keys.
func (d *Design) allSettings() slicer.Config {
	handoff := d.Handoff()
	settings := slicer.Config{
		slicer.SparseTemplate:  handoff.Template,
		slicer.SolidTemplate:   handoff.SolidTemplate,
		slicer.SparseDirection: "0",
		slicer.SolidDirection:  "0",
	}
	for _, f := range processFields {
		settings[f.key] = f.forSlicer(d, slicer.OrcaSlicer)
	}
	if raft := d.process.raftLayers(); raft > 0 { // the angles allow for it
		settings[slicer.RaftLayers] = fmt.Sprint(raft)
	}
	return settings
}

// changesTo returns what must change in a process for it to print the design.
func (d *Design) changesTo(process slicer.Process) slicer.Config {
	changes := slicer.Config{}
	for _, f := range processFields {
		was, status := f.in(process)
		now := f.forSlicer(d, process.Program)
		isSet := d.settings.has(f.setting) || f.key == extraSolidsKey && now != "" // solid signs set that too
		isOnlyAGuess := status != taken && !isSet
		isSame := status == taken && canonical(specOf(f.setting), now) == was
		if !isOnlyAGuess && !isSame {
			changes[f.key] = now
		}
	}
	// PrusaSlicer refuses a project that has most patterns at 100%, where the preview has solid lines in any case.
	if process.Program == slicer.PrusaSlicer && changes[slicer.SparseDensity] == "100%" {
		changes[slicer.SparsePattern] = "rectilinear"
	}
	// The angles that a process has without a template depend on its pattern, and so on the changes so far.
	if !d.sparse.isWrittenAs(process.With(changes).SparseAngles()) {
		changes[slicer.SparseTemplate], _ = d.sparse.forSlicer()
		direction, isOwnTurn := d.sparse.ownDirection(d.settings.patternName)
		if isOwnTurn && process.Program != slicer.OrcaSlicer {
			changes[slicer.SparseDirection] = source.FormatNumber(direction, 6)
		}
	}
	if !d.solid.isWrittenAs(process.With(changes).SolidAngles()) {
		changes[slicer.SolidTemplate], _ = d.solid.forSlicer()
	}
	return changes
}

// CanWriteProject returns why WriteProject has no project to write, or nil.
func (d *Design) CanWriteProject() error {
	switch p := d.project; {
	case !p.fromSlicer():
		return errors.New("the model is not a slicer's project, so there is none to put the design in; " +
			"save the project in the slicer and open that, or export a preset")
	case p.processErr != nil:
		return fmt.Errorf("the design cannot go into %s, since its settings cannot be read: %w",
			p.fileName(), p.processErr)
	case d.object == allObjects:
		return fmt.Errorf("choose which object of %s the design is for, with the setting object", p.fileName())
	}
	return nil
}

// WriteProject writes a copy of the design's project, in which its object has the design.
func (d *Design) WriteProject(ctx context.Context, w io.Writer) error {
	if err := d.CanWriteProject(); err != nil {
		return err
	}
	p, program := d.project, d.project.process.Program
	shared, own := p.placeChanges(d.object, d.changesTo(p.processOf(d.object)))
	change := threemf.Change{Object: d.object}
	own = program.Export(own)
	for _, key := range slices.Sorted(maps.Keys(own)) {
		change.Overrides = append(change.Overrides, threemf.Setting{Key: string(key), Value: own[key]})
	}
	if len(program.Export(shared)) > 0 {
		var err error
		change.Settings, err = program.EditProject(p.Settings, shared)
		if err != nil {
			return fmt.Errorf("cannot change the settings of %s: %w", p.fileName(), err)
		}
	}
	return p.WriteCopy(ctx, w, change)
}

// placeChanges divides changes between the project's settings and an object's overrides. They go where
// the user will look for them, in the project's, unless other objects would then change too.
func (p *project) placeChanges(object int, changes slicer.Config) (shared, own slicer.Config) {
	shared, own = slicer.Config{}, slicer.Config{}
	overrides := p.overridesOf(object)
	hasSettings := p.Settings != nil
	for key, value := range changes {
		_, isOverridden := overrides[key]
		switch {
		case key == slicer.FirstLayerHeight && !hasSettings: // exportLimits warns of this
		case key == slicer.FirstLayerHeight: // the objects of a plate share their first layer
			shared[key] = value
		case hasSettings && len(p.Objects) == 1 && !isOverridden:
			shared[key] = value
		default:
			own[key] = value
		}
	}
	return shared, own
}
