package paint

import (
	"image/color"
	"math"
	"sort"
	"strings"
)

// Align says which part of a text stands at its point.
type Align float64

// The alignments.
const (
	Left   Align = 0
	Middle Align = 0.5
	Right  Align = 1
)

// Style is how text looks.
type Style struct {
	Size  float64
	Bold  bool
	Ink   color.NRGBA
	Halo  color.NRGBA // around the letters, to keep them legible on any background
	Align Align
	Slant float64 // radians anticlockwise
}

// Width measures a text.
func (s Style) Width(text string) float64 { return s.Size * widthOf(text, s.Bold) }

// Fit shortens a text to a width.
func (s Style) Fit(text string, width float64) string {
	if s.Width(text) <= width {
		return text
	}
	letters := []rune(text)
	short := func(n int) string { return strings.TrimSpace(string(letters[:n])) + "…" }
	return short(sort.Search(len(letters), func(n int) bool { return s.Width(short(n+1)) > width }))
}

// Text paints one line, with at level with the middle of its capitals.
func (c *Canvas) Text(text string, at Point, s Style) {
	const capitalHeight = 0.72
	sin, cos := math.Sincos(s.Slant)
	back, down := float64(s.Align)*s.Width(text), s.Size*capitalHeight/2
	origin := at.Add(Point{down*sin - back*cos, down*cos + back*sin}).Times(c.Scale)
	x, y := int(math.Round(origin.X)), int(math.Round(origin.Y))
	key := maskKey{text: text, pixels: s.Size * c.Scale, bold: s.Bold, slant: s.Slant}
	if s.Halo.A > 0 {
		key.halo = true
		c.stamp(maskOf(key), x, y, s.Halo)
		key.halo = false
	}
	c.stamp(maskOf(key), x, y, s.Ink)
}
