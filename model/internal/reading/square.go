package reading

import (
	"slices"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/names"
	"sortie/model/internal/words"
)

// Square is a table with places down its side and along its top.
type Square struct {
	Header, Side int
	Bottom       int // the first row that is not its own
	// Rows and Columns are set by ReadSquare.
	Rows, Columns []Entry
}

// Entry is a row or a column of a table, and the place that it is about.
type Entry struct {
	Line  int
	Place model.Place
}

// IndexOf finds a place among some entries, or gives -1.
func IndexOf(entries []Entry, id model.ID) int {
	return slices.IndexFunc(entries, func(e Entry) bool { return e.Place.ID == id })
}

// FindSquares returns the squares of a sheet, one under the other, with their names still unread.
func (s Sheet) FindSquares(v Survey) (squares []Square) {
	side, top := Fullest(v.Down), Fullest(v.Across)
	if s.Places.Numbered {
		side, top = numberedAxes(v)
	}
	if side.Distinct < 2 || top.Distinct < 2 || s.Place(top.Column, side.Column) != Unknown {
		return nil
	}
	onAxes := side.Count
	for _, l := range v.Across {
		isAnotherTop := !s.Places.Numbered && 2*l.Distinct > top.Distinct && l.Distinct > 1 &&
			s.Place(l.Column, side.Column) == Unknown
		if l.Column != top.Column && !isAnotherTop {
			continue
		}
		onAxes += l.Count
		if len(squares) > 0 {
			squares[len(squares)-1].Bottom = l.Column
		}
		squares = append(squares, Square{Header: l.Column, Side: side.Column, Bottom: s.Height()})
	}
	if !s.Places.Numbered && 3*onAxes < 2*v.Total-3 || side.Last < squares[0].Header {
		return nil
	}
	return squares
}

// numberedAxes finds a square's names where they are numbers, as its cells are
// too: they are the first full row and column, and meet in a corner that is no name.
func numberedAxes(v Survey) (side, top NameLine) {
	firstFull := func(lines []NameLine) NameLine {
		most := Fullest(lines).Distinct
		for _, l := range lines {
			if 3*l.Distinct >= 2*most && l.Count == l.Distinct {
				return l
			}
		}
		return NameLine{}
	}
	side, top = firstFull(v.Down), firstFull(v.Across)
	if top.Column >= side.First || side.Column >= top.First || top.Count != side.Count {
		return NameLine{}, NameLine{}
	}
	return side, top
}

// readNames reads both axes of a square, less the lines that the planner left out.
func (t *Table) readNames(q *Square) {
	t.Rows[q.Header].Propose(Target, "names the targets")
	t.Columns[q.Side].Propose(Target, "names the targets")
	s, left := t.Sheet, q.Side+1
	for column := range q.Side {
		if s.Place(q.Header, column) != Unknown {
			left = 0 // the names down the side stand among the columns, or after them
		}
	}
	q.Rows = s.readAxis(q.Side, q.Header+1, q.Bottom, t.Rows, func(row int) bool {
		return s.hasValues(row, left, s.Width())
	})
	last := q.Header
	if len(q.Rows) > 0 {
		last = q.Rows[len(q.Rows)-1].Line
	}
	q.Columns = s.Turned().readAxis(q.Header, left, s.Width(), t.Columns, func(column int) bool {
		return column != q.Side && s.Turned().hasValues(column, q.Header+1, last+1)
	})
}

// hasValues reports whether a stretch of a row has what a square's cells hold.
func (s Sheet) hasValues(row, from, to int) bool {
	for column := from; column < to; column++ {
		c := s.At(row, column)
		if !c.Merged && (c.IsNumeric() || c.Kind == cells.Duration || c.Kind == cells.Truth || words.IsYes(c.Text)) {
			return true
		}
	}
	return false
}

// readAxis reads the names down a column, in the rows from top up to bottom. hasValues
// tells a table's rows from the titles and notes around it. Names that match no place,
// or come twice, are problems.
func (s Sheet) readAxis(column, top, bottom int, lines []Line, hasValues func(row int) bool) (entries []Entry) {
	rowOf, last := map[int]int{}, top
	for row := top; row < bottom; row++ {
		if s.Place(row, column) != Unknown {
			last = row
		}
	}
	detached := false // below the table, after an empty row
	for row := top; row < bottom; row++ {
		c, i := s.At(row, column), s.Place(row, column)
		detached = detached || row > last && s.GapAbove(row)
		switch earlier, twice := rowOf[i]; {
		case twice && c.Merged && !hasValues(row), i == PassedOver, lines[row].Use == Ignored:
		case twice:
			s.FailTwice(row, column, s.Places.List[i].Name, earlier)
		case i >= 0:
			rowOf[i] = row
			lines[row].Propose(Answer, "names a target")
			entries = append(entries, Entry{row, s.Places.List[i]})
		case !hasValues(row) || aside.Is(c.Label()) || c.Text == "#" || row > last && s.isSummary(c.Label()):
		case c.Kind == cells.Empty && row < last:
			s.FailNameless(row, column)
		case c.Kind == cells.Empty || detached && s.Places.Nearest(c.Label()) == "":
			s.WarnAt(row, column, "this line names no target and was skipped")
		default:
			s.Unmatched(row, column, c.Label())
		}
	}
	return entries
}

// FailNameless notes a row within a table whose name is missing.
func (s Sheet) FailNameless(row, column int) {
	s.Fail(row, column, "the cell is empty, but the numbers beside it need a target's name")
}

var (
	aside     = words.Join(words.Total, words.Result, words.Weight, words.Person, words.ID)
	summaries = words.Join(aside, words.Rank, words.Score, words.Vote, words.NewList("eigenvector, vector"))
)

// isSummary is true of a heading for what is worked out from a square, beyond its last name.
func (s Sheet) isSummary(heading string) bool {
	isSign := len([]rune(heading)) == 1 && !s.Places.Numbered && len(names.Words(heading)) == 0 || heading == "Σ"
	return isSign || summaries.In(heading) && s.Places.Nearest(heading) == ""
}
