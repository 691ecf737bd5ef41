package importer

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"sortie/model"
)

const fourTargets = "Name,x,y,Nr.,Code\nBase,0,0,,\n" +
	"Weir,1,0,11,S-1\nClinic,2,0,12,S-2\nDam,3,0,13,S-3\nÉcole du Lac,4,0,14,S-4\n"

func importFour(t *testing.T, text string) (model.Mission, Report) {
	return fourWith(t, text)(Choices{})
}

func fourWith(t *testing.T, text string) func(Choices) (model.Mission, Report) {
	text = strings.NewReplacer("$W", "Weir", "$C", "Clinic", "$D", "Dam", "$E", "École du Lac", "|", "\n").Replace(text)
	inputs := slices.Concat(sheets(Targets, "t.csv", fourTargets), sheets(Votes, "v.csv", text))
	return func(c Choices) (model.Mission, Report) {
		return Import(t.Context(), model.New(model.Planar), inputs, c)
	}
}

// wishes writes each ballot as its expert, its weight and its order by initials, as in "Ann*2:CW=DE".
func wishes(m model.Mission) string {
	var all []string
	for _, b := range m.Ballots {
		lead := func(p model.Place) (lead float64) {
			for _, other := range m.Targets() {
				lead += m.BallotVotes(b, p.ID, other.ID) - m.BallotVotes(b, other.ID, p.ID)
			}
			return lead
		}
		order := slices.DeleteFunc(m.Targets(), func(p model.Place) bool {
			return b.Kind == model.Ranking &&
				b.Rank(p.ID) == 0
		})
		slices.SortStableFunc(order, func(p, q model.Place) int { return int(lead(q) - lead(p)) })
		text := b.Expert
		if b.Weight != 1 {
			text += fmt.Sprint("*", b.Weight)
		}
		text += ":"
		for i, p := range order {
			if i > 0 && lead(p) == lead(order[i-1]) {
				text += "="
			}
			text += string("WCDE"[p.ID-2])
		}
		all = append(all, text)
	}
	return strings.Join(all, " ")
}

