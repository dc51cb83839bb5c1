package ui

import (
	"weft/app/language"
	"weft/app/ui/ringview"
	"weft/app/ui/sheetview"
	"weft/app/ui/stackview"
	"weft/app/ui/studio"
)

// studios gives each language its side of a tab.
var studios = map[*language.Language]func(studio.Host) studio.Studio{
	language.Infill:      stackview.New,
	language.Patternizer: ringview.New,
	language.Level:       ringview.NewLevel,
	language.Draft:       sheetview.New,
}
