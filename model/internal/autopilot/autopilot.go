// Package autopilot knows how long an autopilot takes over what a plan asks of it, and what it will not do.
// ArduPilot's figures were measured in its simulator, with its default parameters. Those of PX4 and DJI
// come from their manuals. Lengths are in metres, and times in seconds.
package autopilot

import "math"

// The firmwares. Any other is taken to be the slower of ArduPilot and PX4.
const (
	ArduPilot = "ardupilot"
	PX4       = "px4"
	DJI       = "dji"
)

// Craft is an aircraft, as far as its times depend on it.
type Craft struct {
	FixedWing bool
	Firmware  string
	Speed     float64 // through the air, in m/s
	Climb     float64 // in m/s. With 0, no climb, landing, stop or turn is counted
	// Passing is the share of its targets at which the aircraft does not stay.
	Passing float64
	Wind    float64 // in m/s, which widens a fixed wing's circles
}

// A multirotor's figures.
const (
	// LowHover is the height over the landing place from which the autopilot's own landing begins.
	LowHover    = 15
	slowLanding = 33 // from there: a pause, and the last 10 m at 0.5 m/s
	liftOff     = 7  // to spin up, and to start and end the climb
)

// PhotoStay is the least stay in which a multirotor settles and takes a photo.
const PhotoStay = 3

// A fixed wing's final approach, at 4.5 degrees. PX4 refuses more than 5.
const (
	ApproachHeight = 30
	FinalApproach  = 381
)

// Rates gives the speeds of climb and of descent in m/s. Only ArduCopter takes them from a file.
func (c Craft) Rates() (up, down float64) {
	switch {
	case c.FixedWing:
		return min(c.Climb, 3), min(c.Climb, 2)
	case c.Firmware == ArduPilot:
		return c.Climb, c.Climb
	case c.Firmware == DJI:
		return min(c.Climb, 5), min(c.Climb, 3)
	}
	return min(c.Climb, 2.5), min(c.Climb, 1.5)
}

// TakeOff is the time from the start until the first leg begins.
func (c Craft) TakeOff(altitude float64) float64 {
	up, down := c.Rates()
	switch {
	case c.Climb == 0:
		return 0
	case c.FixedWing: // it climbs on its way
		return liftOff
	case c.Firmware == ArduPilot || c.Firmware == DJI:
		return altitude/up + liftOff
	}
	return altitude/down + liftOff // PX4 takes off as slowly as it descends
}

// Landing is the time from the end of the last leg until the aircraft is on the ground.
func (c Craft) Landing(altitude float64) float64 {
	_, down := c.Rates()
	switch {
	case c.Climb == 0:
		return 0
	case c.FixedWing: // it circles down, and on until it faces the strip
		return max(0, altitude-ApproachHeight)/down + c.lap()*2/3
	}
	return rampTime(c.cruise(), levelAcceleration) + max(0, altitude-LowHover)/down + slowLanding
}

// LandingAway is Landing at a place other than the take-off's, where the autopilot does not know the ground.
// A multirotor is led down to some metres above it, and feels its way from there. With 0 it does so from the altitude.
func (c Craft) LandingAway(altitude, hover float64) float64 {
	const touchDown = 0.5 // m/s
	switch {
	case c.Climb == 0 || c.FixedWing:
		return c.Landing(altitude)
	case hover == 0:
		c.Climb = min(c.Climb, 1.5)
		return c.Landing(altitude)
	}
	return c.Landing(altitude-hover+LowHover) + (hover-LowHover)/touchDown
}

// Stop is the time lost in slowing down for a target and speeding up after it.
func (c Craft) Stop() float64 {
	switch {
	case c.Climb == 0:
		return 0
	case c.FixedWing: // it turns only once it is over a target, and leaves a circle only when it faces the next
		return c.Passing*c.lap()/20 + (1-c.Passing)*c.lap()/3
	case c.Passing == 1:
		const sharpTurn = -0.5 // the cosine of 120 degrees
		return max(0, rampTime(c.cruise(), levelAcceleration)-c.overlap(sharpTurn))
	}
	const settling = 0.5
	return rampTime(c.cruise(), levelAcceleration) + settling
}

func (c Craft) cruise() float64 { return min(c.Speed, c.TopSpeed()) }

func (c Craft) lap() float64 { return 2 * math.Pi * c.Radius() / c.Speed }
