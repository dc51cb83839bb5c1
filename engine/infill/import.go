package infill

import (
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"weft/engine/internal/slicer"
	"weft/engine/source"
)

// Imported is a document's text with a file brought into it.
type Imported struct {
	Named string   // it names the file, and keeps its own design
	Whole string   // it also has the file's templates and settings, if there are any
	Taken []string // a line about each of those
}

// PresetExtensions returns those of the presets and bundles that Import reads.
func PresetExtensions() []string { return slicer.Extensions() }

// Import brings a mesh, a slicer's project, a preset or a bundle of presets into a document.
// Of several objects or presets it takes the one that an override names, or else the first.
func Import(ctx context.Context, path string, into source.Input) (Imported, error) {
	switch {
	case slices.Contains(slicer.Extensions(), strings.ToLower(filepath.Ext(path))):
		return importPreset(path, into)
	case is3MF(path):
		return importProject(ctx, path, into)
	}
	return importMesh(path, into)
}

// importMesh only names the file. Evaluation reads it, with progress.
func importMesh(path string, into source.Input) (Imported, error) {
	file, _, err := source.Open(path)
	if err != nil {
		return Imported{}, err
	}
	file.Close()
	text := withSetting(into.Text, "model", into.Reference(path))
	text = withSetting(text, "object", "")
	return Imported{Named: text, Whole: text}, nil
}

func importProject(ctx context.Context, path string, into source.Input) (Imported, error) {
	imported, err := importMesh(path, into)
	if err != nil {
		return Imported{}, err
	}
	report := func(done float64) { into.Progress.Report("Reading "+filepath.Base(path), done) }
	p, err := openProject(ctx, into.Path(into.Reference(path)), report)
	if err != nil || len(p.Objects) == 0 {
		return imported, ctx.Err() // evaluation says what is wrong with the file, at its line
	}
	object := overridden(into, "object", p.objectNames, p.firstObject())
	imported.Named = withSetting(imported.Named, "object", p.objectNames.value(object))
	imported.Whole = imported.Named
	if p.fromSlicer() {
		// The design now comes from the project, and no longer from any preset.
		text := withSetting(withSetting(imported.Named, "preset_file", ""), "preset", "")
		imported.Whole, imported.Taken = withProcess(text, p.processOf(object))
	}
	return imported, nil
}

func importPreset(path string, into source.Input) (Imported, error) {
	file, err := readPresetFile(path)
	if err != nil {
		return Imported{}, err
	}
	preset := overridden(into, "preset", file.names, 0)
	name := ""
	if len(file.names) > 1 {
		name = file.names.value(preset)
	}
	text := withSetting(into.Text, "preset_file", into.Reference(path))
	imported := Imported{Named: withSetting(text, "preset", name)}
	imported.Whole, imported.Taken = withProcess(imported.Named, file.Processes[preset])
	return imported, nil
}

// overridden returns the index of the object or the preset that an override picks, or else usual.
func overridden(in source.Input, key string, among names, usual int) int {
	for _, setting := range slices.Backward(in.Overrides) {
		if picked := among.find(setting.Value); setting.Is(key) && picked >= 0 {
			return picked
		}
	}
	return usual
}

// ApplyPreset returns text with the templates and settings of a process preset,
// or of a project's settings, and a line about each thing that it took. What Weft
// cannot take is noted in a comment.
func ApplyPreset(text, presetJSON string) (applied string, taken []string, err error) {
	process, err := slicer.ParsePreset([]byte(presetJSON))
	if err != nil {
		return "", nil, err
	}
	text, taken = withProcess(text, process)
	text = strings.TrimSuffix(text, "\n") + "\n"
	for _, key := range keysLeftOut(process) {
		note := fmt.Sprintf("%s Not previewed: %s %s\n", Marker, key, process.Config[key])
		if !strings.Contains(text, note) {
			text += note
		}
	}
	return text, taken, nil
}

// withProcess returns text with the templates and settings of a process, and a line about each.
// A setting that the process does not have stays as it was.
func withProcess(text string, process slicer.Process) (applied string, lines []string) {
	sparse, solid := templatesOf(process)
	// A template replaces the slicer's direction, where Weft's would add to it.
	text = withSetting(text, "direction", "")
	lines = []string{"template " + sparse}
	for _, f := range processFields {
		value, status := f.in(process)
		if status == unknown {
			continue
		}
		text = withSetting(text, f.setting, value)
		if status == taken && (!f.optional || value != specOf(f.setting).Default) {
			lines = append(lines, f.setting+" "+value)
		}
	}
	text = withSetting(text, "solid_template", solid)
	return WithTemplate(text, sparse), append(lines, "solid_template "+solid)
}

// templatesOf returns a process's templates, without whatever follows a comment marker, which could become a setting.
func templatesOf(process slicer.Process) (sparse, solid string) {
	sparse, _, _ = strings.Cut(process.SparseAngles(), string(Marker))
	solid, _, _ = strings.Cut(process.SolidAngles(), string(Marker))
	return cmp.Or(source.TrimSpace(sparse), "0"), source.TrimSpace(solid)
}

// withSetting gives a setting a value. It takes its lines out where the value is the default, to keep the text short.
func withSetting(text, key, value string) string {
	if value != "" && value != specOf(key).Default {
		return Marker.Set(text, key, value).Apply(text)
	}
	for {
		edit := Marker.Set(text, key, "")
		if edit.Span.Empty() {
			return text
		}
		text = edit.Apply(text)
	}
}
