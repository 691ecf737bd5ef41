package votes

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"sortie/model/internal/names"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// detectDirection decides which end of each ballot goes first.
func (r *Reading) detectDirection(g *grid) {
	if r.Classes != nil {
		return
	}
	p := r.panelOf(g.columns)
	end := r.endOfPanel(p)
	if end == words.Unclear {
		g.unsettled = true
		return
	}
	r.Layout = Ranks
	if end == words.HighFirst {
		r.Layout = Scores
		r.remark("highest first")
	} else {
		r.remark("1 first")
		g.zero = r.meaningOfZero(p)
	}
	for _, c := range g.columns {
		own := r.endOfColumn(c, p, end)
		g.highFirst[c.index] = own == words.HighFirst
		if own != end {
			r.remark(r.columnHeading(c.index) + " the other way round")
		}
	}
}

// panel is the numbers of all ballots, and how many of them have each form.
type panel struct {
	columns []*column
	series  [][]float64 // one for each ballot
	targets int
	forms   map[form]int
}

func (r *Reading) panelOf(columns []*column) panel {
	p := panel{columns: columns, targets: r.countTargets(), forms: map[form]int{}}
	for _, c := range columns {
		p.series = append(p.series, r.splitByRespondent(c)...)
	}
	for _, values := range p.series {
		p.forms[formOf(values, p.targets)]++
	}
	return p
}

func (r *Reading) splitByRespondent(c *column) [][]float64 {
	respondents := r.columnFor(reading.Respondent)
	byExpert, expert := map[string][]float64{}, ""
	for i, row := range r.rowsFor(reading.Answer) {
		expert = cmp.Or(names.Key(r.Sheet.Label(row, respondents)), expert)
		byExpert[expert] = append(byExpert[expert], c.values[i])
	}
	return slices.Collect(maps.Values(byExpert))
}

func (p panel) isMostlyRanks() bool {
	return 2*(p.forms[strictRanks]+p.forms[tiedRanks]) >= len(p.series) && 2*p.forms[beyondRanks] < len(p.series)
}

// count counts the ballots whose sorted numbers pass a test.
func (p panel) count(test func(sorted []float64) bool) (count int) {
	for _, values := range p.series {
		if sorted := given(values); len(sorted) > 0 && test(sorted) {
			count++
		}
	}
	return count
}

// couldBeRanks is true if most ballots are what people who were asked to rank do write: ranks
// from 1 with some ties and slips, or with 0 for a target that they leave out.
func (p panel) couldBeRanks() bool {
	plausible := p.count(func(sorted []float64) bool {
		ranks := withoutZeros(sorted)
		if len(ranks) == 0 || formOf(ranks, p.targets).isRanks() {
			return true
		}
		groups := len(slices.Compact(slices.Clone(ranks)))
		dense := ranks[len(ranks)-1] == float64(groups)
		return ranks[0] == 1 && ranks[len(ranks)-1] <= float64(p.targets) &&
			(dense && 5*groups >= 3*len(ranks) || groups > 5 && 3*groups >= 2*len(ranks))
	})
	return 2*plausible >= len(p.series)
}

// areTiers is true if most ballots use every number from 1 up to their highest, however often.
func (p panel) areTiers() bool {
	tiers := p.count(func(sorted []float64) bool {
		return sorted[0] == 1 && sorted[len(sorted)-1] == float64(len(slices.Compact(slices.Clone(sorted))))
	})
	return 2*tiers > len(p.series)
}

func withoutZeros(values []float64) []float64 {
	return slices.DeleteFunc(slices.Clone(values), func(v float64) bool { return v == 0 })
}

// endOfPanel weighs the evidence, strongest first: the planner's choice, a legend, the way that the
// answers are written, and then words and the numbers' form together. It asks before it says Unclear.
func (r *Reading) endOfPanel(p panel) words.End {
	switch r.options.Layout {
	case Ranks:
		return words.LowFirst
	case Scores:
		return words.HighFirst
	}
	end := r.legend(p)
	if end == words.Unsaid {
		end = r.endByWordsAndForm(p)
		// Instructions on another sheet may be about other votes, so they raise a doubt and settle nothing.
		if end == words.LowFirst && legendIn(r.options.Instructions, r.highestOf(p.columns)) == words.HighFirst {
			end = words.Unclear
		}
	}
	if end == words.Unclear && !r.Sheet.Notes.Failed() {
		r.Sheet.Ask(reading.AskDirection,
			"the numbers may be ranks, where 1 is first, or scores, where higher goes first; say which")
	}
	return end
}

