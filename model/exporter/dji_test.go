package exporter

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"sortie/model"
)

const (
	djiTemplate = "wpmz/template.kml"
	djiWaylines = "wpmz/waylines.wpml"
)

// wpmlFile is what the tests read of either file.
type wpmlFile struct {
	Finish     string          `xml:"Document>missionConfig>finishAction"`
	Drone      int             `xml:"Document>missionConfig>droneInfo>droneEnumValue"`
	SubType    int             `xml:"Document>missionConfig>droneInfo>droneSubEnumValue"`
	Payload    int             `xml:"Document>missionConfig>payloadInfo>payloadEnumValue"`
	HomeHeight float64         `xml:"Document>missionConfig>globalRTHHeight"`
	FirstSpeed float64         `xml:"Document>missionConfig>globalTransitionalSpeed"`
	HeightMode string          `xml:"Document>Folder>executeHeightMode"`
	Placemarks []wpmlPlacemark `xml:"Document>Folder>Placemark"`
}

type wpmlPlacemark struct {
	Coordinates string  `xml:"Point>coordinates"`
	Index       int     `xml:"index"`
	Height      float64 `xml:"executeHeight"`
	Speed       float64 `xml:"waypointSpeed"`
	Turn        string  `xml:"waypointTurnParam>waypointTurnMode"`
	Straight    bool    `xml:"useStraightLine"`
	HoverAt     int     `xml:"actionGroup>actionGroupStartIndex"`
	Hover       float64 `xml:"actionGroup>action>actionActuatorFuncParam>hoverTime"`
}

func (p wpmlPlacemark) position(t *testing.T) (at model.Position) {
	t.Helper()
	if _, err := fmt.Sscanf(p.Coordinates, "%f,%f", &at.X, &at.Y); err != nil {
		t.Fatal(err)
	}
	return at
}

