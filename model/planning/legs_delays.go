package planning

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"runtime"
	"slices"
	"sync"

	"sortie/model"
	"sortie/model/geo"
	"sortie/model/internal/autopilot"
	"sortie/model/internal/clearance"
	"sortie/model/internal/flightplan"
	"sortie/model/internal/travel"
	"sortie/model/profile"
	"sortie/solver/parallel"
)

// legTimer works out what a multirotor loses on a leg at its turns, and on the slopes of the terrain that it follows.
type legTimer struct {
	way
	places  []model.Place
	network travel.Network
	survey  *clearance.Survey // nil in level flight
}

// addDelays adds them to a table of seconds. A leg over unknown ground is closed, as it cannot be flown.
func (p problem) addDelays(ctx context.Context, legs [][]float64, network travel.Network, vehicle int) error {
	d := legTimer{way: wayOf(p.mission, vehicle), places: p.places, network: network}
	if d.craft.FixedWing {
		p.addPatterns(ctx, legs, network, vehicle)
		return nil
	}
	if d.altitude == 0 {
		eachPair(ctx, len(legs), func(i, j int) { d.measure(legs, i, j) })
		return nil
	}
	survey, err := profile.Survey(ctx, p.mission, vehicle)
	if err != nil {
		return fmt.Errorf("the terrain cannot be followed: %w", err)
	}
	var points []geo.Point
	for _, place := range p.places {
		points = append(points, place.At.Point())
		if math.IsNaN(survey.HeightOver(place.At.Point())) {
			unknown := fmt.Errorf("the ground at “%s” is unknown; add a terrain file that has it", place.Name)
			return fmt.Errorf("the terrain cannot be followed: %w", cmp.Or(survey.Ground.Err(), unknown))
		}
	}
	d.survey = &survey
	near, scale := d.calibrate(legs[:len(p.targets)])
	voids := sync.OnceValue(func() *clearance.Voids { return survey.VoidsAmong(points) })
	eachPair(ctx, len(legs), func(i, j int) {
		switch {
		case i >= len(p.targets) || legs[i][j]+legs[j][i] <= near:
			d.measure(legs, i, j)
		case voids().MayCross(points[i], points[j]):
			legs[i][j], legs[j][i] = travel.Closed, travel.Closed
		default:
			there, back := d.sketch(legs, i, j)
			legs[i][j], legs[j][i] = scale*there, scale*back
		}
	})
	return survey.Ground.Err()
}

// addPatterns lengthens a fixed wing's legs from its base, and to its base and the finish.
func (p problem) addPatterns(ctx context.Context, legs [][]float64, network travel.Network, vehicle int) {
	ground, base := flightplan.GroundOf(p.mission, vehicle), p.mission.BaseOf(vehicle).ID
	for i, from := range p.places {
		for j, to := range p.places {
			takesOff, lands := from.ID == base, to.ID == base || to.ID == p.mission.Rules.Finish
			if i != j && (takesOff || lands) && ctx.Err() == nil {
				leg := model.Visit{Vehicle: vehicle, From: from, Place: to, Via: network.Via(i, j)}
				legs[i][j] += ground.PatternDelay(ctx, leg, takesOff, lands)
			}
		}
	}
}

// eachPair calls work on all cores, with j before i.
func eachPair(ctx context.Context, places int, work func(i, j int)) {
	parallel.For(runtime.GOMAXPROCS(0), places, func(_, i int) {
		for j := 0; j < i && ctx.Err() == nil; j++ {
			work(i, j)
		}
	})
}

// measure adds the delays between two places, both ways.
func (d legTimer) measure(legs [][]float64, i, j int) {
	there, back := d.between(i, j)
	legs[i][j] += there
	legs[j][i] += back
}

func (d legTimer) between(i, j int) (there, back float64) {
	out, home := d.network.Via(i, j), d.network.Via(j, i)
	if d.survey == nil && out == nil {
		return 0, 0
	}
	there, back = d.along(i, out, j)
	slices.Reverse(out)
	if !slices.Equal(out, home) { // the wind favours another way round a zone
		back, _ = d.along(j, home, i)
	}
	return there, back
}

// along gives the delay on a way, and on the same way backwards.
func (d legTimer) along(from int, via []model.Position, to int) (there, back float64) {
	var out, home []autopilot.Segment
	start := d.places[from].At
	for _, end := range append(slices.Clip(via), d.places[to].At) {
		length, course := travel.Ellipsoid.Measure(start, end)
		line := []clearance.Station{{}, {Along: length, Waypoint: true}}
		if d.survey != nil {
			line = d.survey.Follow(start.Point(), end.Point())
		}
		last, speed, speedBack := line[0], d.air.GroundSpeed(course), d.air.GroundSpeed(course+180)
		if math.IsNaN(last.Height) {
			return travel.Closed, travel.Closed
		}
		for _, s := range line[1:] {
			if s.Waypoint {
				run, rise := s.Along-last.Along, s.Height-last.Height
				out = append(out, autopilot.Segment{Length: run, Rise: rise, Course: course, Speed: speed})
				home = append(home, autopilot.Segment{Length: run, Rise: -rise, Course: course + 180, Speed: speedBack})
				last = s
			}
		}
		start = end
	}
	slices.Reverse(home)
	return d.craft.Delay(out), d.craft.Delay(home)
}

// calibrate is for missions too large to measure whole. The legs between targets that take longer than near,
// there and back, are seldom flown. They are sketched, and scaled so that 19 in 20 of a sample take no longer.
func (d legTimer) calibrate(legs [][]float64) (near, scale float64) {
	const mostMeasured, samples = 100_000, 1000
	n := len(legs)
	share := mostMeasured / (float64(n*n) / 2)
	if share >= 1 {
		return math.Inf(1), 1
	}
	var trips, ratios []float64
	for k := range samples {
		i := k * n / samples
		j := (i + 1 + k*7919%(n-1)) % n
		trips = append(trips, legs[i][j]+legs[j][i])
		delay, _ := d.between(i, j)
		if rough, _ := d.sketch(legs, i, j); !travel.IsClosed(delay+rough) && rough > 0 {
			ratios = append(ratios, (legs[i][j]+delay)/rough)
		}
	}
	if ratios == nil {
		return math.Inf(1), 1
	}
	slices.Sort(trips)
	slices.Sort(ratios)
	return trips[int(share*samples)], ratios[len(ratios)*19/20]
}

// sketch gives the seconds of a leg each way, from a few heights on its straight line.
func (d legTimer) sketch(legs [][]float64, i, j int) (there, back float64) {
	const steps = 32
	up, down := d.craft.Rates()
	from, to := d.places[i].At, d.places[j].At
	east, north := math.Remainder(to.X-from.X, 360)/steps, (to.Y-from.Y)/steps
	last := d.survey.GroundAt(from.Point())
	for step := 1.0; step <= steps; step++ {
		ground := d.survey.GroundAt(model.Position{X: from.X + step*east, Y: from.Y + step*north}.Point())
		if math.IsNaN(ground) {
			return travel.Closed, travel.Closed
		}
		there += max(legs[i][j]/steps, (ground-last)/up, (last-ground)/down)
		back += max(legs[j][i]/steps, (last-ground)/up, (ground-last)/down)
		last = ground
	}
	return there, back
}
