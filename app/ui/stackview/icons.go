package stackview

import "weft/app/ui/internal/control"

var (
	wallsIcon = control.Icon("infill-walls",
		`<rect x="3.5" y="3.5" width="17" height="17" rx="2.5"/><rect x="7.5" y="7.5" width="9" height="9" rx="1"/>`)
	topIcon = control.Icon("infill-top",
		`<path d="M4 4.5H20M4 6H20M4 7.5H20M4 4.5V20M20 4.5V20M9.3 11V20M14.7 11V20"/>`)
	bottomIcon = control.Icon("infill-bottom",
		`<path d="M4 19.5H20M4 18H20M4 16.5H20M4 19.5V4M20 19.5V4M9.3 13V4M14.7 13V4"/>`)
	ghostIcon = control.Icon("infill-ghost",
		`<path d="M5 20.5V10.5A7 7 0 0 1 19 10.5V20.5L15.5 18 12 20.5 8.5 18ZM9.5 10V11.5M14.5 10V11.5"/>`)
	cutIcon = control.Icon("infill-cut",
		`<circle cx="6.5" cy="6.5" r="2.8"/><circle cx="6.5" cy="17.5" r="2.8"/>`+
			`<path d="M8.7 8.4 21 18M8.7 15.6 21 6"/>`)
	playIcon    = control.Icon("infill-play", `<path d="M7.5 5 19 12 7.5 19Z"/>`)
	pauseIcon   = control.Icon("infill-pause", `<path d="M7 5H10V19H7ZM14 5H17V19H14Z"/>`)
	foldIcon    = control.Icon("infill-fold", `<path d="M15 6 9 12 15 18"/>`)
	unfoldIcon  = control.Icon("infill-unfold", `<path d="M9 6 15 12 9 18"/>`)
	suggestIcon = control.Icon("infill-suggest",
		`<path d="M9 17C9 14.5 6 13.5 6 9.5A6 6 0 0 1 18 9.5C18 13.5 15 14.5 15 17ZM10 20.5H14"/>`)
	pinIcon = control.Icon("infill-pin", `<path d="M8 3.5H16M9.5 3.5V10L6 14.5H18L14.5 10V3.5M12 14.5V21"/>`)
)
