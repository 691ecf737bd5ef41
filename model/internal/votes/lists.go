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

// step is a row of lists, and the place in the order that its heading gives it.
type step struct {
	row     int
	heading answer // its value is NaN if it has no number
	column  int    // of that heading
}

// readLists reads ballots that name the targets from first to last. It is false if none names two.
func (r *Reading) readLists(ways [2]way) bool {
	down, across := those(ways[0].lines, line.hasNames), those(ways[1].lines, line.hasNames)
	if !slices.ContainsFunc(slices.Concat(down, across), func(l line) bool { return l.names > 1 }) {
		return false
	}
	view, lines, rows := ways[0].view, down, across
	runAcross, isSure := r.listsRunAcross(way{ways[0].view, down}, way{ways[1].view, across})
	if runAcross {
		view, lines, rows = ways[1].view, across, down
	}
	r.begin(view, Lists, lines[0].column-1, rows[0].column)
	if !isSure {
		r.Sheet.Ask("is each column one expert's list, or each row?",
			option("Each column", "it is read downwards",
				rolesFlag(ways[1].view, []int{down[0].column}, reading.Expert)),
			option("Each row", "it is read across", rolesFlag(ways[0].view, []int{across[0].column}, reading.Expert)))
		return true
	}
	for _, l := range lines {
		r.Columns[l.column].Propose(reading.Ignored, "holds text")
		if l.distinct > 1 || l.names == 1 && runAcross && (l.filledBelow == 1 || l.first == r.first) {
			r.Columns[l.column].Propose(reading.Expert, "names targets")
		}
	}
	columns := r.ColumnsFor(reading.Expert)
	steps := r.chooseSteps(r.stepsOf(columns), columns)
	if steps == nil {
		return r.failed()
	}
	r.first = steps[0].row
	for column := r.side + 1; column < len(r.Columns); column++ {
		isMeantAsNames := func(s step) bool { return r.Sheet.Places.Nearest(r.Sheet.At(s.row, column).Text) != "" }
		if r.Columns[column].Use != reading.Heading {
			continue
		}
		if meant := count(steps, isMeantAsNames); meant == len(steps) || runAcross && meant > 0 {
			r.Columns[column].Propose(reading.Expert, "nearly names targets")
		}
	}
	columns = r.ColumnsFor(reading.Expert)
	ballots := r.sign(columns)
	r.orderSteps(steps, columns)
	for i := 0; i < len(columns) && !r.Sheet.Stopped(); i++ {
		r.fillList(ballots[i], steps, columns[i])
		r.Ballots = append(r.Ballots, *ballots[i])
	}
	r.askOfLists(steps, columns)
	return true
}

// signs are what speaks for the columns of a view being lists. Each is 0 or 1, but for the length.
type signs struct{ timed, unrepeated, numbered, headed, seldomRepeated, length int }

func signsOf(w, other way) (s signs) {
	lines := those(w.lines, line.isOfNames)
	all := func(holds func(line) bool) int { return min(1, 2*count(lines, holds)/(len(lines)+1)) }
	if len(lines) == 0 {
		lines = w.lines
	}
	for row := range other.lines[0].column {
		s.timed = max(s.timed, all(func(l line) bool { return isTime(w.view.At(row, l.column)) }))
	}
	s.seldomRepeated = all(func(l line) bool { return l.repeats() == 0 && l.names > 1 })
	if !slices.ContainsFunc(lines, func(l line) bool { return l.repeats() > 0 }) {
		s.unrepeated = s.seldomRepeated
	}
	s.headed = all(func(l line) bool { return w.view.Label(l.first-1, l.column) != "" })
	var places []float64
	for _, l := range other.lines {
		if a := answerOf(w.view.Label(l.column, lines[0].column-1)); a.isPlace() {
			places = append(places, a.value)
		}
	}
	places = given(places)
	if len(places) > 1 && places[0] <= 2 && countUp(places) {
		s.numbered = 1
	}
	s.length = slices.MaxFunc(lines, func(a, b line) int { return a.distinct - b.distinct }).distinct
	return s
}