// legend is what the sheet says in so many words, in its captions or its answers.
func (r *Reading) legend(p panel) words.End {
	highest, labels, ordinals, numbers := r.highestOf(p.columns), map[float64]string{}, 0, 0
	for _, c := range p.columns {
		maps.Copy(labels, c.labels)
		ordinals += c.kinds[ordinal]
		numbers += c.numbers()
	}
	inCaptions := legendIn(slices.Concat(r.captions(), r.marginalNotes()), highest)
	inAnswers := words.Unsaid
	if len(labels) > 0 {
		inAnswers = words.LegendOfAnswers(labels)
	}
	if 2*ordinals > numbers && inCaptions != words.HighFirst {
		inAnswers = words.LowFirst
	}
	switch {
	case inCaptions == words.Unsaid && inAnswers == words.Unsaid:
		return cmp.Or(legendIn(r.ownHeadings(p.columns), highest), words.Legend(r.options.FileStem, highest))
	case inCaptions == words.Unsaid || inCaptions == inAnswers:
		return inAnswers
	case inAnswers == words.Unsaid || inAnswers == words.Unclear:
		return inCaptions
	}
	return words.Unclear
}

// legendIn is Unclear if the texts disagree.
func legendIn(texts []string, highest float64) words.End {
	end := words.Unsaid
	for _, text := range texts {
		if own := words.Legend(text, highest); end == words.Unsaid {
			end = own
		} else if own != words.Unsaid && own != end {
			return words.Unclear
		}
	}
	return end
}

// wording says which kinds of number some texts speak of.
type wording struct{ ranks, scores, amounts bool }

func wordingOf(texts ...string) wording {
	return wording{
		ranks:   slices.ContainsFunc(texts, words.Rank.In),
		scores:  slices.ContainsFunc(texts, words.Score.In),
		amounts: slices.ContainsFunc(texts, words.Amount.In),
	}
}

// tableWording takes the ballots' own headings only for what they all say: one expert may be called Risk.
func (r *Reading) tableWording(p panel) wording {
	w := wordingOf(r.tableHeadings()...)
	all := wording{true, true, true}
	for _, heading := range r.ownHeadings(p.columns) {
		own := wordingOf(heading)
		countsVotes := words.Dots.In(heading) && !words.Expert.In(heading) || strings.EqualFold(heading, "count")
		own.scores = own.scores || countsVotes && !own.ranks
		own.amounts = own.amounts || words.Fact.In(heading)
		all = wording{all.ranks && own.ranks, all.scores && own.scores, all.amounts && own.amounts}
	}
	return wording{w.ranks || all.ranks, w.scores || all.scores, w.amounts || all.amounts}
}

// fileWording leaves out what a column that is no ballot accounts for, as "Total score" does.
func (r *Reading) fileWording() wording {
	file, other := wordingOf(r.options.FileStem), wordingOf(r.LeftOut()...)
	return wording{file.ranks, file.scores && !other.scores, file.amounts && !other.amounts}
}

func (r *Reading) endByWordsAndForm(p panel) words.End {
	// The nearer words win: the table's own, then the titles round it, then the file's name.
	own := r.tableWording(p)
	says := cmp.Or(own, wordingOf(r.captions()...), r.fileWording())
	assume := func(end words.End, inDoubt bool, text string) words.End {
		if inDoubt {
			r.Sheet.Warn(reading.AskDirection, text)
		}
		return end
	}
	const asRanks = "the numbers have ties or gaps, and were read as ranks, where 1 is first"
	switch onlyRanks := says.ranks && !says.scores; {
	case onlyRanks && (p.isMostlyRanks() || !says.amounts && p.couldBeRanks()):
		return words.LowFirst
	case onlyRanks && own.ranks && !says.amounts && p.areTiers():
		return assume(words.LowFirst, true, asRanks)
	case !says.ranks && (says.scores || says.amounts && !p.isMostlyRanks()):
		return assume(words.HighFirst, p.isMostlyRanks() || !says.scores,
			"the numbers were read as scores, where higher goes first")
	case says != wording{} || !p.isMostlyRanks():
		return words.Unclear
	case p.forms[strictRanks] < len(p.series):
		return assume(words.LowFirst, true, asRanks)
	}
	unknown := r.unknownHeading()
	return assume(words.LowFirst, unknown != "",
		fmt.Sprintf("the numbers under “%s” were read as ranks, where 1 is first", reading.Excerpt(unknown)))
}

