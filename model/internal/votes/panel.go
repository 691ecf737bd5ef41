package votes

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/names"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// trait is what a line that crosses the ballots holds for them, such as their names or their weights.
type trait struct {
	line    *reading.Line
	row     int    // if the line is a row
	title   string // as a flag names it
	heading string
	cells   []cells.Cell // one for each ballot
}

func (t trait) count(is func(cells.Cell) bool) int { return count(t.cells, is) }

func isFilled(c cells.Cell) bool { return c.Kind != cells.Empty }

func (t trait) distinct() int {
	seen := names.Set{}
	for _, c := range those(t.cells, isFilled) {
		seen.Add(c.Shown())
	}
	return len(seen)
}

// isComment is true of a line headed as comments, or of sentences that all differ.
func (t trait) isComment() bool {
	const fewestWords = 5
	filled := t.count(isFilled)
	sentences := t.count(func(c cells.Cell) bool { return len(strings.Fields(c.Text)) >= fewestWords })
	return filled > t.count(cells.Cell.IsNumeric) &&
		(words.Comment.In(t.heading) || 2*sentences > filled && t.distinct() == filled)
}

// traitsOf gives the rows that cross some columns and hold no votes, without titles and notes.
func (r *Reading) traitsOf(columns []int) (traits []trait) {
	for row := range r.Rows {
		if use := r.Rows[row].Use; use == reading.Answer || use == reading.Ignored {
			continue
		}
		t := trait{line: &r.Rows[row], row: row, title: r.Sheet.RowTitle(row), heading: r.rowHeading(row)}
		for _, column := range columns {
			t.cells = append(t.cells, r.Sheet.At(row, column))
		}
		filled := t.count(func(c cells.Cell) bool { return isFilled(c) && !c.Merged })
		isOfTable := row < r.first && (row+1 == r.first || filled > 1) || row > r.first && t.heading != ""
		if t.line.Fixed || r.Sheet.IsTransposed() && filled > 0 || isOfTable && 2*filled >= len(columns) {
			traits = append(traits, t)
		}
	}
	return traits
}

// asNames says how well a line would name the ballots. The best is headed as names, and the next has texts that nearly
// all differ. It is 0 of one that cannot.
func (r *Reading) asNames(t trait, isOnly bool) int {
	filled := t.count(isFilled)
	areApart := 4*t.distinct() >= 3*filled && 2*filled >= len(t.cells)
	areTexts := 2*t.count(cells.Cell.IsNumeric) < filled
	areGeneric := t.count(func(c cells.Cell) bool { return words.Generic.Covers(c.Text) }) == len(t.cells)
	isOverTable := !r.Sheet.IsTransposed() && (isOnly || t.row == r.first-1)
	switch {
	case t.line.Use == reading.Respondent:
		return 6
	case t.line.Use != reading.Heading || words.Weight.In(t.heading) && !areTexts:
		return 0
	case areTexts && words.Person.Rank(t.heading) == 0:
		return 5
	case areTexts && (words.Person.Is(t.heading) || words.Person.In(t.heading) && areApart):
		return 4
	case areTexts && areApart && !t.isComment() && !areGeneric && r.naming(t.cells[0]).list == nil:
		return 3
	case areApart && words.Person.In(t.heading), isOverTable && t.distinct() > 1 && (areTexts || isOnly):
		return 1
	}
	return 0
}

// findRespondents gives a use to the rows that say who voted and when. Of two that would do, the nearer names them.
func (r *Reading) findRespondents(traits []trait) {
	bestFit := 0
	for _, t := range traits {
		if 2*t.count(isTime) > t.count(isFilled) {
			t.line.Propose(reading.Time, "holds times")
		}
		if fit := r.asNames(t, len(traits) == 1); fit > bestFit || fit == 3 && bestFit == 3 && t.row < r.first {
			r.respondents, bestFit = t.row, fit
		}
	}
	if bestFit > 0 {
		r.Rows[r.respondents].Propose(reading.Respondent, "says whose each ballot is")
	}
}

// statedWeight is the plain way to give a weight with a name.
var statedWeight = regexp.MustCompile(`(?i)\s*\(weight[:= ]*([\d.,]+)\)$`)

// name gives each ballot its expert and, if it is a column, says where it is. One with no name is called after its
// sheet and its line.
func (r *Reading) name(ballots []*Ballot, columns []int, traits []trait) {
	for i, b := range ballots {
		line := ""
		if columns != nil {
			line, b.Where = r.Sheet.Line(columns[i]), r.Sheet.ColumnTitle(columns[i])
		}
		for _, t := range slices.Backward(traits) {
			text := names.Tidy(t.cells[i].Shown())
			if t.line.Use == reading.Respondent && !strings.EqualFold(text, "anonymous") {
				b.Expert = text
			} else if t.line.Use == reading.Time && !strings.Contains(b.Where, ",") {
				b.Where += ", " + text
			}
		}
		if m := statedWeight.FindStringSubmatch(b.Expert); m != nil {
			b.Expert = strings.TrimSuffix(b.Expert, m[0])
			b.Weight, _ = cells.ParseNumber(m[1])
		}
		if len(ballots) == 1 {
			own := r.impliedBallot(b.Expert)
			b.Expert, b.Implied = own.Expert, own.Implied
		} else if b.Expert == "" {
			b.Expert, b.Implied = strings.TrimSpace(r.options.Stand+" "+line), true
		}
	}
}

