package gcode

import (
	"bytes"
	"strings"
)

// comments lists those that matter by how they start, in any letter case. The commonest come first.
var comments = []struct {
	prefix string
	read   func(r *reader, rest []byte)
}{
	{"WIDTH:", (*reader).readWidth},
	{"LINE_WIDTH:", (*reader).readWidth},
	{"TYPE:", (*reader).readRole},
	{"FEATURE:", (*reader).readRole},
	{"HEIGHT:", (*reader).readHeight},
	{"LAYER_HEIGHT:", (*reader).readHeight},
	{"Z:", (*reader).readZ},
	{"Z_HEIGHT:", (*reader).readZ},
	{"LAYER_CHANGE", (*reader).readLayerChange},
	{"CHANGE_LAYER", (*reader).readLayerChange},
	{"LAYER:", (*reader).readLayerNumber},
	{"TIME_ELAPSED:", (*reader).readLayerEnd},
	{"WIPE_TOWER_START", (*reader).startPurge},
	{"FLUSH_START", (*reader).startPurge},
	{"WIPE_TOWER_END", (*reader).endPurge},
	{"FLUSH_END", (*reader).endPurge},
}

// readComment reads what follows the semicolon of a line that is all comment.
func (r *reader) readComment(text []byte) {
	for _, comment := range comments {
		if rest, found := cutPrefix(text, comment.prefix); found {
			comment.read(r, rest)
			return
		}
	}
	r.labels.readComment(text)
	r.ending.readComment(text)
	r.readSetting(text)
}

func (r *reader) readRole(name []byte) {
	const longest = 40
	r.roleName = strings.ToLower(string(name[:min(len(name), longest)]))
	r.role = roles[r.roleName]
	r.roleNoted = false
	r.sawRoles = true
}

// length reads a comment's value, which is 0 unless it is above that and at most limit.
func length(text []byte, limit float64) float64 {
	value, _, _ := cutNumber(text)
	if value < 0.001 || value > limit {
		return 0
	}
	return value
}

const thickestBead = 20

func (r *reader) readWidth(text []byte)  { r.width = length(text, thickestBead) }
func (r *reader) readHeight(text []byte) { r.height = length(text, thickestBead) }
func (r *reader) startPurge([]byte)      { r.purging = true }
func (r *reader) endPurge([]byte)        { r.purging = false }

func (r *reader) readZ(text []byte) {
	if len(r.beads) == 0 { // after them, it is not about this layer
		r.statedZ = length(text, maxExtent)
	}
}

func (r *reader) readLayerChange(rest []byte) {
	if len(rest) == 0 { // or else it is a setting, such as layer_change_gcode
		r.startLayer()
	}
}

func (r *reader) readLayerNumber(rest []byte) {
	if _, _, ok := cutNumber(rest); ok {
		r.startLayer()
	}
}

func (r *reader) startLayer() {
	r.endLayer(r.position[zAxis])
	r.inLayer = true
	r.purging = false
	r.ending.layers++
	r.ending.footer = false // Cura gives the filament used in its header
}

// readLayerEnd is for Cura, which gives its end G-code no role, but ends each layer with the time.
func (r *reader) readLayerEnd([]byte) {
	r.endLayer(r.position[zAxis])
	r.ending.needsFooter = true
}

func (r *reader) readSetting(text []byte) {
	const mostSettings, longestKey, longestValue = 4000, 100, 1000
	key, value, found := bytes.Cut(text, []byte(" ="))
	isKey := found && len(key) <= longestKey && !bytes.ContainsAny(key, " \t")
	if isKey && len(value) <= longestValue && len(r.print.Settings) < mostSettings {
		r.print.Settings[string(key)] = string(bytes.TrimSpace(value))
	}
}
