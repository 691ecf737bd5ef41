package mapdraw

import (
	"testing"
	"time"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/planning"
)

// shortOfTime has a vehicle that can go 100 from the base and return, and a target on each side of that.
func shortOfTime(t *testing.T) model.Mission {
	t.Helper()
	return applied(t, missionAt(t, paint.Pt(250, 200), paint.Pt(340, 200), paint.Pt(140, 200)),
		model.ChangeAircraft(func(a *model.Aircraft) { a.Speed = 1 }),
		model.ChangeFlying(func(f *model.Flying) {
			f.End = model.Moment{Kind: model.SinceStart, Time: 200 * time.Second}
		}))
}

func TestATargetLeftOverIsMarkedWhileThePlanIsCurrent(t *testing.T) {
	m := shortOfTime(t)
	plan, err := planning.Solve(t.Context(), m, nil)
	if err != nil {
		t.Fatal(err)
	}
	ring := paint.Pt(146, 200)
	if colourAt, _ := drawn(Scene{Mission: m, Plan: &plan}); colourAt(ring) != look.Light.Bad {
		t.Errorf("its ring is %v", colourAt(ring))
	}
	plan.OutOfDate = true
	if colourAt, _ := drawn(Scene{Mission: m, Plan: &plan}); colourAt(ring) == look.Light.Bad {
		t.Error("a plan that is out of date still marks it")
	}
}

func TestAReachIsShadedAndKnowsWhatIsBeyondIt(t *testing.T) {
	m := shortOfTime(t)
	reach := Reach{Vehicles: []int{0}, Outline: planning.Reach(m, 0)}
	if beyond := reach.Beyond(flat, m.Targets()); len(beyond) != 1 || beyond[0].ID != m.Targets()[1].ID {
		t.Errorf("beyond it are %+v", beyond)
	}
	colourAt, _ := drawn(Scene{Mission: m, Reaches: []Reach{reach}})
	if inside, outside := colourAt(paint.Pt(250, 260)), colourAt(paint.Pt(250, 330)); inside == outside {
		t.Errorf("both sides are %v", inside)
	}
}
