package votes

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// square is a table with targets on both axes, while it is read.
type square struct {
	reading.Square
	grid           reading.Grid
	ticks, winners int // cells of each kind
	firstTick      [2]int
	highest        float64
	hasFractions   bool
}

// readSquare reads a tally, one expert's marks or ratios, or the winner of each pair. It is false of any other sheet.
func (r *Reading) readSquare(down, across axis) bool {
	if row, column := r.chosenLine(reading.Expert); max(row, column) >= 0 || !r.isSquare(down, across) {
		return false
	}
	s := r.Sheet
	q := &square{Square: reading.Square{Header: across.column, Side: down.column, Bottom: s.Height()}}
	r.begin(s, Tally, q.Side, q.Header+1)
	r.RowUses = []reading.Use{reading.Answer, reading.Ignored}
	r.ColumnUses = r.RowUses
	var odd strays
	q.grid = r.ReadSquare(&q.Square, func(row, column int) float64 { return r.readSquareCell(q, row, column, &odd) })
	r.askOfTexts(odd, "not a number of votes", "0", "1")
	if !r.failed() {
		r.countSquare(q)
	}
	return true
}

// isSquare is true of two axes of about one length, which meet in a corner that is no name. It is false of a form that
// has a ranking under the targets in every row, and a favourite target beside them.
func (r *Reading) isSquare(down, across axis) bool {
	shorter, longer := min(down.distinct, across.distinct), max(down.distinct, across.distinct)
	if shorter < 2 || 2*shorter <= longer || down.repeats() >= down.distinct {
		return false
	}
	if down.heads[0].row <= across.column || down.heads[0].frame.label()+across.heads[0].frame.label() != "" {
		return false
	}
	isRanking := func(row head) bool {
		numbers := make([]float64, len(across.heads))
		for i, column := range across.heads {
			numbers[i] = r.answerAt(row.row, column.row).value
		}
		isRanking, untied := formOf(numbers, len(numbers))
		return isRanking && untied && count(numbers, func(v float64) bool { return v > 0 }) == len(numbers)
	}
	return across.distinct < 3 || slices.ContainsFunc(down.heads, func(h head) bool { return !isRanking(h) })
}

var fraction = regexp.MustCompile(`^(\d+)\s*/\s*([1-9]\d*)$`)

func (r *Reading) readSquareCell(q *square, row, column int, found *strays) float64 {
	c := r.cellAt(row, column)
	value, err := r.Sheet.Number(c)
	if err != nil && c.Kind == cells.Text && !c.IsNumeric() {
		if m := fraction.FindStringSubmatch(c.Text); m != nil {
			above, _ := cells.ParseNumber(m[1])
			below, _ := cells.ParseNumber(m[2])
			value, err = above/below, nil
			q.hasFractions = true
		}
	}
	switch winner := r.Sheet.Place(row, column); {
	case err == nil && value < 0:
		found.add(c.String(), row, column)
	case err == nil:
		q.highest = max(q.highest, value)
		return value
	case c.Kind == cells.Empty || c.Kind == cells.Text && words.IsBlank(c.Text):
	case winner >= 0 && winner == r.Sheet.Place(row, q.Side):
		q.winners++
		return 1
	case winner >= 0 && winner == r.Sheet.Place(q.Header, column):
		q.winners++
		return 0
	case c.Kind == cells.Truth || words.IsNo(c.Text):
		return c.Number
	case words.IsYes(c.Text):
		q.ticks++
		if q.ticks == 1 {
			q.firstTick = [2]int{row, column}
		}
		return 1
	case c.Kind == cells.Text && !c.IsNumeric():
		found.add(c.Text, row, column)
	default:
		r.Sheet.ReadNumber(row, column)
	}
	return math.NaN()
}

// pairwise gives the votes for a before b and for b before a, from their two cells. An empty one is NaN.
type pairwise func(ab, ba float64) (forA, forB float64)

func orZero(v float64) float64 {
	if math.IsNaN(v) {
		return 0
	}
	return v
}

func asCounts(ab, ba float64) (float64, float64) { return orZero(ab), orZero(ba) }

