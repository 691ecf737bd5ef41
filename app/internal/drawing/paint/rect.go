package paint

// Including is the least box round r and some points.
func (r Rect) Including(points ...Point) Rect {
	for _, p := range points {
		r = Rect{Pt(min(r.Min.X, p.X), min(r.Min.Y, p.Y)), Pt(max(r.Max.X, p.X), max(r.Max.Y, p.Y))}
	}
	return r
}

// Overlaps reports whether two boxes share more than an edge.
func (r Rect) Overlaps(o Rect) bool {
	return r.Min.X < o.Max.X && o.Min.X < r.Max.X && r.Min.Y < o.Max.Y && o.Min.Y < r.Max.Y
}