// unknownHeading is a heading of the table that may say what its numbers are, in words that are not known.
func (r *Reading) unknownHeading() string {
	for _, heading := range r.tableHeadings() {
		known := words.Name.In(heading) || words.Expert.Is(heading) || words.Identifies(heading) ||
			reading.IsIDHeading(heading) || words.IsGeneric(heading) && !words.Dots.In(heading)
		if !known {
			return heading
		}
	}
	return ""
}

// endOfColumn is the panel's end, unless the column says otherwise. It asks about one
// that has marks where the rest have ranks.
func (r *Reading) endOfColumn(c *column, p panel, end words.End) words.End {
	heading := r.heading(c.index)
	if len(p.columns) == 1 {
		return end
	}
	if own := words.Legend(heading, c.highest); own == words.LowFirst || own == words.HighFirst {
		return own
	}
	if end == words.HighFirst {
		r.warnOfSmallScale(c, p)
		return end
	}
	if says := wordingOf(heading); says.scores && !says.ranks && r.options.Layout == "" {
		return words.HighFirst
	}
	sorted, amidStrictRanks := given(c.values), 2*p.forms[strictRanks] > len(p.series)
	amidRanks := 2*p.forms[beyondRanks] <= len(p.series) && p.forms[strictRanks]+p.forms[tiedRanks] > 0
	putsNoneFirst := !c.form.isRanks() && len(sorted) > 3 && sorted[0] > 1 && sorted[0] < c.highest
	hasMarks := amidRanks && c.isMostlyAbove(float64(p.targets)) || amidStrictRanks && putsNoneFirst
	switch {
	case hasMarks && r.Columns[c.index].Fixed:
		return words.HighFirst
	case hasMarks:
		r.Sheet.AskAt(r.headingRow(c.index), c.index, reading.AskRole, fmt.Sprintf("“%s” has numbers from %v to %v, "+
			"where the others have ranks; say whether it is an expert's scores, highest first, or to be ignored",
			r.columnHeading(c.index), sorted[0], sorted[len(sorted)-1]))
	case !c.form.isRanks() && amidStrictRanks && !slices.Contains(c.values, 0):
		r.Sheet.WarnAt(r.headingRow(c.index), c.index, reading.AskRole, fmt.Sprintf("“%s” does not run 1, 2, 3 as "+
			"the others do, and was read as ranks all the same", r.columnHeading(c.index)))
	}
	return end
}

// warnOfSmallScale points out a column of small numbers among high scores, which may be a fact, or ranks.
func (r *Reading) warnOfSmallScale(c *column, p panel) {
	higher := filter(p.columns, func(other *column) bool { return other.highest > 5*c.highest })
	if len(higher) > 1 && 2*len(higher) > len(p.columns) && !r.Columns[c.index].Fixed {
		r.Sheet.WarnAt(r.headingRow(c.index), c.index, reading.AskRole, fmt.Sprintf("“%s” has far smaller numbers "+
			"than the others, and was read as an expert's scores all the same", r.columnHeading(c.index)))
	}
}

