package votes

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"sortie/model/internal/names"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// column is what detection knows of one that may be a ballot.
type column struct {
	index  int
	values []float64 // one for each Answer row; NaN where there is no number
	kinds  [answerKinds]int
	labels map[float64]string // of its labelled answers
	words  []string           // its distinct texts that give no number
	// classes counts the words that belong to a known scale.
	classes int
	form    form
	highest float64 // of its values, or -Inf
}

func newColumn(index int) *column {
	return &column{index: index, labels: map[float64]string{}, highest: math.Inf(-1)}
}

func (c *column) numbers() int    { return c.kinds[number] + c.kinds[ordinal] + c.kinds[labelled] }
func (c *column) texts() int      { return c.kinds[word] + c.kinds[tick] }
func (c *column) isEmpty() bool   { return c.numbers()+c.texts() == 0 }
func (c *column) isNumeric() bool { return c.numbers() > 0 && 2*c.numbers() >= c.texts() }
func (c *column) isClasses() bool { return !c.isNumeric() && c.classes > 0 && 2*c.classes >= c.texts() }

func indicesOf(columns []*column) (indices []int) {
	for _, c := range columns {
		indices = append(indices, c.index)
	}
	return indices
}

// countTargets counts the different targets of the Answer rows, and the names that are none.
func (r *Reading) countTargets() int {
	side, seen, strangers := r.columnFor(reading.Target), map[int]bool{}, 0
	for _, row := range r.rowsFor(reading.Answer) {
		if place := r.Sheet.Place(row, side); place >= 0 {
			seen[place] = true
		} else {
			strangers++
		}
	}
	return len(seen) + strangers
}

// surveyColumns looks at each column that has no use yet, or that the planner made a ballot.
func (r *Reading) surveyColumns() (columns []*column) {
	s, rows, targets := r.Sheet, r.rowsFor(reading.Answer), r.countTargets()
	for index, line := range r.Columns {
		spansNames := s.At(rows[0], index).Merged && s.Place(rows[0], index) >= 0
		isFormHeading := s.IsTransposed() && index < r.columnFor(reading.Target) && r.holdsHeadings(index, rows)
		if line.Use != reading.Expert && (line.Use != reading.Heading || spansNames || isFormHeading) || s.Stopped() {
			continue
		}
		c := newColumn(index)
		for _, row := range rows {
			if a := answerAt(s, row, index); a.isNumeric() {
				c.add(a, "")
			} else {
				c.add(a, s.At(row, index).String())
			}
		}
		c.form = formOf(c.values, targets)
		columns = append(columns, c)
	}
	return columns
}

// holdsHeadings is true of a form's upper row of headings, which has no plain numbers over the targets.
func (r *Reading) holdsHeadings(column int, rows []int) bool {
	numbers, _ := r.Sheet.Census(column, rows[0], rows[len(rows)-1]+1)
	return numbers == 0
}

func (c *column) add(a answer, text string) {
	const mostWords = 50
	c.values = append(c.values, a.value)
	c.kinds[a.kind]++
	if a.value > c.highest {
		c.highest = a.value
	}
	if a.kind == labelled && a.label != "" {
		c.labels[a.value] = a.label
	}
	if a.isNumeric() || text == "" {
		return
	}
	isClass := words.IsClass(text) // some blanks are, such as "*" and "none"
	if isClass && a.kind != blank {
		c.classes++
	}
	if (isClass || a.kind != blank) && len(c.words) < mostWords && !slices.Contains(c.words, text) {
		c.words = append(c.words, text)
	}
}

// sieve is the columns that may still be ballots.
type sieve struct {
	*Reading
	columns []*column
	dropped []*column // the sums and means among those that are none
	summed  []*column // those from which a sum or a mean was worked out
	located bool      // the sheet has coordinates, so it may be the sheet of targets itself
}

// detectBallots gives each column its use, and returns the ballots.
func (r *Reading) detectBallots(all []*column) []*column {
	numeric := &sieve{Reading: r, columns: filter(all, (*column).isNumeric)}
	if r.isForm() {
		numeric.dropSummaryResponses()
	} else {
		numeric.dropLabels()
		numeric.dropTotals()
		numeric.dropFacts()
		numeric.dropResults()
	}
	ballots := r.numbersOrClasses(numeric.columns, filter(all, func(c *column) bool { return !c.isNumeric() }))
	for _, c := range all {
		line := &r.Columns[c.index]
		switch {
		case slices.Contains(ballots, c):
			line.Propose(reading.Expert, "it has an answer for the targets")
		case line.Use == reading.Expert:
			ballots = append(ballots, c)
		case line.Use == reading.Heading:
			r.skipWordy(c, len(ballots) > 0)
		}
	}
	slices.SortFunc(ballots, func(a, b *column) int { return a.index - b.index })
	return r.chooseAmongColumns(ballots)
}

