package threemftest

import (
	"cmp"
	"fmt"
	"html"
	"strings"

	"weft/engine/internal/meshio"
	"weft/engine/internal/threemf"
)

// Object is one object of a project.
type Object struct {
	Name      string
	Plate     int // 0 means 1
	Overrides []threemf.Setting
	Parts     []Part
	// Items has the attributes of each instance's build item, such as At gives. Nil means one, at the origin.
	Items []string
}

// Part is one part of an object.
type Part struct {
	Kind      threemf.PartKind
	Triangles []meshio.Triangle
	Overrides []threemf.Setting
}

// Cube returns an object that is a cube on the bed.
func Cube(name string, side float32, overrides ...threemf.Setting) Object {
	return Object{Name: name, Overrides: overrides, Parts: []Part{{Triangles: Box(0, 0, 0, side, side, side)}}}
}

// At returns the attribute that moves an item or a component.
func At(x, y, z float64) string {
	return fmt.Sprintf(`transform="1 0 0 0 1 0 0 0 1 %v %v %v"`, x, y, z)
}

func (o Object) items() []string {
	if o.Items == nil {
		return []string{""}
	}
	return o.Items
}

// project collects the XML of a project.
type project struct {
	objects, items, config strings.Builder
	lastID                 int
}

func (p *project) newID() int {
	p.lastID++
	return p.lastID
}

func (p *project) addMetadata(opening string, settings ...threemf.Setting) {
	for _, s := range settings {
		fmt.Fprintf(&p.config, "%s key=\"%s\" value=\"%s\"/>\n", opening, s.Key, html.EscapeString(s.Value))
	}
}

func (p *project) members(configName, settingsName, settings string) Members {
	members := Plain(p.objects.String(), p.items.String())
	members[configName] = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<config>\n" + p.config.String() + "</config>\n"
	if settings != "" {
		members[settingsName] = settings
	}
	return members
}

// Orca returns a project in the layout of OrcaSlicer and Bambu Studio. Its settings are JSON, or "" for none.
func Orca(settings string, objects ...Object) Members {
	subtypes := [...]string{"normal_part", "negative_part", "modifier_part", "support_blocker"}
	var p project
	plates := map[int]string{}
	lastPlate := 1
	for _, o := range objects {
		id := p.lastID + len(o.Parts) + 1 // it comes after its parts
		fmt.Fprintf(&p.config, "  <object id=\"%d\">\n", id)
		p.addMetadata("    <metadata", threemf.Setting{Key: "name", Value: o.Name})
		p.addMetadata("    <metadata", o.Overrides...)
		components := ""
		for _, part := range o.Parts {
			partID := p.newID()
			p.objects.WriteString(MeshObject(partID, part.Triangles))
			components += fmt.Sprintf(`<component objectid="%d"/>`, partID)
			fmt.Fprintf(&p.config, "    <part id=\"%d\" subtype=\"%s\">\n", partID, subtypes[part.Kind])
			p.addMetadata("      <metadata", part.Overrides...)
			p.config.WriteString("    </part>\n")
		}
		p.config.WriteString("  </object>\n")
		fmt.Fprintf(&p.objects, `<object id="%d"><components>%s</components></object>`, p.newID(), components)
		for number, attributes := range o.items() {
			fmt.Fprintf(&p.items, `<item objectid="%d" %s/>`, id, attributes)
			plates[cmp.Or(o.Plate, 1)] += fmt.Sprintf(`<model_instance><metadata key="object_id" value="%d"/>`+
				`<metadata key="instance_id" value="%d"/></model_instance>`, id, number)
		}
		lastPlate = max(lastPlate, o.Plate)
	}
	for plate := 1; plate <= lastPlate; plate++ {
		fmt.Fprintf(&p.config, "  <plate><metadata key=\"plater_id\" value=\"%d\"/>%s</plate>\n", plate, plates[plate])
	}
	return p.members(OrcaConfig, OrcaSettings, settings)
}

// Prusa returns a project in the layout of PrusaSlicer. Its settings are "; key = value" lines, or "" for none.
func Prusa(settings string, objects ...Object) Members {
	volumeTypes := [...]string{"ModelPart", "NegativeVolume", "ParameterModifier", "SupportBlocker"}
	var p project
	for _, o := range objects {
		id := p.newID()
		fmt.Fprintf(&p.config, " <object id=\"%d\" instances_count=\"%d\">\n", id, len(o.items()))
		p.addMetadata(`  <metadata type="object"`, threemf.Setting{Key: "name", Value: o.Name})
		p.addMetadata(`  <metadata type="object"`, o.Overrides...)
		var triangles []meshio.Triangle
		for _, part := range o.Parts {
			first := len(triangles)
			triangles = append(triangles, part.Triangles...)
			fmt.Fprintf(&p.config, "  <volume firstid=\"%d\" lastid=\"%d\">\n", first, len(triangles)-1)
			const opening = `   <metadata type="volume"`
			p.addMetadata(opening, threemf.Setting{Key: "volume_type", Value: volumeTypes[part.Kind]})
			p.addMetadata(opening, part.Overrides...)
			p.config.WriteString("  </volume>\n")
		}
		p.config.WriteString(" </object>\n")
		p.objects.WriteString(MeshObject(id, triangles))
		for number, attributes := range o.items() {
			if number > 0 {
				fmt.Fprintf(&p.objects, `<object id="%d"><components><component objectid="%d"/></components></object>`,
					p.newID(), id)
			}
			fmt.Fprintf(&p.items, `<item objectid="%d" %s/>`, p.lastID, attributes)
		}
	}
	return p.members(PrusaConfig, PrusaSettings, settings)
}
