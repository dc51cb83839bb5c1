package slicer

import (
	"cmp"
	"maps"
	"path/filepath"
	"slices"

	"weft/engine/source"
)

// parentFinder looks up the presets that those of one file inherit from.
type parentFinder struct {
	file      string
	inBundle  []preset
	installed []string          // the folders of process presets; nil until they are needed
	outside   map[string]preset // those that were found in other files, by path
}

func newParentFinder(file string, inBundle []preset) *parentFinder {
	return &parentFinder{file: file, inBundle: inBundle, outside: map[string]preset{}}
}

// resolve adds to a preset all that it inherits.
func (f *parentFinder) resolve(stored preset) Process {
	process := Process{Config: maps.Clone(stored.config), Name: stored.name}
	for child := stored; child.parent != ""; {
		parent, found := f.parentOf(child)
		inheritsFromItself := slices.Contains(process.Ancestors, child.parent)
		process.Ancestors = append(process.Ancestors, child.parent)
		if !found || inheritsFromItself || len(process.Ancestors) > source.MaxNesting {
			process.Missing = child.parent
			break
		}
		process.Config = Process{Config: parent.config}.With(process.Config).Config
		child = parent
	}
	return process
}

// parentOf looks beside the child before it looks elsewhere, since every vendor has base presets of the same names.
func (f *parentFinder) parentOf(child preset) (preset, bool) {
	for _, other := range f.inBundle {
		if child.path == "" && other.name == child.parent && other.name != child.name {
			return other, true
		}
	}
	childPath := cmp.Or(child.path, f.file)
	if parent, found := f.findIn([]string{filepath.Dir(childPath)}, child.parent, childPath); found {
		return parent, true
	}
	if f.installed == nil {
		f.installed = processFolders(f.file)
	}
	return f.findIn(nearestFirst(f.installed, childPath), child.parent, childPath)
}

// findIn returns the preset of a name from the first of the folders that has it. The slicers name its file after it.
func (f *parentFinder) findIn(folders []string, name, childPath string) (preset, bool) {
	fileName := name + ".json"
	if fileName != filepath.Base(fileName) { // a name with a slash would lead out of the folder
		return preset{}, false
	}
	for _, folder := range folders {
		path := filepath.Join(folder, fileName)
		if path == childPath {
			continue
		}
		if parent, found := f.read(path); found {
			return parent, true
		}
	}
	return preset{}, false
}

func (f *parentFinder) read(path string) (preset, bool) {
	if parent, seen := f.outside[path]; seen {
		return parent, true
	}
	data, err := source.ReadFile(path, maxPresetBytes)
	if err != nil {
		return preset{}, false
	}
	parent, err := parseProcess(data, filepath.Base(path))
	if err != nil {
		return preset{}, false
	}
	parent.path = path
	f.outside[path] = parent
	return parent, true
}

// files returns those that parents were found in.
func (f *parentFinder) files() []string { return slices.Sorted(maps.Keys(f.outside)) }

// nearestFirst orders folders by how much of their path they share with a file's.
func nearestFirst(folders []string, file string) []string {
	shared := func(folder string) int {
		length := 0
		for length < min(len(folder), len(file)) && folder[length] == file[length] {
			length++
		}
		return length
	}
	return slices.SortedStableFunc(slices.Values(folders), func(a, b string) int { return shared(b) - shared(a) })
}
