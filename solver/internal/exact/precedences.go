package exact

import (
	"math"
	"math/bits"

	"sortie/solver/internal/core"
)

// targetSet has the bit p-1 for the target at place p.
type targetSet uint32

func only(place int32) targetSet { return 1 << (place - 1) }

// first is the lowest place of a set that is not empty.
func (s targetSet) first() int32 { return int32(bits.TrailingZeros32(uint32(s))) + 1 }

// precedences says what the rules and the votes make of visiting a place after a set of others.
type precedences struct {
	in      *core.Instance
	all     targetSet
	earlier []targetSet // by place: the targets that the rules put before it
}

func newPrecedences(in *core.Instance) precedences {
	p := precedences{in: in, all: 1<<in.Targets - 1, earlier: make([]targetSet, in.Places)}
	for place, earlier := range in.Rules.Earlier {
		for _, other := range earlier {
			p.earlier[place] |= only(other)
		}
	}
	return p
}

func (p *precedences) mayFollow(visited targetSet, place int32) bool {
	return p.earlier[place]&^visited == 0
}

// forgone is the worth of the votes that are lost by visiting a place before all others that are left.
func (p *precedences) forgone(visited targetSet, place int32) (loss float64) {
	nets := p.in.NetVotes(place)
	for left := p.all &^ visited; left != 0; left &= left - 1 {
		net := nets[left.first()]
		loss += math.Abs(net) - net // no branch to mispredict
	}
	return loss / 2
}
