package travel

import "math"

// Air is the wind, which is the same everywhere, and the vehicle's speed through
// it. The zero value is still air. The wind must be slower than the vehicle.
type Air struct {
	Airspeed  float64
	WindFrom  float64 // degrees from true north
	WindSpeed float64
}

// IsStill reports whether every leg costs its length.
func (a Air) IsStill() bool { return a.WindSpeed == 0 }

// GroundSpeed solves the wind triangle for a course over the ground.
func (a Air) GroundSpeed(course float64) float64 {
	sin, cos := math.Sincos((a.WindFrom - course) * degree)
	return math.Sqrt(a.Airspeed*a.Airspeed-a.WindSpeed*a.WindSpeed*sin*sin) - a.WindSpeed*cos
}

// Cost is the airspeed times the time that a straight line takes.
func (a Air) Cost(distance, course float64) float64 {
	if a.IsStill() {
		return distance
	}
	return distance * a.Airspeed / a.GroundSpeed(course)
}
