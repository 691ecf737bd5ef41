package votes

import (
	"cmp"
	"slices"
	"strings"

	"sortie/model/internal/cells"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// findBlocks finds ballots that stand side by side, each with its own column of names:
// there are numbers between each two of those columns.
func findBlocks(s reading.Sheet, v reading.Survey) (turned reading.Sheet, targets []int) {
	if s.Places.Numbered {
		return s, nil
	}
	if targets := blocksDown(s, v.Down); targets != nil {
		return s, targets
	}
	return s.Turned(), blocksDown(s.Turned(), v.Across)
}

func blocksDown(s reading.Sheet, lines []reading.NameLine) (targets []int) {
	widest := reading.Fullest(lines)
	for _, l := range lines {
		if l.Distinct < 2 || 2*l.Distinct < widest.Distinct {
			continue
		}
		if l.Repeats() > 1 || l.Last < widest.First || l.First > widest.Last {
			return nil
		}
		hasNumbers := len(targets) == 0
		for column := l.Column - 1; !hasNumbers && column > targets[len(targets)-1]; column-- {
			hasNumbers = 2*countAnswers(s, column, widest.First, widest.Last+1) >= l.Count
		}
		if !hasNumbers {
			return nil
		}
		targets = append(targets, l.Column)
	}
	if len(targets) < 2 {
		return nil
	}
	return targets
}

// countAnswers counts the numbers and classes in a stretch of a column.
func countAnswers(s reading.Sheet, column, from, to int) (count int) {
	for row := from; row < to; row++ {
		if s.Place(row, column) >= 0 && !s.At(row, column).IsNumeric() {
			continue // looking a name up costs far less than trying it as each kind of answer
		}
		if a := answerAt(s, row, column); a.isNumeric() || a.kind == word && words.IsClass(s.At(row, column).Text) {
			count++
		}
	}
	return count
}

// numberedAxis finds the targets' line where they are called by numbers. Ranks are
// then names too, so only a heading or the first place can tell.
func numberedAxis(s reading.Sheet, v reading.Survey) (reading.Sheet, reading.NameLine) {
	for _, turned := range []reading.Sheet{s, s.Turned()} {
		lines := v.Down
		if turned.IsTransposed() != s.IsTransposed() {
			lines = v.Across
		}
		for _, l := range lines {
			heading := turned.Label(l.First-1, l.Column)
			isHeaded := words.Name.Is(heading) || reading.IsIDHeading(heading) || words.Expert.Is(heading) ||
				heading == "" && l.First > 0 || turned.Places.QuestionOf(turned.Label(l.First, l.Column)) != ""
			if isHeaded && l.Repeats() == 0 && 2*l.Distinct > reading.Fullest(lines).Distinct {
				return turned, l
			}
		}
	}
	s.Ask(reading.AskLayout, "the targets' names are numbers, as ranks are; "+
		"head the column of targets “Target”, or say that the sheet holds lists")
	return s, reading.Fullest(v.Down)
}

// run is the rows of one question: those that name a target.
type run struct {
	text string
	rows []int
}

// gridQuestions finds the questions of a table that has targets down some columns, with numbers or words beside them.
func gridQuestions(s reading.Sheet, targets []int, o Options) (questions []question) {
	all := run{rows: namedRows(s, targets)}
	if all.rows == nil {
		s.AskAt(0, targets[0], reading.AskRole, s.Turned().RowTitle(targets[0])+" names no targets")
		return nil
	}
	runs, respondents := []run{all}, respondentColumn(s, targets[0], all.rows, o)
	if respondents < 0 && len(targets) == 1 {
		runs = splitRuns(s, targets[0], all.rows)
	}
	for _, own := range runs {
		questions = append(questions, question{
			text:      cmp.Or(own.text, questionAt(s, targets[0], own.rows[0]), s.RowTitle(own.rows[0])),
			isRanking: !isTicked(s, targets[0], own.rows),
			read:      func() *Reading { return detectGrid(s, o, targets, own.rows, all.rows, respondents) },
		})
	}
	return questions
}

func namedRows(s reading.Sheet, targets []int) (rows []int) {
	for row := range s.Height() {
		if slices.ContainsFunc(targets, func(column int) bool { return s.Place(row, column) != reading.Unknown }) {
			rows = append(rows, row)
		}
	}
	return rows
}

// questionAt is the question that a target's row answers: the one in its own cell, or
// in a form's upper row of headings, or the title over its table.
func questionAt(s reading.Sheet, side, row int) string {
	if question := s.Places.QuestionOf(s.Label(row, side)); question != "" {
		return question
	}
	if s.IsTransposed() {
		return s.At(row, side-1).Text
	}
	for above := row - 2; above < row; above++ {
		if text := s.At(above, side).Text; s.Place(above, side) == reading.Unknown && text != "" {
			return text
		}
	}
	return ""
}

// splitRuns starts a new run where the names start over under another question. A name
// that merely comes twice stays in its run, and is reported there.
func splitRuns(s reading.Sheet, side int, rows []int) []run {
	var runs []run
	seen := map[int]bool{}
	for i, row := range rows {
		place, text := s.Place(row, side), questionAt(s, side, row)
		if len(runs) > 0 && text != "" {
			current := runs[len(runs)-1]
			afterHeadings := row > rows[i-1]+1 && seen[place]
			if afterHeadings || text != current.text && len(current.rows) > 1 && repeatsFrom(s, side, rows[i:], seen) {
				runs = append(runs, run{text: text})
				clear(seen)
			}
		}
		if len(runs) == 0 {
			runs = append(runs, run{text: text})
		}
		runs[len(runs)-1].rows = append(runs[len(runs)-1].rows, row)
		seen[place] = place >= 0
	}
	return runs
}

// repeatsFrom reports whether the next two rows name targets that were seen.
func repeatsFrom(s reading.Sheet, side int, rows []int, seen map[int]bool) bool {
	return len(rows) > 1 && seen[s.Place(rows[0], side)] && seen[s.Place(rows[1], side)]
}

// isTicked is true if some rows hold no ranks and no classes: only ticks, 0 and 1, or other words.
func isTicked(s reading.Sheet, side int, rows []int) bool {
	for _, row := range rows {
		for column := side + 1; column < s.Width(); column++ {
			a := answerAt(s, row, column)
			if a.isNumeric() && a.value > 1 || a.kind == word && words.IsClass(s.At(row, column).Text) {
				return false
			}
		}
	}
	return true
}

// respondentColumn finds the experts in a long table, which has a row for each expert
// and target. It gives -1 for any other table.
func respondentColumn(s reading.Sheet, side int, rows []int, o Options) int {
	places := map[int]bool{}
	for _, row := range rows {
		places[s.Place(row, side)] = true
	}
	repeats, byStructure := len(rows)-len(places), -1
	for column := 0; column < min(s.Width(), 40) && !s.IsTransposed(); column++ {
		heading := s.Label(rows[0]-1, column)
		numbers, others := s.Census(column, rows[0], rows[len(rows)-1]+1)
		isChosen := slices.ContainsFunc(o.Lines, func(c LineChoice) bool {
			_, at := s.Locate(c.Line)
			return c.Use == reading.Respondent && at == column
		})
		isHeaded := words.Expert.Is(heading) || words.Identifies(heading)
		switch {
		case column == side:
		case isChosen && (repeats > 0 || others > numbers), isHeaded && repeats >= 2 &&
			namesEachOnce(s, side, column, rows):
			return column
		case isHeaded && others > numbers && countAnswers(s, column, rows[0], rows[len(rows)-1]+1) < others:
			return column
		case byStructure < 0 && others > numbers && 2*repeats >= len(places) && repeats >= 2:
			if rows[len(rows)-1]-rows[0] == len(rows)-1 && namesEachOnce(s, side, column, rows) {
				byStructure = column
			}
		}
	}
	return byStructure
}

// namesEachOnce reports whether a column parts the rows into groups, of two rows or more on
// average, in which no target comes twice. An empty cell continues the group above.
func namesEachOnce(s reading.Sheet, side, column int, rows []int) bool {
	type pair struct {
		group string
		place int
	}
	seen, groups, group := map[pair]bool{}, map[string]bool{}, ""
	for _, row := range rows {
		group = cmp.Or(strings.ToLower(s.Label(row, column)), group)
		if seen[pair{group, s.Place(row, side)}] {
			return false
		}
		seen[pair{group, s.Place(row, side)}] = true
		groups[group] = true
	}
	return 2*len(groups) <= len(rows)
}

// proposeAnswerRows takes the rows of one question. Rows among them or next to them that have
// answers and name no target are taken too, so that a misspelt name is reported and not dropped.
func (r *Reading) proposeAnswerRows(side int, own, all []int) {
	s := r.Sheet
	for _, row := range all {
		r.Rows[row].Propose(reading.Ignored, "it belongs to another question")
	}
	for _, row := range own {
		r.Rows[row].Propose(reading.Answer, "it names a target")
	}
	first, last := own[0], own[len(own)-1]
	question := s.Places.QuestionOf(s.Label(first, side))
	if question != s.Places.QuestionOf(s.Label(last, side)) {
		question = ""
	}
	take := func(row int) { r.Rows[row].Propose(reading.Answer, "it has answers, as the targets do") }
	for row := first - 1; row >= 0 && r.mayBeTarget(row, side, question); row-- {
		if s.Places.Nearest(s.Label(row, side)) == "" && (s.GapAbove(row+1) || !hasNumbers(s, row, side)) {
			break
		}
		take(row)
	}
	detached := false
	for row := first; row < s.Height() && (row <= last || r.Rows[row].Use != reading.Ignored); row++ {
		detached = detached || row > last && s.GapAbove(row)
		label := s.Label(row, side)
		switch {
		case r.Rows[row].Use != reading.Heading || !hasAnswers(s, row, side):
		case label == "" && row < last:
			take(row)
		case label == "" && hasNumbers(s, row, side) && !s.IsTransposed():
			s.WarnNameless(row, side)
		case !r.mayBeTarget(row, side, question):
		case row < last || s.Places.Nearest(label) != "" || !detached && len(own) == len(all):
			take(row)
		case hasNumbers(s, row, side) && len(own) == len(all):
			s.WarnNameless(row, side)
		}
	}
}

// mayBeTarget is false of a row that is plainly a heading, a total or another question of a form.
func (r *Reading) mayBeTarget(row, side int, question string) bool {
	s := r.Sheet
	label := s.Label(row, side)
	switch {
	case r.Rows[row].Use != reading.Heading || label == "" || !hasAnswers(s, row, side):
		return false
	case question != "":
		return s.Places.QuestionOf(label) == question
	case reading.IsAside(label) || words.Name.Is(label) || words.IsGeneric(label) || words.Count.Is(label):
		return false
	case s.Places.Nearest(label) != "":
		return true
	}
	isQuestion := strings.ContainsAny(label, "?？") || s.IsTransposed() && s.At(row, side-1).Kind == cells.Text &&
		!s.At(row, side-1).Merged
	isQuestion = isQuestion || s.IsTransposed() && hasTimestamps(s, side+1)
	return !isQuestion && !words.Weight.In(label) && !words.Total.In(label) && !words.Identifies(label) &&
		!reading.IsIDHeading(label) && !s.At(row, side+1).IsTimestamp()
}

// hasTimestamps is true of a form's response.
func hasTimestamps(s reading.Sheet, column int) bool {
	for row := range s.Height() {
		if s.At(row, column).IsTimestamp() {
			return true
		}
	}
	return false
}

func hasNumbers(s reading.Sheet, row, except int) bool {
	for column := range s.Width() {
		if column != except && answerAt(s, row, column).isNumeric() {
			return true
		}
	}
	return false
}

func hasAnswers(s reading.Sheet, row, except int) bool {
	for column := range s.Width() {
		if column != except && countAnswers(s, column, row, row+1) > 0 {
			return true
		}
	}
	return false
}
