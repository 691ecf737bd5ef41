package timelinepanel

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"sortie/app/internal/drawing/charts"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/planning"
)

// drag is the mouse held down and moving. It has no stop if it began beside them all.
type drag struct {
	stop       *model.Visit
	at         paint.Point
	from, move planning.Move
}

// Tapped implements fyne.Tappable. It selects a stop, or chooses a flight or a vehicle, or none.
func (t *Timeline) Tapped(e *fyne.PointEvent) {
	at := controls.PointOf(e.Position)
	switch s, flight := t.chart().StopAt(at), t.chart().FlightAt(at); {
	case s != nil:
		t.c.Select(s.Place.ID)
	case flight >= 0:
		t.c.ToggleFocus(controller.FocusOn(t.c.Plan().Schedule, flight))
	case at.X < charts.NamesWidth && at.Y > charts.AxisHeight:
		t.c.ToggleFocus(controller.Focus{Kind: controller.OnVehicle, Index: t.chart().VehicleAt(at)})
	default:
		t.c.SetFocus(controller.Focus{})
	}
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
		d.from = planning.Move{Target: d.stop.Place.ID, Vehicle: d.stop.Vehicle}
		isDragged := func(s model.Visit) bool { return s.Place.ID == d.from.Target }
		d.from.Position = slices.IndexFunc(t.schedule.Stops(d.stop.Vehicle), isDragged)
		d.move = d.from
	}
	return d
}

// moveTo puts a stop on the row of a point, after the stops to the left of that.
func (t *Timeline) moveTo(moved model.Visit, at paint.Point) planning.Move {
	move := planning.Move{Target: moved.Place.ID, Vehicle: t.chart().VehicleAt(at)}
	for _, s := range t.schedule.Stops(move.Vehicle) {
		if s.Place.ID != moved.Place.ID && t.chart().Across(s.Begin()) < at.X {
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
