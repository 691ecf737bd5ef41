package timelinepanel

import (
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
	at := controls.PointOf(e.Position)
	switch s, b := t.chart().StopAt(at), t.chart().BarAt(at); {
	case s != nil:
		t.c.Select(s.Place.ID)
	case b != nil:
		t.c.ToggleFocus(controller.FocusOn(t.c.Plan().Schedule, b.Index))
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
