package autopilot

import "math"

// Segment is a straight part of a multirotor's way.
type Segment struct {
	Length, Rise float64 // over the ground, and upwards
	Course       float64 // in degrees
	Speed        float64 // the most over the ground, in m/s
}

// A multirotor's limits, in m/s² and m/s³.
const levelAcceleration, verticalAcceleration, jerk = 2.5, 1.0, 1.0

// easing is the time that it takes for the jerk to build up.
const easing = 0.3

// Pace is the speed over the ground that a segment's climb or descent allows.
func (c Craft) Pace(s Segment) float64 {
	rate, down := c.Rates()
	if s.Rise < 0 {
		rate = down
	}
	if rate == 0 || s.Rise == 0 {
		return s.Speed
	}
	return min(s.Speed, s.Length*rate/math.Abs(s.Rise))
}

// Delay is how much longer some segments take than their lengths at their speeds, with a Stop at the end.
func (c Craft) Delay(segments []Segment) float64 {
	delay := c.seconds(segments) - rampTime(c.cruise(), levelAcceleration)
	for _, s := range segments {
		delay -= s.Length / s.Speed
	}
	return max(0, delay)
}

// seconds is the time over some segments, from rest to rest. A multirotor plans each as if it were
// to stop at its end, and sets off on the next a little before it has.
func (c Craft) seconds(segments []Segment) (seconds float64) {
	var lastRamp, lastRun, lastRise, lastCourse float64
	for _, s := range segments {
		if s.Length == 0 {
			continue
		}
		length := math.Hypot(s.Length, s.Rise)
		run, rise := s.Length/length, s.Rise/length
		acceleration := min(levelAcceleration/run, verticalAcceleration/math.Abs(rise))
		speed := min(c.Pace(s)/run, peakSpeed(length, acceleration))
		ramp := rampTime(speed, acceleration)
		cosine := run*lastRun*math.Cos((s.Course-lastCourse)*math.Pi/180) + rise*lastRise
		gentle := 2*verticalAcceleration/jerk/math.Abs(rise-lastRise) + easing // the most that a crest or a dip allows
		seconds += length/speed + ramp - min(ramp, lastRamp, c.overlap(cosine), gentle)
		lastRamp, lastRun, lastRise, lastCourse = ramp, run, rise, s.Course
	}
	return seconds
}

// rampTime is the time to reach a speed from rest. To stop and start again loses as much.
func rampTime(speed, acceleration float64) float64 {
	if speed*jerk < acceleration*acceleration {
		return 2*math.Sqrt(speed/jerk) + easing
	}
	return speed/acceleration + acceleration/jerk + easing
}

// peakSpeed is the most that can be reached and lost again within a length.
func peakSpeed(length, acceleration float64) float64 {
	lag := acceleration * (acceleration/jerk + easing) / 2
	return math.Sqrt(lag*lag+acceleration*length) - lag
}

// overlap is how long before it would be at rest a multirotor sets off again, so that it passes within 2 m of
// a waypoint at which it turns by an angle with some cosine. DJI's routes come to rest.
func (c Craft) overlap(cosine float64) float64 {
	if c.Firmware == DJI {
		return 0
	}
	const radius = 2
	bend := math.Sqrt(max(0, 2-2*cosine))
	return 2*math.Cbrt(6*radius/(jerk*bend)) + easing
}
