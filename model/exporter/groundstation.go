package exporter

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"

	"sortie/model"
)

// MAVLink's commands and frames.
const (
	commandWaypoint = 16
	commandReturn   = 20
	commandLand     = 21
	commandTakeOff  = 22

	frameGlobal    = 0
	frameMission   = 2
	frameAboveHome = 3
)

// missionItem is MAVLink's term for one command to an autopilot.
type missionItem struct {
	command, frame int
	hold           float64 // whole seconds
	at             model.Position
	altitude       float64
}

// missionItems are the commands for one flight. The return command goes straight home,
// so the turning points of the last leg come before it.
func (e *export) missionItems() (items []missionItem) {
	m := e.mission
	aloft := func(command int, at model.Position, hold float64) {
		items = append(items, missionItem{command, frameAboveHome, hold, at, m.Flying.Altitude})
	}
	if len(e.visits) == 0 || e.visits[0].From.ID == m.Base {
		aloft(commandTakeOff, e.base().At, 0)
	}
	last := model.Visit{Place: e.base()}
	for _, v := range e.visits {
		for _, at := range v.Via {
			aloft(commandWaypoint, at, 0)
		}
		if v.Place.ID != m.Base {
			aloft(commandWaypoint, v.Place.At, math.Round(v.Dwell.Seconds()))
		}
		if v.Dwell > 0 && m.Flying.Vehicle == model.FixedWing {
			e.warn("a fixed wing does not hold at a waypoint; " +
				"add loiter items in the ground station for the time at each target")
		}
		last = v
	}
	if len(m.Zones) > 0 && m.Margin == 0 {
		e.warn("the keep-out zones have no margin, so the route may run along their very edge")
	}
	switch {
	case last.Place.ID == m.Base:
		return append(items, missionItem{command: commandReturn, frame: frameMission})
	case last.Number == 0:
		return append(items, missionItem{command: commandLand, frame: frameAboveHome, at: last.Place.At})
	}
	e.warn("the route ends in the air over its last target; add a landing in the ground station")
	return items
}

// waypoints is Mission Planner's format, whose first row is always home.
func (e *export) waypoints() ([]byte, error) {
	if len(e.mission.Zones) > 0 {
		e.warn("a .waypoints file goes round the keep-out zones, but cannot carry them as fences")
	}
	out := []byte("QGC WPL 110\r\n")
	home := missionItem{command: commandWaypoint, frame: frameGlobal, at: e.base().At}
	for i, o := range append([]missionItem{home}, e.missionItems()...) {
		current := 0
		if i == 0 {
			current = 1
		}
		out = fmt.Appendf(out, "%d\t%d\t%d\t%d\t%.0f\t0\t0\t0\t%.8f\t%.8f\t%.2f\t1\r\n",
			i, current, o.frame, o.command, o.hold, o.at.Y, o.at.X, o.altitude)
	}
	return out, nil
}

type qgcPlan struct {
	FileType      string     `json:"fileType"`
	Version       int        `json:"version"`
	GroundStation string     `json:"groundStation"`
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
	qgcVehicles  = map[model.Vehicle]int{model.FixedWing: 1, model.Multirotor: 2}
)

// qgroundcontrol writes a .plan file, in which home is not an item.
func (e *export) qgroundcontrol() ([]byte, error) {
	f, home, speed := e.mission.Flying, e.base().At, e.mission.Speed()
	if speed == 0 { // a table of legs, and no speed given
		speed = model.New(model.Geographic).Speed()
	}
	plan := qgcPlan{
		FileType: "Plan", Version: 1, GroundStation: "QGroundControl",
		Mission: qgcMission{
			Version: 2, FirmwareType: qgcFirmwares[f.Firmware], VehicleType: qgcVehicles[f.Vehicle],
			CruiseSpeed: speed, HoverSpeed: speed, Home: [3]float64{home.Y, home.X, 0},
		},
		GeoFence: e.fence(), RallyPoints: qgcRally{2, []struct{}{}},
	}
	for i, o := range e.missionItems() {
		zero := new(0.0)
		params := [7]*float64{&o.hold, zero, zero, zero, &o.at.Y, &o.at.X, &o.altitude}
		if o.command != commandReturn {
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

func (e *export) waypointsHead() []byte {
	home := e.base().At
	return fmt.Appendf(nil, "QGC WPL 110\r\n0\t1\t0\t16\t0\t0\t0\t0\t%.8f\t%.8f\t0.00\t1\r\n", home.Y, home.X)
}

func (e *export) isEarlierWaypoints(data []byte) bool {
	return bytes.HasPrefix(data, e.waypointsHead())
}
