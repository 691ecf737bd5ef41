// Package tiling is what all layers of tiles share: the grid of Web Mercator, and a cache that fills itself
// in the background.
package tiling

import (
	"cmp"
	"math"
	"slices"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
)

// Address is a tile's zoom, column and row, counted from the north-west.
type Address struct{ Z, X, Y int }

// At is the address of a zoom, column and row.
func At(z, x, y int) Address { return Address{z, x, y} }

// Parent is the tile of which a is a quarter.
func (a Address) Parent() Address { return Address{a.Z - 1, a.X >> 1, a.Y >> 1} }

// Inside lists the tiles of a finer zoom that make up a.
func (a Address) Inside(z int) (tiles []Address) {
	span := 1 << (z - a.Z)
	for i := range span * span {
		tiles = append(tiles, Address{z, a.X*span + i%span, a.Y*span + i/span})
	}
	return tiles
}

// Box is the tile's place in the world of a mapdraw.View.
func (a Address) Box() paint.Rect {
	side := math.Exp2(-float64(a.Z))
	return paint.Box(float64(a.X)*side, float64(a.Y)*side, side, side)
}

// Slot is a place in a view for a tile.
type Slot struct {
	Address
	Worlds int        // how many copies of the world to the east it lies
	Screen paint.Rect // in points
}

// InView lists the tiles of a zoom that a view shows, the nearest to its middle first. A flat plan shows none.
func InView(v mapdraw.View, z int) (slots []Slot) {
	if !v.Geographic {
		return nil
	}
	count := 1 << z
	corner := func(x, y int) paint.Point {
		return v.FromWorld(paint.Pt(float64(x), float64(y)).Times(1 / float64(count)))
	}
	low := v.ToWorld(paint.Point{}).Times(float64(count))
	high := v.ToWorld(v.Size).Times(float64(count))
	for y := max(0, int(low.Y)); y < count && float64(y) < high.Y; y++ {
		for x := int(math.Floor(low.X)); float64(x) < high.X; x++ {
			screen := paint.Rect{Min: corner(x, y), Max: corner(x+1, y+1)}
			slots = append(slots, Slot{Address{z, x & (count - 1), y}, x >> z, screen})
		}
	}
	fromMiddle := func(s Slot) float64 { return s.Screen.Centre().Sub(v.Size.Times(0.5)).Length() }
	slices.SortStableFunc(slots, func(a, b Slot) int { return cmp.Compare(fromMiddle(a), fromMiddle(b)) })
	return slots
}
