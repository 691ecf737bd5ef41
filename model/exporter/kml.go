package exporter

import (
	"encoding/xml"
	"html"
	"slices"
	"strconv"
	"strings"

	"sortie/model"
	"sortie/model/internal/workbook"
)

type kmlFile struct {
	XMLName     xml.Name       `xml:"http://www.opengis.net/kml/2.2 kml"`
	Name        string         `xml:"Document>name"`
	Description string         `xml:"Document>description"`
	Placemarks  []kmlPlacemark `xml:"Document>Placemark"`
	Folders     []kmlFolder    `xml:"Document>Folder"`
}

// kmlFolder holds what is one vehicle's, so that it can be shown or hidden as one.
type kmlFolder struct {
	Name       string         `xml:"name"`
	Placemarks []kmlPlacemark `xml:"Placemark"`
}

// add puts a placemark into the folder of a name, or with "" beside the folders.
func (f *kmlFile) add(folder string, p kmlPlacemark) {
	if folder == "" {
		f.Placemarks = append(f.Placemarks, p)
		return
	}
	i := slices.IndexFunc(f.Folders, func(f kmlFolder) bool { return f.Name == folder })
	if i < 0 {
		i = len(f.Folders)
		f.Folders = append(f.Folders, kmlFolder{Name: folder})
	}
	f.Folders[i].Placemarks = append(f.Folders[i].Placemarks, p)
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
	Icon *kmlColour `xml:"IconStyle"`
	Line *kmlLine   `xml:"LineStyle"`
	Fill *kmlColour `xml:"PolyStyle"`
}

type kmlLine struct {
	kmlColour
	Width int `xml:"width"`
}

type kmlColour struct {
	Colour string `xml:"color"` // alpha, blue, green, red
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
	file := kmlFile{Name: e.fileTitle(), Description: kmlText(e.description())}
	e.addKMLPlaces(&file)
	drawn := e.drawing()
	for i, flight := range e.file.flights {
		file.add(onlyIf(e.isTeam(), e.callSign(flight.Vehicle)), kmlPlacemark{
			Name: e.flightName(flight), Description: e.routeWords(flight),
			Style: &kmlStyle{Line: &kmlLine{kmlColour{e.colourOf(flight).forKML()}, 3}},
			Line:  &kmlPoints{1, kmlCoordinates(drawn.routes[i]...)},
		})
	}
	for i, z := range e.mission.Zones {
		file.add("", kmlPlacemark{
			Name: z.Name, Description: "Keep out",
			Style: &kmlStyle{Line: &kmlLine{kmlColour{stopColour.forKML()}, 2}, Fill: &kmlColour{"551b20b3"}},
			Area:  &kmlArea{kmlCoordinates(drawn.rings[i]...)},
		})
	}
	return asXML(file)
}

func (e *export) addKMLPlaces(file *kmlFile) {
	details := workbook.DetailColumns(e.mission.Places, "name", "description", "stop", "role", "vehicle", "why")
	for _, v := range e.marks() {
		folder, placemark := "", kmlPlacemark{
			Name: v.Place.Name, Point: &kmlPoints{Coordinates: kmlCoordinates(v.Place.At)},
			Description: kmlText(joined("\n", onlyIf(v.why != "", "Left over: "+string(v.why)+"."),
				e.taskWords(v.Visit), v.Place.Notes)),
		}
		values := []kmlValue{{"stop", strconv.Itoa(v.Number)}, {"role", v.role}}
		switch {
		case v.why != "":
			folder = "Left over"
			placemark.Style = &kmlStyle{Icon: &kmlColour{ruleColour.forKML()}}
			values = []kmlValue{{"role", v.role}, {"why", string(v.why)}}
		case v.isOwn:
			folder = e.callSign(v.Vehicle)
			placemark.Style = &kmlStyle{Icon: &kmlColour{e.colourOf(e.flights[v.Flight]).forKML()}}
			values = append(values, kmlValue{"vehicle", strconv.Itoa(v.Vehicle + 1)})
		}
		for _, d := range titledDetails(details, v.Place.ID) {
			values = append(values, kmlValue{d.Heading, d.Value})
		}
		placemark.Data = &kmlData{values}
		file.add(folder, placemark)
	}
}
