package editor

import "weft/app/editor/buffer"

// moveInRow moves the cursor to an offset of a row. At the row's end it stays on that row.
func (e *Editor) moveInRow(in row, offset int, extend bool) {
	e.do(func() {
		e.placeCursor(offset, extend)
		e.view.keepOnRow(in, offset)
	})
}

// moveRows goes up or down by rows, and stays as near to its column as it can.
func (e *Editor) moveRows(by int, extend bool) {
	rows, cursor, goal := &e.view.rows, e.Selection().Cursor, e.goalColumn
	from := e.view.rowOf(cursor)
	if goal == noGoalColumn {
		goal = rows.column(rows.row(from), cursor)
	}
	switch to := from + by; {
	case to < 0:
		e.moveTo(0, extend)
	case to >= rows.count():
		e.moveTo(len(e.Text()), extend)
	default:
		e.moveInRow(rows.row(to), rows.offsetAt(rows.row(to), float64(goal)), extend)
	}
	e.goalColumn = goal
}

// home goes to the start of a wrapped row, and from there to the start of its line.
func (e *Editor) home(extend bool) {
	cursor := e.Selection().Cursor
	if in := e.view.rows.row(e.view.rowOf(cursor)); !in.startsLine() && cursor != in.Start {
		e.moveTo(in.Start, extend)
		return
	}
	e.moveTo(buffer.LineStart(e.text, cursor), extend)
}

// end goes to the end of a wrapped row, and from there to the end of its line.
func (e *Editor) end(extend bool) {
	cursor := e.Selection().Cursor
	if in := e.view.rows.row(e.view.rowOf(cursor)); cursor != in.End {
		e.moveInRow(in, in.End, extend)
		return
	}
	e.moveTo(buffer.LineEnd(e.text, cursor), extend)
}
