package profile

import (
	"fmt"
	"math"
	"testing"
)

func TestStretchesDivideAFlight(t *testing.T) {
	var leg Leg
	for i, ground := range []float64{100, 130, 131, 200, math.NaN(), math.NaN(), 90} {
		leg.Samples = append(leg.Samples, Sample{Along: float64(i), Ground: ground, Highest: ground, Height: 160})
	}
	s := Profile{clearance: 30}.Stretches(Flight{Legs: []Leg{leg}})
	ends := func(runs [][]Sample) (text string) {
		for _, run := range runs {
			text += fmt.Sprintf("[%v %v]", run[0].Along, run[len(run)-1].Along)
		}
		return text
	}
	got := fmt.Sprintln(ends(s.Known), ends(s.Unknown), ends(s.Flown), ends(s.TooLow), s.Bottom, s.Top, s.Length)
	if want := "[0 3][6 6] [4 5] [0 6] [2 3] 90 230 6\n"; got != want {
		t.Errorf("got %swant %s", got, want)
	}
}
