package votes

import (
	"fmt"
	"math"
	"slices"

	"sortie/model"
	"sortie/model/internal/names"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// numbersOrClasses decides whether the ballots are the columns of numbers or those of words, and returns them.
func (r *Reading) numbersOrClasses(numeric, wordy []*column) []*column {
	wordy = filter(wordy, func(c *column) bool {
		heading := r.heading(c.index)
		return r.Columns[c.index].Fixed || c.texts() > 0 && !words.Notes.Is(heading) && !words.Role.Is(heading)
	})
	if chosen := r.options.Classes; chosen != nil {
		listed := slices.Concat(chosen...)
		uses := func(c *column) bool {
			return len(distinct(append(slices.Clone(listed), c.words...))) < len(listed)+len(c.words)
		}
		if ballots := filter(wordy, uses); len(ballots) > 0 {
			r.useClasses(chosen, numeric)
			return ballots
		}
	}
	classed := filter(wordy, func(c *column) bool { return c.isClasses() || r.Columns[c.index].Fixed && c.texts() > 0 })
	opinions := filter(numeric, func(c *column) bool {
		return c.form == strictRanks || !words.Fact.In(r.heading(c.index)) && !c.countsUp()
	})
	if len(classed) == 0 && len(opinions) == 0 {
		classed = sharingWords(wordy)
	}
	isFixed := func(c *column) bool { return r.Columns[c.index].Fixed }
	if len(classed) <= len(opinions) && !slices.ContainsFunc(classed, isFixed) ||
		slices.ContainsFunc(numeric, isFixed) {
		return numeric
	}
	var answers []string
	for _, c := range classed {
		answers = append(answers, c.words...)
	}
	r.useClasses(r.orderOf(distinct(answers)), numeric)
	return classed
}

// sharingWords finds columns that draw on a few short words between them, as classes in an unknown language do.
func sharingWords(columns []*column) []*column {
	const mostClasses = 9
	columns = filter(columns, func(c *column) bool {
		isLong := func(text string) bool { return len(text) > 40 }
		return c.kinds[word] > 0 && len(c.words) <= mostClasses && len(c.words) < c.texts() &&
			!slices.ContainsFunc(c.words, isLong)
	})
	var all []string
	for _, c := range columns {
		all = append(all, c.words...)
	}
	if kinds := len(distinct(all)); kinds < 2 || kinds > mostClasses {
		return nil
	}
	return columns
}

// orderOf puts classes in order. If it cannot, it asks, and gives them as they came.
func (r *Reading) orderOf(answers []string) (order [][]string) {
	if order, ok := words.Classes(answers); ok {
		return order
	}
	// A stray word is then reported at its cell.
	known := slices.DeleteFunc(slices.Clone(answers), func(text string) bool {
		return words.IsBlank(text) ||
			!words.IsClass(text)
	})
	if order, ok := words.Classes(known); ok && len(known) > 1 {
		return order
	}
	for _, text := range answers {
		order = append(order, []string{text})
	}
	r.Sheet.Ask(reading.AskClasses, "the answers are words, "+reading.Quoted(answers)+"; say which goes first")
	return order
}

func (r *Reading) useClasses(order [][]string, numeric []*column) {
	r.Classes = order
	r.Layout = Ranks
	r.remark(classesText(order))
	others := &sieve{Reading: r, columns: numeric}
	for _, c := range numeric {
		others.drop(c, "it has numbers, and the ballots have words", true)
	}
}

// chooseAmongColumns deals with columns that answer different questions: several in a long
// table, or the same sub-headings under each expert, or the same experts under each question.
func (r *Reading) chooseAmongColumns(ballots []*column) []*column {
	texts := r.questionsOf(ballots)
	questions := distinct(texts)
	if len(questions) < 2 {
		return ballots
	}
	r.Questions = questions
	chosen := findQuestion(questions, r.options.Question)
	if chosen < 0 {
		chosen = 0
		askWhichQuestion(r.Sheet, questions)
	} else {
		r.Question = questions[chosen]
		r.remark("question “" + reading.Excerpt(r.Question) + "”")
	}
	var kept []*column
	for i, c := range ballots {
		if names.Key(texts[i]) == names.Key(questions[chosen]) ||
			!r.Columns[c.index].Propose(reading.Ignored, "another question") {
			kept = append(kept, c)
		}
	}
	return kept
}

// questionsOf gives each ballot's question, or nil if they all answer one.
func (r *Reading) questionsOf(ballots []*column) (texts []string) {
	if r.columnFor(reading.Respondent) >= 0 {
		for _, c := range ballots {
			texts = append(texts, r.columnHeading(c.index))
		}
		return texts
	}
	inner := r.rowsFor(reading.Answer)[0] - 1
	for inner >= 0 && r.Rows[inner].Use == reading.Weight {
		inner--
	}
	if inner < 1 || r.Sheet.IsTransposed() {
		return nil
	}
	lower, upper := r.labelsIn(inner, indicesOf(ballots)), r.labelsIn(inner-1, indicesOf(ballots))
	period := len(distinct(lower))
	if period < 2 || len(lower) < 2*period || len(distinct(upper)) != len(lower)/period {
		return nil
	}
	for i := range lower {
		if lower[i] != lower[i%period] {
			return nil
		}
		upper[i] = upper[i-i%period]
	}
	isCriterion := func(label string) bool { return words.IsGeneric(label) || words.Amount.In(label) }
	experts, texts := inner, upper
	if slices.ContainsFunc(lower, isCriterion) {
		experts, texts = inner-1, lower
	}
	r.Rows[2*inner-1-experts].Propose(reading.Heading, "")
	r.Rows[experts].Propose(reading.Respondent, "it labels the ballots")
	return texts
}

// detectPositionCounts deals with a table whose columns are places in the order: 1st, 2nd, 3rd.
// With one tick in each row it is a ballot. With counts it is a summary, from which no ballot can be had.
func (r *Reading) detectPositionCounts(all []*column) (found bool) {
	var columns []*column
	positions, byOrdinals := map[int]float64{}, true
	for _, c := range all {
		a := headingAt(r.Sheet, r.headingRow(c.index), c.index)
		isNext := a.isNumeric() && a.value == float64(len(columns)+1)
		if isNext || len(r.heading(c.index)) > 1 && words.IsClass(r.heading(c.index)) {
			columns = append(columns, c)
			positions[c.index] = a.value
			byOrdinals = byOrdinals && a.kind == ordinal
		}
	}
	if len(columns) < 2 || r.isForm() || r.options.Layout != "" && r.options.Layout != Ranks {
		return false
	}
	rankings := filter(columns, func(c *column) bool { return c.form.isRanks() && c.numbers() >= 3 })
	rowSums, columnSums, ticked := sumsOf(columns)
	switch {
	case ticked && byOrdinals:
		r.Layout = Ranks
		r.table = tickedPositions(positions)
		for _, c := range columns {
			r.Columns[c.index].Propose(reading.Answer, "it is a place in the order")
		}
		r.Rows[r.headingRow(columns[0].index)].Propose(reading.Position, "it numbers the places")
		r.remark("a tick for each target's place")
	case 2*len(rankings) >= len(columns) || !byOrdinals && min(len(columns), len(rowSums)) < 3:
		return false
	case len(filter(columns, func(c *column) bool { return c.form != strictRanks })) == 0:
		return false
	case r.options.Layout != "" || slices.Max(rowSums) == 0:
		return false
	case slices.Min(rowSums) == slices.Max(rowSums) || byOrdinals && slices.Min(columnSums) == slices.Max(columnSums):
		first := columns[0].index
		r.Sheet.AskAt(r.headingRow(first), first, reading.AskNothing, fmt.Sprintf("the table counts how many put each "+
			"target “%s”, “%s” and so on. That does not say who wants which before which; import the single responses",
			r.heading(first), r.heading(columns[1].index)))
	default:
		return false
	}
	return true
}

// sumsOf also reports whether no row has more than one mark, which is a tick or 1.
func sumsOf(columns []*column) (byRow, byColumn []float64, ticked bool) {
	byRow, byColumn = make([]float64, len(columns[0].values)), make([]float64, len(columns))
	ticks := 0
	for j, c := range columns {
		ticks += c.kinds[tick]
		for i, v := range c.values {
			if !math.IsNaN(v) {
				byRow[i] += v
				byColumn[j] += v
			}
		}
	}
	return byRow, byColumn, slices.Max(byRow) == 1 && ticks == 0 || slices.Max(byRow) == 0 && ticks > 0
}

// tickedPositions is one ballot with a column for each place in the order. It holds those places, by column.
type tickedPositions map[int]float64

func (tickedPositions) uses() (rows, columns []reading.Use) {
	return []reading.Use{reading.Answer, reading.Ignored}, nil
}

func (t tickedPositions) ballots(r *Reading) []Ballot {
	s := r.Sheet
	var ids []model.ID
	var ranks []float64
	for _, e := range r.readTargets(r.columnFor(reading.Target)) {
		for _, column := range r.columnsFor(reading.Answer) {
			switch text := s.At(e.Line, column).String(); {
			case s.IsBlank(e.Line, column) || text == "0" || words.IsNo(text):
			case text != "1" && !words.IsYes(text):
				s.Fail(e.Line, column, fmt.Sprintf("“%s” is not a tick", reading.Excerpt(text)))
			case slices.Contains(ids, e.Place.ID):
				s.Fail(e.Line, column, fmt.Sprintf("“%s” has a second tick here", e.Place.Name))
			default:
				ids = append(ids, e.Place.ID)
				ranks = append(ranks, t[column])
			}
		}
	}
	b := rankingOf(ids, ranks)
	b.Expert, b.Implied = r.impliedExpert(r.rowsFor(reading.Answer)[0] - 1)
	return []Ballot{b}
}
