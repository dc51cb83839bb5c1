package infill

import (
	"path/filepath"
	"slices"

	"weft/engine/internal/slicer"
	"weft/engine/source"
)

// presetFile is a preset, or a bundle of them, that has been read. It never changes.
type presetFile struct {
	*slicer.Presets
	names  names
	stamps []fileStamp // of its Files
}

func readPresetFile(path string) (*presetFile, error) {
	presets, err := slicer.ReadPresets(path)
	if err != nil {
		return nil, err
	}
	file := &presetFile{Presets: presets, stamps: stampsOf(presets.Files)}
	for _, process := range presets.Processes {
		file.names = append(file.names, process.Name)
	}
	return file, nil
}

func stampsOf(paths []string) []fileStamp {
	stamps := make([]fileStamp, len(paths))
	for i, path := range paths {
		stamps[i] = stampOf(path)
	}
	return stamps
}

func (f *presetFile) fileName() string { return filepath.Base(f.Files[0]) }

// isCurrent reports whether reading path would give the same again.
func (f *presetFile) isCurrent(path string) bool {
	return f != nil && f.Files[0] == path && slices.EqualFunc(f.stamps, stampsOf(f.Files), fileStamp.equal)
}

// readPreset gives a design the preset that its settings name. The text holds the whole
// design, so a preset that has gone is no error: only an export would miss it.
func (e *Evaluator) readPreset(in source.Input, d *Design) {
	name := d.settings.Text("preset_file")
	if name == "" {
		e.presets = nil
		if setting, given := d.settings.Given("preset"); given {
			d.diagnostics.Warnf(setting.KeySpan, "preset does nothing without preset_file, the file that holds it")
		}
		return
	}
	path := in.Path(name)
	var err error
	if !e.presets.isCurrent(path) {
		e.presets, err = readPresetFile(path)
	}
	if err != nil {
		d.files = append(d.files, path)
		d.diagnostics.Warnf(d.settings.at("preset_file"), "%v; an exported preset will not inherit from it", err)
		return
	}
	d.files = append(d.files, e.presets.Files...)
	d.choosePreset(e.presets)
}

func (d *Design) choosePreset(file *presetFile) {
	setting, given := d.settings.Given("preset")
	if given {
		var found bool
		d.preset, found = file.names.choose(setting, "preset", file.fileName(), &d.diagnostics)
		if !found {
			return
		}
	}
	d.presets = file
	if len(file.names) > 1 {
		d.diagnostics.Hintf(d.settings.at("preset", "preset_file"),
			"only %s is used, of the %d presets in %s; set preset to choose another",
			file.names.title(d.preset, "preset"), len(file.names), file.fileName())
	}
}
