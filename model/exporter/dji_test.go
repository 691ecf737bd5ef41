package exporter

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"sortie/model"
	"sortie/model/internal/missiontest"
)

func TestOtherProgramsReadADJIRoute(t *testing.T) {
	for name, corner := range grounds {
		m := solvedAt(t, model.Geographic, corner, byDJI("m30t"), withPhotos)
		path := exported(t, m, ".kmz").Files[0]
		for _, entry := range []string{djiTemplate, djiWaylines} {
			unpacked := filepath.Join(t.TempDir(), "route.kml")
			if err := os.WriteFile(unpacked, []byte(zipEntry(t, path, entry)), 0o600); err != nil {
				t.Fatal(err)
			}
			output(t, "xmllint", "--noout", unpacked)
			missing := routeOf(m)
			for _, point := range shapes(output(t, "ogrinfo", "-ro", "-al", "-q", unpacked), "POINT") {
				if len(missing) > 0 && isAt(missing[0], point[0], point[1]) {
					missing = missing[1:]
				}
			}
			if len(missing) > 0 {
				t.Errorf("%s, %s: no waypoint at %v", name, entry, missing[0])
			}
		}
	}
}

func TestPilotEditsTheRouteThatIsFlown(t *testing.T) {
	path := exported(t, solvedAt(t, model.Geographic, grounds["west"], byDJI("m30t")), ".kmz").Files[0]
	flown, edited := readWPML(t, path, djiWaylines), readWPML(t, path, djiTemplate)
	if flown.HeightMode != "relativeToStartPoint" || len(edited.Placemarks) != len(flown.Placemarks) {
		t.Fatal(flown, edited)
	}
	var stays []float64
	for i, p := range flown.Placemarks {
		twin := edited.Placemarks[i]
		if twin.Coordinates != p.Coordinates || twin.Speed != p.Speed || twin.Hover != p.Hover {
			t.Errorf("%+v is edited as %+v", p, twin)
		}
		stops := p.Straight && p.Turn == "toPointAndStopWithDiscontinuityCurvature"
		if p.Index != i || p.Height != 60 || p.Speed != 15 || !stops || p.Hover > 0 && p.HoverAt != i {
			t.Errorf("waypoint %d is %+v", i, p)
		}
		if p.Hover > 0 {
			stays = append(stays, p.Hover)
		}
	}
	slices.Sort(stays)
	if !slices.Equal(stays, []float64{30, 30, 30, 30, 90}) {
		t.Errorf("the stays are %v", stays)
	}
}

func TestEachDJIModelHasItsNumbers(t *testing.T) {
	want := map[string]string{
		"m30": "67/0/52", "m30t": "67/1/53", "m3e": "77/0/66", "m3t": "77/1/67", "m3d": "91/0/80", "m3td": "91/1/81",
		"m300": "60/0/42", "m300-h20t": "60/0/43", "m350": "89/0/42", "m350-h20t": "89/0/43",
		"m4e": "99/0/88", "m4t": "99/1/89", "m4d": "100/0/98", "m4td": "100/1/99", "m3ta": "77/3/129",
		"m400": "103/0/82", "m400-h30t": "103/0/83",
	}
	for _, aircraft := range DJIModels() {
		file := readWPML(t, exported(t, outAndBack(t, lakeside, byDJI(aircraft.Key)), ".kmz").Files[0], djiWaylines)
		if got := fmt.Sprintf("%d/%d/%d", file.Drone, file.SubType, file.Payload); got != want[aircraft.Key] {
			t.Errorf("%s is %s", aircraft.Name, got)
		}
	}
}

// onlyInTheManual are the elements that DJI's sample lacks, with the page that has each
// under docs/en/60.api-reference/00.dji-wpml in github.com/dji-sdk/Cloud-API-Doc.
var onlyInTheManual = map[string]string{
	"Document/author":                                    "20.template-kml.md",
	"missionConfig/globalRTHHeight":                      "30.waylines-wpml.md",
	"Placemark/waypointSpeed":                            "20.template-kml.md",
	"actionActuatorFuncParam/gimbalHeadingYawBase":       "40.common-element.md",
	"actionActuatorFuncParam/hoverTime":                  "40.common-element.md",
	"waypointHeadingParam/waypointHeadingPathMode":       "40.common-element.md",
	"globalWaypointHeadingParam/waypointHeadingPathMode": "40.common-element.md",
}

// elementsOf maps each element of a file, as "parent/name", to its namespace.
func elementsOf(t *testing.T, text string) map[string]string {
	t.Helper()
	elements, open := map[string]string{}, []string{""}
	for decoder := xml.NewDecoder(strings.NewReader(text)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return elements
		}
		if err != nil {
			t.Fatal(err)
		}
		switch element := token.(type) {
		case xml.StartElement:
			elements[open[len(open)-1]+"/"+element.Name.Local] = element.Name.Space
			open = append(open, element.Name.Local)
		case xml.EndElement:
			open = open[:len(open)-1]
		}
	}
}

func TestEveryElementIsDJIs(t *testing.T) {
	const shared = "../../../shared"
	if _, err := os.Stat(shared); errors.Is(err, fs.ErrNotExist) {
		t.Skip("DJI's sample is in ../shared, which is absent")
	}
	path := exported(t, solvedAt(t, model.Geographic, grounds["west"], byDJI("m3e"), withPhotos), ".kmz").Files[0]
	for _, entry := range []string{djiTemplate, djiWaylines} {
		ours := elementsOf(t, zipEntry(t, path, entry))
		theirs := elementsOf(t, zipEntry(t, shared+"/samples/dji/m3e-psdk.kmz", entry))
		for element, space := range ours {
			if theirs[element] != space && onlyInTheManual[element] == "" {
				t.Errorf("%s: %s is not DJI's", entry, element)
			}
		}
		for element := range theirs {
			isOptional := strings.HasPrefix(element, "action") || strings.HasSuffix(element, "Time")
			if ours[element] == "" && !isOptional {
				t.Errorf("%s lacks %s", entry, element)
			}
		}
	}
}

