package votes

import (
	"cmp"
	"slices"
	"strings"

	"sortie/model/internal/cells"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// listsInCells is a table in which one cell holds a whole ballot, as forms give a ranking.
type listsInCells struct{ backwards bool }

func (listsInCells) uses() (rows, columns []reading.Use) {
	return usesAcrossBallots, []reading.Use{reading.Expert, reading.Ignored}
}

// listCells are the cells of one row that hold several names each.
type listCells struct {
	row               int
	columns           []int
	shortest, longest int
}

// cellListQuestions makes a question of each line with lists in its cells.
func cellListQuestions(s reading.Sheet, v reading.Survey, o Options) (questions []question) {
	// The responses are usually the file's rows, and so the turned sheet's columns.
	s = s.Turned()
	found, unturned := findListCells(s), findListCells(s.Turned())
	if mostLists(unturned) > mostLists(found) && (len(unturned) == 1 || len(found) > len(unturned)) {
		s, found = s.Turned(), unturned
	}
	// A list or two among many single names is a note or a tie.
	if mostLists(found) == 0 || mostLists(found) == 1 && (!o.Insisted || v.Total > 1) {
		return nil
	}
	longest := 0
	for _, l := range found {
		longest = max(longest, l.longest)
	}
	for _, l := range found {
		heading := s.Label(l.row, l.columns[0]-1)
		for column := 0; column < l.columns[0] && column < 3; column++ {
			if text := s.At(l.row, column).Text; text != "" && s.Places.Find(text) == reading.Unknown {
				heading = text
				break
			}
		}
		if words.Notes.Is(heading) {
			continue
		}
		isWhole := l.shortest == longest && longest >= len(s.Places.List)-1
		questions = append(questions, question{
			text:      cmp.Or(heading, s.RowTitle(l.row)),
			isRanking: isWhole || words.Rank.In(heading) || l.shortest == l.longest && !isInOneOrder(s, l),
			read:      func() *Reading { return detectListsInCells(s, o, l, heading) },
		})
	}
	return questions
}

func mostLists(found []listCells) (most int) {
	for _, l := range found {
		most = max(most, len(l.columns))
	}
	return most
}

func findListCells(s reading.Sheet) (found []listCells) {
	for row := 0; row < min(s.Height(), 200) && s.Ctx.Err() == nil; row++ {
		l := listCells{row: row}
		for column := range min(s.Width(), 2500) {
			c := s.At(row, column)
			if c.Kind != cells.Text || c.Merged || len(c.Text) < 3 || c.IsNumeric() {
				continue
			}
			length := len(splitList(s.Places, c.Text))
			if length > 1 {
				l.columns = append(l.columns, column)
			}
			if length > 1 || len(l.columns) > 0 && length == 1 {
				l.shortest = min(cmp.Or(l.shortest, length), length)
				l.longest = max(l.longest, length)
			}
		}
		if len(l.columns) > 0 {
			found = append(found, l)
		}
	}
	return found
}

// isInOneOrder is true if no two of the lists disagree on a pair, as ticked boxes never do.
func isInOneOrder(s reading.Sheet, l listCells) bool {
	before := map[[2]int]bool{}
	for _, column := range l.columns[:min(len(l.columns), 50)] {
		parts := splitList(s.Places, s.At(l.row, column).Text)
		for i, later := range parts[:min(len(parts), 50)] {
			for _, earlier := range parts[:i] {
				a, b := s.Places.Find(earlier), s.Places.Find(later)
				if before[[2]int{b, a}] {
					return false
				}
				before[[2]int{a, b}] = true
			}
		}
	}
	return true
}

var listSeparators = []string{"\n", ";", "→", "->", ">", "|", "、", ",", " "}

// splitList cuts a cell that lists names. It gives nil unless most parts are names.
func splitList(places *reading.Places, text string) []string {
	if places.FindWhole(text) != reading.Unknown {
		return []string{text}
	}
	for _, separator := range listSeparators {
		if !strings.Contains(text, separator) {
			continue
		}
		parts, named := joinNames(places, strings.Split(text, separator), separator)
		// Any sentence has spaces, and may mention a target or two.
		isList := 2*named > len(parts) && (separator != " " || 4*named >= 3*len(parts))
		if isList && (named > 1 || len(parts) == 1 && separator != " ") && !slices.Contains(parts, "=") {
			return parts
		}
	}
	return nil
}

// joinNames puts together again the names that have the separator in them, and counts the parts that are names.
func joinNames(places *reading.Places, pieces []string, separator string) (parts []string, named int) {
	const mostPieces = 4
	for len(pieces) > 0 {
		length := min(mostPieces, len(pieces))
		for length > 1 && places.FindWhole(strings.TrimSpace(strings.Join(pieces[:length],
			separator))) == reading.Unknown {
			length--
		}
		part := strings.Trim(strings.Join(pieces[:length], separator), " \r\t")
		pieces = pieces[length:]
		if part == "" {
			continue
		}
		parts = append(parts, part)
		if places.Find(splitTie(places, part)[0]) != reading.Unknown {
			named++
		}
	}
	return parts, named
}

func detectListsInCells(s reading.Sheet, o Options, l listCells, heading string) *Reading {
	r := newReading(s, o, byColumn(s, 0, l.row))
	r.Layout = Lists
	if r.rowsFor(reading.Answer) == nil {
		r.Rows[l.row].Propose(reading.Answer, "its cells list targets")
	}
	first := l.columns[0]
	for first > 1 && splitList(s.Places, s.Label(l.row, first-1)) != nil {
		first--
	}
	for column := first; column < s.Width(); column++ {
		if column > l.columns[len(l.columns)-1] && s.Turned().GapAbove(column) {
			break
		}
		if !s.IsBlank(l.row, column) {
			r.Columns[column].Propose(reading.Expert, "it lists targets")
		}
	}
	r.detectPeople(r.columnsFor(reading.Expert))
	if len(l.columns) > 2 && l.shortest < l.longest && !words.Rank.In(heading) && isInOneOrder(s, l) {
		s.WarnAt(l.row, l.columns[0], reading.AskNothing, "the lists differ in length and never in order, "+
			"as ticked boxes do; they were read as rankings")
	}
	captions := []string{heading, s.Label(l.row, first-1)}
	if r.rowsFor(reading.Answer) != nil {
		captions = append(captions, r.captions()...)
	}
	r.table = listsInCells{backwards: r.runsBackwards(captions, l.longest)}
	return r
}

func (l listsInCells) ballots(r *Reading) (ballots []Ballot) {
	s, rows := r.Sheet, r.rowsFor(reading.Answer)
	if len(rows) != 1 {
		s.Ask(reading.AskRole, "where each cell holds a whole list, exactly one line must hold the answers")
		return nil
	}
	for _, column := range r.columnsFor(reading.Expert) {
		text := s.At(rows[0], column).String()
		parts := splitList(s.Places, text)
		if parts == nil && !s.IsBlank(rows[0], column) {
			parts = []string{text}
		}
		if l.backwards {
			slices.Reverse(parts)
		}
		list := list{sheet: s, seen: map[int]bool{}}
		for i, part := range parts {
			list.add(rows[0], column, part, float64(i))
		}
		ballots = append(ballots, list.ballot(column))
	}
	return r.sign(ballots, true)
}
