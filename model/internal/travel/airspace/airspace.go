// Package airspace finds the cheapest ways between places round obstacles, on
// the visibility graph: that of the corners which see each other.
package airspace

import (
	"container/heap"
	"context"
	"errors"
	"math"
	"slices"
)

// ErrTooDetailed means that the obstacles have too many corners.
var ErrTooDetailed = errors.New("the keep-out zones near the route have too many corners; " +
	"simplify their outlines, or remove some zones")

// Task is some places, all outside some obstacles, to be joined.
type Task struct {
	Obstacles []Obstacle
	Places    []Point
	// Cost prices a straight flight, and must never make a detour cheaper.
	Cost func(from, to Point) float64
	// InParallel does some jobs in any order, and returns when all are done.
	InParallel func(jobs int, work func(job int))
}

// Space is some places among obstacles.
type Space struct {
	// Widened is about the most by which an obstacle was widened to simplify it. It is usually zero.
	Widened float64

	*graph
	places []Point

	arriving [][]hop // for each place, from corners
	// For each place, the cheapest way to each corner, and the corner before that or -1.
	reached  [][]float64
	previous [][]int32
}

// Saved plans depend on these: obstacles within them are never simplified.
const (
	mostCornersAsDrawn = 6000
	mostPointsAsDrawn  = 20_000 // of all rings, beyond which the effort is limited too
)

// These keep the rest to seconds, and to well under a gigabyte.
const (
	mostCorners      = 50_000
	mostWays         = 40_000_000 // places times corners
	mostStepsAsDrawn = 200_000_000
	mostSteps        = 1_200_000_000
)

// New prepares the ways between the places. Obstacles that are too detailed as
// they are drawn are simplified outwards.
func New(ctx context.Context, t Task) (*Space, error) {
	asDrawn := limits{corners: mostCornersAsDrawn, steps: math.MaxInt64}
	if countPoints(t.Obstacles) > mostPointsAsDrawn {
		asDrawn.steps = mostStepsAsDrawn
	}
	s := &Space{places: t.Places}
	var err error
	s.graph, err = newGraph(ctx, t, asDrawn)
	if errors.Is(err, ErrTooDetailed) {
		t.Obstacles, s.Widened = simplify(ctx, t.Obstacles, t.Places)
		s.graph, err = newGraph(ctx, t, limits{corners: min(mostCorners, mostWays/len(t.Places)), steps: mostSteps})
	}
	if err != nil {
		return nil, err
	}
	s.arriving = make([][]hop, len(t.Places))
	s.reached = make([][]float64, len(t.Places))
	s.previous = make([][]int32, len(t.Places))
	t.InParallel(len(t.Places), func(place int) {
		if ctx.Err() == nil {
			s.explore(place)
		}
	})
	return s, ctx.Err()
}

func countPoints(obstacles []Obstacle) (points int) {
	for _, o := range obstacles {
		points += len(o.Ring)
	}
	return points
}

// explore is Dijkstra's algorithm from a place.
func (s *Space) explore(place int) {
	from, look := s.places[place], probe{index: s.index}
	reached := slices.Repeat([]float64{math.Inf(1)}, len(s.corners))
	previous := slices.Repeat([]int32{-1}, len(s.corners))
	var open queue
	for i, c := range s.corners {
		if c.tangent(from) && look.sees(from, c.Point) {
			reached[i] = s.cost(from, c.Point)
			open = append(open, hop{int32(i), reached[i]})
			s.arriving[place] = append(s.arriving[place], hop{int32(i), s.cost(c.Point, from)})
		}
	}
	heap.Init(&open)
	for len(open) > 0 {
		at := open[0]
		heap.Pop(&open)
		if at.cost > reached[at.corner] {
			continue
		}
		for _, next := range s.between[at.corner] {
			if cost := at.cost + next.cost; cost < reached[next.corner] {
				reached[next.corner] = cost
				previous[next.corner] = at.corner
				open = append(open, hop{next.corner, cost})
				heap.Fix(&open, len(open)-1)
			}
		}
	}
	s.reached[place] = reached
	s.previous[place] = previous
}

// Detour gives the cost of the cheapest way round from one place to another,
// which is +Inf if there is none. blocked is false if the straight way is free.
func (s *Space) Detour(from, to int) (cost float64, blocked bool) {
	if s.index.Sees(s.places[from], s.places[to]) {
		return 0, false
	}
	return s.lastHop(from, to).cost, true
}

func (s *Space) lastHop(from, to int) hop {
	best := hop{-1, math.Inf(1)}
	for _, h := range s.arriving[to] {
		if cost := s.reached[from][h.corner] + h.cost; cost < best.cost {
			best = hop{h.corner, cost}
		}
	}
	return best
}

// Turns lists the turning points of the cheapest way.
func (s *Space) Turns(from, to int) (turns []Point) {
	if s.index.Sees(s.places[from], s.places[to]) {
		return nil
	}
	for at := s.lastHop(from, to).corner; at >= 0; at = s.previous[from][at] {
		turns = append(turns, s.corners[at].Point)
	}
	slices.Reverse(turns)
	return turns
}

// queue is a heap.Interface that is pushed to by append and heap.Fix, and whose
// Pop only shortens it.
type queue []hop

func (q queue) Len() int           { return len(q) }
func (q queue) Less(i, j int) bool { return q[i].cost < q[j].cost }
func (q queue) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *queue) Push(h any)        { *q = append(*q, h.(hop)) }

func (q *queue) Pop() any {
	*q = (*q)[:len(*q)-1]
	return nil
}
