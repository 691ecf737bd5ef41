package solvepanel

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"sortie/model/planning"
)

func (s *Sequence) isStop(index int) bool {
	return index < len(s.rows) && !s.rows[index].isTitle() && s.Visits[s.rows[index].visit].Number > 0
}

// moveOf is the move of one row's stop to another row: above that if it goes up, and else below it.
// It joins the vehicle of the row that it then follows.
func (s *Sequence) moveOf(from, to int) planning.Move {
	if to < from {
		to--
	}
	move := planning.Move{Target: s.Visits[s.rows[from].visit].Place.ID, Vehicle: s.rows[max(0, to)].vehicle}
	for i, r := range s.rows[:to+1] {
		if i != from && r.vehicle == move.Vehicle && s.isStop(i) {
			move.Position++
		}
	}
	return move
}

// changes reports whether one row is a stop, and the plan would differ with it at another row.
func (s *Sequence) changes(from, to int) bool {
	return to >= 0 && to < len(s.rows) && s.isStop(from) && s.moveOf(from, to) != s.moveOf(from, from)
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

// CanOfferVehicles reports whether a stop is selected that another vehicle could take.
func (s *Sequence) CanOfferVehicles() bool {
	_, selected := s.c.SelectedStop()
	return selected && len(s.c.Mission().Vehicles) > 1
}

// OfferVehicles opens a menu of the vehicles that could take the selected stop.
func (s *Sequence) OfferVehicles() {
	if !s.CanOfferVehicles() {
		return
	}
	stop, _ := s.c.SelectedStop()
	menu := fyne.NewMenu("")
	for vehicle := range s.c.Mission().Vehicles {
		if vehicle != stop.Vehicle && !s.c.Mission().Vehicle(vehicle).State.Withdrawn {
			give := func() { s.c.GiveTo(stop.Target, vehicle) }
			menu.Items = append(menu.Items, fyne.NewMenuItem("Give to "+s.c.Mission().Vehicle(vehicle).CallSign, give))
		}
	}
	row := s.RowOf(stop.Target)
	s.List.Reveal(row)
	under := fyne.NewPos(36, float32(s.List.RowBox(row).Max.Y))
	widget.ShowPopUpMenuAtRelativePosition(menu, s.window.Canvas(), under, s.List)
}
