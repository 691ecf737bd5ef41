package words

import (
	"math"
	"slices"
	"strings"
)

// End is the end of a scale that goes first.
type End int

// What words say of a scale.
const (
	Unsaid    End = iota // nothing
	LowFirst             // 1 goes first
	HighFirst            // the highest number goes first
	Unclear              // something, but not understood or not consistent: ask
)

// and combines two statements about one scale.
func (e End) and(other End) End {
	switch {
	case e == Unsaid:
		return other
	case other == Unsaid || other == e:
		return e
	}
	return Unclear
}

// definition says how soon a number goes.
type definition struct {
	number  float64 // +Inf for "higher", and 1 for "lower"
	leaning Side    // NoSide if the words are unknown
	// isFirm is false where the words may as well be something else, as in "Sites (5 most urgent)".
	isFirm bool
}

// legend is what has been found in a text.
type legend struct {
	definitions []definition
	hasRange    bool // "1 to 5"
	isDoubtful  bool // it speaks of the direction, in a way that settles nothing
}

// Legend says which end of a scale goes first according to a title, question, note or file name. Each line is read
// by itself. highest is the largest number among the answers, or 0 if that is not known.
//
// One end that is understood settles it, even if the other is described in unknown words.
func Legend(text string, highest float64) End {
	var l legend
	for line := range strings.Lines(text) {
		if len(line) <= 20*longestHeading && hasLetter(line) {
			l.read(legendLexicon.read(line))
		}
	}
	return l.end(highest)
}

func (l *legend) end(highest float64) End {
	understands := func(number float64) bool {
		return slices.ContainsFunc(l.definitions, func(d definition) bool {
			return d.number == number && d.leaning != NoSide
		})
	}
	definesOne := slices.ContainsFunc(l.definitions, func(d definition) bool { return d.number == 1 })
	isYesOrNo := highest == 1 && understands(0) && understands(1)
	firm, tentative, isDoubtful := Unsaid, Unsaid, l.isDoubtful
	for _, d := range l.definitions {
		isHigh := d.number >= highest && (d.number > 1 || isYesOrNo)
		switch {
		case d.leaning == NoSide:
			isDoubtful = isDoubtful || isHigh && (d.isFirm || definesOne)
		case d.number == 0 && understands(1) && !isYesOrNo: // 0 then stands for no rank
		case !isHigh && d.number > 1:
			isDoubtful = isDoubtful || d.isFirm
		case d.isFirm:
			firm = firm.and(endOf(isHigh, d.leaning))
		default:
			tentative = tentative.and(endOf(isHigh, d.leaning))
		}
	}
	isBacked := firm != Unsaid || l.hasRange || len(l.definitions) > 1 || tentative == LowFirst
	switch end := firm.and(tentative); {
	case end != Unsaid && isBacked:
		return end
	case end != Unsaid || isDoubtful:
		return Unclear
	}
	return Unsaid
}

func endOf(isHigh bool, leaning Side) End {
	if isHigh == (leaning == Earlier) {
		return HighFirst
	}
	return LowFirst
}

func (l *legend) read(s sentence) {
	for i := 0; i < len(s); {
		next := i + 1
		switch {
		case s[i].is(numeral):
			next = l.readFromNumber(s, i)
		case s[i].is(descriptor | figure | unit):
			end, isComparison := l.readComparison(s, i)
			if !isComparison {
				end = l.readFromDescription(s, i)
			}
			next = end
		}
		i = max(next, i+1)
	}
}

func (l *legend) define(s sentence, number float64, d description, isFirm bool) {
	leaning := d.leaning()
	switch {
	case d.has(verdict) && s.has(harm): // the worst damage may well go first
		l.isDoubtful = true
		return
	case leaning == NoSide && d.has(least|low|negation) && d.runsOn && number == 1: // "1 = least remote"
		l.isDoubtful = true
	case number == 0 && d.has(negation): // "0 = not needed" may stand beside ranks
		isFirm = false
	}
	l.definitions = append(l.definitions, definition{number, leaning, isFirm})
}

// isScaleNumber is false of the numbers in "Q5", "Day 2", "Top 3" and a date.
func (s sentence) isScaleNumber(i int) bool {
	t, before := s.at(i), s.at(i-1)
	return t.is(numeral) && !t.glued && t.number <= 100 && t.number == math.Trunc(t.number) &&
		!before.is(counter) && before.text != "top" && (before.text != "/" || !s.at(i-2).is(numeral))
}

