package language

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"weft/engine/source"
)

// offerMovedFiles adds a fix to each problem with a missing file, where a file of that name is near the document.
// That is what becomes of a full path, or of a name in the wrong case, when a document goes to another computer.
// The file is only offered, since it may be another one of the same name.
func offerMovedFiles(in source.Input, named []string, diagnostics source.Diagnostics) {
	if in.Dir == "" || len(named) == 0 {
		return
	}
	for i := range diagnostics {
		problem := &diagnostics[i]
		if problem.Fix != nil || problem.Cause != nil || problem.Span.Empty() || problem.Span.End > len(in.Text) {
			continue
		}
		written := in.Path(problem.Span.Of(in.Text))
		// A draft's use line may leave the extension out.
		at := slices.IndexFunc(named, func(path string) bool {
			return path == written || path == written+filepath.Ext(path)
		})
		if at < 0 || !isMissing(named[at]) {
			continue
		}
		if found := findNear(in.Dir, named[at]); found != "" {
			problem.Message += "; did you mean " + found + "?"
			problem.Fix = &source.Fix{Title: "Use " + found, Edit: source.Edit{Span: problem.Span, Text: found}}
		}
	}
}

func isMissing(path string) bool {
	_, err := os.Stat(path)
	return errors.Is(err, fs.ErrNotExist)
}

// findNear looks in a folder, and in the one above it, for the longest end of
// a path that leads to a file. It returns the way there from the folder, or "".
func findNear(folder, path string) string {
	const mostNames = 8
	names := strings.Split(filepath.ToSlash(path), "/")
	for first := max(len(names)-mostNames, 0); first < len(names); first++ {
		for _, start := range []string{".", ".."} {
			candidate := source.JoinInAnyCase(filepath.Join(folder, start), strings.Join(names[first:], "/"))
			if info, err := os.Stat(candidate); err != nil || !info.Mode().IsRegular() {
				continue
			}
			if way, err := filepath.Rel(folder, candidate); err == nil {
				return filepath.ToSlash(way)
			}
		}
	}
	return ""
}
