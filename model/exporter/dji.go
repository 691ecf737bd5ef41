package exporter

import (
	"archive/zip"
	"bytes"
	_ "embed"
	"errors"
	"fmt"
	"io"
	"math"
	"strconv"
	"text/template"
	"time"

	"sortie/model"
	"sortie/model/geo"
	"sortie/model/internal/flightplan"
	"sortie/model/internal/format"
)

const (
	djiTopSpeed = 15 // m/s over the ground
	// djiSamePoint is how near, in metres, two waypoints are taken for one. A segment needs a direction.
	djiSamePoint = 0.5
	// djiBraking is assumed, in m/s², for slowing down to a waypoint and for speeding up after it.
	djiBraking = 2
)

// What the aircraft does after its last waypoint, in WPML's words.
const (
	djiGoHome = "goHome"
	djiLand   = "autoLand"
	djiHover  = "noAction"
)

//go:embed dji_wpml.tmpl
var wpmlLayout string

// djiRoute is one flight as WPML has it. Heights are metres above the take-off point.
type djiRoute struct {
	PlanCode string
	Aircraft djiAircraft
	Points   []djiPoint
	Finish   string

	Metres, Seconds        float64 // from the first waypoint to the last
	Highest, TakeOffHeight float64
}

type djiPoint struct {
	Index, StaysBefore int
	At                 model.Position
	Height             float64
	Speed              float64 // over the ground, to the next point
	Hover              float64 // seconds
}

// FirstSpeed also serves for the way to the first waypoint, and back to the route after a pause.
func (r djiRoute) FirstSpeed() float64 { return r.Points[0].Speed }

// dji writes one flight as a KMZ file for DJI Pilot 2.
func (e *export) dji() ([]byte, error) {
	aircraft, err := djiAircraftFor(e.DJI)
	if err != nil {
		return nil, err
	}
	if e.vehicle().Kind == model.FixedWing {
		return nil, errors.New("a DJI route is for a multirotor, and this mission is for a fixed wing (--vehicle)")
	}
	if !e.mission.InMetres() {
		return nil, errors.New("a DJI route needs each leg's speed, which a table of legs does not give")
	}
	waypoints, err := flightplan.Waypoints(e.ctx, e.mission, e.flight)
	if err != nil {
		return nil, err
	}
	points := djiPoints(e.flight, waypoints)
	if err := checkDJIPoints(points, e.flightWords(e.flight)); err != nil {
		return nil, err
	}
	route := newDJIRoute(aircraft, points, e.djiFinish())
	route.PlanCode = e.code
	e.warnOfDJI(route)
	return route.kmz()
}

// djiPoints start over the take-off or the present position, and end over the landing place.
// The way home is among them, as DJI's own return would fly straight through a zone.
func djiPoints(flight model.Flight, waypoints []flightplan.Waypoint) []djiPoint {
	points := []djiPoint{{At: flight.Visits[0].From.At, Height: waypoints[0].Height}}
	for _, w := range waypoints {
		last := &points[len(points)-1]
		if metresApart(last.At, w.At) < djiSamePoint && math.Abs(last.Height-w.Height) < djiSamePoint {
			last.Hover += w.Hold.Seconds()
			continue
		}
		// WPML gives a segment's speed at its start. The last point, which must have one too, keeps this one.
		last.Speed = w.GroundSpeed
		points = append(points, djiPoint{At: w.At, Height: w.Height, Speed: w.GroundSpeed, Hover: w.Hold.Seconds()})
	}
	return points
}

// isEarlierDJI recognises a route that starts or ends over this mission's base.
func (e *export) isEarlierDJI(data []byte) bool {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return false
	}
	file, err := archive.Open("wpmz/waylines.wpml")
	if err != nil {
		return false
	}
	const longest = 16 << 20
	text, err := io.ReadAll(io.LimitReader(file, longest))
	base := fmt.Sprintf("<coordinates>%s</coordinates>", wpmlPosition(e.base().At))
	return err == nil && bytes.Contains(text, []byte(base))
}

func metresApart(a, b model.Position) float64 {
	metres, _ := geo.Geodesic(a.Point(), b.Point())
	return metres
}

