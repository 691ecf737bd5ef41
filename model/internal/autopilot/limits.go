package autopilot

import "math"

// TopSpeed is the most that the firmware flies over the ground, in m/s, or 0 if it has no such limit.
func (c Craft) TopSpeed() float64 {
	switch {
	case c.FixedWing:
		return 0
	case c.Firmware == ArduPilot:
		return 20
	case c.Firmware == DJI:
		return 15
	}
	return 12
}

// Margin is the usual distance to keep from a zone.
func (c Craft) Margin() float64 { return max(30, c.Strays()) }

// Strays is how far the aircraft may leave its line. A multirotor rounds a waypoint within 2 m, keeps 2 m from
// a fence, and knows its position to 1 m. A fixed wing turns up to 90 m early, or as wide as its circle.
func (c Craft) Strays() float64 {
	if c.FixedWing {
		return max(90, c.Radius())
	}
	return 5
}

// Radius is that of a fixed wing's circles, at a bank of 30 degrees. It is at least PX4's default.
func (c Craft) Radius() float64 {
	const least, sideways = 80, 9.81 * 0.577 // m, and m/s²
	fastest := c.Speed + c.Wind
	return max(least, 10*math.Ceil(fastest*fastest/sideways/10))
}

// Parameter is a setting of the firmware that no mission file can change.
type Parameter struct {
	Name    string  // "" if the firmware is not known
	Default float64 // in metres or m/s
	Scale   float64 // from those to its own unit
}

// ReturnHeight is the height above the base to which a failsafe climbs.
func (c Craft) ReturnHeight() Parameter {
	switch {
	case c.Firmware == ArduPilot && c.FixedWing:
		return Parameter{"RTL_ALTITUDE", 100, 1}
	case c.Firmware == ArduPilot:
		return Parameter{"RTL_ALT", 15, 100}
	case c.Firmware == PX4:
		return Parameter{"RTL_RETURN_ALT", 30, 1}
	}
	return Parameter{"", 15, 1}
}

// SpeedLimit is the most that a multirotor is let fly over the ground, or a fixed wing through the air.
func (c Craft) SpeedLimit() Parameter {
	switch {
	case c.Firmware == ArduPilot && c.FixedWing:
		return Parameter{"AIRSPEED_MAX", 22, 1}
	case c.Firmware == ArduPilot:
		return Parameter{"WPNAV_SPEED", c.TopSpeed(), 100}
	case c.FixedWing:
		return Parameter{"FW_AIRSPD_MAX", 20, 1}
	}
	return Parameter{"MPC_XY_VEL_MAX", c.TopSpeed(), 1}
}

// MostItems is how many mission items the firmware stores on a Pixhawk. ArduPilot's home is one.
func (c Craft) MostItems() int {
	if c.Firmware == ArduPilot {
		return 718
	}
	return 500
}

// HoldsFence reports whether a Pixhawk stores a fence of some circles, and of some polygons with
// so many corners in all. ArduPilot counts bytes, and PX4 points.
func (c Craft) HoldsFence(circles, polygons, corners int) bool {
	fitsArduPilot := 5+13*circles+2*polygons+8*corners <= 560
	fitsPX4 := circles+corners <= 64
	return (fitsArduPilot || c.Firmware == PX4) && (fitsPX4 || c.Firmware == ArduPilot)
}
