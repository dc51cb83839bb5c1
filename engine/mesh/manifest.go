package mesh

import "strings"

// findRoot looks up which part of a 3MF holds the build.
func (m *threeMF) findRoot() error {
	const relationships = "_rels/.rels"
	if m.parts[relationships] == nil {
		return nil
	}
	return m.scan(relationships, m.progress, func(tag *tagScanner) error {
		if strings.HasSuffix(tag.text("Type"), "/3dmodel") {
			m.root = partName(tag.text("Target"))
		}
		return nil
	})
}

// findUnprinted notes the components that OrcaSlicer and Bambu Studio save as
// meshes but do not print: modifiers, support blockers and negative parts.
func (m *threeMF) findUnprinted() error {
	const settings = "metadata/model_settings.config"
	if m.parts[settings] == nil {
		return nil
	}
	owner := ""
	return m.scan(settings, m.progress, func(tag *tagScanner) error {
		kind := tag.text("subtype")
		isUnprinted := kind != "" && kind != "normal_part"
		switch {
		case string(tag.name) == "object":
			owner = tag.text("id")
		case string(tag.name) == "part" && isUnprinted && len(m.unprinted) < maxObjects:
			m.unprinted[[2]string{owner, tag.text("id")}] = true
			m.hasNegative = m.hasNegative || kind == "negative_part"
		}
		return nil
	})
}
