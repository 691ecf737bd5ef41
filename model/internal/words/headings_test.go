package words

import (
	"strings"
	"testing"
)

// each gives the cases in a text, which bars or line ends part.
func each(cases string) []string {
	var all []string
	for text := range strings.FieldsFuncSeq(cases, func(r rune) bool { return r == '|' || r == '\n' }) {
		all = append(all, strings.TrimSpace(text))
	}
	return all
}

func TestWhatIsAndIsNot(t *testing.T) {
	for _, c := range []struct {
		name    string
		is      func(string) bool
		yes, no string
	}{
		{"Time", Time.Is, "SubmissionDate|start_time|Zeitstempel (UTC)|ZAMAN DAMGASI", "Time to fly|Roads"},
		{"ID", ID.Is, "ObjectID|No.|№", "#|Norway"},
		{"Rank.In", Rank.In, "visit_order|myRankOrder|訪問の優先順位を|Die Reihenfolge", "Frank|Border|12"},
		{"Total.In", Total.In, "The standard deviation of it", "standard|deviation"},
		{"Fact", Fact.Is, "Residents|Distance (km)|Einwohner|世帯数", "Roads|Medical|Power|Water|Fire|Health"},
		{"Result", Result.Is, "Résultat|Final rank|総合", "Rank|Roads"},
		{"IsSerial", IsSerial, "#|№|Site no.|Lfd. Nr.|S/N|Sl. No|N°|№ п/п|Site #|siteNo|序号",
			"Expert no. 2|Norway|Team 3|No. of people|Site|No opinion"},
		{"IsBlank", IsBlank, "-|?|n/a|N/A|none|Don’t know|k.A.|Not applicable|わからない|tie",
			"0|Weir|Same (north bank)|no"},
		{"IsYes", IsYes, "x|✔️|Ja|Kyllä|是", "no|1|Weir"},
		{"IsNo", IsNo, "No|Nej|hayır", "yes|0"},
		{"IsClosed", IsClosed, "∞|+inf|Gesperrt|KAPALI", "-inf|open|12"},
		{"IsGeneric", IsGeneric, "Sheet1|Your ranking|Form Responses 1|Munka1", "Expert 3|Roads|Team 2"},
		{"IsAnonymous", IsAnonymous, "anonymous|(Anonym)|匿名", "Anna"},
		{"IsEmail", IsEmail, "a.b+c@example.org", "a@b|Team @ base|a@example.org, b@example.org"},
		{"IsClass", IsClass, "High|h|B|III|★★☆|🔴|Priorité haute", "Weir|3|black|blue|Z|A+|very|priority"},
		{"Identifies", Identifies, `What is your name?|Your name|First Name|Last Name|Email Address|Nom et prénom
			Ihr Name|Username|氏名|Expert|Respondent|E-Mail-Adresse|Name (optional)|1. Your name *|Name and agency
			お名前|RecipientEmail|Ваше имя|Adınız Soyadınız`,
			`Name of your agency|Team name|Site name|Which service are you with?|Respondent ID|IP Address|Address
			Have you been on site today?|Expert 1|Team|Name (of your team)|Respondent #|Nombre del equipo`},
		{"SaysColumnFirst", SaysColumnFirst, `column before row|Spalte vor Zeile|row after column|Later \ Earlier
			1 if the column is more urgent than the row|Rows: loser, columns: winner`,
			`row before column|Earlier \ Later|column not before row|Site|column after row|Names in the first column
			0 = column before row, 1 = row before column|Fill in each column first
			Read the row first, then the column`},
	} {
		for _, text := range each(c.yes) {
			if !c.is(text) {
				t.Errorf("%s(%q) is false", c.name, text)
			}
		}
		for _, text := range each(c.no) {
			if c.is(text) {
				t.Errorf("%s(%q) is true", c.name, text)
			}
		}
	}
}

func TestListsKeepTheirOrder(t *testing.T) {
	joined := Join(NewList("b, a"), List{}, NewList("a, c"))
	for heading, want := range map[string]int{"B": 0, "a (x)": 1, "c": 3, "d": -1, "": -1, "(a)": -1} {
		if got := joined.Rank(heading); got != want {
			t.Errorf("Rank(%q) = %d, want %d", heading, got, want)
		}
	}
	for i, side := range each("A|B|1|2|left|right|links|rechts|venstre|høyre|왼쪽|오른쪽") {
		if got := Sides.Rank(side); got%2 != i%2 {
			t.Errorf("Sides.Rank(%q) = %d", side, got)
		}
	}
}

func TestPairOrder(t *testing.T) {
	for want, cases := range map[Side]string{
		Earlier: `Earlier/Later|Before/After|From/To|Winner/Loser|First/Then|Site/Must come before|Site/Before
			Site/Followed by|Site/Next|Visit this/before this|Preferred/Over|Von/Nach|Prerequisite/Site|先/後
			Higher priority/Lower priority|Avant/Après|Bridge/has to come before`,
		Later: `After/Before|Site/Must come after|Site/Depends on|Site/Prerequisite|Site/Only after|Site/Follows
			Site/Preceded by|Site/Visit first|Ort/kommt nach|Site/doit venir après|Loser/Winner|Later/Earlier|To/From
			Sitio/debe ir después de`,
		NoSide: `Site A/Site B|Roads/Medical|Site/Must not come after|Site/To|First/Must come after|After/After
			Site/After the flood|Site/Before or after|/`,
	} {
		for _, pair := range each(cases) {
			left, right, _ := strings.Cut(pair, "/")
			if got := PairOrder(left, right); got != want {
				t.Errorf("PairOrder(%q, %q) = %d, want %d", left, right, got, want)
			}
		}
	}
}

func TestRelation(t *testing.T) {
	for want, cases := range map[Side]string{
		Earlier: "before|vor|earlier|then|is more urgent than|avant",
		Later:   "is after|nach|depends on|later",
		NoSide:  "<|>|not before|Weir|first|vs",
	} {
		for _, text := range each(cases) {
			if got := Relation(text); got != want {
				t.Errorf("Relation(%q) = %d, want %d", text, got, want)
			}
		}
	}
}
