package document

import (
	"os"
	"path/filepath"
	"slices"

	"weft/engine/source"
)

// Input returns a snapshot to evaluate.
func (d *Document) Input() source.Input {
	switch {
	case d.Path == "":
		return source.Input{Text: d.Text}
	case d.linkedFolder != "":
		return source.Input{Text: d.Text, Dir: d.linkedFolder, File: d.Path}
	}
	return source.Input{Text: d.Text, Dir: filepath.Dir(d.Path), File: d.Path}
}

// findFolder settles what the text's paths are relative to, where Path passes
// through a symbolic link. That is the file's real folder, unless more of the
// files that it names lie beside the link.
func (d *Document) findFolder() {
	d.linkedFolder = ""
	if d.Path == "" {
		return
	}
	named, actual := filepath.Dir(d.Path), realFolder(d.Path)
	if actual != named && d.filesFoundFrom(actual) >= d.filesFoundFrom(named) {
		d.linkedFolder = actual
	}
}

func (d *Document) filesFoundFrom(folder string) int {
	found := 0
	for _, setting := range d.fileSettings() {
		if exists(source.Input{Dir: folder}.Path(setting.Value)) {
			found++
		}
	}
	return found
}

// fileSettings returns the lines that may name a file, in the order of the text.
func (d *Document) fileSettings() []source.Setting {
	if d.Language == nil {
		return nil
	}
	lines := slices.DeleteFunc(d.Language.Marker.Settings(d.Text), func(setting source.Setting) bool {
		spec, _ := d.Language.Settings.Find(setting.Key)
		return len(spec.Files) == 0
	})
	if d.Language.UsedFiles != nil {
		lines = append(lines, d.Language.UsedFiles(d.Text)...)
	}
	slices.SortFunc(lines, func(a, b source.Setting) int { return a.Line.Start - b.Line.Start })
	return lines
}

// MovedTo returns the text with the paths in it rewritten, so that they still
// find their files once the document is saved at path.
func (d *Document) MovedTo(path string) string {
	text := d.Text
	if path == d.Path {
		return text
	}
	from, to := d.Input(), source.Input{Dir: realFolder(path)}
	for _, setting := range slices.Backward(d.fileSettings()) {
		file := from.Path(setting.Value)
		// An untitled document has only full paths, and those would not follow its folder to another place.
		if exists(file) && (d.Path == "" || !SameFile(file, to.Path(setting.Value))) {
			text = source.Edit{Span: setting.ValueSpan, Text: to.Reference(file)}.Apply(text)
		}
	}
	return text
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
