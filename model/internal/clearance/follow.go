package clearance

import (
	"math"
	"slices"

	"sortie/model/geo"
)

const (
	// tolerance is how far a flight may stray from the height that it aims for, to save a waypoint.
	tolerance = 10
	// guard is added to the clearance, for the rounding of exported heights and positions.
	guard = 0.5
)

// HeightOver is the height at which a flight that follows the terrain passes a place or a turn. It clears
// the first step in every direction, so it is the same for all the legs that meet there.
func (s Survey) HeightOver(p geo.Point) float64 {
	highest := orUnknown(s.Ground.Highest(p, p, s.halfWidth+s.step+1))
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
	for start := 0; start < last; {
		start += s.stretch(line[start:])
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

// band gives the least and the most height that will do at a station between two others. The data
// makes a stair of every slope, so the band reaches up to its neighbours, lest the flight copy each step.
func (s Survey) band(before, at, after *Station) (low, high float64) {
	aim := s.aim(at)
	low = at.Ground + s.altitude - tolerance
	high = max(s.aim(before), aim, s.aim(after)) + tolerance
	if ceiling := at.Ground + Ceiling; aim <= ceiling {
		high = min(high, ceiling)
		low = min(low, min(before.Ground, after.Ground)+Ceiling-tolerance) // the room is then found below
	}
	return max(low, s.floor(at)), high
}

// stretch flies straight from the first station for as long as some slope stays within the band of every
// station passed. It sets their heights, and returns the index of the waypoint at which it ends.
// The heights of the first and the last station are given.
func (s Survey) stretch(line []Station) (end int) {
	start, last := line[0].Height, len(line)-1
	// Slopes are in metres a step. Those from least to most pass all the stations so far.
	least, most, slope := math.Inf(-1), math.Inf(1), 0.0
	for i := 1; i <= last; i++ {
		low, aim, high := line[last].Height, line[last].Height, line[last].Height
		if i < last {
			aim = s.aim(&line[i])
			low, high = s.band(&line[i-1], &line[i], &line[i+1])
		}
		steps := float64(i)
		least = max(least, (low-start)/steps)
		most = min(most, (high-start)/steps)
		if least > most {
			break
		}
		end = i
		slope = min(most, max(least, (aim-start)/steps))
	}
	for i := 1; i <= end && i < last; i++ {
		line[i].Height = start + slope*float64(i)
	}
	line[end].Waypoint = true
	return end
}
