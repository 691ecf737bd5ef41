package votes

import (
	"fmt"
	"math"
	"slices"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/names"
	"sortie/model/internal/reading"
)

// score makes ballots of slates, once it is known what their words mean and which end of their numbers goes first.
func (r *Reading) score(slates []*slate) {
	numeric := those(slates, (*slate).isNumeric)
	worded := those(slates, func(s *slate) bool { return !s.isNumeric() })
	if 2*len(numeric) > len(slates) && count(worded, func(s *slate) bool { return r.Columns[s.column].Fixed }) == 0 {
		numeric, worded = slates, nil
	}
	for _, step := range []func(){
		func() { r.askOfStrays(numeric) },
		func() { r.orderClasses(worded) },
		func() { r.settleDirection(numeric) },
		func() { r.settleZeros(numeric) },
	} {
		if !r.failed() {
			step()
		}
	}
	for i := 0; i < len(slates) && !r.failed(); i++ {
		as := r.Layout
		if worded != nil && slices.Contains(worded, slates[i]) {
			as = Ranks
		}
		r.Ballots = append(r.Ballots, r.ballotOf(slates[i], as))
		slates[i].numbers = nil // at the limits they are as large as the ballots
	}
}

// stray is a text that some cells have in place of an answer.
type stray struct {
	text        string
	row, column int // of the first
	cells       int
}

// strays counts them by their text.
type strays struct {
	all   []*stray
	byKey map[string]*stray
}

func (s *strays) add(text string, row, column int) {
	if s.byKey == nil {
		s.byKey = map[string]*stray{}
	}
	key := names.Key(text)
	if s.byKey[key] == nil {
		s.byKey[key] = &stray{text: text, row: row, column: column}
		s.all = append(s.all, s.byKey[key])
	}
	s.byKey[key].cells++
}

// askOfTexts asks once for each text what all its cells mean. A text that only one cell has is a fault of that cell.
func (r *Reading) askOfTexts(found strays, isNot string, meanings ...string) {
	for _, s := range found.all {
		text := fmt.Sprintf("“%s” is %s", reading.Excerpt(s.text), isNot)
		options := []reading.Option{option("No answer", "such a cell gives no votes", flag("value", s.text+"="))}
		for _, meaning := range meanings {
			options = append(options,
				option("Read as "+meaning, "such a cell is read as "+meaning, flag("value", s.text+"="+meaning)))
		}
		ask := reading.AskCell
		if s.cells > 1 {
			text += fmt.Sprintf("; what do the %d cells with it mean?", s.cells)
			ask = reading.AskNothing
		}
		r.Sheet.AskAt(s.row, s.column, ask, text, options...)
	}
}

// askOfStrays notes the cells among numbers that are none.
func (r *Reading) askOfStrays(slates []*slate) {
	var found strays
	for _, s := range slates {
		for i := 0; i < len(s.heads) && !r.Sheet.Stopped(); i++ {
			row := s.heads[i].row
			if !math.IsNaN(s.numbers[i]) || s.heads[i].place < 0 {
				continue
			}
			switch a := r.answerAt(row, s.column); {
			case a.kind == word && r.Sheet.At(row, s.column).Kind == cells.Text:
				found.add(a.text, row, s.column)
			case a.kind != blank:
				r.Sheet.ReadNumber(row, s.column)
			}
		}
	}
	if found.all != nil {
		var ends []string // a scale may have words for its ends
		if lowest, highest := extentOf(slates); found.all[0].cells > 1 && lowest <= highest {
			ends = []string{model.FormatNumber(lowest - 1), model.FormatNumber(highest + 1)}
		}
		r.askOfTexts(found, "not a number", ends...)
	}
}

func extentOf(slates []*slate) (lowest, highest float64) {
	lowest, highest = extent(nil)
	for _, s := range slates {
		low, high := extent(s.numbers)
		lowest, highest = min(lowest, low), max(highest, high)
	}
	return lowest, highest
}

// codes are what surveys write for no answer.
var codes = []float64{-1, -7, -8, -9, -77, -88, -98, -99, -999, 77, 88, 97, 98, 99, 888, 998, 999, 9999}

// askOfCodes asks about such a number if it lies far outside all the others.
func (r *Reading) askOfCodes(slates []*slate) {
	lowest, highest := extentOf(slates)
	if r.failed() || !slices.Contains(codes, lowest) && !slices.Contains(codes, highest) {
		return
	}
	var found strays
	lowest, highest = extent(nil)
	for _, s := range slates {
		for i, v := range s.numbers {
			if slices.Contains(codes, v) {
				found.add(model.FormatNumber(v), s.heads[i].row, s.column)
			} else if !math.IsNaN(v) {
				lowest, highest = min(lowest, v), max(highest, v)
			}
		}
	}
	for _, code := range found.all {
		v, _ := cells.ParseNumber(code.text)
		isOutside := v > 3*highest || v < 0 && lowest >= 0 && (v < -1 || lowest > 0)
		if _, answered := r.options.Values[code.text]; isOutside && !answered {
			r.Sheet.Question(code.row, code.column,
				code.text+" is far from the other numbers; does it stand for no answer?",
				option("No answer", "such a cell gives no votes", flag("value", code.text+"=")),
				option("It is a number", "it is read like the others", flag("value", code.text+"="+code.text)))
			return
		}
	}
}

