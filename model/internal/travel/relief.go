package travel

import (
	"context"
	"math"
	"slices"
)

// Slope is a part of a line that is flown at one gradient. Its lengths are in metres.
type Slope struct{ Length, Rise float64 }

// Relief says how a vehicle rises and sinks on its way.
type Relief struct {
	// Slopes cuts a straight line into its parts, which are the same on the way back. It is called
	// on several goroutines at once, and gives nil if the line cannot be flown.
	Slopes func(from, to Position) []Slope
	Rate   float64 // of climb and of descent, in m/s
	// Vertical is, for each place, the metres of climb or descent there that each of its legs adds.
	Vertical []float64
}

// overland is a Network whose legs also take the time to climb and to sink.
type overland struct {
	Network
	straight Straight
	relief   Relief
	delays   [][]float64 // what each leg costs beyond level flight
}

// OverRelief adds the cost of climbing to the ways of a level network, which joins the places
// of s. A slope takes the longer of its level time and its climb or descent. Every leg is measured
// at once, on all cores.
func OverRelief(ctx context.Context, level Network, s Straight, r Relief) (Network, error) {
	o := overland{Network: level, straight: s, relief: r, delays: NewSquare(s.Size())}
	inParallel(s.Size(), func(i int) {
		for j := 0; j < i && ctx.Err() == nil; j++ {
			o.measure(i, j)
		}
	})
	return o, ctx.Err()
}

// measure fills in the delays between two places, both ways.
func (o overland) measure(i, j int) {
	out, home := o.pathOf(i, j), o.pathOf(j, i)
	there, back := o.delaysAlong(out)
	slices.Reverse(out)
	if !slices.Equal(out, home) { // the wind favours another way round a zone
		back, _ = o.delaysAlong(home)
	}
	vertical := o.climbCost(o.relief.Vertical[i] + o.relief.Vertical[j])
	o.delays[i][j] = there + vertical
	o.delays[j][i] = back + vertical
}

func (o overland) pathOf(from, to int) []Position {
	places := o.straight.Places
	return slices.Concat(places[from:from+1], o.Network.Leg(from, to).Via, places[to:to+1])
}

// delaysAlong gives the cost beyond level flight of a path, and of the same path backwards.
func (o overland) delaysAlong(path []Position) (there, back float64) {
	for i, to := range path[1:] {
		from := path[i]
		slopes := o.relief.Slopes(from, to)
		if slopes == nil {
			return math.Inf(1), math.Inf(1)
		}
		there += o.delayOf(slopes, from, to)
		back += o.delayOf(slopes, to, from)
	}
	return there, back
}

func (o overland) delayOf(slopes []Slope, from, to Position) (delay float64) {
	costOfMetre := 1.0
	if air := o.straight.Air; !air.IsStill() {
		_, course := o.straight.Surface.Measure(from, to)
		costOfMetre = air.Cost(1, course)
	}
	for _, s := range slopes {
		delay += max(0, o.climbCost(math.Abs(s.Rise))-s.Length*costOfMetre)
	}
	return delay
}

func (o overland) climbCost(metres float64) float64 {
	return metres / o.relief.Rate * o.straight.Air.Airspeed
}

func (o overland) Cost(from, to int) float64 { return o.Network.Cost(from, to) + o.delays[from][to] }

func (o overland) Leg(from, to int) Leg {
	leg := o.Network.Leg(from, to)
	leg.Cost += o.delays[from][to]
	return leg
}