func TestADJIRouteStartsAndEndsAsThePlanDoes(t *testing.T) {
	c := grounds["west"]
	aloft := model.State{Located: true, At: model.Position{X: c.X + 0.02, Y: c.Y - 0.01}, Left: 2 * time.Hour}
	for _, test := range []struct {
		edit   model.Edit
		finish string
	}{
		{model.SetRules(model.Rules{}), "goHome"},
		{model.SetRules(model.Rules{Finish: 4}), "autoLand"},
		{model.SetRules(model.Rules{Open: true}), "noAction"},
		{model.SetState(0, aloft), "goHome"},
	} {
		m := solvedAt(t, model.Geographic, c, byDJI("m3t"), test.edit)
		file, visits := readWPML(t, exported(t, m, ".kmz").Files[0], djiWaylines), m.Itinerary(*m.Plan)
		first, last := file.Placemarks[0].position(t), file.Placemarks[len(file.Placemarks)-1].position(t)
		if file.Finish != test.finish || !isAt(m.StartOf(0), first.X, first.Y) ||
			!isAt(visits[len(visits)-1].Place, last.X, last.Y) {
			t.Errorf("from %v to %v and then %s, want %s", first, last, file.Finish, test.finish)
		}
	}
}

func TestADJIPhotoIsTakenAfterTheWaitAndWithinTheStay(t *testing.T) {
	m := waitingAtB(t, byDJI("m30t"), withPhotos, missiontest.Dwell(3, 10*time.Second))
	text := zipEntry(t, exported(t, m, ".kmz").Files[0], djiWaylines)
	wait := wpmlFigure(m.Itinerary(*m.Plan)[1].Wait.Seconds())
	inOrder(t, text, "<wpml:actionGroupId>0<", "gimbalRotate", ">-90<", "takePhoto", "wide,ir",
		"<wpml:actionGroupId>1<", "hoverTime>"+wait+"<", "gimbalRotate", "takePhoto",
		"<wpml:actionId>3<", "hoverTime>7<")
	if photos, hovers := strings.Count(text, ">takePhoto<"), strings.Count(text, ">hover<"); photos != 2 ||
		hovers != 2 {
		t.Errorf("%d photos and %d hovers", photos, hovers)
	}
}

func TestWhatDJICannotFlyIsRefused(t *testing.T) {
	aircraft := func(change func(*model.Aircraft)) model.Edit {
		return model.Together("", byDJI("m3e"), model.ChangeAircraft(change))
	}
	for want, edit := range map[string]model.Edit{
		"choose it (--dji) from m30": byDJI(""),
		"“mini4” is not":             byDJI("mini4"),
		"for a multirotor":           aircraft(func(a *model.Aircraft) { a.Kind = model.FixedWing }),
		"--top-speed 15":             aircraft(func(a *model.Aircraft) { a.Speed, a.TopSpeed = 16, 16 }),
		"1 m/s over the ground":      aircraft(func(a *model.Aircraft) { a.Speed = 0.9 }),
		"1500 m at most":             aircraft(func(a *model.Aircraft) { a.ReturnHeight = 1501 }),
	} {
		inOrder(t, refusalOf(t, outAndBack(t, lakeside, edit), ".kmz"), want)
	}
	exported(t, outAndBack(t, lakeside, byDJI("m3e"), windOf(0, 6)), ".kmz") // its top speed is DJI's
}

func TestEachOfAMixedTeamGetsItsOwnKindOfFile(t *testing.T) {
	team := threeVehicles(t, 15).Vehicles
	team[1].DJI = "m4t"
	m := threeVehicles(t, 15, model.SetVehicles(team...))
	if kmz, plans := exported(t, m, ".kmz").Files, exported(t, m, ".plan").Files; len(kmz) != 1 || len(plans) != 3 ||
		!strings.Contains(kmz[0], "vehicle2") {
		t.Errorf("%v and %v", kmz, plans)
	}
}

func TestTargetsInOnePlaceShareADJIWaypoint(t *testing.T) {
	c := grounds["west"]
	m := solvedAt(t, model.Geographic, c, byDJI("m3e"), model.AddPlaces(model.Place{At: c}))
	stays, before := 0.0, ""
	for _, p := range readWPML(t, exported(t, m, ".kmz").Files[0], djiWaylines).Placemarks {
		if p.Coordinates == before {
			t.Errorf("waypoint %d is where the one before is", p.Index)
		}
		before = p.Coordinates
		stays += p.Hover
	}
	if stays != 5*30+90 {
		t.Errorf("it hovers for %v s", stays)
	}
}

func TestDJIRoutesFromAnotherBaseAreNotReplaced(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.kmz")
	for i, ground := range []string{"west", "west", "south"} {
		m := solvedAt(t, model.Geographic, grounds[ground], byDJI("m3e"), lasting(22*time.Minute))
		_, err := Write(t.Context(), path, m, Options{})
		if refused := err != nil; refused != (ground == "south") {
			t.Errorf("export %d: %v", i+1, err)
		}
	}
}
