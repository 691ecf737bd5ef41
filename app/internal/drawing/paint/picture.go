package paint

import "image"

// Picture paints an image inside a box, by bilinear interpolation. source maps a point of
// the canvas to the image's pixels; along any one row it must be linear.
func (c *Canvas) Picture(img *image.RGBA, within Rect, source func(Point) Point) {
	const one = 1 << 16 // u and v are fixed-point, with 16 bits of fraction
	box := c.pixels(within)
	width := img.Rect.Dx()
	height := img.Rect.Dy()
	for y := box.Min.Y; y < box.Max.Y; y++ {
		start := source(Pt(float64(box.Min.X)+0.5, float64(y)+0.5).Times(1 / c.Scale))
		step := source(Pt(float64(box.Min.X)+1.5, float64(y)+0.5).Times(1 / c.Scale)).Sub(start).Times(one)
		u := int64(start.X*one) - one/2
		v := int64(start.Y*one) - one/2
		du := int64(step.X)
		dv := int64(step.Y)
		row := c.Image.Pix[c.Image.PixOffset(box.Min.X, y):][:4*box.Dx()]
		for ; len(row) >= 4; row, u, v = row[4:], u+du, v+dv {
			left, top := int(u>>16), int(v>>16)
			if left < -1 || top < -1 || left >= width || top >= height {
				continue
			}
			upper, lower := img.Pix[max(top, 0)*img.Stride:], img.Pix[min(top+1, height-1)*img.Stride:]
			a := 4 * max(left, 0)
			b := 4 * min(left+1, width-1)
			across := uint64(u >> 8 & 255)
			above := lerp(widen(upper[a:]), widen(upper[b:]), across)
			below := lerp(widen(lower[a:]), widen(lower[b:]), across)
			ink := lerp(above, below, uint64(v>>8&255))
			if alpha := ink >> 48; alpha < 255 {
				ink += widen(row) * (255 - alpha) >> 8 & lanes
			}
			row[0], row[1], row[2] = uint8(ink), uint8(ink>>32), uint8(ink>>16)
		}
	}
}

// lanes are the four channels of a widened pixel: red, blue, green and alpha,
// each with room to be multiplied by a byte.
const lanes = 0x00ff00ff00ff00ff

// widen spreads a pixel over 64 bits, 16 for each channel.
func widen(p []uint8) uint64 {
	_ = p[3]
	v := uint64(p[0]) | uint64(p[1])<<8 | uint64(p[2])<<16 | uint64(p[3])<<24
	return (v | v<<24) & lanes
}

// lerp interpolates all four channels at once; share runs from 0 to 256.
func lerp(a, b, share uint64) uint64 { return (a*(256-share) + b*share) >> 8 & lanes }