func (s sentence) startsRange(i int) bool {
	return s.at(i).is(numeral) && s.at(i+1).is(upTo) && s.at(i+2).is(numeral)
}

// endsClause reports whether nothing more belongs to what stands before the index.
func (s sentence) endsClause(i int) bool {
	return s.at(i).is(edge | sign | clause | upTo | numeral | opening)
}

// readFromNumber reads "5 = most urgent" and its kin. Like the other readers, it returns where to go on.
func (l *legend) readFromNumber(s sentence, i int) int {
	if s.startsRange(i) {
		return l.readRange(s, i)
	}
	if !s.isScaleNumber(i) {
		return i + 1
	}
	number, before := s[i].number, s.at(i-1)
	linkAt := s.skip(i+1, unit)
	if s.at(linkAt).text == ")" && before.is(opening) { // "(5) most urgent"
		linkAt++
	}
	joint := s.at(linkAt)
	start := s.skip(linkAt, link|upTo|opening)
	if s.at(start).is(noOpinion | numeral) {
		return start
	}
	d := s.describe(start)
	isKnown := d.leaning() != NoSide
	// After an unknown word, the number may be part of a name: "Hall 5: top priority".
	standsFree := !before.is(unknownWord|oneThing) || linkAt > i+1
	switch {
	case joint.is(equals):
		l.define(s, number, d, true)
	case joint.is(copula) && (isKnown || standsFree && !before.is(article)):
		l.define(s, number, d, isKnown || isASCII(joint.text))
	case joint.is(purpose|upTo) && !joint.is(colon):
		if !isKnown || !d.isGraded() || d.runsOn && !d.has(quality) {
			// "Give 5 to the site that …" defines the 5, in words that are not understood.
			l.isDoubtful = l.isDoubtful || before.is(giving) && number > 1 && linkAt == i+1
			return i + 1
		}
		l.define(s, number, d, true)
	case joint.is(colon | opening):
		if d.has(manyThings) || !standsFree && (number > 1 && len(l.definitions) == 0 || !isKnown) {
			return d.end
		}
		l.define(s, number, d, isKnown && d.isGraded())
	case isKnown && d.isGraded() && !d.has(manyThings) && s.endsClause(d.end):
		// With no link, the number may be a count: "the 5 most urgent".
		isIntroduced := before.is(edge|sign|opening|colon|clause|upTo) || number == 1 || len(l.definitions) > 0
		mayCount := number > 1 && !s.at(start).is(article) && !s.at(start).is(high|low)
		if isIntroduced || before.is(figure|giving) || l.hasRange && before.is(numeral) {
			l.define(s, number, d, !mayCount || before.is(clause))
		}
	default:
		return i + 1
	}
	return d.end
}

// readRange reads what follows "1 to 5". That describes the whole list as a rule, and not the 5.
func (l *legend) readRange(s sentence, i int) int {
	from, to := s[i].number, s[i+2].number
	if s.startsRange(i+2) && max(from, s[i+4].number) > 100 { // a date
		return i + 5
	}
	if min(from, to) > 1 || !s.isScaleNumber(i) {
		return i + 3
	}
	l.hasRange = true
	start := s.skip(i+3, link|opening|sign|clause|unit)
	d := s.describe(start)
	if other, ok := s.oppositeOf(d); ok { // "1-5 (low to high)"
		l.define(s, from, d, true)
		l.define(s, to, other, true)
		return other.end
	}
	if s.at(d.end).is(link|opening) || !s.at(i+3).is(link|opening) || !d.has(descriptor) {
		return i + 3
	}
	if s.at(start).is(high|low) && s.at(start+1).is(figure|unit|most|least) {
		return start
	}
	// "1 to 5 (most urgent)" may or may not define the 5, and "1-5: least urgent first" turns ranks round.
	isOrder := d.has(soonest) && d.end > start+1 || d.has(manyThings)
	l.isDoubtful = l.isDoubtful || isOrder && d.has(least|low) && d.has(quality) ||
		!isOrder && d.isGraded() && d.leaning() == Earlier
	if isOrder && d.has(low|high) && !d.has(quality) {
		return start
	}
	return d.end
}

