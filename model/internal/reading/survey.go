package reading

// NameLine counts the names of places in one column.
type NameLine struct {
	Column, First, Last int // First and Last are rows
	Count, Distinct     int
}

// Survey is where a sheet has names of places: down its columns, and across its
// rows, which are the columns of the turned sheet.
type Survey struct {
	Down, Across []NameLine // only those with names
	Total        int
}

// Survey looks at every cell. Unless most places are called by numbers, it takes no number for a name.
func (s Sheet) Survey() Survey {
	v := Survey{Down: s.nameLines(), Across: s.Turned().nameLines()}
	for _, l := range v.Down {
		v.Total += l.Count
	}
	return v
}

func (s Sheet) nameLines() (lines []NameLine) {
	lastSeenIn := make([]int, len(s.Places.List)) // the column, from 1
	for column := 0; column < s.Width() && s.Ctx.Err() == nil; column++ {
		l := NameLine{Column: column, First: -1}
		for row := range s.Height() {
			i := s.Place(row, column)
			if i == Unknown || s.At(row, column).Merged || !s.Places.Numbered && s.At(row, column).IsNumeric() {
				continue
			}
			l.Count++
			l.Last = row
			if l.First < 0 {
				l.First = row
			}
			if i == PassedOver || lastSeenIn[i] != column+1 {
				l.Distinct++
			}
			if i >= 0 {
				lastSeenIn[i] = column + 1
			}
		}
		if l.Count > 0 {
			lines = append(lines, l)
		}
	}
	return lines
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