// settleDirection says whether the numbers are ranks or scores. Rankings are ranks, and so are ordinals, unless a word
// raises a doubt. A plain heading settles it where the numbers agree. All else is asked.
func (r *Reading) settleDirection(slates []*slate) {
	if len(slates) == 0 {
		return
	}
	var labels []string
	for _, s := range slates {
		for _, a := range s.texts {
			if a.label != "" && len(labels) <= mostClasses {
				labels = reading.WithNew(labels, names.Key(a.label))
			}
		}
	}
	lowest, highest := extentOf(slates)
	areRankings := mostAreRankings(slates)
	areOrdinals := 2*count(slates, func(s *slate) bool { return s.counts[ordinal] > s.counts[number] }) > len(slates)
	isStrict := areRankings && lowest >= 1 && slices.ContainsFunc(slates, (*slate).isStrict)
	l := r.legend(highest, labels...)
	isWithin := lowest >= 0 && highest <= float64(max(len(slates[0].heads), len(r.Sheet.Places.List)))
	switch {
	case r.options.Layout == Ranks || r.options.Layout == Scores:
		r.Layout = r.options.Layout
	case l.oneFirst && isWithin && !l.ofScores:
	case l.doubt == "" && l.plainScore && !areRankings && !areOrdinals && len(labels) == 0:
		r.Layout = Scores
	case l.doubt == "" && !l.ofScores && (areOrdinals || len(labels) < 2 && (isStrict || areRankings && l.plainRank)):
	default:
		r.askDirection(slates, l, areRankings)
		return
	}
	r.Remark(map[Layout]string{Ranks: "1 first", Scores: "highest first"}[r.Layout])
}

func (r *Reading) askDirection(slates []*slate, l legend, areRankings bool) {
	s := slices.MaxFunc(slates, func(a, b *slate) int { return a.numeric() - b.numeric() })
	options := []reading.Option{
		option("Scores: highest first", r.says(r.ballotOf(s, Scores)), layoutFlag(Scores)),
		option("Ranks: lowest first", r.says(r.ballotOf(s, Ranks)), layoutFlag(Ranks)),
	}
	if l.doubt == "" && !l.ofScores && (areRankings || l.plainRank || l.oneFirst) {
		slices.Reverse(options)
	}
	text := "are the numbers ranks or scores?"
	if l.doubt != "" {
		text += " The sheet says “" + reading.Excerpt(l.doubt) + "”"
	}
	r.Layout = ""
	r.Sheet.Ask(text, options...)
}

// settleZeros takes 0 among ranks for unranked where a ranking has it twice, and otherwise asks.
func (r *Reading) settleZeros(slates []*slate) {
	isZero := func(v float64) bool { return v == 0 }
	first := slices.IndexFunc(slates, func(s *slate) bool { return slices.Contains(s.numbers, 0) })
	if _, answered := r.options.Values["0"]; answered || first < 0 || r.Layout != Ranks {
		return
	}
	if !slices.ContainsFunc(slates, func(s *slate) bool { return s.isRanking && count(s.numbers, isZero) > 1 }) {
		s := slates[first]
		r.Sheet.Question(s.heads[slices.Index(s.numbers, 0)].row, s.column, "0 is not a rank; what does it mean?",
			option("Not ranked", "such a cell gives no votes", flag("value", "0=")),
			option("It comes before 1", r.says(r.ballotOf(s, Ranks)), flag("value", "0=0")))
		return
	}
	for _, s := range slates {
		for i := range s.numbers {
			if s.numbers[i] == 0 {
				s.numbers[i] = math.NaN()
			}
		}
	}
	r.Remark("0 as unranked")
}

// OfColumn makes a ballot of a column of the sheet of targets, whose rows are those of some places. Its numbers are
// scores, and its words classes.
func OfColumn(s reading.Sheet, o Options, column int, rows, places []int) *Reading {
	o.Lines = nil
	r := newReading(s, o)
	r.begin(s, Scores, -1, rows[0])
	heads := make([]head, len(rows))
	for i, row := range rows {
		heads[i] = head{row: row, place: places[i]}
	}
	one := r.newSlate(column, heads, len(heads))
	one.Expert = o.Stand
	r.captions = []string{o.Stand}
	if len(one.texts) == 0 && o.Layout != Ranks {
		r.options.Layout = Scores
	}
	r.score([]*slate{one})
	return r
}
