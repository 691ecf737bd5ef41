package votes

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"sortie/model/internal/cells"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

func (r *Reading) columnTitle(column int) string { return r.Sheet.Turned().RowTitle(column) }

// rowHeading is the first text of a row, or else what the file calls it.
func (r *Reading) rowHeading(row int) string {
	s, generic := r.Sheet, "" // a form may have "Response" under its question
	for _, column := range append(r.columnsFor(reading.Target), 0, 1, 2) {
		isAnswer := column < s.Width() && r.Columns[column].Use == reading.Expert
		switch c := s.At(row, column); {
		case c.Kind != cells.Text || isAnswer || c.IsNumeric():
		case s.IsTransposed() && (words.IsGeneric(c.Text) || c.Text == "Open-Ended Response"):
			generic = cmp.Or(generic, c.Text)
		default:
			return reading.Excerpt(c.Text)
		}
	}
	return cmp.Or(reading.Excerpt(generic), s.RowTitle(row))
}

// headingRow is the row in which a column has its heading, or -1.
func (r *Reading) headingRow(column int) int {
	if rows := r.rowsFor(reading.Respondent); rows != nil && r.Sheet.Label(rows[0], column) != "" {
		return rows[0]
	}
	firstAnswer := slices.IndexFunc(r.Rows, func(l reading.Line) bool { return l.Use == reading.Answer })
	for row := firstAnswer - 1; row >= max(0, firstAnswer-4); row-- {
		use := r.Rows[row].Use
		if use != reading.Weight && use != reading.Time && use != reading.Ignored && r.Sheet.Label(row, column) != "" {
			return row
		}
	}
	return -1
}

// heading is a column's own, or "".
func (r *Reading) heading(column int) string { return r.Sheet.Label(r.headingRow(column), column) }

// columnHeading is a column's heading, or else what the file calls it.
func (r *Reading) columnHeading(column int) string {
	return cmp.Or(reading.Excerpt(r.heading(column)), r.columnTitle(column))
}

// LeftOut names the rows and columns that have cells and are not read. What a form
// notes by itself is only counted, so that it does not crowd out the questions.
func (r *Reading) LeftOut() (lines []string) {
	for _, column := range r.columnsFor(reading.Ignored) {
		heading, title := r.columnHeading(column), r.columnTitle(column)
		if r.isForm() && heading != title { // another response may have that name
			heading = fmt.Sprintf("%s (%s)", title, heading)
		}
		lines = append(lines, heading)
	}
	var records []string
	for _, row := range r.rowsFor(reading.Ignored) {
		if heading := r.rowHeading(row); r.isForm() && isFormRecord(heading) {
			records = append(records, heading)
		} else if r.Rows[row].Fixed && r.Sheet.Places.Find(heading) >= 0 { // another row may name that target too
			lines = append(lines, fmt.Sprintf("%s (%s)", r.Sheet.RowTitle(row), heading))
		} else {
			lines = append(lines, cmp.Or(r.Sheet.Places.QuestionOf(heading), heading))
		}
	}
	if len(records) > 2 {
		records = []string{fmt.Sprintf("%d columns that the form adds", len(records))}
	}
	return distinct(append(lines, records...))
}

func isFormRecord(heading string) bool {
	return words.FormRecord.Is(heading) || words.Time.Is(heading) || reading.IsIDHeading(heading)
}

// Range is the part of the sheet that is read, such as "A1:D6".
func (r *Reading) Range() string {
	used := func(l reading.Line) bool { return l.Use != reading.Heading && l.Use != reading.Ignored }
	ends := func(lines []reading.Line) (first, last int) {
		first = max(0, slices.IndexFunc(lines, used))
		for i, l := range lines {
			if used(l) {
				last = i
			}
		}
		return first, last
	}
	top, bottom := ends(r.Rows)
	left, right := ends(r.Columns)
	return r.Sheet.Address(top, left) + ":" + r.Sheet.Address(bottom, right)
}

// pointOutMarkedCells warns of what is read although it is hidden or struck
// through, as people do either to withdraw a ballot.
func (r *Reading) pointOutMarkedCells() {
	s := r.Sheet
	struck := map[int]int{} // the first such row of a column
	rowIsRead, columnIsRead := make([]bool, s.Height()), make([]bool, s.Width())
	for row := 0; row < s.Height() && s.Ctx.Err() == nil; row++ {
		for column := range s.Width() {
			c, use := s.At(row, column), r.UseAt(row, column)
			if c.Kind == cells.Empty || use == reading.Heading || use == reading.Ignored {
				continue
			}
			rowIsRead[row], columnIsRead[column] = true, true
			if _, known := struck[column]; c.Struck && !known {
				struck[column] = row
			}
		}
	}
	const hidden = " is hidden or filtered, but was read with the rest"
	for column := range s.Width() {
		title := r.columnTitle(column)
		if heading := r.columnHeading(column); heading != title {
			title = fmt.Sprintf("“%s” (%s)", heading, title)
		}
		if columnIsRead[column] && s.Turned().IsHidden(column) {
			s.WarnAt(max(0, r.headingRow(column)), column, reading.AskRole, title+hidden)
		}
		if row, found := struck[column]; found {
			s.WarnAt(row, column, reading.AskRole, title+" has struck-through cells, which were read with the rest")
		}
	}
	for row := range s.Height() {
		if rowIsRead[row] && s.IsHidden(row) {
			s.WarnOfRow(row, slices.Index(columnIsRead, true), s.RowTitle(row)+hidden)
		}
	}
}

// classesText writes an order of classes as the planner types it.
func classesText(order [][]string) string {
	var groups []string
	for _, group := range order {
		groups = append(groups, strings.Join(group, " = "))
	}
	return strings.Join(groups, " > ")
}
