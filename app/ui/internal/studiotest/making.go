package studiotest

import (
	"weft/app/document"
	"weft/app/ui/internal/making"
)

// Make shows the studio's Make layout.
func (h *Host) Make() {
	h.Making = true
	h.window.SetContent(h.Studio.(making.Studio).EnterMake())
}

// ShowScript implements making.Host.
func (h *Host) ShowScript() {
	h.Making = false
	h.Studio.(making.Studio).LeaveMake()
}

// PreferPanel implements making.Host. Every panel is in view.
func (h *Host) PreferPanel(string) {}

// LastBody implements making.Host.
func (h *Host) LastBody() document.Body { return h.Body }

// KeepBody implements making.Host.
func (h *Host) KeepBody(body document.Body) { h.Body = body }
