package exporter

import (
	"cmp"
	"fmt"
	"image"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"sortie/model"
	"sortie/model/findings"
	"sortie/model/internal/missiontest"
	"sortie/model/planning"
	"sortie/model/wording"
)

// mixedDay has two unlike drones from two bases and a car, an end, a due time, a wait and a target left over.
func mixedDay(t *testing.T, edits ...model.Edit) model.Mission {
	t.Helper()
	const valley, home, bridge, mill, farm, school model.ID = 2, 3, 4, 5, 6, 7
	at := func(name string, course, metres float64) model.Place {
		return model.Place{Name: name, At: offsetFrom(lakeside, course, metres)}
	}
	clock := func(hour, minute time.Duration) model.Moment {
		return model.Moment{Kind: model.TimeOfDay, Time: hour*time.Hour + minute*time.Minute}
	}
	hawk := model.Vehicle{CallSign: "Hawk", Aircraft: model.NewAircraft(), Can: "thermal"}
	hawk.Endurance, hawk.ReturnHeight = 40*time.Minute, 100
	wren := model.Vehicle{CallSign: "Wren", Aircraft: model.NewAircraft(), Base: valley}
	wren.DJI, wren.Endurance = "m3t", 25*time.Minute
	car := model.Vehicle{CallSign: "Car", Aircraft: model.NewAircraft()}
	car.Kind, car.Speed = model.Ground, 12
	m := missiontest.Must(t, model.New(model.Geographic), model.SetTitle("Flood"), model.PlaceBase(lakeside),
		model.AddPlaces(at("Valley", 0, 9000), at("Care home", 90, 2000), at("Bridge", 100, 3000),
			at("Mill", 5, 10_000), at("Farm", 270, 15_000), at("School", 200, 2000), at("Island", 180, 90_000)),
		model.ChangeFlying(func(f *model.Flying) { f.Start, f.End = morning, clock(10, 30) }),
		model.SetVehicles(hawk, wren, car),
		model.ChangeTasks(func(t *model.Task) { t.Due, t.Worth = clock(9, 45), model.Set(40.0) }, home),
		model.ChangeTasks(func(t *model.Task) { t.NotBefore, t.Photo = clock(9, 40), model.Set(true) }, bridge))
	return missiontest.FlownAs(t, missiontest.Must(t, m, edits...),
		[]model.ID{home, bridge, school}, []model.ID{mill}, []model.ID{farm})
}

// pageOf is the first page of a briefing that starts with some words.
func pageOf(t *testing.T, pages []string, head string) string {
	t.Helper()
	i := slices.IndexFunc(pages, func(page string) bool { return strings.HasPrefix(page, head) })
	if i < 0 {
		t.Fatalf("no page starts with %q:\n%s", head, strings.Join(pages, "\n"))
	}
	return pages[i]
}

func lacks(t *testing.T, text string, unwanted ...string) {
	t.Helper()
	for _, words := range unwanted {
		if strings.Contains(text, words) {
			t.Errorf("%q is in:\n%s", words, text)
		}
	}
}

func TestTheCommanderHasOneRankedListOfAllTargets(t *testing.T) {
	m := mixedDay(t, model.AddPlaces(model.Place{Name: "Quarry", At: lakeside, LeftOut: true}))
	want := []string{"Targets Stop Name Vehicle Time Wait Due Slack Worth Why left over"}
	stops := slices.DeleteFunc(m.Itinerary(*m.Plan), func(v model.Visit) bool { return v.Number == 0 })
	slices.SortFunc(stops, func(a, b model.Visit) int { return cmp.Compare(a.Begin(), b.Begin()) })
	for i, v := range stops {
		want = append(want, fmt.Sprint(i+1, " ", v.Place.Name, " ", m.Vehicles[v.Vehicle].CallSign, " ",
			morning.Add(v.Begin()).Round(time.Minute).Format("15:04")))
	}
	pages := pagesOf(t, writtenForFleet(t, m, ".pdf")[0])
	list := pages[slices.IndexFunc(pages, func(page string) bool { return strings.Contains(page, want[0]) })]
	inOrder(t, list, append(want, "Left over Island no time left", "Left out Quarry")...)
	captured(t, list, `Care home Hawk 09:33 09:45 12 min 40 .* Bridge Hawk 09:40 \d min`)
	inOrder(t, pages[0], "5 of 6 targets.", "1 left over.", "End 10:30", "Hawk: ArduPilot multirotor; based at Base",
		"Wren: DJI Mavic 3T; based at Valley", "Car: on the ground")
}

