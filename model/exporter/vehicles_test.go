package exporter

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"image"
	"image/color"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"sortie/model"
)

var vehicleColours = []color.NRGBA{{0x11, 0x22, 0x33, 255}, {0x44, 0x55, 0x66, 255}, {0x77, 0x88, 0x99, 255}}

// fleetOptions draw a map whose height in pixels is the number of flights that it was asked for.
func fleetOptions() Options {
	return Options{
		Colour: func(f model.Flight) color.NRGBA { return vehicleColours[f.Vehicle] },
		Map:    func(int, int, float64) image.Image { return image.NewGray(image.Rect(0, 0, 50, 50)) },
		FlightMap: func(flights []model.Flight, _, _ int, _ float64) image.Image {
			return image.NewGray(image.Rect(0, 0, 10+flights[0].Vehicle, len(flights)))
		},
	}
}

func writtenForFleet(t *testing.T, m model.Mission, ending string) []string {
	t.Helper()
	outcome, err := Write(t.Context(), filepath.Join(t.TempDir(), "a"+ending), m, fleetOptions())
	if err != nil {
		t.Fatal(err)
	}
	return outcome.Files
}

func TestEachVehicleHasItsOwnMapsAndTables(t *testing.T) {
	m := threeVehicles(t, 15)
	for _, ending := range []string{".gpx", ".kml", ".geojson", ".csv"} {
		files := writtenForFleet(t, m, ending)
		if len(files) != 4 || filepath.Base(files[2]) != "a-"+PlanCode(m)+"-vehicle2"+ending {
			t.Fatal(files)
		}
		for i, want := range []string{"North East South Weir", "North East", "South", "Weir"} {
			listing := output(t, "ogrinfo", "-ro", "-al", "-q", files[i])
			isAbsent := func(name string) bool { return !strings.Contains(listing, "= "+name+"\n") }
			got := slices.DeleteFunc([]string{"North", "East", "South", "Weir"}, isAbsent)
			if strings.Join(got, " ") != want {
				t.Errorf("%s has %v, want %s", files[i], got, want)
			}
		}
	}
	for vehicle, path := range writtenForFleet(t, m, ".png")[1:] {
		size, _, err := image.DecodeConfig(strings.NewReader(contents(t, path)))
		if err != nil || size.Width != 10+vehicle || size.Height != []int{2, 1, 1}[vehicle] {
			t.Errorf("%s shows %d flights of vehicle %d: %v", path, size.Height, size.Width-9, err)
		}
	}
}

func TestEachVehicleHasItsColourInEveryMap(t *testing.T) {
	m := threeVehicles(t, 15)
	gpx, kml := writtenForFleet(t, m, ".gpx")[0], writtenForFleet(t, m, ".kml")[0]
	inOrder(t, contents(t, gpx), "Vehicle 1, flight 2", "112233", "Vehicle 2, flight 1", "at 75 m", "445566")
	inOrder(t, contents(t, kml), "<name>Vehicle 2</name>", "South", "ff665544", "flight 1", "at 75 m", "ff665544")
	var file struct {
		Features []struct{ Properties geoProperties }
	}
	if err := json.Unmarshal([]byte(contents(t, writtenForFleet(t, m, ".geojson")[0])), &file); err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, f := range file.Features {
		if p := f.Properties; p.Role == "route" {
			got = append(got, fmt.Sprint(p.Vehicle, p.Flight, *p.Altitude, p.LineColour))
		}
	}
	if want := "[1 1 60#112233 1 2 60#112233 2 1 75#445566 3 1 90#778899]"; fmt.Sprint(got) != want {
		t.Errorf("the routes are %v", got)
	}
	folder := schemas(t)
	output(t, "xmllint", "--nonet", "--noout", "--schema", filepath.Join(folder, "gpx.xsd"), gpx)
	output(t, "xmllint", "--nonet", "--noout", "--schema", filepath.Join(folder, "ogckml22.xsd"), kml)
}

func TestEachVehiclesSequenceAddsUpFromItsOwnStart(t *testing.T) {
	path := writtenForFleet(t, threeVehicles(t, 15), ".csv")[0]
	rows, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(contents(t, path), "\ufeff"))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	cell := func(row int, heading string) string { return rows[row][slices.Index(rows[0], heading)] }
	var got []string
	for i := 1; i < len(rows); i++ {
		got = append(got, cell(i, "Vehicle")+"/"+cell(i, "Flight")+" "+cell(i, "Stop")+" "+cell(i, "Height (m)"))
		if cell(i, "Stop") != "Start" {
			sum := figure(t, cell(i-1, "Arrival (min)")) + figure(t, cell(i-1, "Time there (s)"))/60 +
				figure(t, cell(i, "Leg time (min)")) + figure(t, cell(i, "Climb and descent (min)"))
			agree(t, "an arrival", figure(t, cell(i, "Arrival (min)")), sum, 0.2)
		}
	}
	const want = "1/1 Start 60, 1/1 3 60, 1/1 Return 60, 1/2 4 60, 1/2 Return 60, " +
		"2/1 Start 75, 2/1 1 75, 2/1 Return 75, 3/1 Start 90, 3/1 2 90, 3/1 Return 90"
	if strings.Join(got, ", ") != want {
		t.Errorf("the rows are %q", got)
	}
}

