package importer

import (
	"slices"

	"sortie/model"
	"sortie/model/internal/cells"
)

// nameLine counts the names of places in one column.
type nameLine struct {
	column, first, last int // first and last are rows
	count, distinct     int
}

func (l nameLine) repeats() int { return l.count - l.distinct }

// survey is where a sheet has names of places: down its columns, and across its
// rows, which are the columns of its transposition.
type survey struct {
	down, across []nameLine // only those with names
	total        int
}

func (s *sheet) survey() survey {
	var v survey
	v.down, v.across = s.nameLines(), s.transposed().nameLines()
	for _, l := range v.down {
		v.total += l.count
	}
	return v
}

func (v survey) transposed() survey { return survey{v.across, v.down, v.total} }

func (s *sheet) nameLines() (lines []nameLine) {
	seen := make([]int, len(s.job.known.places))
	for column := 0; column < s.Width() && s.job.ctx.Err() == nil; column++ {
		l := nameLine{column: column, first: -1}
		for row := range s.Height() {
			i := s.place(row, column)
			if i == unknown || s.At(row, column).Merged {
				continue
			}
			l.count = l.count + 1
			l.last = row
			if l.first < 0 {
				l.first = row
			}
			if i == ignored || seen[i] != column+1 {
				l.distinct++
			}
			if i >= 0 {
				seen[i] = column + 1
			}
		}
		if l.count > 0 {
			lines = append(lines, l)
		}
	}
	return lines
}

// fullest is the first line with the most different names.
func fullest(lines []nameLine) (best nameLine) {
	for _, l := range lines {
		if l.distinct > best.distinct {
			best = l
		}
	}
	return best
}

// entry is a row of a table and the place that it is about.
type entry struct {
	row   int
	place model.Place
}

// readAxis reads the names down a column, in the rows from top up to bottom.
// hasData tells a table's rows from the titles and notes around it. Names that
// match no place, or come twice unless repeats are allowed, are problems.
func (s *sheet) readAxis(column, top, bottom int, repeats bool, hasData func(row int) bool) (entries []entry) {
	k, seen, last := s.job.known, map[int]int{}, top
	for row := top; row < bottom; row++ {
		if s.place(row, column) != unknown {
			last = row
		}
	}
	detached := false // below the table, after an empty row
	for row := top; row < bottom; row++ {
		c, i := s.At(row, column), s.place(row, column)
		detached = detached || row > last && s.GapAbove(row)
		switch earlier, twice := seen[i]; {
		case twice && c.Merged && !hasData(row), i == ignored:
		case twice && !repeats:
			s.failTwice(row, column, k.places[i].Name, earlier)
		case i >= 0:
			seen[i] = row
			entries = append(entries, entry{row, k.places[i]})
		case !hasData(row) || isAside(c.Label()):
		case c.Kind == cells.Empty && row < last:
			s.fail(row, column, "the cell is empty, but the numbers beside it need a target's name")
		case c.Kind == cells.Empty || detached && k.nearest(c.Label()) == "":
			s.job.warn(s.at(row, column, "this line names no target and was skipped"))
		default:
			s.unmatched(row, column, c.Label())
		}
	}
	return entries
}

// isAside is true of headings for what stands beside the votes.
func isAside(heading string) bool {
	return slices.Contains([]string{"#", "Σ", "∑", "Ø"}, heading) || totalWords.is(heading) || notesWords.is(heading) ||
		weightWords.is(heading) || timeWords.is(heading) || expertWords.is(heading) || idWords.is(heading)
}

// topOf finds where a table starts whose first known name is in a row: names
// above it may be misspelt, and must not pass for headings.
func (s *sheet) topOf(row, column int, hasData func(row int) bool) int {
	for ; row > 0 && hasData(row-1); row-- {
		above := s.label(row-1, column)
		heading := above == "" || isAside(above) || nameWords.is(above) || isGeneric(above)
		if (heading || s.GapAbove(row)) && s.job.known.nearest(above) == "" {
			break
		}
	}
	return row
}

// hasNumbers reports whether a row has a number outside one column.
func (s *sheet) hasNumbers(row, except int) bool {
	for column := range s.Width() {
		if _, ok := ordinal(s.At(row, column)); column != except && (ok || s.At(row, column).IsNumeric()) {
			return true
		}
	}
	return false
}