// oppositeOf finds the second half of "from most to least urgent".
func (s sentence) oppositeOf(d description) (other description, ok bool) {
	if !s.at(d.end).is(upTo) || d.leaning() == NoSide {
		return other, false
	}
	other = s.describe(d.end + 1)
	return other, other.leaning() == d.leaning().opposite()
}

// magnitude reads "higher", "a low number" or "more points", and gives a number to stand for it.
func (s sentence) magnitude(i int) (number float64, end int, isNamed bool) {
	var roles role
	end = i
	for at := i; at < i+6 && s.at(at).is(high|low|most|least|figure|unit|article|copula); at++ {
		t, isSized := s[at], roles&(high|low|most|least) != 0
		isNamed = roles&(figure|unit) != 0
		hasHeight := roles&(high|low) != 0
		if t.is(most|least) && isSized && isNamed || t.is(most|least|high|low) && hasHeight {
			break
		}
		if t.is(high | low | most | least | figure | unit) {
			roles |= t.roles
			end = at + 1
		}
	}
	isNamed = roles&(figure|unit) != 0
	switch {
	case roles&(high|low) == 0 && (!isNamed || roles&(most|least) == 0):
		return 0, i, false
	case (roles&low != 0) != (roles&least != 0):
		return 1, end, isNamed
	}
	return math.Inf(1), end, isNamed
}

// readComparison reads "higher = more urgent" and "the lower the sooner".
func (l *legend) readComparison(s sentence, i int) (next int, ok bool) {
	number, end, isNamed := s.magnitude(i)
	if end == i {
		return i, false
	}
	start := s.skip(end, link)
	if isNamed && s[:i].has(giving) && s.at(start).is(upTo) { // "give the highest number to the most urgent"
		start++
	}
	isLinked := start > end
	if after := s.at(start + 1); s.at(start).text == "," && (isNamed || after.is(copula) || after.text == "the") {
		start = s.skip(start+1, link)
		isLinked = after.is(copula)
	}
	if s.at(start).is(most) && s.at(start+1).is(copula) { // "plus c'est urgent"
		start += 2
		isLinked = true
	}
	d := s.describe(start)
	// "Highest priority" is one description, and compares nothing.
	isOneDescription := !isLinked && !isNamed && s.at(s.skip(start, article)).is(quality|oneThing|manyThings)
	isPair := s.at(end).is(upTo) && !isNamed // "high - low"
	isAboutPlaces := !isNamed && (s.at(end).is(purpose) || !isLinked && d.has(manyThings))
	if d.leaning() == NoSide || isOneDescription || isPair || isAboutPlaces {
		return i, false
	}
	if !isNamed && !isLinked && number > 1 && s.has(ranking) && s.at(start).text == "first" {
		return d.end, true // "Rank them, highest first" speaks of priority, and says nothing of the numbers
	}
	l.define(s, number, d, true)
	return d.end, true
}

// readFromDescription reads "most urgent = 5" and "most urgent (1)".
func (l *legend) readFromDescription(s sentence, i int) int {
	d := s.describe(i)
	if other, ok := s.oppositeOf(d); ok && !s.at(other.end).is(opening) {
		// Whoever ranks from least to most urgent may well give 1 to the least.
		l.isDoubtful = l.isDoubtful || d.leaning() == Later
		return other.end
	}
	if d.has(soonest) && d.has(least|low) && d.has(quality) { // "least urgent first"
		l.isDoubtful = true
	}
	at := s.skip(d.end, link|opening|article|ranking|figure)
	if d.leaning() == NoSide {
		return d.end
	}
	joint := s.at(d.end)
	if number, end, isNamed := s.magnitude(at); isNamed && joint.is(equals|copula) && d.isGraded() {
		l.define(s, number, d, true) // "higher priority = lower number"
		return end
	}
	if !s.isScaleNumber(at) || s.startsRange(at) {
		return d.end
	}
	after := s.skip(at+1, unit)
	isOwnDefinition := s.at(after).is(link|opening) || s.at(after).is(descriptor|article) && !joint.is(equals)
	if isOwnDefinition || s.at(after).is(manyThings|unknownWord) || !d.isGraded() && !joint.is(equals) {
		return d.end
	}
	switch {
	case joint.is(equals | copula), s[:i].has(giving):
		l.define(s, s[at].number, d, d.isGraded())
	case joint.is(colon|opening) && !d.has(manyThings):
		l.define(s, s[at].number, d, s[at].number == 1)
	default:
		return d.end
	}
	return after
}
