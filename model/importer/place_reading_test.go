package importer

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"sortie/model"
)

// withRoles gives the choices that flags such as "Lon=west" make.
func withRoles(t *testing.T, flags ...string) (c Choices) {
	t.Helper()
	for _, flag := range flags {
		a, err := ParseAmendment(SetUse, flag)
		if err != nil {
			t.Fatal(err)
		}
		c.Amendments = append(c.Amendments, a)
	}
	return c
}

func TestOneSpotInManySpellings(t *testing.T) {
	const (
		west  = "Dam 46.500 -6.250"
		east  = "Dam 46.500 6.250"
		south = "Dam -46.500 -6.250"
		far   = "Dam 36.500 136.250"
	)
	for text, want := range map[string]string{
		"FID,POINT_X,POINT_Y,Label|1,-6.25004,46.50004,Dam":                                         west,
		"Name,X,Y|Dam,36.50001,136.25001":                                                           far,
		"Name,North,West|Dam,46.50001,6.25001":                                                      west,
		"Site,Lat_S,Long_W|Dam,46.5,6.25":                                                           south,
		"Lugar;Latitud Sur;Longitud Oeste|Dam;46,5;6,25":                                            south,
		"Site,°N,°W|Dam,46.5,6.25":                                                                  west,
		"Site,Lat,Longitude (west is negative)|Dam,46.5,6.25":                                       east,
		"Site;Position (S, W)|Dam;46.5, 6.25":                                                       south,
		"Site,LatRef,Lat,LonRef,Lon|Dam,South,46.5,West,6.25":                                       south,
		"Site,Lat,Lon,Hemisphere|Dam,46.5,6.25,SW":                                                  south,
		",Values,,,|Name,Lat,N/S,Lon,E/W|Dam,46.5,S,6.25,W":                                         south,
		"Site,Lat,Lon,Region|Dam,46.5,6.25,West":                                                    east,
		"Site,Lat,NS,Lon,EW|Dam,4630.000,N,00615.000,W":                                             west,
		"Site,LatD,LatM,LatS,LonD,LonM,LonS|Dam,46,30,0,-6,15,0":                                    west,
		"Ort;Breite Grad;Minuten;Länge Grad;Minuten|Dam;46;30,0;6;15,0":                             east,
		"Site,Latitude,,,Longitude,,|,Deg,Min,Sec,Deg,Min,Sec|Dam,46,30,0,6,15,0":                   east,
		"Nombre,Longitud (m),Latitud,Longitud|Dam,24,46.5,-6.25":                                    west,
		"Name,Länge,Breite,Lage|Dam,24,3,46.5001 6.2501":                                            east,
		"#loc+name,#geo+lon,#geo+lat|Dam,-6.25,46.5":                                                west,
		"A,B,C,D|#adm1+name,#loc +name,#geo +lat,#geo +lon|Up,Dam,46.5,-6.25":                       west,
		"today,site_name,gps|2026-03-02,Dam,46.5 -6.25 410.0 5":                                     west,
		"Street name,Place name,Lat,Lon|Main,Dam,46.5,-6.25|Main,Mill,46.5,-6.2|Elm,Weir,46.5,-6.1": west,
		"Name,Lat,Lon,Kind,Hash|Dam,46.5,-6.25,a,b|Mill,,,a,f1ed50a":                                west,
		"Name,GPSLatitude,GPSLongitude|Dam,46.5,-6.25":                                              west,
		"Name,declat,declong|Dam,46.5,-6.25":                                                        west,
		"Name,Lat,Long|Dam,N463000,W0061500":                                                        west,
		"Name,Coordinates|Dam,4630N00615W":                                                          west,
		"Name,Lat,Lon|Dam,\"46.5,\",-6.25":                                                          west,
		"Name,Lat,Lon,Town lat,Town lon|Dam,46.5,-6.25,46.612,-6.112":                               west,
		"Name,X (EPSG:2056),Y (EPSG:2056)|Dam,2508757,1150547":                                      east,
		"Site,X,Y,Where|Dam,711003,5153284,\"46.50001, -6.25001\"":                                  west,
		"Ward,Link,Notes,Street,Lat,Lon|1,https://example.org/1,Wet.,Dam,46.5,-6.25":                west,
		`[{"name":"Dam","latitude":46.5,"longitude":-6.25}]`:                                        west,
		"Name,Lat,Lon|Dam,46.5 N,6.25 O|Mill,46.5 N,1 E":                                            west,
		"Name,Zone,Hemisphere,Easting,Northing|Dam,29,N,711003,5153284":                             west,
		"UTM zone 29N|Name,Easting,Northing|Dam,711003,5153284":                                     west,
		"Name,X,Y,EPSG|Dam,711003,5153284,32629":                                                    west,
		"Name,Lat,Lon,Datum|Dam,46.5,-6.25,02.03.2026":                                              west,
		"Name,Lat,Lon,Datum|Dam,46.5,-6.25,ETRS89":                                                  west,
		"Contact name,Facility,Lat,Lon|Ann,Dam,46.5,-6.25":                                          west,
		`name,geom|Dam,"POLYGON((6 46,6.5 46,6.5 47,6 47,6 46))"`:                                   east,
	} {
		m, report := importPlaces(t, Choices{}, text)
		if got := placesOf(m); report.Err() != nil || !strings.HasPrefix(got, want) || m.Frame != model.Geographic {
			t.Errorf("%s\ngave %s (%s), %v; want %s", text, got, m.Frame, report.Err(), want)
		}
	}
}