func filter(columns []*column, keep func(*column) bool) []*column {
	return slices.DeleteFunc(slices.Clone(columns), func(c *column) bool { return !keep(c) })
}

// skipWordy leaves out a column that has no answers, and says so if it may have been meant as a ballot.
func (r *Reading) skipWordy(c *column, besideBallots bool) {
	heading := r.heading(c.index)
	if c.isEmpty() && heading == "" || r.isForm() && strings.HasPrefix(heading, "{") {
		return
	}
	r.Columns[c.index].Propose(reading.Ignored, "it has no ranks or scores")
	expected := heading == "" || words.IsGeneric(heading) && !c.isClasses() || words.Role.Is(heading) ||
		words.Name.Is(heading) || reading.IsIDHeading(heading) || reading.IsAside(heading) && !words.Expert.Is(heading)
	if !expected && besideBallots {
		r.Sheet.WarnAt(r.headingRow(c.index), c.index, reading.AskNothing,
			fmt.Sprintf("“%s” has no ranks or scores and was skipped", reading.Excerpt(heading)))
	}
}

// drop takes a column out, unless the planner made it a ballot. With a warning, the evidence was not plain.
func (v *sieve) drop(c *column, why string, warn bool) {
	if !v.Columns[c.index].Propose(reading.Ignored, why) {
		return
	}
	v.columns = filter(v.columns, func(other *column) bool { return other != c })
	if warn {
		v.Sheet.WarnAt(v.headingRow(c.index), c.index, reading.AskRole,
			fmt.Sprintf("“%s” was left out: %s", v.columnHeading(c.index), why))
	}
}

// dropSummaryResponses finds totals under a form's responses, which have no time.
func (v *sieve) dropSummaryResponses() {
	timeRow := v.rowsFor(reading.Time)[0]
	for _, c := range v.columns {
		sent := v.Sheet.At(timeRow, c.index)
		if !sent.IsTimestamp() && !sent.IsNumeric() && (isSummary(sent.Text) || isSummary(v.heading(c.index))) {
			v.drop(c, "it sums the responses up", false)
		}
	}
}

func isSummary(heading string) bool {
	return words.Total.Is(heading) || words.Result.Is(heading) ||
		strings.ContainsAny(heading, "Σ∑Ø") && len(heading) < 4
}

// dropLabels takes out row numbers, IDs and coordinates.
func (v *sieve) dropLabels() {
	for _, c := range v.columns {
		heading := v.heading(c.index)
		isID := words.IsSerial(heading) || len(heading) > 1 && words.ID.Is(heading)
		alone := len(v.columns) == 1
		switch {
		case heading == "x" || heading == "y" || words.Latitude.Is(heading) || words.Longitude.Is(heading):
			v.located = true
			v.drop(c, "it is a coordinate", false)
		case words.Weight.In(heading) && v.columnFor(reading.Respondent) >= 0:
			v.drop(c, "", false)
			v.Columns[c.index].Propose(reading.Weight, "its heading")
		case isID && (c.countsUp() || c.form != strictRanks || v.standsApart(c)):
			v.drop(c, "it numbers the targets", false)
		case isID && !v.isInterior(c):
			v.drop(c, "it is headed as the targets' numbers are", true)
		case c.countsUp() && !alone && (v.standsApart(c) || v.mayBeNumbering(c)):
			v.drop(c, "it counts 1, 2, 3 down the page", false)
		case c.countsUp() && (c.form == beyondRanks && !alone && len(c.values) >= 5 ||
			heading == "" && alone && v.standsApart(c) && v.Sheet.Width() > 2):
			v.drop(c, "it counts up by one", true)
		case c.form != strictRanks && (words.Notes.Is(heading) || words.Weight.Is(heading) || words.Time.Is(heading)):
			v.drop(c, "its heading is no expert's", false)
		case v.standsApart(c) && !alone && words.IsGeneric(heading) && v.othersAreHeaded(c):
			v.drop(c, "it stands before the names, and is no expert's", true)
		case c.countsUp() && len(c.values) >= 5 && len(v.columns) > 2 && !v.isInterior(c) && !v.Columns[c.index].Fixed:
			v.Sheet.WarnAt(v.headingRow(c.index), c.index, reading.AskRole, fmt.Sprintf(
				"“%s” counts 1, 2, 3 down the page, and was read as an expert who wants that order",
				v.columnHeading(c.index)))
		}
	}
}

