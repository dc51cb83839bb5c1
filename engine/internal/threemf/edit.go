package threemf

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"weft/engine/source"
)

// emptyConfig is what the edits start from where a project has no notes on its objects.
const emptyConfig = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<config>\n</config>\n"

// configEditor collects edits to the text of a config. They touch only the values that change,
// and add elements in the layout of their neighbours.
type configEditor struct {
	config
	dialect Dialect
	edits   []source.Edit
}

// editConfig returns the config member with the change's overrides in it.
func (f *File) editConfig(a *archive, change Change) ([]byte, error) {
	object, err := f.object(change.Object)
	if err != nil {
		return nil, err
	}
	overrides, err := checkOverrides(change.Overrides)
	if err != nil {
		return nil, err
	}
	stored, err := a.read(layouts[f.Dialect].config)
	if err != nil {
		return nil, err
	}
	text, _, err := source.Decode(stored)
	if err != nil {
		return nil, err
	}
	if strings.TrimSpace(text) == "" {
		text = emptyConfig
		stored = []byte(text)
	}
	parsed, err := parseConfig(text)
	if err != nil {
		return nil, err
	}
	editor := configEditor{config: parsed, dialect: f.Dialect}
	if notes := editor.objects[object.resource.id]; notes != nil {
		editor.override(object, notes, overrides)
	} else {
		editor.addObject(object, overrides)
	}
	edited, _ := source.Rewrite(stored, editor.editedText()) // the edits are ASCII, which every encoding holds
	return edited, nil
}

func (e *configEditor) override(o *Object, notes *objectConfig, overrides []Setting) {
	var added []node
	for _, setting := range overrides {
		if !e.replace(notes.entries, setting) {
			added = append(added, e.dialect.metadataNode("object", setting))
		}
		for _, part := range notes.parts {
			if kind, _ := e.dialect.partKind(part.kind); kind == Solid && isPartSetting(setting.Key) {
				e.replace(part.entries, setting)
			}
		}
	}
	if len(notes.parts) == 0 {
		e.insert(notes.element, "object", notes.last.Start, append(added, e.dialect.partNodes(o)...))
	} else {
		e.insert(notes.element, "object", notes.parts[0].first.Start, added)
	}
}

// replace gives a new value to the entries of the setting's key, and reports whether there are any.
func (e *configEditor) replace(list entries, setting Setting) (found bool) {
	for _, entry := range list {
		if entry.Key != setting.Key {
			continue
		}
		found = true
		switch {
		case entry.Value == setting.Value:
		case entry.hasValue:
			e.edits = append(e.edits, source.Edit{Span: entry.value, Text: escape(setting.Value)})
		default:
			end := entry.tag.Start + len(strings.TrimRight(entry.tag.Of(e.text), "/> \t\n"))
			e.edits = append(e.edits, insertion(end, attribute("value", setting.Value)))
		}
	}
	return found
}

// addObject puts an object after the others, and so before the plates, which refer to it.
func (e *configEditor) addObject(o *Object, overrides []Setting) {
	at := e.root.first.End
	for _, other := range e.objects {
		at = max(at, other.last.End)
	}
	e.insert(e.root, "config", at, []node{e.dialect.objectNode(o, overrides)})
}

// insert adds children to an element of the given name, before the spaces that lead up to a place in it.
func (e *configEditor) insert(parent element, name string, at int, children []node) {
	if len(children) == 0 {
		return
	}
	// A margin is a line end and an indent, or nothing in a text that is all one line.
	outer := marginOf(spaceBefore(e.text, parent.first.Start))
	inner := marginOf(spaceAfter(e.text, parent.first.End))
	closesItself := parent.first == parent.last
	if closesItself || len(inner) <= len(outer) {
		inner = deeper(outer)
	}
	var text strings.Builder
	for _, child := range children {
		child.write(&text, parent.prefix, inner)
	}
	if closesItself {
		slash := source.Span{Start: parent.first.End - len("/>"), End: parent.first.End}
		opened := fmt.Sprintf(">%s%s</%s>", &text, outer, qualified(parent.prefix, name))
		e.edits = append(e.edits, source.Edit{Span: slash, Text: opened})
		return
	}
	e.edits = append(e.edits, insertion(at-len(spaceBefore(e.text, at)), text.String()))
}

func (e *configEditor) editedText() string {
	slices.SortFunc(e.edits, func(a, b source.Edit) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
	var text strings.Builder
	done := 0
	for _, edit := range e.edits {
		text.WriteString(e.text[done:edit.Span.Start])
		text.WriteString(edit.Text)
		done = edit.Span.End
	}
	text.WriteString(e.text[done:])
	return text.String()
}

func insertion(at int, text string) source.Edit {
	return source.Edit{Span: source.Span{Start: at, End: at}, Text: text}
}

const spaces = " \t\n"

func spaceBefore(text string, at int) string {
	return text[len(strings.TrimRight(text[:at], spaces)):at]
}

func spaceAfter(text string, at int) string {
	return text[at : len(text)-len(strings.TrimLeft(text[at:], spaces))]
}

// marginOf returns the last line end in a run of spaces, with the indent after it.
func marginOf(space string) string {
	if end := strings.LastIndexByte(space, '\n'); end >= 0 {
		return space[end:]
	}
	return ""
}

func deeper(margin string) string {
	if margin == "" {
		return ""
	}
	return margin + "  "
}
