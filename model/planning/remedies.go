package planning

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sort"
	"strings"
	"time"

	"sortie/model"
	"sortie/solver"
	"sortie/solver/search"
)

// Unmet is the error of a mission in which some targets that must be visited cannot be.
type Unmet struct {
	Targets []model.ID
	// CanLeaveOver is true if none of them is marked as a must, so that Flying.LeaveOver would give a plan.
	CanLeaveOver bool
	// Remedies are small changes, with each of which a plan for all the musts was found.
	Remedies []Remedy

	causes []string
}

// Remedy is a change to a mission.
type Remedy struct {
	Words string // as on a button, such as "End 10 min later"
	Edit  model.Edit
}

// Cause says what is wrong, without the Remedies.
func (u Unmet) Cause() string { return strings.Join(u.causes, "\n") }

func (u Unmet) Error() string {
	text := u.Cause()
	for _, r := range u.Remedies {
		text += "\nthis would help: " + r.Words
	}
	return text
}

// unmet makes the error of some targets.
func (p problem) unmet(ctx context.Context, targets []int, causes ...string) error {
	u := Unmet{Targets: p.idsOf(targets), causes: causes}
	u.CanLeaveOver = !slices.ContainsFunc(targets, func(t int) bool { return p.targets[t].Must })
	for _, ladder := range p.ladders(u.Targets) {
		helps := func(step int) bool { return p.meetsMusts(ctx, ladder[step].Edit) }
		if last := len(ladder) - 1; helps(last) {
			u.Remedies = append(u.Remedies, ladder[sort.Search(last, helps)])
		}
	}
	return p.whyClosed(u)
}

// withAdvice names the musts that stand in the way, if the solver has found no plan.
func (p problem) withAdvice(ctx context.Context, err error) error {
	if !errors.Is(err, solver.ErrNoRoute) {
		return err
	}
	missed, found := p.missedMusts(ctx, time.Second)
	if !found || missed == nil {
		return p.whyClosed(fmt.Errorf("%w; open a leg, leave a target out or drop a rule", err))
	}
	var names []string
	for _, target := range missed {
		names = append(names, "“"+p.targets[target].Name+"”")
	}
	return p.unmet(ctx, missed, "no plan was found that visits every target that must be visited; "+
		"the nearest leaves out "+strings.Join(names, ", "))
}

// missedMusts searches for the plan that visits the most musts, and lists the others.
func (p problem) missedMusts(ctx context.Context, limit time.Duration) (missed []int, found bool) {
	relaxed := p.Problem
	relaxed.Votes, relaxed.Visits = nil, slices.Clone(p.Visits)
	for i, visit := range p.Visits {
		relaxed.Visits[i].Must, relaxed.Visits[i].Worth = false, 0
		if visit.Must {
			relaxed.Visits[i].Worth = 1
		}
	}
	result, err := search.Solve(ctx, relaxed, p.optionsWithin(limit))
	for _, target := range result.LeftOver {
		if p.Visits[target].Must {
			missed = append(missed, target)
		}
	}
	return missed, err == nil
}

func (p problem) meetsMusts(ctx context.Context, edit model.Edit) bool {
	changed, err := p.after(ctx, edit)
	if err != nil || changed.hopeless() != nil {
		return false
	}
	missed, found := changed.missedMusts(ctx, 200*time.Millisecond)
	return found && missed == nil
}

// delays are the amounts by which a remedy moves a time.
var delays = func() (all []time.Duration) {
	for _, seconds := range []time.Duration{5, 10, 20, 30} {
		all = append(all, seconds*time.Second)
	}
	for _, minutes := range []time.Duration{1, 2, 3, 5, 10, 15, 20, 30, 45, 60, 90, 120, 180, 240, 360} {
		all = append(all, minutes*time.Minute)
	}
	return all
}()

// ladders has, for each kind of change that may help some targets, its steps from the smallest.
func (p problem) ladders(missed []model.ID) [][]Remedy {
	m := p.mission
	due := slices.DeleteFunc(slices.Clone(missed), func(id model.ID) bool { return !p.places[p.index[id]].Due.IsSet() })
	whose := "each of them"
	if len(due) == 1 {
		whose = "“" + m.NameOf(due[0]) + "”"
	}
	var ends, dues []Remedy
	for _, delay := range delays {
		if m.Flying.End.IsSet() {
			ends = append(ends, laterEnd(m, delay))
		}
		if len(due) > 0 {
			postpone := func(t *model.Task) { t.Due = later(m, t.Due, delay) }
			words := fmt.Sprintf("Make %s due %s later", whose, model.FormatDuration(delay))
			dues = append(dues, Remedy{words, model.ChangeTasks(postpone, due...)})
		}
	}
	all := [][]Remedy{ends, dues, {oneMoreVehicle(m)}}
	return slices.DeleteFunc(all, func(ladder []Remedy) bool { return ladder == nil })
}

func laterEnd(m model.Mission, delay time.Duration) Remedy {
	postpone := func(f *model.Flying) { f.End = later(m, f.End, delay) }
	return Remedy{"End " + model.FormatDuration(delay) + " later", model.ChangeFlying(postpone)}
}

func oneMoreVehicle(m model.Mission) Remedy {
	return Remedy{"Add a vehicle", model.SetVehicleCount(len(m.Vehicles) + 1)}
}

// later is a time of day if the Moment was placed by the clock or the sun, and stays on the day of the start.
func later(m model.Mission, t model.Moment, delay time.Duration) model.Moment {
	since, _ := m.Since(t) // the problem was made with it
	at := m.Flying.Start.Add(since + delay)
	if t.Kind == model.SinceStart || at.YearDay() != m.Flying.Start.YearDay() {
		return model.Moment{Kind: model.SinceStart, Time: since + delay}
	}
	hour, minute, second := at.Clock()
	return model.Moment{Kind: model.TimeOfDay, Time: time.Duration(3600*hour+60*minute+second) * time.Second}
}
