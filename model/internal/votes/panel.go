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
	row     int    // of a line that is a row
	title   string // as a flag names it
	heading string
	cells   []cells.Cell // one for each ballot
}

func (t trait) count(is func(cells.Cell) bool) int { return count(t.cells, is) }

func isFilled(c cells.Cell) bool { return c.Kind != cells.Empty }

func (t trait) distinct() int {
	seen := names.Set{}
	for _, c := range t.cells {
		if isFilled(c) {
			seen.Add(c.Shown())
		}
	}
	return len(seen)
}

// traitsOf gives the rows that cross some columns and hold no votes, without titles and notes.
func (r *Reading) traitsOf(columns []int) (traits []trait) {
	for row := range r.Rows {
		t := trait{line: &r.Rows[row], row: row, title: r.Sheet.RowTitle(row), heading: r.rowHeading(row)}
		if t.line.Use == reading.Answer || t.line.Use == reading.Ignored {
			continue
		}
		for _, column := range columns {
			c := r.Sheet.At(row, column)
			if c.Merged && !r.Sheet.IsTransposed() && r.Sheet.At(row, 0).Text == c.Text {
				c = cells.Cell{} // a title across the table
			}
			t.cells = append(t.cells, c)
		}
		filled := t.count(isFilled)
		isOfForm := r.Sheet.IsTransposed() && filled > 0
		isAbove := row < r.first && (row+1 == r.first || filled > 1) || row > r.first && t.heading != ""
		if t.line.Fixed || isOfForm || isAbove && 2*filled >= len(columns) {
			traits = append(traits, t)
		}
	}
	return traits
}

// findRespondents gives a use to the lines that say who voted and when. The names are the line that the planner chose,
// or one headed as names, or else the nearest in which nearly all differ.
func (r *Reading) findRespondents(traits []trait) {
	best, bestFit := -1, 0
	for i, t := range traits {
		filled, fit := t.count(isFilled), 0
		texts := t.count(func(c cells.Cell) bool { return c.Kind == cells.Text && !c.IsNumeric() && !isTime(c) })
		isApart := 4*t.distinct() >= 3*filled && 2*filled >= len(t.cells)
		isPerson := words.Person.In(t.heading) && (isApart || words.Person.Is(t.heading) || len(t.heading) < 20)
		switch {
		case t.line.Use == reading.Respondent:
			fit = 9
		case t.line.Fixed || t.count(func(c cells.Cell) bool { return r.naming(c).list != nil }) == filled && texts > 0:
		case 2*t.count(isTime) > filled:
			t.line.Propose(reading.Time, "holds times")
		case 2*texts <= filled:
			if isApart && !words.Weight.In(t.heading) && (isPerson || len(traits) == 1 && !r.Sheet.IsTransposed()) {
				fit = 1
			}
		case isPerson && words.Person.Rank(t.heading) == 0:
			fit = 6
		case isPerson && !strings.Contains(t.cells[0].Text, "@"):
			fit = 5
		case isPerson:
			fit = 4
		case isApart && !isComment(t) && t.count(func(c cells.Cell) bool { return words.Generic.Covers(c.Text) }) < len(t.cells):
			fit = 3
		case !r.Sheet.IsTransposed() && t.row == r.first-1 && t.distinct() > 1:
			fit = 2
		}
		if fit > bestFit || fit == bestFit && fit == 3 && t.row < r.first {
			best, bestFit = i, fit
		}
	}
	if best >= 0 {
		r.respondents = traits[best].row
		traits[best].line.Propose(reading.Respondent, "says whose each ballot is")
	}
}

// isComment is true of a line headed as comments, or of sentences that all differ.
func isComment(t trait) bool {
	const fewestWords = 5
	sentences := t.count(func(c cells.Cell) bool { return strings.Count(c.Text, " ") >= fewestWords-1 })
	filled := t.count(isFilled)
	return filled > t.count(cells.Cell.IsNumeric) &&
		(words.Comment.In(t.heading) || 2*sentences > filled && t.distinct() == filled)
}

