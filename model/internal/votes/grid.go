package votes

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"sortie/model"
	"sortie/model/internal/cells"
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
	heads := those(a.heads, func(h head) bool { return !r.Rows[h.row].Fixed || r.Rows[h.row].Use == reading.Answer })
	questions := r.questionsOf(heads)
	if questions == nil {
		return r.failed()
	}
	var labels []string
	for _, q := range questions {
		labels = append(labels, q.label)
	}
	chosen := r.chooseQuestion(labels)
	if chosen < 0 || r.failed() {
		return true
	}
	for _, h := range heads {
		r.Rows[h.row].Propose(reading.Ignored, "is of another question")
	}
	heads = questions[chosen].heads
	for _, h := range heads {
		r.Rows[h.row].Propose(reading.Answer, "names a target")
	}
	r.first = heads[0].row
	r.captions = append(r.captions, questions[chosen].label)
	if r.readPlacings(heads) {
		return true
	}
	slates := r.findSlates(a, heads)
	if slates == nil {
		return r.hasEmptyBallot(heads)
	}
	if r.readBareRatios(slates) {
		return true
	}
	for _, step := range []func([]*slate) []*slate{r.placeStrangers, r.nameSlates, r.sift, r.signSlates} {
		if slates = step(slates); r.failed() || len(slates) == 0 {
			return true
		}
	}
	r.askOfOtherLists(slates)
	r.score(slates)
	return true
}

// questionsOf parts an axis by the words round its names, and where the names begin again. It drops the
// parts that nobody answered with a number or a class.
func (r *Reading) questionsOf(heads []head) (questions []question) {
	open, rowOf := map[frame]int{}, map[[2]int]int{} // a frame's latest question; a place's row in a question
	for _, h := range heads {
		i, begun := open[h.frame]
		if _, again := rowOf[[2]int{i, h.place}]; !begun || again && h.place >= 0 {
			i = len(questions)
			open[h.frame] = i
			questions = append(questions, question{label: cmp.Or(h.frame.label(), r.upperHeading(h.row))})
		}
		rowOf[[2]int{i, h.place}] = h.row
		questions[i].heads = append(questions[i].heads, h)
	}
	questions = withLoneHeadsJoined(questions)
	for i, q := range questions {
		h := q.heads[0]
		isAlike := func(other question) bool { return other.heads[0].frame == h.frame }
		twin := slices.IndexFunc(questions[:i], isAlike)
		switch {
		case twin >= 0 && (!r.Sheet.IsTransposed() || 2*len(q.heads) <= len(questions[twin].heads)):
			r.Sheet.FailTwice(h.row, r.side, r.Sheet.Places.List[h.place].Name, rowOf[[2]int{twin, h.place}])
			return nil
		case len(questions) > 1 && (q.label == "" || twin >= 0 && q.label == questions[twin].label):
			questions[i].label = fmt.Sprintf("%s from %s", cmp.Or(q.label, "The targets"), r.Sheet.RowTitle(h.row))
		}
	}
	if len(questions) < 2 {
		return questions
	}
	if places := distinctPlaces(heads); places == len(heads) {
		questions = slices.Insert(questions, 0, question{"All targets together", heads})
	}
	answered := those(questions, r.isAnswered)
	if answered == nil {
		return questions[:1]
	}
	return answered
}

// withLoneHeadsJoined gives the longest question a target that it lacks and that stands by itself, as one does
// whose heading the planner has matched.
func withLoneHeadsJoined(questions []question) []question {
	for i := len(questions) - 1; i >= 0; i-- {
		longest := slices.MaxFunc(questions, func(a, b question) int { return len(a.heads) - len(b.heads) })
		lone := questions[i].heads[0]
		lacks := !slices.ContainsFunc(longest.heads, func(h head) bool { return h.place == lone.place })
		if len(questions[i].heads) == 1 && lacks && longest.heads[0].row < lone.row {
			at := slices.IndexFunc(questions, func(q question) bool { return q.heads[0] == longest.heads[0] })
			questions[at].heads = append(longest.heads, lone)
			slices.SortFunc(questions[at].heads, func(a, b head) int { return a.row - b.row })
			questions = slices.Delete(questions, i, i+1)
		}
	}
	return questions
}

func distinctPlaces(heads []head) int {
	seen := map[int]bool{}
	for _, h := range heads {
		seen[h.place] = true
	}
	return len(seen)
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
			c := r.Sheet.At(h.row, column)
			if c.Kind == cells.Empty || !c.IsNumeric() && r.naming(c).list != nil {
				continue
			}
			if first = cmp.Or(first, c.Shown()); first != c.Shown() {
				return true
			}
		}
	}
	return false
}

