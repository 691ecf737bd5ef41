package votes

import (
	"cmp"
	"fmt"
	"slices"

	"sortie/model"
	"sortie/model/internal/names"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// question is the rows of an axis that are answered together.
type question struct {
	label string
	heads []head
}

// readGrid reads a column of targets with a column beside it for each ballot. It is false if there is none.
func (r *Reading) readGrid(a axis) bool {
	r.begin(a.view, Ranks, a.column, a.heads[0].row)
	r.Columns[a.column].Propose(reading.Target, "names the targets")
	heads := those(a.heads, func(h head) bool { return r.Rows[h.row].Propose(reading.Answer, "names a target") })
	q, chosen := choose(r, r.questionsOf(heads), func(q question) string { return q.label })
	if !chosen {
		return r.failed()
	}
	for _, h := range heads {
		r.Rows[h.row].Propose(reading.Ignored, "is of another question")
	}
	for _, h := range q.heads {
		r.Rows[h.row].Propose(reading.Answer, "names a target")
	}
	r.first = q.heads[0].row
	r.captions = append(r.captions, q.label)
	if r.readPlacings(q.heads) {
		return true
	}
	slates := r.findSlates(a, q.heads)
	if slates == nil {
		return r.isUnanswered()
	}
	if !r.readBareRatios(slates) {
		r.readSlates(slates)
	}
	return true
}

// readSlates names the slates before they are sifted, as the questions about them need their names.
func (r *Reading) readSlates(slates []*slate) {
	r.placeStrangers(slates)
	ballots, columns := ballotsOf(slates)
	traits := r.traitsOf(columns)
	r.findRespondents(traits)
	r.name(ballots, columns, traits)
	r.nameSideBySide(slates)
	slates = r.sift(slates)
	if r.failed() {
		return
	}
	ballots, columns = ballotsOf(slates)
	if len(slates) == 1 {
		r.name(ballots, columns, r.traitsOf(columns))
		r.captions = append(r.captions, r.heading(columns[0]))
	}
	r.weigh(ballots, r.traitsOf(columns))
	r.readCommentsBeside(slates)
	r.captions = append(r.captions, r.Sheet.Label(r.headingRow(columns[0]), r.side))
	r.askOfOtherLists(slates)
	r.score(slates)
}

func ballotsOf(slates []*slate) (ballots []*Ballot, columns []int) {
	for _, s := range slates {
		ballots = append(ballots, &s.Ballot)
		columns = append(columns, s.column)
	}
	return ballots, columns
}

// questionsOf parts an axis by the words round its names, and where the names begin again. It drops the
// parts that nobody answered with a number or a class.
func (r *Reading) questionsOf(heads []head) (questions []question) {
	open, rowOf := map[*frame]int{}, map[[2]int]int{} // a frame's latest question; a place's row in a question
	for _, h := range heads {
		i, begun := open[h.frame]
		earlier, again := rowOf[[2]int{i, h.place}]
		again = again && begun && h.place >= 0
		if again && !r.Sheet.IsTransposed() {
			r.Sheet.FailTwice(h.row, r.side, r.Sheet.Places.List[h.place].Name, earlier)
			return nil
		}
		if !begun || again {
			i = len(questions)
			open[h.frame] = i
			questions = append(questions, question{label: cmp.Or(h.frame.label(), r.upperHeading(h.row))})
		}
		rowOf[[2]int{i, h.place}] = h.row
		questions[i].heads = append(questions[i].heads, h)
	}
	if len(questions) < 2 {
		return questions
	}
	for i, q := range questions {
		if h := q.heads[0]; len(q.heads) == 1 && i > 0 && h.frame == questions[i-1].heads[0].frame {
			r.Sheet.FailTwice(h.row, r.side, r.Sheet.Places.List[h.place].Name, rowOf[[2]int{i - 1, h.place}])
			return nil
		}
		if q.label == "" || slices.ContainsFunc(questions[:i], func(o question) bool { return o.label == q.label }) {
			questions[i].label = fmt.Sprintf("%s from %s", cmp.Or(q.label, "The targets"),
				r.Sheet.RowTitle(q.heads[0].row))
		}
	}
	if distinctPlaces(heads) == len(heads) {
		questions = slices.Insert(questions, 0, question{"All targets together", heads})
	}
	if answered := those(questions, r.isAnswered); answered != nil {
		return answered
	}
	return questions[:1]
}

// upperHeading is what a form has in the row of headings above that of the targets.
func (r *Reading) upperHeading(row int) string {
	if !r.Sheet.IsTransposed() || r.Sheet.At(row, r.side-1).IsNumeric() {
		return ""
	}
	return r.Sheet.Label(row, r.side-1)
}

// isAnswered is false of a question whose answers are all alike, or only tick a target by repeating its name.
func (r *Reading) isAnswered(q question) bool {
	for column := r.side + 1; column < r.Sheet.Width(); column++ {
		first := ""
		for _, h := range q.heads {
			if c := r.Sheet.At(h.row, column); isFilled(c) && (c.IsNumeric() || r.naming(c).list == nil) {
				first = cmp.Or(first, c.Shown())
				if first != c.Shown() {
					return true
				}
			}
		}
	}
	return false
}

// isUnanswered is true of names that head or stand beside empty cells, which are a form and not a list.
func (r *Reading) isUnanswered() bool {
	next := r.side + 1
	r.Ballots = []Ballot{r.impliedBallot("")}
	if next == r.Sheet.Width() {
		return r.Sheet.IsTransposed()
	}
	return r.Columns[next].Use == reading.Heading && r.Sheet.Label(r.first-1, next) != ""
}

// findSlates gives the columns that could be ballots: those of numbers, and those of words that are a known scale or
// that others use too. With neither, any few words that repeat may be classes.
func (r *Reading) findSlates(a axis, heads []head) []*slate {
	var slates []*slate
	headsOf := r.headsSideBySide(a, heads)
	inUse, amongNumbers := map[string]int{}, map[string]bool{} // by text; the first counts slates
	for column := 0; column < r.Sheet.Width() && !r.Sheet.Stopped(); column++ {
		line := &r.Columns[column]
		if line.Use != reading.Expert && (line.Use != reading.Heading || r.Sheet.IsTransposed() && column < r.side) {
			continue
		}
		s := r.newSlate(column, headsOf(column), len(heads))
		if s.filled() == 0 || line.Propose(reading.Ignored, "holds no votes") && r.arePositions(s) {
			continue
		}
		slates = append(slates, s)
		for _, a := range s.texts {
			inUse[a.text]++
			amongNumbers[a.text] = amongNumbers[a.text] || s.isNumeric()
		}
	}
	ballots := those(slates, func(s *slate) bool {
		shared := count(s.texts, func(a answer) bool { return inUse[a.text] > 1 })
		s.hasStrays = s.numeric() > 0 &&
			count(s.texts, func(a answer) bool { return amongNumbers[a.text] }) == len(s.texts)
		switch {
		case r.Columns[s.column].Fixed:
			return true
		case s.isNumeric():
			return s.counts[number] > 0 || s.counts[word] == 0 || shared > 0
		case s.isScale():
			return len(s.texts) > 1 || shared > 0
		}
		return 2*shared > len(s.texts) && len(s.texts) > 1 && (2*s.filled() > len(heads) || len(inUse) <= mostClasses/3)
	})
	if ballots == nil {
		ballots = those(slates, func(s *slate) bool {
			return s.column > r.side && (r.countTicks(s) || s.mayBeClasses())
		})
	}
	for _, s := range ballots {
		r.Columns[s.column].Propose(reading.Expert, "has an answer for the targets")
	}
	return ballots
}

// arePositions is true of a column that repeats one coordinate of the targets.
func (r *Reading) arePositions(s *slate) bool {
	for i, h := range s.heads {
		if at := r.Sheet.Places.List[max(0, h.place)].At; h.place >= 0 && s.numbers[i] != at.X && s.numbers[i] != at.Y {
			return false
		}
	}
	return !s.isRanking
}

// headsSideBySide gives a column's own targets, where each ballot was pasted with its names.
func (r *Reading) headsSideBySide(a axis, heads []head) func(column int) []head {
	own := map[int][]head{a.column: heads}
	columns := []int{a.column}
	for _, l := range a.lines {
		isAxis := l.column != a.column && l.isOfNames() && l.distinct == l.naming && 2*l.distinct > len(heads)
		if isAxis && !a.view.Places.Numbered && !r.Columns[l.column].Fixed {
			own[l.column] = r.headsIn(a.view, l.column)
			columns = append(columns, l.column)
		}
	}
	slices.Sort(columns)
	haveNumbers := func(side int) bool {
		return !slices.ContainsFunc(columns, func(column int) bool {
			_, numeric, filled := r.beside(axis{way: a.way, heads: own[column]}, column+side)
			return 2*numeric <= filled
		})
	}
	namesLead := haveNumbers(1)
	if len(columns) == 1 || !namesLead && !haveNumbers(-1) {
		return func(int) []head { return heads }
	}
	for _, column := range columns {
		r.Columns[column].Propose(reading.Target, "names the targets of the ballot beside it")
	}
	return func(column int) []head {
		next, _ := slices.BinarySearch(columns, column)
		if namesLead {
			next--
		}
		return own[columns[min(max(next, 0), len(columns)-1)]]
	}
}

// nameSideBySide looks for each expert's name over their own column of targets too.
func (r *Reading) nameSideBySide(slates []*slate) {
	targets := r.ColumnsFor(reading.Target)
	for i := 0; i < len(slates) && len(targets) == len(slates) && len(targets) > 1; i++ {
		for row := r.first - 1; row >= 0; row-- {
			for _, column := range []int{targets[i], slates[i].column} {
				if text := r.Sheet.Label(row, column); !words.Generic.Covers(text) {
					slates[i].Expert, slates[i].Implied = names.Tidy(text), false
				}
			}
		}
	}
}

// readCommentsBeside gives a ballot the comments in the next column, unless those may be about all ballots.
func (r *Reading) readCommentsBeside(slates []*slate) {
	for i, s := range slates {
		next := s.column + 1
		isOwn := len(slates) == 1 || i < len(slates)-1 || slates[0].Comment != ""
		if isOwn && words.Comment.In(r.Sheet.Label(r.first-1, next)) && r.Columns[next].Use == reading.Ignored &&
			r.Columns[next].Propose(reading.Comment, "holds comments") {
			for _, h := range s.heads {
				s.comment(r.Sheet.Label(h.row, r.side), r.Sheet.Label(h.row, next))
			}
		}
	}
}

// placeStrangers notes the rows that are answered as targets are, and name none. They keep their places in the
// rankings, as the planner may pass them over.
func (r *Reading) placeStrangers(slates []*slate) {
	heads := slates[0].heads
	pattern := heads[0].frame.pattern()
	first, last := heads[0].row, heads[len(heads)-1].row
	isMissing := len(heads) < count(r.Sheet.Places.List, func(p model.Place) bool { return !words.Base.Is(p.Name) })
	var extra []head
	for _, row := range r.RowsFor(reading.Heading) {
		text, isInside := r.Sheet.Label(row, r.side), row > first && row < last
		m := pattern.FindStringSubmatch(text)
		if m != nil {
			text = m[1]
		}
		isAside := words.Total.In(text) || words.Weight.In(text) || words.Result.In(text)
		alike, fits := r.isAnsweredAlike(row, slates)
		isOfQuestion := m != nil && (isInside || fits || heads[0].frame.label() != "")
		mayBeMissing := isMissing && (isInside || row == last+1 && !r.Sheet.IsTransposed())
		switch {
		case !alike || r.Sheet.Stopped():
		case text == "" && isInside:
			r.Sheet.FailNameless(row, r.side)
		case isMissing && r.Sheet.Places.Nearest(text) != "", text != "" && !isAside && (isOfQuestion || mayBeMissing):
			r.Sheet.Unmatched(row, r.side, text)
			r.Rows[row].Propose(reading.Ignored, "names no target")
			extra = append(extra, head{row: row, place: reading.PassedOver})
		}
	}
	for i, s := range slates {
		if extra != nil && s.heads[0] == heads[0] {
			slates[i] = r.newSlate(s.column, slices.Concat(s.heads, extra), len(heads)+len(extra))
		}
	}
}

// isAnsweredAlike is true of a row in which most of the slates' cells are of the same kind as their answers. It fits
// if it would take a place of its own in most of their rankings, and is not their numbering.
func (r *Reading) isAnsweredAlike(row int, slates []*slate) (isAlike, fits bool) {
	var numbers []float64
	alike, filled, fitting := 0, 0, 0
	for _, s := range slates {
		a := r.answerAt(row, s.column)
		numbers = append(numbers, a.value)
		if a.kind == blank {
			continue
		}
		filled++
		if a.kind < labelled && s.counts[a.kind] > 0 || slices.ContainsFunc(s.texts, a.isSpeltAs) {
			alike++
		}
		if isRanking, untied := formOf(append(slices.Clip(s.numbers), a.value), len(s.numbers)+1); isRanking && untied {
			fitting++
		}
	}
	return 2*alike > filled, 2*fitting > len(slates) && (row > 0 || len(slates) == 1 || !countUp(numbers))
}

// askOfOtherLists asks if a form has a whole list in each cell of another question.
func (r *Reading) askOfOtherLists(slates []*slate) {
	for _, row := range r.RowsFor(reading.Ignored) {
		isWhole := func(s *slate) bool { return len(r.naming(r.Sheet.At(row, s.column)).list) >= len(s.heads) }
		if 2*count(slates, isWhole) > len(slates) && !r.Rows[row].Fixed && r.options.Layout == "" && !r.failed() {
			heading := "“" + reading.Excerpt(r.rowHeading(row)) + "”"
			r.Sheet.Question(row, r.side, heading+" lists the targets too; which says what to visit first?",
				option("The numbers", heading+" is left out", r.rowFlag(row, reading.Ignored)),
				option("The lists", "only "+heading+" is counted", layoutFlag(Lists)))
		}
	}
}
