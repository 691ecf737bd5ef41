package votes

import (
	"fmt"
	"slices"

	"sortie/model/internal/cells"
	"sortie/model/internal/names"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// byColumn says of a heading in a table with a column for each ballot whether it heads its row.
func byColumn(s reading.Sheet, side int, answerRow int) func(row, column int, use reading.Use) bool {
	return func(_, column int, use reading.Use) bool {
		switch use {
		case reading.Respondent, reading.Weight, reading.Time, reading.Answer:
			return true
		case reading.Ignored:
			return column == side || s.At(answerRow, column).Kind == cells.Empty && column < side
		}
		return false
	}
}

// usesAcrossBallots are for a row of a table with a column for each ballot.
var usesAcrossBallots = []reading.Use{reading.Answer, reading.Respondent, reading.Weight, reading.Time, reading.Ignored}

// aside is a row that holds no votes, with what it has against the ballots.
type aside struct {
	row      int
	headings []string // those to its left, nearest first
	filled   int
	numbers  int
	times    int
	emails   int
}

func (a aside) isHeaded(test func(string) bool) bool { return slices.ContainsFunc(a.headings, test) }

func (r *Reading) asideAt(row int, ballots []int) aside {
	s, a := r.Sheet, aside{row: row}
	// A form may have several rows of headings, of which the last names the targets.
	side := r.columnFor(reading.Target)
	if side < 0 {
		side = ballots[0] - 1
	}
	for column := side; column >= max(0, side-6); column-- {
		if _, isBallot := slices.BinarySearch(ballots, column); !isBallot {
			a.headings = append(a.headings, s.Label(row, column))
		}
	}
	for _, column := range ballots {
		c := s.At(row, column)
		if s.IsBlank(row, column) || words.IsAnonymous(c.Text) || c.Merged && slices.Contains(a.headings, c.Text) {
			continue
		}
		a.filled++
		switch {
		case c.IsTimestamp():
			a.times++
		case answerAt(s, row, column).isNumeric():
			a.numbers++
		case words.IsEmail(c.Text):
			a.emails++
		}
	}
	return a
}

// isForm is true of a form's responses: a row of the file for each, with the time that it was sent.
func (r *Reading) isForm() bool { return r.Sheet.IsTransposed() && r.rowsFor(reading.Time) != nil }

// detectPeople gives a use to each row that holds no votes: it says whose the
// ballots in some columns are, when they were sent or what they weigh, or it is left out.
func (r *Reading) detectPeople(ballots []int) {
	var rest []aside
	for row, line := range r.Rows {
		if line.Use != reading.Heading || len(ballots) == 0 {
			continue
		}
		a := r.asideAt(row, ballots)
		switch {
		case a.filled == 0:
		case 2*a.times > a.filled || a.isHeaded(words.Time.Is):
			r.proposeTime(a)
		case 2*a.numbers > a.filled && r.isWeight(a, ballots):
			r.Rows[row].Propose(reading.Weight, "its heading")
		default:
			rest = append(rest, a)
		}
	}
	if len(rest) == 1 && r.rowsFor(reading.Respondent) == nil && r.mayWeigh(rest[0], ballots) {
		r.proposeCount(rest[0], ballots)
		return
	}
	r.detectRespondents(rest, ballots)
	for _, a := range rest {
		// Headings over the ballots stay headings. A form's other questions are left out.
		if line := &r.Rows[a.row]; line.Use == reading.Heading && (r.Sheet.IsTransposed() || a.numbers > 0) {
			line.Propose(reading.Ignored, "it is about no target")
			if r.mayWeigh(a, ballots) {
				r.Sheet.WarnOfRow(a.row, ballots[0], fmt.Sprintf("“%s” has a number for each ballot, and was left "+
					"out; if it says how much each counts, make it the weight", r.rowHeading(a.row)))
			}
		}
	}
}

// mayWeigh is true of a line under an unknown heading that has a number for each ballot, and does not number them.
func (r *Reading) mayWeigh(a aside, ballots []int) bool {
	if a.numbers < max(2, len(ballots)) || r.isForm() {
		return false
	}
	numbers := newColumn(-1)
	for _, column := range ballots {
		numbers.add(answerAt(r.Sheet, a.row, column), "")
	}
	isKnown := func(heading string) bool {
		isID := words.IsSerial(heading) || words.ID.In(heading) && !words.Voters.In(heading)
		return isID || reading.IsAside(heading) || words.Name.Is(heading) ||
			words.Count.Is(heading) || heading != "" && words.IsGeneric(heading)
	}
	arePlain := numbers.kinds[number] == len(ballots) && numbers.isWhole() && numbers.within(1, 1000)
	return r.Sheet.IsTransposed() && arePlain && !numbers.countsUp() && !a.isHeaded(isKnown)
}

// proposeCount deals with numbers that are all that tells some ballots apart.
func (r *Reading) proposeCount(a aside, ballots []int) {
	if a.isHeaded(words.Voters.In) {
		r.Rows[a.row].Propose(reading.Weight, "it counts who gave each ballot")
		return
	}
	r.Sheet.Turned().AskAt(ballots[0], a.row, reading.AskRole, fmt.Sprintf("the numbers in %s may count how many "+
		"gave each ballot; say whether they are a weight, the respondent or to be ignored", r.Sheet.RowTitle(a.row)))
}

// proposeTime keeps the first of a form's times, as the later ones may be empty.
func (r *Reading) proposeTime(a aside) {
	if r.rowsFor(reading.Time) == nil {
		r.Rows[a.row].Propose(reading.Time, "it holds times")
	} else {
		r.Rows[a.row].Propose(reading.Ignored, "another line gives the time")
	}
}

func (r *Reading) isWeight(a aside, ballots []int) bool {
	if a.isHeaded(func(heading string) bool { return len(heading) < 80 && words.Weight.In(heading) }) {
		return true
	}
	if !a.isHeaded(words.Count.Is) {
		return false
	}
	// A count that is the number of each ballot's answers is a check, and no number of voters.
	answers := r.rowsFor(reading.Answer)
	return slices.ContainsFunc(ballots, func(column int) bool {
		filled := 0
		for _, row := range answers {
			if !r.Sheet.IsBlank(row, column) {
				filled++
			}
		}
		return answerAt(r.Sheet, a.row, column).value != float64(filled)
	})
}

// detectRespondents takes every row with a person's name or address. Failing those it
// takes the row that best labels the ballots, which then tells nobody apart.
func (r *Reading) detectRespondents(rows []aside, ballots []int) {
	r.identified = r.rowsFor(reading.Respondent) != nil
	if r.identified {
		return
	}
	for _, a := range rows {
		personal := a.isHeaded(words.Identifies) && a.numbers < a.filled || 2*a.emails > a.filled
		if personal && (r.isForm() || 2*a.filled >= len(ballots)) && !r.isShared(a, ballots) {
			r.identified = r.Rows[a.row].Propose(reading.Respondent, "it holds names or addresses") || r.identified
		}
	}
	if r.identified {
		return
	}
	best, bestScore := aside{}, 0
	for _, a := range rows {
		if score := r.worthAsLabels(a, ballots); score > 0 && score >= bestScore {
			best, bestScore = a, score
		}
	}
	if bestScore == 0 {
		return
	}
	if labels := r.labelsIn(best.row, ballots); r.isForm() && len(distinct(labels)) < len(ballots) {
		r.warnOfSharedLabels(best, labels)
		return
	}
	r.Rows[best.row].Propose(reading.Respondent, "it labels the ballots")
}

// isShared is true of a name that stands for a team or its tablet: a login that comes twice, or
// one name on every one of several responses.
func (r *Reading) isShared(a aside, ballots []int) bool {
	different := len(distinct(r.labelsIn(a.row, ballots)))
	isLogin := a.isHeaded(words.Account.Is) && a.emails == 0
	return r.isForm() && (isLogin && different < a.filled || different == 1 && a.filled == len(ballots) && a.filled > 2)
}

func (r *Reading) warnOfSharedLabels(a aside, labels []string) {
	if (len(distinct(labels)) > 1 || a.isHeaded(words.Identifies)) && !slices.Contains(labels, "") {
		r.Sheet.WarnOfRow(a.row, -1, fmt.Sprintf("no name or address tells the responses apart, so each counts; "+
			"if “%s” names people, make it the respondent", r.rowHeading(a.row)))
	}
}

// worthAsLabels is higher the better a row tells the ballots apart, and 0 if it cannot be their heading.
func (r *Reading) worthAsLabels(a aside, ballots []int) int {
	firstAnswer := slices.IndexFunc(r.Rows, func(l reading.Line) bool { return l.Use == reading.Answer })
	headed, above := a.isHeaded(words.Expert.Is), a.row < firstAnswer && a.row >= firstAnswer-12
	labels := slices.DeleteFunc(distinct(r.labelsIn(a.row, ballots)), func(label string) bool {
		return len(label) > 80 || words.IsYes(label) && len(label) > 1 || words.IsNo(label) && len(label) > 1
	})
	isTitle := len(labels) == 1 && a.row != firstAnswer-1 && !headed
	if !headed && (!above || a.isHeaded(words.Total.Is) || a.isHeaded(words.Notes.Is)) || isTitle || len(labels) == 0 {
		return 0
	}
	score := 4 * len(labels)
	if headed {
		score += 2
	}
	if a.numbers < a.filled || a.isHeaded(reading.IsIDHeading) {
		score++
	}
	if !slices.ContainsFunc(labels, func(label string) bool { return !words.IsGeneric(label) }) {
		score -= 3
	}
	return score
}

// labelsIn gives what a row calls each ballot. Where a heading spans several columns,
// it stands in the first of them.
func (r *Reading) labelsIn(row int, ballots []int) (labels []string) {
	inBlocks := len(r.columnsFor(reading.Target)) > 1
	for i, column := range ballots {
		previous := -1
		if i > 0 {
			previous = ballots[i-1]
		}
		labels = append(labels, r.labelAt(row, column, previous, inBlocks))
	}
	return labels
}

func (r *Reading) labelAt(row, column, previousBallot int, inBlocks bool) string {
	own := names.Tidy(r.Sheet.Label(row, column))
	if words.IsAnonymous(own) {
		return ""
	}
	namesNobody := own == "" || inBlocks && words.IsGeneric(own)
	if r.Sheet.IsTransposed() || !namesNobody {
		return own
	}
	for left := column - 1; left > previousBallot; left-- {
		if r.Columns[left].Use == reading.Target && !inBlocks {
			break
		}
		label := names.Tidy(r.Sheet.Label(row, left))
		if label != "" && !words.IsGeneric(label) && !words.Name.Is(label) && !reading.IsAside(label) {
			return label
		}
	}
	return own
}

// distinct drops empty labels and repeats.
func distinct(labels []string) (all []string) {
	seen := names.Set{}
	for _, label := range labels {
		if label != "" && !seen.Has(label) {
			seen.Add(label)
			all = append(all, label)
		}
	}
	return all
}
