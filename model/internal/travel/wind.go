package travel

import "math"

// Air is the wind, which is the same everywhere, and the vehicle's speed through
// it. The zero value is still air. The wind must be slower than the vehicle.
type Air struct {
	Airspeed  float64
	WindFrom  float64 // degrees from true north
	WindSpeed float64
	TopSpeed  float64 // over the ground; 0 is no limit
}

// IsStill reports whether every leg costs its length.
func (a Air) IsStill() bool { return a.WindSpeed == 0 && (a.TopSpeed == 0 || a.TopSpeed >= a.Airspeed) }

// GroundSpeed solves the wind triangle for a course over the ground, and keeps to the top speed.
func (a Air) GroundSpeed(course float64) float64 {
	sin, cos := math.Sincos((a.WindFrom - course) * degree)
	speed := math.Sqrt(a.Airspeed*a.Airspeed-a.WindSpeed*a.WindSpeed*sin*sin) - a.WindSpeed*cos
	if a.TopSpeed > 0 {
		return min(speed, a.TopSpeed)
	}
	return speed
}

// Cost is the airspeed times the time that a straight line takes.
func (a Air) Cost(distance, course float64) float64 {
	if a.IsStill() {
		return distance
	}
	return distance * a.Airspeed / a.GroundSpeed(course)
}
