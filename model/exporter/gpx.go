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
	XMLName   xml.Name   `xml:"http://www.topografix.com/GPX/1/1 gpx"`
	Version   string     `xml:"version,attr"`
	Creator   string     `xml:"creator,attr"`
	Title     string     `xml:"metadata>name"`
	Waypoints []gpxPoint `xml:"wpt"`
	Routes    []gpxRoute `xml:"rte"`
}

type gpxRoute struct {
	Name   string     `xml:"name"`
	Points []gpxPoint `xml:"rtept"`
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
	if start := e.mission.Flying.Start; !start.IsZero() && e.mission.Speed() > 0 {
		p.Time = start.Add(v.Arrival).UTC().Format(time.RFC3339)
	}
	return p
}

func (e *export) gpx() ([]byte, error) {
	file := gpxFile{Version: "1.1", Creator: "Sortie", Title: e.title()}
	for _, v := range e.places() {
		file.Waypoints = append(file.Waypoints, e.gpxPointOf(v))
	}
	ground := flightplan.GroundOf(e.mission)
	for i, flight := range e.flights {
		first := flight.Visits[0]
		start := model.Visit{Place: first.From, Arrival: flight.Start}
		route := gpxRoute{Name: e.flightName(i), Points: []gpxPoint{e.gpxPointOf(start)}}
		for _, v := range flight.Visits {
			path := ground.Split(v.Path())
			for _, at := range path[1 : len(path)-1] {
				turn := e.gpxPointOf(model.Visit{Place: model.Place{At: at}})
				name := fmt.Sprintf("Turn %d-%d", flight.Number, len(route.Points))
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
