package votes

import (
	"slices"

	"sortie/model/internal/names"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// beginRecords starts on a sheet with a row for each answer, whose targets are in some columns from row first on.
// It gives the rows that name them, and notes the strangers.
func (r *Reading) beginRecords(view reading.Sheet, layout Layout, first int, columns ...int) (rows []int) {
	r.begin(view, layout, -1, first)
	r.RowUses = []reading.Use{reading.Answer, reading.Ignored}
	r.ColumnUses = append([]reading.Use{reading.Target, reading.Earlier, reading.Later, reading.Chosen}, rowUses...)
	for row := first; row < view.Height() && !view.Stopped(); row++ {
		unknown := those(columns, func(column int) bool { return r.placeAt(row, column) == reading.Unknown })
		if len(unknown) == len(columns) && !r.isRecord(row, columns) ||
			!r.Rows[row].Propose(reading.Answer, "is one answer") {
			continue
		}
		for _, column := range unknown {
			view.Unmatched(row, column, view.Label(row, column))
		}
		rows = append(rows, row)
	}
	for _, column := range columns {
		r.Columns[column].Propose(reading.Target, "names the targets")
	}
	return rows
}

// isRecord tells a row about unknown targets from a note, a total, or the headings written again.
func (r *Reading) isRecord(row int, columns []int) bool {
	numbers, others := r.Sheet.Turned().Census(row, 0, r.Sheet.Width())
	return numbers+others > 1 && !slices.ContainsFunc(columns, func(column int) bool {
		text := r.Sheet.Label(row, column)
		return text == "" || text == r.heading(column) || words.Total.Is(text)
	})
}

// groupsBy parts rows by the text in a column. An empty cell has the text of the one above it.
func (r *Reading) groupsBy(column int, rows []int) (groups [][]int) {
	index, key := map[string]int{}, ""
	for _, row := range rows {
		if text := r.Sheet.At(row, column).Shown(); text != "" {
			key = names.Key(text)
		}
		if _, known := index[key]; !known {
			index[key] = len(groups)
			groups = append(groups, nil)
		}
		groups[index[key]] = append(groups[index[key]], row)
	}
	return groups
}

// topic tells what a row asks about. It is below zero if that is no target of the mission.
type topic func(row int) int

// repeatsIn is true if two of some rows ask the same.
func (about topic) repeatsIn(rows []int) bool {
	seen := map[int]bool{}
	return slices.ContainsFunc(rows, func(row int) bool {
		asked := about(row)
		again := seen[asked] && asked >= 0
		seen[asked] = true
		return again
	})
}

// groupByVoter parts the rows by the column that says whose each answer is. That is the planner's, or one headed as
// names, or else one that parts rows which ask the same. With none they are one group.
func (r *Reading) groupByVoter(rows []int, about topic) [][]int {
	best, bestFit, repeat := r.Column(reading.Respondent), 0, about.repeatsIn(rows)
	for _, column := range r.ColumnsFor(reading.Heading) {
		first, heading := r.Sheet.At(rows[0], column), r.heading(column)
		if !isFilled(first) || words.PlainWeight.Is(heading) || r.Column(reading.Respondent) >= 0 {
			continue
		}
		groups, fit := r.groupsBy(column, rows), 0
		parts := 2*len(groups) <= len(rows) && 2*count(groups, about.repeatsIn) < len(groups)
		isStretch := func(group []int) bool { return group[len(group)-1]-group[0] < len(group) }
		switch isPerson := words.Person.In(heading); {
		case parts && isPerson:
			fit = 4
		case parts && !first.IsNumeric() && (repeat || len(groups) == 1 && r.first == 0):
			fit = 3
		case isPerson && 2*len(groups) <= len(rows):
			fit = 2
		case parts && repeat && count(groups, isStretch) == len(groups):
			fit = 1
		}
		if fit > bestFit {
			best, bestFit = column, fit
		}
	}
	if best >= 0 {
		r.Columns[best].Propose(reading.Respondent, "says whose each answer is")
	}
	return r.groupsBy(best, rows)
}

// once keeps one of a ballot's rows about each thing. Its names are in a column.
func (r *Reading) once(rows []int, column int, about topic) (kept []int) {
	index := make(map[int]int, len(rows))
	for _, row := range rows {
		asked := about(row)
		if i, again := index[asked]; !again || asked < 0 {
			index[asked] = len(kept)
			kept = append(kept, row)
		} else if r.keepsLast(row, column, "this expert has answered this before") {
			kept[i] = row
		}
	}
	return kept
}

// isConstant is true of a column that has one value within each group of rows.
func (r *Reading) isConstant(column int, groups [][]int) bool {
	return !slices.ContainsFunc(groups, func(rows []int) bool {
		first := r.Sheet.At(rows[0], column)
		return slices.ContainsFunc(rows, func(row int) bool {
			c := r.Sheet.At(row, column)
			return isFilled(c) && (c.Text != first.Text || c.Number != first.Number)
		})
	})
}

// signRecords names and weighs a ballot for each group of rows, by the columns that are constant within the groups.
// Of the other columns it keeps the comments, each under the name in its row.
func (r *Reading) signRecords(groups [][]int, named int) []*Ballot {
	ballots := newBallots(len(groups))
	var traits []trait
	for column := range r.Columns {
		t := trait{line: &r.Columns[column], title: r.Sheet.ColumnTitle(column), heading: r.heading(column)}
		for _, rows := range groups {
			t.cells = append(t.cells, r.Sheet.At(rows[0], column))
		}
		switch use := t.line.Use; {
		case use == reading.Comment || use == reading.Heading && words.Comment.In(t.heading):
			t.line.Propose(reading.Comment, "holds comments")
			for i, rows := range groups {
				for _, row := range rows {
					ballots[i].comment(r.Sheet.Label(row, named), r.Sheet.Label(row, column))
				}
			}
		case use == reading.Respondent,
			(use == reading.Heading || use == reading.Weight) && r.isConstant(column, groups):
			traits = append(traits, t)
		case use == reading.Heading && t.heading != "":
			t.line.Propose(reading.Ignored, "holds no votes")
		}
	}
	r.name(ballots, nil, traits)
	r.weigh(ballots, those(traits, func(t trait) bool { return t.count(isFilled) > 0 }))
	return ballots
}
