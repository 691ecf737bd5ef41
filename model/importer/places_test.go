package importer

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"sortie/model"
	"sortie/model/planning"
)

func importPlaces(t *testing.T, c Choices, text string) (model.Mission, Report) {
	t.Helper()
	inputs := sheets(Targets, "t.txt", strings.ReplaceAll(text, "|", "\n"))
	return Import(t.Context(), model.New(model.Geographic), inputs, c)
}

// placesOf lists name, north and east, with a star on the base.
func placesOf(m model.Mission) string {
	var all []string
	for _, p := range m.Places {
		line := fmt.Sprintf("%s %.3f %.3f %s", p.Name, p.At.Y, p.At.X, p.Notes)
		if p.ID == m.Base {
			line = "*" + line
		}
		all = append(all, strings.TrimSpace(line))
	}
	return strings.Join(all, "; ")
}

func columns(text string) Choices {
	amendments, _ := ParseColumns(text) // the test fails without them
	return Choices{Amendments: amendments}
}

const (
	homeAndDam    = "*Home 46.500 -6.250; Dam 46.600 -6.125"
	decimalCommas = "<Placemark><Point><coordinates>6,25,46,5</coordinates></Point></Placemark>"
	kml           = `<kml><Document><Placemark><name>Home</name>` +
		`<Point><coordinates> -6.25, 46.5,0 </coordinates></Point></Placemark>%s</Document></kml>`
	geoJSON = `{"type":"FeatureCollection","features":[{"type":"Feature","properties":{"NAME":"Home","X":9},` +
		`"geometry":{"type":"Point","coordinates":[-6.25,46.5]}}%s]}`
)

func TestTablesOfPlaces(t *testing.T) {
	for name, c := range map[string]struct {
		text, places, warning string
		choices               Choices
	}{
		"plain": {text: "Name,Latitude,Longitude|Home,46.5,-6.25|Dam,46.6,-6.125"},
		"titled": {
			text: "Flood sites||,No.,Long (°W),GPS lat,Site name|,1,-6.25,46.5,Home|,2,-6.125,46.6,Dam|,Total,,,|",
		},
		"commas":           {text: "Ort;Länge;Breite|Home;-6,250;46,500|Dam;-6,125;46,600"},
		"mixed notations":  {text: "Name;Position|Home;46°30'N 6°15'W|Dam;W 6 7.5 N 46 36"},
		"longitude first":  {text: "Name;Lon, lat|Home;-6.25, 46.5|Dam;-6.125 46.6"},
		"swapped headings": {text: "Name,Lat,Lon|Home,6.25 W,46.5 N|Dam,6.125 W,46.6 N"},
		"grid in columns":  {text: "Name,Zone,Easting,Northing|Home,29T,711003,5153284|Dam,29T,720189,5164737"},
		"pasted positions": {text: "Home\t46°30'N 6°15'W|Dam\t46°36'N 6°7.5'W"},
		"chosen headings": {
			text:    "Kohde,P,I|Home,46.5,-6.25|Dam,46.6,-6.125",
			choices: columns("name=kohde,lat=P,lon=I"),
		},
		"chosen letters": {
			text:    "-6.25,46.5,Home|-6.125,46.6,Dam",
			choices: columns("name=C,lat=B,lon=A"),
		},
		"x and y chosen": {
			text:    "Name,X,Y|Home,-6.25,46.5|Dam,-6.125,46.6",
			choices: columns("lat=Y,lon=X"),
		},
		"letters that are names too": {
			text: "Site,P,Q|B,46.5,-6.25|C,46.6,-6.125", places: "B 46.500 -6.250", choices: columns("lat=B,lon=C"),
		},
		"no position": {
			text:    "Name,Lat,Lon|Home,46.5,-6.25|Mill,,|Dam,46.6,-6.125",
			warning: "cell A3: “Mill” was skipped",
		},
		"role and notes": {
			text:   "Name,Type,Lat,Lon,Notes|Dam,,1,2,wet|Pad,Launch,1,3,",
			places: "Dam 1.000 2.000 wet; *Pad 1.000 3.000",
		},
		"same name": {
			text:   "Name,x,y|Dam,1,2|DAM,3,4",
			places: "Dam 2.000 1.000; DAM (2) 4.000 3.000", warning: "twice",
		},
		"two bases": {
			text:   "Name,x,y|Home,1,2|Depot,3,4",
			places: "Home 2.000 1.000; Depot 4.000 3.000", warning: "could both",
		},
		"base by name": {
			text:   "Name,x,y|Home,1,2|Dam,3,4",
			places: "Home 2.000 1.000; *Dam 4.000 3.000", choices: Choices{Base: "dam"},
		},
		"base by position": {
			text:   "Name,Lat,Lon|Dam,1,2",
			places: "Dam 1.000 2.000; *Base -1.500 2.000", choices: Choices{Base: "-1.5,2"},
		},
		"projected": {
			text:   "Name,X,Y|A,399553,129234|B,398000,128000",
			places: "B 128000.000 398000.000", warning: "projected",
		},
		"degrees as x and y": {
			text:   "Name,X,Y|A,6.63342,46.51611|B,6.64594,46.55692",
			places: "A 46.516 6.633",
		},
		"KML": {
			text: fmt.Sprintf(kml, `<placemark><name>Dam</name><description>&lt;p&gt;R & D&lt;/p&gt;</description>`+
				`<point><coordinates>-6.125,46.6</coordinates></point></placemark>`+
				`<Placemark><name>Mill</name></Placemark>`),
			places: homeAndDam + " R & D", warning: "were skipped: placemark 3 “Mill”",
		},
		"GeoJSON": {
			text: fmt.Sprintf(geoJSON, `,{"type":"Feature","properties":{"NAME":"Dam"},`+
				`"geometry":{"type":"MultiPoint","coordinates":[[-6.125,46.6,9]]}},`+
				`{"type":"Feature","properties":null,"geometry":{"type":"LineString","coordinates":[[0,0],[1,1]]}}`),
			warning: "were skipped: feature 3",
		},
		"GPX route": {text: `<gpx><rte><name>R</name><rtept lat="46.5" lon="-6.25"><name>Home</name></rtept>` +
			`<rtept lon="-6.125" lat="46.6"><name>Dam</name></rtept>` +
			`<rtept lat="46.5" lon="-6.25"/></rte></gpx>`},
	} {
		t.Run(name, func(t *testing.T) {
			if c.places == "" {
				c.places = homeAndDam
			}
			m, report := importPlaces(t, c.choices, c.text)
			if got := placesOf(m); report.Err() != nil || !strings.Contains(got, c.places) {
				t.Errorf("got %s, %v; want %s", got, report.Err(), c.places)
			}
			if got := fmt.Sprint(report.Warnings); !strings.Contains(got, c.warning) || c.warning == "" && got != "[]" {
				t.Errorf("warnings %s, want %q", got, c.warning)
			}
		})
	}
}

