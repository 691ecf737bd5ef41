package solvepanel

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"sortie/model"
	"sortie/model/planning"
)

// canMove is true of a stop, and of a target left over, which may be dragged into the plan.
func (s *Sequence) canMove(index int) bool {
	return index < len(s.rows) && (s.rows[index].Number > 0 || s.rows[index].kind == leftOver)
}

// moveOf is the move of one row's stop to another row: above that if it goes up, and else below it.
// It joins the vehicle of the row that it then follows.
func (s *Sequence) moveOf(from, to int) planning.Move {
	if to < from {
		to--
	}
	move := planning.Move{Target: s.rows[from].Place.ID, Vehicle: s.rows[max(0, to)].Vehicle}
	for i, r := range s.rows[:to+1] {
		if i != from && r.Vehicle == move.Vehicle && r.Number > 0 {
			move.Position++
		}
	}
	return move
}

// changes reports whether the plan would differ with one row's target at another row.
func (s *Sequence) changes(from, to int) bool {
	if to < 0 || to >= len(s.rows) || !s.canMove(from) || !s.rows[to].isOnRoute() {
		return false
	}
	return s.rows[from].kind == leftOver || s.moveOf(from, to) != s.moveOf(from, from)
}

// moving previews a drag on the map and in the totals, while the rows stay put.
func (s *Sequence) moving(from, to int) {
	s.dragging = from >= 0
	if s.dragging {
		s.dragged = [2]int{from, to}
	}
	if s.dragging && s.changes(from, to) {
		s.c.PreviewMove(s.moveOf(from, to))
	} else {
		s.c.Preview(nil)
	}
}

// move ends a drag, or is a key. A key takes the stop on past the titles and landings at which nothing would change.
func (s *Sequence) move(from, to int) {
	byKey := s.dragged != [2]int{from, to}
	s.dragged = [2]int{}
	step := max(-1, min(1, to-from))
	for byKey && step != 0 && to >= 0 && to < len(s.rows) && !s.changes(from, to) {
		to += step
	}
	if s.changes(from, to) {
		s.c.MakeMove(s.moveOf(from, to))
	}
}

// givingItems has one for each vehicle but the target's own. One that cannot take it says why when it is chosen.
func (s *Sequence) givingItems(target model.ID, own int) (items []*fyne.MenuItem) {
	for vehicle, v := range s.c.Mission().Team() {
		if vehicle != own && !v.State.Withdrawn && s.c.HasPlan() {
			items = append(items, fyne.NewMenuItem("Give to "+v.CallSign, func() { s.c.GiveTo(target, vehicle) }))
		}
	}
	return items
}

func (s *Sequence) showMenu(index int) {
	if !s.canMove(index) {
		return
	}
	r := s.rows[index]
	items := append(s.givingItems(r.Place.ID, r.Vehicle),
		&fyne.MenuItem{Label: "Visited", Checked: r.Place.Visited, Action: func() { s.c.ToggleVisited(r.Place.ID) }},
		fyne.NewMenuItem("All stops are visited up to here", func() { s.c.TickOffUpTo(r.Place.ID) }))
	if r.kind == leftOver {
		must := fyne.NewMenuItem("Make it a must", func() { s.c.MakeMust(r.Place.ID) })
		items = slices.Insert(s.givingItems(r.Place.ID, -1), 0, must)
	}
	s.List.Reveal(index)
	under := fyne.NewPos(nameLeftEdge, float32(s.List.RowBox(index).Max.Y))
	widget.ShowPopUpMenuAtRelativePosition(fyne.NewMenu("", items...), s.window.Canvas(), under, s.List)
}
