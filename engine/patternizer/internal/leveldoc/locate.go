package leveldoc

import (
	"fmt"
	"path/filepath"
	"strings"

	"weft/engine/patternizer/internal/pack"
)

// Target is the script that opening a level or a pack leads to.
type Target struct {
	Script string
	Level  string // the value for its level setting; "" if it needs none
}

// IsPack reports whether a path is a pack's folder, or its manifest.
func IsPack(path string) bool { return pack.IsPack(packFolder(path)) }

func packFolder(path string) string {
	if strings.EqualFold(filepath.Base(path), pack.Manifest) {
		return filepath.Dir(path)
	}
	return path
}

// IsLevel reports whether a path is a level's JSON, by where it is or else by what it holds.
func IsLevel(path string) bool {
	if !strings.EqualFold(filepath.Ext(path), ".json") {
		return false
	}
	folder := filepath.Dir(pack.RealPath(path))
	inLevels := strings.EqualFold(filepath.Base(folder), "Levels") && pack.IsPack(filepath.Dir(folder))
	return inLevels || pack.NamesScript(path)
}

// Locate returns the script of a level's JSON, or of a pack's first level.
func Locate(path string) (Target, error) {
	dir := packFolder(path)
	if !IsPack(path) {
		dir = pack.Around(path)
	}
	if dir == "" {
		return Target{}, fmt.Errorf("cannot run %s: there is no %s in a folder above it", path, pack.Manifest)
	}
	own, err := pack.Open(dir)
	if err != nil {
		return Target{}, err
	}
	levels := own.Levels()
	switch {
	case !IsPack(path):
		return targetIn(own, own.ReadLevel(path), levels)
	case len(levels) == 0:
		return Target{}, fmt.Errorf("the pack in %s has no levels; open one that depends on it", dir)
	}
	return targetIn(own, levels[0], levels)
}

// targetIn fails only where there is no script to show. Other faults of the level are that script's diagnostics.
func targetIn(own *pack.Pack, level *pack.Level, levels []*pack.Level) (Target, error) {
	if level.Err != nil && (!own.Holds(level.Script) || isFolder(level.Script)) {
		return Target{}, level.Err
	}
	return targetOf(level, levels), nil
}

func targetOf(level *pack.Level, levels []*pack.Level) Target {
	target := Target{Script: level.Script}
	if first := firstWithScript(levels, level.Script); first == nil || first.Key() != level.Key() {
		target.Level = level.Key()
	}
	return target
}
