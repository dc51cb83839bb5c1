// Package pack reads an Open Hexagon pack from its folder: its levels, its styles, the packs that it
// depends on, and the scripts of them all.
package pack

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/internal/style"
	"weft/engine/source"
)

// Manifest is the file that makes a folder a pack.
const Manifest = "pack.json"

// ErrOldVersion is the error for a level that was made for the game's version 1.92.
var ErrOldVersion = errors.New("this level is for Open Hexagon 1.92, whose functions are different " +
	"(execScript, wall, wait); Weft runs levels for version 2, so convert the pack first")

// ID is how one pack names another.
type ID struct {
	Disambiguator string `json:"disambiguator"`
	Name          string `json:"name"`
	Author        string `json:"author"`
}

func (id ID) String() string {
	return fmt.Sprintf("%q by %s (%s)", id.Name, id.Author, id.Disambiguator)
}

// Dependency is a pack that another may take scripts from.
type Dependency struct {
	ID
	MinVersion float64 `json:"min_version"`
}

// Pack is a folder with a manifest.
type Pack struct {
	ID
	Version      float64      `json:"version"`
	Dependencies []Dependency `json:"dependencies"`

	Dir string `json:"-"` // absolute, with no symbolic links
}

// Open reads the manifest of the pack in a folder.
func Open(dir string) (*Pack, error) {
	p := &Pack{Dir: RealPath(dir)}
	if err := readJSON(filepath.Join(dir, Manifest), p); err != nil {
		return nil, err
	}
	return p, nil
}

// RealPath returns a path as an absolute one without symbolic links, as far as it exists.
func RealPath(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	if dir := filepath.Dir(path); dir != path {
		return filepath.Join(RealPath(dir), filepath.Base(path))
	}
	return path
}

// IsPack reports whether a folder has a manifest.
func IsPack(dir string) bool {
	info, err := os.Stat(filepath.Join(dir, Manifest))
	return err == nil && info.Mode().IsRegular()
}

// Around returns the folder of the pack that a file is in, or "".
func Around(path string) string {
	for path = RealPath(path); filepath.Dir(path) != path; {
		path = filepath.Dir(path)
		if IsPack(path) {
			return path
		}
	}
	return ""
}

// Holds reports whether a real path is inside the pack's folder.
func (p *Pack) Holds(path string) bool {
	inside, err := filepath.Rel(p.Dir, path)
	return err == nil && filepath.IsLocal(inside)
}

// Level is one file of a pack's Levels folder.
type Level struct {
	ID       string    `json:"id"`
	Name     string    `json:"name"`
	Priority float64   `json:"menuPriority"`
	LuaFile  string    `json:"luaFile"`
	StyleID  string    `json:"styleId"`
	Mults    []float64 `json:"difficultyMults"`
	OldLua   string    `json:"lua_file"` // version 1.92's name for luaFile

	Path   string `json:"-"` // of the JSON
	Script string `json:"-"` // the real path of its luaFile
	Err    error  `json:"-"` // why it cannot be run
}

// Key is what the level setting calls the level: its file's name, since ids need not differ.
func (l *Level) Key() string { return strings.TrimSuffix(filepath.Base(l.Path), filepath.Ext(l.Path)) }

// Title is what the game's menu calls the level.
func (l *Level) Title() string { return cmp.Or(strings.Join(strings.Fields(l.Name), " "), l.Key()) }

// maxDifficulties keeps a level's menu and its trials within bounds.
const maxDifficulties = 100

// IsPlayable reports whether Weft can run a level at a difficulty.
func IsPlayable(difficulty float64) bool {
	return game.MinMultiplier <= difficulty && difficulty <= game.MaxMultiplier
}

// Difficulties returns the playable multipliers that the menu offers, in order.
func (l *Level) Difficulties() []float64 {
	all := []float64{1}
	for _, difficulty := range l.Mults {
		if IsPlayable(difficulty) {
			all = append(all, difficulty)
		}
	}
	slices.Sort(all)
	return slices.Compact(all)
}

// Levels returns the pack's levels in the menu's order. One that cannot be read has an Err, and comes last.
func (p *Pack) Levels() []*Level {
	var levels, broken []*Level
	for _, path := range p.jsonFiles("Levels") {
		if level := p.ReadLevel(path); level.Err == nil {
			levels = append(levels, level)
		} else {
			broken = append(broken, level)
		}
	}
	slices.SortStableFunc(levels, func(a, b *Level) int { return cmp.Compare(a.Priority, b.Priority) })
	return append(levels, broken...)
}

// ReadLevel reads one level of the pack.
func (p *Pack) ReadLevel(path string) *Level {
	level := &Level{Path: path}
	level.Err = readJSON(path, level)
	level.Script = locate(p.Dir, cmp.Or(level.LuaFile, level.OldLua))
	refuse := func(reason error) { level.Err = fmt.Errorf("cannot run %s: %w", path, reason) }
	switch {
	case level.Err != nil:
	case level.LuaFile == "" && level.OldLua != "":
		refuse(ErrOldVersion)
	case level.LuaFile == "":
		refuse(errors.New("it names no luaFile"))
	case !p.Holds(level.Script):
		refuse(errors.New("its luaFile is outside the pack"))
	case len(level.Mults) > maxDifficulties:
		refuse(fmt.Errorf("its difficultyMults pass the limit of %d", maxDifficulties))
	}
	return level
}

// NamesScript reports whether a JSON file is a level, by its having the key for a script.
func NamesScript(path string) bool {
	var level Level
	return readJSON(path, &level) == nil && level.LuaFile+level.OldLua != ""
}

// Styles returns the pack's styles, and the first error among those that cannot be read.
func (p *Pack) Styles() (styles []Style, err error) {
	for _, path := range p.jsonFiles("Styles") {
		read := Style{Style: style.New(), Path: path}
		if failure := readJSON(path, &read.Style); failure != nil {
			err = cmp.Or(err, failure)
			continue
		}
		styles = append(styles, read)
	}
	return styles, err
}

// Style is one file of a pack's Styles folder.
type Style struct {
	style.Style
	Path string
}

func (p *Pack) jsonFiles(folder string) (paths []string) {
	dir := locate(p.Dir, folder)
	entries, _ := os.ReadDir(dir) // a pack need not have the folder
	for _, entry := range entries {
		name := entry.Name()
		if strings.EqualFold(filepath.Ext(name), ".json") && !strings.HasPrefix(name, ".") {
			paths = append(paths, filepath.Join(dir, name))
		}
	}
	return paths
}

// locate returns the real path of a name within a folder. Packs that are made on Windows
// may have either slash, and letters in the wrong case.
func locate(dir, name string) string {
	return RealPath(source.JoinInAnyCase(dir, strings.ReplaceAll(name, `\`, "/")))
}
