package votes

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"sortie/model/internal/names"
	"sortie/model/internal/reading"
)

// Detect proposes a reading, and notes what it must ask. It returns nil if the sheet holds no votes.
func Detect(s reading.Sheet, o Options) *Reading {
	r, hasNames := detect(s, o)
	if hasNames {
		return r
	}
	for _, places := range s.Places.ByDetails() {
		if !mayBeKnownBy(s, o, places) {
			continue
		}
		byDetail := s
		byDetail.Places = places
		if r, hasNames := detect(byDetail, o); hasNames {
			return r
		}
	}
	reportStrangers(s)
	return nil
}

// mayBeKnownBy reports whether to try a detail in place of the names. Codes under an ID's
// heading are safe. Numbers and other details may be on any sheet, and need more evidence.
func mayBeKnownBy(s reading.Sheet, o Options, places *reading.Places) bool {
	row, column := s.Locate(places.KnownBy)
	hasHeading := row >= 0 && column >= 0
	if reading.IsIDHeading(places.KnownBy) {
		return !places.Numbered || o.Insisted || hasHeading
	}
	return o.Insisted && hasHeading
}

// detect tells the layout from where the sheet has names of places.
func detect(s reading.Sheet, o Options) (r *Reading, hasNames bool) {
	v := s.Survey()
	if r, hasSquares := detectSquares(s, v, o); hasSquares {
		return r, true
	}
	wantsNumbers := o.Layout == Ranks || o.Layout == Scores
	if turned, targets := findBlocks(s, v); targets != nil && o.Layout != Lists && o.Layout != Pairs {
		return chooseQuestion(s, o, gridQuestions(turned, targets, o)), true
	}
	if !wantsNumbers && o.Layout != Lists {
		if r := detectPairs(s, v, o); r != nil {
			return r, true
		}
	}
	questions := cellListQuestions(s, v, o)
	switch {
	case questions != nil && reading.Fullest(v.Across).Distinct < 2:
	case v.Total == 0 || v.Total == 1 && !o.Insisted:
		return nil, false
	default:
		questions = append(questions, ranksOrLists(s, v, o)...)
	}
	return chooseQuestion(s, o, questions), true
}

// ranksOrLists takes the sheet for ranks where the names stand in one line, but for a few that notes mention.
func ranksOrLists(s reading.Sheet, v reading.Survey, o Options) []question {
	if turned, column, chosen := chosenTargets(s, v, o); chosen {
		return gridQuestions(turned, []int{column}, o)
	}
	if o.Layout == Lists && v.Total > 1 {
		return listQuestions(s, v, o)
	}
	if s.Places.Numbered {
		turned, axis := numberedAxis(s, v)
		return gridQuestions(turned, []int{axis.Column}, o)
	}
	down, across := reading.Fullest(v.Down), reading.Fullest(v.Across)
	if cmp.Or(across.Distinct-down.Distinct, numbersBeside(s.Turned(), across)-numbersBeside(s, down)) > 0 {
		s, v = s.Turned(), v.Turned()
	}
	axis := reading.Fullest(v.Down)
	secondList := slices.ContainsFunc(v.Down, func(l reading.NameLine) bool {
		return l != axis && l.Last >= axis.First && l.First <= axis.Last &&
			!isNotes(s, l)
	})
	numbers := numbersBeside(s, axis)
	moreNumbers := numbers >= axis.Count && numbers > 2*(v.Total-axis.Count)
	if o.Layout == Ranks || o.Layout == Scores || !secondList || moreNumbers {
		return gridQuestions(s, []int{axis.Column}, o)
	}
	return listQuestions(s, v, o)
}

// numbersBeside counts the numbers in the rows of a line of names, but for those that only number the rows.
func numbersBeside(s reading.Sheet, names reading.NameLine) (numbers int) {
	for column := range s.Width() {
		first, last := answerAt(s, names.First, column), answerAt(s, names.Last, column)
		if math.Abs(last.value-first.value) != float64(names.Last-names.First) || column > names.Column {
			numbers += countAnswers(s, column, names.First, names.Last+1)
		}
	}
	return numbers
}

