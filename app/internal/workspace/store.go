package workspace

import "weft/app/document"

// Store holds what Weft keeps for itself between runs. It is used by one goroutine at a time.
type Store interface {
	LoadPreferences() document.Preferences
	SavePreferences(document.Preferences) error
	// Recover takes over the unsaved text of windows that have ended. Its error is of files that it could not read.
	Recover() ([]document.Record, error)
	// KeepUnsaved replaces what would be recovered if this window ended now.
	KeepUnsaved([]document.Record) error
	Close()
}

// NewStore returns the store in Weft's folder of settings.
func NewStore(home string) Store { return &folderStore{home: home} }

type folderStore struct {
	home     string
	recovery *document.Recovery // nil until it could be started
}

func (s *folderStore) LoadPreferences() document.Preferences { return document.LoadPreferences(s.home) }

func (s *folderStore) SavePreferences(preferences document.Preferences) error {
	return preferences.Save(s.home)
}

func (s *folderStore) Recover() ([]document.Record, error) {
	if s.startRecovery() != nil {
		return nil, nil // KeepUnsaved tries again, and reports it
	}
	return s.recovery.Adopt()
}

func (s *folderStore) KeepUnsaved(unsaved []document.Record) error {
	if err := s.startRecovery(); err != nil {
		return err
	}
	return s.recovery.Keep(unsaved)
}

func (s *folderStore) startRecovery() error {
	if s.recovery != nil {
		return nil
	}
	recovery, err := document.StartRecovery(s.home)
	if err == nil {
		s.recovery = recovery
	}
	return err
}

func (s *folderStore) Close() {
	if s.recovery != nil {
		s.recovery.Close()
	}
}
