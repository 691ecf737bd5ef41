package votes

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"sortie/model/internal/cells"
	"sortie/model/internal/names"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// person is what a ballot says of who sent it. Either part may be empty.
type person struct{ name, email string }

// isSame takes two people who share a name but not an address, or the reverse, for two.
func (p person) isSame(o person) bool {
	agree := func(a, b string) bool { return a == "" || b == "" || names.Key(a) == names.Key(b) }
	shareOne := p.name != "" && o.name != "" || p.email != "" && o.email != ""
	return shareOne && agree(p.name, o.name) && agree(p.email, o.email)
}

// sign gives ballots that each stand in a column their names and weights, and settles second answers.
func (r *Reading) sign(ballots []Ballot, latestWins bool) []Ballot {
	columns := make([]int, len(ballots))
	for i, b := range ballots {
		columns[i] = b.column
	}
	people := make([]person, len(ballots))
	for _, row := range r.rowsFor(reading.Respondent) {
		for i, label := range r.labelsIn(row, columns) {
			if strings.Contains(label, "@") && !strings.Contains(label, " ") {
				people[i].email = label
			} else if !strings.Contains(people[i].name, label) {
				people[i].name = strings.TrimSpace(people[i].name + " " + label)
			}
		}
	}
	firstAnswer := slices.IndexFunc(r.Rows, func(l reading.Line) bool { return l.Use == reading.Answer })
	for i := range ballots {
		b := &ballots[i]
		b.Expert = cmp.Or(people[i].name, people[i].email)
		if name, weight, found := cutWeight(b.Expert); found && r.rowsFor(reading.Weight) == nil {
			b.Expert, b.Weight = name, weight
		}
		switch {
		case len(ballots) == 1 && (words.IsGeneric(b.Expert) || len(b.Expert) > 60):
			b.Expert, b.Implied = r.impliedExpert(firstAnswer)
		case b.Expert == "":
			stem, _ := r.impliedExpert(0)
			b.Expert, b.Implied = stem+" "+r.Sheet.Line(b.column), true
		}
		for _, row := range r.rowsFor(reading.Weight) {
			b.Weight = cmp.Or(b.Weight, 1) * r.weightAt(row, b.column)
		}
	}
	if r.identified && (latestWins || r.rowsFor(reading.Time) != nil) {
		return r.keepLatest(ballots, people)
	}
	return ballots
}

var nameAndWeight = regexp.MustCompile(`^(.+?)\s*\((\D+?)[\s:=]*(\d{1,3}(?:[.,]\d{1,2})?)\)$`)

// cutWeight parts a heading such as "Roads (weight 2)" or "Roads (×2)".
func cutWeight(heading string) (name string, weight float64, found bool) {
	m := nameAndWeight.FindStringSubmatch(heading)
	if m == nil || !words.Weight.Is(m[2]) && m[2] != "x" && m[2] != "×" {
		return "", 0, false
	}
	weight, _ = cells.ParseNumber(m[3])
	return m[1], weight, weight > 0
}

// weightAt is 1 for an empty cell.
func (r *Reading) weightAt(row, column int) float64 {
	s := r.Sheet
	if s.IsBlank(row, column) {
		return 1
	}
	if percent, isShare := strings.CutSuffix(s.At(row, column).Text, "%"); isShare {
		if a := answerAt(s, row, column); a.kind == labelled && a.value > 0 && percent != "" {
			return a.value / 100
		}
	}
	weight, ok := s.ReadNumber(row, column)
	if ok && (weight < 1e-6 || weight > 1e6) {
		s.Fail(row, column, fmt.Sprintf("%s cannot be a weight, which is above zero", s.At(row, column)))
	}
	return weight
}

// keepLatest leaves each person one ballot: the latest that is filled in. It stands where their first did.
func (r *Reading) keepLatest(ballots []Ballot, people []person) (kept []Ballot) {
	var owners []person
	for i, b := range ballots {
		at := slices.IndexFunc(owners, people[i].isSame)
		switch {
		case at < 0 || b.IsEmpty():
			kept = append(kept, b)
			owners = append(owners, people[i])
		case kept[at].IsEmpty():
			kept[at] = b
		default:
			kept[at] = r.laterOf(kept[at], b)
		}
	}
	return kept
}

func (r *Reading) laterOf(above, below Ballot) Ballot {
	s := r.Sheet
	later, earlier, why := below, above, "stands lower in the sheet"
	timeRow := -1
	if rows := r.rowsFor(reading.Time); rows != nil {
		timeRow = rows[0]
		// All the responses together say whether the day or the month comes first.
		columns := slices.Concat([]int{above.column, below.column}, r.columnsFor(reading.Expert))
		times, _ := s.Timestamps(timeRow, columns)
		if _, sure := s.Timestamps(timeRow, columns[:2]); !sure && !r.timesAreSure(timeRow) {
			s.AskAt(timeRow, below.column, reading.AskRole, fmt.Sprintf("“%s” has voted twice, and the dates do not "+
				"show which came later; ignore %s or %s", below.Expert, r.columnTitle(above.column),
				r.columnTitle(below.column)))
		}
		if times[0] > times[1] {
			later, earlier = above, below
		}
		if times[0] != times[1] && !math.IsNaN(times[0]+times[1]) {
			why = "was sent later"
		}
	}
	if r.Columns[earlier.column].Fixed && !r.Columns[later.column].Fixed {
		later, earlier, why = earlier, later, "is your choice"
	}
	r.Columns[earlier.column] = reading.Line{Use: reading.Ignored, Why: "the same person answered again"}
	s.WarnAt(timeRow, later.column, reading.AskNothing, fmt.Sprintf("“%s” has voted twice; %s %s and counts, "+
		"and %s does not", later.Expert, r.columnTitle(later.column), why, r.columnTitle(earlier.column)))
	return later
}

func (r *Reading) timesAreSure(row int) bool {
	_, sure := r.Sheet.Timestamps(row, r.columnsFor(reading.Expert))
	return sure
}

var signature = regexp.MustCompile(`^(?i)(?:expert|name|your name|ballot of|voter|team)\s*[:：]\s*(.+)$`)

// impliedExpert names a ballot that has no heading of its own: after a name
// written above a row, its sheet or its file.
func (r *Reading) impliedExpert(below int) (name string, implied bool) {
	if name := r.signatureAbove(below); name != "" {
		return name, false
	}
	if !words.IsGeneric(r.Sheet.Name) {
		return r.Sheet.Name, true
	}
	return r.options.Stand, true
}

func (r *Reading) signatureAbove(below int) string {
	s := r.Sheet
	for row := below - 1; row >= max(0, below-9); row-- {
		for column := range min(s.Width(), 6) {
			text, next := s.At(row, column).Text, s.At(row, column+1)
			if m := signature.FindStringSubmatch(text); m != nil {
				return m[1]
			}
			isName := !next.Merged && !words.IsGeneric(next.Label()) && s.Place(row, column+1) == reading.Unknown
			if words.Expert.Is(text) && isName && r.Rows[row].Use != reading.Target {
				return next.Label()
			}
		}
	}
	return ""
}
