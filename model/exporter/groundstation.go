package exporter

import (
	"bytes"
	"encoding/json"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	"sortie/model"
	"sortie/model/internal/flightplan"
)

// waypointsHead is the start of Mission Planner's format, whose first row is always home.
func (e *export) waypointsHead() []byte {
	home := e.base().At
	return fmt.Appendf(nil, "QGC WPL 110\r\n0\t1\t0\t16\t0\t0\t0\t0\t%.8f\t%.8f\t0.00\t1\r\n", home.Y, home.X)
}

func (e *export) isEarlierWaypoints(data []byte) bool {
	return bytes.HasPrefix(data, e.waypointsHead())
}

func (e *export) waypoints() ([]byte, error) {
	list, err := e.missionItems(flightplan.GroundOf(e.mission, e.flight.Vehicle))
	if err != nil {
		return nil, err
	}
	if len(e.mission.Zones) > 0 {
		e.warn("a .waypoints file goes round the keep-out zones, but cannot carry them as fences")
	}
	if !strings.Contains(filepath.Base(e.file.path), e.code) {
		e.warn(fmt.Sprintf("a .waypoints file has no room for the plan's code, %s; "+
			"to have it in the name, write %s there", e.code, codeMark))
	}
	out := e.waypointsHead()
	for i, item := range list.items {
		out = fmt.Appendf(out, "%d\t0\t%d\t%d\t", i+1, item.frame, item.command)
		for _, param := range item.params {
			out = fmt.Appendf(out, "%s\t", strconv.FormatFloat(param, 'f', -1, 64))
		}
		out = fmt.Appendf(out, "%.8f\t%.8f\t%.2f\t1\r\n", item.at.Y, item.at.X, item.height)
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
	Type         string      `json:"type"`
	Command      int         `json:"command"`
	Frame        int         `json:"frame"`
	AutoContinue bool        `json:"autoContinue"`
	DoJumpID     int         `json:"doJumpId"`
	Params       [7]*float64 `json:"params"`
}

type qgcFence struct {
	Version  int          `json:"version"`
	Circles  []qgcCircle  `json:"circles"`
	Polygons []qgcPolygon `json:"polygons"`
}

type qgcPolygon struct {
	Version   int          `json:"version"`
	Inclusion bool         `json:"inclusion"`
	Polygon   [][2]float64 `json:"polygon"`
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
	ground := flightplan.GroundOf(e.mission, e.flight.Vehicle)
	list, err := e.missionItems(ground)
	if err != nil {
		return nil, err
	}
	f, home, speed := e.vehicle(), e.mission.BaseOf(e.flight.Vehicle).At, e.vehicle().Speed
	if speed == 0 { // a table of legs, and no speed given
		speed = model.New(model.Geographic).Vehicle(0).Speed
	}
	plan := qgcPlan{
		FileType: "Plan", Version: 1, GroundStation: "QGroundControl", PlanCode: e.code,
		Mission: qgcMission{
			Version: 2, FirmwareType: qgcFirmwares[f.Firmware], VehicleType: qgcVehicles[f.Kind],
			CruiseSpeed: speed, HoverSpeed: speed, Home: [3]float64{home.Y, home.X, 0},
		},
		GeoFence: e.fence(ground, list.path), RallyPoints: qgcRally{2, []struct{}{}},
	}
	for i, o := range list.items {
		params := [7]*float64{&o.params[0], &o.params[1], &o.params[2], &o.params[3], &o.at.Y, &o.at.X, &o.height}
		if o.command == commandWaypoint || o.command == commandTakeOff || o.command == commandLand {
			params[3] = nil // no heading is asked for
		}
		plan.Mission.Items = append(plan.Mission.Items, qgcItem{"SimpleItem", o.command, o.frame, true, i + 1, params})
	}
	data, err := json.MarshalIndent(plan, "", "    ")
	return append(data, '\n'), err
}

// isEarlierPlan goes by the home position, whose height a ground station fills in when it saves a file.
func (e *export) isEarlierPlan(data []byte) bool {
	var old qgcPlan
	home := e.base().At
	return json.Unmarshal(data, &old) == nil && old.Mission.Home == [3]float64{home.Y, home.X, 0}
}