// asChoice makes one vote of how far one of a pair leads the other.
func asChoice(lead float64) (forA, forB float64) {
	switch {
	case lead > 0:
		return 1, 0
	case lead < 0:
		return 0, 1
	}
	return 0, 0
}

func asMarks(ab, ba float64) (float64, float64) { return asChoice(orZero(ab) - orZero(ba)) }

// asAnswers reads a cell as the answer for its pair: above the middle its row goes first, and below it its column.
func asAnswers(middle float64) pairwise {
	return func(ab, ba float64) (float64, float64) { return asChoice(orZero(ab-middle) - orZero(ba-middle)) }
}

// countSquare tells from the cells of each pair what kind of square it is.
func (r *Reading) countSquare(q *square) {
	shape, wanted := q.grid.Shape(), r.options.Layout
	isTriangle := shape.Both == 0 && (shape.Upper == 0) != (shape.Lower == 0)
	reciprocal, bothMarked, areWhole := q.compare()
	isMarks := q.highest <= 1 && areWhole && wanted != Tally && r.options.Panel == 0
	areRatios := !areWhole && (reciprocal == shape.Both && shape.Both > 0 || q.hasFractions)
	read, kind := pairwise(asCounts), model.Choices
	var doubt string
	switch {
	case q.ticks > 0 && q.highest > 1:
		row, column := q.firstTick[0], q.firstTick[1]
		r.Sheet.Fail(row, column, "“"+r.Sheet.At(row, column).Text+"” is not a number of votes")
	case q.winners > 0 || isMarks && isTriangle:
		read = asAnswers(0.5)
	case isMarks:
		read = asMarks
		if bothMarked > 0 {
			doubt = "some pairs are marked both ways; are they one expert's ties, or a count of votes?"
		}
	case wanted == Marks || wanted != Tally && areRatios:
		read = asAnswers(1)
		r.Remark("ratios, above 1 for the row")
	case isTriangle && r.options.Panel > 0:
		kind, read = model.Tally, r.asPartOfPanel(q)
	case isTriangle && shape.Pairs > 1:
		r.askOfTriangle(q)
		kind = model.Tally
	default:
		kind = model.Tally
		if shape.Equal == shape.Pairs && shape.Pairs > 1 && q.highest > 1 || !areWhole && r.hasDiagonal(q) {
			doubt = "do the cells count votes? They look like distances, or like workings on ratios"
		}
	}
	if kind == model.Choices {
		r.Layout = Marks
	}
	r.Ballots = []Ballot{r.squareBallot(q, kind, read)}
	if doubt != "" && wanted == "" && !r.failed() {
		r.Sheet.Ask(doubt,
			option("A count of votes", r.says(r.squareBallot(q, model.Tally, asCounts)), layoutFlag(Tally)),
			option("One expert's marks", "it is one vote for each pair that it tells apart", layoutFlag(Marks)))
	}
	r.askOfCorner(q)
}

// compare counts the pairs whose cells are reciprocal, and those with a 1 in both.
func (q *square) compare() (reciprocal, bothMarked int, areWhole bool) {
	areWhole = true
	for a := range q.grid.Places {
		for b := range a {
			ab, ba := orZero(q.grid.At(a, b)), orZero(q.grid.At(b, a))
			areWhole = areWhole && ab == math.Trunc(ab) && ba == math.Trunc(ba)
			if areReciprocal(ab, ba) {
				reciprocal++
			}
			if ab == 1 && ba == 1 {
				bothMarked++
			}
		}
	}
	return reciprocal, bothMarked, areWhole
}

// hasDiagonal is true if a target has a number above zero against itself.
func (r *Reading) hasDiagonal(q *square) bool {
	return slices.ContainsFunc(q.Rows, func(e reading.Entry) bool {
		i := reading.IndexOf(q.Columns, e.Place.ID)
		return i >= 0 && r.answerAt(e.Line, q.Columns[i].Line).value > 0
	})
}

