package importer

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"sortie/model"
	"sortie/model/internal/words"
)

var sites = []string{"Weir", "Clinic", "Dam gate", "School", "Pump house", "Old mill", "Care home", "Quarry road"}

var shapes = []func(*invented){(*invented).table, (*invented).form, (*invented).lists, (*invented).long,
	(*invented).pairs}

// invented is a panel's true ranks, and a sheet of them that is being cluttered.
type invented struct {
	*rand.Rand
	ranks   [][]int // by expert and target
	rows    [][]string
	experts []string
	isPlain bool // nothing is added
	// isDoubtful is true once something has been added that could itself be a ballot.
	isDoubtful bool
}

func newInvented(seed uint64) *invented {
	v := &invented{Rand: rand.New(rand.NewPCG(seed, 13))}
	v.experts = []string{"Roads", "Medical", "Power", "Water", "Police"}
	targets := 5 + v.IntN(4)
	for range 3 + v.IntN(3) {
		ranks := v.Perm(targets)
		for i := range ranks {
			ranks[i]++
		}
		v.ranks = append(v.ranks, ranks)
	}
	return v
}

func (v *invented) targets() int { return len(v.ranks[0]) }

func (v *invented) oneOf(choices string) string {
	all := strings.Split(choices, "|")
	return all[v.IntN(len(all))]
}

// addColumn puts a column at an index, with value for each row under the heading.
func (v *invented) addColumn(at int, heading string, value func(row int) string) {
	v.rows[0] = slices.Insert(v.rows[0], at, heading)
	for row := 1; row < len(v.rows); row++ {
		v.rows[row] = slices.Insert(v.rows[row], at, value(row-1))
	}
}

func (v *invented) maybe(distraction func()) {
	if v.IntN(3) == 0 && !v.isPlain {
		distraction()
	}
}

// maybeDoubtful is maybe for what could itself be a ballot.
func (v *invented) maybeDoubtful(distraction func()) {
	v.maybe(func() {
		v.isDoubtful = true
		distraction()
	})
}

func (v *invented) sum(target int) (sum int) {
	for _, ranks := range v.ranks {
		sum += ranks[target]
	}
	return sum
}

func (v *invented) resultRank(target int) string {
	rank := 1
	for other := range v.targets() {
		if v.sum(other) < v.sum(target) {
			rank++
		}
	}
	return strconv.Itoa(rank)
}

func (v *invented) list(expert int) []string {
	list := make([]string, v.targets())
	for target, rank := range v.ranks[expert] {
		list[rank-1] = sites[target]
	}
	return list
}

// table has the targets down and the experts across.
func (v *invented) table() {
	v.rows = [][]string{{v.oneOf("Site|Target|Ort|")}}
	for _, site := range sites[:v.targets()] {
		v.rows = append(v.rows, []string{site})
	}
	end := func() int { return len(v.rows[0]) }
	for expert, ranks := range v.ranks {
		v.addColumn(end(), v.experts[expert], func(target int) string { return strconv.Itoa(ranks[target]) })
	}
	side := func() int { return []int{1, end()}[v.IntN(2)] }
	v.maybe(func() {
		v.addColumn(end(), v.oneOf("Total|Total score|Summe|Qqq|"),
			func(t int) string { return strconv.Itoa(v.sum(t)) })
		v.maybe(func() { v.addColumn(end(), v.oneOf("Rank|Result|Zzz"), v.resultRank) })
	})
	v.maybe(func() {
		mean := func(t int) string { return fmt.Sprintf("%.2f", float64(v.sum(t))/float64(len(v.ranks))) }
		v.addColumn(end(), v.oneOf("Mean|Moyenne|Www"), mean)
	})
	v.maybeDoubtful(func() { v.addColumn(side(), v.oneOf("Final rank|Consensus"), v.resultRank) })
	v.maybeDoubtful(func() {
		v.addColumn(side(), v.oneOf("Residents|Einwohner|Xyz"),
			func(int) string { return strconv.Itoa(20 + v.IntN(900)) })
	})
	v.maybe(func() {
		v.addColumn(side(), v.oneOf("Notes|Contact"), func(int) string { return v.oneOf("wet|see Weir||Ask") })
	})
	v.maybe(func() {
		v.addColumn(0, v.oneOf("#|Site no.|Lfd. Nr.|Yyy|"), func(t int) string { return strconv.Itoa(t + 1) })
	})
	v.maybeDoubtful(func() {
		v.addColumn(end(), v.oneOf("No.|S/N|ID"), func(t int) string { return strconv.Itoa(t + 1) })
	})
	if v.IntN(2) == 0 {
		v.transpose()
	}
}