func TestDoubtsAboutPlacesAreAskedAndAnswered(t *testing.T) {
	const (
		west, east = "Dam 46.500 -6.250", "Dam 46.500 6.250"
		others     = "|A,46.4,6.2|B,46.6,6.2|C,46.5,6.3|D,46.4,6.3"
	)
	for _, c := range []struct{ text, base, question, label, want string }{
		{"Name,X,Y|Dam,6.25,46.5|Mill,6.27,46.52", "", "degrees or a flat plan", "Degrees", east},
		{"Name,X,Y|Dam,6.25,46.5|Mill,6.27,46.52", "", "degrees or a flat plan", "A flat plan", east},
		{"Name,Zone,Sq,X,Y|Dam,32T,LS,6.25,46.5", "", "squares of a grid", "A flat plan", east},
		{"Name,Lat,Lon|Dam,46.5 N,6.25 O", "", "is O east", "They lie west", west},
		{"Name,Position|Dam,46.5 N 6.25 O", "", "is O east", "They lie east", east},
		{"Name,Lat,Lon W|Dam,46.5,6.25|Mill,46.5,-6.2", "", "speaks of west", "They lie west", west},
		{"Name,Lat,Lon of west end|Dam,46.5,6.25", "", "speaks of west", "They lie east", east},
		{"Name,Lat,Lon,Side|Dam,46.5,6.25,W", "", "give the side", "It is the hemisphere", west},
		{"Name,Länge,Breite|Dam,24,3|Mill,61,8", "", "sizes", "“Breite” and “Länge”", "Dam 3.000 24.000"},
		{"Name,Zone,E,N|Dam,29,711003,5153284", "", "north or south", "They lie north", west},
		{"Name,UTM|Dam,19S 500000 4095339", "", "is S after", "They lie south", "Dam -53.291 -69.000"},
		{"UTM zone 29|Name,E,N|Dam,711003,5153284", "", "north or south", "It is north", west},
		{"Name,Lat,Lon,CRS|Dam,46.5,6.25,ED50", "", "ED50", "Take them as WGS 84", east},
		{"Sites (NAD 27)|Name,Lat,Lon|Dam,46.5,6.25", "", "NAD 27", "Take them as WGS 84", east},
		{"名称,高德纬度,高德经度|Dam,46.5,6.25", "", "高德", "Take them as WGS 84", east},
		{"Name,Lat,Lon,Min|Dam,46,6,15 mi", "", "a part of", "It is something else", "Dam 46.000 6.000"},
		{"Name,Lat,Lon|Dam,6.25,46.5", "46,6", "swapped", "Swap the axes", east},
		{"Name,Lat,Lon|Dam,46.5,6.25", "6,46", "swapped", "Keep them as written", east},
		{"Name,Position|Dam,136.25 36.5", "", "swapped", "Swap the axes", "Dam 36.500 136.250"},
		{`{"type":"Point","coordinates":[37,137]}`, "", "swapped", "Swap the axes", "Target 1 37.000 137.000"},
		{"Dam\t6.2500\t46.5000", "", "the latitude", "Swap the axes", east},
		{"Name,Lat,Lon|Dam,46.5,6.25", "46,-6", "minus sign", "Add the minus sign", west},
		{"Name,Lat,Lon|Dam,6.25,46.5" + others, "", "“Dam” is far", "Mend the slip", east},
		{"Name,Lat,Lon|Dam,46.5,-6.25" + others, "", "“Dam” is far", "Leave them out", "A 46.400"},
		{"Name,Lat,Lon|Dam,4.65,6.25" + others, "", "“Dam” is far", "Keep them as written", "Dam 4.650"},
		{"Name,X,Y|Dam,2508757,1150547", "46.4,6.2", "base is in degrees", "Swiss LV95", east},
		{"Name,X,Y|Dam,5153284,711003", "46.4,-6.2", "base is in degrees",
			"UTM zone 29 north, with x as the northing", west},
		{"Name,From lat,From lon,To lat,To lon|Dam,1.001,2.001,46.500,6.250", "", "two positions",
			"“To lat” and “To lon”", east},
		{"Name,Lat,Lon|Dam,46.5,6.25" + others + strings.Repeat("|E,ask,Ann", 4), "", "4 positions",
			"Leave them out", east},
		{"Name,Lat,Lon|Dam,46.5,6.25" + strings.Repeat("|Far,48,6", 2001), "46.5,6.2", "limit",
			"Within 5 km", east + "; *Base"},
	} {
		_, report := importPlaces(t, Choices{Base: c.base}, c.text)
		if len(report.Problems) != 1 || !strings.Contains(report.Problems[0].Text, c.question) {
			t.Errorf("%.80s\ngave %v, want %q", c.text, report.Err(), c.question)
			continue
		}
		answer := answerCalled(t, report.Problems[0], c.label)
		m, report := importPlaces(t, Choices{Base: c.base, Amendments: answer}, c.text)
		if got := placesOf(m); report.Err() != nil || !strings.HasPrefix(got, c.want) {
			t.Errorf("%.80s with %s\ngave %s, %v; want %s", c.text, c.label, got, report.Err(), c.want)
		}
	}
}