func TestRefusedPlaces(t *testing.T) {
	for text, want := range map[string]string{
		"Name,Lat,Lon|A,46.5,6|B,46.5,":   "cell C3: the cell is empty",
		"Name,Lat,Lon|A,46.5,6|B,north,6": "cell B3: “north” is not a latitude",

		"Name,Lat,Lon|A,5155879,323314":           "cell B2: 5155879 is not in degrees; the positions may be projected",
		"Name,x,y|A,1,2|B,3,four":                 "cell C3: “four” is not a number",
		"Kohde,P,I|Home,46.5,6.25":                "the headings are “Kohde”, “P”, “I”",
		fmt.Sprintf(kml, "<Placemark>"):           "line 1: the file is not well-formed",
		fmt.Sprintf(geoJSON, `,{"type":`):         "not valid GeoJSON",
		`{"type":"Point","coordinates":[null,7]}`: "feature 1: its coordinates",

		`{"crs":{"properties":{"name":"EPSG:3035"}},"features":[{"coordinates":[1,2],"type":"Point"}]}`: "“EPSG:3035”",

		fmt.Sprintf(kml, decimalCommas): "decimal points",

		"Name,x,y|" + strings.Repeat("A,1,2|", model.MaxTargets+2): "limit of 2000 targets",
	} {
		_, report := importPlaces(t, Choices{}, text)
		if report.Err() == nil || !strings.Contains(report.Err().Error(), want) {
			t.Errorf("%.200s\ngave %v, want %q", text, report.Err(), want)
		}
	}
}

func TestImportingTargetsAgainKeepsTheirVotes(t *testing.T) {
	m, _ := importVotes(t, Choices{}, "Target,Ann|$D,1|$M,2|$S,3")
	update := sheets(Targets, "new.csv", "Name,x,y\nold MILL,9,9\nSchool,0,3\nQuarry,1,1")
	added, _ := Import(t.Context(), m, update, Choices{})
	if tallyOf(added) != ann || len(added.Places) != 5 || added.Places[2].At.X != 9 {
		t.Errorf("adding gave %s with %s", placesOf(added), tallyOf(added))
	}
	replaced, _ := Import(t.Context(), m, update, Choices{Replace: true})
	if len(replaced.Places) != 3 || replaced.Votes(3, 4) != 1 {
		t.Errorf("replacing gave %s", placesOf(replaced))
	}
}

func TestAColumnBecomesScores(t *testing.T) {
	text := "Name,x,y,People at noon|Base,0,0,|Dam gate,4,0,300|Old mill,4,3,120|School,0,3,7"
	m, report := importPlaces(t, columns("scores=People"), text)
	if tallyOf(m) != ann || experts(m) != "People at noon" {
		t.Errorf("got %s by %s; %+v", tallyOf(m), experts(m), report)
	}
}

func TestTablesOfLegs(t *testing.T) {
	for text, want := range map[string]float64{
		"from / to,Base,A,B|Base,,1,9|A,9,,2|B,4,9,": 7,
		",B,A,Base|Base,9,1,0|A,2,0,9|B,0,9,4":       7,
		"Minutes||,Base,A,B|Base,,1,4|A,,,2|B,,,":    7,
		",Base,A,B|Base,,1,9|A,9,,|B,4,9,":           math.NaN(),
		",Base,A,B|Base,,1,9|A,9,,-2|B,4,9,":         math.NaN(),
	} {
		m, report := Import(t.Context(), model.New(model.Geographic), sheets(Legs, "l.csv", spelt(text)), Choices{})
		if math.IsNaN(want) {
			if err := report.Err(); err == nil || !strings.Contains(err.Error(), "cell D3") {
				t.Errorf("%s gave %v", text, err)
			}
			continue
		}
		plan, err := planning.Solve(t.Context(), m, nil)
		if err != nil || plan.Distance != want || m.Frame != model.Unmapped {
			t.Errorf("%s gave %v, %v, %v", text, plan.Distance, err, report.Err())
		}
	}
}
