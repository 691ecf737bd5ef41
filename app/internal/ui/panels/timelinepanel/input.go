package timelinepanel

import (
	"cmp"
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"sortie/app/internal/drawing/charts"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model/planning"
)

// drag is the mouse held down and moving. It has no stop if it began beside them all.
type drag struct {
	stop       *charts.Stop
	at         paint.Point
	from, move planning.Move
}

// Tapped implements fyne.Tappable. It selects a stop, or chooses a flight or a vehicle, or none.
func (t *Timeline) Tapped(e *fyne.PointEvent) {
	t.TakeFocus()
	at := controls.PointOf(e.Position)
	switch s, b := t.chart().StopAt(at), t.chart().BarAt(at); {
	case s != nil:
		t.c.Select(s.Place.ID)
	case b != nil:
		t.c.ToggleFocus(t.focusOn(*b))
	case at.X < charts.NamesWidth && at.Y > charts.AxisHeight:
		t.c.ToggleFocus(controller.Focus{Kind: controller.OnVehicle, Index: t.chart().VehicleAt(at)})
	default:
		t.c.SetFocus(controller.Focus{})
	}
}

func (t *Timeline) focusOn(b charts.Bar) controller.Focus {
	return controller.FocusOn(t.flights, b.Index)
}

// Dragged implements fyne.Draggable.
func (t *Timeline) Dragged(e *fyne.DragEvent) {
	if !t.c.HasPlan() {
		return
	}
	if t.drag == nil {
		t.drag = t.startDrag(controls.PointOf(e.Position.Subtract(e.Dragged)))
	}
	d := t.drag
	if d.stop == nil {
		return
	}
	d.at = controls.PointOf(e.Position)
	if move := t.moveTo(*d.stop, d.at); move != d.move {
		d.move = move
		t.c.PreviewMove(move)
	}
	t.Refresh()
}

func (t *Timeline) startDrag(at paint.Point) *drag {
	d := &drag{stop: t.chart().StopAt(at)}
	if d.stop != nil {
		vehicle, position, _ := t.schedule.Find(d.stop.Place.ID)
		d.from = planning.Move{Target: d.stop.Place.ID, Vehicle: vehicle, Position: position}
		d.move = d.from
	}
	return d
}

// moveTo puts a stop on the row of a point, after the stops to the left of that.
func (t *Timeline) moveTo(moved charts.Stop, at paint.Point) planning.Move {
	move := planning.Move{Target: moved.Place.ID, Vehicle: t.chart().VehicleAt(at)}
	for _, s := range t.schedule.Rows[move.Vehicle].Stops {
		if s.Place.ID != moved.Place.ID && t.chart().Across(s.Begins) < at.X {
			move.Position++
		}
	}
	return move
}

// DragEnd implements fyne.Draggable.
func (t *Timeline) DragEnd() {
	d := t.drag
	t.drag, t.hover = nil, nil
	t.c.Preview(nil)
	if d != nil && d.move != d.from {
		t.c.MakeMove(d.move)
	}
	t.TakeFocus()
	t.update()
}

// MouseIn implements desktop.Hoverable.
func (t *Timeline) MouseIn(e *desktop.MouseEvent) { t.MouseMoved(e) }

// MouseMoved implements desktop.Hoverable.
func (t *Timeline) MouseMoved(e *desktop.MouseEvent) {
	t.hover = new(controls.PointOf(e.Position))
	t.Refresh()
}

// MouseOut implements desktop.Hoverable.
func (t *Timeline) MouseOut() {
	t.hover = nil
	t.Refresh()
}

// TypedKey implements fyne.Focusable. The arrows go from stop to stop, and with Shift take the selected one along.
func (t *Timeline) TypedKey(e *fyne.KeyEvent) {
	along := map[fyne.KeyName]int{fyne.KeyLeft: -1, fyne.KeyRight: 1}[e.Name]
	down := map[fyne.KeyName]int{fyne.KeyUp: -1, fyne.KeyDown: 1}[e.Name]
	place, _ := t.c.Current()
	vehicle, position, found := t.schedule.Find(place.ID)
	isArrow, shifted := along != 0 || down != 0, controls.Modifiers()&fyne.KeyModifierShift != 0
	switch {
	case e.Name == fyne.KeyEscape:
		t.c.SetFocus(controller.Focus{})
	case !found && isArrow:
		t.selectNearest(0, 1, 0)
	case !found:
	case e.Name == fyne.KeyReturn || e.Name == fyne.KeyEnter || e.Name == fyne.KeySpace:
		r := t.schedule.Rows[vehicle]
		t.c.ToggleFocus(t.focusOn(r.BarOf(r.Stops[position])))
	case isArrow:
		t.step(vehicle, position, along, down, shifted)
	}
}

func (t *Timeline) step(vehicle, position, along, down int, takeAlong bool) {
	stops := t.schedule.Rows[vehicle].Stops
	from := stops[position]
	vehicle += down
	position += along
	switch {
	case vehicle < 0 || vehicle >= len(t.schedule.Rows) || position < 0 || position >= len(stops):
	case takeAlong && down != 0:
		t.c.GiveTo(from.Place.ID, vehicle)
	case takeAlong:
		t.c.MakeMove(planning.Move{Target: from.Place.ID, Vehicle: vehicle, Position: position})
	case down != 0:
		t.selectNearest(vehicle, down, from.Begins)
	default:
		t.c.Select(stops[position].Place.ID)
	}
}

// selectNearest selects the stop nearest a value of the axis, on the first row up or down from a vehicle that has any.
func (t *Timeline) selectNearest(vehicle, down int, value float64) {
	nearer := func(a, b charts.Stop) int { return cmp.Compare(math.Abs(a.Begins-value), math.Abs(b.Begins-value)) }
	for ; vehicle >= 0 && vehicle < len(t.schedule.Rows); vehicle += down {
		if stops := t.schedule.Rows[vehicle].Stops; len(stops) > 0 {
			t.c.Select(slices.MinFunc(stops, nearer).Place.ID)
			return
		}
	}
}

// TypedRune implements fyne.Focusable. A digit gives the selected stop to the vehicle of that number.
func (t *Timeline) TypedRune(digit rune) {
	vehicle := int(digit - '1')
	s, selected := t.c.SelectedStop()
	if selected && digit >= '1' && digit <= '9' && vehicle < len(t.schedule.Rows) && vehicle != s.Vehicle {
		t.c.GiveTo(s.Target, vehicle)
	}
}
