package window

import (
	"slices"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"sortie/model"
)

func example(t *testing.T) *planner {
	t.Helper()
	p := newPlanner(t)
	p.menu("Open the example")
	return p
}

func (p *planner) selects(names ...string) {
	var ids []model.ID
	for _, name := range names {
		ids = append(ids, p.place(name).ID)
	}
	p.c.Select(ids...)
}

func (p *planner) ticks(label string) {
	test.Tap(find(p, func(c *widget.Check) bool { return c.Text == label })[0])
}

func TestTheExampleShowsADay(t *testing.T) {
	p := example(t)
	p.press("Solve")
	plan := p.c.Plan()
	if !plan.Optimal || len(plan.LeftOver) == 0 || plan.Stops[0].Target != p.place("Care home").ID {
		t.Fatalf("%+v", plan)
	}
	p.sees(" left over")
	p.c.Select(plan.LeftOver[0].Target)
	p.sees("Left over: no time left")
}

func TestSeveralTargetsKeepWhatIsNotTypedOver(t *testing.T) {
	p := example(t)
	home, camp := p.place("Care home").Task, p.place("Campsite").Task
	p.selects("Base", "Care home", "Campsite")
	p.press("Times and needs")
	p.sees("2 visits")
	p.fillBeside("Stay", "4", fyne.KeyReturn)
	p.sees("write its unit too, as in 4 s or 4 min")
	p.fillBeside("Stay", "4 min")
	p.fillBeside("Not before", "16:30", fyne.KeyReturn)
	p.sees("cannot be due by 20 min if it may not be before 16:30")
	p.fillBeside("Not before", "15:45")
	p.fillBeside("Needs", "thermal", fyne.KeyReturn)
	p.sees("no vehicle can do that")
	p.fillBeside("Needs", "", fyne.KeyDelete)
	p.choose("Yes")
	p.press("OK")
	for _, task := range []*model.Task{&home, &camp} {
		task.Dwell, task.Photo = model.Set(4*time.Minute), model.Set(true)
		task.NotBefore = model.Moment{Kind: model.TimeOfDay, Time: 15*time.Hour + 45*time.Minute}
	}
	if p.place("Care home").Task != home || p.place("Campsite").Task != camp || p.place("Base").Task != (model.Task{}) {
		t.Fatalf("%+v", p.c.Mission().Places)
	}
	p.press("Times and needs")
	p.ticks("Must be visited: never left over")
	p.press("OK")
	if !p.place("Care home").Must || !p.place("Campsite").Must {
		t.Error("they are not both musts")
	}
	p.press("Times and needs")
	p.press("Clear all")
	if task := p.place("Care home").Task; task != (model.Task{}) {
		t.Errorf("cleared, it is %+v", task)
	}
}

func TestTheDayIsSetAmongTheFlightSettings(t *testing.T) {
	p := example(t)
	p.press("Solve")
	p.menu("Flight settings")
	p.sees("sunset is at 16:58")
	p.fillBeside("All done by", "15:00", fyne.KeyReturn)
	p.sees("is not after the start")
	p.fillBeside("All done by", "dusk")
	p.fillBeside("Return height", "80")
	p.choose("Mavic 3T")
	p.ticks("Take a photo")
	p.press("OK")
	m := p.c.Mission()
	v := m.Vehicles[0]
	if v.ReturnHeight != 80 || v.DJI != "m3t" || !m.Flying.Photo || m.Flying.End.Kind != model.Dusk {
		t.Errorf("%+v, %+v", v, m.Flying)
	}
}

func TestAValueThatIsTypedBackIsRestored(t *testing.T) {
	p := example(t)
	p.menu("Flight settings")
	p.fillBeside("Wind speed", "9")
	p.fillBeside("Wind speed", "3", fyne.KeyReturn)
	if wind := p.c.Mission().Flying.WindSpeed; wind != 3 {
		t.Errorf("the wind is %v", wind)
	}
}

func TestSpaceTicksAStopOffOnTheMap(t *testing.T) {
	p := example(t)
	p.press("Solve")
	visited := func() bool {
		return slices.ContainsFunc(p.c.Mission().Places, func(p model.Place) bool { return p.Visited })
	}
	p.tap(p.maps.Map, p.onMap("Care home"))
	p.types(" ")
	if !p.place("Care home").Visited || p.c.Mission().Now == 0 {
		t.Fatal("it is not ticked off")
	}
	p.sees("left over")
	if p.c.Routes().OutOfDate {
		t.Error("the routes are greyed")
	}
	p.types(" ")
	if visited() {
		t.Error("the tick stays")
	}
}
