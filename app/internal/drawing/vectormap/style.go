package vectormap

import (
	"image/color"
	"math"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
)

// Levels here are zooms as web maps count them: at level z, the world is 512 × 2^z points wide.
const levelZeroWidth = 512

// shade is a colour as 0xRRGGBB, in the light theme and in the dark one.
type shade struct{ light, dark uint32 }

func (s shade) in(p *look.Palette) color.NRGBA {
	v := s.light
	if p == look.Dark {
		v = s.dark
	}
	return color.NRGBA{R: uint8(v >> 16), G: uint8(v >> 8), B: uint8(v), A: 255}
}

// pen is how a class is painted. Colours are pale, so that strong ones belong to the mission alone.
type pen struct {
	ink, edge shade
	width     float64 // of a line at level 15, in points
	dash      float64 // points
	from      float64 // the level at which it appears
}

var (
	waterShade = shade{0xc3dcee, 0x133a60}
	flowShade  = shade{0xa5c9e4, 0x2a5884}
	roadEdge   = shade{0xc2bdaf, 0x1b1e23}
)

var pens = [classCount]pen{
	builtUp:       {ink: shade{0xeeebe4, 0x272b31}},
	farmland:      {ink: shade{0xf1f1de, 0x262a29}},
	grass:         {ink: shade{0xe7eed9, 0x232c29}},
	wood:          {ink: shade{0xd9e6cd, 0x1f2d27}},
	sand:          {ink: shade{0xf4edd3, 0x2e2d29}},
	rock:          {ink: shade{0xe9e6e0, 0x2a2c30}},
	ice:           {ink: shade{0xf6fafd, 0x2d353e}},
	wetland:       {ink: shade{0xdbe9e2, 0x1f2d30}},
	water:         {ink: waterShade},
	stream:        {ink: flowShade, width: 1.3, from: 11.5},
	river:         {ink: flowShade, width: 3},
	paved:         {ink: shade{0xeceae5, 0x2d3239}, width: 2, from: 11},
	building:      {ink: shade{0xe0dbd1, 0x30353c}, edge: shade{0xd0cabe, 0x393f47}, from: 13},
	border:        {ink: shade{0xa898ad, 0x756a80}, width: 1.2, dash: 6},
	runway:        {ink: shade{0xd5d4d6, 0x3e434c}, width: 9, from: 10},
	path:          {ink: shade{0xbdb09c, 0x5e5a53}, width: 0.9, dash: 2.5, from: 12},
	track:         {ink: shade{0xb3a48e, 0x666158}, width: 1.3, dash: 5, from: 11.5},
	serviceRoad:   {ink: shade{0xffffff, 0x3a4049}, edge: roadEdge, width: 2, from: 13},
	railway:       {ink: shade{0xa9a9ae, 0x5b606a}, width: 1.4, from: 8},
	street:        {ink: shade{0xffffff, 0x484f5a}, edge: roadEdge, width: 3.8, from: 11},
	secondaryRoad: {ink: shade{0xfffdf0, 0x575e69}, edge: shade{0xb5ad96, 0x1b1e23}, width: 5, from: 8},
	mainRoad:      {ink: shade{0xfbecbd, 0x6b685e}, edge: shade{0xbfab78, 0x1b1e23}, width: 6},
	motorway:      {ink: shade{0xf7e1b8, 0x7b715d}, edge: shade{0xc5aa7a, 0x1b1e23}, width: 7},
	cableway:      {ink: shade{0x8f8f98, 0x7b808a}, width: 0.9, dash: 9, from: 11},
}

// widthAt lets a solid line grow with the zoom, though more slowly than the ground. Far out, classes still differ.
func (p pen) widthAt(level float64) float64 {
	if p.dash > 0 {
		return p.width
	}
	return max(0.8, p.width/3.5, p.width*math.Pow(1.45, min(level, 19)-15))
}

// lettering is how a class is named.
type lettering struct {
	size float64 // points; 0 for a class that is not named
	bold bool
	ink  shade
	from float64 // the level at which names appear
	rank int     // the higher is placed first
}

var (
	placeInk = shade{0x555b66, 0xa9b1bd}
	roadInk  = shade{0x66696f, 0x9aa2ad}
	waterInk = shade{0x41708f, 0x7399b8}
	peakInk  = shade{0x766550, 0xa39782}
)

var letterings = [classCount]lettering{
	city:          {size: 13, bold: true, ink: placeInk, rank: 12},
	town:          {size: 12, bold: true, ink: placeInk, from: 7, rank: 11},
	village:       {size: 11.5, ink: placeInk, from: 9.5, rank: 10},
	neighbourhood: {size: 11, ink: placeInk, from: 11.5, rank: 9},
	peak:          {size: 10, ink: peakInk, from: 11, rank: 8},
	water:         {size: 10.5, ink: waterInk, rank: 7},
	motorway:      {size: 10, ink: roadInk, from: 11, rank: 6},
	mainRoad:      {size: 10, ink: roadInk, from: 12, rank: 6},
	river:         {size: 10, ink: waterInk, from: 11, rank: 5},
	secondaryRoad: {size: 10, ink: roadInk, from: 13, rank: 4},
	street:        {size: 10, ink: roadInk, from: 14, rank: 3},
	locality:      {size: 10, ink: roadInk, from: 13, rank: 2},
	stream:        {size: 10, ink: waterInk, from: 13.5, rank: 1},
	serviceRoad:   {size: 10, ink: roadInk, from: 15.5},
	track:         {size: 10, ink: roadInk, from: 14.5},
	path:          {size: 10, ink: roadInk, from: 15.5},
}

func (l lettering) style(p *look.Palette) paint.Style {
	return paint.Style{Size: l.size, Bold: l.bold, Ink: l.ink.in(p), Align: paint.Middle}
}
