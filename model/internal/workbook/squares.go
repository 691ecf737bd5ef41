package workbook

import (
	"context"
	"math"
	"slices"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/words"
)

// VotesTable is the tally of all places but the bases.
func VotesTable(ctx context.Context, m model.Mission) Table {
	places := slices.DeleteFunc(slices.Clone(m.Places), func(p model.Place) bool { return m.IsBase(p.ID) })
	tally := m.TallyOf(ctx, places)
	return square(VotesCorner, places, func(i, j int) cells.Cell { return Number(tally[i][j]) })
}

// LegsTable is the mission's table of legs.
func LegsTable(m model.Mission) Table {
	return square(LegsCorner, m.Places, func(i, j int) cells.Cell {
		leg, known := m.Legs.At(m.Places[i].ID, m.Places[j].ID)
		switch {
		case !known:
			return cells.Cell{}
		case math.IsInf(leg, 1):
			return Text("closed")
		}
		return Number(leg)
	})
}

// square has the places down its side and along its top, and an empty diagonal.
func square(corner string, places []model.Place, at func(i, j int) cells.Cell) Table {
	t := Table{Headings: []string{corner}}
	for i, p := range places {
		row := make([]cells.Cell, len(places)+1)
		row[0] = Text(p.Name)
		for j := range places {
			if i != j {
				row[j+1] = at(i, j)
			}
		}
		t.Headings = append(t.Headings, p.Name)
		t.Rows = append(t.Rows, row)
	}
	return t
}

// placesAlong gives the place that heads each column from one on. The others have zero.
func (o *opening) placesAlong(s *cells.Sheet, row, left int) []model.ID {
	places, seen := make([]model.ID, s.Width()), map[model.ID]bool{}
	for column := left; column < s.Width(); column++ {
		id := o.placeAt(s, row, column)
		if id != 0 && seen[id] {
			o.fail(s, row, column, "“%s” is there twice", s.At(row, column))
		}
		places[column] = id
		seen[id] = true
	}
	return places
}

// eachCell visits a square's cells off the diagonal, and gives the places of its rows and of its columns.
func (o *opening) eachCell(
	s *cells.Sheet, corner string, visit func(from, to model.ID, row, column int),
) (down, across []model.ID) {
	top, left := locate(s, corner)
	down = o.placesAlong(s.Transposed(), left, top+1)
	across = o.placesAlong(s, top, left+1)
	for row, from := range down {
		for column, to := range across {
			if from != 0 && to != 0 && from != to && o.err == nil {
				visit(from, to, row, column)
			}
		}
	}
	return down, across
}

// readVotes sets the counts that were changed on the tally. Without the sheet of ballots, it is all the votes.
func (o *opening) readVotes() {
	s := o.votes
	if s == nil {
		if o.packed != nil && len(o.m.Ballots) > 0 {
			var experts []string
			for _, b := range o.m.Ballots {
				experts = append(experts, b.Expert)
			}
			o.apply(o.packed, model.RemoveBallots(experts...))
			o.say(nil, "the sheet “"+VotesSheet+"” was deleted, and the ballots with it")
		}
		return
	}
	if edited, _ := o.wasEdited(s); !edited && o.ballots != nil {
		return
	}
	tally, index := o.m.TallyOf(o.ctx, o.m.Places), map[model.ID]int{}
	for i, p := range o.m.Places {
		index[p.ID] = i
	}
	var changed []model.Pair
	var addresses []string
	o.eachCell(s, VotesCorner, func(from, to model.ID, row, column int) {
		if votes, _ := o.amount(s, row, column); !sameNumber(votes, tally[index[from]][index[to]]) {
			changed = append(changed, model.Pair{From: from, To: to, Value: votes})
			addresses = append(addresses, s.Address(row, column))
		}
	})
	if changed != nil && o.ballots != nil && o.err == nil {
		if edited, _ := o.wasEdited(o.ballots); edited {
			o.err = Remark{s.Name, addresses[0], "this is not the sum of the ballots, and both sheets were edited; " +
				"delete the one that is not to count"}
		}
	}
	if len(o.m.Ballots) > 0 {
		o.sayOf(s, "the experts' own ballots were kept, and votes changed in", addresses)
	}
	o.apply(s, model.SetVotes(changed...))
}

// readLegs needs every leg between two places that a plan may visit.
func (o *opening) readLegs(rows []placeRow) {
	s := o.legs
	if s == nil {
		if o.m.Frame == model.Unmapped && o.m.Legs == nil && o.m.Vehicles[0].Legs == nil {
			o.err = Remark{Text: "the sheet “" + LegsSheet + "” is missing, and the places have no positions"}
		}
		return
	}
	needed := map[model.ID]bool{}
	for _, p := range rows {
		needed[p.ID] = p.role != LeftOut && p.role != Visited && !p.LeftOut && !p.Visited
	}
	var legs []model.Pair
	down, across := o.eachCell(s, LegsCorner, func(from, to model.ID, row, column int) {
		leg, filled := math.Inf(1), true
		if c := s.At(row, column); c.Kind != cells.Text || !words.IsClosed(c.Text) {
			leg, filled = o.amount(s, row, column)
		}
		if old, known := o.m.Legs.At(from, to); known && sameNumber(leg, old) {
			leg = old
		}
		if filled {
			legs = append(legs, model.Pair{From: from, To: to, Value: leg})
		} else if needed[from] && needed[to] {
			o.fail(s, row, column, "the leg from “%s” to “%s” is missing; write its number, or closed",
				o.m.NameOf(from), o.m.NameOf(to))
		}
	})
	for _, p := range rows {
		if needed[p.ID] && o.err == nil && (!slices.Contains(down, p.ID) || !slices.Contains(across, p.ID)) {
			o.err = Remark{Sheet: s.Name, Text: "“" + p.Name + "” needs a row and a column in the table of legs"}
		}
	}
	o.apply(s, model.SetLegs(model.NewPairTable(legs)))
}
