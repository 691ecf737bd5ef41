package planning

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"sortie/model"
	"sortie/model/internal/format"
	"sortie/solver/search"
)

// Gain is a change to a mission, and in its Words what that would bring.
type Gain = Remedy

// Gains searches, for about a second each, for what another half hour and one more vehicle would
// bring a current plan that leaves targets over. It lists only those that bring something.
func Gains(ctx context.Context, m model.Mission) (gains []Gain) {
	plan, err := m.CurrentPlan()
	if err != nil || plan.LeftOver == nil {
		return nil
	}
	p, err := newProblem(ctx, m)
	if err != nil {
		return nil
	}
	offers := []Gain{{"One more vehicle", oneMoreVehicle(m).Edit}}
	if m.Flying.End.IsSet() {
		offers = slices.Insert(offers, 0, Gain{"Another half hour", laterEnd(m, 30*time.Minute).Edit})
	}
	for _, offer := range offers {
		changed, err := p.after(ctx, offer.Edit)
		if err != nil {
			continue
		}
		changed.Votes = nil // only the worth is asked for
		options := changed.optionsWithin(time.Second)
		options.Start = changed.solutionOf(plan)
		result, err := search.Solve(ctx, changed.Problem, options)
		if err == nil && result.Worth > plan.Worth {
			offer.Words += " would bring " + gainWords(len(result.Order)-len(plan.Stops), result.Worth-plan.Worth)
			gains = append(gains, offer)
		}
	}
	return gains
}

func gainWords(targets int, worth float64) string {
	count := format.Count(targets, "more target", "more targets")
	switch {
	case targets <= 0:
		return format.Number(worth) + " more in worth"
	case worth == float64(targets):
		return count
	}
	return fmt.Sprintf("%s, and %s more in worth", count, format.Number(worth))
}

// Displaced lists the targets that one plan visits and the next leaves over.
func Displaced(before, after model.Plan) (displaced []model.ID) {
	visited := before.Positions()
	for _, left := range after.LeftOver {
		if visited[left.Target] > 0 {
			displaced = append(displaced, left.Target)
		}
	}
	return displaced
}

// Tomorrow is a new mission of what the current plan leaves over, with the same
// votes, vehicles and times of day. It starts a day later.
func Tomorrow(m model.Mission) (model.Mission, error) {
	plan, err := m.CurrentPlan()
	if err != nil {
		return m, err
	}
	if plan.LeftOver == nil {
		return m, errors.New("nothing is left over")
	}
	done := plan.Order()
	for _, p := range m.Places {
		if p.Visited {
			done = append(done, p.ID)
		}
	}
	m.Plan = nil
	return m.Apply(model.Delete(done...), model.StartAfresh(), model.ChangeFlying(func(f *model.Flying) {
		if !f.Start.IsZero() {
			f.Start = f.Start.AddDate(0, 0, 1)
		}
	}))
}
