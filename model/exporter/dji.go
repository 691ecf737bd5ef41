package exporter

import (
	"archive/zip"
	"bytes"
	_ "embed"
	"fmt"
	"io"
	"math"
	"strconv"
	"text/template"

	"sortie/model"
	"sortie/model/internal/autopilot"
	"sortie/model/internal/flightplan"
	"sortie/model/wording"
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

	Metres, Seconds                      float64 // from the first waypoint to the last
	Highest, TakeOffHeight, ReturnHeight float64
}

type djiPoint struct {
	Index, GroupsBefore int
	At                  model.Position
	Height              float64
	Speed               float64 // over the ground, to the next point
	Actions             []djiAction
}

// djiAction is done at a point.
type djiAction struct {
	Name    string  // WPML's
	Seconds float64 // of a hover
	Lenses  string  // of a photo
}

// FirstSpeed also serves for the way to the first waypoint, and back to the route after a pause.
func (r djiRoute) FirstSpeed() float64 { return r.Points[0].Speed }

// dji writes one flight as a KMZ file for DJI Pilot 2.
func (e *export) dji() ([]byte, error) {
	v := e.mission.Vehicle(e.flight.Vehicle)
	aircraft, err := djiAircraftFor(v.DJI)
	if err != nil {
		return nil, err
	}
	ground, route, err := e.route()
	if err != nil {
		return nil, err
	}
	r := djiRoute{PlanCode: e.code, Aircraft: aircraft, Finish: djiFinish(route)}
	r.addPoints(route)
	if len(r.Points) < 2 {
		return nil, fmt.Errorf("%s never leaves its starting point, and a DJI route needs two waypoints",
			wording.Flight(e.mission, e.flight))
	}
	const lowestTakeOff, usualTakeOff, lowestReturn = 1.2, 20, 2 // metres: WPML's least, and DJI's sample's
	r.TakeOffHeight = max(lowestTakeOff, min(usualTakeOff, r.Points[0].Height))
	r.ReturnHeight = max(lowestReturn, v.ReturnHeight, ground.Failsafe(e.ctx, route).Height)
	return r.kmz()
}

// addPoints starts over the take-off or the present position, and ends over the landing place.
// The way home is among them, as DJI's own return would fly straight through a zone.
func (r *djiRoute) addPoints(route flightplan.Route) {
	const samePoint = 0.5 // metres within which two waypoints are one, as a segment needs a direction
	const slowest = 1     // m/s; on a slope that needs less, the aircraft slows by itself
	for i, w := range route.Way {
		if i == 0 || math.Hypot(w.Length, w.Rise) >= samePoint {
			speed := max(slowest, route.Craft.Pace(w.Segment))
			if i > 0 { // WPML gives a segment's speed at its start. The last point must have one too.
				r.Points[len(r.Points)-1].Speed = speed
			}
			r.Points = append(r.Points, djiPoint{Index: len(r.Points), At: w.At, Height: w.Height, Speed: speed})
			r.Metres += w.Length
			r.Seconds += w.Length / speed
		}
		last := &r.Points[len(r.Points)-1]
		last.Actions = append(last.Actions, r.actionsAt(w)...)
		r.Seconds += w.Hold
		r.Highest = max(r.Highest, w.Height)
	}
	groups := 0
	for i, p := range r.Points {
		r.Points[i].GroupsBefore = groups
		groups += min(1, len(p.Actions))
	}
}

// actionsAt waits until the target's time has come, takes the photo, and hovers for the rest of the stay.
func (r *djiRoute) actionsAt(w flightplan.Waypoint) (all []djiAction) {
	hover := func(seconds float64) {
		if seconds > 0.001 {
			all = append(all, djiAction{Name: "hover", Seconds: seconds})
		}
	}
	if !w.Photo {
		hover(w.Hold)
		return all
	}
	hover(w.Wait)
	all = append(all, djiAction{Name: "gimbalRotate"}, djiAction{Name: "takePhoto", Lenses: r.Aircraft.Lenses})
	hover(w.Hold - w.Wait - autopilot.PhotoStay)
	return all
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
	return err == nil && e.isFromABase(func(home model.Position) bool {
		return bytes.Contains(text, fmt.Appendf(nil, "<coordinates>%s</coordinates>", wpmlPosition(home)))
	})
}

// djiFinish prefers DJI's return at the base, which lands on the very spot of the take-off.
func djiFinish(route flightplan.Route) string {
	switch {
	case !flightplan.Lands(route.Flight):
		return djiHover
	case route.Returns():
		return djiGoHome
	}
	return djiLand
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
