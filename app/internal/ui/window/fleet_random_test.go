package window

import (
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// workAtRandom does one thing to a fleet or its plan, and does not wait for the work that this starts.
func (p *planner) workAtRandom(rng *rand.Rand) {
	m, timeline, list := p.c.Mission(), p.profile.Timeline, p.solving.Sequence.List
	target := m.Places[1+rng.IntN(len(m.Places)-1)].ID
	within := func(box paint.Rect) *fyne.PointEvent {
		return &fyne.PointEvent{Position: position(paint.Pt(rng.Float64()*box.Max.X, rng.Float64()*box.Max.Y))}
	}
	aircraft := model.ChangeAircraft(func(a *model.Aircraft) {
		a.Endurance, a.Climb = time.Duration(rng.IntN(3))*20*time.Minute, model.Set(float64(3*rng.IntN(2)))
	})
	end := []model.Moment{{}, after(15 * time.Minute)}[rng.IntN(2)]
	actions := []func(){
		func() { p.c.Adjust(model.SetVehicleCount(1 + rng.IntN(4))) },
		func() { p.c.Adjust(aircraft) },
		func() { p.solving.Balance.Slider.SetValue(float64(rng.IntN(7) - 3)) },
		func() { test.Tap(p.solving.Balance.Offers.Objects[rng.IntN(3)].(*widget.Button)) },
		func() { p.c.Adjust(model.ChangeFlying(func(f *model.Flying) { f.End = end })) },
		func() { p.c.MakeMust(target) },
		func() { p.c.ToggleVisited(target) },
		p.showUnderway,
		func() { timeline.Tapped(within(timeline.Bounds())) },
		func() { list.Tapped(within(list.Bounds())) },
		func() { list.OnMove(rng.IntN(9), rng.IntN(9)) },
		func() { p.c.GiveTo(target, rng.IntN(3)) },
		func() { p.c.TickOff(target) },
		func() { p.c.Try(model.Withdraw(rng.IntN(3), true)) },
		func() {
			from, _ := timeline.Point(target)
			to := *within(timeline.Bounds())
			by := to.Position.Subtract(position(from))
			timeline.Dragged(&fyne.DragEvent{PointEvent: to, Dragged: fyne.NewDelta(by.X, by.Y)})
		},
		timeline.DragEnd, p.c.StartAfresh, p.c.Undo, p.c.Redo, p.c.Solve, p.c.Solve, p.c.Stop,
	}
	actions[rng.IntN(len(actions))]()
}

func TestRandomWorkOnAFleetListsEachStopOnce(t *testing.T) {
	p, rng := withSixSites(t), rand.New(rand.NewPCG(1, 17))
	p.c.OnError = func(_ string, err error) {
		if strings.Contains(err.Error(), "fault in Sortie") {
			t.Fatal(err)
		}
	}
	p.c.Replace(p.c.Mission(), nil)
	for step := range 160 {
		p.workAtRandom(rng)
		if rng.IntN(2) == 0 {
			continue
		}
		p.wait()
		controls.CloseTopDialog(p)
		stops := 0
		for _, v := range p.solving.Sequence.Visits {
			stops += min(1, v.Number)
		}
		if targets := len(p.c.Mission().Targets()); p.c.HasPlan() && stops+len(p.c.Plan().LeftOver) != targets {
			t.Fatalf("step %d: %d stops for %d targets", step, stops, targets)
		}
	}
}