func TestAFleetsWorkbookHasASheetForEachVehicleAndOpensAgain(t *testing.T) {
	m := threeVehicles(t, 15)
	path := writtenForFleet(t, m, ".xlsx")[0]
	book, err := excelize.OpenFile(path)
	if err != nil {
		t.Fatal(err)
	}
	rows, err := book.GetRows("Vehicle 2")
	look, _ := book.GetSheetProps("Vehicle 2")
	if err != nil || len(rows) != 4 || rows[2][1] != "South" || *look.TabColorRGB != "FF445566" {
		t.Errorf("the sheet has %q: %v", rows, err)
	}
}

func TestClosePassesAreOnThePagesOfBothVehicles(t *testing.T) {
	const pass = "Vehicle 2 and vehicle 3 come within"
	level := threeVehicles(t, 0)
	pages := pagesOf(t, writtenForFleet(t, level, ".pdf")[0])
	inOrder(t, pages[0], "Do not fly: "+pass, "Separation")
	for _, head := range []string{"Vehicle 2, ", "Vehicle 3, "} {
		inOrder(t, pageOf(t, pages, head), pass)
	}
	inOrder(t, fmt.Sprint(sheetsOf(t, level)["Summary"]), "Do not fly "+pass)
	for _, ending := range []string{".gpx", ".kml", ".geojson"} {
		inOrder(t, contents(t, writtenForFleet(t, level, ending)[2]), pass)
	}
	apart := pagesOf(t, writtenForFleet(t, threeVehicles(t, 15), ".pdf")[0])
	inOrder(t, apart[0], "Vehicle 3: 90 m", "no two vehicles come within")
	inOrder(t, apart[len(apart)-1], "Vehicle 3, flight 1 of 1", "Above the base 90 m", "Weir")
	if strings.Contains(fmt.Sprint(apart), pass) {
		t.Error("vehicles at their own heights are said to be close")
	}
}

func TestAVehicleWithNothingToDoHasNoFilesAndIsSaidToStay(t *testing.T) {
	m := outAndBack(t, lakeside, model.SetVehicleCount(2))
	files := writtenForFleet(t, m, ".plan")
	if len(files) != 1 || !strings.HasSuffix(files[0], "-flight1.plan") {
		t.Error(files)
	}
	inOrder(t, pagesOf(t, writtenForFleet(t, m, ".pdf")[0])[0], "Assumed Not used", "vehicle 2")
}

func TestVehiclesUnderWayStartWhereEachIs(t *testing.T) {
	aloft := model.State{Located: true, At: offsetFrom(lakeside, 170, 1000), Left: 12 * time.Minute, FlightsOver: 1}
	m := threeVehicles(t, 15, model.SetState(1, aloft))
	inOrder(t, fmt.Sprint(pagesOf(t, writtenForFleet(t, m, ".pdf")[0])),
		"Vehicle 2: ", "12 min left at 09:30", "Vehicle 1, flight 1 of 2", "Take-off",
		"Vehicle 2, flight 2 of 2", "At 09:30 in the air")
	if own := contents(t, writtenForFleet(t, m, ".gpx")[1]); strings.Contains(own, "present position") {
		t.Errorf("vehicle 1 is at the base:\n%s", own)
	}
}

func TestFilesOfAnotherPlanOrFleetAreNamedAndNotOverwritten(t *testing.T) {
	old, now := threeVehicles(t, 20, byDJI("m30t")), threeVehicles(t, 15, byDJI("m30t"))
	alone := outAndBack(t, lakeside, byDJI("m30t"))
	for _, name := range []string{"a.plan", "a {code}.waypoints", "a.kmz", "a.gpx", "a.csv"} {
		path := filepath.Join(t.TempDir(), name)
		before, err := Write(t.Context(), path, old, fleetOptions())
		if err != nil {
			t.Fatal(err)
		}
		stale := baseNames(slices.DeleteFunc(before.Files, func(file string) bool { return file == path }))
		for _, m := range []model.Mission{alone, now, now} {
			files, left := Files(path, m)
			outcome, err := Write(t.Context(), path, m, fleetOptions())
			if err != nil || !slices.Equal(outcome.Files, files) {
				t.Fatal(name, outcome.Files, files, err)
			}
			inOrder(t, baseNames(left), stale)
			inOrder(t, fmt.Sprint(outcome.Warnings), "do not load", stale)
		}
	}
	for _, name := range []string{"a.plan", "a.kml", "a.csv", "a.png"} {
		path := filepath.Join(t.TempDir(), name)
		files, _ := Files(path, now)
		if err := os.WriteFile(files[2], []byte("a pilot's own"), 0o600); err != nil {
			t.Fatal(err)
		}
		_, err := Write(t.Context(), path, now, fleetOptions())
		inOrder(t, fmt.Sprint(err), "nothing was written", "-vehicle2")
		inOrder(t, contents(t, files[2]), "a pilot's own")
	}
}

func TestFilesWithNoCodeAreLeftOverBesideThoseWithOne(t *testing.T) {
	m, folder := threeVehicles(t, 15), t.TempDir()
	for _, name := range []string{"a plan-1.plan", "a plan B2B2B.plan", "a plan B.plan", "a planB2B2B-x.plan"} {
		if err := os.WriteFile(filepath.Join(folder, name), nil, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	_, left := Files(filepath.Join(folder, "a plan "+PlanCode(m)+".plan"), m)
	if got := baseNames(left); got != "a plan-1.plan, a plan B2B2B.plan" {
		t.Errorf("%s are left over", got)
	}
}