// asPartOfPanel gives the rest of the panel's votes to the other order.
func (r *Reading) asPartOfPanel(q *square) pairwise {
	panel := r.options.Panel
	if q.highest > panel {
		r.Sheet.AskAt(-1, -1, reading.AskPanel,
			"a cell has "+model.FormatNumber(q.highest)+" votes, which is more than the panel")
	}
	r.Remark("a panel of " + model.FormatNumber(panel))
	return func(ab, ba float64) (float64, float64) {
		if math.IsNaN(ab) {
			return panel - ba, ba
		}
		return ab, panel - ab
	}
}

func (r *Reading) askOfTriangle(q *square) {
	if r.options.Layout == Tally {
		return
	}
	most := model.FormatNumber(q.highest)
	r.Sheet.AskAt(-1, -1, reading.AskPanel, "only one triangle is filled; how many experts voted?",
		option(most+" voted", "the rest want the column first; give another number if more voted", flag("panel", most)),
		option("Empty cells are no votes", "nobody wants the column first", layoutFlag(Tally)),
		option("One expert's ratios", "above 1 puts the row first, and below 1 the column", layoutFlag(Marks)))
}

func (r *Reading) squareBallot(q *square, kind model.BallotKind, read pairwise) Ballot {
	corner := r.Sheet.Label(q.Header, q.Side)
	if len(strings.Fields(corner)) > 2 || strings.ContainsAny(corner, `/\>`) {
		corner = ""
	}
	b := r.impliedBallot(corner)
	b.Kind = kind
	shape := q.grid.Shape()
	pairs := make([]model.Pair, 0, 2*(shape.Both+shape.Upper+shape.Lower))
	for i, first := range q.grid.Places {
		b.named = append(b.named, first.Place.ID)
		for j := range i {
			if ab, ba := q.grid.At(i, j), q.grid.At(j, i); !math.IsNaN(ab) || !math.IsNaN(ba) {
				forA, forB := read(ab, ba)
				a, other := first.Place.ID, q.grid.Places[j].Place.ID
				pairs = append(pairs, model.Pair{From: a, To: other, Value: forA},
					model.Pair{From: other, To: a, Value: forB})
			}
		}
	}
	b.Pairs = model.NewPairTable(pairs)
	return b
}

// readBareRatios reads a square of ratios that has its names on one axis only. It is false of any other slates.
func (r *Reading) readBareRatios(slates []*slate) bool {
	heads := slates[0].heads
	if lowest, _ := extentOf(slates); len(slates) < len(heads) || len(heads) < 3 || lowest >= 1 {
		return false
	}
	ballot := pairBallot{Ballot: r.impliedBallot("")}
	for i, s := range slates[:len(heads)] {
		for j := range i + 1 {
			if len(s.numbers) != len(heads) || !areReciprocal(s.numbers[j], slates[j].numbers[i]) {
				return false
			}
			ratio := slates[j].numbers[i] // of the file's row i to its column j
			if r.Sheet.IsTransposed() {
				ratio = s.numbers[j]
			}
			r.vote(&ballot, heads[i].place, heads[j].place, []choice{right, neither, left}[cmp.Compare(ratio, 1)+1], 1)
		}
	}
	r.Layout = Marks
	r.Ballots = []Ballot{ballot.finish(model.Choices)}
	r.Remark("ratios, above 1 for the row")
	return true
}

func areReciprocal(a, b float64) bool {
	const rounding = 0.11 // 1/9 may be written as 0.1
	return math.Abs(a*b-1) <= rounding
}

var columnThenRow = regexp.MustCompile(`(?i)\bcol(umn)?s?\b.*\brows?\b`)

// askOfCorner asks if the words on the sheet may put the column before the row.
func (r *Reading) askOfCorner(q *square) {
	notes, _ := r.textsAround()
	for _, text := range append(notes, r.Sheet.Label(q.Header, q.Side)) {
		mentionsRows := strings.Contains(strings.ToLower(text), "row") || text == r.Sheet.Label(q.Header, q.Side)
		if columnThenRow.MatchString(text) || mentionsRows && (words.Extreme.In(text) || words.Turning.In(text)) {
			r.askWhichWay("does a cell put its row first, or its column? The sheet says “"+reading.Excerpt(text)+"”",
				"The row", "The column")
			return
		}
	}
}