// listsRunAcross tells whether the ballots are the file's rows. A response has a time, a list names no target twice,
// its places are numbered, and it has a name at its head. Where nothing tells, or the lists would be the shorter
// lines with nothing but repeats to show it, it is not sure.
func (r *Reading) listsRunAcross(down, across way) (runAcross, isSure bool) {
	if row, column := r.chosenLine(reading.Expert); (row < 0) != (column < 0) {
		return row >= 0, true
	}
	a, d := signsOf(across, down), signsOf(down, across)
	if (a.seldomRepeated+d.seldomRepeated == 0 || len(across.lines) == 1) &&
		slices.ContainsFunc(down.lines, func(l line) bool { return l.names > l.naming }) {
		return true, true // whole lists in cells, of one response or several to each
	}
	lead := cmp.Or(a.timed-d.timed, a.unrepeated-d.unrepeated, a.numbered-d.numbered, a.headed-d.headed,
		a.seldomRepeated-d.seldomRepeated)
	isShorter := lead < 0 && d.length < a.length && d.numbered == 0 && a.headed > 0
	return lead > 0, lead != 0 && !isShorter
}

// stepsOf gives the rows in which the lists have names, or what can only be meant for names.
func (r *Reading) stepsOf(columns []int) (steps []step) {
	const plenty = 100
	isTable := !r.Sheet.IsTransposed()
	for row := range r.Rows {
		naming, near, filled := 0, 0, 0
		for i := 0; i < len(columns) && naming < plenty; i++ {
			switch c := r.cellAt(row, columns[i]); {
			case c.Kind == cells.Empty || c.Merged:
				continue
			case r.naming(c).list != nil:
				naming++
			case c.IsNumeric():
				continue
			case isTable && r.Sheet.Places.Nearest(c.Text) != "":
				near++
			}
			filled++
		}
		s := r.stepAt(row)
		isMisspeltStart := row == r.first-1 && near == filled && near > 1
		isStep := 3*naming > filled || isTable && naming > 0 || isMisspeltStart
		if last := len(steps) - 1; last >= 0 && steps[last].row == row-1 && filled > 0 && !r.Sheet.GapAbove(row) {
			isStep = isStep || near > 0 || isTable && 2*filled > len(columns)
		}
		if s.heading.isPlace() && filled > 0 {
			before, next := r.stepAt(row-1).heading.value, r.stepAt(row+1).heading.value
			isStep = isStep || before+1 == s.heading.value || next-1 == s.heading.value
		}
		if line := r.Rows[row]; line.Use == reading.Answer || isStep && !line.Fixed {
			steps = append(steps, s)
		}
	}
	return steps
}

// inBrackets parts a question from the place that it asks about.
var inBrackets = regexp.MustCompile(`(?s)^(.*?)\s*[\[(]([^\[(]+)[\])]$`)

// stepAt finds the number in a row's heading. Of several it is the first that the headings beside it do not share.
func (r *Reading) stepAt(row int) step {
	s := step{row: row, column: r.Column(reading.Position)}
	for column := r.side; column >= 0 && s.column < 0; column-- {
		if r.Sheet.Label(row, column) != "" && !r.Columns[column].Fixed {
			s.column = column
		}
	}
	text := r.Sheet.Label(row, s.column)
	s.heading = answerOf(text)
	if m := inBrackets.FindStringSubmatch(text); m != nil && answerOf(m[2]).kind == ordinal {
		s.heading = answer{kind: ordinal, value: answerOf(m[2]).value, label: m[1]}
	}
	if at := digits.FindAllStringIndex(text, -1); s.heading.kind == word && at != nil {
		beside := r.Sheet.Label(row+1, s.column) + "\n" + r.Sheet.Label(row-1, s.column)
		n := at[max(0, slices.IndexFunc(at, func(n []int) bool { return !strings.Contains(beside, text[:n[1]]) }))]
		s.heading.value, _ = cells.ParseNumber(text[n[0]:n[1]])
		s.heading.label = frame{text[:n[0]], digits.ReplaceAllString(text[n[1]:], "")}.label()
	}
	s.heading.text = text
	return s
}

