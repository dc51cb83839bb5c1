package language

import "weft/engine/source"

// Given returns the lines of text that give the language's settings.
func (l *Language) Given(text string) []source.Setting {
	if l.hideOtherKeys != nil {
		text = l.hideOtherKeys(text)
	}
	return l.Marker.Settings(text)
}

// Set returns text with a value for one of the language's settings. An empty value removes its line.
func (l *Language) Set(text, key, value string) string {
	if l.set != nil {
		return l.set(text, key, value)
	}
	return l.Marker.Set(text, key, value).Apply(text)
}