// Each invented sheet is a kind of the sample files, in other words, languages or positions. One with a question mark
// must be asked about, and some answer must lead to its ballots.
func TestKindsOfSheet(t *testing.T) {
	const two, three = "Ann:CWED Bob:EDCW", "Ann:CWED Bob:EDCW Cy:WDEC"
	const responses = "|1.3.2026 9:00,Ann,3,4,1,2|1.3.2026 9:05,Bob,1,2,3,4"
	question := func(text string) string {
		return fmt.Sprintf(`Zeit,Name,"%s [$W]","%[1]s [$C]","%[1]s [$D]","%[1]s [$E]"`, text)
	}
	for _, c := range []struct{ text, want string }{
		{"Ort,Ann,Bob,Lfd. Nr.|$W,2,4,1|$C,1,3,2|$D,4,2,3|$E,3,1,4", "?" + two},
		{"Sorsz,Hely,Ann,Bob|1,$W,2,4|2,$C,1,3|3,$D,4,2|4,$E,3,1", two},
		{"ID,Site,Ann,Bob|3,$W,2,4|1,$C,1,3|4,$D,4,2|2,$E,3,1", "?" + two},
		{"Site,Somme,Ann,Bob,Cy|$W,7,2,4,1|$C,8,1,3,4|$D,8,4,2,2|$E,7,3,1,3", three},
		{"Site,Ann,Bob,Cy,Borda points|$W,2,4,1,8|$C,1,3,4,7|$D,4,2,2,7|$E,3,1,3,8", "?" + three},
		{"Site,Ann,Max,Cy|$W,2,4,1|$C,1,3,4|$D,4,2,2|$E,3,1,3", "?Ann:CWED Max:EDCW Cy:WDEC"},
		{"Site,Ann,Bob,Sum|$W,2,4,1|$C,1,3,4|$D,4,2,2|$E,3,1,3", "?Ann:CWED Bob:EDCW Sum:WDEC"},
		{"Site,Ann,Distance (km),Bob|$W,2,1.5,4|$C,1,12,3|$D,4,3.2,2|$E,3,7,1", "?" + two},
		{"Site,Ann,Bob,Étages|$W,2,4,1|$C,1,3,4|$D,4,2,1|$E,3,1,2", "?" + two},
		{"Site,Ann,Bob (score),Cy|$W,2,10,1|$C,1,30,4|$D,4,60,2|$E,3,90,3", "?Ann:CWED Bob (score):EDCW Cy:WDEC"},
		{"Punkty,Ann,Bob|$W,3,1|$C,4,2|$D,1,3|$E,2,4", "?" + two},
		{"Site,Ann,Bob|$W,3,1|$C,4,2|$D,1,3|$E,2,4||4 = most urgent", "?" + two},
		{"Site,Ann,Bob,,Key|$W,3,1,,1 = can wait|$C,4,2,,4 = go now|$D,1,3|$E,2,4", "?" + two},
		{"Site,Stimmen|$W,3|$C,4|$D,1|$E,2", "?Stimmen:CWED"},
		{question("Bewerten Sie (4 = am dringendsten)") + responses, "?" + two},
		{question("Classez les sites, 4 étant le plus urgent") + responses, "?" + two},
		{question("Ordene de 1 (menos urgente) a 4 (más urgente)") + responses, "?" + two},
		{question("Rank the 4 most urgent sites") + responses, "?Ann:DEWC Bob:WCDE"},
		{"Site,Ann,Bob|$W,Hoch,Niedrig|$C,Sehr hoch,Mittel|$D,Niedrig,Hoch|$E,Mittel,Sehr hoch", "?" + two},
		{"Site,Ann,Bob|$W,B,D|$C,A,C|$D,D,B|$E,C,A", "?" + two},
		{"Site,A,B|$W,P2,P4|$C,P1,P3|$D,P4,P2|$E,P3,P1", "A:CWED B:EDCW"},
		{"Site,Ann,Bob|$W,***,*|$C,****,**|$D,*,***|$E,**,****", "?" + two},
		{"Site,People,Triage|$W,40,Amber|$C,300,Red|$D,12,Green|$E,75,Green", "?Triage:CWD=E"},
		{"Site,Ann,Bob|$W,2,4|$C,1,3|$D,4,2|$E,3,1|Gewichtung der Stimme,2,1", "?Ann*2:CWED Bob:EDCW"},
		{"Team,$W,$C,$D,$E,Poids|Ann,2,1,4,3,2|Bob,4,3,2,1,1", "?Ann*2:CWED Bob:EDCW"},
		{"Voters,$W,$C,$D,$E|5,2,1,4,3|2,4,3,2,1", "v 2*5:CWED v 3*2:EDCW"},
		{"Ann,Bob|$C,$E|$W,$D|$E,$C|$D,$W", two},
		{"P1,P2|$C,$E|$W,$D|$E,$C|$D,$W", "P1:CWED P2:EDCW"},
		{",Ann,Bob|Weight,2,1|1,$C,$E|2,$W,$D|3,$E,$C|4,$D,$W", "?Ann*2:CWED Bob:EDCW"},
		{"Points,Ann,Bob|1,$D,$W|2,$E,$C|3,$W,$D|4,$C,$E", "?" + two},
		{"Ann,Bob,Rang|$D,$W,4|$E,$C,3|$W,$D,2|$C,$E,1", "?" + two},
		{"Ann,Bob|$C,$E|$W,$D|$D = $E,$C = $W", "Ann:CWD=E Bob:EDW=C"},
		{"Ann,Rank,Bob,Rank|$W,2,$E,1|$C,1,$C,3|$D,4,$W,4|$E,3,$D,2", two},
		{"Ann,,,Bob,|Rank,Site,,Rank,Site|2,$W,,4,$W|1,$C,,3,$C|4,$D,,2,$D|3,$E,,1,$E", two},
		{",Ann,,Bob,|Site,Rank,Comment,Rank,Comment|$W,2,ok,4,|$C,1,,3,|$D,4,,2,|$E,3,,1,no", two},
		{"Last updated after the meeting at point 4||Site,Ann,Bob|$W,2,4|$C,1,3|$D,4,2|$E,3,1", two},
		{"Rank from 1 to 4,Ann,Bob|$W,2,4|$C,1,3|$D,4,2|$E,3,1", two},
		{"Site,Ann,Bob|$W,3,1|$C,4,2|$D,1,3|$E,2,4||1 is low and 4 is high", "?" + two},
		{"Site,Ann,Bob|$W,2,IV|$C,1,III|$D,4,II|$E,3,I", "?" + two},
		{"Site,Ann,Bob|$W,x,|$C,x,x|$D,,|$E,,x", "?Ann:W=CD=E Bob:C=EW=D"},
		{"Name,$W or $C?,$C or $E?,$W or $E?,$D or $E?|Ann,$C,$C,$W,$E", "Ann:CWD=E"},
		{"Name,$C before $W?,$E before $C?,$W before $E?|Ann,Yes,No,Yes", "Ann:CW=DE"},
		{"Name,$C over $W?,$E over $C?,$W over $E?|Ann,Yes,No,Yes", "?Ann:CW=DE"},
		{"Ratios|$W,$C,$D,$E|1,0.5,4,2|2,1,8,4|0.25,0.125,1,0.5|0.5,0.25,2,1|0.27,0.53,0.07,0.13", "v:CWED"},
		{"Name,Need [First],Need [Second],Way [First],Way [Second]|Ann,$W,$C,$C,$D|Bob,$W,$C,$C,$W", "?Ann:WC Bob:WC"},
		{"$C,$W,$E|$C|$C,$W|$E", "?v 1:CWE v 2:C v 3:CW v 4:E"},
		{"Code,Ann,Bob|S-1,2,4|S-2,1,3|S-3,4,2|S-4,3,1", two},
		{"Nr.,Ann,Bob|11,2,4|12,1,3|13,4,2|14,3,1", two},
		{"name,order|Ann,S-2 S-1 S-4 S-3|Bob,S-4 S-3 S-2 S-1", two},
		{"name,order|Ann,clinic weir ecole_du_lac dam|Bob,ecole_du_lac dam clinic weir", two},
		{"name,g/weir,g/clinic,g/dam,g/ecole_du_lac|Ann,2,1,4,3|Bob,4,3,2,1", two},
		{`Name,Order|Ann,"$C, $W, $E, $D"|Bob,"$E, $D, $C, $W"`, two},
		{"Qui,Lieu,Rang|Ann,$W,2|Ann,$C,1|Ann,$D,4|Ann,$E,3|Bob,$W,4|Bob,$C,3|Bob,$D,2|Bob,$E,1", two},
		{"Site,1st,2nd,3rd,4th|$W,,x,,|$C,x,,,|$D,,,,x|$E,,,x,", "v:CWED"},
		{"Rank,Ann,Bob|$W,2,0|$C,1,0|$D,0,2|$E,0,1", "Ann:CW Bob:ED"},
		{"Site,Depends on|$W,$C|$E,$W|$D,$E|$E,$C|$D,$C|$D,$W", "?v:CWED"},
		{"A,,B|$C,before,$W|$E,after,$W|$E,before,$D|$C,before,$E|$D,after,$C|$W,before,$D", "?v:CWED"},
		{",$W,$C,$D,$E|$W,1,1/3,5,3|$C,,1,7,5|$D,,,1,1/2|$E,,,,1", "v:CWED"},
		{"column before row,$W,$C,$D,$E|$W,,x,,|$C,,,,|$D,x,x,,x|$E,x,x,,", "?v:CWED"},
		{"Time,Email,$W,$C,$D,$E|13/03/2026 8:00,a@x.org,2,1,4,3|02/03/2026 9:00,a@x.org,1,2,3,4", "?a@x.org:CWED"},
		{"Time,Name,Email,$W,$C,$D,$E|9:00,Ann,a@x.org,2,1,4,3|9:05,Ann,b@x.org,4,3,2,1", "?Ann:CWED Ann (2):EDCW"},
		{"Time,Name,$W,$C,$D,$E|9:00,Ann,2,1,4,3|9:05,Ann,,,,", "Ann:CWED"},
		{"Time,_submitted_by,$W,$C,$D,$E|9:00,crew,2,1,4,3|9:05,crew,4,3,2,1", "v 2:CWED v 3:EDCW"},
		{"Site,Ann,Item,Bob|$W,2,1,4|$C,1,2,3|$D,4,3,2|$E,3,4,1", "?" + two},
		{"Site,Zone,Ann,Bob|$W,1,2,4|$C,2,1,3|$D,2,4,2|$E,2,3,1", "?" + two},
		{"Site,Zzz,Ann,Bob,Sum|$W,2,2,3,5|$C,1,1,1,2|$D,3,4,2,6|$E,4,3,4,7", "?Ann:CWED Bob:CDWE"},
		{"Rank the sites: highest first|Site,Ann,Bob|$W,2,4|$C,1,3|$D,4,2|$E,3,1", "?" + two},
		{question("Give 4 to the site to visit first") + responses, "?" + two},
		{"Rank (0 = not ranked),Ann,Bob|$W,2,0|$C,1,3|$D,0,2|$E,3,1", "?Ann:CWE Bob:EDC"},
		{"$W,$C,$D,$E,No. of people|2,1,4,3,5|4,3,2,1,2", "?v 2*5:CWED v 3*2:EDCW"},
		{"Site,Listed order,Ann,Bob|$W,1,2,4|$C,2,1,3|$D,3,4,2|$E,4,3,1", "?" + two},
		{"Site,Ann,Bob,Decision|$W,2,3,2|$C,1,1,1|$D,4,2,3|$E,3,4,4", "?Ann:CWED Bob:CDWE"},
		{"Site,Ann,Bob,Our order|$W,2,3,2|$C,1,1,1|$D,4,2,3|$E,3,4,4", "?Ann:CWED Bob:CDWE"},
		{"Site,Ann (weight 2),Bob|$W,2,4|$C,1,3|$D,4,2|$E,3,1", "Ann*2:CWED Bob:EDCW"},
		{"Site,Dots|$W,●●●|$C,●●●●|$D,●|$E,●●", "?v:CWED"},
		{"Site,Mentions|$W,3|$C,4|$D,1|$E,2", "?Mentions:CWED"},
		{"Site,Ann,Bob,,4 is most urgent|$W,3,1|$C,4,2|$D,1,3|$E,2,4", "?" + two},
		{"4 = most urgent,,March,Page 1|Site,Ann,Bob|$W,3,1|$C,4,2|$D,1,3|$E,2,4", "?" + two},
		{question("Give the highest number to the most urgent site") + responses, "?" + two},
		{"Least urgent,Most urgent|$W,$C|$E,$W|$D,$E|$E,$C|$D,$C|$D,$W", "?v:CWED"},
		{"Not chosen,Chosen|$W,$C|$E,$W|$D,$E|$E,$C|$D,$C|$D,$W", "?v:CWED"},
		{"Platz,Ann,Bob|4,$D,$W|3,$E,$C|2,$W,$D|1,$C,$E", "?" + two},
		{"Highest first|,Ann,Bob|1,$C,$E|2,$W,$D|3,$E,$C|4,$D,$W", "?" + two},
		{"From least to most urgent|Ann,Bob|$D,$W|$E,$C|$W,$D|$C,$E", "?" + two},
		{"Least urgent first|,Ann,Bob|1,$D,$W|2,$E,$C|3,$W,$D|4,$C,$E", "?" + two},
		{",Ann,Bob,Cy|Least urgent,$D,$W,$C|,$E,$C,$E|,$W,$D,$D|Most urgent,$C,$E,$W", "?" + three},
		{"Name,Du moins urgent au plus urgent|Ann,$D;$E;$W;$C|Bob,$W;$C;$D;$E", "?" + two},
		{"Name,Order (4 = most urgent)|Ann,$D;$E;$W;$C|Bob,$W;$C;$D;$E", "?" + two},
		{"Ann,$C,$W,$D = $E|Bob,$C,$E,$D = $W|Cy,$C,$W,$D = $E", "Ann:CWD=E Bob:CEW=D Cy:CWD=E"},
		{"A,B,Which can wait?|$W,$C,$W|$W,$E,$E|$E,$D,$D|$C,$E,$E|$C,$D,$D|$W,$D,$D", "?v:CWED"},
		{"A,B,Chosen,Intensity|$W,$C,B,3|$W,$E,A,5|$E,$D,A,3|$C,$E,A,7|$C,$D,A,9|$W,$D,A,5", "v:CWED"},
		{",$W,$C,$D,$E,Score,Rank|$W,,$C,$W,$W,2,2|$C,,,$C,$C,3,1|$D,,,,$E,0,4|$E,,,,,1,3", "v:CWED"},
		{",$W,$C|$W,1,1/3|$C,3,1||,$W,$C|$W,0.25,0.25|$C,0.75,0.75", "?v:CD=EW"},
	} {
		want, isAsked := strings.CutPrefix(c.want, "?")
		questions := questionsTo(fourWith(t, c.text), Choices{},
			func(m model.Mission) bool { return wishes(m) == want })
		if questions < 0 || isAsked != (questions > 0) {
			m, report := importFour(t, c.text)
			t.Errorf("%s\ntook %d questions to reach %s; at first %s %v", c.text, questions, c.want, wishes(m),
				report.Err())
		}
	}
}

