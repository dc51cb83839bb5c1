package measure

import (
	"encoding/csv"
	"io"

	"weft/engine/source"
)

// Entry is one measurement to save.
type Entry struct {
	Name, Note string
	CM         float64
}

// WriteCSV writes one person's measurements as a table that Load reads back.
func WriteCSV(w io.Writer, entries []Entry) error {
	// The byte-order mark tells spreadsheets that the file is UTF-8.
	if _, err := io.WriteString(w, "\ufeff"); err != nil {
		return err
	}
	records := [][]string{{"Measurement", "Value (cm)", "Note"}}
	for _, entry := range entries {
		name := source.InertCell(source.TrimSpace(entry.Name))
		note := source.InertCell(source.TrimSpace(entry.Note))
		records = append(records, []string{name, source.FormatNumber(entry.CM, 6), note})
	}
	return csv.NewWriter(w).WriteAll(records)
}
