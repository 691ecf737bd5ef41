package exporter

import (
	"encoding/xml"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"sortie/model"
	"sortie/model/geo"
	"sortie/model/internal/flightplan"
)

type gpxFile struct {
	XMLName     xml.Name   `xml:"http://www.topografix.com/GPX/1/1 gpx"`
	Version     string     `xml:"version,attr"`
	Creator     string     `xml:"creator,attr"`
	Title       string     `xml:"metadata>name"`
	Description string     `xml:"metadata>desc"`
	Waypoints   []gpxPoint `xml:"wpt"`
	Routes      []gpxRoute `xml:"rte"`
}

type gpxRoute struct {
	Name        string     `xml:"name"`
	Description string     `xml:"desc,omitempty"`
	Style       *gpxStyle  `xml:"extensions"`
	Points      []gpxPoint `xml:"rtept"`
}

// gpxStyle is Topografix's extension for the look of a line.
type gpxStyle struct {
	Line struct {
		Colour string `xml:"color"`
	} `xml:"http://www.topografix.com/GPX/gpx_style/0/2 line"`
}

type gpxPoint struct {
	Lat     string `xml:"lat,attr"`
	Lon     string `xml:"lon,attr"`
	Time    string `xml:"time,omitempty"`
	Name    string `xml:"name"`
	Comment string `xml:"cmt,omitempty"`
	Notes   string `xml:"desc,omitempty"`
	Role    string `xml:"type,omitempty"`
}

// degrees writes an angle to about a millimetre, with no exponent.
func degrees(v float64) string { return strconv.FormatFloat(math.Round(v*1e8)/1e8+0, 'f', -1, 64) }

func (e *export) gpxPointOf(v model.Visit) gpxPoint {
	lon := geo.WrapLongitude(math.Round(v.Place.At.X*1e8) / 1e8) // the schema stops short of 180
	p := gpxPoint{
		Lat: degrees(v.Place.At.Y), Lon: degrees(lon),
		Name: v.Place.Name, Notes: notesAndDetails(v.Place), Role: e.roleOf(v.Place),
	}
	if v.Number > 0 {
		p.Comment = fmt.Sprint("Stop ", v.Number)
	}
	if e.isOfOneVehicle(v) {
		p.Comment = strings.TrimSuffix(e.callSign(v.Vehicle)+": "+p.Comment, ": ")
	}
	if start := e.mission.Flying.Start; !start.IsZero() && e.mission.IsTimed() {
		p.Time = start.Add(v.Arrival).UTC().Format(time.RFC3339)
	}
	return p
}

func (e *export) gpx() ([]byte, error) {
	file := gpxFile{Version: "1.1", Creator: "Sortie", Title: e.fileTitle(), Description: e.description()}
	for _, v := range e.places() {
		file.Waypoints = append(file.Waypoints, e.gpxPointOf(v))
	}
	ground := flightplan.GroundOf(e.mission, 0)
	for _, flight := range e.file.flights {
		first := flight.Visits[0]
		start := model.Visit{Place: first.From, Vehicle: flight.Vehicle, Arrival: flight.Start}
		route := gpxRoute{Name: e.flightName(flight), Points: []gpxPoint{e.gpxPointOf(start)}}
		turns := fmt.Sprint("Turn ", flight.Number) // a handheld takes two points of one name for the same
		if e.isTeam() {
			turns = fmt.Sprintf("Turn V%d-%d", flight.Vehicle+1, flight.Number)
			route.Description = e.routeWords(flight)
			route.Style = &gpxStyle{}
			route.Style.Line.Colour = e.colourOf(flight).hex()
		}
		for _, v := range flight.Visits {
			path := ground.Split(v.Path())
			for _, at := range path[1 : len(path)-1] {
				turn := e.gpxPointOf(model.Visit{Place: model.Place{At: at}})
				name := fmt.Sprintf("%s-%d", turns, len(route.Points))
				route.Points = append(route.Points, gpxPoint{Lat: turn.Lat, Lon: turn.Lon, Name: name, Role: "turn"})
			}
			route.Points = append(route.Points, e.gpxPointOf(v))
		}
		file.Routes = append(file.Routes, route)
	}
	return asXML(file)
}

func asXML[T any](root T) ([]byte, error) {
	data, err := xml.MarshalIndent(root, "", "  ")
	return fmt.Appendf(nil, "%s%s\n", xml.Header, data), err
}
