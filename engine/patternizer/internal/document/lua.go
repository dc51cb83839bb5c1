package document

import (
	"path/filepath"
	"slices"
	"strings"

	"weft/engine/patternizer/internal/vm"
	"weft/engine/source"
)

// readLua compiles the file first, so that the lines can build on it.
func (d *Document) readLua(in source.Input, given []source.Setting, settings source.Settings) {
	if file, ok := settings.Given("lua_file"); ok && file.Value != "" {
		path := in.Path(file.Value)
		d.Files = append(d.Files, path)
		if text, _, err := source.ReadText(path, source.MaxDocumentBytes); err != nil {
			d.Diagnostics.Errorf(file.At(), "%v", err)
			d.Lua.Broken = true
		} else {
			script := vm.Script{Name: filepath.Base(path), Text: text, Lines: []source.Span{file.At()}}
			d.Lua.Add(script, &d.Diagnostics)
		}
	}
	inline := vm.Script{Name: "Lua"}
	var lines []string
	for _, setting := range InForce(given, "lua") {
		lines, inline.Lines = append(lines, setting.Rest), append(inline.Lines, setting.At())
	}
	if inline.Text = strings.Join(lines, "\n"); source.TrimSpace(inline.Text) != "" {
		inline.Text = strings.ReplaceAll(inline.Text, "\u00a0", " ")
		d.Lua.Add(inline, &d.Diagnostics)
	}
}

// InForce returns a repeating setting's overrides, or else its lines.
func InForce(given []source.Setting, key string) []source.Setting {
	found := slices.DeleteFunc(slices.Clone(given), func(s source.Setting) bool { return !s.Is(key) })
	if first := slices.IndexFunc(found, source.Setting.Overrides); first >= 0 {
		return found[first:]
	}
	return found
}
