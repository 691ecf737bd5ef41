package cells

import (
	"bytes"
	"cmp"
	"slices"
	"strconv"
)

// lineSet is some of a file's rows, or some of its columns. It holds ranges,
// because one tag can hide a million rows.
type lineSet []lineRange

type lineRange struct{ first, last int }

func (b *builder) hideRows(first, last int) error {
	return b.hide(&b.sheet.hiddenRows, lineRange{first, last})
}

func (b *builder) hideColumns(first, last int) error {
	return b.hide(&b.sheet.hiddenColumns, lineRange{first, last})
}

func (b *builder) hide(set *lineSet, lines lineRange) error {
	if lines.last < lines.first {
		return nil
	}
	if end := len(*set) - 1; end >= 0 && (*set)[end].last+1 == lines.first {
		(*set)[end].last = lines.last
		return nil
	}
	*set = append(*set, lines)
	return b.budget.spend(1)
}

// sorted puts the ranges in order and joins those that overlap, in place.
func (set lineSet) sorted() lineSet {
	slices.SortFunc(set, func(a, b lineRange) int { return cmp.Compare(a.first, b.first) })
	joined := set[:0]
	for _, lines := range set {
		if end := len(joined) - 1; end >= 0 && lines.first <= joined[end].last {
			joined[end].last = max(joined[end].last, lines.last)
		} else {
			joined = append(joined, lines)
		}
	}
	return joined
}

// has needs a sorted set.
func (set lineSet) has(line int) bool {
	i, _ := slices.BinarySearchFunc(set, line, func(r lineRange, line int) int { return cmp.Compare(r.last, line) })
	return i < len(set) && set[i].first <= line
}

// isZeroSize is true of a height or width such as "0" or "0.00cm".
func isZeroSize(size []byte) bool {
	if len(size) == 0 || size[0] != '0' {
		return false
	}
	v, err := strconv.ParseFloat(string(bytes.TrimRight(size, "ceimnptx%")), 64)
	return err == nil && v == 0
}
