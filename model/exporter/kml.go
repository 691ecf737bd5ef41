package exporter

import (
	"encoding/xml"
	"html"
	"slices"
	"strconv"
	"strings"

	"sortie/model"
	"sortie/model/internal/flightplan"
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

// kmlPlacemark is a point, a line or an area. What is nil is left out, with the elements round it.
type kmlPlacemark struct {
	Name        string      `xml:"name"`
	Description string      `xml:"description,omitempty"`
	IconColour  *string     `xml:"Style>IconStyle>color"`
	LineColour  *string     `xml:"Style>LineStyle>color"`
	LineWidth   *int        `xml:"Style>LineStyle>width"`
	FillColour  *string     `xml:"Style>PolyStyle>color"`
	Data        *[]kmlValue `xml:"ExtendedData>Data"`
	Point       *string     `xml:"Point>coordinates"`
	Tessellate  *int        `xml:"LineString>tessellate"`
	Line        *string     `xml:"LineString>coordinates"`
	Area        *string     `xml:"Polygon>outerBoundaryIs>LinearRing>coordinates"`
}

type kmlValue struct {
	Name  string `xml:"name,attr"`
	Value string `xml:"value"`
}

func kmlCoordinates(path ...model.Position) *string {
	tuples := make([]string, len(path))
	for i, at := range path {
		tuples[i] = degrees(at.X) + "," + degrees(at.Y) + ",0"
	}
	return new(strings.Join(tuples, " "))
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
	ground := flightplan.GroundOf(e.mission, 0)
	for _, f := range e.file.flights {
		file.add(onlyIf(e.isTeam(), e.callSign(f.Vehicle)), kmlPlacemark{
			Name: e.flightName(f), Description: e.routeWords(f),
			LineColour: new(e.colourOf(f).forKML()), LineWidth: new(3),
			Line: kmlCoordinates(ground.Split(pathOf(f.Visits))...), Tessellate: new(1),
		})
	}
	for _, z := range e.mission.Zones {
		file.add("", kmlPlacemark{
			Name: z.Name, Description: "Keep out", Area: kmlCoordinates(closedRing(ground.Outline(z))...),
			LineColour: new(stopColour.forKML()), LineWidth: new(2), FillColour: new("551b20b3"),
		})
	}
	return asXML(file)
}

func (e *export) addKMLPlaces(file *kmlFile) {
	details := workbook.DetailColumns(e.mission.Places, "name", "description", "stop", "role", "vehicle", "why")
	for _, v := range e.marks() {
		folder, placemark := "", kmlPlacemark{
			Name: v.Place.Name, Point: kmlCoordinates(v.Place.At),
			Description: kmlText(joined("\n", onlyIf(v.why != "", "Left over: "+string(v.why)+"."),
				e.taskWords(v.Visit), v.Place.Notes)),
		}
		values := []kmlValue{{"stop", strconv.Itoa(v.Number)}, {"role", v.role}}
		switch {
		case v.why != "":
			folder = "Left over"
			placemark.IconColour = new(ruleColour.forKML())
			values = []kmlValue{{"role", v.role}, {"why", string(v.why)}}
		case v.isOwn:
			folder = e.callSign(v.Vehicle)
			placemark.IconColour = new(e.colourOf(e.flights[v.Flight]).forKML())
			values = append(values, kmlValue{"vehicle", strconv.Itoa(v.Vehicle + 1)})
		}
		for _, d := range titledDetails(details, v.Place.ID) {
			values = append(values, kmlValue{d.Heading, d.Value})
		}
		placemark.Data = &values
		file.add(folder, placemark)
	}
}
