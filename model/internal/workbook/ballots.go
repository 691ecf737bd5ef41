package workbook

import (
	"cmp"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/names"
)

// The columns that the sheet of ballots starts with. One for each place follows.
const (
	expertColumn = iota
	kindColumn
	weightColumn
	countedColumn
	commentColumn
	firstColumn
	// BallotColumns counts them.
	BallotColumns
)

var ballotHeadings = []string{"Expert", "Kind of ballot", "Weight", "Counted", "Comment", "Votes for this first"}

// BallotsTable has a row of ranks for each ranking. Any other ballot has a row for each target that it wants
// before some others, with the votes for that.
func BallotsTable(m model.Mission) Table {
	t := Table{Headings: slices.Clone(ballotHeadings)}
	columns := map[model.ID]int{}
	for _, p := range m.Places {
		columns[p.ID] = len(t.Headings)
		t.Headings = append(t.Headings, p.Name)
	}
	addRow := func(b model.Ballot) []cells.Cell {
		t.Rows = append(t.Rows, make([]cells.Cell, len(t.Headings)))
		row := t.Rows[len(t.Rows)-1]
		row[expertColumn] = Text(b.Expert)
		return row
	}
	for _, b := range m.Ballots {
		row := addRow(b)
		row[kindColumn] = Text(string(b.Kind))
		row[weightColumn] = exact(b.Weight)
		row[countedColumn] = Text(yesOrNo(!b.LeftOut))
		row[commentColumn] = Text(b.Comment)
		for _, p := range m.Places {
			if rank := b.Rank(p.ID); rank > 0 {
				row[columns[p.ID]] = exact(rank)
			}
		}
		var first model.ID
		for p := range b.Pairs.All() {
			if p.Value == 0 || columns[p.From] == 0 || columns[p.To] == 0 {
				continue
			}
			if first != 0 && first != p.From {
				row = addRow(b)
			}
			first = p.From
			row[firstColumn] = Text(t.Headings[columns[first]])
			row[columns[p.To]] = exact(p.Value)
		}
	}
	return t
}

// ballotRows is a ballot while its rows are read.
type ballotRows struct {
	model.Ballot
	pairs []model.Pair
	row   int // its first
}

func (o *opening) readBallots() {
	s := o.ballots
	if s == nil {
		return
	}
	top, left := locate(s, ballotHeadings[:2]...)
	own := slices.Repeat([]int{-1}, BallotColumns) // a deleted column reads as empty
	for i, heading := range ballotHeadings {
		if hasAt(s, top, left, heading) {
			own[i] = left
			left++
		}
	}
	places := o.placesAlong(s, top, left)
	var found []*ballotRows
	byExpert := map[string]*ballotRows{}
	for row := top + 1; row < s.Height() && o.err == nil; row++ {
		expert := s.At(row, own[expertColumn]).Label()
		if expert == "" {
			o.fail(s, row, own[expertColumn], "the row needs an expert's name")
		}
		b := byExpert[names.Key(expert)]
		if b == nil {
			b = &ballotRows{Ballot: model.Ballot{Expert: expert}, row: row}
			byExpert[names.Key(expert)] = b
			found = append(found, b)
		}
		o.readBallotHead(b, row, own)
		o.readBallotVotes(b, row, own[firstColumn], places)
	}
	var ballots []model.Ballot
	for _, b := range found {
		if b.pairs != nil || b.Kind != "" && b.Kind != model.Ranking {
			b.Pairs = model.NewPairTable(b.pairs)
			b.Kind = cmp.Or(b.Kind, model.Choices)
		}
		b.Kind = cmp.Or(b.Kind, model.Ranking)
		if b.Kind == model.Ranking && b.pairs != nil || b.Kind != model.Ranking && b.Ranks != nil {
			o.fail(s, b.row, own[kindColumn], "a ranking has one row, with nothing under “%s”; "+
				"any other ballot names a target there in each row", ballotHeadings[firstColumn])
		}
		ballots = append(ballots, b.Ballot)
	}
	o.apply(s, model.PutBallots(ballots...))
}

// readBallotHead takes what is said of a whole ballot from whichever of its rows has it, as they may be sorted.
func (o *opening) readBallotHead(b *ballotRows, row int, own []int) {
	s := o.ballots
	b.Kind = cmp.Or(model.BallotKind(strings.ToLower(o.text(s, row, own[kindColumn]))), b.Kind)
	b.Comment = cmp.Or(o.text(s, row, own[commentColumn]), b.Comment)
	if weight, filled := o.amount(s, row, own[weightColumn]); filled && weight == 0 {
		o.fail(s, row, own[weightColumn], "a weight is above zero; to leave a ballot out, write no under Counted")
	} else if filled {
		b.Weight = weight
	}
	if text := o.text(s, row, own[countedColumn]); text != "" {
		counted, err := parseYes(text)
		if err != nil {
			o.fail(s, row, own[countedColumn], "%v", err)
		}
		b.LeftOut = !counted
	}
}

func (o *opening) readBallotVotes(b *ballotRows, row, firstColumn int, places []model.ID) {
	s := o.ballots
	first := o.placeAt(s, row, firstColumn)
	if first == 0 && b.Ranks != nil {
		o.fail(s, row, 0, "“%s” is there twice", b.Expert)
	}
	for column, id := range places {
		if id == 0 || id == first || s.At(row, column).Kind == cells.Empty {
			continue
		}
		if first != 0 {
			votes, _ := o.number(s, row, column) // corrections may be negative
			b.pairs = append(b.pairs, model.Pair{From: first, To: id, Value: votes})
			continue
		}
		if b.Ranks == nil {
			b.Ranks = make([]float64, slices.Max(places)+1)
		}
		b.Ranks[id], _ = o.amount(s, row, column)
	}
}
