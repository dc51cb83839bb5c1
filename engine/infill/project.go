package infill

import (
	"context"
	"maps"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"time"
	"weak"

	"weft/engine/internal/slicer"
	"weft/engine/internal/threemf"
)

// project is a 3MF that has been read: a slicer's project, or a plain one from CAD. It never changes.
type project struct {
	*threemf.File
	path        string
	stamp       fileStamp
	objectNames names
	process     slicer.Process // for the whole project
	processErr  error          // why its settings cannot be read; the model is still of use
}

func is3MF(path string) bool { return strings.EqualFold(filepath.Ext(path), ".3mf") }

// openProjects lets an import, the preview, the chooser's thumbnails and an export share one reading
// of an archive. It does not keep a project in memory once they have all let go of it.
var openProjects struct {
	sync.Mutex
	list []weak.Pointer[project]
}

// openProject returns the project at path, which it reads unless that version of it is open already.
func openProject(ctx context.Context, path string, report func(done float64)) (*project, error) {
	stamp := stampOf(path)
	if p := findOpenProject(path, stamp); p != nil {
		return p, nil
	}
	file, err := threemf.Read(ctx, path, report)
	if err != nil {
		return nil, err
	}
	p := &project{File: file, path: path, stamp: stamp}
	for _, object := range file.Objects {
		p.objectNames = append(p.objectNames, object.Name)
	}
	p.process, p.processErr = readProcess(file)

	openProjects.Lock()
	defer openProjects.Unlock()
	openProjects.list = append(openProjects.list, weak.Make(p))
	// Nothing holds the project between an import and the first evaluation of its text.
	time.AfterFunc(5*time.Second, func() { runtime.KeepAlive(p) })
	return p, nil
}

func findOpenProject(path string, stamp fileStamp) *project {
	openProjects.Lock()
	defer openProjects.Unlock()
	isGone := func(p weak.Pointer[project]) bool { return p.Value() == nil }
	openProjects.list = slices.DeleteFunc(openProjects.list, isGone)
	for _, pointer := range openProjects.list {
		if p := pointer.Value(); p != nil && p.path == path && p.stamp.equal(stamp) {
			return p
		}
	}
	return nil
}

func readProcess(file *threemf.File) (slicer.Process, error) {
	switch {
	case file.Dialect == threemf.Prusa:
		return slicer.ReadPrusaProject(file.Settings)
	case file.Settings == nil:
		return slicer.Process{}, nil
	}
	return slicer.ReadOrcaProject(file.Settings)
}

func (p *project) fileName() string { return filepath.Base(p.path) }

// fromSlicer reports whether a slicer saved the project.
func (p *project) fromSlicer() bool { return p != nil && p.Dialect != threemf.Plain }

// firstObject returns the one to show where the user has not chosen: the first that is printed.
func (p *project) firstObject() int {
	return max(slices.IndexFunc(p.Objects, func(o threemf.Object) bool { return o.Printable }), 0)
}

// overridesOf returns what an object, or allObjects, sets for itself. What all its solid parts agree on counts too.
func (p *project) overridesOf(object int) slicer.Config {
	if object == allObjects {
		return nil
	}
	overrides := p.config(p.Objects[object].Overrides)
	parts := partsOfKind(&p.Objects[object], threemf.Solid)
	if len(parts) == 0 {
		return overrides
	}
	agreed := p.config(parts[0].Overrides)
	for _, part := range parts[1:] {
		own := p.config(part.Overrides)
		maps.DeleteFunc(agreed, func(key slicer.Key, value string) bool { return own[key] != value })
	}
	maps.Copy(overrides, agreed)
	return overrides
}

// processOf returns the settings that an object, or allObjects, is sliced with.
func (p *project) processOf(object int) slicer.Process { return p.process.With(p.overridesOf(object)) }

// config returns overrides under OrcaSlicer's keys.
func (p *project) config(overrides []threemf.Setting) slicer.Config {
	own := slicer.Config{}
	for _, setting := range overrides {
		own[slicer.Key(setting.Key)] = setting.Value
	}
	return p.process.Program.Import(own)
}

func partsOfKind(object *threemf.Object, kind threemf.PartKind) []threemf.Part {
	return slices.DeleteFunc(slices.Clone(object.Parts), func(part threemf.Part) bool { return part.Kind != kind })
}