// meaningOfZero tells ranks that all count from 0 from those in which 0 leaves a target out.
func (r *Reading) meaningOfZero(p panel) zeroMeaning {
	withZero := p.count(func(sorted []float64) bool { return sorted[0] == 0 })
	fromZero := p.count(func(sorted []float64) bool {
		return len(sorted) == p.targets && sorted[0] == 0 && formOf(sorted[1:], p.targets) == strictRanks
	})
	unranked := p.count(func(sorted []float64) bool {
		ranks := withoutZeros(sorted)
		return sorted[0] == 0 && (len(ranks) == 0 || formOf(ranks, p.targets).isRanks())
	})
	switch {
	case withZero == 0 || unranked < withZero:
		return zeroIsWrong
	case fromZero == len(p.series) && !slices.ContainsFunc(r.captions(), words.SaysZeroIsUnranked):
		r.Sheet.Warn(reading.AskNothing, "ranks that count from 0 were read with 0 first")
		r.Remarks[len(r.Remarks)-1] = "0 first"
		return zeroIsFirst
	}
	r.remark("0 for unranked")
	return zeroIsUnranked
}

// tableHeadings are the texts that head the whole table: its corner, and a form's question.
func (r *Reading) tableHeadings() (texts []string) {
	s, first := r.Sheet, r.rowsFor(reading.Answer)[0]
	side := max(0, r.columnFor(reading.Target))
	texts = append(texts, s.Places.QuestionOf(s.Label(first, side)))
	if s.IsTransposed() && side > 0 && !strings.Contains(s.Label(first, side-1), "_") {
		texts = append(texts, s.At(first, side-1).Text)
	}
	if experts := r.columnsFor(reading.Expert); experts != nil && !r.isForm() {
		texts = append(texts, s.At(r.headingRow(experts[0]), side).Text)
	}
	return slices.DeleteFunc(texts, func(text string) bool { return text == "" })
}

// ownHeadings has each ballot's headings, from the top down, as one text.
func (r *Reading) ownHeadings(columns []*column) (texts []string) {
	first := r.rowsFor(reading.Answer)[0]
	for _, c := range columns {
		var parts []string
		for row := max(0, first-3); row < first && !r.isForm(); row++ {
			if cell := r.Sheet.At(row, c.index); r.Rows[row].Use != reading.Ignored && !cell.IsNumeric() {
				parts = append(parts, cell.Text)
			}
		}
		texts = append(texts, strings.TrimSpace(strings.Join(parts, "\n")))
	}
	return texts
}

// captions are the texts that speak of the whole table: its own headings, the sheet's name,
// and titles and notes on lines of their own. Other questions and other columns have no say.
func (r *Reading) captions() []string {
	texts := append(r.tableHeadings(), r.Sheet.Name)
	s, lines := r.Sheet, r.Rows
	if s.IsTransposed() {
		s, lines = s.Turned(), r.Columns
	}
	for row, line := range lines {
		if line.Use == reading.Answer || line.Use == reading.Expert || line.Use == reading.Target || len(texts) > 200 {
			continue
		}
		var own []string
		for column := 0; column < s.Width() && len(own) <= 4; column++ {
			if c := s.At(row, column); !c.Merged && c.String() != "" {
				own = append(own, c.String())
			}
		}
		if len(own) == 1 || len(own) == 2 && line.Use == reading.Heading && !s.IsTransposed() && !r.isHeaderRow(row) {
			texts = append(texts, strings.Join(own, " = "))
		}
	}
	return texts
}

func (r *Reading) isHeaderRow(row int) bool {
	return !r.Sheet.IsTransposed() && row == r.rowsFor(reading.Answer)[0]-1
}

// marginalNotes are the texts that may be legends in columns that are left out, and above or below the names.
func (r *Reading) marginalNotes() (texts []string) {
	s, side := r.Sheet, r.columnFor(reading.Target)
	if s.IsTransposed() {
		return nil
	}
	for _, row := range r.rowsFor(reading.Heading) {
		texts = append(texts, s.At(row, side).Text)
	}
	for _, column := range r.columnsFor(reading.Ignored) {
		heading := r.heading(column)
		if numbers, others := s.Census(column, 0, s.Height()); numbers == 0 && others == 1 {
			texts = append(texts, heading)
		}
		for row := 0; row < s.Height() && !strings.ContainsAny(heading, "(（"); row++ {
			text := s.At(row, column).Text
			isAnswer := !math.IsNaN(answerAt(s, row, column).value)
			if strings.Contains(text, "=") && !isAnswer || strings.Contains(text, " = ") {
				texts = append(texts, text)
			}
		}
	}
	return texts
}