func TestEachCrewReadsItsOwnPage(t *testing.T) {
	pages := pagesOf(t, writtenForFleet(t, mixedDay(t), ".pdf")[0])
	hawk, wren, car := pageOf(t, pages, "Hawk, "), pageOf(t, pages, "Wren, "), pageOf(t, pages, "Car, ")
	inOrder(t, hawk, "Take-off 09:30", "Above the base 60 m", "End 10:30", "Set before flight", "Care home",
		"Due by 09:45; slack 12 min.", "Bridge", "Not before 09:40, so wait", "Take a photo.")
	inOrder(t, wren, "Above the base 75 m", "Mavic 3T", "from Valley", "Start Valley", "Mill", "Return Valley")
	inOrder(t, car, "Sets out 09:30", "on the ground", "Farm")
	lacks(t, car, "Take-off", "Landing", "Above the", "Battery", "Wind", "Set before flight", "Zones")
	lacks(t, hawk+wren+car, "Island")
}

func TestEveryExportSaysWhatIsLeftOverAndWhy(t *testing.T) {
	m := mixedDay(t)
	for _, ending := range []string{".gpx", ".kml", ".geojson", ".csv"} {
		files := writtenForFleet(t, m, ending)
		inOrder(t, output(t, "ogrinfo", "-ro", "-al", "-q", files[0]), "= Island", "no time left")
		for _, own := range files[1:] {
			lacks(t, contents(t, own), "Island")
		}
	}
	sheets := sheetsOf(t, m)
	inOrder(t, fmt.Sprint(sheets["Sequence"]), "Why left over", "Left over Island", "no time left")
	inOrder(t, fmt.Sprint(sheets["Summary"]), "Left over 1")
	folder := schemas(t)
	for ending, schema := range map[string]string{".gpx": "gpx.xsd", ".kml": "ogckml22.xsd"} {
		output(t, "xmllint", "--nonet", "--noout", "--schema", filepath.Join(folder, schema),
			writtenForFleet(t, m, ending)[0])
	}
}

func TestWaitsAndSlackAddUpInTheSequence(t *testing.T) {
	rows := sheetsOf(t, mixedDay(t))["Hawk"]
	cell := func(row int, heading string) float64 { return figure(t, rows[row][slices.Index(rows[0], heading)]) }
	for i := 2; i < len(rows); i++ {
		left := cell(i-1, "Arrival (min)") + cell(i-1, "Wait (min)") + cell(i-1, "Time there (s)")/60
		agree(t, "an arrival", cell(i, "Arrival (min)"),
			left+cell(i, "Leg time (min)")+cell(i, "Climb and descent (min)"), 1e-3)
	}
	agree(t, "the due time", cell(2, "Arrival (min)")+cell(2, "Slack (min)"), 15, 0.01)
	agree(t, "the not-before time", cell(3, "Arrival (min)")+cell(3, "Wait (min)"), 10, 0.01)
}

func TestAVehiclesMapFilesHaveItsOwnBaseAndNoHeightOnTheGround(t *testing.T) {
	m := mixedDay(t)
	gpx, geoJSON := writtenForFleet(t, m, ".gpx"), writtenForFleet(t, m, ".geojson")
	inOrder(t, contents(t, gpx[2]), "Flood, Wren", "<name>Valley<", "Wren: Stop")
	lacks(t, contents(t, gpx[2]), "<name>Base<")
	lacks(t, contents(t, gpx[3]), "Turn", "above the")
	inOrder(t, contents(t, geoJSON[3]), `"vehicle_name": "Car"`)
	lacks(t, contents(t, geoJSON[3]), "altitude")
}

func TestTheBriefingNamesOnlyFilesThatWereWritten(t *testing.T) {
	m, folder := mixedDay(t), t.TempDir()
	lacks(t, fmt.Sprint(pagesOf(t, writtenForFleet(t, m, ".pdf")[0])), "Load")
	paths := []string{filepath.Join(folder, "a.pdf"), filepath.Join(folder, "gone", "a.waypoints")}
	for _, name := range []string{"a.plan", "a.kmz", "a.gpx"} {
		paths = append(paths, filepath.Join(folder, name))
	}
	outcome, err := WriteAll(t.Context(), paths, m, Options{})
	if err == nil || len(outcome.Files) == 0 || outcome.Files[0] != paths[0] {
		t.Fatal(outcome, err)
	}
	pages := pagesOf(t, paths[0])
	for head, ending := range map[string]string{"Hawk, ": ".plan", "Wren, ": ".kmz", "Car, ": ".gpx"} {
		name := captured(t, pageOf(t, pages, head), `Load (\S+)`)[0][0]
		if !slices.Contains(outcome.Files, filepath.Join(folder, name)) || filepath.Ext(name) != ending {
			t.Errorf("%sis to load %s", head, name)
		}
	}
	lacks(t, fmt.Sprint(pages), ".waypoints")
}

