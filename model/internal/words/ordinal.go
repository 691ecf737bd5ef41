package words

import (
	"math"
	"regexp"
	"strings"
)

const (
	ordinalWord   = firstOwnRole << iota
	placeNoun     // makes a place of the number beside it: "rank 3"
	countedNoun   // only goes with an ordinal: "3rd site", but not "Site 3"
	placePrefix   // "#2"
	placeSuffix   // "2nd"
	genderSuffix  // "2a opción"; with no noun, "2A" is a code
	ordinalFiller // "What is your"
)

var ordinalLexicon = newLexicon(map[role]string{
	ordinalWord: ordinalPhrases(),
	placeNoun: `choice, rank, priority, prio, pri, preference, pref, place, position, pos, pick, stop, visit, order,
		wahl, platz, rang, priorität, präferenz, wunsch, stelle, choix, priorité, vœu, voeu, elección, prioridad,
		preferencia, puesto, posición, scelta, priorità, preferenza, posto, posizione, escolha, prioridade, posição,
		keuze, keus, prioriteit, voorkeur, valg, val, prioritet, plads, plass, valinta, sija, prioriteetti, wybór,
		priorytet, volba, pořadí, alegere, prioritate, locul, választás, prioritás, tercih, öncelik, sıra, επιλογή,
		προτεραιότητα, θέση, выбор, приоритет, ранг, очередь, вибір, пріоритет, черга, الاختيار, الأولوية, المرتبة,
		pilihan, peringkat, urutan, 希望, 候補, 優先, 優先順位, 順位, 志愿, 志願, 选择, 選擇, 优先, 优先级, 排名, 순위,
		우선순위`,
	countedNoun: `option, site, target, location, ziel, ort, lieu, opción, lugar, opzione, opção, plaats, plats,
		vaihtoehto, miejsce, místo, opțiune, loc, hely, место, місце, الخيار`,
	placePrefix: "#, =, no, no., nr, nr., n°, 第, 제, ke, ke-",
	placeSuffix: `st, nd, rd, th, ., =, °, er, re, ère, ème, eme, nde, te, ter, tes, ste, de, ro, ra, do, da, to, ta,
		:a, :e, -й, -я, -е, -ое, -ый, -ий, ος, η, ο, inci, nci, uncu, ncu, 位, 番, 番目, 名, 순위, 위, 번째, 지망`,
	genderSuffix: "a, o, e",
	ordinalFiller: `your, my, the, what, which, is, select, choose, please, joint, equal, tied, ihre, deine, meine, die,
		votre, mon, le, la, su, tu, mi, tua, sua, uw, je, ваш, al, a`,
})

// ordinalHead and ordinalTail find the part of a longer heading that may name a place.
var (
	ordinalHead = regexp.MustCompile(`^(.+?)(?:\s*[(（:]|\s+[-–—])\s*\pL\D*$`)
	ordinalTail = regexp.MustCompile(`^(.*\pL.*)(\[|[(（/:?]|\s[-–—]\s)([^\[\]()（）]+)[\])）]?\s*$`)
	triageClass = regexp.MustCompile(`^[Pp][ -]?([1-9]\d?)$`)
)

// Ordinal reads text that names a place in an order, such as "2nd", "=3", "First choice" or "Priority 1", and a
// heading that ends in one, such as "Rank the sites [Rank 1]". A bare number is none.
func Ordinal(text string) (position float64, ok bool) {
	if len(text) > 5*longestHeading || strings.Trim(text, "0123456789") == "" {
		return 0, false
	}
	text = strings.TrimSpace(text)
	position, ok = wholeOrdinal(text)
	if ok || !strings.ContainsAny(text, "[(（/:?-–—=") {
		return position, ok
	}
	position, ok = endingOrdinal(text)
	if ok {
		return position, true
	}
	if head := ordinalHead.FindStringSubmatch(text); head != nil && hasLetter(head[1]) {
		return wholeOrdinal(head[1])
	}
	return 0, false
}

func endingOrdinal(heading string) (position float64, ok bool) {
	parts := ordinalTail.FindStringSubmatch(heading)
	if parts == nil {
		return 0, false
	}
	question, separator, ending := parts[1], parts[2], parts[3]
	s := ordinalLexicon.read(partCamelCase(ending))
	if separator != "[" {
		// "Rank (1: first)" and "Weir (2)" end in no place.
		isInRemark := strings.Count(question, "(") > strings.Count(question, ")")
		if isInRemark || !s.has(placeNoun|placeSuffix) || endsInBareNumber.MatchString(question) {
			return 0, false
		}
	} else if len(s) == 1 && s[0].is(numeral) && !Expert.Is(question) {
		return placeIfValid(s[0].number, 99)
	}
	return placeIn(s, false)
}

var endsInBareNumber = regexp.MustCompile(`(^|[\s,;])\d+\s*$`)

func wholeOrdinal(text string) (position float64, ok bool) {
	if len(text) > 80 {
		return 0, false
	}
	if class := triageClass.FindStringSubmatch(text); class != nil {
		text = "#" + class[1]
	}
	isMarked := strings.ContainsAny(text, "ºª") || strings.HasSuffix(text, "e")
	return placeIn(ordinalLexicon.read(partCamelCase(strings.TrimRight(text, "?:* "))), isMarked)
}

// placeIn reads a sentence of one number or ordinal word, and only such words as go with it. With isMarked, a
// suffix of one vowel is known to be an ordinal's.
func placeIn(s sentence, isMarked bool) (position float64, ok bool) {
	at := -1
	for i, t := range s {
		if t.is(unknownWord|sign) || t.is(numeral|ordinalWord) && at >= 0 {
			return 0, false
		}
		if t.is(numeral | ordinalWord) {
			at = i
		}
	}
	if at < 0 {
		return 0, false
	}
	hasNoun := s.has(placeNoun | countedNoun)
	if s[at].is(ordinalWord) {
		// "Visit first" is an order to someone, and André is a name.
		isOrder := s.at(at-1).text == "visit" || s.at(at-1).text == "pick"
		if isOrder || !hasNoun && alsoNames.Is(s[at].text) {
			return 0, false
		}
		return ordinalWords[s[at].text], true
	}
	before, after := s.at(at-1), s.at(at+1)
	switch {
	case s[:at].has(countedNoun) && !s[:at].has(placeNoun): // "Site no. 2"
		return 0, false
	case s[:at].has(placeNoun), before.is(placePrefix), after.is(placeSuffix),
		after.is(genderSuffix) && (hasNoun || isMarked),
		after.is(placeNoun) && strings.ContainsFunc(after.text, isUnspaced):
		return placeIfValid(s[at].number, 9999)
	}
	return 0, false
}

func placeIfValid(number, most float64) (position float64, ok bool) {
	if number < 1 || number > most || number != math.Trunc(number) {
		return 0, false
	}
	return number, true
}