func TestWeakEvidenceIsAskedAbout(t *testing.T) {
	for text, want := range map[string]string{
		"Rangliste|Ort,Ann,Bob|$W,4,3|$C,4,4|$D,2,2|$E,1,4":                             "ranks or scores",
		"Site,Ann,Bob|$W,2,0|$C,1,0|$D,0,2|$E,0,1":                                      "ranks or scores",
		"Site,Ann|$W,4 - xyzzy|$C,3|$D,2|$E,1 - plugh":                                  "ranks or scores",
		"Site,Ann,Bob,Cy|$W,9,4,1|$C,10,3,4|$D,3,2,2|$E,6,1,3":                          "is “Ann” a ballot?",
		"Site,Ann,Bob|$W,xyzzy,plugh|$C,plugh,plugh|$D,xyzzy,frob|$E,frob,xyzzy":        "in which order",
		"Zzz,Ann,Bob|4,$D,$W|3,$E,$C|2,$W,$D|1,$C,$E":                                   "give their order?",
		"Site,Zzz|$W,$C|$E,$W|$D,$E|$E,$C|$D,$C":                                        "which of each pair",
		"Name,Need [$W],Need [$C],Need [$D],Way [$W],Way [$C],Way [$D]|Ann,1,2,3,3,2,1": "which of these",
		"Name,Need,,,Way,,|,$W,$C,$D,$W,$C,$D|Ann,1,2,3,3,2,1":                          "which of these",
		"Name,Need [1],Need [2],Way [1],Way [2]|Ann,$W,$C,$C,$D|Bob,$C,$W,$E,$W":        "each column",
		",Need,,Way,|Site,Ann,Bob,Ann,Bob|$W,1,2,3,1|$C,2,1,1,2|$D,3,3,2,3":             "which of these",
		"In ascending order of priority|Ann,Bob|$D,$W|$E,$C|$W,$D|$C,$E":                "which end",
		"1st,2nd,3rd,4th,Zzz|$C,$W,$E,$D,5|$E,$D,$C,$W,2":                               "how much each ballot counts?",
		"Give 4 to the xyzzy|Site,Ann,Bob|$W,2,4|$C,1,3|$D,4,2|$E,3,1":                  "ranks or scores",
		"Site,Ann,Bob,Cy|$W,4,4,1|$C,4,3,4|$D,2,2,2|$E,3,1,3":                           "is “Ann” a ballot?",
		"Site,1st,2nd,3rd|$W,2,1,0|$C,1,1,1|$D,0,1,2":                                   "holds no ballots",
	} {
		if _, report := importFour(t, text); len(report.Problems) != 1 ||
			!strings.Contains(report.Problems[0].Text, want) {
			t.Errorf("%s\ngave %v, want %q", text, report.Err(), want)
		}
	}
}

