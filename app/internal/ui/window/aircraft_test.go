package window

import (
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"sortie/app/internal/system/aircraft"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/wording"
)

func withNoSavedAircraft(t *testing.T) {
	t.Helper()
	folder := t.TempDir()
	for _, name := range []string{"XDG_CONFIG_HOME", "HOME", "AppData"} {
		t.Setenv(name, folder)
	}
}

func (p *planner) aircraftChoice() *controls.Choice[aircraft.Aircraft] {
	return find(p, func(*controls.Choice[aircraft.Aircraft]) bool { return true })[0]
}

func TestAnAircraftIsSavedOnceAndPickedLater(t *testing.T) {
	withNoSavedAircraft(t)
	p := opened(t)
	p.press("Flight")
	p.fill("No wind", "4")
	p.choose("Generic fixed wing")
	p.sees("These figures are invented")
	p.fill("55 min", "48")
	if choice := p.aircraftChoice(); choice.Selected != "" || !strings.Contains(choice.PlaceHolder, "changed from") {
		t.Errorf("after a change it is %q, %q", choice.Selected, choice.PlaceHolder)
	}
	p.press("Save as")
	p.types("Kite", fyne.KeyReturn)
	p.press("OK")
	want := aircraft.Generic()[2]
	want.Name = "Kite"
	want.Endurance = 48 * time.Minute
	if f := p.c.Mission().Flying; aircraft.Of(f) != want || f.WindSpeed != 4 {
		t.Fatalf("%+v", f)
	}

	p = opened(t)
	p.press("Flight")
	p.choose("Kite")
	p.press("OK")
	if got := aircraft.Of(p.c.Mission().Flying); got != want {
		t.Errorf("a later mission has %+v", got)
	}
	p.press("Flight")
	p.press("Delete")
	p.press("Delete")
	p.fill("1.5", "3", fyne.KeyReturn)
	if f := p.c.Mission().Flying; f.Aircraft != "" || f.Climb != 3 || aircraft.IsSaved("Kite") {
		t.Errorf("changed by hand: %+v", f)
	}
}

func TestDamagedAircraftAreReported(t *testing.T) {
	withNoSavedAircraft(t)
	path, _ := aircraft.File()
	if os.MkdirAll(filepath.Dir(path), 0o700) != nil || os.WriteFile(path, []byte("[{"), 0o600) != nil {
		t.Fatal("the file was not made")
	}
	p := opened(t)
	p.press("Flight")
	p.sees("are damaged")
	p.press("Save as")
	p.types("Kite", fyne.KeyReturn)
	p.sees("are damaged")
	if string(contentOf(t, path)) != "[{" {
		t.Error("the file was replaced")
	}
}

func TestOnlyNewGeographicMissionsStartWithSafeValues(t *testing.T) {
	count := func(p *planner) (set int) {
		m := p.c.Mission()
		for _, v := range []float64{m.Margin(), m.Vehicle(0).Reserve.Value, m.Vehicle(0).Climb.Value, m.Vehicle(0).Turnaround.Value.Seconds()} {
			if v > 0 {
				set++
			}
		}
		return set
	}
	p := opened(t)
	if count(p) != 4 {
		t.Errorf("a workbook: %+v", p.c.Mission().Flying)
	}
	p = newPlanner(t)
	p.Open("testdata/one-flight.sortie")
	p.wait()
	if len(p.c.Mission().Places) == 0 || count(p) != 0 {
		t.Errorf("a saved mission: %+v", p.c.Mission().Flying)
	}
	for frame, want := range map[model.Frame]int{model.Geographic: 4, model.Planar: 0} {
		p.startNew(frame)
		if count(p) != want || p.c.Unsaved() {
			t.Errorf("%v: %+v", frame, p.c.Mission().Flying)
		}
	}
	p.startNew(model.Geographic)
	planar := p.c.Mission()
	planar.Frame = model.Planar
	p.c.Import(planar)
	if count(p) != 0 {
		t.Errorf("made planar by an import: %+v", p.c.Mission().Flying)
	}
}

