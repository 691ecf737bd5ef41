package importer

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"sortie/model"
)

const (
	valley    = "Name,Lat,Lon,Needs|Base,46.5,6.6,|Camp,46.6,6.6,|Dam,46.55,6.7,thermal|Mill,46.52,6.7,"
	roadTimes = "Minutes,Base,Mill|Base,,12|Mill,14,"
	wholeTeam = "Vehicle,Base,Aircraft,Speed,Endurance (min),Reserve,Altitude ft AGL,From,Until,Can,Legs|" +
		"Hawk,Camp,Big one,,35,25%,400,13:00,sunset,\"thermal, winch\",|Wren,\"46.4, 6.5\",fixed-wing,72 km/h,,,,,,,|" +
		"Car,,,,,,,,3h,,roads.csv|Total,,,,35"
)

func importTeam(t *testing.T, c Choices, targets, fleet, roads string) (model.Mission, Report) {
	t.Helper()
	folder := t.TempDir()
	var inputs []Input
	for _, file := range [][3]string{{"t.csv", targets, "targets"}, {"team.csv", fleet, "team"}, {"roads.csv", roads}} {
		path := filepath.Join(folder, file[0])
		err := os.WriteFile(path, []byte(strings.ReplaceAll(file[1], "|", "\n")), 0o600)
		if err != nil {
			t.Fatal(err)
		}
		if source, _ := ReadFile(path); file[2] != "" && file[1] != "" {
			inputs = append(inputs, Input{source, Role(file[2])})
		}
	}
	big := model.NewAircraft()
	big.Name, big.Speed, big.Firmware = "Big one", 12, model.PX4
	c.Aircraft = []model.Aircraft{big}
	return Import(t.Context(), model.New(model.Geographic), inputs, c)
}

func TestTheTeamIsReadFromASheet(t *testing.T) {
	m, report := importTeam(t, Choices{}, valley, wholeTeam, roadTimes)
	if err := report.Err(); err != nil {
		t.Fatal(err)
	}
	var got []string
	for i, v := range m.Vehicles {
		got = append(got, fmt.Sprintf("%s %s %s %s %.0f %v %v %.0f %v-%v %s", v.CallSign, m.BaseOf(i).Name, v.Kind,
			v.Firmware, v.Speed, v.Endurance, v.Reserve.Value, v.Altitude, v.From, v.Until, v.Can))
	}
	want := []string{
		"Hawk Camp multirotor px4 12 35m0s 0.25 122 13:00-sunset thermal, winch",
		"Wren Base of Wren fixed-wing ardupilot 20 0s 0 0 - ", "Car Base ground ardupilot 0 0s 0 0 -3 h ",
	}
	if !slices.Equal(got, want) || len(m.Targets()) != 2 {
		t.Errorf("got %q with %d targets", got, len(m.Targets()))
	}
	if len(report.Beside) != 1 || filepath.Base(report.Beside[0]) != "roads.csv" {
		t.Errorf("the files read beside the sheet are %q", report.Beside)
	}
	const base, dam, mill = 1, 3, 4
	there, _ := m.Vehicles[2].Legs.At(base, mill)
	_, fromDam := m.Vehicles[2].Legs.At(dam, base)
	if there != 720 || fromDam || m.Legs != nil {
		t.Errorf("the car takes %v s to the mill, and has a leg from the dam: %v", there, fromDam)
	}
}

func TestAFaultOfTheTeamNamesItsCell(t *testing.T) {
	for fleet, want := range map[string]string{
		"Vehicle,Base,Can|A,Kamp,thermal":          "team.csv, cell B2: the base is neither",
		"Vehicle,Aircraft,Can|A,Zeppelin,thermal":  "cell B2: there is no aircraft called “Zeppelin”",
		"Vehicle,Can|A,termal":                     "cell D4: no vehicle can do “thermal”; the team has “termal”",
		"Vehicle,Can|A,thermal|a,":                 "cell A3: “a” is there twice",
		"Vehicle,Speed,Can|,5,thermal":             "cell A2: the vehicle needs a call sign",
		"Vehicle,Speed,Can|A,fast,thermal":         "cell B2: “fast” is not a number",
		"Vehicle,Speed (furlongs),Can|A,5,thermal": "cell B2: “furlongs” is not a known unit",
		"Vehicle,Speed （furlongs）,Can|A,5,thermal": "“furlongs” is not a known unit",
		"Vehicle,Altitude ft MSL,Can|A,5,thermal":  "“ft msl” is not a known unit",
		"Vehicle,Firmware,Can|A,Windows,thermal":   "cell B2: the firmware must be",
		"Vehicle,Endurance,Can|A,25,thermal":       "cell B2: what does “25” count",
		"Vehicle,Legs,Can|A,../roads.csv,thermal":  "cell B2: there is no sheet",
		"Vehicle,Legs,Can|A,roads.csv,thermal":     "roads.csv, cell C2: what does “12” count",
		"Drone,Speed|A,5":                          "no column is headed Vehicle",
	} {
		m, report := importTeam(t, Choices{}, valley, fleet, strings.TrimPrefix(roadTimes, "Minutes"))
		if err := report.Err(); err == nil || !strings.Contains(err.Error(), want) || len(m.Places) > 0 {
			t.Errorf("%s gave %v, want %s", fleet, err, want)
		}
	}
}

