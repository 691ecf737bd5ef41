package exporter

import (
	"math"
	"testing"
	"time"

	"sortie/model"
	"sortie/model/geo"
	"sortie/model/internal/missiontest"
)

// Names that a careless writer would let run or break.
var awkward = []string{"=1+1", "<A&B>", `"Dam", north`, "七尾中学校", "+Müller"}

// grounds are the corners of missions that catch swapped axes and lost signs.
var grounds = map[string]model.Position{
	"south": {X: 18.4, Y: -33.9}, "west": {X: -77.03, Y: 38.9}, "date line": {X: 179.98, Y: -16.8},
}

var (
	lakeside = model.Position{X: 6.6, Y: 46.5}
	morning  = time.Date(2026, 3, 1, 9, 30, 0, 0, time.UTC)
)

// metresPerDegree uses the usual series for WGS 84.
func metresPerDegree(latitude float64) (east, north float64) {
	angle := latitude * math.Pi / 180
	return 111412.84*math.Cos(angle) - 93.5*math.Cos(3*angle), 111132.92 - 559.82*math.Cos(2*angle)
}

func offsetFrom(from model.Position, course, metres float64) model.Position {
	east, north := metresPerDegree(from.Y)
	sin, cos := math.Sincos(course * math.Pi / 180)
	return model.Position{X: geo.WrapLongitude(from.X + metres*sin/east), Y: from.Y + metres*cos/north}
}

func circleZone(name string, centre model.Position, radius float64) model.Zone {
	return model.Zone{Name: name, Outline: []model.Position{centre}, Radius: radius}
}

// lasting gives every aircraft an endurance, with the usual reserve.
func lasting(endurance time.Duration) model.Edit {
	return model.ChangeAircraft(func(a *model.Aircraft) { a.Endurance = endurance })
}

// solvedAt has the awkward targets, of which one expert wants the last first.
func solvedAt(t *testing.T, frame model.Frame, corner model.Position, edits ...model.Edit) model.Mission {
	t.Helper()
	places, groups := make([]model.Place, len(awkward)), [][]model.ID{}
	for i, name := range awkward {
		at := model.Position{X: corner.X + 0.01*float64(i+1), Y: corner.Y + 0.01*float64(i*i%5)}
		places[i] = model.Place{Name: name, Notes: "<b>note</b> " + name, At: at}
		if places[i].At.X > 180 {
			places[i].At.X -= 360
		}
		groups = append([][]model.ID{{model.ID(i + 2)}}, groups...)
	}
	m := model.New(frame)
	m.Flying.Dwell, m.Flying.Start = 30*time.Second, morning
	if frame == model.Geographic {
		m.Vehicles[0].Endurance = 3 * time.Hour
	}
	m = missiontest.Must(t, m, model.SetTitle("=Day <2>"), model.PlaceBase(corner), model.AddPlaces(places...),
		model.PutBallots(model.RankingOf("Roads", groups)), missiontest.Dwell(3, 90*time.Second))
	return missiontest.Solved(t, missiontest.Must(t, m, edits...))
}

// outAndBack has one target, "A", 900 m north of its base.
func outAndBack(t *testing.T, base model.Position, edits ...model.Edit) model.Mission {
	t.Helper()
	m := missiontest.Must(t, model.New(model.Geographic), model.PlaceBase(base), lasting(time.Hour),
		model.AddPlaces(model.Place{Name: "A", At: offsetFrom(base, 0, 900)}))
	return missiontest.Solved(t, missiontest.Must(t, m, edits...))
}

// windy takes several flights, and sets everything that tells a plan's cost from its time and its length.
func windy(t *testing.T) model.Mission {
	t.Helper()
	kite := model.ChangeAircraft(func(a *model.Aircraft) {
		a.Name, a.TopSpeed, a.Climb, a.Endurance = "Kite <2>", 18, model.Set(2.0), 26*time.Minute
	})
	wind := model.ChangeFlying(func(f *model.Flying) { f.WindFrom, f.WindSpeed, f.Dwell = 250, 6, 2*time.Minute })
	return solvedAt(t, model.Geographic, grounds["west"], kite, wind)
}

// fenced has a wall between the base and every target, and needs several flights.
func fenced(t *testing.T, edits ...model.Edit) model.Mission {
	t.Helper()
	c := grounds["west"]
	wall := model.Zone{Name: "<Fire>", Outline: []model.Position{
		{X: c.X + 0.003, Y: c.Y - 0.004}, {X: c.X + 0.005, Y: c.Y - 0.004}, {X: c.X + 0.004, Y: c.Y + 0.025},
	}}
	mast := circleZone("", model.Position{X: c.X - 0.01, Y: c.Y}, 300)
	setUp := []model.Edit{model.AddZones(wall, mast), lasting(21 * time.Minute)}
	return solvedAt(t, model.Geographic, c, append(setUp, edits...)...)
}

// threeVehicles sends the first north and then east on two flights, and the second south. The third flies south
// beside the second, 20 m from it. Their heights are a step apart.
func threeVehicles(t *testing.T, step float64, edits ...model.Edit) model.Mission {
	t.Helper()
	m := missiontest.Must(t, model.New(model.Geographic), model.SetTitle("Flood"), model.PlaceBase(lakeside),
		model.ChangeFlying(func(f *model.Flying) { f.Start = morning }), lasting(22*time.Minute),
		model.ChangeAircraft(func(a *model.Aircraft) { a.Climb = model.Set(3.0) }),
		model.AddPlaces(
			model.Place{Name: "North", At: offsetFrom(lakeside, 0, 5000)},
			model.Place{Name: "East", At: offsetFrom(lakeside, 90, 5000), Notes: "Mind the wires"},
			model.Place{Name: "South", At: offsetFrom(lakeside, 180, 2000)},
			model.Place{Name: "Weir", At: offsetFrom(offsetFrom(lakeside, 180, 2100), 90, 20)}),
		model.SetVehicleCount(3), missiontest.HeightStep(step))
	return missiontest.FlownAs(t, missiontest.Must(t, m, edits...), []model.ID{2, 3}, []model.ID{4}, []model.ID{5})
}
