package mapdraw

import (
	"math"
	"testing"

	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/geo"
	"sortie/model/wording"
)

var screen = paint.Pt(760, 560)

func TestFitTakesTheShortWayRoundAndMeasuresTrue(t *testing.T) {
	for _, ends := range [][]model.Position{
		{{X: 179.95, Y: -16.8}, {X: -179.9, Y: -16.8}},
		{{X: 15, Y: 78.2}, {X: 16, Y: 78.2}},
		{{X: -60, Y: -88}, {X: -58, Y: -88}},
		{{X: -0.1}, {X: 0.1}},
	} {
		v := Fit(model.Geographic, ends, screen)
		a, b := v.Screen(ends[0]), v.Screen(ends[1])
		metres, _ := geo.Geodesic(ends[0].Point(), ends[1].Point())
		scaleError := math.Abs((b.X-a.X)*v.PerPoint(screen.Y/2)/metres - 1)
		if b.X-a.X < screen.X/2 || a.X < 0 || b.X > screen.X || scaleError > 0.001 {
			t.Errorf("%v is drawn from %v to %v at %v m a point, and is %v m",
				ends, a, b, v.PerPoint(screen.Y/2), metres)
		}
		if legs := v.Trace(ends); len(legs) != 1 || legs[0][len(legs[0])-1].Sub(b).Length() > 1e-6 {
			t.Errorf("the leg of %v is %v", ends, legs)
		}
	}
}

func TestPanningNeverLeavesTheLongitudes(t *testing.T) {
	v := Fit(model.Geographic, nil, screen)
	start := v.Pick(paint.Pt(100, 100))
	if got := v.Panned(paint.Pt(-3*v.Zoom, 0)).Pick(paint.Pt(100, 100)); got != start || got.Point().Check() != nil {
		t.Errorf("three times round the world, %v is %v", start, got)
	}
}

func TestALongLegFollowsTheGreatCircle(t *testing.T) {
	ends := []model.Position{{X: -60, Y: 60}, {X: 60, Y: 60}}
	v := Fit(model.Geographic, ends, screen)
	north := 0.0
	for _, p := range v.Trace(ends)[0] {
		north = max(north, v.Position(p).Y)
	}
	if want := math.Atan(math.Tan(60*degree)/math.Cos(60*degree)) / degree; math.Abs(north-want) > 0.01 {
		t.Errorf("it reaches %v°, want %v°", north, want)
	}
}

func TestScaleBar(t *testing.T) {
	v := View{Geographic: true, Centre: paint.Pt(0.5, 0.5), Zoom: equator / 25, Size: screen}
	bars := map[wording.Unit]string{wording.Kilometres: "2 km", wording.NauticalMiles: "1 NM", wording.Miles: "1 mi"}
	for unit, want := range bars {
		text, points := scaleBar(v, wording.Display{Unit: unit})
		if text != want || math.Abs(25*points/unit.Metres()-float64(want[0]-'0')) > 1e-6 {
			t.Errorf("%s over %v points, want %s", text, points, want)
		}
	}
}