func TestAPlanThatIsStoppedIsMarkedOnEveryPage(t *testing.T) {
	team := slices.Clone(mixedDay(t).Vehicles)
	team[1].Endurance = 0
	m := mixedDay(t, model.SetVehicles(team...))
	pages := pagesOf(t, writtenForFleet(t, m, ".pdf")[0])
	for _, page := range pages {
		inOrder(t, page, "DO NOT FLY")
	}
	const why = "Do not fly: No endurance is set"
	for _, head := range []string{"Flood", "Hawk, ", "Wren, "} {
		inOrder(t, pageOf(t, pages, head), "DO NOT FLY", why)
	}
	lacks(t, pageOf(t, pages, "Car, "), why)
	lacks(t, fmt.Sprint(pages), "--endurance")
	inOrder(t, fmt.Sprint(sheetsOf(t, m)["Summary"]), "Do not fly No endurance is set")
	for _, ending := range []string{".gpx", ".kml", ".geojson"} {
		inOrder(t, contents(t, writtenForFleet(t, m, ending)[1]), why)
	}
	lacks(t, fmt.Sprint(pagesOf(t, writtenForFleet(t, mixedDay(t), ".pdf")[0])), "DO NOT FLY")
}

func TestAPictureIsMarkedOnlyForCrewsThatMustNotFly(t *testing.T) {
	team := slices.Clone(mixedDay(t).Vehicles)
	team[1].Endurance = 0
	stopped := mixedDay(t, model.SetVehicles(team...))
	var banners []string
	blank := func(int, int, float64) image.Image { return image.NewGray(image.Rect(0, 0, 9, 9)) }
	o := Options{Map: blank, Banner: func(words string, over Drawing) Drawing {
		banners = append(banners, words)
		return over
	}}
	for _, m := range []model.Mission{stopped, mixedDay(t)} {
		if _, err := Write(t.Context(), filepath.Join(t.TempDir(), "a.png"), m, o); err != nil {
			t.Fatal(err)
		}
	}
	if !slices.Equal(banners, []string{doNotFly, doNotFly, doNotFly}) {
		t.Error(banners)
	}
}

func TestALoneGroundVehicleMakesTrips(t *testing.T) {
	m := outAndBack(t, lakeside, model.ChangeAircraft(func(a *model.Aircraft) { a.Kind, a.Speed = model.Ground, 10 }))
	pages := pagesOf(t, written(t, m, ".pdf"))
	lacks(t, strings.ToLower(pageOf(t, pages, "Trip 1 of 1")), "flight")
}

func TestEveryFindingIsOnThePageOfItsFlight(t *testing.T) {
	m := threeVehicles(t, 70, model.AddZones(circleZone("Mast", offsetFrom(lakeside, 0, 1000), 30)), model.SetMargin(0))
	pages, all := pagesOf(t, writtenForFleet(t, m, ".pdf")[0]), findings.Of(t.Context(), m, *m.Plan)
	if all.At(findings.Tell) == nil || all.At(findings.Set) == nil {
		t.Fatal(all)
	}
	for _, text := range all.Texts() {
		inOrder(t, pages[0], asSentence(text))
	}
	for _, f := range m.Flights(*m.Plan) {
		for _, found := range all.About(f) {
			inOrder(t, pageOf(t, pages, wording.FlightName(m, f)), asSentence(found.Text))
		}
	}
}

func TestAReplanNamesThePlanThatItReplacesAndWhatIsDone(t *testing.T) {
	before := windy(t)
	done := before.Plan.Order()[0]
	m := missiontest.Solved(t, missiontest.Must(t, before, planning.TickOff(before, done)))
	replaces := "This replaces plan " + PlanCode(before) + "."
	pages := pagesOf(t, written(t, m, ".pdf"))
	inOrder(t, strings.Join(pages, " "), replaces, "of what is left at 09:",
		"Targets", "Done "+m.NameOf(done), "Flights", "in the air")
	first := pageOf(t, pages, "Flight 1 of")
	inOrder(t, first, "At 09:", "in the air", replaces)
	lacks(t, first, "Take-off")
	inOrder(t, fmt.Sprint(sheetsOf(t, m)["Summary"]), replaces, "Flight 1 at 09:", "in the air")
}

func TestATableOfMinutesIsPrintedAsTimesAlone(t *testing.T) {
	m := outAndBack(t, lakeside, lasting(0))
	m.Legs = model.NewPairTable([]model.Pair{{From: 1, To: 2, Value: 10}, {From: 2, To: 1, Value: 12}})
	m.LegUnit = time.Minute
	page := pageOf(t, pagesOf(t, written(t, missiontest.Solved(t, m), ".pdf")), "Flight 1 of")
	inOrder(t, page, "Leg time", "0:10:00", "0:12:00")
	lacks(t, page, "So far", "Distance", "Bearing")
}
