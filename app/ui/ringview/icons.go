package ringview

import "weft/app/ui/internal/control"

var (
	loopIcon = control.Icon("ring-loop",
		`<path d="M17 3l3 3-3 3"/><path d="M4 12v-2a4 4 0 0 1 4-4h12"/>`+
			`<path d="M7 21l-3-3 3-3"/><path d="M20 12v2a4 4 0 0 1-4 4H4"/>`)
	rotateIcon = control.Icon("ring-rotate",
		`<path d="M21 12a9 9 0 1 1-3-6.7L21 8"/><path d="M21 3v5h-5"/><path d="M12 8l3.5 2v4L12 16l-3.5-2v-4z"/>`)
	seedIcon = control.Icon("ring-seed",
		`<rect x="4" y="4" width="16" height="16" rx="3"/><circle cx="8.5" cy="8.5" r="0.7"/>`+
			`<circle cx="12" cy="12" r="0.7"/><circle cx="15.5" cy="15.5" r="0.7"/>`)
	editIcon = control.Icon("ring-edit", `<path d="M4 20l1-5L16 4l4 4L9 19z"/><path d="M13.5 6.5l4 4"/>`)
	gameIcon = control.Icon("ring-game",
		`<rect x="2" y="7" width="20" height="11" rx="4"/><path d="M6 12.5h4"/><path d="M8 10.5v4"/>`+
			`<circle cx="15" cy="14" r="0.7"/><circle cx="18" cy="11" r="0.7"/>`)
	mendIcon = control.Icon("ring-mend",
		`<circle cx="12" cy="13.5" r="7.5"/><path d="M9.5 3h5"/><path d="M12 10v7"/><path d="M8.5 13.5h7"/>`)
)
