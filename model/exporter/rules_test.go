package exporter

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"sortie/model"
)

// fenced has a wall between the base and every target, and needs several flights.
func fenced(t *testing.T) model.Mission {
	t.Helper()
	c := grounds["west"]
	wall := model.Zone{Name: "<Fire>", Outline: []model.Position{
		{X: c.X + 0.003, Y: c.Y - 0.004}, {X: c.X + 0.005, Y: c.Y - 0.004}, {X: c.X + 0.004, Y: c.Y + 0.025},
	}}
	mast := model.Zone{Outline: []model.Position{{X: c.X - 0.01, Y: c.Y}}, Radius: 300}
	flying := model.New(model.Geographic).Flying
	flying.Endurance = 16 * time.Minute
	return solvedAt(t, model.Geographic, c, model.AddZones(wall, mast), model.SetMargin(30), model.SetFlying(flying))
}

func TestEachFlightGetsItsFileWithTurnsAndFences(t *testing.T) {
	m := fenced(t)
	flights := m.Flights(*m.Plan)
	outcome, err := Write(t.Context(), filepath.Join(t.TempDir(), "a.plan"), m, Options{})
	if err != nil || len(flights) < 2 || len(outcome.Files) != len(flights) {
		t.Fatal(err, outcome, len(flights))
	}
	for i, path := range outcome.Files {
		var file struct {
			Mission  struct{ Items []command }
			GeoFence struct {
				Polygons []struct{ Polygon [][2]float64 }
				Circles  []struct{ Circle struct{ Radius float64 } }
			}
		}
		if err := json.Unmarshal([]byte(contents(t, path)), &file); err != nil {
			t.Fatal(err)
		}
		items, route, ring := file.Mission.Items, pathOf(flights[i].Visits), file.GeoFence.Polygons[0].Polygon
		items = slices.Delete(items, 1, 2) // the speed
		lastLeg := flights[i].Visits[len(flights[i].Visits)-1]
		if len(items) != len(route)+1 || items[len(items)-1].Command != 20 || len(lastLeg.Via) == 0 {
			t.Fatalf("%d items for %v", len(items), route)
		}
		for j, at := range route {
			if !isAt(model.Place{At: at}, *items[j].Params[5], *items[j].Params[4]) {
				t.Errorf("item %d is not at %v", j, at)
			}
		}
		// Clockwise, the second side turns right of the first. Points are latitude first.
		turn := (ring[1][1]-ring[0][1])*(ring[2][0]-ring[1][0]) - (ring[1][0]-ring[0][0])*(ring[2][1]-ring[1][1])
		if turn >= 0 || file.GeoFence.Circles[0].Circle.Radius != 300 {
			t.Errorf("the fence is %+v", file.GeoFence)
		}
	}
}

func TestOtherFormatsCarryTheRules(t *testing.T) {
	m := fenced(t)
	turn := m.Plan.Route[0].Via[0]
	for _, ending := range []string{".gpx", ".kml", ".geojson"} {
		listing := output(t, "ogrinfo", "-ro", "-al", "-q", written(t, m, ending))
		line, hasZones := shapes(listing, "LINESTRING"), len(shapes(listing, "POLYGON")) > 0
		if !isAt(model.Place{At: turn}, line[1][0], line[1][1]) || hasZones == (ending == ".gpx") {
			t.Errorf("%s:\n%s", ending, listing)
		}
		inOrder(t, listing, "Flight 1", "Flight 2")
	}
	where := fmt.Sprintf("%.6f, %.6f", turn.Y, turn.X)
	inOrder(t, briefingText(t, m), "Keep out of <Fire>", "Flight 1", where, "Flight 2")
	inOrder(t, contents(t, written(t, m, ".csv")), "Flight", where)
}
