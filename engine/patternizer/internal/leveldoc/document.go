// Package leveldoc treats a level's script as a document: it finds the level that the script
// belongs to, runs that with the text in place of the file, and judges what it did.
package leveldoc

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/document"
	"weft/engine/patternizer/internal/pack"
	"weft/engine/patternizer/internal/stage"
	"weft/engine/patternizer/internal/syntax"
	"weft/engine/source"
)

// Settings returns the table of a level's settings. They say how Weft runs it, and the game ignores them.
func Settings() source.SettingSpecs { return slices.Clone(settingSpecs) }

var settingSpecs = func() source.SettingSpecs {
	difficulty, _ := document.FindSetting("difficulty")
	seed, _ := document.FindSetting("seed")
	const run, files = "Run", "Pack"
	difficulty.Group = run
	seed.Group = run
	return source.SettingSpecs{
		difficulty,
		seed,
		{
			Key:       "seconds",
			Label:     "Play for",
			Kind:      source.NumberSetting,
			Default:   "60",
			Unit:      "s",
			Min:       0.01,
			Max:       3600,
			Step:      15,
			Help:      "How long the level is played and judged.",
			Group:     run,
			SliderMin: 15,
			SliderMax: 300,
		},
		{
			Key:   "level",
			Label: "Level",
			Help:  "The level to run, by its JSON's name, where several use this script.",
			Group: files,
			Rare:  true,
		},
		{
			Key:   "packs",
			Label: "Packs folder",
			Help:  "A further folder to look for dependencies in; the packs beside this one are always searched.",
			Group: files,
			Rare:  true,
		},
	}
}()

// Given returns the lines of a script that are settings. Others that look alike, such as "-- @param", are not.
func Given(text string) []source.Setting {
	return slices.DeleteFunc(syntax.Marker.Settings(text), func(setting source.Setting) bool {
		_, known := settingSpecs.Find(setting.Key)
		return !known
	})
}

// newJob reads a document's settings, and finds its pack and its level. It reports why if it cannot.
func newJob(ctx context.Context, in source.Input, report *source.Diagnostics) (job stage.Job, ok bool) {
	settings := settingSpecs.Resolve(append(Given(in.Text), in.Overrides...), report)
	dir := ""
	if in.File != "" {
		dir = pack.Around(in.File)
	}
	if dir == "" {
		report.Errorf(source.Span{}, "this script is not in a pack, so it cannot be run; "+
			"save it in the Scripts folder beside a %s", pack.Manifest)
		return job, false
	}
	own, err := pack.Open(dir)
	if err != nil {
		report.Errorf(source.Span{}, "%v", err)
		return job, false
	}
	job = stage.Job{
		Shelf:      pack.NewShelf(own, packFolders(in, settings, report)...),
		Edited:     stage.Edited{Path: pack.RealPath(in.File), Text: in.Text},
		Difficulty: settings.Number("difficulty"),
		Seed:       settings.Int("seed"),
		Seconds:    settings.Number("seconds"),
	}
	chosen, _ := settings.Given("level")
	job.Level, err = chooseLevel(ctx, job, chosen.Value)
	if err != nil {
		report.Errorf(chosen.At(), "%v", err)
	}
	return job, err == nil
}

func packFolders(in source.Input, settings source.Settings, report *source.Diagnostics) []string {
	given, _ := settings.Given("packs")
	if given.Value == "" {
		return nil
	}
	folder := in.Path(given.Value)
	if given.Overrides() && !isFolder(folder) { // on a command line it is likelier to start from the working folder
		folder = source.Input{}.Path(given.Value)
	}
	if !isFolder(folder) {
		report.Warnf(given.At(), "there is no folder %s to look for packs in", folder)
	}
	return []string{folder}
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// chooseLevel returns the level of a name, or else the first whose script is the edited one,
// or else the first that loads it.
func chooseLevel(ctx context.Context, job stage.Job, name string) (*pack.Level, error) {
	levels := job.Shelf.Own.Levels()
	if name != "" {
		return namedLevel(levels, name)
	}
	if level := firstWithScript(levels, job.Edited.Path); level != nil {
		return level, level.Err
	}
	job.Seconds = 0 // loading its scripts is enough
	for _, level := range levels {
		job.Level = level
		if level.Err == nil && job.Play(ctx).RanEdited {
			return level, nil
		}
	}
	if len(levels) > 0 && levels[len(levels)-1].Err != nil { // it may be the one
		return nil, levels[len(levels)-1].Err
	}
	return nil, errors.New("no level of this pack runs this script; name it as the luaFile of a JSON in Levels")
}

func firstWithScript(levels []*pack.Level, script string) *pack.Level {
	for _, level := range levels {
		if level.Script == script {
			return level
		}
	}
	return nil
}

func namedLevel(levels []*pack.Level, name string) (*pack.Level, error) {
	i := slices.IndexFunc(levels, func(level *pack.Level) bool { return level.Key() == name })
	if i < 0 {
		i = slices.IndexFunc(levels, func(level *pack.Level) bool {
			return strings.EqualFold(level.Key(), name) || level.ID == name
		})
	}
	if i >= 0 {
		return levels[i], levels[i].Err
	}
	var keys []string
	for _, level := range levels[:min(len(levels), 12)] {
		keys = append(keys, level.Key())
	}
	return nil, fmt.Errorf("the pack has no level called %s; level takes %s",
		display.Name(name), source.Alternatives(keys))
}