// answerCalled gives an answer's amendments, by way of the flags that the command line shows for it.
func answerCalled(t *testing.T, p Problem, label string) (amendments []Amendment) {
	t.Helper()
	i := slices.IndexFunc(p.Answers, func(a Answer) bool { return a.Label == label })
	if i < 0 {
		t.Fatalf("“%s” is no answer to %s", label, p.Explain())
	}
	for flag := range strings.SplitSeq(" "+p.Answers[i].Flags(), " --") {
		if name, value, ok := strings.Cut(flag, " "); ok {
			a, err := ParseAmendment(Change(name), strings.Trim(value, `'"`))
			if err != nil {
				t.Fatal(err)
			}
			amendments = append(amendments, a)
		}
	}
	return amendments
}

func TestTheBaseSettlesWhatHeadingsLeaveOpen(t *testing.T) {
	for _, text := range []string{
		"Dam\t-6.2500\t46.5000", "Name,latitude,longiude|Dam,46.5000,-6.2500", "Name,X,Y|Dam,-6.25,46.5",
		"Nom;Lat;Lon|Dam;46°30'N;6°15'O", "Name,Zone,E,N|Dam,29,711003,5153284",
	} {
		m, report := importPlaces(t, Choices{Base: "46.4,-6.2"}, text)
		if got := placesOf(m); !strings.HasPrefix(got, "Dam 46.500 -6.250") {
			t.Errorf("%s gave %s, %v", text, got, report.Err())
		}
	}
}

func TestFlatPlansStayFlat(t *testing.T) {
	for _, text := range []string{
		"name,x,y|Base,0,0|A,4,3", "name,x,y|Base,47.38,25.51|A,77.74,18.6|B,45.1,26.02", "name,x,y|A,50,50|B,51,50",
		"name,x,y|A,0.81472,0.90579|B,0.12699,0.91338|C,0.63236,0.09754",
		"name,x,y|A,81.47231,9.05792|B,12.69868,71.33759|C,63.23592,39.75404",
	} {
		if m, report := importPlaces(t, Choices{}, text); m.Frame != model.Planar || report.Warnings != nil {
			t.Errorf("%s gave %s, %v, %v", text, m.Frame, report.Err(), report.Warnings)
		}
	}
}

