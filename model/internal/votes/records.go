package votes

import (
	"cmp"
	"slices"

	"sortie/model/internal/cells"
	"sortie/model/internal/names"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// beginRecords starts on a sheet with a row for each answer, whose targets are in some columns from row first on.
// It gives the rows that name them, and notes the strangers.
func (r *Reading) beginRecords(view reading.Sheet, layout Layout, first int, columns ...int) (rows []int) {
	r.begin(view, layout, -1, first)
	r.RowUses = []reading.Use{reading.Answer, reading.Ignored}
	r.ColumnUses = []reading.Use{
		reading.Respondent, reading.Target, reading.Answer, reading.Earlier, reading.Later, reading.Chosen,
		reading.Weight, reading.Comment, reading.Time, reading.Ignored,
	}
	for row := first; row < view.Height() && !view.Stopped(); row++ {
		known := count(columns, func(column int) bool { return r.placeAt(row, column) != reading.Unknown })
		if known == 0 && !r.isRecord(row, columns) || !r.Rows[row].Propose(reading.Answer, "is one answer") {
			continue
		}
		for _, column := range columns {
			if r.placeAt(row, column) == reading.Unknown {
				view.Unmatched(row, column, view.Label(row, column))
			}
		}
		rows = append(rows, row)
	}
	return rows
}

// isRecord tells a row about unknown targets from a note, or from the headings written again.
func (r *Reading) isRecord(row int, columns []int) bool {
	numbers, others := r.Sheet.Turned().Census(row, 0, r.Sheet.Width())
	text := r.Sheet.Label(row, columns[0])
	return numbers+others > 1 && text != "" && r.Sheet.Label(row, columns[len(columns)-1]) != "" && text != r.heading(columns[0]) && !words.Total.Is(text)
}

// groupsBy parts rows by the text in a column. An empty cell has the text of the one above it.
func (r *Reading) groupsBy(column int, rows []int) (groups [][]int) {
	byKey, byText := map[string]int{}, map[string]int{}
	group := -1
	for _, row := range rows {
		if text := r.Sheet.At(row, column).Shown(); text != "" || group < 0 {
			known := false
			if group, known = byText[text]; !known {
				if group, known = byKey[names.Key(text)]; !known {
					group = len(groups)
					groups = append(groups, nil)
				}
				byKey[names.Key(text)], byText[text] = group, group
			}
		}
		groups[group] = append(groups[group], row)
	}
	return groups
}

// findVoters gives the column that says whose each answer is, or -1. It is the planner's, or one headed as names, or
// else the first whose groups of rows ask nothing twice. about tells what a row asks.
func (r *Reading) findVoters(rows []int, about func(row int) int) int {
	if column := r.columnFor(reading.Respondent); column >= 0 {
		return column
	}
	best, bestFit, repeats := -1, 0, repeatIn(rows, about) >= 0
	for _, column := range r.columnsFor(reading.Heading) {
		first := r.Sheet.At(rows[0], column)
		if first.Kind == cells.Empty || words.PlainWeight.Is(r.heading(column)) {
			continue
		}
		groups, fit := r.groupsBy(column, rows), 0
		isOnce := 2*len(groups) <= len(rows) && 2*count(groups, func(g []int) bool { return repeatIn(g, about) >= 0 }) < len(groups)
		switch isPerson := words.Person.In(r.heading(column)); {
		case isPerson && isOnce:
			fit = 4
		case isOnce && !first.IsNumeric() && (repeats || len(groups) == 1 && r.first == 0):
			fit = 3
		case isPerson && len(groups) < len(rows):
			fit = 2
		case isOnce && repeats && areTogether(groups):
			fit = 1
		}
		if fit > bestFit {
			best, bestFit = column, fit
		}
	}
	if best >= 0 {
		r.Columns[best].Propose(reading.Respondent, "says whose each answer is")
	}
	return best
}

// areTogether is true if each group is a stretch of rows, or all are of one size.
func areTogether(groups [][]int) bool {
	return !slices.ContainsFunc(groups, func(g []int) bool { return g[len(g)-1]-g[0] >= len(g) }) ||
		!slices.ContainsFunc(groups, func(g []int) bool { return len(g) != len(groups[0]) })
}

// repeatIn gives the first row that asks what an earlier one has, or -1.
func repeatIn(rows []int, about func(row int) int) int {
	seen := make(map[int]bool, len(rows))
	for _, row := range rows {
		topic := about(row)
		if seen[topic] && topic >= 0 {
			return row
		}
		seen[topic] = true
	}
	return -1
}

// once keeps one of a ballot's rows about each thing. Its names are in a column.
func (r *Reading) once(rows []int, column int, about func(row int) int) (kept []int) {
	index := make(map[int]int, len(rows))
	for _, row := range rows {
		topic := about(row)
		if i, again := index[topic]; !again || topic < 0 {
			index[topic] = len(kept)
			kept = append(kept, row)
		} else if r.keepsLast(row, column, "this expert has answered this before") {
			kept[i] = row
		}
	}
	return kept
}

// isConstant is true of a column that has one value within each group of rows.
func (r *Reading) isConstant(column int, groups [][]int) bool {
	for _, rows := range groups {
		first := r.Sheet.At(rows[0], column)
		for _, row := range rows {
			if c := r.Sheet.At(row, column); c.Kind != cells.Empty && (c.Text != first.Text || c.Number != first.Number) {
				return false
			}
		}
	}
	return true
}

// signRecords names and weighs a ballot for each group of rows, by the columns that are constant within the groups.
func (r *Reading) signRecords(groups [][]int) []Ballot {
	ballots := make([]Ballot, len(groups))
	var traits []trait
	for column := range r.Columns {
		line := &r.Columns[column]
		isFree := line.Use == reading.Heading || slices.Contains(usesAcrossBallots[1:5], line.Use)
		if isFree && r.isConstant(column, groups) {
			t := trait{line: line, title: r.Sheet.Turned().RowTitle(column), heading: r.heading(column)}
			for _, rows := range groups {
				t.cells = append(t.cells, r.Sheet.At(rows[0], column))
			}
			traits = append(traits, t)
		}
	}
	pointers := make([]*Ballot, len(groups))
	for i, rows := range groups {
		pointers[i] = &ballots[i]
		name := r.Sheet.At(rows[0], r.columnFor(reading.Respondent))
		ballots[i].Expert = names.Tidy(name.Shown())
		if name.IsNumeric() {
			ballots[i].Expert = cmp.Or(r.heading(r.columnFor(reading.Respondent)), "Expert") + " " + name.Shown()
		}
		if ballots[i].Expert == "" {
			ballots[i] = r.impliedBallot("")
		}
	}
	r.weigh(pointers, those(traits, func(t trait) bool { return t.count(isFilled) > 0 }))
	return ballots
}

// finishRecords gives the ballots the comments on their rows, and leaves the other columns out.
func (r *Reading) finishRecords(ballots []*Ballot, groups [][]int, named int) {
	for column := range r.Columns {
		line := &r.Columns[column]
		if line.Use == reading.Heading && words.Comment.In(r.heading(column)) {
			line.Propose(reading.Comment, "holds comments")
		}
		for i := 0; line.Use == reading.Comment && i < len(groups) && !r.isConstant(column, groups[i:i+1]); i++ {
			for _, row := range groups[i] {
				r.addComment(ballots[i], r.placeAt(row, named), r.Sheet.Label(row, column))
			}
		}
		if line.Use == reading.Heading && r.heading(column) != "" {
			line.Propose(reading.Ignored, "holds no votes")
		}
	}
}