func checkDJIPoints(points []djiPoint, flight string) error {
	if len(points) < 2 {
		return fmt.Errorf("%s never leaves its starting point, and a DJI route needs two waypoints", flight)
	}
	fastest := 0.0
	for _, p := range points {
		fastest = max(fastest, p.Speed)
	}
	const rounding = 0.004
	if fastest > djiTopSpeed+rounding {
		return fmt.Errorf("%s needs %s m/s over the ground, and a DJI route is flown at %d at most, "+
			"so its times and battery would not hold; set that top speed (--top-speed %[3]d) and solve again",
			flight, wpmlFigure(fastest), djiTopSpeed)
	}
	return nil
}

// djiFinish prefers DJI's return at the base, which lands on the very spot of the take-off.
func (e *export) djiFinish() string {
	switch last := e.flight.Visits[len(e.flight.Visits)-1]; {
	case last.Number > 0:
		return djiHover
	case last.Place.ID == e.mission.Base:
		return djiGoHome
	}
	return djiLand
}

func newDJIRoute(aircraft djiAircraft, points []djiPoint, finish string) djiRoute {
	const lowestTakeOff, usualTakeOff = 1.2, 20 // metres: the least that WPML allows, and what DJI's sample has
	r := djiRoute{Aircraft: aircraft, Points: points, Finish: finish}
	r.TakeOffHeight = max(lowestTakeOff, min(usualTakeOff, points[0].Height))
	stays := 0
	for i := range points {
		p := &points[i]
		p.Index = i
		p.StaysBefore = stays
		if p.Hover > 0 {
			stays++
		}
		r.Highest = max(r.Highest, p.Height)
		r.Seconds += p.Hover
		if i+1 < len(points) {
			metres := metresApart(p.At, points[i+1].At)
			r.Metres += metres
			r.Seconds += metres / p.Speed
		}
	}
	return r
}

// timeLostToStops is what coming to rest at every waypoint adds to flying at full speed.
func (r djiRoute) timeLostToStops() time.Duration {
	seconds := 0.0
	for i, p := range r.Points[:len(r.Points)-1] {
		metres := metresApart(p.At, r.Points[i+1].At)
		peak := min(p.Speed, math.Sqrt(metres*djiBraking))
		seconds += metres/peak + peak/djiBraking - metres/p.Speed
	}
	return time.Duration(seconds * float64(time.Second))
}

func (e *export) warnOfDJI(route djiRoute) {
	if len(e.mission.Zones) > 0 {
		e.warn("a DJI route goes round the keep-out zones but has no fences, " +
			"and on a lost link or a low battery the aircraft returns straight, through any zone")
	}
	if route.Finish == djiHover {
		e.warn("the aircraft hovers over the last target when the route ends; the pilot must bring it down")
	}
	if e.flight.Visits[0].From.ID != e.mission.Base {
		e.warn(fmt.Sprintf("%s starts in the air: the aircraft first flies straight to the present position, "+
			"and its heights hold only if it took off from the base", e.flightWords(e.flight)))
	}
	const tolerated = 20 // one part in so many of the flight's time
	lost := route.timeLostToStops()
	if lost > e.flight.Duration/tolerated || e.vehicle().Endurance > 0 && lost > e.flight.Left {
		e.warn(fmt.Sprintf("the aircraft stops at each of the %d waypoints of %s, "+
			"which the plan does not count; allow about %s more of its battery",
			len(route.Points), e.flightWords(e.flight), format.RoughDuration(lost)))
	}
}

// wpmlFigure writes hundredths, and never rounds to the 0 that WPML forbids for a speed or a stay.
func wpmlFigure(v float64) string {
	if v > 0 {
		v = max(v, 0.01)
	}
	return strconv.FormatFloat(math.Round(100*v)/100, 'f', -1, 64)
}

func wpmlPosition(at model.Position) string { return fmt.Sprintf("%.8f,%.8f", at.X, at.Y) }

func (r djiRoute) kmz() ([]byte, error) {
	writers := template.FuncMap{"figure": wpmlFigure, "position": wpmlPosition}
	layout, err := template.New("").Funcs(writers).Parse(wpmlLayout)
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, name := range []string{"template.kml", "waylines.wpml"} {
		file, err := archive.Create("wpmz/" + name)
		if err != nil {
			return nil, err
		}
		if err := layout.ExecuteTemplate(file, name, r); err != nil {
			return nil, err
		}
	}
	err = archive.Close()
	return out.Bytes(), err
}
