package votes

import (
	"cmp"
	"fmt"
	"slices"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/names"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// grid is a table with a row for each target, in which a ballot gives ranks, scores or classes.
type grid struct {
	highFirst map[int]bool // by column
	zero      zeroMeaning
	// columns are those of the ballots, as detection saw them.
	columns []*column
	// unsettled is true while it is not known which end goes first.
	unsettled bool
}

// zeroMeaning is what 0 stands for among ranks.
type zeroMeaning int

const (
	zeroIsWrong zeroMeaning = iota
	zeroIsFirst
	zeroIsUnranked
)

func (*grid) uses() (rows, columns []reading.Use) {
	return usesAcrossBallots, []reading.Use{reading.Expert, reading.Target, reading.Respondent, reading.Ignored}
}

// detectGrid reads the rows of one question. respondents is the column of experts in a long table, or -1.
func detectGrid(s reading.Sheet, o Options, targets, own, all []int, respondents int) *Reading {
	side := targets[0]
	isRow := byColumn(s, side, own[0])
	if respondents >= 0 {
		isRow = func(_, column int, use reading.Use) bool { return column == side && use != reading.Target }
	}
	r := newReading(s, o, isRow)
	g := &grid{highFirst: map[int]bool{}}
	r.table = g
	for _, column := range targets {
		r.Columns[column].Propose(reading.Target, "it names the targets")
	}
	if respondents >= 0 {
		r.Columns[respondents].Propose(reading.Respondent, "it groups the rows")
	}
	r.proposeAnswerRows(side, own, all)
	if r.rowsFor(reading.Answer) == nil || r.columnFor(reading.Target) < 0 {
		s.Ask(reading.AskRole, "no targets are left to read")
		return r
	}
	columns := r.surveyColumns()
	if r.columnFor(reading.Respondent) < 0 {
		answered := filter(columns, func(c *column) bool { return c.isNumeric() || c.isClasses() })
		if len(answered) == 0 {
			answered = filter(columns, func(c *column) bool { return c.texts() > 0 })
		}
		r.detectPeople(indicesOf(answered))
	}
	if r.detectPositionCounts(columns) {
		return r
	}
	g.columns = r.detectBallots(columns)
	if len(g.columns) == 0 {
		return r.withoutNumbers(side, own)
	}
	r.detectDirection(g)
	return r
}

// withoutNumbers takes a bare column of names as one expert's list. With
// other headings beside it, it is a ballot that nobody filled in.
func (r *Reading) withoutNumbers(side int, rows []int) *Reading {
	s, bare := r.Sheet, true
	if s.Notes.Failed() {
		return r
	}
	for column := range s.Width() {
		heading := r.heading(column)
		_, others := s.Census(column, rows[0], rows[len(rows)-1]+1)
		bare = bare && (column == side || reading.IsAside(heading) || words.IsSerial(heading) ||
			heading == "" && others == 0)
	}
	saysOrder := slices.ContainsFunc(r.captions(), words.Join(words.Rank, words.Vote, words.Result).In)
	switch {
	case bare && !s.IsTransposed() && (r.options.Insisted || saysOrder):
		s.Warn(reading.AskNothing, "the names were read as one expert's list, first to last")
		list := reading.NameLine{Column: side, First: rows[0], Last: rows[len(rows)-1]}
		return chooseQuestion(s, r.options, listsDown(s, []reading.NameLine{list}, r.options))
	case r.options.Insisted:
		s.Ask(reading.AskNothing, "the targets have no ranks or scores beside them")
		return r
	}
	s.Warn(reading.AskNothing, "the targets have no ranks or scores beside them, so the sheet was skipped")
	return nil
}

// givenAnswers are what one ballot says of some targets.
type givenAnswers struct {
	expert string // in a long table
	weight float64
	rows   []int
	ids    []model.ID
	values []float64
}

func (g *grid) ballots(r *Reading) (ballots []Ballot) {
	entries := map[int][]reading.Entry{}
	for _, column := range r.columnsFor(reading.Target) {
		entries[column] = r.readTargets(column)
	}
	if len(entries) == 0 {
		return nil
	}
	long := r.columnFor(reading.Respondent) >= 0
	for _, column := range r.columnsFor(reading.Expert) {
		if r.Sheet.Stopped() {
			return nil
		}
		for _, answers := range g.readColumn(r, column, entries[r.targetsOf(column)]) {
			b := rankingOf(answers.ids, g.ranksOf(r, column, answers))
			b.Expert, b.Weight, b.column = answers.expert, answers.weight, column
			if long && b.Expert == "" {
				b.Expert, b.Implied = r.impliedExpert(0)
			}
			ballots = append(ballots, b)
		}
	}
	if long {
		return ballots
	}
	return r.sign(ballots, false)
}

// targetsOf is the column that names the targets for a column of answers: the nearest
// on its left, or on its right where each ballot has its numbers before its names.
func (r *Reading) targetsOf(column int) int {
	targets := r.columnsFor(reading.Target)
	after, _ := slices.BinarySearch(targets, column)
	experts := r.columnsFor(reading.Expert)
	numbersLead := experts[0] < targets[0] && experts[len(experts)-1] < targets[len(targets)-1]
	if numbersLead || after == 0 {
		return targets[min(after, len(targets)-1)]
	}
	return targets[after-1]
}

// readTargets reads the names down a column, and notes those that are no target or come twice.
func (r *Reading) readTargets(column int) (entries []reading.Entry) {
	s, rowOf := r.Sheet, map[int]int{}
	mayRepeat := r.columnFor(reading.Respondent) >= 0
	hasAnswer := func(row int) bool {
		return slices.ContainsFunc(r.columnsFor(reading.Expert), func(answers int) bool {
			return r.targetsOf(answers) == column && !s.IsBlank(row, answers) && !s.At(row, answers).Merged
		})
	}
	for _, row := range r.rowsFor(reading.Answer) {
		c, i := s.At(row, column), s.Place(row, column)
		switch earlier, twice := rowOf[i]; {
		case i == reading.PassedOver, twice && c.Merged && !hasAnswer(row):
		case twice && !mayRepeat:
			s.FailTwice(row, column, s.Places.List[i].Name, earlier)
		case i >= 0:
			rowOf[i] = row
			entries = append(entries, reading.Entry{Line: row, Place: s.Places.List[i]})
		case c.Kind != cells.Empty:
			s.Unmatched(row, column, c.Label())
		case hasAnswer(row):
			s.FailNameless(row, column)
		}
	}
	return entries
}

// readColumn gives one ballot's answers, or in a long table those of each expert.
func (g *grid) readColumn(r *Reading, column int, entries []reading.Entry) (all []*givenAnswers) {
	s, respondents, weights := r.Sheet, r.columnFor(reading.Respondent), r.columnFor(reading.Weight)
	byExpert, expert := map[string]*givenAnswers{}, ""
	for _, e := range entries {
		expert = cmp.Or(names.Tidy(s.Label(e.Line, respondents)), expert)
		own := byExpert[names.Key(expert)]
		if own == nil {
			own = &givenAnswers{expert: expert}
			byExpert[names.Key(expert)] = own
			all = append(all, own)
		}
		if weights >= 0 && respondents >= 0 {
			own.weight = r.sameWeight(own.weight, e.Line, weights)
		}
		value, ok := g.valueAt(r, e.Line, column)
		if !ok {
			continue
		}
		if respondents >= 0 && slices.Contains(own.ids, e.Place.ID) {
			s.Fail(e.Line, r.targetsOf(column), fmt.Sprintf("“%s” is there twice for “%s”", e.Place.Name, expert))
		}
		own.rows = append(own.rows, e.Line)
		own.ids = append(own.ids, e.Place.ID)
		own.values = append(own.values, value)
	}
	return all
}

// sameWeight reads a weight that an expert's other rows, if they gave one, must agree with.
func (r *Reading) sameWeight(known float64, row, column int) float64 {
	if r.Sheet.IsBlank(row, column) {
		return known
	}
	weight := r.weightAt(row, column)
	if known != 0 && weight != known {
		r.Sheet.Fail(row, column, fmt.Sprintf("the weight is %v here, and %v in this expert's other rows", weight,
			known))
	}
	return weight
}

func (g *grid) valueAt(r *Reading, row, column int) (value float64, given bool) {
	s := r.Sheet
	if r.Classes != nil {
		key := names.Key(s.At(row, column).String())
		isAnswer := func(class string) bool { return names.Key(class) == key }
		if i := slices.IndexFunc(r.Classes,
			func(group []string) bool { return slices.ContainsFunc(group, isAnswer) }); i >= 0 {
			return float64(i + 1), true
		}
		if !s.IsBlank(row, column) {
			s.AskAt(row, column, reading.AskClasses, fmt.Sprintf("“%s” is not among the classes %s",
				reading.Excerpt(s.At(row, column).String()), classesText(r.Classes)))
		}
		return 0, false
	}
	switch a := answerAt(s, row, column); {
	case s.IsBlank(row, column):
		return 0, false
	case a.kind == ordinal || a.kind == labelled:
		value, given = a.value, true
	default:
		value, given = s.ReadNumber(row, column)
	}
	return value, given && (value != 0 || g.highFirst[column] || g.zero != zeroIsUnranked)
}

func (g *grid) ranksOf(r *Reading, column int, answers *givenAnswers) []float64 {
	if g.highFirst[column] || g.unsettled {
		return ranksOfScores(answers.values)
	}
	for i, v := range answers.values {
		if g.zero == zeroIsFirst {
			answers.values[i]++
		}
		if answers.values[i] <= 0 || v > 1e12 {
			r.Sheet.Fail(answers.rows[i], column,
				fmt.Sprintf("%v is not a rank; 1 is first, and an empty cell gives no rank", v))
		}
	}
	return answers.values
}
