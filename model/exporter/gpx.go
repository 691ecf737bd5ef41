package exporter

import (
	"encoding/xml"
	"fmt"
	"math"
	"strconv"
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
	Style       gpxStyle   `xml:"http://www.topografix.com/GPX/gpx_style/0/2 extensions>line"`
	Points      []gpxPoint `xml:"rtept"`
}

// gpxStyle is Topografix's extension for the look of a line.
type gpxStyle struct {
	Colour string `xml:"color"`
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

func gpxPointAt(at model.Position, name, role string) gpxPoint {
	lon := geo.WrapLongitude(math.Round(at.X*1e8) / 1e8) // the schema stops short of 180
	return gpxPoint{Lat: degrees(at.Y), Lon: degrees(lon), Name: name, Role: role}
}

func (e *export) gpxPointOf(v mark) gpxPoint {
	p := gpxPointAt(v.Place.At, v.Place.Name, v.role)
	p.Notes = joined("\n", e.taskWords(v.Visit), notesAndDetails(v.Place))
	p.Comment = joined(": ", onlyIf(v.isOwn, e.callSign(v.Vehicle)),
		onlyIf(v.Number > 0, fmt.Sprint("Stop ", v.Number)), onlyIf(v.why != "", "Left over"), string(v.why))
	if start := e.mission.Flying.Start; !start.IsZero() && e.mission.IsTimed() && v.why == "" {
		p.Time = start.Add(v.Arrival).UTC().Format(time.RFC3339)
	}
	return p
}

func (e *export) gpx() ([]byte, error) {
	file := gpxFile{Version: "1.1", Creator: "Sortie", Title: e.fileTitle(), Description: e.description()}
	for _, v := range e.marks() {
		file.Waypoints = append(file.Waypoints, e.gpxPointOf(v))
	}
	for _, own := range byVehicle(e.file.flights) {
		ground := flightplan.GroundOf(e.mission, own[0].Vehicle)
		for _, flight := range own {
			file.Routes = append(file.Routes, e.gpxRouteOf(flight, ground))
		}
	}
	return asXML(file)
}

// gpxRouteOf has only the stops of a vehicle on the ground, whose receiver finds the roads between them.
func (e *export) gpxRouteOf(f model.Flight, ground flightplan.Ground) gpxRoute {
	route := gpxRoute{Name: e.flightName(f), Description: e.routeWords(f), Style: gpxStyle{e.colourOf(f).hex()}}
	route.Points = []gpxPoint{e.gpxPointOf(e.markOf(startOf(f)))}
	// A handheld takes two points of one name for the same.
	turns := fmt.Sprint("Turn ", onlyIf(e.isTeam(), fmt.Sprintf("V%d-", f.Vehicle+1)), f.Number)
	for _, v := range f.Visits {
		if path := ground.Split(v.Path()); e.hasHeight(f) {
			for _, at := range path[1 : len(path)-1] {
				name := fmt.Sprintf("%s-%d", turns, len(route.Points))
				route.Points = append(route.Points, gpxPointAt(at, name, "turn"))
			}
		}
		route.Points = append(route.Points, e.gpxPointOf(e.markOf(v)))
	}
	return route
}

func asXML[T any](root T) ([]byte, error) {
	data, err := xml.MarshalIndent(root, "", "  ")
	return fmt.Appendf(nil, "%s%s\n", xml.Header, data), err
}
