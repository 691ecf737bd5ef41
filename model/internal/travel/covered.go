package travel

import "sortie/model/internal/travel/airspace"

// Holders gives, for each place, a zone that holds it or has it within the margin, or else -1. It judges
// as AroundZones does, and passes over whatever is too far from the first place to be charted.
func Holders(s Surface, places []Position, zones []Zone, margin float64) []int {
	if len(places) == 0 {
		return nil
	}
	chart := newGnomonic(s, places[0])
	var obstacles []airspace.Obstacle
	var charted []int
	for i, z := range zones {
		if o, err := obstacleOf(chart, z, margin); err == nil {
			obstacles = append(obstacles, o)
			charted = append(charted, i)
		}
	}
	index := airspace.NewIndex(obstacles)
	holders := make([]int, len(places))
	for i, at := range places {
		holders[i] = -1
		point, _, err := chart.project(at)
		if holder := index.Holder(point); err == nil && holder >= 0 {
			holders[i] = charted[holder]
		}
	}
	return holders
}
