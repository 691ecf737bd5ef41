package importer

import (
	"fmt"
	"regexp"
	"slices"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/names"
)

var (
	lowGoesFirst = regexp.MustCompile(`(?i)\b1 ?(=|:|is|for|means) ?(the )?(first|top|highest|most|best|visit)|` +
		`\blow(er|est) (goes |is )?first`)
	highGoesFirst = regexp.MustCompile(`(?i)\b1 ?(=|:|is|for|means) ?(the )?(last|low|least|worst)|` +
		`\bhigh(er|est) (goes |is |= )?(first|more|most|better)|` +
		`\b([2-9]|10|100) ?(=|:|is|for|means) ?(the )?(first|top|high|most|best)`)
)

// direction decides between ranks and scores from the words around the table and
// the form of its numbers. Where they leave a doubt it asks, and returns "".
func (t *rankTable) direction() Layout {
	if t.choice.Layout == Ranks || t.choice.Layout == Scores {
		return t.choice.Layout
	}
	strict, tied, beyond := 0, 0, 0
	for _, c := range t.columns {
		switch rankForm(c.values, t.table.Places) {
		case strictRanks:
			strict++
		case tiedRanks:
			tied++
		case beyondRanks:
			beyond++
		}
	}
	mostlyRanks := 2*(strict+tied) >= len(t.columns) && 2*beyond < len(t.columns)
	words := t.captions(max(t.header, t.entries[0].row-1), t.Width()) + "\n" + t.label(t.entries[0].row, t.side)
	for row := t.entries[len(t.entries)-1].row + 1; row < t.Height(); row++ {
		words += "\n" + t.At(row, 0).Text
	}
	if !rankWords.in(words) && !scoreWords.in(words) && !amountWords.in(words) {
		words += "\n" + t.source.stem()
	}
	low, high := lowGoesFirst.MatchString(words), highGoesFirst.MatchString(words)
	saysRanks, saysScores, saysAmounts := rankWords.in(words), scoreWords.in(words), amountWords.in(words)
	switch {
	case low && !high:
		return Ranks
	case high && !low:
		return Scores
	case saysRanks && !saysScores && (mostlyRanks || !saysAmounts && 2*beyond < len(t.columns)):
		return Ranks
	case !saysRanks && (saysScores || saysAmounts) && !mostlyRanks, !saysRanks && saysScores:
		return t.assume(Scores, mostlyRanks || !saysScores, "the numbers were read as scores, where higher goes first")
	case mostlyRanks && !saysScores && !saysAmounts:
		const doubt = "the numbers have ties or gaps, and were read as ranks, where 1 is first"
		return t.assume(Ranks, strict < len(t.columns), doubt)
	}
	t.ask(AskDirection, "the numbers may be ranks, where 1 is first, or scores, where higher goes first; say which")
	return ""
}

func (t *rankTable) assume(layout Layout, inDoubt bool, text string) Layout {
	if inDoubt {
		p := t.whole(text)
		p.Ask = AskDirection
		t.job.warn(p)
	}
	return layout
}

type numberForm int

const (
	unclearRanks numberForm = iota // within 1..n, as ratings of 1 to 5 also are
	strictRanks                    // 1, 2, 3, … in some order
	tiedRanks                      // as ranks are with ties or a few left out
	beyondRanks                    // below 1 or above the number of targets
)

func rankForm(values []float64, targets int) numberForm {
	sorted := slices.Sorted(slices.Values(values))
	if len(sorted) == 0 {
		return unclearRanks
	}
	if sorted[0] < 1 || sorted[len(sorted)-1] > float64(targets) {
		return beyondRanks
	}
	// Ties share their first place (1 2 2 4), their mean place (1 2.5 2.5 4) or one place (1 2 2 3).
	first, mean, dense, groups := true, true, true, 0
	for i := 0; i < len(sorted); {
		end := i + 1
		for end < len(sorted) && sorted[end] == sorted[i] {
			end++
		}
		groups++
		first = first && sorted[i] == float64(i+1)
		mean = mean && sorted[i] == float64(i+1+end)/2
		dense = dense && sorted[i] == float64(groups)
		i = end
	}
	switch {
	case groups == len(sorted) && first:
		return strictRanks
	case groups == len(sorted) && groups > 2,
		groups > 1 && (first || mean),
		dense && groups > 5 && 10*groups >= 7*len(sorted):
		return tiedRanks
	}
	return unclearRanks
}

