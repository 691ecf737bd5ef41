package model

import (
	"cmp"
	"iter"
	"slices"
)

// Pair is a number for an ordered pair of places: the votes for From before
// To, or the leg from one to the other.
type Pair struct {
	From, To ID
	Value    float64
}

// PairTable is an immutable, sparse set of Pairs. A nil table is empty.
type PairTable struct {
	rows [][]pairEntry // by From, each sorted by to
}

type pairEntry struct {
	to    ID
	value float64
}

// NewPairTable collects pairs; of two for the same places the later holds.
func NewPairTable(pairs []Pair) *PairTable { return (*PairTable)(nil).with(pairs) }

// with returns a table that shares every row that the pairs do not touch.
func (t *PairTable) with(pairs []Pair) *PairTable {
	var rows [][]pairEntry
	if t != nil {
		rows = slices.Clone(t.rows)
	}
	added := map[ID]int{}
	for _, p := range pairs {
		added[p.From]++
	}
	for from, count := range added {
		for int(from) >= len(rows) {
			rows = append(rows, nil)
		}
		rows[from] = append(make([]pairEntry, 0, len(rows[from])+count), rows[from]...)
	}
	for _, p := range pairs {
		rows[p.From] = append(rows[p.From], pairEntry{p.To, p.Value})
	}
	for from := range added {
		rows[from] = latestEntries(rows[from])
	}
	return &PairTable{rows}
}

func latestEntries(row []pairEntry) []pairEntry {
	slices.SortStableFunc(row, func(a, b pairEntry) int { return cmp.Compare(a.to, b.to) })
	kept := row[:0]
	for i, e := range row {
		if i+1 == len(row) || row[i+1].to != e.to {
			kept = append(kept, e)
		}
	}
	return kept
}

// At returns a pair's value, and whether the table has the pair.
func (t *PairTable) At(from, to ID) (float64, bool) {
	row := t.row(from)
	i, found := slices.BinarySearchFunc(row, to, func(e pairEntry, to ID) int { return cmp.Compare(e.to, to) })
	if !found {
		return 0, false
	}
	return row[i].value, true
}

// All yields the pairs in order of From, then To. It may name deleted places.
func (t *PairTable) All() iter.Seq[Pair] {
	return func(yield func(Pair) bool) {
		for from := 0; t != nil && from < len(t.rows); from++ {
			for _, e := range t.rows[from] {
				if !yield(Pair{ID(from), e.to, e.value}) {
					return
				}
			}
		}
	}
}

func (t *PairTable) row(from ID) []pairEntry {
	if t == nil || int(from) >= len(t.rows) {
		return nil
	}
	return t.rows[from]
}
