package document

import (
	"slices"

	"weft/engine/patternizer/internal/game"
	"weft/engine/source"
)

// Settings returns the table of a document's settings.
func Settings() source.SettingSpecs { return slices.Clone(settingSpecs) }

// FindSetting returns the row of that table for a key.
func FindSetting(key string) (source.SettingSpec, bool) { return settingSpecs.Find(key) }

var settingSpecs = func() source.SettingSpecs {
	const level, player, pattern = "Level", "Player", "Pattern"
	return source.SettingSpecs{
		{
			Key:       "sides",
			Label:     "Sides",
			Kind:      source.IntegerSetting,
			Default:   "6",
			Min:       game.MinSides,
			Max:       game.MaxSides,
			Help:      "How many sides the level has.",
			Group:     level,
			SliderMin: 3,
			SliderMax: 12,
		},
		{
			Key:       "speed",
			Label:     "Speed",
			Kind:      source.NumberSetting,
			Default:   "1",
			Min:       game.MinMultiplier,
			Max:       game.MaxMultiplier,
			Step:      0.05,
			Help:      "How fast the walls come: at 1, 300 units a second.",
			Group:     level,
			SliderMin: 0.5,
			SliderMax: 5,
		},
		{
			Key:       "difficulty",
			Label:     "Difficulty",
			Kind:      source.NumberSetting,
			Default:   "1",
			Min:       game.MinMultiplier,
			Max:       game.MaxMultiplier,
			Step:      0.05,
			Help:      "The difficulty that the player picks. It speeds walls up by its 0.65th power.",
			Group:     level,
			SliderMin: 0.5,
			SliderMax: 3,
		},
		{
			Key:     "speed_max",
			Label:   "Speed cap",
			Kind:    source.NumberSetting,
			Default: "none",
			Choices: []string{"none"},
			Max:     1000,
			Step:    0.05,
			Help:    "The most that speed and difficulty may come to together; 0 is none, as in the game.",
			Group:   level,
			Rare:    true,
		},
		{
			Key:       "player_speed",
			Label:     "Player speed",
			Kind:      source.NumberSetting,
			Default:   "1",
			Min:       game.MinMultiplier,
			Max:       game.MaxMultiplier,
			Step:      0.05,
			Help:      "How fast the player turns: at 1, 567 degrees a second.",
			Group:     player,
			Rare:      true,
			SliderMin: 0.5,
			SliderMax: 2,
		},
		{
			Key:     "swap",
			Label:   "Swap",
			Kind:    source.ChoiceSetting,
			Default: "off",
			Choices: []string{"off", "on"},
			Help:    "Whether the player may swap to the opposite side.",
			Group:   player,
		},
		{
			Key:     "swap_cooldown",
			Label:   "Swap cooldown",
			Kind:    source.NumberSetting,
			Default: "1",
			Max:     1000,
			Step:    0.05,
			Help:    "How long the player waits between swaps: at 1, 0.6 s.",
			Group:   player,
			Rare:    true,
		},
		{
			Key:     "mirror",
			Label:   "Mirror",
			Kind:    source.ChoiceSetting,
			Default: "random",
			Choices: []string{"random", "1", "-1"},
			Help:    "Whether patterns are mirrored (-1) or not (1), unless #mirror says.",
			Group:   pattern,
			Rare:    true,
		},
		{
			Key:     "abs",
			Label:   "Start side",
			Kind:    source.NumberSetting,
			Default: "random",
			Choices: []string{"random"},
			Max:     game.MaxSides - 1,
			Help:    "The side that patterns start from (the absolute pivot), unless #abs says.",
			Group:   pattern,
			Rare:    true,
		},
		{
			Key:     "tolerance",
			Label:   "Tolerance",
			Kind:    source.NumberSetting,
			Default: "4",
			Min:     -1000,
			Max:     1000,
			Help:    "The thickness that t: and p: add so that walls overlap, unless #tolerance says.",
			Group:   pattern,
			Rare:    true,
		},
		{
			Key:     "seed",
			Label:   "Seed",
			Kind:    source.IntegerSetting,
			Default: "1",
			Max:     game.MaxSeed,
			Help:    "Decides every random choice. Another number gives another run.",
			Group:   pattern,
		},
		{
			Key:   "lua_file",
			Label: "Lua file",
			Files: []string{".lua"},
			Help:  "A file of Lua that defines what the patterns call.",
			Group: pattern,
			Rare:  true,
		},
		{
			Key:     "show",
			Label:   "Show",
			Choices: []string{PoolName},
			Help:    "The pattern that is played and exported, or pool to play them as a level does.",
			Group:   pattern,
		},
		{
			Key:     "args",
			Label:   "Arguments",
			Repeats: true,
			Help:    "Numbers on the stack before the pattern starts, bottom first.",
		},
		{
			Key:     "lua",
			Label:   "Lua",
			Repeats: true,
			Help:    "A line of Lua; all such lines make one script.",
		},
		{
			Key:     "unread",
			Label:   "Not read",
			Repeats: true,
			Help:    "What Weft could not take over from a level; it is a warning until the line is removed.",
		},
		{
			Key:     "pattern",
			Label:   "Pattern",
			Repeats: true,
			Help:    "Starts another pattern, and names it.",
		},
	}
}()

func levelOf(settings source.Settings) game.Level {
	level := game.Level{
		Sides: settings.Int("sides"),
		Seed:  settings.Int("seed"),
		Options: game.Options{
			Speed:        settings.Number("speed"),
			SpeedMax:     settings.Number("speed_max"),
			Difficulty:   settings.Number("difficulty"),
			Swap:         settings.Text("swap") == "on",
			SwapCooldown: settings.Number("swap_cooldown"),
			PlayerSpeed:  settings.Number("player_speed"),
			Abs:          -1,
			Tolerance:    settings.Number("tolerance"),
		},
	}
	level.SpeedMult = game.SpeedMult(level.Speed, level.Difficulty, level.SpeedMax)
	if settings.Text("mirror") != "random" {
		level.Mirror = settings.Int("mirror")
	}
	if settings.Text("abs") != "random" {
		level.Abs = settings.Number("abs")
	}
	return level
}

// defaultLevel spares a text with no settings from parsing the defaults.
var defaultLevel = levelOf(settingSpecs.Resolve(nil, nil))
