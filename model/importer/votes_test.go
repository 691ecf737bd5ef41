package importer

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"sortie/model"
)

const threeTargets = "Name,x,y\nBase,0,0\nDam gate,4,0\nOld mill,4,3\nSchool,0,3\n"

// sheets makes inputs of pairs of file name and text.
func sheets(role Role, files ...string) (inputs []Input) {
	for i := 0; i < len(files); i += 2 {
		inputs = append(inputs, Input{FromBytes(files[i], []byte(files[i+1])), role})
	}
	return inputs
}

// spelt writes the three targets' names for D, M and S.
func spelt(text string) string {
	return strings.NewReplacer("$D", "Dam gate", "$M", "Old mill", "$S", "School", "|", "\n").Replace(text)
}

func importVotes(t *testing.T, c Choices, text string) (model.Mission, Report) {
	t.Helper()
	inputs := append(sheets(Targets, "t.csv", threeTargets), sheets(Votes, "v.csv", spelt(text))...)
	return Import(t.Context(), model.New(model.Geographic), inputs, c)
}

// tallyOf lists the votes as DM MD DS SD MS SM.
func tallyOf(m model.Mission) string {
	const d, o, s = 2, 3, 4
	return fmt.Sprint(m.Votes(d, o), m.Votes(o, d), m.Votes(d, s), m.Votes(s, d), m.Votes(o, s), m.Votes(s, o))
}

func experts(m model.Mission) string {
	var all []string
	for _, b := range m.Ballots {
		all = append(all, b.Expert)
	}
	return strings.Join(all, "+")
}

// flags makes choices of names and values, as the command line has them.
func flags(pairs ...string) (c Choices) {
	for i := 0; i < len(pairs); i += 2 {
		a, _ := ParseAmendment(Change(pairs[i]), pairs[i+1])
		c.Amendments = append(c.Amendments, a)
	}
	return c
}

func layout(l Layout) Choices { return flags("layout", string(l)) }

// questionsTo tries every answer, and gives the fewest questions that lead to a wanted mission, or -1.
func questionsTo(read func(Choices) (model.Mission, Report), c Choices, isWanted func(model.Mission) bool) int {
	const most = 4
	open := []Choices{c}
	for asked := 0; asked <= most; asked++ {
		var next []Choices
		for _, c := range open {
			m, report := read(c)
			if report.Err() == nil && isWanted(m) {
				return asked
			}
			for i := 0; report.Err() != nil && i < len(report.Problems[0].Answers); i++ {
				next = append(next, Choices{Amendments: slices.Concat(c.Amendments,
					report.Problems[0].Answers[i].Amendments)})
			}
		}
		open = next
	}
	return -1
}

// Ann wants D M S, and Bob wants M S D.
const ann, annAndBob = "1 0 1 0 1 0", "1 1 1 1 2 0"

