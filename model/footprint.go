package model

import "unsafe"

// bytesBeyond estimates the memory that a state of a mission holds and the next
// does not: what keeping it for undo costs.
func (m Mission) bytesBeyond(next Mission) int {
	bytes := int(unsafe.Sizeof(m)) + unshared(m.Rules.Before, next.Rules.Before) + m.Legs.bytesBeyond(next.Legs)
	bytes += unshared(m.Vehicles, next.Vehicles)
	if own := unshared(m.Places, next.Places); own > 0 {
		bytes += own
		for _, p := range m.Places {
			kept, _ := next.Place(p.ID)
			if kept.Notes != p.Notes {
				bytes += len(p.Notes)
			}
			if kept.Details != p.Details {
				bytes += len(p.Details.packed)
			}
		}
	}
	if own := unshared(m.Ballots, next.Ballots); own > 0 {
		bytes += own + ballotBytesBeyond(m.Ballots, next.Ballots)
	}
	if own := unshared(m.Zones, next.Zones); own > 0 {
		bytes += own + zoneBytesBeyond(m.Zones, next.Zones)
	}
	if m.Plan != nil && m.Plan != next.Plan {
		bytes += m.Plan.bytes()
	}
	return bytes
}

// unshared is the size of a slice, or 0 if the other is the same memory.
func unshared[T any](own, other []T) int {
	if len(own) == 0 || len(other) > 0 && &own[0] == &other[0] {
		return 0
	}
	return cap(own) * int(unsafe.Sizeof(own[0]))
}

func ballotBytesBeyond(own, next []Ballot) (bytes int) {
	kept := make(map[string]Ballot, len(next))
	for _, b := range next {
		kept[b.Expert] = b
	}
	for _, b := range own {
		bytes += unshared(b.Ranks, kept[b.Expert].Ranks) + b.Pairs.bytesBeyond(kept[b.Expert].Pairs)
	}
	return bytes
}

func zoneBytesBeyond(own, next []Zone) (bytes int) {
	kept := make(map[string]Zone, len(next))
	for _, z := range next {
		kept[z.Name] = z
	}
	for _, z := range own {
		bytes += unshared(z.Outline, kept[z.Name].Outline)
	}
	return bytes
}

func (t *PairTable) bytesBeyond(next *PairTable) int {
	if t == nil || t == next {
		return 0
	}
	bytes := unshared(t.rows, nil)
	for from, row := range t.rows {
		bytes += unshared(row, next.row(ID(from)))
	}
	return bytes
}

func (p *Plan) bytes() int {
	bytes := int(unsafe.Sizeof(*p)) + unshared(p.Stops, nil) + unshared(p.LeftOver, nil) + unshared(p.Schedule, nil)
	for _, f := range p.Schedule {
		bytes += unshared(f.Visits, nil)
		for _, v := range f.Visits {
			bytes += unshared(v.Via, nil)
		}
	}
	return bytes
}