// findSlates gives the columns that could be ballots, and leaves out those of text.
func (r *Reading) findSlates(a axis, heads []head) (slates []*slate) {
	own := r.headsSideBySide(a, heads)
	for column := 0; column < r.Sheet.Width() && !r.Sheet.Stopped(); column++ {
		line := &r.Columns[column]
		isHeading := r.Sheet.IsTransposed() && column < r.side && line.Use != reading.Expert
		if line.Use != reading.Heading && line.Use != reading.Expert || isHeading {
			continue
		}
		s := r.newSlate(column, own(column), len(heads))
		if s.filled() > 0 && line.Propose(reading.Ignored, "holds no votes") && r.arePositions(s) {
			continue
		}
		if s.filled() > 0 {
			slates = append(slates, s)
		}
	}
	inUse, amongNumbers := map[string]int{}, map[string]bool{} // by text; the first counts slates
	for _, s := range slates {
		for _, a := range s.texts {
			inUse[a.text]++
			amongNumbers[a.text] = amongNumbers[a.text] || s.isNumeric()
		}
	}
	for _, s := range slates {
		s.hasStrays = s.numeric() > 0 && count(s.texts, func(a answer) bool { return amongNumbers[a.text] }) == len(s.texts)
	}
	ballots := those(slates, func(s *slate) bool { return r.Columns[s.column].Fixed || s.isLikeBallot(inUse) })
	if ballots == nil {
		ballots = those(slates, func(s *slate) bool {
			return len(s.texts) > 1 && len(s.texts) <= mostClasses && s.column > r.side &&
				(len(s.texts) < s.filled() || isTime(r.Sheet.At(heads[0].row, s.column)) || len(names.Words(s.texts[0].text)) == 0)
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
	return !s.isRanking && r.Sheet.Places.List[0].At != r.Sheet.Places.List[1].At
}

// isLikeBallot is true of numbers, and of words that are a known scale or that other slates use too.
func (s *slate) isLikeBallot(inUse map[string]int) bool {
	shared := count(s.texts, func(a answer) bool { return inUse[a.text] > 1 })
	if s.isNumeric() {
		return s.counts[number] > 0 || s.counts[word] == 0 || shared > 0
	}
	scale, isKnown := scaleOf(s.words())
	if isKnown && !scale.Is("yes") {
		return len(s.texts) > 1 || shared > 0
	}
	return 2*shared > len(s.texts) && len(s.texts) <= mostClasses && len(s.texts) > 1 &&
		(2*s.filled() > len(s.heads) || len(inUse) <= mostClasses/3)
}

// headsSideBySide gives a column's own targets, where each ballot was pasted with its names.
func (r *Reading) headsSideBySide(a axis, heads []head) func(column int) []head {
	own := map[int][]head{a.column: heads}
	columns := []int{a.column}
	for _, l := range a.lines {
		isNames := l.column != a.column && l.isOfNames() && l.repeats() == 0 && l.naming == l.names && l.distinct > 1
		if isNames && !a.view.Places.Numbered && !r.Columns[l.column].Fixed && 2*l.distinct > len(heads) {
			own[l.column] = r.headsIn(a.view, l.column)
			columns = append(columns, l.column)
		}
	}
	slices.Sort(columns)
	hasNumbers := func(step int) bool {
		return !slices.ContainsFunc(columns, func(column int) bool {
			_, numeric, filled := r.beside(axis{way: a.way, heads: own[column]}, column+step)
			return 2*numeric <= filled
		})
	}
	follow := hasNumbers(1)
	if len(columns) == 1 || !follow && !hasNumbers(-1) {
		return func(int) []head { return heads }
	}
	for _, column := range columns {
		r.Columns[column].Propose(reading.Target, "names the targets of the ballot beside it")
		for _, h := range own[column] {
			r.Rows[h.row].Propose(reading.Answer, "names a target")
		}
	}
	return func(column int) []head {
		next, _ := slices.BinarySearch(columns, column)
		if follow {
			next--
		}
		return own[columns[min(max(next, 0), len(columns)-1)]]
	}
}

// hasEmptyBallot is true of names beside a heading with nothing under it, which are a form and not a list.
func (r *Reading) hasEmptyBallot(heads []head) bool {
	next := r.side + 1
	isEmpty := next < r.Sheet.Width() && r.Columns[next].Use == reading.Heading && r.Sheet.Label(r.first-1, next) != ""
	if !isEmpty && heads[0].frame.label() == "" && !r.Sheet.IsTransposed() {
		return false
	}
	if !isEmpty && r.Sheet.IsTransposed() && r.Sheet.Width() > next {
		return false
	}
	r.Ballots = []Ballot{r.impliedBallot("")}
	return true
}

// placeStrangers notes the rows that are answered as targets are, and name none.
func (r *Reading) placeStrangers(slates []*slate) []*slate {
	heads := slates[0].heads
	pattern := heads[0].frame.pattern()
	first, last := heads[0].row, heads[len(heads)-1].row
	isMissing := len(heads) < count(r.Sheet.Places.List, func(p model.Place) bool { return !words.Base.Is(p.Name) })
	var extra []head
	for row := 0; row < r.Sheet.Height() && !r.Sheet.Stopped(); row++ {
		line := &r.Rows[row]
		text := r.Sheet.Label(row, r.side)
		isChosen := line.Fixed && line.Use == reading.Answer && !slices.ContainsFunc(heads, func(h head) bool { return h.row == row })
		if !isChosen && (line.Use != reading.Heading || !r.isAnsweredAlike(row, slates)) {
			continue
		}
		isInside := row > first && row < last || isMissing && row == last+1 && !r.Sheet.IsTransposed()
		m := pattern.FindStringSubmatch(text)
		if m != nil {
			text = m[1]
		}
		switch {
		case text == "" && row > first && row < last:
			r.Sheet.FailNameless(row, r.side)
		case text == "":
		case isChosen || isMissing && r.Sheet.Places.Nearest(text) != "",
			(m != nil || isInside && isMissing) && r.isTargetsRow(row, text, isInside, slates):
			r.Sheet.Unmatched(row, r.side, text)
			line.Propose(reading.Ignored, "names no target")
			extra = append(extra, head{row: row, place: reading.PassedOver})
		}
	}
	for i, s := range slates {
		if extra != nil && s.heads[0] == heads[0] {
			slates[i] = r.newSlate(s.column, slices.Concat(s.heads, extra), len(heads)+len(extra))
		}
	}
	return slates
}

// isAnsweredAlike is true of a row in which most of the slates' cells are of the same kind as their answers.
func (r *Reading) isAnsweredAlike(row int, slates []*slate) bool {
	alike, filled := 0, 0
	for _, s := range slates {
		a := r.answerAt(row, s.column)
		isClass := slices.ContainsFunc(s.texts, func(known answer) bool { return known.text == a.text })
		if a.kind != blank {
			filled++
		}
		if a.kind == number && s.isNumeric() || isClass || a.kind == ordinal && s.counts[ordinal] > 0 {
			alike++
		}
	}
	return 2*alike > filled
}

// isTargetsRow tells a row about an unknown target from a total, a row of weights or a form's other question.
// Beside rankings it is one that they need or can take. Beside scores it is next to them and on their scale.
func (r *Reading) isTargetsRow(row int, name string, isInside bool, slates []*slate) bool {
	targets := len(slates[0].heads)
	fits, joins, counting := 0, 0, true
	lowest, highest := math.Inf(1), math.Inf(-1)
	for _, s := range slates {
		low, high := extent(s.numbers)
		lowest, highest = min(lowest, low), max(highest, high)
	}
	for i, s := range slates {
		v := r.answerAt(row, s.column).value
		counting = counting && v == float64(i+1)
		if isRanking, untied := formOf(append(slices.Clip(s.numbers), v), targets+1); isRanking && untied {
			joins++
		}
		if !(v < lowest || v > highest) {
			fits++
		}
	}
	isAside := words.Total.In(name) || words.Weight.In(name) || words.Result.In(name)
	isBeside := row+1 < len(r.Rows) && r.Rows[row+1].Use != reading.Heading && !r.Sheet.GapAbove(row+1) ||
		row > 0 && r.Rows[row-1].Use != reading.Heading && !r.Sheet.GapAbove(row)
	switch {
	case isAside || counting && row == 0 && len(slates) > 1:
		return false
	case isInside || slates[0].heads[0].frame.label() != "" || 2*joins > len(slates):
		return true
	}
	return !mostAreRankings(slates) && fits == len(slates) && (isBeside || !r.Sheet.IsTransposed() && row > r.first) &&
		!words.Record.In(name) && !words.Person.In(name)
}

// askOfOtherLists asks if a form has a whole list in each cell of another question.
func (r *Reading) askOfOtherLists(slates []*slate) {
	for _, row := range r.rowsFor(reading.Ignored) {
		whole := count(slates, func(s *slate) bool { return len(r.naming(r.Sheet.At(row, s.column)).list) >= len(s.heads) })
		if 2*whole > len(slates) && !r.Rows[row].Fixed && r.options.Layout == "" {
			heading := reading.Excerpt(r.rowHeading(row))
			r.Sheet.Question(row, r.side, "“"+heading+"” lists the targets too; which says what to visit first?",
				option("The numbers", "“"+heading+"” is left out", rolesFlag(r.Sheet, []int{row}, reading.Ignored)),
				option("The lists", "only “"+heading+"” is counted", layoutFlag(Lists)))
			return
		}
	}
}