func TestLayouts(t *testing.T) {
	for name, c := range map[string]struct {
		text, tally, experts, warning string
		choices                       Choices
		questions                     int
	}{
		"tally": {text: ",$D,$M,$S|$D,,1,1|$M,1,,2|$S,1,0,", tally: annAndBob, experts: "v"},
		"tally, other order": {
			text:  "Day 2||,row first,$S,$D,$M,Total|,$M,2,1,-,3|,$D,1,-,1,2|,$S,-,1,0,1|,Total,3,2,1,6||Checked at 6",
			tally: annAndBob,
		},
		"tally, names last":    {text: "$S,$M,$D,|1,1,,$D|2,,1,$M|,0,1,$S", tally: annAndBob},
		"tally, diagonal junk": {text: ",$D,$M,$S|$D,X,1,1|$M,1,99,2|$S,1,0,n/a", tally: annAndBob},
		"tally, fractions":     {text: ";$D;$M;$S|$D;;0,5;1|$M;1,5;;2|$S;1;0;", tally: "0.5 1.5 1 1 2 0"},
		"triangle and panel": {
			text:  ",$D,$M,$S|$D,,1,1|$M,,,2|$S,,,",
			tally: annAndBob, choices: flags("panel", "2"),
		},
		"triangle as a tally": {text: ",$D,$M,$S|$D,,1,1|$M,,,2|$S,,,", tally: "1 0 1 0 2 0", choices: layout(Tally)},
		"unanimous tally":     {text: ",$D,$M,$S|$D,,,3|$M,3,,3|$S,,,", tally: "0 3 3 0 3 0"},
		"marks": {
			text:  "Expert: Bob|,$D,$M,$S|$D,,,|$M,x,,Yes|$S,✓,,",
			tally: "0 1 0 1 1 0", experts: "Bob",
		},
		"marks, one triangle":  {text: ",$D,$M,$S|$D,,0,0|$M,,,1|$S,,,", tally: "0 1 0 1 1 0"},
		"marks, bare triangle": {text: ",$M,$S|$D,no,no|$M,,yes", tally: "0 1 0 1 1 0"},
		"marks both ways":      {text: ",$D,$M,$S|$D,,x,x|$M,x,,x|$S,,,", tally: "0 0 1 0 1 0", questions: 1},
		"stacked marks": {
			text:  "Ann,$D,$M,$S|$D,,x,x|$M,,,x|$S,,,||Bob,$D,$M,$S|$D,,,|$M,x,,x|$S,x,,",
			tally: annAndBob, experts: "Ann+Bob", questions: 1,
		},
		"ranks":        {text: "Target,Ann,Bob|$D,1,3|$M,2,1|$S,3,2", tally: annAndBob, experts: "Ann+Bob"},
		"ranks across": {text: "Expert,$D,$M,$S|Ann,1,2,3|Bob,3,1,2", tally: annAndBob, experts: "Ann+Bob"},
		"ranks with extras": {
			text: "Title||#,Site,Notes,Ann,Bob,Mean|1,$D,wet,1st,3rd,2|2,$M,,2nd,1st,1.5|" +
				"3,$S,dry,3rd,2nd,2.5|,Total,,6,6,6",
			tally: annAndBob, experts: "Ann+Bob",
		},
		"ranks, unnamed sum": {
			text:  "Site,Ann,Bob,Kokku|$D,1,3,4|$M,2,1,3|$S,3,2,5",
			tally: annAndBob,
		},
		"ranks with weights": {
			text:  "Site,Ann,Bob|Weight,2,0.5|$D,1,3|$M,2,1|$S,3,2",
			tally: "2 0.5 2 0.5 2.5 0", experts: "Ann+Bob",
		},
		"ranks, no heading": {text: "$D,1|$M,2|$S,3", tally: ann, experts: "v"},
		"ranks, numbered":   {text: "Target,1,2|$D,1,3|$M,2,1|$S,3,2", tally: annAndBob, experts: "1+2"},
		"ranks, one expert": {text: "Name:,Ann||Target,Rank|$D,1|$M,2|$S,3", tally: ann, experts: "Ann"},
		"ranks, tie and blank": {
			text:  "Target,Ann,Bob|$D,1,-|$M,1,1|$S,3,2",
			tally: "0 0 1 0 2 0", warning: "leaves out “Dam gate”",
		},
		"ranks from zero": {
			text:  "Target,Rank|$D,0|$M,1|$S,2",
			tally: ann, choices: layout(Ranks), questions: 1,
		},
		"ranks, long": {
			text:  "Expert,Target,Rank|Ann,$D,1|Ann,$M,2|Ann,$S,3|Bob,$D,3|Bob,$M,1|Bob,$S,2",
			tally: annAndBob, experts: "Ann+Bob",
		},
		"form": {
			text: "Timestamp,Name,Email,Rank [$D],Rank [$M],Rank [$S]|" +
				"9:00,Bob,b@x,1,2,3|9:01,Ann,a@x,1,2,3|9:02,Bob,b@x,3,1,2",
			tally: annAndBob, experts: "Bob+Ann", questions: 1,
		},
		"form, anonymous": {
			text:  "Timestamp,Rank [$D],Rank [$M],Rank [$S]|9:00,1,2,3|9:00,3,1,2",
			tally: annAndBob,
		},
		"scores":            {text: "Scores|Site,Ann,Bob|$D,90,-5|$M,50,70|$S,10,0", tally: annAndBob},
		"scores by a key":   {text: "Site,Ann (5 = highest)|$D,3|$M,2|$S,1", tally: ann, questions: 1},
		"head count":        {text: "Site,Head count|$D,300|$M,120|$S,7", tally: ann, questions: 1},
		"scores when told":  {text: "Site,Ann|$D,3|$M,2|$S,1", tally: ann, choices: layout(Scores)},
		"lists":             {text: "Rank,Ann,Bob|1,$D,$M|2,$M,$S|3,$S,$D", tally: annAndBob, experts: "Ann+Bob"},
		"lists, no numbers": {text: "Ann,Bob|$D,$M|$M,$S|$S,$D", tally: annAndBob, experts: "Ann+Bob"},
		"lists across": {
			text:  "Expert,1st,2nd,3rd|Ann,$D,$M,$S|Bob,$M,$S,$D",
			tally: annAndBob, experts: "Ann+Bob",
		},
		"lists across, bare": {text: "Ann,$D,$M,$S|Bob,$M,$S,$D", tally: annAndBob, experts: "Ann+Bob"},
		"lists that agree": {
			text:  "Ann,Bob,Cy|$D,$D,$D|$M,$M,$M|$S,$S,$S",
			tally: "3 0 3 0 3 0", experts: "Ann+Bob+Cy",
		},
		"lists with a tie": {text: "Ann,Bob|$D = $M,$M|$S,$S|,$D", tally: "0 1 1 1 2 0"},
		"lists in cells": {
			text:  "ID,Name,Order|1,Ann,$D;$M;$S;|2,Bob,$M > $S > $D",
			tally: annAndBob, experts: "Ann+Bob",
		},
		"one list": {text: "$D|$M|$S", tally: ann, questions: 1},
		"pairs": {
			text:  "Expert,Earlier,Later|Ann,$D,$M|Ann,$D,$S|Ann,$M,$S|Bob,$M,$D|Bob,$S,$D|Bob,$M,$S",
			tally: annAndBob, experts: "Ann+Bob",
		},
		"pairs, later first": {text: "After,Before|$M,$D|$S,$D|$S,$M", tally: ann},
		"pairs, no heading":  {text: "Ann,$D,$M|Ann,$D,$S|Ann,$M,$S", tally: ann, experts: "Ann", questions: 1},
		"pairs, chosen": {
			text:  "Who,A,B,Chosen|Bob,$D,$M,$M|,$D,$S,$S|,$M,$S,$M",
			tally: "0 1 0 1 1 0", experts: "Bob",
		},
		"pairs, A or B":  {text: "Target A,Target B,Visit first|$D,$M,B|$D,$S,tie|$M,$S,a", tally: "0 1 0 0 1 0"},
		"pairs, counted": {text: "Before,After,Votes|$D,$M,1|$M,$D,1|$D,$S,1|$S,$D,1|$M,$S,2", tally: annAndBob},
		"a matched slip": {
			text:  "Site,Ann|Dam gat,1|$M,2|$S,3|Quarry,4",
			tally: ann, choices: flags("match", "dam gat=Dam gate", "match", "Quarry="),
		},
	} {
		t.Run(name, func(t *testing.T) {
			var report Report
			read := func(choices Choices) (m model.Mission, _ Report) {
				m, report = importVotes(t, choices, c.text)
				return m, report
			}
			isWanted := func(m model.Mission) bool {
				return tallyOf(m) == c.tally && (c.experts == "" || experts(m) == c.experts)
			}
			if got := questionsTo(read, c.choices, isWanted); got != c.questions {
				m, first := read(c.choices)
				t.Fatalf("%d questions, want %d; at first %s by %s, %v", got, c.questions, tallyOf(m), experts(m),
					first.Err())
			}
			if got := fmt.Sprint(report.Warnings); !strings.Contains(got, c.warning) || c.warning == "" && got != "[]" {
				t.Errorf("warnings %s, want %q", got, c.warning)
			}
		})
	}
}

