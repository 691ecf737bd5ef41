package profile

import "math"

// Stretches are the runs of a flight's samples that a drawing of its profile treats alike.
type Stretches struct {
	Known, Unknown [][]Sample // by whether the data gives all the ground in the corridor
	Flown          [][]Sample // where the flight's height is known
	TooLow         [][]Sample
	// Bottom and Top bound the ground, the clearance above it and the flight. Both are 0 if nothing is known.
	Bottom, Top float64
	Length      float64
}

// Stretches divides one of the profile's flights.
func (p Profile) Stretches(f Flight) Stretches {
	var samples []Sample
	for _, leg := range f.Legs {
		samples = append(samples, leg.Samples...)
	}
	isUnknown := func(s Sample) bool { return math.IsNaN(s.Ground + s.Highest) }
	least := p.clearance - Rounding
	isLow := func(s Sample) bool { return s.Height-s.Highest < least || s.Height-s.Ground < least }
	all := Stretches{
		Known:   runsOf(samples, func(s Sample) bool { return !isUnknown(s) }),
		Unknown: runsOf(samples, isUnknown),
		Flown:   runsOf(samples, func(s Sample) bool { return !math.IsNaN(s.Height) }),
		TooLow:  runsOf(samples, isLow),
		Bottom:  math.Inf(1),
		Top:     math.Inf(-1),
	}
	for _, s := range samples {
		all.Length = s.Along
		for _, height := range [...]float64{s.Ground, s.Highest + p.clearance, s.Height} {
			if !math.IsNaN(height) {
				all.Bottom = min(all.Bottom, height)
				all.Top = max(all.Top, height)
			}
		}
	}
	if all.Bottom > all.Top {
		all.Bottom, all.Top = 0, 0
	}
	return all
}

func runsOf(samples []Sample, meets func(Sample) bool) (runs [][]Sample) {
	for start := 0; start < len(samples); start++ {
		end := start
		for end < len(samples) && meets(samples[end]) {
			end++
		}
		if end > start {
			runs = append(runs, samples[start:end])
		}
		start = end
	}
	return runs
}
