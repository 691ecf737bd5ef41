package model

import (
	"runtime"
	"testing"
)

func undoCount(h *History) (steps int) {
	for h.Undo() {
		steps++
	}
	return steps
}

// Each import of this table takes 4 MB, and shares nothing with the one before.
func TestUndoIsLimitedInBytes(t *testing.T) {
	const n, imports = 500, 40
	h := NewHistory(must(t, New(Unmapped), AddPlaces(make([]Place, n)...)))
	legs := make([]Pair, n*n)
	for i := range legs {
		legs[i] = Pair{ID(i/n + 1), ID(i%n + 1), 1}
	}
	for range imports {
		if _, err := h.Do(SetLegs(NewPairTable(legs))); err != nil {
			t.Fatal(err)
		}
	}
	runtime.GC()
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	if steps := undoCount(h); steps < 10 || steps > undoBytes/(16*n*n) || memory.HeapAlloc > 3*undoBytes/2 {
		t.Errorf("%d steps are kept, in %d MB", steps, memory.HeapAlloc>>20)
	}
}

func TestSmallEditsOfALargeTableAreAllKept(t *testing.T) {
	const n, edits = 500, 200
	votes := make([]Pair, 0, n*n)
	for i := range n * n {
		if from, to := ID(i/n+1), ID(i%n+1); from != to {
			votes = append(votes, Pair{from, to, 1})
		}
	}
	h := NewHistory(must(t, New(Planar), AddPlaces(make([]Place, n)...), SetVotes(votes...)))
	for i := range edits {
		if _, err := h.Do(SetVotes(Pair{1, 2, float64(i + 2)})); err != nil {
			t.Fatal(err)
		}
	}
	if steps := undoCount(h); steps != edits {
		t.Errorf("%d steps are kept", steps)
	}
}