func TestRefusedVotes(t *testing.T) {
	for text, want := range map[string]string{
		",$D,$M,$S|$D,,1,maybe|$M,1,,2|$S,1,0,": "cell D2: “maybe” is not a number",
		",$D,$M,$S|$D,,1,-1|$M,1,,2|$S,1,0,":    "cell D2: “-1” is not a number of votes",
		",$D,$M,$S|$D,,1,#REF!|$M,1,,2|$S,1,0,": "cell D2: #REF!",
		",$D,$M,$S|$D,,3,x|$M,2,,2|$S,4,3,":     "cell D2: “x” is not a number of votes",
		",$D,Old mil,$S|$D,,1,1|$M,1,,2|$S,1,0,": "cell C1: “Old mil” is not a target of the mission; " +
			"did you mean “Old mill”?",
		",$D,$M,$S|Dam gaet,,1,1|$M,1,,2|$S,1,0,":          "cell A2: “Dam gaet”",
		",$D,$M,$S|$D,,1,1|$M,1,,2|Scool,1,0,":             "cell A4: “Scool”",
		",$D,$M,$S|$D,,1,1|,1,,2|$S,1,0,":                  "cell A3: the cell is empty",
		",$D,$M,$S|$D,,1,1|$M,,,2|$S,,,":                   "only one triangle",
		";$D;$M;$S|$D;;1.250;950|$M;1;;2|$S;1;0;":          "cell C2: “1.250” may be 1.25 or 1250",
		"Site,Ann|Dam gaet,1|$M,2|$S,3":                    "cell A2: “Dam gaet”",
		"Site,Ann|Quarry,1|$M,2|$S,3":                      "cell A2: “Quarry” is not a target",
		"Site,Ann|$D,1|$M,2|$S,3|Quarry,4":                 "cell A5: “Quarry” is not a target",
		"Site,Ann|$D,1|$M,2|$S,3|dam GATE,4":               "cell A5: “Dam gate” is there twice, here and in cell A2",
		"Site,Ann|$D,1|$M,two|$S,3":                        "cell B3: “two” is not a number",
		"Rank,Ann,Bob,Cy|$D,1,1,1|$M,0,2,2|$S,2,3,3":       "cell B3: 0 is not a rank",
		"Site,Ann,Bob|$D,7,9|$M,4,4|$S,9,1":                "ranks or scores?",
		"Site,Urgency|$D,1|$M,2|$S,3":                      "ranks or scores?",
		"Site,Rank|$D,|$M,|$S,":                            "no votes are filled in",
		"Name,Latitude,Longitude|$D,0,4|$M,3,4|$S,3,0":     "only lists targets",
		"Ann,Bob|$D,$M|$M,$M|$S,$D":                        "cell B3: “Old mill” is in this list twice",
		"Ann,Bob|$D,$M|$M,$S|$S,Dam gaet":                  "cell B4: “Dam gaet”",
		"Ann,Bob|Dam gaet,Old mil|$M,$S|$S,$D":             "cell A2: “Dam gaet”",
		"Who,A,B,Chosen|Bob,$D,$M,$S|Bob,$D,$S,$S":         "cell D2: “School” is neither",
		"Who,A,B|Bob,$D,$M|Bob,$D,$S":                      "which of each pair",
		"Who,Earlier,Later|Bob,$D,$M|Bob,$M,$D":            "cell B3: this expert has answered this before",
		"Who,Earlier,Later|Bob,$D,$M|Bob,$M,Scool|Bob,,$D": "cell C3: “Scool”",
		"Who,Left,Right,Val|Bob,$D,$M,<|Bob,$D,$S,>":       "which of each pair",
		",$D,$M,$S":        "no votes are filled in",
		",$D,$M|$D,,|$M,,": "no votes are filled in",
		"Name,Order|Ann,$D;$M;$S|Bob,2. $D 1. $M 3. $S":     "cell B3",
		"Name,Order|Ann,$D;$M;$S|Bob,$D < $M < $S":          "cell B3",
		"Name,Order|Ann,$D;$M;$S|Bob,$D after $M after $S":  "cell B3",
		"Who,1st,2nd,3rd|Ann,Quarry,$M,$S|Bob,Quarry,$S,$D": "cell B2: “Quarry”",
		"Before,After,Votes|$D,$M,#REF!|$M,$D,1|$D,$S,1":    "cell C2",
		"Hello|World": "no votes were found",
		"":            "empty",
	} {
		m, report := importVotes(t, Choices{}, text)
		got := fmt.Sprint(report.Err())
		if !strings.Contains(got, want) || !strings.HasPrefix(got, "v.csv") || len(m.Places) > 0 {
			t.Errorf("%s\ngave %v, want %q and the mission untouched", text, got, want)
		}
	}
}