func TestCautionsLeadToTheFlightSettings(t *testing.T) {
	p := opened(t)
	p.press("Flight")
	p.fill("5 min", "0")
	p.fill("No limit; or such as 25 min", "45", fyne.KeyReturn)
	p.press("Solve")
	p.press("1 thing to check")
	p.sees("give the time between them.")
	p.press("Flight settings")
	p.fill("None; or such as 5 min", "4", fyne.KeyReturn)
	p.press("Solve")
	if cautions := p.c.Mission().Cautions(*p.c.Plan()); len(cautions) > 0 {
		t.Errorf("%q", cautions)
	}
}

func TestReplanningCarriesOn(t *testing.T) {
	p := opened(t)
	p.press("Flight")
	p.fill("Such as 09:30", "09:00")
	p.fill("No limit; or such as 25 min", "50", fyne.KeyReturn)
	p.press("Solve")
	flights := p.c.Mission().Flights(*p.c.Plan())
	row := len(flights[0].Visits)
	reached := flights[1].Visits[0]
	takeOff := "Take-off " + wording.Arrival(p.c.Mission(), flights[1].Start)
	if got := p.solving.Sequence.Detail(row); !strings.HasPrefix(got, takeOff) {
		t.Errorf("%q, want %q", got, takeOff)
	}
	p.c.ChangeRules(func(r *model.Rules) { r.Before = [][2]model.ID{{reached.Place.ID, p.c.Plan().Order()[8]}} })
	p.menu("Rules")
	isVisitedUpTo := func(c *controls.Choice[model.ID]) bool { return strings.Contains(c.PlaceHolder, "ticked off") }
	choice := find(p, isVisitedUpTo)[0]
	choice.SetSelected(choice.Options[reached.Number-1])
	left := 50*time.Minute - (reached.Arrival - flights[1].Start)
	got := p.c.Mission().Vehicles[0].State.Left
	if (got-left).Abs() > time.Second || !strings.Contains(p.c.Notice(), "expects") {
		t.Errorf("%v is left, want %v: %s", got, left, p.c.Notice())
	}
	if stale := p.solving.Sequence.Detail(row); stale != "" {
		t.Errorf("the old plan still says %q", stale)
	}
	p.fill(wording.Arrival(p.c.Mission(), reached.Arrival), "10:30", fyne.KeyReturn)
	p.press("Solve")
	s := p.solving.Sequence
	next := strconv.Itoa(reached.Number + 1)
	end := slices.IndexFunc(s.Visits, func(v model.Visit) bool { return v.Number == 0 })
	if s.Visits[0].Number != reached.Number+1 || s.Visits[0].Arrival < 90*time.Minute ||
		!strings.HasPrefix(s.Detail(end), "Flight 2:") || !strings.HasPrefix(choice.Options[0], next) {
		t.Fatalf("%+v; %s; %q", s.Visits[0], s.Detail(end), choice.Options)
	}

	order := p.c.Plan().Order()
	s.List.OnMove(0, 1)
	if moved := p.c.Plan().Order(); moved[0] != order[1] || moved[1] != order[0] {
		t.Errorf("%v became %v", order, moved)
	}
	p.menu("Trade-off")
	p.c.Select(order[1])
	p.press("Why here")
	p.sees("is stop " + next + ".")
}

func TestTheTimeNowWithNoStartTime(t *testing.T) {
	p := opened(t)
	p.menu("Rules")
	p.fill("The start; or such as 10:05", "1005", fyne.KeyReturn)
	if !strings.Contains(p.c.Notice(), "Not changed") {
		t.Errorf("a bare number gave %+v", p.c.Mission().Vehicles[0].State)
	}
	p.fill("1005", "25 min", fyne.KeyReturn)
	p.fill("25 min after the start", "10:05", fyne.KeyReturn)
	if start := p.c.Mission().Flying.Start.Format("15:04"); start != "09:40" {
		t.Errorf("the start is %s", start)
	}
}
