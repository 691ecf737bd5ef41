package airspace

import (
	"context"
	"sync/atomic"
)

// graph is the corners that are outside every obstacle, and the flights between them.
type graph struct {
	index   *Index
	cost    func(from, to Point) float64
	corners []corner
	runs    []run
	between [][]hop // from each corner to others
}

type hop struct {
	corner int32
	cost   float64
}

// run is some consecutive corners of one obstacle, and a disc that holds them.
type run struct {
	first, end int
	centre     Point
	radius     float64
}

const cornersInRun = 16

// limits count work, and not time, so that a mission is treated alike on every machine.
type limits struct {
	corners int
	steps   int64 // see probe
}

// stepsInLink is what pricing and keeping a pair of hops counts as.
const stepsInLink = 150

func newGraph(ctx context.Context, t Task, most limits) (*graph, error) {
	g := &graph{index: NewIndex(t.Obstacles), cost: t.Cost}
	spent, err := g.findCorners(ctx, t.Obstacles, most)
	if err != nil {
		return nil, err
	}
	var steps atomic.Int64
	steps.Store(spent)
	earlier := make([][]link, len(g.corners))
	t.InParallel(len(g.corners), func(i int) {
		if ctx.Err() == nil && steps.Load() <= most.steps {
			look := probe{index: g.index}
			earlier[i] = g.linksToEarlier(i, &look)
			steps.Add(look.steps + stepsInLink*int64(len(earlier[i])))
		}
	})
	if ctx.Err() != nil {
		return nil, ctx.Err()
	} else if steps.Load() > most.steps {
		return nil, ErrTooDetailed
	}
	g.join(earlier)
	return g, nil
}

func (g *graph) findCorners(ctx context.Context, obstacles []Obstacle, most limits) (steps int64, err error) {
	look := probe{index: g.index}
	for _, o := range obstacles {
		first := len(g.corners)
		for c := range o.corners {
			if look.sees(c.Point, c.Point) && look.holder(c.Point) < 0 {
				g.corners = append(g.corners, c)
			}
			if ctx.Err() != nil {
				return 0, ctx.Err()
			} else if len(g.corners) > most.corners || look.steps > most.steps/4 { // these steps are not parallel
				return 0, ErrTooDetailed
			}
		}
		for ; first < len(g.corners); first += cornersInRun {
			g.addRun(first, min(first+cornersInRun, len(g.corners)))
		}
	}
	return look.steps, nil
}

func (g *graph) addRun(first, end int) {
	var points []Point
	for _, c := range g.corners[first:end] {
		points = append(points, c.Point)
	}
	around := boxOf(points, 0)
	g.runs = append(g.runs, run{first, end, around.centre(), around.diagonal() / 2})
}

// link is the flights to a corner and back.
type link struct {
	corner      int32
	there, back float64
}

func (g *graph) linksToEarlier(from int, look *probe) (links []link) {
	a := g.corners[from]
	for _, r := range g.runs {
		if r.first >= from {
			break
		} else if !a.mayBeTangent(r.centre, r.radius) {
			continue
		}
		look.steps += cornersInRun / 2
		for to := r.first; to < min(r.end, from); to++ {
			if b := &g.corners[to]; a.tangent(b.Point) && b.tangent(a.Point) && look.sees(a.Point, b.Point) {
				links = append(links, link{int32(to), g.cost(a.Point, b.Point), g.cost(b.Point, a.Point)})
			}
		}
	}
	return links
}

// join turns the links of each corner to earlier ones into hops both ways.
func (g *graph) join(earlier [][]link) {
	counts := make([]int, len(earlier))
	for i, links := range earlier {
		counts[i] += len(links)
		for _, l := range links {
			counts[l.corner]++
		}
	}
	g.between = make([][]hop, len(earlier))
	for i, links := range earlier {
		g.between[i] = make([]hop, 0, counts[i])
		for _, l := range links {
			g.between[i] = append(g.between[i], hop{l.corner, l.there})
			g.between[l.corner] = append(g.between[l.corner], hop{int32(i), l.back})
		}
		earlier[i] = nil
	}
}