func TestManyWarningsOfOneKindAreOne(t *testing.T) {
	_, report := importFour(t, "Site,Aa,Bb,Cc,Dd,Ee|$W,1,2,1,2,1|$C,2,1,2,1,2")
	want := "v.csv: “Aa” leaves out “Dam”, “École du Lac”, which get no votes from this ballot. " +
		"There are 4 more like it: “Bb”, “Cc”, “Dd” and others"
	if len(report.Warnings) != 1 || report.Warnings[0].Error() != want {
		t.Errorf("got %v", report.Warnings)
	}
}

func TestTheGridShowsEachCellsUse(t *testing.T) {
	_, report := importFour(t, "Time,Name,Seen?,$W,$C,$D,$E|9:00,Ann,Yes,2,1,4,3")
	table := report.Tables[1]
	for address, want := range map[string]Use{
		"A2": "time", "B2": "respondent", "C2": UseIgnored, "D1": UseTarget, "G2": UseAnswer, "B1": "",
	} {
		row, column, _ := table.Grid.Find(address)
		if _, use := table.Grid.Cell(row, column); use != want {
			t.Errorf("%s is %q, want %q", address, use, want)
		}
	}
	if row := table.Grid.Row(1); row.Name != "row 2" || row.Use != UseExpert || !slices.Contains(row.Uses, UseIgnored) {
		t.Errorf("got %+v", row)
	}
	if got := table.Ballots[0].Wish; got != "wants Clinic first and Dam last" {
		t.Error(got)
	}
}

