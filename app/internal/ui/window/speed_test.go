package window

import (
	"fmt"
	"math/rand/v2"
	"testing"
	"time"

	"sortie/model"
	"sortie/model/planning"
)

// withALargeDay has invented targets, a tenth of them due, ten experts and three vehicles, and any plan for them.
func withALargeDay(b *testing.B, targets int) *planner {
	rng := rand.New(rand.NewPCG(1, 2))
	places := make([]model.Place, targets)
	for i := range places {
		places[i].At = model.Position{X: 20.47 + 0.06*rng.Float64(), Y: 10.47 + 0.06*rng.Float64()}
		if i%10 == 0 {
			places[i].Due = after(100 * time.Hour)
		}
	}
	edits := []model.Edit{
		model.PlaceBase(model.Position{X: 20.5, Y: 10.5}), model.AddPlaces(places...), model.SetVehicleCount(3),
		model.ChangeAircraft(func(a *model.Aircraft) { a.Endurance = 40 * time.Minute }),
	}
	for expert := range 10 {
		var ranking [][]model.ID
		for _, i := range rng.Perm(targets) {
			ranking = append(ranking, []model.ID{model.ID(i + 2)})
		}
		edits = append(edits, model.PutBallots(model.RankingOf(fmt.Sprint("Expert ", expert), ranking)))
	}
	m, err := model.New(model.Geographic).Apply(edits...)
	if err != nil {
		b.Fatal(err)
	}
	m.Settings.Time = time.Second
	plan, err := planning.Solve(b.Context(), m, nil)
	if err != nil {
		b.Fatal(err)
	}
	m.Plan = &plan
	p := newPlanner(b)
	p.start(m, nil)
	p.wait()
	return p
}

// BenchmarkPanels is the time from an action until its answer is painted. The searches that may follow are left out.
func BenchmarkPanels(b *testing.B) {
	for _, targets := range []int{30, 300, 2000} {
		b.Run(fmt.Sprint(targets), func(b *testing.B) {
			p := withALargeDay(b, targets)
			c, stops, step := p.c, p.c.Plan().Stops, 0
			middle := stops[targets/2]
			timed := func(name string, action func()) {
				b.Run(name, func(b *testing.B) {
					for b.Loop() {
						step++
						action()
						p.paint()
					}
				})
			}
			timed("select", func() { c.Select(stops[step%targets].Target) })
			timed("drag", func() { c.PreviewMove(planning.Move{Target: middle.Target, Position: step % 5}) })
			c.Preview(nil)
			timed("overruled", func() {
				c.Verdict().Forget()
				p.waitUntil(func() bool { return c.Verdict().Done == 1 })
			})
			timed("why-here", func() {
				p.waitUntil(func() bool { return c.Why(step%targets).Answer.Shifts != nil })
				c.Why(step % targets).Forget()
			})
			timed("give", func() {
				c.GiveTo(middle.Target, (middle.Vehicle+step)%3)
				p.waitUntil(func() bool { return c.Working() == "" })
			})
			timed("tick", func() { c.TickOff(stops[step%targets].Target) })
		})
	}
}