// chooseSteps parts a form's rows into its questions, and gives those of the one to read. A question is a row with
// whole lists, or a run of rows that are all numbered or all not.
func (r *Reading) chooseSteps(steps []step, columns []int) []step {
	var runs [][]step
	wasWhole := false
	for i, s := range steps {
		r.Rows[s.row].Propose(reading.Ignored, "is of another question")
		isWhole := r.namesPerList(steps[i:i+1], columns) >= 1.5 && s.heading.text != "" && s.heading.kind != ordinal
		if i == 0 || r.Sheet.IsTransposed() && !r.joins(steps[i-1], s, isWhole || wasWhole) {
			runs = append(runs, nil)
		}
		runs[len(runs)-1] = append(runs[len(runs)-1], s)
		wasWhole = isWhole
	}
	runs = those(runs, func(run []step) bool { return r.namesPerList(run, columns) > 1 })
	run, chosen := choose(r, runs, func(run []step) string {
		if len(run) > 1 && run[0].heading.label != "" {
			return run[0].heading.label
		}
		return cmp.Or(run[0].heading.text, r.Sheet.RowTitle(run[0].row))
	})
	if !chosen {
		return nil
	}
	for _, s := range run {
		r.Rows[s.row].Propose(reading.Answer, "is a place in the lists")
		r.captions = append(r.captions, s.heading.text)
	}
	for _, s := range steps {
		isNext := s.row == run[0].row-1 || s.row == run[len(run)-1].row+1
		if isNext && len(runs) == 1 && len(run) > 1 && len(run) < len(r.Sheet.Places.List)-1 && !r.Rows[s.row].Fixed {
			r.Sheet.Question(s.row, s.column, "is “"+reading.Excerpt(s.heading.text)+"” one more place in the lists?",
				option("No", "it is left out", r.rowFlag(s.row, reading.Ignored)),
				option("Yes", "it is read where it stands", r.rowFlag(s.row, reading.Answer)))
			return nil
		}
	}
	return run
}

// joins is true if a row goes on with the question of the one before it.
func (r *Reading) joins(before, s step, eitherIsWhole bool) bool {
	if r.Rows[s.row].Fixed || r.Rows[before.row].Fixed {
		return true
	}
	a, b := before.heading, s.heading
	if math.IsNaN(a.value) || math.IsNaN(b.value) {
		return math.IsNaN(a.value) == math.IsNaN(b.value) && !eitherIsWhole
	}
	return !eitherIsWhole && (b.value == a.value+1 || a.label == b.label && a.value != b.value)
}

// namesPerList is how many names the lists that have any have in some rows, on average.
func (r *Reading) namesPerList(steps []step, columns []int) float64 {
	names, lists := 0, 0
	const sampled = 200
	for _, column := range columns[:min(len(columns), sampled)] {
		before := names
		for _, s := range steps {
			names += len(r.naming(r.Sheet.At(s.row, column)).list)
		}
		lists += min(1, names-before)
	}
	return float64(names) / float64(max(1, lists))
}

