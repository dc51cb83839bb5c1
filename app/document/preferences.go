package document

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
)

const maxRecent = 10

// Preferences is what Weft remembers between runs.
type Preferences struct {
	Version      int      `json:"version"`
	Theme        string   `json:"theme,omitempty"` // "light", "dark", or "" to follow the system
	FontSize     float64  `json:"font_size,omitempty"`
	Width        float32  `json:"width,omitempty"`
	Height       float32  `json:"height,omitempty"`
	EditorWidth  float64  `json:"editor_width,omitempty"`  // as a fraction of the window's
	EditorHeight float64  `json:"editor_height,omitempty"` // as a fraction of its column's
	Tabs         []Record `json:"tabs,omitempty"`
	ActiveTab    int      `json:"active_tab,omitempty"`
	Recent       []string `json:"recent,omitempty"`
	PanelsFolded bool     `json:"panels_folded,omitempty"`
	NoWrap       bool     `json:"no_wrap,omitempty"`
	LastBody     Body     `json:"last_body,omitzero"`
}

// Home returns the folder of Weft's preferences and recovery files.
func Home() (string, error) {
	if home := os.Getenv("WEFT_HOME"); home != "" {
		return home, nil
	}
	config, err := os.UserConfigDir()
	return filepath.Join(config, "weft"), err
}

func preferencesPath(home string) string { return filepath.Join(home, "preferences.json") }

// LoadPreferences reads the preferences. On a first start their Version is 0.
// A file that cannot be read is set aside, so that saving does not destroy it.
func LoadPreferences(home string) Preferences {
	path := preferencesPath(home)
	preferences, err := readStored[Preferences](path)
	if err == nil {
		return preferences
	}
	if !errors.Is(err, fs.ErrNotExist) {
		_ = os.Rename(path, path+".unread") // if this fails, so will saving
	}
	return Preferences{}
}

// Save writes the preferences.
func (p Preferences) Save(home string) error {
	if err := os.MkdirAll(home, 0o700); err != nil {
		return err
	}
	p.Version = formatVersion
	return writeStored(preferencesPath(home), p)
}

// Remember puts path at the head of the recent files.
func (p *Preferences) Remember(path string) {
	others := slices.DeleteFunc(slices.Clone(p.Recent), func(other string) bool { return other == path })
	p.Recent = append([]string{path}, others[:min(len(others), maxRecent-1)]...)
}
