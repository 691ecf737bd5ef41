package importer

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"sortie/model"
	"sortie/model/internal/missiontest"
	"sortie/model/planning"
)

// zoneMission has a base and two targets, of which Pump is at 9.13, 47.21.
func zoneMission(t testing.TB) model.Mission {
	return missionAt(t, model.Position{X: 9.1, Y: 47.2}, model.Position{X: 9.13, Y: 47.21},
		model.Position{X: 9.16, Y: 47.19})
}

func missionAt(t testing.TB, base model.Position, targets ...model.Position) model.Mission {
	t.Helper()
	places := []model.Place{{Name: "Base", At: base}}
	for _, at := range targets {
		places = append(places, model.Place{At: at})
	}
	places[1].Name = "Pump"
	return missiontest.Must(t, model.New(model.Geographic),
		model.AddPlaces(places...), model.SetBase(1), model.SetMargin(0))
}

// withZones also gives the import's warnings.
func withZones(t testing.TB, m model.Mission, text string) (model.Mission, string) {
	t.Helper()
	found, err := ReadZones(t.Context(), m, FromBytes("zones.json", []byte(text)))
	if err != nil {
		t.Fatalf("%.300s: %v", text, err)
	}
	return missiontest.Must(t, m, found.Edit()), fmt.Sprint(found.Warnings)
}

// planInOrder visits the targets as they are listed.
func planInOrder(ctx context.Context, m model.Mission) (model.Plan, error) {
	var order []model.ID
	for _, p := range m.Targets() {
		order = append(order, p.ID)
	}
	return planning.Evaluate(ctx, m, order)
}

func zoneFeature(properties, kind, coordinates string) string {
	return fmt.Sprintf(`{"type":"Feature","properties":{%s},"geometry":{"type":%q,"coordinates":%s}}`,
		properties, kind, coordinates)
}

func zoneFile(features ...string) string {
	return `{"type":"FeatureCollection","features":[` + strings.Join(features, ",") + `]}`
}

func circleAt(lon, lat, radius float64) string {
	return zoneFeature(fmt.Sprintf(`"radius":%v`, radius), "Point", fmt.Sprintf("[%v,%v]", lon, lat))
}

const (
	roundPump = `[[9.127,47.207],[9.133,47.207],[9.133,47.213],[9.127,47.213],[9.127,47.207]]`
	wider     = `[[9.12,47.204],[9.14,47.204],[9.14,47.22],[9.12,47.22],[9.12,47.204]]`
	elsewhere = `[[9.297,47.297],[9.303,47.297],[9.303,47.303],[9.297,47.303],[9.297,47.297]]`
	named     = `"name":"Site"`
)

// zoneSpellings each put Pump in a zone called Site, and give a warning that has the value.
var zoneSpellings = map[string]string{
	zoneFeature(`"title":"Site"`, "Polygon", "["+roundPump+"]"):                                          "",
	zoneFeature(named, "Polygon", "["+elsewhere+","+roundPump+"]"):                                       "of its own",
	zoneFeature(named, "Polygon", "["+wider+","+roundPump+"]"):                                           "1 hole",
	zoneFeature(named, "MultiPolygon", "[["+elsewhere+"],["+roundPump+"]]"):                              "",
	zoneFeature(named, "LineString", roundPump):                                                          "closed path",
	zoneFeature(named, "MultiLineString", "[[[9,47],[9,47.1]],"+roundPump+"]"):                           "is a line",
	zoneFeature(named+`,"Radius (km)":0.6`, "MultiPoint", "[[9,47],[9.13,47.215]]"):                      "",
	"Name,Lat,Lon,Radius (km)\nSite,47.215,9.13,0.6":                                                     "",
	`Name;WKT` + "\nSite;POLYGON((9.127 47.207,9.133 47.207,9.13 47.22,9.127 47.207))":                   "",
	zoneFile(zoneFeature(named, "Polygon", "["+roundPump+"]"), zoneFeature("", "Point", "[9.13,47.21]")): "labels",

	// The second ring's corners are all within the first, a U, but it spans the gap.
	zoneFeature(named, "Polygon", `[[[9.12,47.22],[9.12,47.2],[9.14,47.2],[9.14,47.22],[9.132,47.22],
		[9.132,47.205],[9.128,47.205],[9.128,47.22]],`+roundPump+"]"): "zone of its own",

	`<kml><Placemark><name>Site</name><LineString><coordinates>9.127,47.207 9.133,47.207 9.133,47.213
		9.127,47.213 9.127,47.2072</coordinates></LineString></Placemark>
		<Placemark><name>Site</name><Point><coordinates>9.13,47.21</coordinates></Point></Placemark></kml>`: "label",

	`{"type":"Feature","properties":{"name":[{"lang":"en","text":"Site"},{"lang":"fr","text":"Lieu"}]},
		"geometry":{"type":"GeometryCollection","geometries":[{"type":"Polygon","coordinates":[` + elsewhere + `]},
		{"type":"Point","coordinates":[9.13,47.215],"extent":{"subType":"Circle","radius":600},
		"layer":{"upper":400,"lower":300,"uom":"ft"}}]}}`: "heights",

	"\ufeff" + `{"UASZoneList":[{"identifier":"Site","geometry":[
		{"uomDimensions":"M","upperLimit":50,
		"horizontalProjection":{"type":"Polygon","coordinates":[` + elsewhere + `]}},
		{"uomDimensions":"M",
		"horizontalProjection":{"type":"Circle","center":[9.13,47.215],"radius":600}}]}]}`: "heights",
}

