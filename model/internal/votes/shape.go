package votes

import (
	"slices"

	"sortie/model/internal/cells"
	"sortie/model/internal/reading"
)

// line counts what a column of a view holds.
type line struct {
	column      int
	first       int // the first row that is nothing but names, or -1
	naming      int // such cells
	names       int // in them
	distinct    int // targets among those
	mentioning  int // cells with a name anywhere in them
	filledBelow int // cells from first on
}

func (l line) repeats() int { return l.names - l.distinct }

func (l line) hasNames() bool { return l.naming > 0 }

// isOfNames is true of a column that is mostly names, from its first on.
func (l line) isOfNames() bool { return l.naming > 0 && 2*l.naming > l.filledBelow }

// linesOf gives the columns that name targets.
func (r *Reading) linesOf(view reading.Sheet) (lines []line) {
	lastSeenIn := make([]int, len(view.Places.List)) // the column, from 1
	for column := 0; column < view.Width() && view.Ctx.Err() == nil; column++ {
		l := line{column: column, first: -1}
		for row := range view.Height() {
			c, n := view.At(row, column), namesNothing
			if c.Kind != cells.Empty && !c.Merged && (view.Places.Numbered || !c.IsNumeric()) {
				n = r.naming(c)
			}
			if n.list != nil && l.first < 0 {
				l.first = row
			}
			if l.first >= 0 && c.Kind != cells.Empty {
				l.filledBelow++
			}
			l.mentioning += min(1, len(n.mentions)+len(n.list))
			l.naming += min(1, len(n.list))
			l.names += len(n.list)
			for _, e := range n.list {
				if e.place < 0 || lastSeenIn[e.place] != column+1 {
					l.distinct++
				}
				if e.place >= 0 {
					lastSeenIn[e.place] = column + 1
				}
			}
		}
		if l.mentioning > 0 {
			lines = append(lines, l)
		}
	}
	return lines
}

// way is one of the two views of a sheet, with its columns that name targets.
type way struct {
	view  reading.Sheet
	lines []line
}

// axis is the column of a view that says which target each row is about.
type axis struct {
	way
	column   int
	heads    []head
	distinct int
}

func (a axis) repeats() int { return len(a.heads) - a.distinct }

// readShape reads the sheet by where it names the targets: on two axes, in pairs, along one axis, or in lists.
// It is false if there are too few names.
func (r *Reading) readShape() bool {
	ways, found := r.findWays()
	if !found {
		return false
	}
	if r.readSquare() || r.readPairForm(ways[0]) || r.readPairForm(ways[1]) || r.readPairs(ways[0]) {
		return true
	}
	a := r.findAxis(ways)
	switch {
	case a.distinct < 2 || !r.isAxis(a):
		return r.readLists(ways)
	case a.repeats() > 0 && !a.view.IsTransposed() && r.readLong(a):
		return true
	}
	return r.readGrid(a) || r.readLists(ways)
}

// findWays looks the targets up by their names or else by a detail, such as an ID, that the sheet has.
func (r *Reading) findWays() (ways [2]way, found bool) {
	s := r.Sheet
	for _, places := range slices.Concat([]*reading.Places{s.Places}, s.Places.ByDetails()) {
		if row, _ := s.Locate(places.KnownBy); places.KnownBy != "" && places.Numbered && row < 0 {
			continue // numbers match by chance, so they need their heading
		}
		r.Sheet.Places = places
		clear(r.namings)
		ways[0] = way{r.Sheet, r.linesOf(r.Sheet)}
		names := 0
		for _, l := range ways[0].lines {
			names += max(l.names, l.mentioning)
		}
		if names >= 2 {
			ways[1] = way{r.Sheet.Turned(), r.linesOf(r.Sheet.Turned())}
			return ways, true
		}
	}
	r.Sheet = s
	return ways, false
}

