package mapdraw

import (
	"fmt"
	"image"
	"image/color"
	"math/rand/v2"
	"testing"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/planning"
)

// flat shows 500 by 400 units of a planar mission at a point each, with y downwards.
var flat = View{Centre: paint.Pt(250, 200), Zoom: 1, Size: paint.Pt(500, 400)}

func missionAt(t *testing.T, base paint.Point, targets ...paint.Point) model.Mission {
	t.Helper()
	edits := []model.Edit{model.PlaceBase(flat.Position(base))}
	for _, at := range targets {
		edits = append(edits, model.AddPlaces(model.Place{At: flat.Position(at)}))
	}
	return applied(t, model.New(model.Planar), edits...)
}

func applied(t *testing.T, m model.Mission, edits ...model.Edit) model.Mission {
	t.Helper()
	m, err := m.Apply(edits...)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// drawn gives the colour at any point of a scene.
func drawn(s Scene) (func(paint.Point) color.NRGBA, Spread) {
	c := paint.On(image.NewRGBA(image.Rect(0, 0, 500, 400)), 1)
	s.Palette, s.Small = look.Light, true
	spread := Draw(c, flat, s)
	return func(at paint.Point) color.NRGBA { return color.NRGBA(c.Image.RGBAAt(int(at.X), int(at.Y))) }, spread
}

func TestNoMarkerHidesAnother(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	targets := []paint.Point{{X: 400, Y: 100}, {X: 2, Y: 2}, {X: 2, Y: 2}, {X: 250, Y: 200}}
	for range 24 {
		targets = append(targets, paint.Pt(240+20*random.Float64(), 190+20*random.Float64()))
	}
	m := missionAt(t, paint.Pt(250, 200), targets...)
	var order []model.ID
	for _, p := range m.Targets() {
		order = append(order, p.ID)
	}
	plan, err := planning.Evaluate(t.Context(), m, order)
	if err != nil {
		t.Fatal(err)
	}
	_, spread := drawn(Scene{Mission: m, Plan: &plan})
	if _, moved := spread[order[0]]; moved || spread[m.Base] != (paint.Point{}) {
		t.Error("the base, or a marker with room, was moved")
	}
	for i, p := range m.Places {
		at := spread.Marker(flat, p)
		if hit, _ := spread.PlaceAt(m, flat, at); hit.ID != p.ID || !(paint.Rect{Max: flat.Size}).Contains(at) {
			t.Errorf("%s is at %v, where a click finds %q", p.Name, at, hit.Name)
		}
		for _, other := range m.Places[:i] {
			if gap := spread.Marker(flat, other).Sub(at).Length(); gap < 19 {
				t.Errorf("%s is %.1f points from %s", p.Name, gap, other.Name)
			}
		}
	}
}

func twoVehicles(t *testing.T) (model.Mission, *model.Plan) {
	t.Helper()
	m := applied(t, missionAt(t, paint.Pt(250, 200), paint.Pt(50, 200), paint.Pt(450, 200)), model.SetVehicleCount(2))
	plan, err := planning.Evaluate(t.Context(), m, []model.ID{m.Places[1].ID}, []model.ID{m.Places[2].ID})
	if err != nil {
		t.Fatal(err)
	}
	return m, &plan
}

func TestEachVehicleHasItsColourUnlessItIsDimmed(t *testing.T) {
	m, plan := twoVehicles(t)
	west, east := paint.Pt(190, 200), paint.Pt(390, 200)
	at, _ := drawn(Scene{Mission: m, Plan: plan})
	if at(west) != look.Light.Flight(0) || at(east) != look.Light.Flight(1) {
		t.Errorf("the legs are %v and %v", at(west), at(east))
	}
	at, _ = drawn(Scene{Mission: m, Plan: plan, Dimmed: func(f model.Flight) bool { return f.Vehicle == 0 }})
	if at(west).R < 150 || at(west) == look.Light.Land || at(east) != look.Light.Flight(1) {
		t.Errorf("with the first dimmed, they are %v and %v", at(west), at(east))
	}
	for x := range 100 {
		for y := 170; y < 230; y++ {
			if point := paint.Pt(float64(x), float64(y)); at(point).R < 120 {
				t.Fatalf("the dimmed stop has a name or a number at %v", point)
			}
		}
	}
}

func TestEachVehicleUnderWayHasAMarker(t *testing.T) {
	m, _ := twoVehicles(t)
	positions := []paint.Point{{X: 100, Y: 300}, {X: 400, Y: 80}}
	m = applied(t, m, planning.Locate(m, 0, flat.Position(positions[0])))
	m = applied(t, m, planning.Locate(m, 1, flat.Position(positions[1])))
	at, _ := drawn(Scene{Mission: m})
	for vehicle, position := range positions {
		if got := at(position.Add(paint.Pt(6, 0))); got != look.Light.Flight(vehicle) {
			t.Errorf("vehicle %d is %v", vehicle+1, got)
		}
	}
	if got := len(Extent(m)); got != 5 {
		t.Errorf("a fitted view shows %d positions", got)
	}
	at, _ = drawn(Scene{Mission: applied(t, m, model.Withdraw(1, true))})
	if at(positions[1]) != look.Light.Land {
		t.Error("a vehicle that was withdrawn still has its marker")
	}
}

func TestAFlightKeepsItsColourWhenEarlierOnesAreOver(t *testing.T) {
	third := model.Flight{Number: 3, Visits: []model.Visit{{Flight: 0}}}
	if got := FlightColour(look.Light, model.New(model.Planar), third); got != look.Light.Flight(2) {
		t.Errorf("got %v", got)
	}
	for _, p := range []*look.Palette{look.Light, look.Dark} {
		colours := map[string]bool{}
		for flight := range 12 {
			colours[fmt.Sprint(p.Flight(flight))] = true
		}
		if len(colours) != 12 {
			t.Errorf("twelve flights have %d colours", len(colours))
		}
	}
}

func TestLabelsKeepOffAReservedBox(t *testing.T) {
	m := missionAt(t, paint.Pt(250, 200), paint.Pt(100, 12))
	banner := paint.Box(0, 0, 500, 23)
	inkBeside := func(s Scene) bool {
		at, _ := drawn(s)
		for x := 112.0; x < 160; x++ {
			if at(paint.Pt(x, 12)) != look.Light.Land {
				return true
			}
		}
		return false
	}
	if !inkBeside(Scene{Mission: m}) || inkBeside(Scene{Mission: m, Reserved: banner}) {
		t.Error("the name does not give way to the banner")
	}
}
