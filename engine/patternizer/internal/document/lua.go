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
		d.readLuaFile(in.Path(file.Value), file.At())
	}
	inline := vm.Script{Name: "Lua"}
	var lines []string
	for _, setting := range InForce(given, "lua") {
		lines = append(lines, setting.Rest)
		inline.Lines = append(inline.Lines, setting.At())
	}
	if text := strings.Join(lines, "\n"); source.TrimSpace(text) != "" {
		inline.Text = strings.ReplaceAll(text, "\u00a0", " ") // Lua does not take a no-break space for a space
		d.Lua.Add(inline, &d.Diagnostics)
	}
}

func (d *Document) readLuaFile(path string, at source.Span) {
	d.Files = append(d.Files, path)
	text, _, err := source.ReadText(path, source.MaxDocumentBytes)
	if err != nil {
		d.Diagnostics.Errorf(at, "%v", err)
		d.Lua.Broken = true
		return
	}
	d.Lua.Add(vm.Script{Name: filepath.Base(path), Text: text, Lines: []source.Span{at}}, &d.Diagnostics)
}

// InForce returns a repeating setting's overrides, or else its lines.
func InForce(given []source.Setting, key string) []source.Setting {
	found := slices.DeleteFunc(slices.Clone(given), func(s source.Setting) bool { return !s.Is(key) })
	if first := slices.IndexFunc(found, source.Setting.Overrides); first >= 0 {
		return found[first:]
	}
	return found
}
