package threemf

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

// node is an element that is to be added to a config.
type node struct {
	name       string
	attributes string // each with a space before it
	children   []node
}

// write puts the margin before each of the node's tags, and the prefix before their names.
func (n node) write(to *strings.Builder, prefix, margin string) {
	name := qualified(prefix, n.name)
	if len(n.children) == 0 {
		fmt.Fprintf(to, "%s<%s%s/>", margin, name, n.attributes)
		return
	}
	fmt.Fprintf(to, "%s<%s%s>", margin, name, n.attributes)
	for _, child := range n.children {
		child.write(to, prefix, deeper(margin))
	}
	fmt.Fprintf(to, "%s</%s>", margin, name)
}

func qualified(prefix, name string) string {
	if prefix == "" {
		return name
	}
	return prefix + ":" + name
}

// metadataNode returns a setting of an "object" or a "volume". Only PrusaSlicer says which.
func (d Dialect) metadataNode(owner string, setting Setting) node {
	attributes := attribute("key", setting.Key) + attribute("value", setting.Value)
	if d == Prusa {
		attributes = attribute("type", owner) + attributes
	}
	return node{name: "metadata", attributes: attributes}
}

func (d Dialect) objectNode(o *Object, overrides []Setting) node {
	object := node{name: "object", attributes: attribute("id", o.resource.id)}
	if d == Prusa {
		object.attributes += attribute("instances_count", strconv.Itoa(o.Copies))
	}
	if o.Name != "" {
		object.children = append(object.children, d.metadataNode("object", Setting{Key: "name", Value: o.Name}))
	}
	for _, setting := range overrides {
		object.children = append(object.children, d.metadataNode("object", setting))
	}
	object.children = append(object.children, d.partNodes(o)...)
	return object
}

// partNodes lists the parts of an object that had no notes on them. PrusaSlicer
// prints nothing of an object that has notes and no volume.
func (d Dialect) partNodes(o *Object) []node {
	r := o.resource
	if d == Prusa {
		if r.faces.Len() == 0 {
			return nil
		}
		return []node{{
			name:       "volume",
			attributes: attribute("firstid", "0") + attribute("lastid", strconv.Itoa(r.faces.Len()-1)),
			children:   []node{d.metadataNode("volume", Setting{Key: "volume_type", Value: "ModelPart"})},
		}}
	}
	part := func(id string) node {
		return node{name: "part", attributes: attribute("id", id) + attribute("subtype", "normal_part")}
	}
	if len(r.components) == 0 {
		return []node{part(r.id)}
	}
	var parts []node
	for _, component := range r.components {
		if component.target.isModel {
			parts = append(parts, part(component.target.id))
		}
	}
	return parts
}

func attribute(name, value string) string { return " " + name + `="` + escape(value) + `"` }

var escapes = map[rune]string{'<': "&lt;", '>': "&gt;", '&': "&amp;", '"': "&quot;", '\'': "&apos;"}

// escape writes a value in printable ASCII, so that it suits either kind of quote and any encoding.
func escape(value string) string {
	var text strings.Builder
	for _, char := range value {
		switch {
		case escapes[char] != "":
			text.WriteString(escapes[char])
		case char < ' ' || char > '~':
			fmt.Fprintf(&text, "&#x%X;", char)
		default:
			text.WriteRune(char)
		}
	}
	return text.String()
}

// checkOverrides refuses what would not read back. It returns each key once, with its last value.
func checkOverrides(overrides []Setting) ([]Setting, error) {
	notInXML := func(char rune) bool {
		return char < ' ' && !strings.ContainsRune("\t\n\r", char) || char == 0xfffe || char == 0xffff
	}
	var list entries
	for _, setting := range overrides {
		both := setting.Key + " " + setting.Value
		switch {
		case !isObjectSetting(setting.Key) || strings.TrimSpace(setting.Key) != setting.Key:
			return nil, fmt.Errorf("%.40q is not the key of a setting", setting.Key)
		case !utf8.ValidString(both) || strings.ContainsFunc(both, notInXML):
			return nil, fmt.Errorf("the setting %.40q has a character that XML cannot hold", setting.Key)
		}
		list = append(list, entry{Setting: setting})
	}
	return list.settings(isObjectSetting), nil
}
