package infill

import (
	"strings"

	"weft/engine/source"
)

// Format returns the tidy form of a document: plain characters, a comma after
// every instruction but the last, and no runs of empty lines.
func Format(text string) string {
	end := 0 // of the last instruction
	for field := range fields(text) {
		end = field.End
	}
	var lines []string
	for start, line := range source.Lines(text) {
		tidy := formatLine(line, start+len(line) < end)
		if tidy != "" || len(lines) > 0 && lines[len(lines)-1] != "" {
			lines = append(lines, tidy)
		}
	}
	if body := strings.TrimSuffix(strings.Join(lines, "\n"), "\n"); body != "" {
		return body + "\n"
	}
	return ""
}

func formatLine(line string, moreFollows bool) string {
	code, comment, commented := strings.Cut(line, string(Marker))
	tidy := strings.Join(strings.FieldsFunc(strings.Map(plainRune, code), isSeparator), ", ")
	switch {
	case commented && source.TrimSpace(code) == "":
		return Marker.TidyComment(line)
	case commented && tidy == "": // without its comma, the comment could become a setting
		return source.TrimComment(line)
	case tidy != "" && moreFollows:
		tidy += ","
	}
	if commented {
		tidy += " " + source.TrimComment(string(Marker)+comment)
	}
	return tidy
}

// Resembles returns the share of a text's instructions and settings that are those of this language.
func Resembles(text string) float64 {
	var good, all float64
	specs := Settings()
	for _, setting := range Marker.Settings(text) {
		if _, known := specs.Find(setting.Key); known {
			good += 3
		}
		all += 3
	}
	var report source.Diagnostics
	for _, in := range compile(text, inPlace, &report).instructions {
		surroundings := text[max(in.span.Start-2, 0):min(in.span.End+1, len(text))]
		switch {
		case !strings.ContainsAny(in.text, "0123456789"): // a lone sign is more likely arithmetic
		case in.isNumber() && !strings.Contains(surroundings, ","):
			good += 0.5 // bare numbers are found in every language
		default:
			good++
		}
		all++
	}
	return good / max(all+float64(len(report)), 1)
}
