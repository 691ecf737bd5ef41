package clearance

import (
	"math"
	"slices"

	"sortie/model/geo"
)

const (
	// A flight may stray this far below and above the height that it aims for, to save a waypoint.
	roomBelow, roomAbove = 10, 20
	// guard is added to the clearance, as a multirotor rounds a waypoint within 2 m.
	guard = 2
)

// HeightOver is the height at which a flight that follows the terrain passes a place or a turn. It clears
// the first step in every direction, so it is the same for all the legs that meet there.
func (s Survey) HeightOver(p geo.Point) float64 {
	highest := s.Highest(p, p, s.HalfWidth+s.step+1)
	return max(s.GroundAt(p)+s.altitude, highest+s.clearance+guard)
}

// Follow gives the stations of a line that keeps its height above the ground. The way back has the
// same heights. If any of the ground is unknown, all the heights are.
func (s Survey) Follow(from, to geo.Point) []Station {
	if to.Lon < from.Lon || to.Lon == from.Lon && to.Lat < from.Lat {
		return reversed(s.Follow(to, from))
	}
	line := s.stations(from, to)
	last := len(line) - 1
	line[0].Height = s.HeightOver(from)
	line[last].Height = s.HeightOver(to)
	if !IsKnown(line) {
		for i := range line {
			line[i].Height = math.NaN()
		}
		return line
	}
	bands := make([]band, len(line))
	for i := 1; i < last; i++ {
		bands[i] = s.bandAt(&line[i-1], &line[i], &line[i+1])
	}
	bands[last] = band{line[last].Height, line[last].Height, line[last].Height}
	for start := 0; start < last; {
		steps, slope := stretch(bands[start:], line[start].Height)
		for i := 1; i <= steps && start+i < last; i++ {
			line[start+i].Height = line[start].Height + slope*float64(i)
		}
		start += steps
		line[start].Waypoint = true
	}
	return line
}

func reversed(line []Station) []Station {
	slices.Reverse(line)
	length := line[0].Along
	for i := range line {
		line[i].Along = length - line[i].Along
	}
	return line
}

// aim is the height at which a flight would pass a station if waypoints cost nothing.
func (s Survey) aim(at *Station) float64 { return max(at.Ground+s.altitude, s.floor(at)) }

func (s Survey) floor(at *Station) float64 { return at.Highest + s.clearance + guard }

// band is the heights that will do at a station.
type band struct{ low, aim, high float64 }

// bandAt is for a station between two others. The data makes a stair of every slope,
// so the band reaches up to its neighbours, lest the flight copy each step.
func (s Survey) bandAt(before, at, after *Station) band {
	aim := s.aim(at)
	low := at.Ground + s.altitude - roomBelow
	high := max(s.aim(before), aim, s.aim(after)) + roomAbove
	if ceiling := at.Ground + Ceiling; aim <= ceiling {
		high = min(high, ceiling)
		low = min(low, min(before.Ground, after.Ground)+Ceiling-roomBelow) // the room is then found below
	}
	return band{max(low, s.floor(at)), aim, high}
}

// fan is the slopes, in metres a step, that pass through some bands from one height.
type fan struct{ least, most float64 }

// fans appends the fan to each band in turn, for as long as a straight line can go on.
func fans(all []fan, bands []band, height float64) []fan {
	f := fan{math.Inf(-1), math.Inf(1)}
	for i, b := range bands[1:] {
		steps := float64(i + 1)
		f = fan{max(f.least, (b.low-height)/steps), min(f.most, (b.high-height)/steps)}
		if f.least > f.most {
			break
		}
		all = append(all, f)
	}
	return all
}

// stretch chooses the straight line from a height at the first band. Of those that end near the
// furthest that any can reach, it takes the one after which the next line gets furthest.
func stretch(bands []band, height float64) (steps int, slope float64) {
	const looks = 6
	var room, nextRoom [32]fan
	first := fans(room[:0], bands, height)
	furthest := 0
	for end := len(first); end > max(0, len(first)-looks); end-- {
		f := first[end-1]
		aimed := min(f.most, max(f.least, (bands[end].aim-height)/float64(end)))
		for _, tried := range [...]float64{aimed, f.least, f.most} {
			reach := end + len(fans(nextRoom[:0], bands[end:], height+tried*float64(end)))
			if reach > furthest {
				furthest, steps, slope = reach, end, tried
			}
		}
	}
	return steps, slope
}