func (t *rankTable) putRanking(c rankColumn, layout Layout) {
	b := foundBallot{sheet: t.sheet, latestWins: t.hasTimestamps()}
	b.Expert, b.Weight = c.expert, c.weight
	switch {
	case len(t.columns) == 1 && (isGeneric(c.expert) || len(c.expert) > 60):
		b.Expert, b.implied = t.impliedExpert(t.header, t.side, false)
	case c.expert == "" || len(t.columns) > 1 && timeWords.is(t.label(t.header, t.side)):
		stem, _ := t.impliedExpert(-1, 0, false)
		b.Expert, b.implied = stem+" "+t.Line(c.column), true
	}
	if layout == Scores {
		b.setRanks(c.entries, ranksOfScores(c.values))
	} else {
		b.setRanks(c.entries, t.checkRanks(c))
	}
	t.job.found(b, c.entries)
}

func (t *rankTable) hasTimestamps() bool {
	for row := range t.entries[0].row {
		if timeWords.is(t.label(row, t.side)) {
			return true
		}
	}
	return false
}

// checkRanks refuses ranks below 1, unless the whole column counts from 0.
func (t *rankTable) checkRanks(c rankColumn) []float64 {
	shifted := make([]float64, len(c.values))
	for i, v := range c.values {
		shifted[i] = v + 1
	}
	if len(shifted) == t.table.Places && rankForm(shifted, len(shifted)) == strictRanks {
		t.job.warn(t.whole("ranks that count from 0 were read with 0 first"))
		return shifted
	}
	for i, v := range c.values {
		if v <= 0 || v > 1e12 {
			text := fmt.Sprintf("%v is not a rank; 1 is first, and an empty cell gives no rank", v)
			t.fail(c.entries[i].row, c.column, text)
		}
	}
	return c.values
}

// ranksOfScores puts the highest first; equal scores share a rank.
func ranksOfScores(scores []float64) []float64 {
	descending := slices.Sorted(slices.Values(scores))
	slices.Reverse(descending)
	ranks := make([]float64, len(scores))
	for i, score := range scores {
		at, _ := slices.BinarySearchFunc(descending, score, func(a, b float64) int {
			if a > b {
				return -1
			}
			return 1
		})
		ranks[i] = float64(at + 1)
	}
	return ranks
}

func (b *foundBallot) setRanks(entries []entry, ranks []float64) {
	var last model.ID
	for _, e := range entries {
		last = max(last, e.place.ID)
	}
	b.Kind, b.Ranks = model.Ranking, make([]float64, last+1)
	for i, e := range entries {
		b.Ranks[e.place.ID] = ranks[i]
	}
}

// readScoreColumn makes a ballot of a column of the table of places.
func (s *sheet) readScoreColumn(c placeColumns, places []foundPlace) {
	k := newKnown(s.job.mission, nil)
	var entries []entry
	var scores []float64
	for _, p := range places {
		if cell := s.At(p.row, c.scores); cell.Kind == cells.Empty || cell.Kind == cells.Text && isBlank(cell.Text) {
			continue
		}
		if v, ok := s.number(p.row, c.scores); ok {
			entries = append(entries, entry{p.row, k.places[k.find(p.Name)]})
			scores = append(scores, v)
		}
	}
	b := foundBallot{sheet: s}
	b.Expert = excerpt(names.Tidy(s.heading(c.header, c.scores)))
	b.setRanks(entries, ranksOfScores(scores))
	s.job.found(b, entries)
}