// orderSteps puts the rows in the order of their numbers, where those plainly are places. It asks about any others
// that do not count up.
func (r *Reading) orderSteps(steps []step, columns []int) {
	isTable, next := !r.Sheet.IsTransposed(), columns[len(columns)-1]+1
	if isTable && math.IsNaN(steps[0].heading.value) && next < len(r.Columns) && !r.Columns[next].Fixed {
		for i, s := range steps {
			steps[i] = step{s.row, r.answerAt(s.row, next), next}
		}
	}
	if len(steps) < 2 || slices.ContainsFunc(steps, func(s step) bool { return math.IsNaN(s.heading.value) }) {
		return
	}
	column := steps[0].column
	heading := r.Sheet.Label(r.respondents, column)
	if r.respondents < 0 && isTable {
		heading = r.Sheet.Label(r.first-1, column)
	}
	r.captions = append(r.captions, heading)
	byNumber := func(a, b step) int { return cmp.Compare(a.heading.value, b.heading.value) }
	isPlain := r.Columns[column].Fixed || steps[0].heading.kind == ordinal || words.PlainRank.Is(heading)
	if !isPlain && !slices.IsSortedFunc(steps, byNumber) && !r.failed() {
		r.Sheet.Question(steps[0].row, column, "do the numbers beside the lists give their order?",
			option("Yes", "the name beside the lowest number goes first", r.columnFlag(column, reading.Position)),
			option("No", "the names go in the order in which they stand", r.columnFlag(column, reading.Ignored)))
	}
	r.Columns[column].Propose(reading.Position, "numbers the places")
	slices.SortStableFunc(steps, byNumber)
}

// fillList reads one list. Several names in a cell are the whole list if it has one cell, and otherwise a tie.
func (r *Reading) fillList(b *Ballot, steps []step, column int) {
	b.Kind = model.Ranking
	b.Ranks = make([]float64, r.idLimit())
	listed, rank := 0, 0
	for i, s := range steps {
		c := r.cellAt(s.row, column)
		n := r.naming(c)
		strangers := n.strangers
		if n.list == nil && !words.IsBlank(c.Shown()) {
			strangers = []string{c.Label()}
			if len(steps) == 1 && c.Kind == cells.Text {
				strangers = those(partsOf(c.Text),
					func(part string) bool { return r.Sheet.Places.FindWhole(part) == reading.Unknown })
			}
		}
		for _, text := range strangers {
			r.Sheet.Unmatched(s.row, column, text)
		}
		for j, e := range n.list {
			isTied := j > 0 && (e.tied || len(steps) > 1) ||
				j == 0 && i > 0 && s.heading.value == steps[i-1].heading.value
			listed++
			if !isTied || rank == 0 {
				rank = listed
			}
			if e.place < 0 {
				continue
			}
			place := &r.Sheet.Places.List[e.place]
			if b.Ranks[place.ID] == 0 || r.keepsLast(s.row, column, "“"+place.Name+"” is in this list twice") {
				b.Ranks[place.ID] = float64(rank)
			}
		}
	}
}

// askOfLists asks if the lists may run backwards, or may be no order at all.
func (r *Reading) askOfLists(steps []step, columns []int) {
	var text string
	switch l := r.legend(0); {
	case l.doubt != "" && !l.oneFirst:
		text = "which end of each list goes first? The sheet says “" + reading.Excerpt(l.doubt) + "”"
	case l.ofScores && !math.IsNaN(steps[0].heading.value):
		text = "which end of each list goes first? Its numbers may be points"
	case len(columns) == 1 && len(steps) > 1 && steps[0].heading.kind != ordinal:
		text = "the sheet only lists targets; if that is an order of visits, which end goes first?"
	case len(steps) == 1 && r.mayBeTicks():
		text = "no two lists disagree, as where people tick boxes; if they are orders of visits, which end goes first?"
	default:
		return
	}
	r.askWhichWay(text, "The first name", "The last name")
}

// mayBeTicks is true of lists of different lengths, no two of which disagree.
func (r *Reading) mayBeTicks() bool {
	lengths := map[int]bool{}
	for i, b := range r.Ballots {
		lengths[count(b.Ranks, func(rank float64) bool { return rank > 0 })] = true
		if _, disagree := trend(b.Leads(), r.Ballots[max(0, i-1)].Leads()); disagree {
			return false
		}
	}
	return len(lengths) > 1
}
