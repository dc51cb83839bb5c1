package slicer

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"weft/engine/source"
)

const (
	maxPresetBytes = 1 << 20
	maxBundleBytes = 64 << 20 // packed, and unpacked
)

var errNoProcess = errors.New("it has no infill settings; choose a process preset, not one for a printer or a filament")

// Extensions returns those of the files that ReadPresets reads: a preset, and the two slicers' bundles.
func Extensions() []string { return []string{".json", ".orca_printer", ".bbscfg"} }

// Presets is the process presets of one file.
type Presets struct {
	Processes []Process // at least one
	Files     []string  // the file, and those of the ancestors that were found outside it
}

// preset is a preset as it is stored: with only what differs from its parent.
type preset struct {
	name, parent string
	config       Config
	path         string // of its own file; "" in a bundle
}

// ReadPresets reads a preset or a bundle. It looks for what they inherit in the bundle, beside
// the file, and in the installed slicers. Its errors name the file.
func ReadPresets(filePath string) (*Presets, error) {
	data, err := source.ReadFile(filePath, maxBundleBytes)
	if err != nil {
		return nil, err
	}
	var contents bundle
	if strings.EqualFold(filepath.Ext(filePath), ".json") {
		err = contents.addProcess(data, filepath.Base(filePath))
	} else {
		err = contents.unzip(data)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", filePath, err)
	}
	parents := newParentFinder(filePath, contents.processes)
	read := &Presets{}
	for _, stored := range contents.processes {
		process := parents.resolve(stored)
		if contents.nozzle != "" {
			process.Config[NozzleDiameter] = contents.nozzle
		}
		read.Processes = append(read.Processes, process)
	}
	read.Files = append([]string{filePath}, parents.files()...)
	return read, nil
}

// ParsePreset reads one preset, and does not look for what it inherits.
func ParsePreset(data []byte) (Process, error) {
	stored, err := parseProcess(data, "")
	return Process{Config: stored.config, Name: stored.name, Missing: stored.parent}, err
}

// parseProcess reads a process preset. One that does not say its name has that of its file.
func parseProcess(data []byte, fileName string) (preset, error) {
	if len(data) > maxPresetBytes {
		return preset{}, errors.New("it is larger than the limit of 1 MB for a preset")
	}
	object, err := parseJSON(data)
	if err != nil {
		return preset{}, err
	}
	config := object.config()
	if !isProcess(config) {
		return preset{}, errNoProcess
	}
	if config["from"] == "project" { // a project's settings are all named alike
		delete(config, "name")
	}
	return preset{
		name:   cmp.Or(config["name"], config["print_settings_id"], strings.TrimSuffix(fileName, path.Ext(fileName))),
		parent: config["inherits"],
		config: config,
	}, nil
}

// isProcess tells a process preset from the other kinds. A user's may have no infill setting at all.
func isProcess(config Config) bool {
	hasAny := func(keys ...Key) bool {
		return slices.ContainsFunc(keys, func(key Key) bool { return config[key] != "" })
	}
	switch {
	case config["type"] == "process" || hasAny("print_settings_id"):
		return true
	case hasAny("type", "printer_settings_id", "filament_settings_id"):
		return false
	}
	for key := range config {
		if strings.Contains(string(key), "infill") || prusaKeys[key] != "" {
			return true
		}
	}
	return hasAny("inherits")
}

// bundle is what Weft uses of a file of presets.
type bundle struct {
	processes []preset
	nozzle    string // of its printer
}

func (b *bundle) addProcess(data []byte, fileName string) error {
	stored, err := parseProcess(data, fileName)
	b.processes = append(b.processes, stored)
	return err
}

func (b *bundle) unzip(data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is written, so any name will do
		return errors.New("it is truncated, or not a bundle of presets: it does not open as a zip archive")
	}
	unpacked := 0
	for _, member := range archive.File {
		folder, name := path.Split(strings.ReplaceAll(member.Name, `\`, "/"))
		kind := strings.ToLower(path.Base(folder))
		if kind != "process" && kind != "printer" || !strings.EqualFold(path.Ext(name), ".json") {
			continue
		}
		content, err := unpack(member)
		unpacked += len(content)
		switch {
		case unpacked > maxBundleBytes:
			return errors.New("it unpacks to more than the limit of 64 MB")
		case err == nil && kind == "process":
			err = b.addProcess(content, name)
		case err == nil:
			b.addPrinter(content)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", member.Name, err)
		}
	}
	if len(b.processes) == 0 {
		return errors.New("it has no process preset; export the printer's bundle from the slicer after saving one")
	}
	return nil
}

// addPrinter takes the nozzle's diameter. A printer that cannot be read only leaves that unknown.
func (b *bundle) addPrinter(data []byte) {
	if printer, err := parseJSON(data); err == nil {
		b.nozzle = cmp.Or(b.nozzle, printer.config()[NozzleDiameter])
	}
}

// unpack reads a member, and stops just past the limit for a preset.
func unpack(member *zip.File) ([]byte, error) {
	stream, err := member.Open()
	if err != nil {
		return nil, err
	}
	defer stream.Close()
	return io.ReadAll(io.LimitReader(stream, maxPresetBytes+1))
}