func TestAWorkbookHoldsTheTeamAndItsTimes(t *testing.T) {
	f := excelize.NewFile()
	for name, text := range map[string]string{
		"Sheet1": "Name,Lat,Lon,Due,Time on site|Depot site,46.5,6.6|Mill,46.52,6.7",
		"Crews":  "Who is out today||Vehicle,Base,Legs|Car,Depot site,Roads",
		"Roads":  ",Depot site,Mill|Depot site|Mill",
	} {
		_, _ = f.NewSheet(name)
		for i, line := range strings.Split(text, "|") {
			row := strings.Split(line, ",")
			_ = f.SetSheetRow(name, fmt.Sprint("A", i+1), &row)
		}
	}
	_ = f.SetCellValue("Sheet1", "D3", 14*time.Hour)
	_ = f.SetCellValue("Sheet1", "E3", 5*time.Minute)
	_ = f.SetCellValue("Roads", "C2", 12*time.Minute)
	data, err := f.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	book := []Input{{Source: FromBytes("a.xlsx", data.Bytes())}}
	m, report := Import(t.Context(), model.New(model.Geographic), book, Choices{})
	if err := report.Err(); err != nil {
		t.Fatal(err)
	}
	back, _ := m.Vehicles[0].Legs.At(2, 1)
	if got := fmt.Sprint(m.Base, m.Places[1].Due, m.Places[1].Dwell.Value, back); got != "1 14:00 5m0s 720" {
		t.Error(got)
	}
}

func TestTasksComeFromColumns(t *testing.T) {
	const text = "Name,Lat,Lon,Time on site (min),Not before,Deadline,People,Must|" +
		"Dam,46.5,6.6,5,25m,14:00,40,x|Mill,46.6,6.6,,,,,no"
	m, report := importPlaces(t, columns("worth=People,scores=People"), text)
	want := model.Task{
		Dwell: model.Set(5 * time.Minute), NotBefore: model.Moment{Kind: model.SinceStart, Time: 25 * time.Minute},
		Due: model.Moment{Kind: model.TimeOfDay, Time: 14 * time.Hour}, Worth: model.Set(40.0), Must: true,
	}
	if report.Err() != nil || m.Places[0].Task != want || m.Places[1].Task != (model.Task{}) || len(m.Ballots) != 1 {
		t.Fatalf("got %+v, %v", m.Places, report.Err())
	}
	m, _ = Import(t.Context(), m, sheets(Targets, "t.csv", "Name,Lat,Lon,Due\nDam,46.5,6.6,15:00"), Choices{})
	want.Due.Time += time.Hour
	if m.Places[0].Task != want {
		t.Errorf("a sheet with only due times left %+v", m.Places[0].Task)
	}
}

func TestAHeadingAloneGivesNoTask(t *testing.T) {
	for column, label := range map[[2]string]string{
		{"Due", "2027-03-01"}: "", {"Due", "next week"}: "It is a detail", {"Needs", "blankets"}: "It is a detail",
	} {
		text := "Name,Lat,Lon," + column[0] + "|Dam,46.5,6.6," + column[1]
		m, report := importPlaces(t, Choices{}, text)
		if label != "" {
			m, report = importPlaces(t, Choices{Amendments: answerCalled(t, report.Problems[0], label)}, text)
		}
		if report.Err() != nil || m.Places[0].Task != (model.Task{}) || len(m.Places[0].Details.List()) != 1 {
			t.Errorf("%s gave %+v, %v", column, m.Places, report.Err())
		}
	}
}

func TestLegsAreTimesOnlyIfTheTableSaysSo(t *testing.T) {
	for table, want := range map[string]time.Duration{
		roadTimes: time.Minute, "Drive (s)||,Base,Mill|Base,,1|Mill,1,": time.Second, "km,Base,Mill|Base,,1|Mill,1,": 0,
		",Base,Mill|Base,,12 min|Mill,0:14:00,": time.Second, ",Base,Mill|Base,,1|Mill,1,": 0,
	} {
		legs := sheets(Legs, "minutes.csv", spelt(table))
		m, report := Import(t.Context(), model.New(model.Geographic), legs, Choices{})
		if report.Err() != nil || m.LegUnit != want {
			t.Errorf("%s gave %v, %v", table, m.LegUnit, report.Err())
		}
	}
}

func FuzzTeam(f *testing.F) {
	f.Add(wholeTeam, roadTimes)
	f.Fuzz(func(t *testing.T, fleet, roads string) {
		m, report := importTeam(t, Choices{}, valley, fleet, roads)
		if (report.Err() == nil) != (len(m.Places) > 0) || len(m.Vehicles) == 0 {
			t.Errorf("%v left %d places and %d vehicles", report.Err(), len(m.Places), len(m.Vehicles))
		}
	})
}
