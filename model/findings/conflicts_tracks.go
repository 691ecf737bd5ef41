package findings

import (
	"context"
	"errors"
	"math"
	"slices"

	"sortie/model"
	"sortie/model/internal/separation"
	"sortie/model/internal/travel"
	"sortie/model/profile"
)

// terminalReach is how many metres of its first leg belong to a take-off, and of its last to a landing.
const terminalReach = 150

// turn is a point of a leg between which and the next a vehicle flies straight and steadily.
type turn struct {
	at     model.Position
	height float64
}

// tracksOf gives each vehicle's moves. Heights are above the mission's base.
func tracksOf(m model.Mission, flights []model.Flight, flat travel.Chart) ([][]separation.Move, error) {
	tracks := make([][]separation.Move, flights[len(flights)-1].Vehicle+1)
	for _, f := range flights {
		legs, err := turnsOf(m, f)
		if err != nil {
			return nil, err
		}
		var moves []separation.Move
		clock := (f.Start + f.Climb).Seconds()
		for i, v := range f.Visits {
			leg, err := movesOf(m, f.Vehicle, legs[i], flat, clock, v.Duration.Seconds())
			if err != nil {
				return nil, err
			}
			if i == 0 && !v.From.IsPresentPosition() {
				leg = withTakeOff(leg, f.Altitude, f.Climb.Seconds())
			}
			if v.Number == 0 {
				leg = reversed(withTakeOff(reversed(leg), f.Altitude, f.Descent.Seconds()))
			}
			last := leg[len(leg)-1]
			clock = last.End + (v.Wait + v.Dwell).Seconds()
			moves = append(moves, leg...)
			moves = append(moves, separation.Move{From: last.To, To: last.To, Start: last.End, End: clock})
		}
		tracks[f.Vehicle] = append(tracks[f.Vehicle], moves...)
	}
	return tracks, nil
}

// turnsOf gives the turns of each of a flight's legs, both ends included.
func turnsOf(m model.Mission, f model.Flight) ([][]turn, error) {
	legs := make([][]turn, len(f.Visits))
	ctx := context.Background()
	base, _ := m.Place(m.Base)
	home := -profile.PadAt(ctx, m, f.Vehicle, base).Ground // its own base, above the mission's
	if !m.Terrain.Follow {
		for i, v := range f.Visits {
			for _, at := range v.Path() {
				legs[i] = append(legs[i], turn{at, home + f.Altitude})
			}
		}
		return legs, nil
	}
	over, err := profile.Of(ctx, m, f)
	if err != nil {
		return nil, err
	}
	flown := over.Flights[0]
	for i, leg := range flown.Legs {
		for _, s := range leg.Samples {
			if math.IsNaN(s.Height - flown.Home) {
				return nil, errors.New("some of the ground that they follow is unknown")
			}
			if s.Waypoint {
				legs[i] = append(legs[i], turn{s.At, home + s.Height - flown.Home})
			}
		}
	}
	return legs, nil
}

// movesOf shares a leg's seconds among its parts, as the wind and the climb rate do.
func movesOf(
	m model.Mission, vehicle int, turns []turn, flat travel.Chart, start, seconds float64,
) ([]separation.Move, error) {
	points := make([]separation.Point, len(turns))
	for i, t := range turns {
		east, north, ok := flat.Project(t.at)
		if !ok {
			return nil, errors.New("the route goes more than 2,000 km from the base")
		}
		points[i] = separation.Point{X: east, Y: north, Height: t.height}
	}
	reached := make([]float64, len(turns))
	for i, to := range turns[1:] {
		from := turns[i]
		length, course := m.Frame.Surface().Measure(from.at, to.at)
		part := length / m.AirOf(m.Vehicle(vehicle)).GroundSpeed(course)
		if climb := m.Vehicle(vehicle).Climb.Value; climb > 0 {
			part = max(part, math.Abs(to.height-from.height)/climb)
		}
		reached[i+1] = reached[i] + part
	}
	scale := seconds / max(reached[len(reached)-1], 1e-9)
	moves := make([]separation.Move, len(turns)-1)
	for i := range moves {
		moves[i] = separation.Move{
			From: points[i], To: points[i+1], Start: start + scale*reached[i], End: start + scale*reached[i+1],
		}
	}
	return moves, nil
}

// withTakeOff puts the climb before a leg, and marks it and the leg's first metres as terminal.
func withTakeOff(leg []separation.Move, altitude, climb float64) []separation.Move {
	first := leg[0]
	ground := separation.Point{X: first.From.X, Y: first.From.Y, Height: first.From.Height - altitude}
	moves := []separation.Move{
		{From: ground, To: first.From, Start: first.Start - climb, End: first.Start, Terminal: true},
	}
	reach := float64(terminalReach)
	for _, move := range leg {
		length := math.Hypot(move.To.X-move.From.X, move.To.Y-move.From.Y)
		if reach > 0 && length > reach {
			near := move
			near.To = move.From.Towards(move.To, reach/length)
			near.End = move.Start + (move.End-move.Start)*reach/length
			near.Terminal = true
			moves = append(moves, near)
			move.From, move.Start = near.To, near.End
		} else if reach > 0 {
			move.Terminal = true
		}
		reach -= length
		moves = append(moves, move)
	}
	return moves
}

// reversed runs moves backwards in time, so that a landing becomes a take-off.
func reversed(moves []separation.Move) []separation.Move {
	slices.Reverse(moves)
	for i, m := range moves {
		moves[i] = separation.Move{From: m.To, To: m.From, Start: -m.End, End: -m.Start, Terminal: m.Terminal}
	}
	return moves
}