func TestEveryBallotCanBeTurnedRound(t *testing.T) {
	all := Choices{Amendments: []Amendment{{Change: Reverse, Subject: "*"}}}
	m, report := importVotes(t, all, "Ann,Bob|$S,$D|$M,$S|$D,$M")
	if read := report.Tables[1].Read; tallyOf(m) != annAndBob || strings.Count(read, "turned round") != 1 {
		t.Errorf("got %s, said as %q", tallyOf(m), read)
	}
}

func TestWhatIsLeftOutIsSaid(t *testing.T) {
	const form = "Start Date,IP Address,Name,Been there?,Rank,,,|,,,Response,$W,$C,$D,$E|" +
		"2026-03-01 9:00,x1,Ann,Yes,1,2,3,4|2026-03-01 9:05,x2,Ann,No,2,1,4,3|2026-03-01 9:09,x3,Bob,No,,,,"
	_, report := fourWith(t, form)(flags("repeats", "first"))
	const want = "left out: Ann in row 4, 2026-03-01 9:05, Bob (no votes), IP Address, Been there?"
	if read := report.Tables[1].Read; !strings.HasSuffix(read, want) {
		t.Error(read)
	}
}

func TestCommentsStayWithTheirBallots(t *testing.T) {
	for text, want := range map[string]string{
		"Time,Name,$W,$C,$D,$E,Why?|9:00,Ann,2,1,4,3,Mind the wires|9:05,Bob,4,3,2,1,": "Mind the wires",
		"Name,Order,Zzz|Ann,$C;$W;$E;$D,The ford is out now|Bob,$E;$D;$C;$W,":          "The ford is out now",
		"Site,Rank,Why|$W,2,|$C,1,wet|$D,4,dry|$E,3,":                                  "Clinic: wet\nDam: dry",
		"Who,Site,Rank,Comment|Ann,$W,2,wet|Ann,$C,1,-|Bob,$W,1,|Bob,$C,2,":            "Weir: wet",
	} {
		if m, report := importFour(t, text); report.Err() != nil || m.Ballots[0].Comment != want {
			t.Errorf("%s\ngave %+v, %v", text, m.Ballots, report.Err())
		}
	}
}