func TestZonesHoweverTheyAreWritten(t *testing.T) {
	for text, warning := range zoneSpellings {
		m, said := withZones(t, zoneMission(t), text)
		_, err := planInOrder(t.Context(), m)
		if err == nil || !strings.Contains(err.Error(), "“Pump” is inside the keep-out zone “Site") {
			t.Errorf("%s: got %v", text, err)
		}
		if !strings.Contains(said, warning) || warning == "" && said != "[]" {
			t.Errorf("%s: said %s, want %q", text, said, warning)
		}
	}
}

func TestARadiusIsReadWithItsUnit(t *testing.T) {
	for _, c := range []struct {
		properties string
		metres     float64
		answer     string
	}{
		{`"radius":250`, 250, ""}, {`"radius":91.437`, 91.437, ""}, {`"RADIUS":"250m"`, 250, ""},
		{`"radius":"2 km"`, 2000, ""}, {`"radius":"0.5 NM"`, 926, ""}, {`"radius":"300 ft"`, 91.44, ""},
		{`"radius":"1,5 km"`, 1500, ""}, {`"radius":"1 500 m"`, 1500, ""}, {`"radius":"1'500"`, 1500, ""},
		{`"radius":"2 nautical miles"`, 3704, ""}, {`"radius_km":2`, 2000, ""}, {`"radiusNm":1`, 1852, ""},
		{`"Radius (m)":"80"`, 80, ""}, {`"Radius in feet":1000`, 304.8, ""}, {`"Rayon [km]":3`, 3000, ""},
		{`"radius":2,"radius_unit":"km"`, 2000, ""}, {`"diameter":"1 km"`, 500, ""},
		{`"safety radius":300,"marker-radius":900`, 300, ""}, {`"radius":100,"radius_km":1`, 1000, ""},
		{`"radius":300,"radio":"Channel 16"`, 300, ""}, {`"circle":{"radius":70}`, 70, ""},
		{`"radius":"1.852 km"`, 1852, ""},
		{`"radius":"1,500"`, 1500, "The larger"}, {`"radius":"2.500 m"`, 2.5, "The smaller"},
		{`"radius_m":"2 km"`, 2000, "The larger"}, {`"radius":500,"uom":"ft"`, 152.4, "The smaller"},
		{`"radius":20,"units":"km"`, 20000, "The larger"}, {`"radius":2`, 3704, "Nautical miles"},
		{`"radius":2`, 2, "Metres"}, {`"kind":"mast"`, 100, "Give each 100 m"},
	} {
		text := zoneFeature(named+","+c.properties, "Point", "[9.1,47.22]")
		if got := answered(t, text, c.answer).Zones[0].Radius; math.Abs(got-c.metres) > 1e-9 {
			t.Errorf("%s: got %v m", c.properties, got)
		}
	}
}

// answered reads zones that raise a question with such an answer, or with "" none.
func answered(t *testing.T, text, label string) ZoneImport {
	t.Helper()
	source := FromBytes("zones.json", []byte(text))
	found, err := ReadZones(t.Context(), zoneMission(t), source)
	if question, _ := errors.AsType[Problem](err); label != "" {
		found, err = ReadZones(t.Context(), zoneMission(t), source, answerCalled(t, question, label)...)
	}
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return found
}

func TestDoubtsAboutZonesAreAskedAndAnswered(t *testing.T) {
	sound := zoneFeature("", "Polygon", "["+roundPump+"]")
	const link = `<kml><NetworkLink><Link><href>more.kml</href></Link></NetworkLink><Placemark><LineString>
		<coordinates>9.127,47.207 9.1,47 9,47.1 9.127,47.207</coordinates></LineString></Placemark></kml>`
	for text, label := range map[string]string{
		zoneFile(sound, `{"type":"Feature","geometry":null}`): "Leave them out",
		link:                        "Leave them out",
		circleAt(47.207, 9.127, 50): "Swap the axes",
		"Name,Lat,Lon,Radius\nMast,9.127,47.207,50": "Swap the axes",
		`[{"geometry":[{"uomDimensions":"FT",
			"horizontalProjection":{"type":"Circle","center":[9.127,47.207],"radius":20}}]}]`: "The smaller",
	} {
		found := answered(t, text, label)
		if len(found.Zones) != 1 || found.Zones[0].Outline[0] != (model.Position{X: 9.127, Y: 47.207}) {
			t.Errorf("%s: got %v", text, found.Zones)
		}
	}
}