// chosenTargets finds the line that the planner says names the targets, and turns it down the sheet.
func chosenTargets(s reading.Sheet, v reading.Survey, o Options) (turned reading.Sheet, column int, chosen bool) {
	namesIn := func(lines []reading.NameLine, column int) int {
		if i := slices.IndexFunc(lines, func(l reading.NameLine) bool { return l.Column == column }); i >= 0 {
			return lines[i].Count
		}
		return 0
	}
	for _, choice := range o.Lines {
		switch row, column := s.Locate(choice.Line); {
		case choice.Use != reading.Target:
		case column >= 0 && (row < 0 || namesIn(v.Down, column) >= namesIn(v.Across, row)):
			return s, column, true
		case row >= 0:
			return s.Turned(), row, true
		}
	}
	return s, 0, false
}

// question is one of the things that a sheet asks about the targets.
type question struct {
	text string
	// isRanking is false of one that looks like boxes to tick.
	isRanking bool
	read      func() *Reading
}

// chooseQuestion reads the question that the planner chose, or the only ranking. If
// there are several it asks, and reads the first so that there is something to show.
func chooseQuestion(s reading.Sheet, o Options, questions []question) *Reading {
	if len(questions) == 0 {
		return nil
	}
	if len(questions) == 1 {
		return questions[0].read()
	}
	var texts, rankings []string
	taken, chosen := names.Set{}, 0
	for i, q := range questions {
		texts = append(texts, taken.Distinct(strings.TrimSpace(names.Tidy(q.text))))
		taken.Add(texts[i])
		if q.isRanking {
			rankings = append(rankings, texts[i])
			chosen = i
		}
	}
	settled := len(rankings) == 1
	if i := findQuestion(texts, o.Question); i >= 0 {
		chosen, settled = i, true
	}
	if !settled {
		chosen = 0
		askWhichQuestion(s, texts)
	}
	r := questions[chosen].read()
	if r == nil {
		return nil
	}
	r.Questions = texts
	if settled {
		r.Question = texts[chosen]
		r.remark("question “" + reading.Excerpt(r.Question) + "”")
	}
	return r
}

func askWhichQuestion(s reading.Sheet, texts []string) {
	s.Ask(reading.AskQuestion, fmt.Sprintf("the sheet has %d questions about the targets, %s; "+
		"say which gives the order", len(texts), reading.Quoted(texts)))
}

// findQuestion takes the whole text, or a part that only one question has.
func findQuestion(texts []string, wanted string) int {
	key, found := names.Key(wanted), -1
	if i := slices.IndexFunc(texts, func(text string) bool { return names.Key(text) == key }); i >= 0 && key != "" {
		return i
	}
	for i, text := range texts {
		if key != "" && strings.Contains(names.Key(text), key) {
			if found >= 0 {
				return -1
			}
			found = i
		}
	}
	return found
}

// reportStrangers deals with a sheet that names no targets. One full of near
// misses may be a ballot, and must not be dropped in silence.
func reportStrangers(s reading.Sheet) {
	var near [][2]int
	numbers := 0
	for row := range min(s.Height(), 40) {
		for column := range min(s.Width(), 40) {
			c := s.At(row, column)
			if c.IsNumeric() {
				numbers++
			} else if min(row, column) < 4 && s.Place(row, column) == reading.Unknown &&
				s.Places.Nearest(c.Text) != "" {
				near = append(near, [2]int{row, column})
			}
		}
	}
	if len(near) >= 2 && numbers >= 2 || len(near) >= 4 {
		for _, at := range near {
			s.Unmatched(at[0], at[1], s.Label(at[0], at[1]))
		}
	} else if numbers >= 3 {
		s.Warn(reading.AskNothing, "the sheet names no targets and was skipped")
	}
}