// signature is a cell that says whose a sheet is.
var signature = regexp.MustCompile(`(?i)^(?:expert|name|voter|team|from|by)\s*:\s*(.*)$`)

// impliedBallot names a sheet's only ballot: after a signature, its heading, or what stands in for them.
func (r *Reading) impliedBallot(heading string) (b Ballot) {
	const corner = 8
	file, signed := r.file(), ""
	for i := 0; i < corner*corner && signed == ""; i++ {
		if m := signature.FindStringSubmatch(file.At(i/corner, i%corner).Text); m != nil {
			signed = cmp.Or(m[1], file.Label(i/corner, i%corner+1))
		}
	}
	if words.Generic.Covers(heading) {
		heading = ""
	}
	b.Expert = names.Tidy(cmp.Or(signed, heading, r.options.Stand))
	b.Implied = signed+heading == ""
	return b
}

// weigh gives the ballots their weights and comments. A line of numbers is weights under a plain heading. Another word
// for a weight raises a question, as does a count that is all that the ballots have beside them.
func (r *Reading) weigh(ballots []*Ballot, traits []trait) {
	for _, t := range traits {
		weights := r.weightsIn(t)
		isCount := len(traits) == 1 && t.distinct() > 1 && !words.Total.In(t.heading) && !countUp(weights)
		leave := option("No", "every ballot counts once", reading.RoleFlag(t.title, reading.Ignored))
		if t.line.Use == reading.Heading && words.PlainWeight.Is(t.heading) && t.count(cells.Cell.IsNumeric) > 0 {
			t.line.Propose(reading.Weight, "is headed so")
		}
		switch {
		case r.failed():
		case t.line.Use == reading.Weight && weights == nil:
			r.Sheet.Ask("weights must be numbers above zero; are those in "+t.title+" meant as weights?", leave)
		case t.line.Use == reading.Weight:
			for i, b := range ballots {
				b.Weight = cmp.Or(b.Weight, 1) * weights[i]
			}
		case t.line.Use == reading.Heading && weights != nil && (isCount || words.Weight.In(t.heading)):
			most := slices.Index(weights, slices.Max(weights))
			effect := fmt.Sprintf("%s counts %s times", ballots[most].Expert, model.FormatNumber(weights[most]))
			r.Sheet.Ask(fmt.Sprintf("does “%s” say how much each ballot counts?",
				cmp.Or(reading.Excerpt(t.heading), t.title)),
				option("Yes", effect, reading.RoleFlag(t.title, reading.Weight)), leave)
		case t.line.Use == reading.Comment || t.line.Use == reading.Heading && t.isComment():
			t.line.Propose(reading.Comment, "holds comments")
			for i, b := range ballots {
				b.comment("", t.cells[i].Shown())
			}
		case t.line.Use == reading.Heading && (t.heading != "" || r.Sheet.IsTransposed()):
			t.line.Propose(reading.Ignored, "holds no votes")
		}
	}
}

// weightsIn gives nil unless every filled cell is a number above zero. An empty one is 1.
func (r *Reading) weightsIn(t trait) (weights []float64) {
	for _, c := range t.cells {
		percentage, isShare := strings.CutSuffix(c.Text, "%")
		c.Text = strings.TrimSpace(percentage)
		v, err := r.Sheet.Number(c)
		switch {
		case !isFilled(c):
			v = 1
		case err != nil || v <= 0:
			return nil
		case isShare:
			v /= 100
		}
		weights = append(weights, v)
	}
	return weights
}

// comment adds a line to what the ballot's expert wrote, about a target or about "" for all.
func (b *Ballot) comment(about, text string) {
	if about != "" {
		about += ": "
	}
	if !words.IsBlank(text) && !strings.Contains(b.Comment, text) {
		b.Comment = strings.TrimSpace(b.Comment + "\n" + about + text)
	}
}

func newBallots(count int) (ballots []*Ballot) {
	for range count {
		ballots = append(ballots, &Ballot{})
	}
	return ballots
}

// sign names and weighs ballots that are columns.
func (r *Reading) sign(columns []int) []*Ballot {
	ballots, traits := newBallots(len(columns)), r.traitsOf(columns)
	r.findRespondents(traits)
	r.name(ballots, columns, traits)
	r.weigh(ballots, traits)
	return ballots
}
