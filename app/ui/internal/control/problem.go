package control

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"weft/engine/source"
)

var severityIcons = [...]fyne.Resource{
	source.Error:   theme.NewColoredResource(theme.DefaultTheme().Icon(theme.IconNameError), theme.ColorNameError),
	source.Warning: theme.NewColoredResource(theme.DefaultTheme().Icon(theme.IconNameWarning), theme.ColorNameWarning),
	source.Hint:    theme.NewColoredResource(theme.DefaultTheme().Icon(theme.IconNameInfo), theme.ColorNameDisabled),
}

// SeverityIcon returns the sign of a problem, which keeps its colour on a button.
func SeverityIcon(severity source.Severity) fyne.Resource { return severityIcons[severity] }

// FixFace returns the face of a button that applies a fix.
func FixFace(fix source.Fix) Face {
	return Face{Label: fix.Title, Icon: Icon("fix", `<path d="M5 12.5l4.5 4.5L19 7.5"/>`), Tip: "Make this change"}
}
