package snapshot

import (
	"image"
	"image/color"
	"testing"
	"time"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/model"
	"sortie/model/exporter"
	"sortie/model/planning"
)

func pixelsOf(picture image.Image, within image.Rectangle, ink color.NRGBA) (count int) {
	for y := within.Min.Y; y < within.Max.Y; y++ {
		for x := within.Min.X; x < within.Max.X; x++ {
			if color.NRGBAModel.Convert(picture.At(x, y)) == ink {
				count++
			}
		}
	}
	return count
}

func TestAFlightsMapAndItsKeyShowOnlyItsVehicle(t *testing.T) {
	targets := []model.Place{{At: model.Position{X: -100, Y: 30}}, {At: model.Position{X: 100, Y: 30}}}
	m, err := model.New(model.Planar).Apply(
		model.PlaceBase(model.Position{}), model.AddPlaces(targets...), model.SetVehicleCount(2))
	if err != nil {
		t.Fatal(err)
	}
	plan, err := planning.Evaluate(t.Context(), m, []model.ID{2}, []model.ID{3})
	if err != nil {
		t.Fatal(err)
	}
	m.Plan = &plan
	o, flights := WithMaps(t.Context(), exporter.Options{}, m, func() []mapdraw.Layer { return nil }), m.Flights(plan)
	const width, height = 500, 300
	whole, second := o.Map(width, height, 1), o.FlightMap(flights[1:], width, height, 1)
	parts := map[string]image.Rectangle{
		"map": image.Rect(0, 0, width, height-keyRow), "key": image.Rect(0, height-keyRow, width, height),
	}
	for name, part := range parts {
		for vehicle, f := range flights {
			inWhole, inSecond := pixelsOf(whole, part, o.Colour(f)), pixelsOf(second, part, o.Colour(f))
			if inWhole == 0 || (inSecond > 0) != (vehicle == 1) {
				t.Errorf("the %s has %d pixels of vehicle %d, and %d for vehicle 2 alone",
					name, inWhole, vehicle+1, inSecond)
			}
		}
	}
}

func TestWhatIsLeftOverIsUnderTheWholeMapAndTheTeamHasATimeline(t *testing.T) {
	targets := []model.Place{{Name: "Near", At: model.Position{X: 10}}, {Name: "Far", At: model.Position{X: 900}}}
	m, err := model.New(model.Planar).Apply(model.PlaceBase(model.Position{}), model.AddPlaces(targets...),
		model.ChangeAircraft(func(a *model.Aircraft) { a.Speed, a.Endurance = 1, time.Minute }),
		model.SetVehicleCount(2), model.ChangeFlying(func(f *model.Flying) { f.LeaveOver = true }))
	if err != nil {
		t.Fatal(err)
	}
	plan, err := planning.Solve(t.Context(), m, nil)
	if err != nil {
		t.Fatal(err)
	}
	m.Plan = &plan
	k := keyOf(mapdraw.Scene{Mission: m, Plan: &plan, Palette: look.Light}, 500)
	if last := k.entries[len(k.entries)-1].name; last != "1 left over, out of reach: Far" {
		t.Errorf("the key ends in %q", last)
	}
	o := WithMaps(t.Context(), exporter.Options{}, m, func() []mapdraw.Layer { return nil })
	if picture := o.Timeline(500, 90, 1); pixelsOf(picture, picture.Bounds(), o.Colour(plan.Schedule[0])) < 500 {
		t.Error("the timeline has no bar in the vehicle's colour")
	}
}

func TestABannerTakesAStripOfThePictureAndHidesNoneOfTheRest(t *testing.T) {
	green := color.NRGBA{G: 200, A: 255}
	picture := underBanner("DO NOT FLY", func(width, height int, scale float64) image.Image {
		c, rest := canvasOf(width, height, scale)
		c.Fill(c.Bounds(), green)
		return rest
	})(300, 100, 2)
	strip := image.Rect(0, 0, 600, 80)
	if picture.Bounds() != image.Rect(0, 0, 600, 200) || pixelsOf(picture, picture.Bounds(), green) != 600*120 {
		t.Error("the rest is not whole in", picture.Bounds())
	}
	if pixelsOf(picture, strip, look.Light.Bad) < 30000 || pixelsOf(picture, strip, look.Light.Paper) < 1000 {
		t.Error("the strip is not red with white words")
	}
}
