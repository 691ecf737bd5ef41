package votes

import (
	"cmp"
	"fmt"
	"slices"

	"sortie/model/internal/cells"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// rowHeading is the text that a row has beside the ballots, or "". A form may have a question over the word "Response".
func (r *Reading) rowHeading(row int) string {
	generic := ""
	for column := r.side; column >= 0; column-- {
		switch text := r.Sheet.Label(row, column); {
		case text == "" || r.Columns[column].Use == reading.Expert || column < r.side && r.isTitle(row, column):
		case column > 0 && r.Sheet.IsTransposed() && (words.Generic.Covers(text) || text == "Open-Ended Response"):
			generic = cmp.Or(generic, text)
		default:
			return text
		}
	}
	return generic
}

// headingRow is the row in which a column has its heading. It is -1 if the answers start at the top.
func (r *Reading) headingRow(column int) int {
	if r.respondents >= 0 && (r.Sheet.IsTransposed() || r.Sheet.Label(r.respondents, column) != "") {
		return r.respondents
	}
	return r.first - 1
}

// heading is a column's own, or "".
func (r *Reading) heading(column int) string { return r.Sheet.Label(r.headingRow(column), column) }

// columnHeading is a column's heading, or else what the file calls it.
func (r *Reading) columnHeading(column int) string {
	return cmp.Or(reading.Excerpt(r.heading(column)), r.Sheet.ColumnTitle(column))
}

// LeftOut names the rows and columns that have cells and are not read, the likeliest to be missed first.
func (r *Reading) LeftOut() (lines []string) {
	seen := map[string]bool{}
	add := func(text string) {
		if !seen[text] {
			seen[text] = true
			lines = append(lines, text)
		}
	}
	for column, l := range r.Columns {
		isUnanswered := l.Use == reading.Heading && column > r.side && r.respondents >= 0 && r.heading(column) != "" &&
			!r.Sheet.Turned().GapAbove(column)
		if l.Use == reading.Ignored {
			add(r.columnHeading(column))
		} else if isUnanswered {
			add(r.columnHeading(column) + " (no votes)")
		}
	}
	for _, row := range r.RowsFor(reading.Ignored) {
		add(cmp.Or(reading.Excerpt(r.rowHeading(row)), r.Sheet.RowTitle(row)))
	}
	return lines
}

// askOfMarkedLines asks about what would be read although it is hidden or struck through, as people do either to
// withdraw a ballot.
func (r *Reading) askOfMarkedLines() {
	holdsVotes := func(l reading.Line) bool { return l.Use == reading.Expert || l.Use == reading.Answer }
	struck := make([]bool, len(r.Columns))
	var struckRows []int
	for _, row := range r.RowsFor(reading.Answer) {
		for column, l := range r.Columns {
			isRead := l.Use != reading.Heading && l.Use != reading.Ignored
			if c := r.Sheet.At(row, column); !c.Struck || c.Kind == cells.Empty || !isRead {
				continue
			}
			if l.Use == reading.Expert && !r.Sheet.At(row, r.side).Struck {
				struck[column] = true
			} else if !slices.Contains(struckRows, row) {
				struckRows = append(struckRows, row)
			}
		}
	}
	turned := r.Sheet.Turned()
	for _, marked := range []struct {
		view  reading.Sheet
		lines []reading.Line
		how   string
		is    func(int) bool
	}{
		{turned, r.Columns, "hidden", turned.IsHidden},
		{r.Sheet, r.Rows, "hidden or filtered out", r.Sheet.IsHidden},
		{turned, r.Columns, "struck through", func(column int) bool {
			return struck[column] || r.Sheet.At(r.headingRow(column), column).Struck
		}},
		{r.Sheet, r.Rows, "struck through", func(row int) bool { return slices.Contains(struckRows, row) }},
	} {
		var found []int
		var titles []string
		for i, l := range marked.lines {
			if holdsVotes(l) && !l.Fixed && marked.is(i) {
				found = append(found, i)
				titles = append(titles, marked.view.RowTitle(i))
			}
		}
		if found != nil {
			listed := reading.Listed(titles, 4)
			r.Sheet.Ask(fmt.Sprintf("there are %s votes in %s; do they count?", marked.how, listed),
				option("Leave out", "nothing is read from "+listed, rolesFlag(marked.view, found, reading.Ignored)),
				option("Count them", "they are read with the rest",
					rolesFlag(marked.view, found, marked.lines[found[0]].Use)))
			return
		}
	}
}
