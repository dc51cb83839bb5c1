// Package threemf reads 3MF files, with what OrcaSlicer, Bambu Studio and PrusaSlicer add to
// them, and writes copies with other settings.
//
// A 3MF is a zip archive. Its model members hold resources: meshes, and lists of components that
// place other resources. The root model's build places some resources on the bed. A slicer
// adds a config member that names them, divides them into parts, and overrides their settings.
// Read joins the two into Objects, and Assemble turns one of those into triangles.
package threemf

import (
	"context"
	"fmt"
	"io"
	"path/filepath"

	"weft/engine/internal/meshio"
	"weft/engine/source"
)

// File is a 3MF that has been read. It never changes, so goroutines can share it.
type File struct {
	Path       string   // as Read was given it
	Objects    []Object // those that the build places, in build order, each once
	Dialect    Dialect
	Settings   []byte // project_settings.config or Slic3r_PE.config as stored, in any encoding, or nil
	HoldsGCode bool

	absolutePath string
	fingerprint  fingerprint
	omitted      omissions // what the build places that is in no Object
	extensions   []string  // those that it requires and Weft does not know
}

// Setting is a slicer's key with its value.
type Setting struct{ Key, Value string }

// Object is one entry in a slicer's list of objects.
type Object struct {
	Name           string    // the slicer's name, else the 3MF's, else ""
	Plate          int       // from 1; 0 where it is on none
	Printable      bool      // false where every instance is switched off
	Copies         int       // its instances; the first printable one is the one that is sliced
	CopiesDiffer   bool      // other printable instances are turned, scaled or sunk differently
	Turn           float64   // of that instance about z, anticlockwise, from 0 up to 360 degrees
	Overrides      []Setting // its own settings, each key once
	Parts          []Part
	VariableLayers bool // it has a profile of layer heights
	HeightRanges   bool // it has ranges of height with settings of their own

	resource  *resource
	instances []instance
	shapes    []shape  // of the solid and negative parts that have triangles, in order
	doubts    []string // what was guessed about its parts
	omitted   omissions
}

// Part is one of the meshes of an object.
type Part struct {
	Name      string
	Kind      PartKind
	Overrides []Setting // without the slicer's notes on where the mesh came from
}

// PartKind says what a part does to the print.
type PartKind int

// The kinds of part. Only Solid ones are plastic.
const (
	Solid    PartKind = iota
	Negative          // it is cut away from the solid parts that are listed before it
	Modifier
	Support // a blocker, an enforcer, or a ready-made support
)

// Read reads the whole archive once. Progress hears how far it has come, from 0 to 1. The errors name the file.
func Read(ctx context.Context, path string, progress func(done float64)) (*File, error) {
	opened, size, err := source.Open(path)
	if err != nil {
		return nil, err
	}
	defer opened.Close()
	file, err := Decode(ctx, io.NewSectionReader(opened, 0, size), progress)
	if err == nil {
		file.Path = path
		file.absolutePath, err = filepath.Abs(path)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", path, err)
	}
	return file, nil
}

// Decode is Read for an archive that has no path, and of which no copy can be written.
func Decode(ctx context.Context, data *io.SectionReader, progress func(done float64)) (*File, error) {
	archive, err := openArchive(data)
	if err != nil {
		return nil, err
	}
	archive.meter = meshio.NewMeter(ctx, archive.unpacked, progress)
	file := &File{Dialect: archive.dialect(), HoldsGCode: archive.holdsGCode(), fingerprint: archive.fingerprint()}
	models, err := readModels(ctx, archive)
	if err != nil {
		return nil, err
	}
	file.extensions = models.extensions
	if file.Dialect == Plain {
		err = file.listObjects(models, config{})
	} else {
		err = file.readProject(archive, models)
	}
	if err != nil {
		return nil, err
	}
	progress(1)
	return file, nil
}

// readProject lists the objects with all that the slicer has noted about them.
func (f *File) readProject(a *archive, m *models) error {
	settings, err := a.read(layouts[f.Dialect].settings)
	if err != nil {
		return err
	}
	f.Settings = settings
	notes, err := a.readConfig(layouts[f.Dialect].config)
	if err != nil {
		return err
	}
	if err := f.listObjects(m, notes); err != nil {
		return err
	}
	return f.markLayerHeights(a, m)
}

// ReadOrcaSettings returns the project_settings.config of a 3MF as stored, or nil, and reads no mesh.
func ReadOrcaSettings(path string) ([]byte, error) {
	opened, size, err := source.Open(path)
	if err != nil {
		return nil, err
	}
	defer opened.Close()
	var settings []byte
	archive, err := openArchive(io.NewSectionReader(opened, 0, size))
	if err == nil {
		settings, err = archive.read(layouts[Orca].settings)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", path, err)
	}
	return settings, nil
}
