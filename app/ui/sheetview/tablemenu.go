package sheetview

import (
	"weft/app/ui/studio"
	"weft/engine/draft"
	"weft/engine/measure"
)

// otherTableLabel stands on the button while the script uses none of the built-in tables.
const otherTableLabel = "Table"

var builtInTables = []struct{ name, label string }{
	{name: measure.StandardName, label: "Women"},
	{name: measure.MenName, label: "Men"},
	{name: measure.ChildrenName, label: "Children"},
}

func (f *form) usesTable(name string) bool {
	return measure.BuiltIn(f.tableName) == measure.BuiltIn(name)
}

func (f *form) tableActions() (actions []studio.Action) {
	for _, table := range builtInTables {
		choose := func() {
			if !f.usesTable(table.name) {
				f.host.SetText(draft.UseTable(f.host.Input().Text, table.name))
			}
		}
		isUsed := func() bool { return f.usesTable(table.name) }
		actions = append(actions, studio.Action{Label: table.label, Do: choose, Checked: isUsed})
	}
	return actions
}

func (f *form) showTable(name string) {
	if name == f.tableName {
		return
	}
	f.tableName = name
	label := otherTableLabel
	for _, table := range builtInTables {
		if f.usesTable(table.name) {
			label = table.label
		}
	}
	f.table.SetLabel(label)
	f.content.Refresh()
	f.host.ActionsChanged()
}
