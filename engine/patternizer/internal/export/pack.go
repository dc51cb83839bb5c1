package export

import (
	"context"
	_ "embed" // for the files that every pack has
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/document"
	"weft/engine/patternizer/internal/eval"
	"weft/engine/patternizer/internal/pack"
	"weft/engine/source"
)

// File is one file of a pack.
type File struct {
	Path string // from the pack's folder, with slashes
	Data []byte
}

// packFile is pack.json.
type packFile struct {
	pack.ID
	Description  string            `json:"description"`
	Version      int               `json:"version"`
	Priority     int               `json:"priority"`
	Dependencies []pack.Dependency `json:"dependencies"`
}

// levelFile is a level's JSON.
type levelFile struct {
	ID              string    `json:"id"`
	Name            string    `json:"name"`
	Description     string    `json:"description"`
	Author          string    `json:"author"`
	StyleID         string    `json:"styleId"`
	MusicID         string    `json:"musicId"`
	LuaFile         string    `json:"luaFile"`
	DifficultyMults []float64 `json:"difficultyMults"` // besides 1, which the game always offers
}

var patternizerPack = pack.ID{Disambiguator: "library_patternizer", Name: "patternizer", Author: "syyrion"}

// dependencies holds the library, and the packs that it loads in turn: the game
// looks for those too in the pack.json of the level.
var dependencies = []pack.Dependency{
	{ID: pack.ID{Disambiguator: "ohvrvanilla", Name: "base", Author: "vittorio romeo"}, MinVersion: 1},
	{ID: pack.ID{Disambiguator: "library_extbase", Name: "extbase", Author: "syyrion"}, MinVersion: 1103},
	{ID: patternizerPack, MinVersion: 2200},
}

var (
	//go:embed pack/style.json
	styleJSON string
	// Without a track of its own, the menu would credit the level with some other pack's.
	//
	//go:embed pack/music.json
	musicJSON string
)

const (
	packAuthor      = "Weft"
	packDescription = "Patterns exported from Weft."
)

// CheckPack says why a document would make a level with nothing in it, or returns nil.
func CheckPack(r *eval.Result) error {
	if slices.ContainsFunc(r.Runs, func(run *eval.Run) bool { return run.Spawnable }) {
		return nil
	}
	return fmt.Errorf("#restrict lets no pattern spawn on %d sides, so the level would be empty", r.Level.Sides)
}

// Pack returns the files of a pack whose one level plays the document's patterns for ever.
func Pack(ctx context.Context, r *eval.Result, name string) ([]File, error) {
	if err := CheckPack(r); err != nil {
		return nil, err
	}
	id := identifier(name)
	if strings.TrimSpace(name) == "" {
		name = id
	}
	level := levelFile{
		ID:              id,
		Name:            name,
		Description:     packDescription,
		Author:          packAuthor,
		StyleID:         "style",
		MusicID:         "music",
		LuaFile:         "Scripts/" + id + ".lua",
		DifficultyMults: []float64{},
	}
	if r.Level.Difficulty != 1 {
		level.DifficultyMults = append(level.DifficultyMults, r.Level.Difficulty)
	}
	levelJSON, errLevel := indentedJSON(level)
	packJSON, errPack := indentedJSON(packFile{
		ID:           pack.ID{Disambiguator: "weft_" + id, Name: name, Author: packAuthor},
		Description:  packDescription,
		Version:      1,
		Dependencies: dependencies,
	})
	files := []File{
		{Path: "Levels/" + id + ".json", Data: levelJSON},
		{Path: "Music/music.json", Data: []byte(musicJSON)},
		{Path: level.LuaFile, Data: []byte(levelScript(ctx, r))},
		{Path: "Styles/style.json", Data: []byte(styleJSON)},
		{Path: pack.Manifest, Data: packJSON},
	}
	return files, errors.Join(errLevel, errPack, ctx.Err())
}

func indentedJSON[T packFile | levelFile](file T) ([]byte, error) {
	data, err := json.MarshalIndent(file, "", "    ")
	return append(data, '\n'), err
}

var (
	notInIdentifier = regexp.MustCompile(`[^a-z0-9]+`)
	windowsDevice   = regexp.MustCompile(`^(con|prn|aux|nul|com\d|lpt\d)$`)
)

// identifier returns a form of name that is safe as a file's name on every system.
func identifier(name string) string {
	const maxLength = 60
	id := notInIdentifier.ReplaceAllString(strings.ToLower(name), "-")
	id = strings.Trim(id[:min(len(id), maxLength)], "-")
	if id == "" || windowsDevice.MatchString(id) {
		return "level"
	}
	return id
}

// PackNotes says where the game will not play the pack as Weft plays the document.
func PackNotes(r *eval.Result) source.Diagnostics {
	notes := poolNotes(r.Document)
	if r.Level.Difficulty != 1 {
		notes.Hintf(settingSpan(r.Document, "difficulty"),
			"the game's menu starts at difficulty 1; choose %v there to play what Weft shows", r.Level.Difficulty)
	}
	if at, found := findInLua(r.Document, callbackDefinition); found {
		notes.Warnf(at, "the pack replaces this Lua's onInit, onUpdate and onIncrement with its own, "+
			"and the game calls its other callbacks, which Weft's verdict leaves out")
	}
	for i, run := range r.Runs {
		notePattern(r.Patterns[i], run, &notes)
	}
	return notes
}

var callbackDefinition = regexp.MustCompile(`\bfunction\s+on(Init|Load|Step|Update|Increment|Input)\b`)

func notePattern(p *document.Pattern, run *eval.Run, notes *source.Diagnostics) {
	name := display.Name(p.Name)
	if !run.Spawnable {
		if !restrictsAtRandom(p) {
			notes.Hintf(p.Heading, "the level never plays %s, which #restrict excludes on %d sides",
				name, run.Level.Sides)
		}
		return
	}
	if rest := restAfter(run); rest > 0 {
		notes.Warnf(p.Heading, "%s never waits, so the next pattern would land on top of it; "+
			"the pack adds a rest of %s", name, display.Seconds(rest))
	}
	if len(run.Outlines) > 0 {
		first := run.Outlines[0]
		notes.Warnf(first.Span, "nothing in the pack is linked to %c, so the game leaves a gap there", first.Char)
	}
}
