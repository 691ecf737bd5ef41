package importer

import (
	"fmt"
	"slices"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
	"sortie/model/internal/workbook"
)

// wasVotedOn reports whether the export gave the place a row and a column of votes.
func (r *reopening) wasVotedOn(id model.ID) bool {
	return r.wasStored(id) && id != r.stored.Base
}

func (r *reopening) wasStored(id model.ID) bool {
	_, ok := r.stored.Place(id)
	return ok
}

// applyVotes sets the counts that differ from the tally. The single ballots stay.
func (r *reopening) applyVotes() {
	q := r.votes
	g := q.read(q.voteCount)
	places := make([]model.Place, len(g.Places))
	for i, e := range g.Places {
		places[i] = e.Place
	}
	tally := r.mission.TallyOf(r.ctx, places)
	var changed []model.Pair
	var addresses []string
	q.eachCell(g, func(a, b int, row, column int) {
		from, to := places[a].ID, places[b].ID
		votes, filled := g.At(a, b)
		// A count that was rubbed out is zero. A cell that never had one says nothing.
		if !workbook.SameNumber(votes, tally[a][b]) && (filled || r.wasVotedOn(from) && r.wasVotedOn(to)) {
			changed = append(changed, model.Pair{From: from, To: to, Value: votes})
			addresses = append(addresses, q.Address(row, column))
		}
	})
	if r.failed() || r.ctx.Err() != nil {
		return
	}
	if changed != nil {
		r.apply(r.source.name, model.SetVotes(changed...))
		r.warn(q.whole("votes changed in " + quoted(addresses) + "; experts' own ballots and weights were kept"))
	}
	var unvoted []string
	for _, p := range r.mission.Targets() {
		if !r.wasVotedOn(p.ID) && reading.IndexOf(g.Places, p.ID) < 0 {
			unvoted = append(unvoted, p.Name)
		}
	}
	r.sayOf("not on the sheet of votes", unvoted)
	r.reportMissingLines(q, "votes", r.wasVotedOn)
}

func (s *sheet) voteCount(row, column int) (votes float64, filled bool) {
	c := s.At(row, column)
	if c.Kind == cells.Text && words.IsBlank(c.Text) {
		return 0, false
	}
	votes, filled = s.number(row, column)
	if votes < 0 {
		s.fail(row, column, fmt.Sprintf("%s is negative; a count of votes is zero or more", c))
	}
	return votes, filled
}

// eachCell visits the cells off the diagonal. a and b are the indices of their places in the grid.
func (q *square) eachCell(g reading.Grid, visit func(a, b int, row, column int)) {
	index := map[model.ID]int{}
	for i, e := range g.Places {
		index[e.Place.ID] = i
	}
	for a, from := range q.Rows {
		for _, to := range q.Columns {
			if b := index[to.Place.ID]; a != b {
				visit(a, b, from.Line, to.Line)
			}
		}
	}
}

// reportMissingLines names the places whose row or column was deleted while they stay in the mission.
func (r *reopening) reportMissingLines(q *square, contents string, wasWritten func(model.ID) bool) {
	var missing []string
	for _, p := range r.mission.Places {
		if wasWritten(p.ID) && (reading.IndexOf(q.Rows, p.ID) < 0 || reading.IndexOf(q.Columns, p.ID) < 0) {
			missing = append(missing, p.Name)
		}
	}
	if missing != nil {
		r.warn(q.whole(fmt.Sprintf("the row or column of %s is missing; its %s were kept. To delete a place, "+
			"delete it on the sheet of targets", quoted(missing), contents)))
	}
}

// applyLegs sets the legs that differ from the stored table.
func (r *reopening) applyLegs() {
	q := r.legs
	g := q.read(q.leg)
	if r.failed() {
		return
	}
	var changed []model.Pair
	var addresses []string
	blanks := 0
	q.eachCell(g, func(a, b int, row, column int) {
		from, to := g.Places[a].Place, g.Places[b].Place
		leg, filled := g.At(a, b)
		old, hadLeg := r.stored.Legs.At(from.ID, to.ID)
		switch {
		case filled && hadLeg && workbook.SameNumber(leg, old):
			return
		case filled:
			addresses = append(addresses, q.Address(row, column))
		case !hadLeg && !r.needsNewLeg(from, to):
			return
		case r.choices.BlankLegsClosed:
			leg = closedLeg
			blanks++
		default:
			q.missingLeg(g.Places[a], g.Places[b])
		}
		changed = append(changed, model.Pair{From: from.ID, To: to.ID, Value: leg})
	})
	for _, p := range r.mission.Places {
		isWhole := reading.IndexOf(q.Rows, p.ID) >= 0 && reading.IndexOf(q.Columns, p.ID) >= 0
		if !isWhole && !p.LeftOut && !r.wasStored(p.ID) {
			r.add(q.whole(fmt.Sprintf("“%s” needs a row and a column in the table of legs", p.Name)))
		}
	}
	if r.failed() {
		return
	}
	if changed != nil {
		legs := append(slices.Collect(r.stored.Legs.All()), changed...)
		r.apply(r.source.name, model.SetLegs(model.NewPairTable(legs)))
	}
	if addresses != nil {
		r.warn(q.whole("legs changed in " + quoted(addresses)))
	}
	q.reportClosedBlanks(blanks)
	r.reportMissingLines(q, "legs", r.wasStored)
}

// needsNewLeg reports whether a plan may use a leg to or from a place that was added.
func (r *reopening) needsNewLeg(from, to model.Place) bool {
	return !from.LeftOut && !to.LeftOut && (!r.wasStored(from.ID) || !r.wasStored(to.ID))
}
