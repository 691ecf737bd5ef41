package exporter

import (
	"encoding/xml"
	"html"
	"strconv"
	"strings"

	"sortie/model"
	"sortie/model/internal/workbook"
)

type kmlFile struct {
	XMLName    xml.Name       `xml:"http://www.opengis.net/kml/2.2 kml"`
	Name       string         `xml:"Document>name"`
	Placemarks []kmlPlacemark `xml:"Document>Placemark"`
}

type kmlPlacemark struct {
	Name        string     `xml:"name"`
	Description string     `xml:"description,omitempty"`
	Style       *kmlStyle  `xml:"Style"`
	Data        *kmlData   `xml:"ExtendedData"`
	Point       *kmlPoints `xml:"Point"`
	Line        *kmlPoints `xml:"LineString"`
	Area        *kmlArea   `xml:"Polygon"`
}

type kmlStyle struct {
	Colour string   `xml:"LineStyle>color"` // alpha, blue, green, red
	Width  int      `xml:"LineStyle>width"`
	Fill   *kmlFill `xml:"PolyStyle"`
}

// kmlColours are those of the flights on the map.
var kmlColours = []string{"ffc45c0b", "ff005ed5", "ff739e00", "ff9c44aa", "ffd9a33c", "ff00768a"}

type kmlFill struct {
	Colour string `xml:"color"`
}

type kmlArea struct {
	Coordinates string `xml:"outerBoundaryIs>LinearRing>coordinates"`
}

type kmlData struct {
	Values []kmlValue `xml:"Data"`
}

type kmlValue struct {
	Name  string `xml:"name,attr"`
	Value string `xml:"value"`
}

type kmlPoints struct {
	Tessellate  int    `xml:"tessellate,omitempty"`
	Coordinates string `xml:"coordinates"`
}

func kmlCoordinates(path ...model.Position) string {
	tuples := make([]string, len(path))
	for i, at := range path {
		tuples[i] = degrees(at.X) + "," + degrees(at.Y) + ",0"
	}
	return strings.Join(tuples, " ")
}

// kmlText keeps text from being taken for HTML, which is what a description holds.
func kmlText(text string) string {
	if !strings.ContainsAny(text, "<>&\n") {
		return text
	}
	return "<p>" + strings.ReplaceAll(html.EscapeString(text), "\n", "<br>") + "</p>"
}

func (e *export) kml() ([]byte, error) {
	file := kmlFile{Name: e.title()}
	details := workbook.DetailColumns(e.mission.Places, "name", "description", "stop", "role")
	for _, v := range e.places() {
		values := []kmlValue{{"stop", strconv.Itoa(v.Number)}, {"role", e.roleOf(v.Place)}}
		for _, d := range titledDetails(details, v.Place.ID) {
			values = append(values, kmlValue{d.Heading, d.Value})
		}
		file.Placemarks = append(file.Placemarks, kmlPlacemark{
			Name: v.Place.Name, Description: kmlText(v.Place.Notes),
			Point: &kmlPoints{Coordinates: kmlCoordinates(v.Place.At)},
			Data:  &kmlData{values},
		})
	}
	drawn := e.drawing()
	for i, flight := range e.flights {
		file.Placemarks = append(file.Placemarks, kmlPlacemark{
			Name: e.flightName(i), Description: e.Display.Distance(e.mission, flight.Distance),
			Style: &kmlStyle{Colour: kmlColours[i%len(kmlColours)], Width: 3},
			Line:  &kmlPoints{1, kmlCoordinates(drawn.routes[i]...)},
		})
	}
	for i, z := range e.mission.Zones {
		file.Placemarks = append(file.Placemarks, kmlPlacemark{
			Name: z.Name, Description: "Keep out",
			Style: &kmlStyle{Colour: "ff1b20b3", Width: 2, Fill: &kmlFill{"551b20b3"}},
			Area:  &kmlArea{kmlCoordinates(drawn.rings[i]...)},
		})
	}
	return asXML(file)
}
