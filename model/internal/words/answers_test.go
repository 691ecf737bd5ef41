package words

import (
	"reflect"
	"slices"
	"strings"
	"testing"
)

func TestOrdinal(t *testing.T) {
	for want, cases := range map[float64]string{
		1: `1.|First choice|Priority 1|P1|1st priority|1. Wahl|Primera opción|第1希望|1位|1순위|1er choix|1º|Erstwunsch
			Rank the sites [Rank 1]|visit_order/_1st_choice|What is your first choice?|第一志愿|1st (most urgent)
			Первый выбор|الخيار الأول|첫 번째|rank1|Sites - 1st choice|Priority 1 - Immediate|Birinci tercih`,
		2:  "2nd|#2|Second|Prio 2|2e choix|Platz 2|Q1[2]|No. 2|2ª opción|2e|Andre valg|Pilihan ke-2|2:a",
		3:  "=3|3=|Rank 3|３位|trzeci wybór|1. Rank the sites [Rank 3]",
		4:  "choice 4",
		20: "twentieth",
		0: `3|1.5|Expert 1|Team 2|Day 2|T1|Q1|5 - Most urgent|1 (first)|3=medium|Very high (5)|4 stars|7/10|80%|2A
			First name|André|Site 2|Site no. 2|Option 1|Weir (2)|Rank (1 = first)|Rank 1-5|Visit first|Expert [1]
			1 - First choice|Rank [Weir]|2nd Avenue|5点|1. High|Expert no. 2|Rank 1 = first|Priority (1st = top)
			Rank 1 (first) to 5 (last)|Rank 1 - Rank 5|3 - Priorität|Priority #1 #2|Rank the sites [Site 2]`,
	} {
		for _, text := range each(cases) {
			if got, ok := Ordinal(text); ok != (want > 0) || got != want {
				t.Errorf("Ordinal(%q) = %v, %v; want %v", text, got, ok, want)
			}
		}
	}
}

func TestLabelled(t *testing.T) {
	for _, c := range []struct {
		text   string
		number float64
		label  string
	}{
		{"5 - Most urgent", 5, "Most urgent"}, {"1 (first)", 1, "first"}, {"3=medium", 3, "medium"},
		{"Very high (5)", 5, "Very high"}, {"4 stars", 4, "stars"}, {"7/10", 7, ""}, {"80%", 80, ""},
		{"5 Very high", 5, "Very high"}, {"5（最も緊急）", 5, "最も緊急"}, {"-2 (disagree)", -2, "disagree"},
		{"3,5 Punkte", 3.5, "Punkte"}, {"5点", 5, "点"},
	} {
		if number, label, ok := Labelled(c.text); !ok || number != c.number || label != c.label {
			t.Errorf("Labelled(%q) = %v, %q, %v", c.text, number, label, ok)
		}
	}
	for _, text := range each("5|1. Wahl|2nd|Q1[2]|12 Mill Lane|1 High Street|1/3|12/10|Team - 2|2026-03-01|High") {
		if _, _, ok := Labelled(text); ok {
			t.Errorf("Labelled reads %q", text)
		}
	}
}

func TestClasses(t *testing.T) {
	for _, scale := range each(`Critical > Very high > High > Medium > Low > Very low > None
		H > M > L|Hoch > Mittel > Niedrig|高 > 中 > 低|High = High priority = 🔴 high > Low (next week)
		Extremely urgent > Very urgent > Somewhat urgent > Not urgent|Immediate > Delayed > Minor
		Now > Soon > Later > Can wait|Must > Should > Could|A > B > Class C|I > II > III > IV
		A > B > C > D > E > F > G > H > I|Red > Amber = orange > Yellow > Green|🔴 > 🟡 > 🟢
		★★★☆☆ > ★☆☆☆☆ > ☆☆☆☆☆|*** > *|⭐⭐ > ⭐️|++ > +|☆☆☆ > ☆|Urgent > High > Normal > Low
		Strongly agree > Agree > Neutral > Disagree > Strongly disagree|Très élevée > Moyenne > Faible
		Muy alta > Prioridad alta > Media > Baja|Çok yüksek > Orta > Düşük|عالية جدا > عالية > منخفضة
		Sehr wichtig > Wichtig > Weniger wichtig > Unwichtig|非常紧急 > 紧急 > 不紧急`) {
		var want [][]string
		for group := range strings.SplitSeq(scale, " > ") {
			want = append(want, strings.Split(group, " = "))
		}
		backwards := slices.Clone(want)
		slices.Reverse(backwards)
		if got, ok := Classes(slices.Concat(backwards...)); !ok || !reflect.DeepEqual(got, want) {
			t.Errorf("Classes of %q = %q, %v", scale, got, ok)
		}
	}
	for _, answers := range each("High,xyzzy|Red,Black|A,H|High,Red|A,A+|++,★|Weir,Dam|High,|Yes,No") {
		if got, ok := Classes(strings.Split(answers, ",")); ok {
			t.Errorf("Classes(%q) = %q", answers, got)
		}
	}
}

// A word in two classes would fall to either, by the chance of a map's order.
func TestNoWordHasTwoMeanings(t *testing.T) {
	for _, table := range []map[string]string{classWords, degreeWords} {
		named := namesOfWords(table)
		for name, list := range table {
			for _, phrase := range spellings(list) {
				if named[phrase] != name {
					t.Errorf("%q is both %q and %q", phrase, name, named[phrase])
				}
			}
		}
	}
}

func FuzzAnswers(f *testing.F) {
	for _, seed := range each("5 - Most urgent|Q1[2]|from 1 (least) to 5 (most)|第1希望|★★☆|column before row|\xff(") {
		f.Add(seed, "High")
	}
	f.Fuzz(func(t *testing.T, text, other string) {
		position, isOrdinal := Ordinal(text)
		number, label, isLabelled := Labelled(text)
		if isOrdinal && (isLabelled || position < 1) {
			t.Errorf("%q is place %v, labelled: %v", text, position, isLabelled)
		}
		if order, ok := Classes([]string{text, other}); ok && len(slices.Concat(order...)) != 2 {
			t.Errorf("Classes(%q, %q) = %q", text, other, order)
		}
		if Legend(text+"\n1 = first\n5 = first", 5) != Unclear {
			t.Errorf("%q hides a contradiction", text)
		}
		// These must only return.
		LegendOfAnswers(map[float64]string{number: label, 3: other})
		PairOrder(text, other)
		Relation(text)
		SaysColumnFirst(text)
		Identifies(text)
		IsSerial(text)
		IsBlank(text)
		Rank.In(text)
	})
}