// askOfSlips asks about the near misses on a sheet of votes that has too few names to show its shape.
func (r *Reading) askOfSlips() bool {
	const mostCells = 2000
	s := r.Sheet
	for i := 0; i < min(mostCells, s.Height()*s.Width()) && r.options.Insisted; i++ {
		row, column := i/s.Width(), i%s.Width()
		if c := s.At(row, column); !c.IsNumeric() && r.naming(c).mentions == nil && s.Places.Nearest(c.Text) != "" {
			s.Unmatched(row, column, c.Text)
		}
	}
	r.begin(s, "", -1, 0)
	return r.failed()
}

// findAxis gives the planner's line of targets, or else the line that heads the most, with the fewest repeats.
func (r *Reading) findAxis(ways [2]way) (best axis) {
	chosenRow, chosenColumn := r.chosenLine(reading.Target)
	for i, w := range ways {
		for _, l := range w.lines {
			isChosen := l.column == []int{chosenColumn, chosenRow}[i]
			isBeaten := l.mentioning < best.distinct || l.mentioning == l.naming && l.distinct <= best.distinct &&
				l.repeats() >= best.repeats() && (!w.view.Places.Numbered || l.column >= best.column)
			if !isChosen && (max(chosenRow, chosenColumn) >= 0 || isBeaten) {
				continue
			}
			a := axis{way: w, column: l.column, heads: r.headsIn(w.view, l.column)}
			seen := map[int]bool{}
			for _, h := range a.heads {
				seen[h.place] = true
			}
			a.distinct = len(seen)
			if a.distinct > best.distinct || a.distinct == best.distinct && ranksAbove(a, best) {
				best = a
			}
		}
	}
	return best
}

// ranksAbove chooses between two lines that head as many targets. Where targets are called by numbers, a line of
// ranks looks like one of names, and the names are the line nearer to the edge.
func ranksAbove(a, b axis) bool {
	if b.heads == nil {
		return false
	}
	if a.view.Places.Numbered && a.repeats() == b.repeats() || a.view.IsTransposed() && b.view.Sheet == a.view.Sheet {
		return a.column < b.column
	}
	return a.repeats() < b.repeats()
}

// isAxis tells a line of targets with answers beside it from one list among others.
func (r *Reading) isAxis(a axis) bool {
	if row, column := r.chosenLine(reading.Target); max(row, column) >= 0 {
		return true
	}
	if r.options.Layout == Lists || a.view.Places.Numbered {
		return r.options.Layout != Lists
	}
	isFramed := a.heads[0].frame.label() != ""
	lists, numbers := 0, 0
	for column := range a.view.Width() {
		switch naming, numeric, filled := r.beside(a, column); {
		case column == a.column:
		case 2*naming > filled:
			lists++
		case 2*numeric > filled && !r.numbersRows(a, column):
			numbers++
		}
	}
	isOutnamed := slices.ContainsFunc(a.lines, func(l line) bool { return l.distinct > 2*a.distinct })
	if lists == 0 {
		return !isOutnamed
	}
	hasWholeLists := slices.ContainsFunc(a.lines, func(l line) bool { return l.names > l.naming })
	return numbers > lists && (isFramed || a.view.IsTransposed() && a.repeats() <= a.distinct || a.repeats() == 0 && !hasWholeLists)
}

// beside counts the cells of a column in the first rows of an axis.
func (r *Reading) beside(a axis, column int) (naming, numeric, filled int) {
	const enough = 50
	for _, h := range a.heads[:min(enough, len(a.heads))] {
		c := a.view.At(h.row, column)
		switch {
		case c.Kind == cells.Empty || c.Merged || a.repeats() > 0 && a.view.IsTransposed() && r.isNameOf(c, h.place):
			continue // a tick box repeats its heading
		case c.IsNumeric():
			numeric++
		case r.naming(c).list != nil:
			naming++
		}
		filled++
	}
	return naming, numeric, filled
}

// numbersRows is true of a column that counts up beside an axis, and is not a ballot beside its own names.
func (r *Reading) numbersRows(a axis, column int) bool {
	for i, h := range a.heads {
		if v, err := a.view.Number(a.view.At(h.row, column)); err != nil || v != float64(i+1) {
			return false
		}
	}
	return column < a.column
}

func (r *Reading) isNameOf(c cells.Cell, place int) bool {
	list := r.naming(c).list
	return len(list) == 1 && int(list[0].place) == place
}