func TestPlacesFarFromTheBase(t *testing.T) {
	warnings := map[string]string{"10,100": "km from", "46,6": ""}
	for base, want := range warnings {
		_, report := importPlaces(t, Choices{Base: base}, "Name,Lat,Lon|Dam,46.1,6.1|Mill,46.2,6.1")
		if got := fmt.Sprint(report.Warnings); !strings.Contains(got, want) || want == "" && got != "[]" {
			t.Errorf("a base at %s gave %s, %v", base, got, report.Err())
		}
	}
}

func TestExactRepeatsAreMergedOnlyOnRequest(t *testing.T) {
	const text = "Name,x,y|Dam,1,2|dam,1.0,2|Dam,3,4"
	kept, report := importPlaces(t, Choices{}, text)
	merged, _ := importPlaces(t, Choices{MergeRepeats: true}, text)
	if len(kept.Places) != 3 || report.Warnings[0].Ask != AskRepeats || len(merged.Places) != 2 {
		t.Errorf("kept %s with %v; merged %s", placesOf(kept), report.Warnings, placesOf(merged))
	}
}

func TestDetailsLeaveOutThePositionAndAreBounded(t *testing.T) {
	m, _ := importPlaces(t, Choices{}, "ID,Name,Lat,NS,Lon,EW,X,Y,Report|7,Dam,46.5,N,6.25,W,711003,5153284,"+
		strings.Repeat("a", 600))
	want := []model.Detail{{Heading: "ID", Value: "7"}, {Heading: "Report", Value: strings.Repeat("a", 500) + "…"}}
	if got := m.Places[0].Details.List(); !slices.Equal(got, want) {
		t.Errorf("the details are %v", got)
	}
}

func TestThePreviewHasUsesAndPlacesDespiteProblems(t *testing.T) {
	_, report := importPlaces(t, Choices{}, "Name,Lat,Lon|Dam,46.5,6.25|Mill,north,6")
	table := report.Tables[0]
	lat := table.Grid.Column(1)
	if report.Err() == nil || len(table.Found) != 1 || lat.Use != "latitude" || !slices.Contains(lat.Uses, "name") {
		t.Errorf("found %v, with column B as %+v", table.Found, lat)
	}
}

func TestARoleForVotesSparesTheTargets(t *testing.T) {
	inputs := slices.Concat(sheets(Targets, "t.csv", "Name,x,y\nDam,1,2\nMill,3,4\nWeir,5,6"),
		sheets(Votes, "v.csv", "Rank,Ann,Bo,Cy\nDam,1,2,1\nMill,2,1,3\nWeir,3,3,2"))
	m, report := Import(t.Context(), model.New(model.Geographic), inputs, withRoles(t, "C=ignored"))
	if report.Err() != nil || len(m.Places) != 3 || len(m.Ballots) != 2 {
		t.Errorf("got %s by %s, %v", placesOf(m), experts(m), report.Err())
	}
}

func FuzzSheetOfPlaces(f *testing.F) {
	for _, seed := range []string{
		"Name,LatD,LatM,NS,LonD,LonM,EW|Dam,46,30,N,6,15,O", "#loc,#geo+lat,#geo+lon|Dam,1,2", "Dam,521030N 0012015W",
		"UTM 29N ED50|Name,Zone,Ch,X,Y|Dam,29,T,711003,5153284", "n,wkt|a,POINT(1 2)|b,1.5 2.5 3 4",
		"Grid ref|NY 312 074",
	} {
		f.Add(seed, "B", uint8(0))
	}
	f.Fuzz(func(t *testing.T, text, line string, use uint8) {
		var c Choices
		if int(use) < len(usesOfPlaces) {
			c.Amendments = []Amendment{{Change: SetUse, Subject: line, Value: string(usesOfPlaces[use])}}
		}
		_, report := importPlaces(t, c, text)
		for _, table := range report.Tables {
			for _, p := range table.Found {
				if table.Frame == model.Geographic && p.At.Point().Check() != nil {
					t.Errorf("%s is at %v", p.Name, p.At)
				}
			}
		}
	})
}
