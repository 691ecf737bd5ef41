package votes

import (
	"slices"

	"sortie/model"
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
	pairing     int // cells that may be a question about a pair
	filledBelow int // cells from first on
}

func (l line) repeats() int { return l.names - l.distinct }

func (l line) hasNames() bool { return l.naming > 0 }

// isOfNames is true of a column that is mostly names, from its first on.
func (l line) isOfNames() bool { return l.naming > 0 && 2*l.naming > l.filledBelow }

// linesOf gives the columns that name targets.
func (r *Reading) linesOf(view reading.Sheet) (lines []line) {
	lastSeenIn := make([]int, len(view.Places.List)) // the column, from 1
	// More lines than this can only be rows of answers, which are read by their columns.
	const mostLines = 4 * model.MaxExperts
	for column := 0; column < min(view.Width(), mostLines) && view.Ctx.Err() == nil; column++ {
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
			l.pairing += min(1, len(n.mentions)/2)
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
	down, across := r.findAxis(ways[0]), r.findAxis(ways[1])
	if r.readSquare(down, across) || r.readPairForm(ways) || r.readPairs(ways[0]) {
		return true
	}
	a := down
	if across.isBetterThan(down) {
		a = across
	}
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

// findAxis gives the planner's line of targets in a view, or else the line that heads the most.
func (r *Reading) findAxis(w way) (best axis) {
	chosenRow, chosen := r.chosenLine(reading.Target)
	isChosen := max(chosenRow, chosen) >= 0
	if w.view.IsTransposed() {
		chosen = chosenRow
	}
	for _, l := range w.lines {
		atMost := l.mentioning - l.naming + l.distinct
		if isChosen && l.column != chosen || atMost < best.distinct || atMost == best.distinct && best.repeats() == 0 {
			continue
		}
		a := axis{way: w, column: l.column, heads: r.headsIn(w.view, l.column)}
		a.distinct = distinctPlaces(a.heads)
		isLaterRow := w.view.IsTransposed() && a.distinct == best.distinct // a form's headings come first
		if a.isBetterThan(best) && !isLaterRow {
			best = a
		}
	}
	return best
}

// isBetterThan is true of more targets, or else of fewer repeats. Where targets are called by numbers, a line of
// ranks looks like one of names, and the names are the line nearer to the edge.
func (a axis) isBetterThan(b axis) bool {
	if a.distinct == b.distinct && a.repeats() == b.repeats() {
		return a.distinct > 0 && a.view.Places.Numbered && a.column < b.column
	}
	return a.distinct > b.distinct || a.distinct == b.distinct && a.repeats() < b.repeats()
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
	isHeadings := isFramed || a.view.IsTransposed() && a.repeats() <= a.distinct
	return numbers > lists && (isHeadings || a.repeats() == 0 && !hasWholeLists)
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
