package votes

import (
	"sortie/model/internal/reading"
)

// readLong reads a row for each expert and target. It is false if no column tells the experts apart.
func (r *Reading) readLong(a axis) bool {
	a.view.Notes = &reading.Notes{}
	rows := r.beginRecords(a.view, Ranks, a.heads[0].row, a.column)
	about := func(row int) int { return r.placeAt(row, a.column) }
	if rows == nil {
		return false
	}
	groups := r.groupByVoter(rows, about)
	if len(groups) < 2 {
		return false
	}
	for i := range groups {
		groups[i] = r.once(groups[i], a.column, about)
	}
	column := r.chooseAnswers(groups)
	if column < 0 {
		return true
	}
	var slates []*slate
	for i, b := range r.signRecords(groups, a.column) {
		heads := make([]head, len(groups[i]))
		for j, row := range groups[i] {
			heads[j] = head{row: row, place: about(row)}
		}
		slates = append(slates, r.newSlate(column, heads, max(a.distinct, len(heads))))
		slates[i].Ballot = *b
	}
	r.captions = append(r.captions, r.heading(column))
	r.askOfCodes(slates)
	r.score(slates)
	return true
}

// chooseAnswers gives the column of ranks, scores or classes, or -1 after a question. It varies within a ballot,
// and does not just number the rows.
func (r *Reading) chooseAnswers(groups [][]int) int {
	if column := r.Column(reading.Answer); column >= 0 || r.failed() {
		return column
	}
	const sampled = 200
	var heads []head
	for i := 0; i < len(groups) && len(heads) < sampled; i++ {
		for _, row := range groups[i] {
			heads = append(heads, head{row: row})
		}
	}
	var slates []*slate
	for _, column := range r.ColumnsFor(reading.Heading) {
		s := r.newSlate(column, heads, len(heads))
		if !r.isConstant(column, groups) && !s.countsUp() && (s.isNumeric() || s.mayBeClasses()) {
			slates = append(slates, s)
		}
	}
	likely := those(slates, func(s *slate) bool { return 2*s.numeric() > s.filled() || s.isScale() })
	if likely != nil {
		slates = likely
	}
	if slates == nil {
		r.Sheet.Ask("no column gives the targets ranks or scores")
		return -1
	}
	s, chosen := choose(r, slates, func(s *slate) string { return r.columnHeading(s.column) })
	if !chosen {
		return -1
	}
	r.Columns[s.column].Propose(reading.Answer, "holds the answers")
	return s.column
}
