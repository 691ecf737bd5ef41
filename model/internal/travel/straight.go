package travel

// Straight is the Network in which nothing is in the way.
type Straight struct {
	Surface Surface
	Air     Air
	Places  []Position
	Centre  Position // of the chart on which zones are drawn
}

// Size implements Network.
func (s Straight) Size() int { return len(s.Places) }

// Symmetric implements Network.
func (s Straight) Symmetric() bool { return s.Air.IsStill() }

// Cost implements Network.
func (s Straight) Cost(from, to int) float64 {
	from, to = s.direction(from, to)
	return s.costBetween(s.Places[from], s.Places[to])
}

// Distance implements Network.
func (s Straight) Distance(from, to int) float64 {
	from, to = s.direction(from, to)
	return s.Surface.Distance(s.Places[from], s.Places[to])
}

// Via implements Network.
func (Straight) Via(_, _ int) []Position { return nil }

// direction works a symmetric leg out one way only, so that rounding cannot make
// its two ways differ.
func (s Straight) direction(from, to int) (int, int) {
	if s.Symmetric() {
		return max(from, to), min(from, to)
	}
	return from, to
}

func (s Straight) costBetween(a, b Position) float64 { return s.Air.Cost(s.Surface.Measure(a, b)) }