func TestASolidIsOneZone(t *testing.T) {
	const (
		floor = `[[9.127,47.207],[9.127,47.213],[9.133,47.213],[9.133,47.207],[9.127,47.207]]`
		wall  = `[[9.127,47.207,0],[9.133,47.207,0],[9.133,47.207,90],[9.127,47.207,90],[9.127,47.207,0]]`
	)
	text := zoneFeature(named, "MultiPolygon", "[["+wall+"],["+roundPump+"],["+floor+"]]")
	if found := answered(t, text, ""); len(found.Zones) != 1 || len(found.Zones[0].Outline) < 4 {
		t.Errorf("got %v", found.Zones)
	}
}

// The line runs across the way from the base to Pump, and the route must go round its southern end.
func TestALineIsNotCrossed(t *testing.T) {
	for _, text := range []string{
		zoneFeature(named, "LineString", "[[9.115,47.17],[9.115,47.21],[9.11,47.3]]"),
		zoneFeature(named, "Polygon", "[[[9.115,47.21],[9.11,47.3],[9.115,47.21],[9.115,47.17],[9.115,47.21]]]"),
	} {
		m, _ := withZones(t, missiontest.Must(t, zoneMission(t), model.SetMargin(50)), text)
		plan, err := planInOrder(t.Context(), m)
		if err != nil {
			t.Fatal(err)
		}
		southmost := 90.0
		for _, at := range m.Itinerary(plan)[0].Via {
			southmost = min(southmost, at.Y)
		}
		if metres := (47.17 - southmost) * 111_200; metres < 50 || metres > 55 {
			t.Errorf("%s: the route passes %.0f m south of its end", text, metres)
		}
	}
}

func TestAnUnreadableZoneStopsUnlessItIsFarAway(t *testing.T) {
	sound := zoneFeature("", "Polygon", "["+elsewhere+"]")
	unreadable := func(at string) (all []string) {
		for _, radius := range []string{`""`, `"large"`, `0`, `-50`, `"3 furlongs"`, `"100-200"`, `"1e999"`} {
			all = append(all, zoneFeature(named+`,"radius":`+radius, "Point", at))
		}
		return append(all, zoneFeature(named, "Point", at), zoneFeature(named, "Polygon", "[["+at+"]]"),
			zoneFeature(named+`,"radius":50`, "LineString", "["+at+"]"))
	}
	anywhere := []string{
		zoneFeature(named, "Polygon", `[[["a","b"]]]`), zoneFeature(named, "Ellipse", "[20,20]"),
		`{"type":"Feature","properties":{` + named + `},"geometry":null}`,
		zoneFeature(named, "Polygon", "[[[-180,40],[180,40],[180,50],[-180,50]]]"),
	}
	for _, bad := range append(unreadable("[9.14,47.2]"), anywhere...) {
		_, err := ReadZones(t.Context(), zoneMission(t), FromBytes("zones.json", []byte(zoneFile(sound, bad))))
		if err == nil || !strings.Contains(err.Error(), "zones.json: feature 2 “Site”: ") {
			t.Errorf("%s: got %v", bad, err)
		}
	}
	for _, bad := range unreadable("[11,47.2]") {
		m, said := withZones(t, zoneMission(t), zoneFile(sound, bad))
		if len(m.Zones) != 1 || len(m.ZoneAreas) != 1 || !strings.Contains(said, "“Site” could not be read") {
			t.Errorf("%s: said %s", bad, said)
		}
	}
}

func TestAFileWithNoZonesIsRefused(t *testing.T) {
	for _, text := range []string{zoneFile(), "Name,Size\nMast,3"} {
		_, err := ReadZones(t.Context(), zoneMission(t), FromBytes("zones", []byte(text)))
		if err == nil || !strings.Contains(err.Error(), "holds no zones") {
			t.Errorf("%s: got %v", text, err)
		}
	}
}

func FuzzZones(f *testing.F) {
	for text := range zoneSpellings {
		f.Add(text)
	}
	f.Add(zoneFile(circleAt(179.9, 0, 5e4), zoneFeature(`"radius_ft":"1,200 m","unit":"km"`, "Point", "[9,47]")))
	m := zoneMission(f)
	f.Fuzz(func(t *testing.T, text string) {
		found, err := ReadZones(t.Context(), m, FromBytes("zones", []byte(text)))
		if _, isProblem := errors.AsType[Problem](err); isProblem {
			return
		} else if err != nil || len(found.Zones)+len(found.Warnings) == 0 {
			t.Fatalf("nothing was taken or said: %v", err)
		}
		plan, err := planInOrder(t.Context(), missiontest.Must(t, m, found.Edit()))
		if err == nil && !(plan.Distance > 0) {
			t.Fatalf("the route is %v long", plan.Distance)
		}
	})
}