func TestTargetsNamedByNumbers(t *testing.T) {
	for _, text := range []string{
		",1,2,3|1,,1,1|2,1,,2|3,1,0,", "Target,Ann,Bob|1,1,3|2,2,1|3,3,2", "Expert,1,2,3|Ann,1,2,3|Bob,3,1,2",
		"Expert,Earlier,Later|Ann,1,2|Ann,1,3|Ann,2,3|Bob,2,1|Bob,3,1|Bob,2,3",
	} {
		targets := sheets(Targets, "t.csv", "ID,x,y\nBase,0,0\n1,4,0\n2,4,3\n3,0,3")
		inputs := slices.Concat(targets, sheets(Votes, "v.csv", spelt(text)))
		m, report := Import(t.Context(), model.New(model.Planar), inputs, Choices{})
		if report.Err() != nil || tallyOf(m) != annAndBob {
			t.Errorf("%s gave %s, %v", text, tallyOf(m), report.Err())
		}
	}
}

func TestAnExpertCountsOnce(t *testing.T) {
	m, _ := importVotes(t, Choices{}, "Target,Ann,Bob|$D,1,1|$M,2,2|$S,3,3")
	again := sheets(Votes, "late.csv", spelt("Target,BOB|$D,3|$M,1|$S,2"))
	added, report := Import(t.Context(), m, again, Choices{})
	if tallyOf(added) != annAndBob || len(report.Warnings) != 1 {
		t.Errorf("adding gave %s, %v", tallyOf(added), report)
	}
	if replaced, _ := Import(t.Context(), m, again, Choices{Replace: true}); experts(replaced) != "BOB" {
		t.Errorf("replacing left %s", experts(replaced))
	}
}

