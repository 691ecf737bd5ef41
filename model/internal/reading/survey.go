package reading

import "sortie/model/internal/cells"

// NameLine counts the names of places in one column.
type NameLine struct {
	Column, First, Last int // First and Last are rows
	Count, Distinct     int
}

// Repeats counts the names that the line has had before.
func (l NameLine) Repeats() int { return l.Count - l.Distinct }

// Survey is where a sheet has names of places: down its columns, and across its
// rows, which are the columns of the turned sheet.
type Survey struct {
	Down, Across []NameLine // only those with names
	Total        int
}

// Survey looks at every cell. Unless most places are called by numbers, it takes no number for a name.
func (s Sheet) Survey() (v Survey) {
	var across []named
	byColumn := make([][]named, s.Width())
	seen := make([]int, len(s.Places.List))
	for row := 0; row < s.Height() && s.Ctx.Err() == nil; row++ {
		across = across[:0]
		for column := range s.Width() {
			c := s.At(row, column)
			if c.Kind == cells.Empty || c.Merged || !s.Places.Numbered && c.IsNumeric() {
				continue
			}
			if i := s.Place(row, column); i != Unknown {
				across = append(across, named{int32(column), int32(i)})
				byColumn[column] = append(byColumn[column], named{int32(row), int32(i)})
			}
		}
		v.Across = appendLine(v.Across, row, across, seen)
		v.Total += len(across)
	}
	clear(seen)
	for column := range byColumn {
		v.Down = appendLine(v.Down, column, byColumn[column], seen)
	}
	return v
}

// named is a cell of a line that names a place.
type named struct{ at, place int32 }

// appendLine adds a line if it has names. seen has for each place the last line, from 1, that named it.
func appendLine(lines []NameLine, line int, found []named, seen []int) []NameLine {
	if len(found) == 0 {
		return lines
	}
	l := NameLine{Column: line, First: int(found[0].at), Last: int(found[len(found)-1].at), Count: len(found)}
	for _, n := range found {
		if n.place == PassedOver || seen[n.place] != line+1 {
			l.Distinct++
		}
		if n.place >= 0 {
			seen[n.place] = line + 1
		}
	}
	return append(lines, l)
}

// Fullest is the first line with the most different names.
func Fullest(lines []NameLine) (best NameLine) {
	for _, l := range lines {
		if l.Distinct > best.Distinct {
			best = l
		}
	}
	return best
}
