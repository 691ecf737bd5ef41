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
)

var (
	sites      = []string{"Weir", "Clinic", "Dam gate", "School", "Pump house", "Old mill", "Care home", "Quarry road"}
	expertList = []string{"Roads", "Medical", "Power", "Water", "Police"}
)

// invented is a panel's true ranks, and a sheet of them that is being cluttered.
type invented struct {
	*rand.Rand
	ranks [][]int // by expert and target
	rows  [][]string
	// isDoubtful is true once something has been added that could itself be a ballot.
	isDoubtful bool
}

func newInvented(seed uint64) *invented {
	v := &invented{Rand: rand.New(rand.NewPCG(seed, 13))}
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
	if v.IntN(3) == 0 {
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
		v.addColumn(end(), expertList[expert], func(target int) string { return strconv.Itoa(ranks[target]) })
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
	v.maybeDoubtful(func() { v.addColumn(end(), v.oneOf("No.|S/N|ID"), func(t int) string { return strconv.Itoa(t + 1) }) })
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
		v.addColumn(0, v.oneOf("Name|What is your name?|Qui"), func(e int) string { return expertList[e] })
	}
	v.addColumn(0, v.oneOf("Timestamp|Ttt"), func(e int) string { return fmt.Sprintf("2026/03/01 9:%02d:00", 10+e) })
}

func (v *invented) lists() {
	v.rows = make([][]string, v.targets()+1)
	for expert := range v.ranks {
		v.addColumn(expert, expertList[expert], func(place int) string { return v.list(expert)[place] })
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

// TestDistractionsNeverChangeTheTally allows a question, but not another tally, with or without a warning.
func TestDistractionsNeverChangeTheTally(t *testing.T) {
	const rounds = 3000
	asked := 0
	for seed := range uint64(rounds) {
		v := newInvented(seed)
		[]func(){v.table, v.form, v.lists}[seed%3]()
		places := "Name,x,y\nBase,0,0\n"
		for i, site := range sites[:v.targets()] {
			places += fmt.Sprintf("%s,%d,1\n", site, i)
		}
		text := v.text()
		inputs := slices.Concat(sheets(Targets, "t.csv", places), sheets(Votes, "v.csv", text))
		read := func(c Choices) (model.Mission, Report) {
			return Import(t.Context(), model.New(model.Planar), inputs, c)
		}
		m, report := read(Choices{})
		switch {
		case report.Err() == nil && !v.isTallyOf(m):
			t.Errorf("seed %d was misread:\n%s%s\n%v", seed, text, report.Tables[1].Read, report.Warnings)
		case report.Err() != nil && questionsTo(read, Choices{}, v.isTallyOf) < 0:
			t.Errorf("seed %d was refused:\n%s%v", seed, text, report.Err())
		case report.Err() != nil && !v.isDoubtful:
			asked++
			t.Logf("seed %d asks:\n%s%v", seed, text, report.Err())
		}
	}
	if asked > rounds/100 {
		t.Errorf("%d of %d sheets with nothing else that could be a ballot raise a question", asked, rounds)
	}
}
