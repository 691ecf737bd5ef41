package votes

import (
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// choice is which of a pair goes first.
type choice int

const (
	unclear choice = iota
	unanswered
	neither
	left
	right
)

// choiceIn reads a cell that names one of two places, both in their order, or a side. Yes is for the left.
func (r *Reading) choiceIn(c cells.Cell, a, b int) choice {
	n := r.naming(c)
	isOrder := len(n.mentions) == 2 && n.mentions[0].Place+n.mentions[1].Place == a+b &&
		(n.list != nil || strings.Contains(c.Text, " before "))
	for i, place := range []int{a, b} {
		if (len(n.list) == 1 && len(n.mentions) == 1 || isOrder) && n.mentions[0].Place == place {
			return left + choice(i)
		}
	}
	switch text := c.Shown(); {
	case words.IsNoAnswer(text):
		return unanswered
	case text == "=" || words.Tie.Is(text):
		return neither
	case words.Left.Is(text) || words.IsYes(text):
		return left
	case words.Right.Is(text) || words.IsNo(text):
		return right
	}
	return unclear
}

// pairNumber is the same for two places in either order, and below zero unless both are the mission's.
func (r *Reading) pairNumber(a, b int) int { return min(a, b)*len(r.Sheet.Places.List) + max(a, b) }

// vote counts a choice between two places.
func (r *Reading) vote(ballot *pairBallot, a, b int, c choice, votes float64) {
	if c == right {
		a, b = b, a
	}
	if c == neither {
		votes = 0
	}
	if a >= 0 && b >= 0 && a != b && c > unanswered {
		ballot.add(r.Sheet.Places.List[a].ID, r.Sheet.Places.List[b].ID, votes)
	}
}

// findPair gives the two columns that name a pair in each row, and the first such row. They are the planner's, or have
// plain headings, or are the first two columns of names, where those repeat and any third chooses between them.
func (r *Reading) findPair(w way) (a, b, first int, found bool) {
	lines := those(w.lines, func(l line) bool { return l.isOfNames() && l.names == l.naming })
	if len(lines) < 2 || r.options.Layout == Lists ||
		count(w.lines, line.isOfNames) > len(lines) && r.options.Layout != Pairs {
		return 0, 0, 0, false
	}
	heading := func(l line) string { return w.view.Label(min(l.first, lines[0].first)-1, l.column) }
	isChosen := func(l line) bool { return words.PlainChosen.Is(heading(l)) }
	if len(lines) > 2 && isChosen(lines[0]) && !words.PlainLater.Is(heading(lines[1])) {
		lines = []line{lines[1], lines[2], lines[0]}
	}
	one, other := lines[0], lines[1]
	a, b, first = one.column, other.column, min(one.first, other.first)
	_, column := r.chosenLine(reading.Earlier, reading.Later, reading.Chosen)
	isPlain := words.PlainEarlier.Is(heading(one)) && words.PlainLater.Is(heading(other)) && len(lines) == 2 ||
		words.PlainLater.Is(heading(one)) && words.PlainEarlier.Is(heading(other))
	areLists := one.repeats()+other.repeats() == 0 && one.distinct > 2 && one.distinct >= len(w.view.Places.List)-1
	if column >= 0 || r.options.Layout == Pairs || isPlain && !areLists {
		return a, b, first, true
	}
	for _, third := range lines[2:] {
		chooses := 2*r.rowsAlike(first, third.column, a, b) > third.naming
		isHeadedSo := isChosen(third) && !digits.MatchString(heading(third)) && !areLists
		if third.naming > 1 && !chooses && !isHeadedSo {
			return 0, 0, 0, false
		}
	}
	isNumbered := answerOf(heading(other)).kind == ordinal || words.PlainChosen.Is(answerOf(heading(other)).label)
	hasChoice := len(lines) > 2 && isChosen(lines[2])
	const fewestByNumber = 6 // in fewer rows, numbers may differ from each other by chance
	areEven := 10*min(one.naming, other.naming) >= 9*max(one.naming, other.naming)
	repeat := one.repeats()+other.repeats() > 0 && r.rowsAlike(first, a, b) == 0 && !isNumbered && areEven
	if w.view.Places.Numbered {
		return a, b, first, repeat && one.naming >= fewestByNumber && min(one.distinct, other.distinct) > 2
	}
	return a, b, first, repeat || hasChoice
}

// rowsAlike counts the rows from first on in which a column names the same target as one of some others.
func (r *Reading) rowsAlike(first, column int, others ...int) (rows int) {
	for row := first; row < r.Sheet.Height(); row++ {
		place := r.placeAt(row, column)
		if place >= 0 && slices.ContainsFunc(others, func(other int) bool { return r.placeAt(row, other) == place }) {
			rows++
		}
	}
	return rows
}

// readPairs reads a row for each answer about a pair. It is false of any other sheet.
func (r *Reading) readPairs(w way) bool {
	a, b, first, found := r.findPair(w)
	if !found {
		return false
	}
	rows := r.beginRecords(w.view, Pairs, first, a, b)
	if r.failed() || rows == nil {
		return true
	}
	chosen := r.findChosen(rows, a, b)
	about := topic(func(row int) int { return r.pairNumber(r.placeAt(row, a), r.placeAt(row, b)) })
	groups := r.groupByVoter(rows, about)
	counts := r.findCounts(groups)
	signed := r.signRecords(groups, a)
	var odd strays
	for i, group := range groups {
		ballot, kind := pairBallot{Ballot: *signed[i]}, model.Choices
		if counts >= 0 || r.Column(reading.Respondent) < 0 && about.repeatsIn(group) {
			kind = model.Tally
		} else {
			group = r.once(group, a, about)
		}
		for _, row := range group {
			r.readPair(&ballot, row, [3]int{a, b, chosen}, counts, &odd)
		}
		r.Ballots = append(r.Ballots, ballot.finish(kind))
	}
	r.askOfTexts(odd, "neither of the pair", "left", "right", "tie")
	r.settleSides(a, b, chosen)
	return true
}

// readPair reads a row, by the columns of its two targets and of its choice. With no choice, the left goes first.
func (r *Reading) readPair(ballot *pairBallot, row int, columns [3]int, counts int, odd *strays) {
	a, b, c, votes := r.placeAt(row, columns[0]), r.placeAt(row, columns[1]), left, 1.0
	if a == b && a >= 0 {
		r.Sheet.Fail(row, columns[1], "a pair needs two different targets")
		return
	}
	if cell := r.cellAt(row, columns[2]); columns[2] >= 0 {
		c = r.choiceIn(cell, a, b)
		if c == unclear && min(a, b) >= 0 {
			odd.add(cell.Shown(), row, columns[2])
		}
	}
	if counts >= 0 && r.answerAt(row, counts).kind == blank {
		return
	}
	if counts >= 0 {
		votes, _ = r.Sheet.ReadNumber(row, counts)
		if votes < 0 {
			r.Sheet.Fail(row, counts, "a number of votes cannot be negative")
		}
	}
	r.vote(ballot, a, b, c, votes)
}

// findChosen gives the column that chooses between each row's two targets, or -1. Numbers and letters choose only where
// the two columns have no plain headings.
func (r *Reading) findChosen(rows []int, a, b int) int {
	if column := r.Column(reading.Chosen); column >= 0 {
		return column
	}
	if r.Column(reading.Earlier)+r.Column(reading.Later) > -2 || r.plainSide(a, b) >= 0 {
		return -1
	}
	best, most := -1, 0
	for _, column := range r.ColumnsFor(reading.Heading) {
		sided, filled := 0, 0
		for _, row := range rows[:min(len(rows), 200)] {
			c := r.choiceIn(r.Sheet.At(row, column), r.placeAt(row, a), r.placeAt(row, b))
			if c != unanswered {
				filled++
			}
			if c > neither {
				sided++
			}
		}
		heading := r.heading(column)
		if words.PlainChosen.Is(heading) {
			sided += len(rows) + filled
		}
		isOther := words.PlainWeight.Is(heading) || words.Person.Is(heading)
		if sided > most && 3*sided > filled && !isOther {
			best, most = column, sided
		}
	}
	if best >= 0 {
		r.Columns[best].Propose(reading.Chosen, "chooses one of each pair")
	}
	return best
}

// plainSide gives the column of the two whose plain heading puts it first, or -1.
func (r *Reading) plainSide(a, b int) int {
	for _, pair := range [][2]int{{a, b}, {b, a}} {
		if words.PlainEarlier.Is(r.heading(pair[0])) && words.PlainLater.Is(r.heading(pair[1])) {
			return pair[0]
		}
	}
	return -1
}

// findCounts gives the column that says how many gave each row's answer, or -1.
func (r *Reading) findCounts(groups [][]int) int {
	hasVoters := r.Column(reading.Respondent) >= 0
	for column, line := range r.Columns {
		numbers, others := r.Sheet.Census(column, r.first, r.Sheet.Height())
		isNumeric := line.Use == reading.Heading && numbers > others
		if line.Use != reading.Weight && !isNumeric || hasVoters && r.isConstant(column, groups) {
			continue
		}
		heading := r.heading(column)
		if line.Use == reading.Weight || words.PlainWeight.Is(heading) {
			r.Columns[column] = reading.Line{Use: reading.Answer, Why: "counts the votes of each row"}
			return column
		}
		if words.Weight.In(heading) || !hasVoters && !words.Record.In(heading) && r.Column(reading.Chosen) < 0 {
			r.Sheet.Ask("does “"+r.columnHeading(column)+"” count the votes of each row?",
				option("Yes", "each row is that many votes", r.columnFlag(column, reading.Weight)),
				option("No", "each row is one vote", r.columnFlag(column, reading.Ignored)))
			return -1
		}
	}
	return -1
}

// settleSides turns the ballots if the right of each pair goes first, and asks unless a plain heading says which.
func (r *Reading) settleSides(a, b, chosen int) {
	if r.failed() {
		return
	}
	if chosen >= 0 {
		if !r.Columns[chosen].Fixed && !words.PlainChosen.Is(r.heading(chosen)) {
			r.askWhichWay("does “"+r.columnHeading(chosen)+"” give the one to visit first?", "Yes",
				"No, the one that can wait")
		}
		return
	}
	earlier := r.plainSide(a, b)
	if r.Columns[a].Use == reading.Earlier || r.Columns[b].Use == reading.Later {
		earlier = a
	} else if r.Columns[b].Use == reading.Earlier || r.Columns[a].Use == reading.Later {
		earlier = b
	}
	if earlier < 0 {
		first := r.Ballots[0]
		options := []reading.Option{
			option(r.columnHeading(a), r.says(first), r.columnFlag(a, reading.Earlier)),
			option(r.columnHeading(b), r.says(first.Reversed()), r.columnFlag(b, reading.Earlier)),
		}
		for column, line := range r.Columns {
			const mostChoices = 3
			isFree := line.Use != reading.Target && !line.Fixed
			choices := len(r.groupsBy(column, r.RowsFor(reading.Answer)))
			if isFree && choices > 1 && choices <= mostChoices {
				heading := r.columnHeading(column)
				options = append(options,
					option("“"+heading+"” says", "“"+heading+"” chooses", r.columnFlag(column, reading.Chosen)))
			}
		}
		r.Sheet.Ask("which of each pair goes first?", options...)
		return
	}
	for i := 0; i < len(r.Ballots) && earlier == b; i++ {
		r.Ballots[i] = r.Ballots[i].Reversed()
	}
	r.Columns[earlier].Propose(reading.Earlier, "is headed so")
	r.Columns[a+b-earlier].Propose(reading.Later, "is the other of each pair")
	r.Remark("the target in " + r.Sheet.ColumnTitle(earlier) + " first")
}
