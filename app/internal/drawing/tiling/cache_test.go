package tiling

import (
	"context"
	"slices"
	"testing"
)

func anyTile(*int) bool { return true }

func TestOnlyTheLatestDrawingIsLoaded(t *testing.T) {
	started, proceed := make(chan bool, 9), make(chan bool)
	var loaded []int
	load := func(_ context.Context, a Address) *int {
		started <- true
		<-proceed
		loaded = append(loaded, a.X)
		return &a.X
	}
	c := NewCache[int](9, 1, func() {})
	draw := func(columns ...int) {
		c.Begin(len(columns), load)
		for _, x := range columns {
			c.Need(Address{X: x}, anyTile)
		}
	}
	draw(1, 2, 3)
	<-started
	draw(5, 1, 4, 5)
	close(proceed)
	c.Wait()
	if !slices.Equal(loaded, []int{1, 5, 4}) {
		t.Errorf("loaded %v", loaded)
	}
}

func TestOldTilesAreDroppedButNoneInView(t *testing.T) {
	c := NewCache[int](2, 2, func() {})
	var view []Address
	for x := range 10 {
		view = At(4, x, 0).Inside(6)
		c.Begin(len(view), func(_ context.Context, a Address) *int { return &a.X })
		for _, a := range view {
			c.Need(a, anyTile)
		}
		c.Wait()
	}
	if c.Get(At(6, 0, 0)) != nil || slices.ContainsFunc(view, func(a Address) bool { return c.Get(a) == nil }) {
		t.Errorf("kept %v", c.tiles.Keys())
	}
}