// anyAmendment makes an amendment of any kind, about a line or a cell near the sheet's corner.
func anyAmendment(kind, at int, word string) Amendment {
	column, row := string(rune('A'+at%5)), fmt.Sprint(1+at/5%6)
	use := string(usesOfVotes[kind/12%len(usesOfVotes)])
	return []Amendment{
		{Change: SetUse, Subject: "column " + column, Value: use},
		{Change: SetUse, Subject: "row " + row, Value: use},
		{Change: SetUse, Subject: word, Value: use},
		{Change: SetCell, Subject: column + row, Value: word},
		{Change: SetCell, Subject: column + row},
		{Change: PickQuestion, Value: word},
		{Change: OrderClasses, Value: word},
		{Change: Reverse, Subject: word},
		{Change: SetRange, Value: column + row + ":D9"},
		{Change: SetValue, Subject: word},
		{Change: SetMatch, Subject: word},
		{Change: SetMatch, Subject: "*"},
	}[kind%12]
}

func FuzzImport(f *testing.F) {
	for _, seed := range []string{
		",$D,$M,$S|$D,,1,1|$M,1,,2|$S,1,0,", "Site,Ann,Bob|Weight,2,1|$D,1,3|$M,2,1|$S,3,2",
		"Ann,Bob|$D,$M|$M,$S|$S,$D", threeTargets, "Who,A,B,Chosen|Bob,$D,$M,$M|,$D,$S,$S",
		"ID,Name,Order|1,Ann,$D;$M;$S;", "Name,Lat,Lon|A,46.5,6.6|B,46°N,6°E",
		"km,Base,A|Base,,1|A,2,", "km,Base,A|Base,,closed|A,2,", ",1,2|1,,3|2,4,",
		"Time,Name,A [$D],A [$M],B [$D],B [$M]|9:00,Ann,1,2,2,1|9:05,Ann,2,1,1,2", "Site,Ann|$D,High|$M,Low|$S,Low",
		"Who,$D or $M,$M or $S|Ann,$D,$S|Bob,$M,$S", "$D,$M,$S|1,2,4|0.5,1,2|0.25,0.5,1", "A|$D|$M||B|$M|$D",
		",X,,Y,|Site,A,B,A,B|$D,1,2,2,1|$M,2,1,1,2",
		"Who,Site,Rank|Ann,$D,1|Ann,$M,2|Bob,$D,2|Bob,$M,1", "Site,1st,2nd|$D,x,|$M,,x", ",Ann,Bob|2,$D,$M|1,$M,$D",
		"Ann,,Bob,|$D,1,$M,1|$M,2,$D,2", ",$D,$M,$S|$D,,$D,$S|$M,,,$M|$S,,,", "Site,A,B,Sum|$D,1,2,3|$M,2,3,5|$S,3,1,4",
	} {
		f.Add(seed, uint8(0), "", []byte{})
		f.Add(seed, uint8(0), "Ann", []byte{0, 1, 9, 14, 3, 30})
	}
	f.Fuzz(func(t *testing.T, text string, variant uint8, word string, changes []byte) {
		roles := []Role{Votes, Anything, Targets, Legs}
		layouts := append([]Layout{""}, Layouts()...)
		starts := []string{threeTargets, "ID,x,y\nBase,0,0\n1,4,0\n2,4,3\n3,0,3", ""}
		targets := sheets(Targets, "t.csv", starts[variant/28%3])
		start, _ := Import(t.Context(), model.New(model.Planar), targets, Choices{})
		inputs := sheets(roles[variant%4], "v.csv", spelt(text))
		choices := Choices{SheetChoice: SheetChoice{Layout: layouts[variant/4%7]}}
		for ; len(changes) > 1 && len(choices.Amendments) < 6; changes = changes[2:] {
			choices.Amendments = append(choices.Amendments, anyAmendment(int(changes[0]), int(changes[1]), spelt(word)))
		}
		m, report := Import(t.Context(), start, inputs, choices)
		if report.Err() != nil && (len(m.Ballots) > 0 || len(m.Places) != len(start.Places)) {
			t.Error("a refused import changed the mission")
		}
	})
}