func TestOneAnswerSettlesAllOfAKind(t *testing.T) {
	asksOnce := func(inputs []Input, want string) {
		t.Helper()
		inputs = slices.Concat(sheets(Targets, "t.csv", threeTargets), inputs)
		_, report := Import(t.Context(), model.New(model.Planar), inputs, Choices{})
		if len(report.Problems) != 1 || !strings.Contains(report.Problems[0].Text, want) {
			t.Fatalf("got %v, want %q", report.Err(), want)
		}
		answer := Choices{Amendments: report.Problems[0].Answers[0].Amendments}
		if _, report := Import(t.Context(), model.New(model.Planar), inputs, answer); report.Err() != nil {
			t.Error(report.Err())
		}
	}
	asksOnce(sheets(Votes, "v.csv", spelt("$D,$M,$S"+strings.Repeat("|1,2,Not seen", 484))), "the 484 cells")
	asksOnce(sheets(Votes, "v.csv", spelt("Site,Ann|$D,1|Aa,2|Bb,3|Cc,4|Dd,5|$M,6|$S,7")), "are not targets")
	var files []string
	for i := range 5 {
		files = append(files, fmt.Sprint(i, ".csv"), spelt("Site,Zzz"+fmt.Sprint(i)+"|$D,70|$M,90|$S,5"))
	}
	asksOnce(sheets(Votes, files...), "4 more sheets")
}

