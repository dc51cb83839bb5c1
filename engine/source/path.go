package source

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

// driveLetter starts a full path on Windows. A document may have been written there, wherever it is read.
var driveLetter = regexp.MustCompile(`^[A-Za-z]:/`)

// Path locates a file that a setting names, with or without quotes, and with
// either kind of slash. A full path is never taken from the document's folder, even if it is another system's.
func (in Input) Path(name string) string {
	name = strings.ReplaceAll(strings.Trim(name, `"“”`), `\`, "/")
	native := filepath.FromSlash(name)
	switch {
	case filepath.IsAbs(native) || driveLetter.MatchString(name):
		return native
	case strings.HasPrefix(name, "/"): // on Windows, the top of the document's drive
		return filepath.VolumeName(in.Dir) + native
	}
	return filepath.Join(in.Dir, native)
}

// Reference is the reverse of Path: how a setting should name the file at path.
func (in Input) Reference(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	dir, err := filepath.Abs(in.Dir)
	if err != nil || in.Dir == "" {
		return fullReference(path)
	}
	// The document's folder may be the real one, and the file's a symbolic link to it.
	candidates := []string{path}
	if folder, err := filepath.EvalSymlinks(filepath.Dir(path)); err == nil {
		candidates = append(candidates, filepath.Join(folder, filepath.Base(path)))
	}
	for _, candidate := range candidates {
		if relative, err := filepath.Rel(dir, candidate); err == nil && filepath.IsLocal(relative) {
			return filepath.ToSlash(relative)
		}
	}
	return fullReference(path)
}

func fullReference(path string) string {
	if strings.HasPrefix(path, `\\`) { // a shared folder, whose two slashes would start a comment
		return path
	}
	return filepath.ToSlash(path)
}

// JoinInAnyCase joins a folder and a path with slashes. As on Windows, a name
// that is not there as written stands for one that differs only in letter case.
func JoinInAnyCase(folder, path string) string {
	for name := range strings.SplitSeq(path, "/") {
		if _, err := os.Lstat(filepath.Join(folder, name)); err != nil {
			entries, _ := os.ReadDir(folder) // the caller finds out that the path leads nowhere
			for _, entry := range entries {
				if strings.EqualFold(entry.Name(), name) {
					name = entry.Name()
				}
			}
		}
		folder = filepath.Join(folder, name)
	}
	return folder
}
