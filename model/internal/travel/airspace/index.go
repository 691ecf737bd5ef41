package airspace

import (
	"cmp"
	"math"
	"slices"
)

// Index answers questions about obstacles without looking at all their edges. It
// is a bounding volume hierarchy: a tree of boxes with a few edges at each leaf.
type Index struct {
	nodes []node // each before its children
}

type box struct{ low, high Point }

func boxOf(points []Point, clearance float64) box {
	b := box{points[0], points[0]}
	for _, p := range points {
		b = b.with(box{Point{p.X - clearance, p.Y - clearance}, Point{p.X + clearance, p.Y + clearance}})
	}
	return b
}

func (b box) with(o box) box {
	return box{
		Point{min(b.low.X, o.low.X), min(b.low.Y, o.low.Y)},
		Point{max(b.high.X, o.high.X), max(b.high.Y, o.high.Y)},
	}
}

func (b box) centre() Point     { return Point{(b.low.X + b.high.X) / 2, (b.low.Y + b.high.Y) / 2} }
func (b box) diagonal() float64 { return math.Hypot(b.high.X-b.low.X, b.high.Y-b.low.Y) }

// misses reports whether a segment surely passes the box by.
func (b *box) misses(p, q Point) bool {
	if p.X < b.low.X && q.X < b.low.X || p.X > b.high.X && q.X > b.high.X ||
		p.Y < b.low.Y && q.Y < b.low.Y || p.Y > b.high.Y && q.Y > b.high.Y {
		return true
	}
	along, size := q.sub(p), b.high.sub(b.low)
	return 2*math.Abs(along.cross(b.centre().sub(p))) > math.Abs(along.X)*size.Y+math.Abs(along.Y)*size.X
}

type node struct {
	box
	after int      // the first node that is not below this one
	leaf  *stretch // or nil
}

// stretch is some consecutive edges of an obstacle.
type stretch struct {
	obstacle  int
	path      []Point
	clearance float64
}

const edgesInStretch = 6

// NewIndex takes about n log² n steps for n edges.
func NewIndex(obstacles []Obstacle) *Index {
	var leaves []node
	for i, o := range obstacles {
		closed := slices.Concat(o.Ring, o.Ring[:1])
		for first := 0; first < len(o.Ring); first += edgesInStretch {
			path := closed[first:min(first+edgesInStretch+1, len(closed))]
			// The box is a little wide, so that rounding cannot hide an edge.
			leaves = append(leaves, node{box: boxOf(path, 1.001*o.Clearance), leaf: &stretch{i, path, o.Clearance}})
		}
	}
	x := &Index{}
	if len(leaves) > 0 {
		x.add(leaves)
	}
	return x
}

// add appends the tree of some leaves, which it halves across their longer side.
func (x *Index) add(leaves []node) {
	root := len(x.nodes)
	x.nodes = append(x.nodes, leaves[0])
	if len(leaves) > 1 {
		all := leaves[0].box
		for _, l := range leaves {
			all = all.with(l.box)
		}
		axis := Point{X: 1}
		if size := all.high.sub(all.low); size.Y > size.X {
			axis = Point{Y: 1}
		}
		slices.SortFunc(leaves, func(a, b node) int { return cmp.Compare(a.centre().dot(axis), b.centre().dot(axis)) })
		x.nodes[root] = node{box: all}
		x.add(leaves[:len(leaves)/2])
		x.add(leaves[len(leaves)/2:])
	}
	x.nodes[root].after = len(x.nodes)
}

// Sees reports whether a segment keeps its clearance from every outline.
func (x *Index) Sees(p, q Point) bool { return (&probe{index: x}).sees(p, q) }

// Holder gives the first obstacle that holds a point, or -1.
func (x *Index) Holder(p Point) int { return (&probe{index: x}).holder(p) }

// probe is one goroutine's use of an Index.
type probe struct {
	index   *Index
	steps   int64    // boxes and edges looked at
	blocker *stretch // of the last segment that was blocked; it often blocks the next
}

func (pr *probe) sees(p, q Point) bool {
	pr.steps += edgesInStretch
	if pr.blocker != nil && pr.blocker.blocks(p, q) {
		return false
	}
	for i, nodes := 0, pr.index.nodes; i < len(nodes); pr.steps++ {
		n := &nodes[i]
		if n.misses(p, q) {
			i = n.after
			continue
		}
		if n.leaf != nil {
			pr.steps += int64(len(n.leaf.path))
			if n.leaf.blocks(p, q) {
				pr.blocker = n.leaf
				return false
			}
		}
		i++
	}
	return true
}

// holder uses winding numbers, so that an outline which crosses itself leaves no gap.
func (pr *probe) holder(p Point) int {
	windings := map[int]int{}
	var holders []int
	for i, nodes := 0, pr.index.nodes; i < len(nodes); pr.steps++ {
		n := &nodes[i]
		if p.Y < n.low.Y || p.Y > n.high.Y || p.X > n.high.X {
			i = n.after
			continue
		}
		if n.leaf != nil {
			pr.steps += 3 * int64(len(n.leaf.path))
			if winding := n.leaf.winding(p); winding != 0 {
				windings[n.leaf.obstacle] += winding
			}
			if p.X >= n.low.X && n.leaf.blocks(p, p) {
				holders = append(holders, n.leaf.obstacle)
			}
		}
		i++
	}
	for obstacle, winding := range windings {
		if winding != 0 {
			holders = append(holders, obstacle)
		}
	}
	if holders == nil {
		return -1
	}
	return slices.Min(holders)
}

// winding counts the edges that pass upwards to the right of a point, less those that pass downwards.
func (s *stretch) winding(p Point) (winding int) {
	for i, b := range s.path[1:] {
		a := s.path[i]
		if side := b.sub(a).cross(p.sub(a)); a.Y <= p.Y && b.Y > p.Y && side > 0 {
			winding++
		} else if a.Y > p.Y && b.Y <= p.Y && side < 0 {
			winding--
		}
	}
	return winding
}

// blocks reports whether a segment comes within the clearance of an edge. An edge's first
// point is left to the edge before it.
func (s *stretch) blocks(p, q Point) bool {
	along, squared, a := q.sub(p), s.clearance*s.clearance, s.path[0]
	reach, sideA := s.clearance*math.Sqrt(along.dot(along)), along.cross(a.sub(p))
	for _, b := range s.path[1:] {
		sideB := along.cross(b.sub(p))
		if (sideA <= reach || sideB <= reach) && (sideA >= -reach || sideB >= -reach) {
			crosses := sideA*sideB < 0 && b.sub(a).cross(p.sub(a))*b.sub(a).cross(q.sub(a)) < 0
			if crosses || min(squaredGap(b, p, q), squaredGap(p, a, b), squaredGap(q, a, b)) < squared {
				return true
			}
		}
		a, sideA = b, sideB
	}
	return false
}