func TestAColumnOfTheTargetsIsABallot(t *testing.T) {
	const text = "Name,x,y,Plain,Other\nBase,0,0,,\nDam gate,4,0,High,Now\nOld " +
		"mill,4,3,Medium,Soon\nSchool,0,3,Low,Later"
	for column, want := range map[string]int{"Plain": 0, "Other": 1} {
		read := func(c Choices) (model.Mission, Report) {
			return Import(t.Context(), model.New(model.Planar), sheets(Targets, "t.csv", text), c)
		}
		isAnn := func(m model.Mission) bool { return tallyOf(m) == ann }
		if got := questionsTo(read, flags("role", column+"=scores"), isAnn); got != want {
			t.Errorf("%s took %d questions", column, got)
		}
	}
}

func TestALegendOnAnotherSheetIsAskedAbout(t *testing.T) {
	book := excelize.NewFile()
	_, err := book.NewSheet("Read me")
	err = errors.Join(err, book.SetCellStr("Read me", "A1", "3 = most urgent"),
		book.SetSheetCol("Sheet1", "A1", &[]string{"Site", "Dam gate", "Old mill", "School"}),
		book.SetSheetCol("Sheet1", "B1", &[]string{"Ann", "3", "1", "2"}))
	var file strings.Builder
	if err := errors.Join(err, book.Write(&file)); err != nil {
		t.Fatal(err)
	}
	inputs := slices.Concat(sheets(Targets, "t.csv", threeTargets), sheets(Votes, "v.xlsx", file.String()))
	_, report := Import(t.Context(), model.New(model.Planar), inputs, Choices{})
	if len(report.Problems) != 1 || !strings.Contains(report.Problems[0].Text, "3 = most urgent") {
		t.Errorf("got %v", report.Problems)
	}
}