// statedWeight is the plain way to give a weight with a name.
var statedWeight = regexp.MustCompile(`(?i)\s*\(weight[:= ]*([\d.,]+)\)$`)

// name gives each ballot its expert, and says where it is. One with no name is called after its sheet and its line.
func (r *Reading) name(ballots []*Ballot, lines []string, traits []trait) {
	r.findRespondents(traits)
	implied := r.impliedBallot("")
	for i, b := range ballots {
		b.Where = lines[i]
		for _, t := range traits {
			text := names.Tidy(t.cells[i].Shown())
			switch {
			case t.line.Use == reading.Respondent && !strings.EqualFold(text, "anonymous"):
				b.Expert = text
			case t.line.Use == reading.Time && b.Where == lines[i] && text != "":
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
			_, line, _ := strings.Cut(lines[i], " ")
			b.Expert, b.Implied = implied.Expert+" "+line, true
		}
	}
}

// signature is a cell that says whose a sheet is.
var signature = regexp.MustCompile(`(?i)^(?:expert|name|voter|team|from|by)\s*:\s*(.*)$`)

// impliedBallot names a sheet's only ballot: after a signature, its heading, its sheet, or what stands in for them.
func (r *Reading) impliedBallot(heading string) (b Ballot) {
	view := r.Sheet
	if view.IsTransposed() {
		view = view.Turned()
	}
	const corner = 8
	for i := 0; i < corner*corner && b.Expert == ""; i++ {
		if m := signature.FindStringSubmatch(view.At(i/corner, i%corner).Text); m != nil {
			b.Expert = cmp.Or(m[1], view.Label(i/corner, i%corner+1))
		}
	}
	if b.Expert == "" && !words.Generic.Covers(heading) {
		b.Expert = heading
	}
	if b.Expert == "" {
		b.Expert, b.Implied = r.options.Stand, true
	}
	b.Expert = names.Tidy(b.Expert)
	return b
}

// weigh gives the ballots their weights and comments. A line of numbers is weights under a plain heading. Another word
// for a weight raises a question, as does a count beside ballots that have neither names nor times.
func (r *Reading) weigh(ballots []*Ballot, traits []trait) {
	isAnonymous := !slices.ContainsFunc(traits, func(t trait) bool {
		return t.line.Use == reading.Respondent || t.line.Use == reading.Time
	})
	for _, t := range traits {
		weights := r.weightsIn(t)
		isCount := isAnonymous && len(traits) == 1 && t.distinct() > 1 && !words.Total.In(t.heading) &&
			!(&slate{numbers: weights}).countsUp()
		switch {
		case t.line.Use != reading.Heading:
		case weights != nil && words.PlainWeight.Is(t.heading):
			t.line.Propose(reading.Weight, "is headed so")
		case weights != nil && (isCount || words.Weight.In(t.heading)) && !r.failed():
			heaviest := slices.Index(weights, slices.Max(weights))
			effect := fmt.Sprintf("%s counts %s times", ballots[heaviest].Expert, model.FormatNumber(weights[heaviest]))
			r.ask(fmt.Sprintf("does “%s” say how much each ballot counts?", cmp.Or(reading.Excerpt(t.heading), t.title)),
				option("Yes", effect, reading.RoleFlag(t.title, reading.Weight)),
				option("No", "every ballot counts once", reading.RoleFlag(t.title, reading.Ignored)))
		case isComment(t):
			t.line.Propose(reading.Comment, "holds comments")
		case t.heading != "" || r.Sheet.IsTransposed():
			t.line.Propose(reading.Ignored, "holds no votes")
		}
		if t.line.Use == reading.Weight && weights == nil || t.line.Use == reading.Ignored && words.PlainWeight.Is(t.heading) && !t.line.Fixed {
			r.ask("the weights in "+t.title+" must be numbers above zero",
				option("Leave them out", "every ballot counts once", reading.RoleFlag(t.title, reading.Ignored)))
			return
		}
		for i, b := range ballots {
			if t.line.Use == reading.Weight && isFilled(t.cells[i]) {
				b.Weight = cmp.Or(b.Weight, 1) * weights[i]
			} else if t.line.Use == reading.Comment && !words.IsBlank(t.cells[i].Shown()) {
				b.Comment = strings.TrimSpace(b.Comment + "\n" + t.cells[i].Shown())
			}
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

// sign names and weighs ballots that are columns.
func (r *Reading) sign(columns []int) []Ballot {
	ballots := make([]Ballot, len(columns))
	pointers := make([]*Ballot, len(columns))
	for i := range ballots {
		pointers[i] = &ballots[i]
	}
	traits := r.traitsOf(columns)
	r.name(pointers, r.columnTitles(columns), traits)
	r.weigh(pointers, traits)
	return ballots
}

func (r *Reading) columnTitles(columns []int) (titles []string) {
	view := r.Sheet.Turned()
	for _, column := range columns {
		titles = append(titles, view.RowTitle(column))
	}
	return titles
}

func ballotsAndColumns(slates []*slate) (ballots []*Ballot, columns []int) {
	for _, s := range slates {
		ballots = append(ballots, &s.Ballot)
		columns = append(columns, s.column)
	}
	return ballots, columns
}

// nameSlates comes before they are sifted, as the questions about them need their names.
func (r *Reading) nameSlates(slates []*slate) []*slate {
	ballots, columns := ballotsAndColumns(slates)
	r.name(ballots, r.columnTitles(columns), r.traitsOf(columns))
	for i, s := range slates {
		if len(r.columnsFor(reading.Target)) == 1 {
			break
		}
		for row := 0; row < r.first && (s.Implied || words.Generic.Covers(s.Expert)); row++ {
			for _, column := range []int{s.column, s.column - 1, s.column + 1} { // a name may stand over the targets
				isOwn := column == s.column || i == 0 || column != slates[i-1].column
				if text := r.Sheet.Label(row, column); isOwn && s.Implied && !words.Generic.Covers(text) {
					s.Expert, s.Implied = names.Tidy(text), false
				}
			}
		}
	}
	return slates
}

// signSlates weighs the slates that are left, and gives them the comments that stand beside them.
func (r *Reading) signSlates(slates []*slate) []*slate {
	if len(slates) == 1 {
		own := r.impliedBallot(slates[0].Expert)
		slates[0].Expert, slates[0].Implied = own.Expert, own.Implied || slates[0].Implied
	}
	ballots, columns := ballotsAndColumns(slates)
	r.weigh(ballots, r.traitsOf(columns))
	for _, s := range slates {
		next := s.column + 1
		isOwn := len(slates) == 1 || s != slates[len(slates)-1] || slates[0].Comment != ""
		if isOwn && next < len(r.Columns) && r.Columns[next].Use == reading.Ignored &&
			words.Comment.In(r.Sheet.Label(r.first-1, next)) && r.Columns[next].Propose(reading.Comment, "holds comments") {
			for _, h := range s.heads {
				r.addComment(&s.Ballot, h.place, r.Sheet.Label(h.row, next))
			}
		}
	}
	if corner := r.Sheet.Label(r.headingRow(slates[0].column), r.side); !r.Sheet.IsTransposed() || r.first < 2 {
		r.captions = append(r.captions, corner)
	}
	return slates
}

// addComment notes what a ballot says of one place.
func (r *Reading) addComment(b *Ballot, place int, text string) {
	if place >= 0 && !words.IsBlank(text) {
		b.Comment = strings.TrimSpace(b.Comment + "\n" + r.Sheet.Places.List[place].Name + ": " + text)
	}
}
