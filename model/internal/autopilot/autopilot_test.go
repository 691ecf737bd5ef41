package autopilot

import (
	"math"
	"testing"
)

// The first flown file: 612 m at 8 m/s, 100 m up, with three stays of 5 s. ArduCopter took 216 s.
func TestALevelFlightTakesAsLongAsItWasFlown(t *testing.T) {
	c := Craft{Firmware: ArduPilot, Speed: 8, Climb: 3}
	metres := 54.8 + 100.9 + 271.6 + 185.2
	planned := c.TakeOff(100) + metres/8 + 3*(5+c.Stop()) + c.Landing(100)
	if math.Abs(planned-216) > 6 {
		t.Errorf("planned %.0f s", planned)
	}
}
