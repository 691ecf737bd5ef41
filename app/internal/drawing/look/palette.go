// Package look holds Sortie's colours and its Fyne theme.
package look

import (
	"image/color"

	"sortie/app/internal/drawing/paint"
)

// TextSize is that of ordinary text, in points.
const TextSize = 13

// Palette is the colours of one theme. Those that carry meaning differ in
// lightness, or along blue and orange, so that colour-blind eyes tell them apart.
type Palette struct {
	Window, Paper, Header, Rule color.NRGBA
	Ink, Faint                  color.NRGBA
	Accent, Selected            color.NRGBA
	Good, Warning, Bad          color.NRGBA
	For, Against                color.NRGBA // the winner and the loser of a pair

	Land, Water, Coast, Border, Grid color.NRGBA
	Route, Base                      color.NRGBA
}

func rgb(v uint32) color.NRGBA { return color.NRGBA{uint8(v >> 16), uint8(v >> 8), uint8(v), 255} }

// Light has strong contrast, for sunlight and for print.
var Light = &Palette{
	Window: rgb(0xf1f3f6), Paper: rgb(0xffffff), Header: rgb(0xe6eaf0), Rule: rgb(0xc9d0da),
	Ink: rgb(0x14181f), Faint: rgb(0x535d6c), Accent: rgb(0x0b5cc4), Selected: rgb(0xd2e4fc),
	Good: rgb(0x136c34), Warning: rgb(0x8f5200), Bad: rgb(0xb3201b), For: rgb(0x4a94e0), Against: rgb(0xf0a04b),
	Land: rgb(0xf6f4ec), Water: rgb(0xcfe3f2), Coast: rgb(0x86abc7), Border: rgb(0xa898ad),
	Grid:  color.NRGBA{60, 70, 90, 34},
	Route: rgb(0x0b5cc4), Base: rgb(0x14181f),
}

// Dark is for night work.
var Dark = &Palette{
	Window: rgb(0x1c2027), Paper: rgb(0x13161b), Header: rgb(0x2b313b), Rule: rgb(0x404856),
	Ink: rgb(0xeef1f5), Faint: rgb(0xa3adbb), Accent: rgb(0x62a8ff), Selected: rgb(0x233f66),
	Good: rgb(0x6fd493), Warning: rgb(0xf2b85a), Bad: rgb(0xff8c85), For: rgb(0x2468b4), Against: rgb(0xa35f14),
	Land: rgb(0x23272d), Water: rgb(0x0f3f6b), Coast: rgb(0x5b8fbd), Border: rgb(0x756a80),
	Grid:  color.NRGBA{200, 210, 230, 30},
	Route: rgb(0x62a8ff), Base: rgb(0xeef1f5),
}

// Text is ordinary text in a colour.
func Text(ink color.NRGBA) paint.Style { return paint.Style{Size: TextSize, Ink: ink} }

// Small is for captions and axes.
func Small(ink color.NRGBA, align paint.Align) paint.Style {
	return paint.Style{Size: 11, Ink: ink, Align: align}
}

// flightColours follow Route. The first five are those of Okabe and Ito, or near them, so that
// colour-blind eyes tell a small fleet apart.
var flightColours = [...]color.NRGBA{
	rgb(0xd55e00), rgb(0x009e73), rgb(0xaa449c), rgb(0x3ca3d9), rgb(0x8a7600), rgb(0x5b2fb5),
	rgb(0xe0457b), rgb(0x00626b), rgb(0x7a3b12), rgb(0x5fa300), rgb(0x454b54),
}

// Flight is the colour of a flight or a vehicle, counted from 0. Twelve are different.
func (p *Palette) Flight(index int) color.NRGBA {
	index %= len(flightColours) + 1
	switch {
	case index == 0:
		return p.Route
	case p == Dark:
		return paint.Mix(flightColours[index-1], p.Ink, 0.33)
	}
	return flightColours[index-1]
}

// Priority runs from pale yellow, for a target that experts want last (0), to
// dark red for the first (1).
func Priority(share float64) color.NRGBA {
	ramp := [...]color.NRGBA{rgb(0xfff7c2), rgb(0xfdc75a), rgb(0xe8711a), rgb(0x96200f)}
	at := max(0, min(share, 0.9999)) * float64(len(ramp)-1)
	return paint.Mix(ramp[int(at)], ramp[int(at)+1], at-float64(int(at)))
}