func (v *invented) transpose() {
	turned := make([][]string, len(v.rows[0]))
	for _, row := range v.rows {
		for column, text := range row {
			turned[column] = append(turned[column], text)
		}
	}
	v.rows = turned
}

// form has a row for each response, and the ranking in one of three ways among other questions.
func (v *invented) form() {
	v.rows = make([][]string, len(v.ranks)+1)
	end := func() int { return len(v.rows[0]) }
	switch v.IntN(3) {
	case 0:
		heading := v.oneOf("Rank the sites [%s]|Rank the sites - %s|Order of visits: %s|%s")
		for target, site := range sites[:v.targets()] {
			v.addColumn(end(), fmt.Sprintf(heading, site),
				func(e int) string { return strconv.Itoa(v.ranks[e][target]) })
		}
	case 1:
		for place := range v.targets() {
			v.addColumn(end(), fmt.Sprintf("Choice %d", place+1), func(e int) string { return v.list(e)[place] })
		}
	default:
		v.addColumn(0, "Order the sites", func(e int) string { return strings.Join(v.list(e), ";") + ";" })
	}
	ask := func(heading, answers string) {
		v.maybe(func() {
			v.isDoubtful = v.isDoubtful || strings.Contains(answers, ";")
			v.addColumn([]int{0, end()}[v.IntN(2)], heading,
				func(int) string { return v.oneOf(answers) })
		})
	}
	ask("Have you been on site today?", "Yes|No")
	ask("Which service are you with?", "Fire|Health")
	ask("How sure are you? (1-5, 5 = highest)", "1|2|3|4|5")
	ask("Years of experience", "2|7|15|30")
	ask("Which sites have you seen?", "Weir;School;|Weir;Clinic;Dam gate;|Clinic;School;")
	ask("Which site do you know best?", "Weir|Clinic|School")
	ask("Anything else?", "|Be quick|The Weir is bad")
	if v.IntN(4) > 0 {
		v.addColumn(0, v.oneOf("Name|What is your name?|Qui"), func(e int) string { return v.experts[e] })
	}
	v.addColumn(0, v.oneOf("Timestamp|Ttt"), func(e int) string { return fmt.Sprintf("2026/03/01 9:%02d:00", 10+e) })
}

func (v *invented) lists() {
	v.rows = make([][]string, v.targets()+1)
	for expert := range v.ranks {
		v.addColumn(expert, v.experts[expert], func(place int) string { return v.list(expert)[place] })
	}
	v.maybe(func() { v.addColumn(len(v.ranks), "Notes", func(int) string { return v.oneOf("|Weir|late") }) })
	v.maybe(func() {
		v.addColumn(0, "Rank", func(place int) string { return strconv.Itoa(place + 1) })
		v.maybe(func() { slices.Reverse(v.rows[1:]) })
	})
	if v.IntN(2) == 0 {
		v.transpose()
	}
}

// long has a row for each expert and target.
func (v *invented) long() {
	v.rows = [][]string{{v.oneOf("Expert|Qui"), "Site", v.oneOf("Rank|Zzz")}}
	for expert, ranks := range v.ranks {
		for target, rank := range ranks {
			v.rows = append(v.rows, []string{v.experts[expert], sites[target], strconv.Itoa(rank)})
		}
	}
	v.clutterRecords()
}

