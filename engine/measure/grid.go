package measure

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"weft/engine/source"
)

// separators are the characters that may stand between cells.
const separators = "\t;,|"

// maxCells bounds a table's rows times its columns.
const maxCells = 500_000

type cell struct {
	text string
	line int32 // of the file
	// numeric is set if the text is meant as a length, even if it cannot be read as one.
	numeric bool
}

// grid is a spreadsheet's cells. Its rows are all as long, and none is empty.
type grid [][]cell

// readGrid splits text into cells, at whichever separator yields the most lengths.
func readGrid(text string) (best grid, separator rune, err error) {
	candidates := separators
	firstLine, rest, _ := strings.Cut(text, "\n")
	if declared, found := declaredSeparator(firstLine); found {
		candidates = string(declared)
		text = "\n" + rest // the blank line keeps the line numbers right
	}
	bestScore := 0
	for _, candidate := range candidates {
		if !strings.ContainsRune(text, candidate) {
			continue
		}
		cells, score, err := splitCells(text, candidate)
		if err != nil {
			return nil, 0, err
		}
		if score > bestScore {
			bestScore = score
			best, separator = cells, candidate
		}
	}
	if best == nil {
		return nil, 0, errors.New("it holds no table of lengths; separate its cells with commas, semicolons or tabs")
	}
	return best, separator, nil
}

// declaredSeparator reads a line such as "sep=;", which Excel puts first.
func declaredSeparator(line string) (separator rune, found bool) {
	rest, isDeclaration := strings.CutPrefix(strings.ToLower(strings.Trim(line, `"`)), "sep=")
	separator, _ = utf8.DecodeRuneInString(rest)
	return separator, isDeclaration && strings.ContainsRune(separators, separator)
}

// splitCells splits text at a separator. The score says how much the result looks like a table of lengths.
func splitCells(text string, separator rune) (cells grid, score int, err error) {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma = separator
	reader.FieldsPerRecord = -1 // any number
	reader.LazyQuotes = true    // a quote may be an inch sign
	reader.TrimLeadingSpace = separator != '\t'
	width := 0
	for {
		record, err := reader.Read()
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			return nil, 0, err
		}
		line, _ := reader.FieldPos(0)
		row, rowScore := newRow(record, line)
		score += rowScore
		if len(row) > 0 {
			cells = append(cells, row)
			width = max(width, len(row))
		}
		if len(cells)*width > maxCells {
			return nil, 0, fmt.Errorf("it is larger than the limit of %d cells", maxCells)
		}
	}
	for i, row := range cells {
		cells[i] = append(row, make([]cell, width-len(row))...)
	}
	return cells, score, nil
}

// newRow returns the cells of a record up to the last that is not empty, and its part of the score.
func newRow(record []string, line int) (row []cell, score int) {
	const lengthScore, numberScore = 2, 1
	for column, field := range record {
		text := cellText(field)
		if text == "" {
			continue
		}
		_, _, isLength := ParseLength(text, Centimetre)
		// The first cell scores nothing, since any separator would yield it.
		if len(row) > 0 {
			switch {
			case isLength:
				score += lengthScore
			case isMeantAsNumber(text) && !strings.ContainsAny(text, separators):
				score += numberScore
			}
		}
		row = append(row, make([]cell, column-len(row))...)
		row = append(row, cell{text: text, line: int32(line), numeric: isLength || isMeantAsNumber(text)})
	}
	if len(row) == 2 && row[0].numeric && !row[1].numeric { // a length, and then its name
		score += numberScore
	}
	return row, score
}

// cellText removes odd spaces, and the marks by which spreadsheets keep a cell as text: ="34" and '34.
func cellText(field string) string {
	if inner, found := strings.CutPrefix(field, `="`); found {
		field = strings.TrimSuffix(inner, `"`)
	}
	field = strings.TrimPrefix(source.TrimSpace(strings.Map(narrowed, field)), "'")
	if strings.Count(field, "'") == 1 { // two at the end are an inch sign
		field = strings.TrimSuffix(field, "'")
	}
	return strings.Join(strings.FieldsFunc(field, source.IsSpace), " ")
}

// narrowed returns the plain form of a full-width digit or sign, as East Asian keyboards type them.
func narrowed(r rune) rune {
	if r >= '！' && r <= '～' && !unicode.IsLetter(r) {
		return r - '！' + '!'
	}
	return r
}

// isMeantAsNumber recognises what stands in a number's place but is not one: a
// range, a date that was once a fraction, a formula, or an error such as #REF!.
func isMeantAsNumber(text string) bool {
	const longest = 24
	first := text[0]
	return len(text) <= longest && (first >= '0' && first <= '9' || first == '=' || first == '#' && len(text) > 1)
}

func (g grid) transposed() grid {
	turned := make(grid, len(g[0]))
	for column := range turned {
		turned[column] = make([]cell, len(g))
		for row := range g {
			turned[column][row] = g[row][column]
		}
	}
	return turned
}

func (g grid) withLastColumnFirst() grid {
	rotated := make(grid, len(g))
	for r, row := range g {
		rotated[r] = slices.Concat(row[len(row)-1:], row[:len(row)-1])
	}
	return rotated
}

// findNameColumn returns the column with the most known names that have a length to their right, and their rows.
func (g grid) findNameColumn(known nameSet) (column int, rows []int) {
	rowsByColumn := make([][]int, len(g[0]))
	belowHeader := false // the header is the first row with more than one cell
	for r, row := range g {
		numberFollows := false
		filled := 0
		for c, cell := range slices.Backward(row) {
			if cell.text == "" {
				continue
			}
			filled++
			if cell.numeric {
				numberFollows = true
				continue
			}
			name, _ := splitLabel(cell.text)
			// "Size" heads the sizes, even if a script has a measurement of that name.
			headsSizes := !belowHeader && looseKey(name) == "size"
			if numberFollows && !headsSizes && (known.has(name) || known.has(cell.text)) {
				rowsByColumn[c] = append(rowsByColumn[c], r)
			}
		}
		belowHeader = belowHeader || filled > 1
	}
	for c, found := range rowsByColumn {
		if len(found) > len(rows) {
			column, rows = c, found
		}
	}
	return column, rows
}
