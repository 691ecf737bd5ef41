package reading

import "slices"

// Table is a sheet with a use for each of its rows and columns. Every reader makes one, and the preview shows it.
type Table struct {
	Sheet         Sheet
	Rows, Columns []Line
	// RowUses and ColumnUses are what the planner may choose.
	RowUses, ColumnUses []Use
	// Remarks say what was assumed, such as "1 first" or "O as west".
	Remarks []string
}

// Clear starts again on a view of the sheet, in which no line has a use yet.
func (t *Table) Clear(view Sheet) {
	t.Sheet = view
	t.Rows = make([]Line, view.Height())
	t.Columns = make([]Line, view.Width())
}

// Column is the first that has a use, or -1.
func (t *Table) Column(use Use) int {
	return slices.IndexFunc(t.Columns, func(l Line) bool { return l.Use == use })
}

// ColumnsFor lists the columns that have each of the uses in turn.
func (t *Table) ColumnsFor(uses ...Use) []int { return linesFor(t.Columns, uses) }

// RowsFor does the same for the rows.
func (t *Table) RowsFor(uses ...Use) []int { return linesFor(t.Rows, uses) }

func linesFor(lines []Line, uses []Use) (found []int) {
	for _, use := range uses {
		for i, line := range lines {
			if line.Use == use {
				found = append(found, i)
			}
		}
	}
	return found
}

// UseAt says what a cell is read for.
func (t *Table) UseAt(row, column int) Use {
	across, down := t.Rows[row].Use, t.Columns[column].Use
	switch {
	case across == Ignored || down == Ignored:
		return Ignored
	case down == Expert || down == Answer:
		return across
	case across == Answer || across == Place || across == Vehicle:
		return down
	}
	return Heading
}

// Remark adds to the Remarks, once.
func (t *Table) Remark(text string) { t.Remarks = WithNew(t.Remarks, text) }
