package exporter

import (
	"bytes"
	"encoding/json"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"sortie/model"
	"sortie/model/internal/flightplan"
	"sortie/model/wording"
)

// route is that of the flight whose file is being encoded.
func (e *export) route() (flightplan.Ground, flightplan.Route, error) {
	ground := flightplan.GroundOf(e.mission, e.flight.Vehicle)
	route, err := ground.Route(e.ctx, e.flight)
	return ground, route, err
}

// waypointsHead is the start of Mission Planner's format, whose first row is always home.
func waypointsHead(home model.Position) []byte {
	return fmt.Appendf(nil, "QGC WPL 110\r\n0\t1\t0\t16\t0\t0\t0\t0\t%.8f\t%.8f\t0.00\t1\r\n", home.Y, home.X)
}

// isFromABase reports whether a file is recognised as starting at one of the vehicles' bases.
func (e *export) isFromABase(startsAt func(model.Position) bool) bool {
	return slices.ContainsFunc(e.flights, func(f model.Flight) bool { return startsAt(e.mission.BaseOf(f.Vehicle).At) })
}

func (e *export) isEarlierWaypoints(data []byte) bool {
	return e.isFromABase(func(home model.Position) bool { return bytes.HasPrefix(data, waypointsHead(home)) })
}

func (e *export) waypoints() ([]byte, error) {
	_, route, err := e.route()
	if err != nil {
		return nil, err
	}
	if !strings.Contains(filepath.Base(e.file.path), e.code) {
		e.warn(fmt.Sprintf("a .waypoints file has no room for the plan's code, %s; "+
			"to have it in the name, write %s there", e.code, codeMark))
	}
	out := waypointsHead(route.Base.At)
	for i, item := range route.Items() {
		out = fmt.Appendf(out, "%d\t0\t%d\t%d\t", i+1, item.Frame, item.Command)
		for _, param := range item.Params {
			out = fmt.Appendf(out, "%s\t", strconv.FormatFloat(param, 'f', -1, 64))
		}
		out = fmt.Appendf(out, "%.8f\t%.8f\t%.2f\t1\r\n", item.At.Y, item.At.X, item.Height)
	}
	return out, nil
}

type qgcPlan struct {
	FileType      string     `json:"fileType"`
	Version       int        `json:"version"`
	GroundStation string     `json:"groundStation"`
	PlanCode      string     `json:"sortiePlanCode"` // a ground station passes over a key that it does not know
	Mission       qgcMission `json:"mission"`
	GeoFence      qgcFence   `json:"geoFence"`
	RallyPoints   qgcRally   `json:"rallyPoints"`
}

type qgcMission struct {
	Version      int        `json:"version"`
	FirmwareType int        `json:"firmwareType"`
	VehicleType  int        `json:"vehicleType"`
	CruiseSpeed  float64    `json:"cruiseSpeed"`
	HoverSpeed   float64    `json:"hoverSpeed"`
	Home         [3]float64 `json:"plannedHomePosition"`
	Items        []qgcItem  `json:"items"`
}

type qgcItem struct {
	Type         string             `json:"type"`
	Command      flightplan.Command `json:"command"`
	Frame        int                `json:"frame"`
	AutoContinue bool               `json:"autoContinue"`
	DoJumpID     int                `json:"doJumpId"`
	Params       [7]*float64        `json:"params"`
}

type qgcRally struct {
	Version int        `json:"version"`
	Points  []struct{} `json:"points"`
}

var (
	qgcFirmwares = map[model.Firmware]int{model.GenericFirmware: 0, model.ArduPilot: 3, model.PX4: 12}
	qgcVehicles  = map[model.Kind]int{model.FixedWing: 1, model.Multirotor: 2}
)

// qgroundcontrol writes a .plan file, in which home is not an item.
func (e *export) qgroundcontrol() ([]byte, error) {
	ground, route, err := e.route()
	if err != nil {
		return nil, err
	}
	fence, err := fenceOf(ground, route)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", wording.Flight(e.mission, e.flight), err)
	}
	v, home := e.mission.Vehicle(route.Vehicle), route.Base.At
	plan := qgcPlan{
		FileType: "Plan", Version: 1, GroundStation: "QGroundControl", PlanCode: e.code,
		Mission: qgcMission{
			Version: 2, FirmwareType: qgcFirmwares[v.Firmware], VehicleType: qgcVehicles[v.Kind],
			CruiseSpeed: v.Speed, HoverSpeed: v.Speed, Home: [3]float64{home.Y, home.X, 0},
		},
		GeoFence: fence, RallyPoints: qgcRally{2, []struct{}{}},
	}
	for i, o := range route.Items() {
		params := [7]*float64{&o.Params[0], &o.Params[1], &o.Params[2], &o.Params[3], &o.At.Y, &o.At.X, &o.Height}
		if o.Command == flightplan.FlyTo || o.Command == flightplan.TakeOff || o.Command == flightplan.Land {
			params[3] = nil // no heading is asked for
		}
		plan.Mission.Items = append(plan.Mission.Items, qgcItem{"SimpleItem", o.Command, o.Frame, true, i + 1, params})
	}
	data, err := json.MarshalIndent(plan, "", "    ")
	return append(data, '\n'), err
}

// isEarlierPlan goes by the home position, whose height a ground station fills in when it saves a file.
func (e *export) isEarlierPlan(data []byte) bool {
	var old qgcPlan
	return json.Unmarshal(data, &old) == nil &&
		e.isFromABase(func(home model.Position) bool { return old.Mission.Home == [3]float64{home.Y, home.X, 0} })
}
