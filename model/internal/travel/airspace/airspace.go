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

// mostCorners keeps the graph to seconds.
const mostCorners = 6000

// ErrTooDetailed means that the obstacles have too many corners.
var ErrTooDetailed = errors.New("the keep-out zones have too many corners; simplify their outlines")

// Space is some places among obstacles.
type Space struct {
	obstacles []Obstacle
	places    []Point
	corners   []corner
	cost      func(from, to Point) float64

	between  [][]hop // from each corner to others
	arriving [][]hop // for each place, from corners
	// For each place, the cheapest way to each corner, and the corner before that or -1.
	reached  [][]float64
	previous [][]int32
}

type hop struct {
	corner int32
	cost   float64
}

// Inside gives the index of an obstacle that holds a point, or -1.
func Inside(obstacles []Obstacle, p Point) int {
	return slices.IndexFunc(obstacles, func(o Obstacle) bool {
		o.measure()
		return o.contains(p)
	})
}

// New prepares the ways between places that are all outside the obstacles. cost
// prices a straight flight, and must never make a detour cheaper.
func New(ctx context.Context, obstacles []Obstacle, places []Point, cost func(from, to Point) float64) (*Space, error) {
	s := &Space{obstacles: obstacles, places: places, cost: cost}
	for i := range obstacles {
		obstacles[i].measure()
	}
	for i := 0; i < len(obstacles) && len(s.corners) <= mostCorners && ctx.Err() == nil; i++ {
		for _, c := range obstacles[i].corners() {
			if !slices.ContainsFunc(obstacles, func(o Obstacle) bool { return o.contains(c.Point) }) {
				s.corners = append(s.corners, c)
			}
		}
	}
	if len(s.corners) > mostCorners {
		return nil, ErrTooDetailed
	}
	s.between = make([][]hop, len(s.corners))
	for i := 0; i < len(s.corners) && ctx.Err() == nil; i++ {
		for j, b := range s.corners[:i] {
			if a := s.corners[i]; a.tangent(b.Point) && b.tangent(a.Point) && s.sees(a.Point, b.Point) {
				s.between[i] = append(s.between[i], hop{int32(j), cost(a.Point, b.Point)})
				s.between[j] = append(s.between[j], hop{int32(i), cost(b.Point, a.Point)})
			}
		}
	}
	for i := 0; i < len(places) && ctx.Err() == nil; i++ {
		s.explore(places[i])
	}
	return s, ctx.Err()
}

func (s *Space) sees(a, b Point) bool {
	for i := range s.obstacles {
		if s.obstacles[i].blocks(a, b) {
			return false
		}
	}
	return true
}

// explore is Dijkstra's algorithm from the next place.
func (s *Space) explore(from Point) {
	reached := slices.Repeat([]float64{math.Inf(1)}, len(s.corners))
	previous := slices.Repeat([]int32{-1}, len(s.corners))
	var arriving []hop
	var open queue
	for i, c := range s.corners {
		if c.tangent(from) && s.sees(from, c.Point) {
			reached[i] = s.cost(from, c.Point)
			open = append(open, hop{int32(i), reached[i]})
			arriving = append(arriving, hop{int32(i), s.cost(c.Point, from)})
		}
	}
	heap.Init(&open)
	for len(open) > 0 {
		at := open[0]
		heap.Pop(&open)
		for i := 0; i < len(s.between[at.corner]) && at.cost == reached[at.corner]; i++ {
			if next := s.between[at.corner][i]; at.cost+next.cost < reached[next.corner] {
				reached[next.corner], previous[next.corner] = at.cost+next.cost, at.corner
				open = append(open, hop{next.corner, reached[next.corner]})
				heap.Fix(&open, len(open)-1)
			}
		}
	}
	s.reached = append(s.reached, reached)
	s.previous = append(s.previous, previous)
	s.arriving = append(s.arriving, arriving)
}

// Detour gives the cost of the cheapest way round from one place to another,
// which is +Inf if there is none. blocked is false if the straight way is free.
func (s *Space) Detour(from, to int) (cost float64, blocked bool) {
	if s.sees(s.places[from], s.places[to]) {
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
	if s.sees(s.places[from], s.places[to]) {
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