// mayBeNumbering is true of a column whose heading names a thing or an order, where the others' name experts.
func (v *sieve) mayBeNumbering(c *column) bool {
	heading := v.heading(c.index)
	namesNobody := heading == "" || words.MayBeSerial(heading) || words.Name.Is(heading) || words.Standing.Is(heading)
	return (namesNobody || v.aloneSays(c, words.Rank) || v.aloneSays(c, words.Serial)) && v.othersAreHeaded(c)
}

// aloneSays is true if a column's heading has one of some words, and those of two or more others have none.
func (v *sieve) aloneSays(c *column, list words.List) bool {
	says := func(c *column) bool { return list.In(v.heading(c.index)) }
	return len(v.columns) > 2 && says(c) && len(filter(v.columns, says)) == 1
}

// countsUp is true of plain numbers that each are one more than the one above.
func (c *column) countsUp() bool {
	for i, v := range c.values {
		if v != c.values[0]+float64(i) {
			return false
		}
	}
	return len(c.values) > 1
}

// standsApart is true of a column before the names, where the others come after them.
func (v *sieve) standsApart(c *column) bool {
	targets := v.columnsFor(reading.Target)
	after := filter(v.columns, func(other *column) bool { return other.index > targets[0] })
	return len(targets) == 1 && c.index < targets[0] && (len(v.columns) == 1 || len(after) > 0)
}

func (v *sieve) isInterior(c *column) bool {
	return c != v.columns[0] && c != v.columns[len(v.columns)-1]
}

// othersAreHeaded is true if every other column has a heading that could be an expert's name.
func (v *sieve) othersAreHeaded(c *column) bool {
	return !slices.ContainsFunc(v.columns, func(other *column) bool {
		return other != c && words.IsGeneric(v.heading(other.index))
	})
}

// dropFacts takes out what describes the targets, and is nobody's opinion. A column of another
// scale that could as well be marks stays, for detectDirection to ask about.
func (v *sieve) dropFacts() {
	const highestMark = 100
	isFact := func(c *column) bool {
		heading := v.heading(c.index)
		return c.form != strictRanks && (v.isDetail(c) || words.Fact.In(heading) || words.Grouping.Is(heading))
	}
	opinions := filter(v.columns, func(c *column) bool { return !isFact(c) })
	if len(opinions) == 0 {
		return // a head count alone is a ballot
	}
	marks := filter(opinions, func(c *column) bool { return c.within(0, highestMark) })
	for _, c := range v.columns {
		switch {
		case isFact(c):
			v.drop(c, "it is a fact about the targets, and no opinion", true)
		case !slices.Contains(marks, c) && c.isMostlyAbove(float64(len(c.values))) && !v.isInterior(c) &&
			len(marks) >= 2 && 2*len(marks) > len(opinions) && v.highestOf(marks) <= max(10, float64(len(c.values))):
			v.drop(c, "its numbers are of another scale than the ballots'", true)
		}
	}
}

func (c *column) within(low, high float64) bool {
	return !slices.ContainsFunc(c.values, func(v float64) bool { return v < low || v > high })
}

func (c *column) isMostlyAbove(limit float64) bool {
	sorted := given(c.values)
	return len(sorted) > 0 && sorted[len(sorted)/2] > limit
}

func (*Reading) highestOf(columns []*column) float64 {
	highest := math.Inf(-1)
	for _, c := range columns {
		highest = max(highest, c.highest)
	}
	return highest
}

// isDetail is true of a column that the sheet of targets has too.
func (v *sieve) isDetail(c *column) bool {
	s, row := v.Sheet, v.rowsFor(reading.Answer)[0]
	place, key := s.Place(row, v.columnFor(reading.Target)), names.Key(v.heading(c.index))
	if place < 0 || v.located || c.form != beyondRanks {
		return false
	}
	for _, d := range s.Places.List[place].Details.List() {
		if names.Key(d.Heading) == key && d.Value == s.Label(row, c.index) {
			return true
		}
	}
	return false
}
