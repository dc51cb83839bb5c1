package manual

import (
	tables "github.com/yuin/goldmark/extension/ast"

	"weft/render/paint"
)

const (
	cellSize    = 13.5
	cellPadding = 5
	columnGap   = 18
)

// cell is the text of one cell of a table.
type cell []run

func (t *typesetter) setTable(table *tables.Table, in column) {
	var rows [][]cell
	for row := table.FirstChild(); row != nil; row = row.NextSibling() {
		isHeader := row.Kind() == tables.KindTableHeader
		look := style{font: paint.Font{Size: cellSize, Bold: isHeader}, muted: isHeader}
		var cells []cell
		for node := row.FirstChild(); node != nil; node = node.NextSibling() {
			cells = append(cells, t.page.runsIn(node, look))
		}
		rows = append(rows, cells)
	}
	count := len(table.Alignments)
	widths := columnWidths(rows, count, in.width-columnGap*float64(count-1))
	for _, cells := range rows {
		left, top := in.left, t.height+cellPadding
		for i, text := range cells {
			t.height = max(t.height, t.setLines(text, column{left, widths[i]}, top, cellSize)+cellPadding)
			left += widths[i] + columnGap
		}
		t.rules = append(t.rules, box{in.left, t.height, in.width, 1})
	}
	t.height += 1.5 * blockGap
}

// columnWidths gives each column room for its longest word, and shares the rest by how much more each could use.
func columnWidths(rows [][]cell, count int, room float64) []float64 {
	const slack = 0.5 // against rounding, so that what just fits is not wrapped
	least, most := make([]float64, count), make([]float64, count)
	for _, cells := range rows {
		for i, text := range cells {
			most[i] = max(most[i], word(text).width()+slack)
			for _, w := range wordsOf(text) {
				least[i] = max(least[i], w.width()+slack)
			}
		}
	}
	needed, wanted := sum(least), sum(most)
	widths := make([]float64, count)
	for i := range widths {
		switch {
		case wanted <= room:
			widths[i] = most[i]
		case needed >= room:
			widths[i] = least[i] * room / needed
		default:
			widths[i] = least[i] + (most[i]-least[i])*(room-needed)/(wanted-needed)
		}
	}
	return widths
}

func sum(values []float64) (total float64) {
	for _, value := range values {
		total += value
	}
	return total
}
