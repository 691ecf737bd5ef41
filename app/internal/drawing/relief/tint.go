package relief

import (
	"image"
	"math"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/drawing/tiling"
)

// tints says, for each lighting, how a channel of the map changes: to (channel*keep + add) / 256.
type tints [256]struct{ keep, add uint32 }

var lightTints, darkTints = newTints(0.55, 0.28), newTints(0.20, 0.60)

// newTints takes the opacity of white on the brightest slope, and of black on the darkest.
func newTints(lit, shadowed float64) *tints {
	var t tints
	for i := range t {
		if light := float64(i-level) / level; light > 0 {
			t[i].keep = uint32(256 * (1 - lit*light))
			t[i].add = 255 * (256 - t[i].keep)
		} else {
			t[i].keep = uint32(256 * (1 + shadowed*light))
		}
	}
	return &t
}

func tintsOf(p *look.Palette) *tints {
	if p == look.Dark {
		return darkTints
	}
	return lightTints
}

// draw tints a slot, from the shading of a tile that is span times as wide. It interpolates one
// channel, and each row once, which is several times quicker than Canvas.Picture. A nil shading draws nothing.
func (s *shading) draw(c *paint.Canvas, t *tints, slot tiling.Slot, span int) {
	box := slot.Screen
	const one = 1 << 16 // places in the shading are fixed-point, with 16 bits of fraction
	round := func(v float64) int { return int(math.Round(max(-1e6, min(1e6, v*c.Scale)))) }
	area := image.Rect(round(box.Min.X), round(box.Min.Y), round(box.Max.X), round(box.Max.Y)).Intersect(c.Image.Rect)
	if s == nil || area.Empty() {
		return
	}
	part := tileSize / float64(span)
	step := part / (box.Size().X * c.Scale)
	source := func(pixel int, edge float64, tile int) int {
		return int(one * (float64(tile%span)*part + (float64(pixel)+0.5-edge*c.Scale)*step + 0.5))
	}
	left, across := source(area.Min.X, box.Min.X, slot.X), int(one*step)
	var lights [tileSize + 2]int
	for y := area.Min.Y; y < area.Max.Y; y++ {
		v := source(y, box.Min.Y, slot.Y)
		above, below, down := &s[v>>16], &s[v>>16+1], v>>8&255
		for x := range lights {
			lights[x] = int(above[x])*(256-down) + int(below[x])*down
		}
		row := c.Image.Pix[c.Image.PixOffset(area.Min.X, y):][:4*area.Dx()]
		for u := left; len(row) >= 4; row, u = row[4:], u+across {
			x, share := u>>16, u>>8&255
			tint := t[uint8((lights[x]*(256-share)+lights[x+1]*share)>>16)]
			row[0] = uint8((uint32(row[0])*tint.keep + tint.add) >> 8)
			row[1] = uint8((uint32(row[1])*tint.keep + tint.add) >> 8)
			row[2] = uint8((uint32(row[2])*tint.keep + tint.add) >> 8)
		}
	}
}
