package controller

import (
	"fmt"
	"math"
	"testing"
	"time"

	"sortie/model"
)

// newRing opens an invented mission whose targets stand on a ring of 3 km round the base, flown at 10 m/s.
func newRing(t *testing.T, targets int, endurance time.Duration) *harness {
	t.Helper()
	d := &harness{t: t, posted: make(chan func(), 1<<16)}
	d.Controller = New(func(f func()) { d.posted <- f })
	d.OnError = func(title string, err error) { t.Errorf("%s: %v", title, err) }
	m := model.New(model.Planar)
	aircraft := model.ChangeAircraft(func(a *model.Aircraft) { a.Speed, a.Endurance = 10, endurance })
	edits := []model.Edit{model.PlaceBase(model.Position{}), aircraft}
	for i := range targets {
		y, x := math.Sincos(2 * math.Pi * float64(i) / float64(targets))
		at := model.Position{X: 3000 * x, Y: 3000 * y}
		edits = append(edits, model.AddPlaces(model.Place{Name: fmt.Sprint("Site ", i+1), At: at}))
	}
	m, err := m.Apply(edits...)
	if err != nil {
		t.Fatal(err)
	}
	d.Replace(m, nil)
	return d
}

func (d *harness) solve() model.Plan {
	d.t.Helper()
	d.Solve()
	d.waitUntil(d.Idle)
	plan, err := d.Mission().CurrentPlan()
	if err != nil {
		d.t.Fatal(err)
	}
	return plan
}

func TestFocusIsOnOneFlightUntilThatIsGone(t *testing.T) {
	d := newRing(t, 3, 11*time.Minute) // a flight for each target
	d.solve()
	told := -1
	d.Listen(Focused, func() { told++ })
	inFocus := func() [3]bool { return [3]bool{d.InFocus(0), d.InFocus(1), d.InFocus(2)} }
	if inFocus() != [3]bool{true, true, true} {
		t.Errorf("with nothing chosen: %v", inFocus())
	}
	undo := d.UndoName()
	d.SetFocus(Focus{OnFlight, 2})
	if inFocus() != [3]bool{false, false, true} || told != 1 || d.UndoName() != undo {
		t.Errorf("with the third chosen: %v, told %d times, undo %q", inFocus(), told, d.UndoName())
	}
	d.Try(model.ChangeAircraft(func(a *model.Aircraft) { a.Endurance = 0 }))
	d.solve()
	if d.Focus() != (Focus{}) || told != 2 {
		t.Errorf("with one flight left the focus is %v, told %d times", d.Focus(), told)
	}
}
