package threemf

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"weft/engine/internal/threemf/xmlscan"
	"weft/engine/source"
)

// config is a slicer's notes on the objects of a project. The two dialects have the same
// outline: objects that hold metadata and parts. Each element knows its place in the text, for editing.
type config struct {
	text    string
	root    element
	objects map[string]*objectConfig // by id
	plates  map[instanceID]int
}

// instanceID is an object's id, and the number of one of its instances, from 0.
type instanceID struct {
	object   string
	instance int
}

// element is where an element stands in the text.
type element struct {
	prefix      string      // of its name
	first, last source.Span // its tags, which are one and the same if it closes itself
}

// entry is a <metadata> element.
type entry struct {
	Setting
	tag      source.Span
	value    source.Span
	hasValue bool
}

type entries []entry

type objectConfig struct {
	element
	entries entries
	parts   []partConfig
}

// partConfig is OrcaSlicer's <part>, which names a component, or PrusaSlicer's <volume>, a range of triangles.
type partConfig struct {
	element
	entries         entries
	id              string
	firstID, lastID string
	kind            string // in the slicer's words
}

// get returns the last value of a key, or "".
func (e entries) get(key string) (value string) {
	for _, entry := range e {
		if entry.Key == key {
			value = entry.Value
		}
	}
	return value
}

// settings returns those whose key is wanted, each once, with its last value.
func (e entries) settings(wanted func(key string) bool) []Setting {
	var settings []Setting
	places := map[string]int{}
	for _, entry := range e {
		if place, seen := places[entry.Key]; seen {
			settings[place] = entry.Setting
		} else if wanted(entry.Key) {
			places[entry.Key] = len(settings)
			settings = append(settings, entry.Setting)
		}
	}
	return settings
}

func (a *archive) readConfig(name string) (config, error) {
	text, err := a.readText(name)
	if err != nil {
		return config{}, err
	}
	parsed, err := parseConfig(text)
	if err != nil {
		return config{}, fmt.Errorf("%s: %w", name, err)
	}
	return parsed, nil
}

type configReader struct {
	config
	xml      *xmlscan.Scanner
	elements int // counted against the limit
}

func parseConfig(text string) (config, error) {
	if strings.TrimSpace(text) == "" {
		return config{}, nil
	}
	r := configReader{
		config: config{text: text, objects: map[string]*objectConfig{}, plates: map[instanceID]int{}},
		xml:    xmlscan.New(strings.NewReader(text)),
	}
	plates := 0
	err := r.xml.Root("config", func() error {
		return r.readElement(&r.root, new(entries), func(name string) error {
			switch name {
			case "object":
				return r.readObject()
			case "plate":
				plates++
				return r.readPlate(plates)
			}
			return nil
		})
	})
	return r.config, err
}

// readElement notes where the element stands, collects its metadata, and visits its other children.
func (r *configReader) readElement(place *element, metadata *entries, visit func(name string) error) error {
	place.prefix = r.xml.Prefix()
	place.first = r.xml.Tag()
	err := r.xml.Children(func() error {
		r.elements++
		if r.elements > maxObjects {
			return errors.New("it has more than the limit of 1 million entries")
		}
		if name := string(r.xml.Name()); name != "metadata" {
			return visit(name)
		}
		found := entry{Setting: Setting{Key: r.xml.Text("key"), Value: r.xml.Text("value")}, tag: r.xml.Tag()}
		found.value, found.hasValue = r.xml.Value("value")
		if found.Key != "" {
			*metadata = append(*metadata, found)
		}
		return nil
	})
	place.last = r.xml.Tag()
	return err
}

func skipChild(string) error { return nil }

func (r *configReader) readObject() error {
	object := &objectConfig{}
	r.objects[readID(r.xml, "id")] = object
	return r.readElement(&object.element, &object.entries, func(name string) error {
		if name != "part" && name != "volume" {
			return nil
		}
		part := partConfig{
			id:      readID(r.xml, "id"),
			firstID: r.xml.Text("firstid"),
			lastID:  r.xml.Text("lastid"),
			kind:    r.xml.Text("subtype"),
		}
		err := r.readElement(&part.element, &part.entries, skipChild)
		part.kind = cmp.Or(part.kind, part.entries.get("volume_type"))
		if part.kind == "" && part.entries.get("modifier") == "1" { // as older versions say it
			part.kind = "ParameterModifier"
		}
		object.parts = append(object.parts, part)
		return err
	})
}

// readPlate reads the plate that comes at a place in the list, from 1.
func (r *configReader) readPlate(place int) error {
	var (
		metadata  entries
		instances []instanceID
	)
	err := r.readElement(new(element), &metadata, func(name string) error {
		if name != "model_instance" {
			return nil
		}
		var instance entries
		err := r.readElement(new(element), &instance, skipChild)
		number, _ := strconv.Atoi(instance.get("instance_id")) // without one it is the first
		instances = append(instances, instanceID{object: normalID(instance.get("object_id")), instance: number})
		return err
	})
	plate, _ := strconv.Atoi(metadata.get("plater_id"))
	if plate < 1 {
		plate = place
	}
	for _, instance := range instances {
		r.plates[instance] = plate
	}
	return err
}