// pairs has a row for each expert and pair, or a form's question for each pair.
func (v *invented) pairs() {
	isForm := v.IntN(2) == 0
	v.rows = [][]string{{"Expert", "Target A", "Target B", "Visit first"}}
	if isForm {
		v.rows = make([][]string, len(v.ranks)+1)
		v.addColumn(0, "Name", func(e int) string { return v.experts[e] })
	}
	heading := v.oneOf("%s or %s?|Which first: %s vs %s|%s / %s")
	for a := range v.targets() {
		for b := range a {
			first := func(e int) string { return sites[map[bool]int{true: a, false: b}[v.ranks[e][a] < v.ranks[e][b]]] }
			for e := 0; e < len(v.ranks) && !isForm; e++ {
				v.rows = append(v.rows, []string{v.experts[e], sites[a], sites[b], first(e)})
			}
			if isForm {
				v.addColumn(len(v.rows[0]), fmt.Sprintf(heading, sites[a], sites[b]), first)
			}
		}
	}
	v.clutterRecords()
}

func (v *invented) clutterRecords() {
	side := func() int { return []int{0, len(v.rows[0])}[v.IntN(2)] }
	v.maybe(func() {
		v.addColumn(side(), v.oneOf("#|ID|Yyy"), func(row int) string { return strconv.Itoa(row + 1) })
	})
	v.maybe(func() { v.addColumn(side(), "Notes", func(int) string { return v.oneOf("wet|see Weir||Ask") }) })
	v.maybeDoubtful(func() { v.addColumn(side(), "Minutes", func(int) string { return strconv.Itoa(3 + v.IntN(40)) }) })
}

// addKnownWord puts a word that the reader knows into a title, a note, or the heading of a line that is no ballot.
// Only a plain heading for weights is meant to change the tally.
func (v *invented) addKnownWord(word string) {
	v.isDoubtful = true
	fact := []func(int) string{
		func(int) string { return strconv.Itoa(20 + v.IntN(900)) },
		func(int) string { return v.oneOf("wet|steep, no road||ask") },
	}[v.IntN(2)]
	switch way := v.IntN(4); {
	case way == 0 || words.PlainWeight.Is(word):
		v.rows = slices.Insert(v.rows, 0, []string{word}, nil)
	case way == 1:
		v.rows = append(v.rows, nil, []string{word})
	case way == 2:
		v.addColumn(len(v.rows[0]), word, fact)
	default:
		row := []string{word}
		for range len(v.rows[0]) - 1 {
			row = append(row, fact(0))
		}
		v.rows = append(v.rows, row)
	}
}

func (v *invented) text() string {
	v.maybe(func() {
		v.rows = slices.Insert(v.rows, 0, []string{v.oneOf("Flood, day 2|Workshop on 5 March")}, nil)
	})
	v.maybe(func() { v.rows = append(v.rows, nil, []string{v.oneOf("Checked at 6|Call 0800 123 if in doubt")}) })
	var text bytes.Buffer
	_ = csv.NewWriter(&text).WriteAll(v.rows) // a buffer takes everything
	return text.String()
}

func (v *invented) isTallyOf(m model.Mission) bool {
	for a := range v.targets() {
		for b := range v.targets() {
			votes := 0.0
			for _, ranks := range v.ranks {
				if ranks[a] < ranks[b] {
					votes++
				}
			}
			if m.Votes(model.ID(a+2), model.ID(b+2)) != votes {
				return false
			}
		}
	}
	return true
}

func TestAddingLinesOrTitlesNeverChangesTheTally(t *testing.T) {
	known := knownWords(t)
	for seed := range 2 * len(known) {
		v := newInvented(uint64(seed))
		v.isPlain = true
		shapes[v.IntN(len(shapes))](v)
		v.addKnownWord(known[seed/2])
		v.mustKeepTheTally(t, v.text())
	}
}

// TestClutterSeldomRaisesAQuestion also holds each cluttered sheet to its tally.
func TestClutterSeldomRaisesAQuestion(t *testing.T) {
	const rounds = 2000
	var asked []string
	for seed := range rounds {
		v := newInvented(uint64(seed))
		shapes[seed%len(shapes)](v)
		if text := v.text(); v.mustKeepTheTally(t, text) && !v.isDoubtful {
			asked = append(asked, text)
		}
	}
	if len(asked) > rounds/100 {
		t.Errorf("%d of %d sheets with nothing else like a ballot raise a question:\n%s", len(asked), rounds, asked[:5])
	}
}
