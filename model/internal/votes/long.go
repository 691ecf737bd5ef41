package votes

import (
	"slices"

	"sortie/model/internal/reading"
)

// readLong reads a row for each expert and target. It is false if no column tells the experts apart.
func (r *Reading) readLong(a axis) bool {
	notes := a.view.Notes
	a.view.Notes = &reading.Notes{}
	defer func() { r.Sheet.Notes = notes }()
	rows := r.beginRecords(a.view, Ranks, a.heads[0].row, a.column)
	if rows == nil {
		return false
	}
	r.Columns[a.column].Propose(reading.Target, "names the targets")
	placeIn := make([]int, a.view.Height())
	for _, row := range rows {
		placeIn[row] = r.placeAt(row, a.column)
	}
	about := func(row int) int { return placeIn[row] }
	voters := r.findVoters(rows, about)
	if voters < 0 {
		return false
	}
	groups := r.groupsBy(voters, rows)
	if len(groups) < 2 && repeatIn(rows, about) >= 0 && !r.Columns[voters].Fixed {
		return false
	}
	*notes = *r.Sheet.Notes
	r.Sheet.Notes = notes
	if groups = r.chooseRound(groups, about); r.failed() {
		return true
	}
	column := r.chooseAnswers(groups)
	if column < 0 {
		return true
	}
	var slates []*slate
	for i, b := range r.signRecords(groups) {
		heads := make([]head, len(groups[i]))
		for j, row := range groups[i] {
			heads[j] = head{row: row, place: placeIn[row]}
			if placeIn[row] == reading.Unknown {
				heads[j].place = reading.PassedOver
			}
		}
		slates = append(slates, r.newSlate(column, heads, max(a.distinct, len(heads))))
		slates[i].Ballot = b
	}
	ballots, _ := ballotsAndColumns(slates)
	r.finishRecords(ballots, groups, a.column)
	r.captions = append(r.captions, r.heading(column))
	if r.askOfCodes(slates); !r.failed() {
		r.score(slates)
	}
	return true
}

// chooseRound asks which answers to read if the experts have several for a target, and a column tells them apart.
func (r *Reading) chooseRound(groups [][]int, about func(row int) int) [][]int {
	repeating := slices.IndexFunc(groups, func(rows []int) bool { return repeatIn(rows, about) >= 0 })
	if repeating < 0 {
		return groups
	}
	for _, column := range r.columnsFor(reading.Heading) {
		rounds := r.groupsBy(column, groups[repeating])
		hasRepeat := slices.ContainsFunc(rounds, func(rows []int) bool { return repeatIn(rows, about) >= 0 })
		if hasRepeat || !areTogether(rounds) || 2*len(rounds) > len(groups[repeating]) {
			continue
		}
		label := func(row int) string { return r.columnHeading(column) + " " + r.Sheet.At(row, column).Shown() }
		var labels []string
		for _, rows := range r.groupsBy(column, slices.Concat(groups...)) {
			labels = append(labels, label(rows[0]))
		}
		chosen := r.chooseQuestion(labels)
		if chosen < 0 {
			return nil
		}
		r.Columns[column].Propose(reading.Ignored, "tells the questions apart")
		var kept [][]int
		for _, rows := range groups {
			if rows = those(rows, func(row int) bool { return label(row) == labels[chosen] }); rows != nil {
				kept = append(kept, rows)
			}
		}
		return r.chooseRound(kept, about)
	}
	for i := range groups {
		groups[i] = r.once(groups[i], r.columnFor(reading.Target), about)
	}
	return groups
}

// chooseAnswers gives the column of ranks, scores or classes, or -1 after a question. It varies within a ballot,
// and does not just number the rows.
func (r *Reading) chooseAnswers(groups [][]int) int {
	if column := r.columnFor(reading.Answer); column >= 0 {
		return column
	}
	const sampled = 200
	rows := slices.Concat(groups[:min(len(groups), sampled)]...)
	heads := make([]head, min(len(rows), sampled))
	for i := range heads {
		heads[i].row = rows[i]
	}
	var numeric, worded []int
	for _, column := range r.columnsFor(reading.Heading) {
		s := r.newSlate(column, heads, len(heads))
		_, isScale := scaleOf(s.words())
		switch {
		case r.isConstant(column, groups) || s.countsUp():
		case isScale || 2*s.numeric() > s.filled():
			numeric = append(numeric, column)
		case len(s.texts) <= mostClasses && len(s.texts) < s.filled():
			worded = append(worded, column)
		}
	}
	if numeric == nil {
		numeric = worded
	}
	if numeric == nil {
		r.Sheet.Ask(reading.AskNothing, "no column gives the targets ranks or scores")
		return -1
	}
	var labels []string
	for _, column := range numeric {
		labels = append(labels, r.columnHeading(column))
	}
	chosen := r.chooseQuestion(labels)
	if chosen < 0 {
		return -1
	}
	r.Columns[numeric[chosen]].Propose(reading.Answer, "holds the answers")
	return numeric[chosen]
}