func zipEntry(t *testing.T, path, name string) string {
	t.Helper()
	archive, err := zip.OpenReader(path)
	if err != nil {
		t.Fatal(err)
	}
	data, err := fs.ReadFile(archive, name)
	if err := errors.Join(err, archive.Close()); err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func readWPML(t *testing.T, path, name string) (file wpmlFile) {
	t.Helper()
	if err := xml.Unmarshal([]byte(zipEntry(t, path, name)), &file); err != nil {
		t.Fatal(err)
	}
	return file
}

func writtenForDJI(t *testing.T, m model.Mission, key string) Outcome {
	t.Helper()
	outcome, err := Write(t.Context(), filepath.Join(t.TempDir(), "plan.kmz"), m, Options{DJI: key})
	if err != nil {
		t.Fatal(err)
	}
	return outcome
}

func TestOtherProgramsReadADJIRoute(t *testing.T) {
	for name, corner := range grounds {
		m := solvedAt(t, model.Geographic, corner)
		path := writtenForDJI(t, m, "m3e").Files[0]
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
	path := writtenForDJI(t, solvedAt(t, model.Geographic, grounds["west"]), "m30t").Files[0]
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
	}
	m := solvedAt(t, model.Geographic, grounds["west"])
	for _, aircraft := range DJIModels() {
		file := readWPML(t, writtenForDJI(t, m, aircraft.Key).Files[0], djiWaylines)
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
	path := writtenForDJI(t, solvedAt(t, model.Geographic, grounds["west"]), "m3e").Files[0]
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
	aloft := model.State{Located: true, At: model.Position{X: c.X + 0.02, Y: c.Y - 0.01}}
	for _, test := range []struct {
		edit            model.Edit
		finish, warning string
	}{
		{model.SetRules(model.Rules{}), "goHome", ""},
		{model.SetRules(model.Rules{Finish: 4}), "autoLand", ""},
		{model.SetRules(model.Rules{Open: true}), "noAction", "hovers over the last target"},
		{model.SetState(0, aloft), "goHome", "starts in the air"},
	} {
		m := solvedAt(t, model.Geographic, c, test.edit)
		outcome, visits := writtenForDJI(t, m, "m3t"), m.Itinerary(*m.Plan)
		file := readWPML(t, outcome.Files[0], djiWaylines)
		first, last := file.Placemarks[0].position(t), file.Placemarks[len(file.Placemarks)-1].position(t)
		if file.Finish != test.finish || !isAt(m.StartOf(0), first.X, first.Y) ||
			!isAt(visits[len(visits)-1].Place, last.X, last.Y) {
			t.Errorf("from %v to %v and then %s, want %s", first, last, file.Finish, test.finish)
		}
		inOrder(t, fmt.Sprint(outcome.Warnings), test.warning)
	}
}

func TestWhatDJICannotFlyIsRefused(t *testing.T) {
	for _, test := range []struct {
		key    string
		change func(*model.Flying)
		want   []string
	}{
		{"", func(*model.Flying) {}, []string{"--dji", "m30t", "m350"}},
		{"mini4", func(*model.Flying) {}, []string{"“mini4”", "--dji", "m30t"}},
		{"m3e", func(f *model.Flying) { f.Vehicle = model.FixedWing }, []string{"multirotor"}},
		{"m3e", func(f *model.Flying) { f.Speed = 16 }, []string{"16 m/s", "--top-speed 15"}},
		{"m3e", func(f *model.Flying) { f.WindSpeed = 3 }, []string{"--top-speed 15"}},
	} {
		flying := model.New(model.Geographic).Flying
		flying.Endurance = 15 * time.Minute
		test.change(&flying)
		m, folder := solvedAt(t, model.Geographic, grounds["west"], model.SetFlying(flying)), t.TempDir()
		_, err := Write(t.Context(), filepath.Join(folder, "a.kmz"), m, Options{DJI: test.key})
		inOrder(t, fmt.Sprint(err), test.want...)
		if left, _ := os.ReadDir(folder); len(left) > 0 {
			t.Errorf("%v, but %v was written", err, left)
		}
	}
}

func TestTargetsInOnePlaceShareADJIWaypoint(t *testing.T) {
	c := grounds["west"]
	m := solvedAt(t, model.Geographic, c, model.AddPlaces(model.Place{At: c}))
	stays, before := 0.0, ""
	for _, p := range readWPML(t, writtenForDJI(t, m, "m3e").Files[0], djiWaylines).Placemarks {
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

// flyDJI flies a waylines.wpml from the base, and stops at every waypoint as its turn mode says.
func flyDJI(t *testing.T, m model.Mission, path string) *simulator {
	t.Helper()
	file, home, climb := readWPML(t, path, djiWaylines), m.StartOf(0).At, m.Vehicle(0).Climb.Value
	s := newSimulator(m, home)
	s.turnsEarly = 0
	s.takeOff(file.Placemarks[0].Height, climb)
	speed := file.FirstSpeed
	for _, p := range file.Placemarks {
		s.goTo(p.position(t), min(speed, 15))
		s.climbTo(p.Height, climb)
		s.hold(p.Hover)
		speed = p.Speed
	}
	if file.Finish == "goHome" {
		s.climbTo(max(s.height, file.HomeHeight), climb)
		s.goTo(home, 15)
	}
	if file.Finish != "noAction" {
		s.land(climb)
	}
	return s
}

func TestADJIRouteIsFlownAsPlanned(t *testing.T) {
	for seed := range uint64(12) {
		flying := model.New(model.Geographic).Flying
		flying.Speed, flying.TopSpeed, flying.Climb = 9+float64(seed%7), 15, 4
		flying.Endurance = 35 * time.Minute
		m := randomMission(t, seed, flying, 20)
		var flown []*simulator
		for _, path := range writtenForDJI(t, m, "m30t").Files {
			flown = append(flown, flyDJI(t, m, path))
		}
		if faults := faultsOf(m, flown); faults != nil || len(flown) < 2 {
			t.Errorf("seed %d, %d flights: %v", seed, len(flown), faults)
		}
	}
}

func TestDJIRoutesFromAnotherBaseAreNotReplaced(t *testing.T) {
	flying := model.New(model.Geographic).Flying
	flying.Endurance = 15 * time.Minute
	path := filepath.Join(t.TempDir(), "a.kmz")
	for i, ground := range []string{"west", "west", "south"} {
		m := solvedAt(t, model.Geographic, grounds[ground], model.SetFlying(flying))
		_, err := Write(t.Context(), path, m, Options{DJI: "m3e"})
		if refused := err != nil; refused != (ground == "south") {
			t.Errorf("export %d: %v", i+1, err)
		}
	}
}

func TestTheTimeThatStopsTakeIsPointedOut(t *testing.T) {
	// At 2 m/s², 15 m/s takes 7.5 s to gain or lose, and 50 m is flown in 10 s without reaching it.
	const degree = 111_319.49 // metres along the equator
	route := djiRoute{Points: []djiPoint{
		{Speed: 15}, {At: model.Position{X: 1000 / degree}, Speed: 15}, {At: model.Position{X: 1050 / degree}},
	}}
	if got, want := route.timeLostToStops().Seconds(), 7.5+10-50.0/15; math.Abs(got-want) > 0.01 {
		t.Errorf("%v s are lost, want %v", got, want)
	}
	warnings := writtenForDJI(t, fenced(t), "m3e").Warnings
	inOrder(t, fmt.Sprint(warnings), "no fences", "returns straight", "stops at each")
}
