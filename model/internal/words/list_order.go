package words

import (
	"slices"
	"strings"
)

var (
	listHead = NewList(`first, top, start, starting, begin, beginning, zuerst, oben, beginnend, beginnen, premier,
		en premier, d'abord, haut, commençant, commencez, primero, arriba, empezando, comenzando, prima, iniziando,
		primeiro, começando, eerst, bovenaan, først, först, øverst, överst, ensin, najpierw, сначала`)
	listFoot = NewList(`last, bottom, end, ending, zuletzt, unten, dernier, en dernier, último, abajo, final, fondo,
		laatst, onderaan, sidst, sist, nederst, viimeisenä, последним`)
	visiting = NewList(`visit, visited, seen, flown`)
	rising   = NewList(`ascending, increasing, rising, aufsteigend, aufsteigender, steigender, croissant, croissante,
		ascendente, creciente, crescente, oplopend, oplopende, stigende, stigande, rosnąco, возрастанию`)
	losers = NewList(`loser, loses, verlierer, perdant, perdedor, perdente, verliezer, przegrany, проигравший`)
)

// ListOrder says which end of a list of names goes first according to a title or a question. The places in the list
// count from 1, so "from least to most urgent" and "most urgent at the bottom" are HighFirst.
func ListOrder(text string) End {
	if len(text) > 20*longestHeading {
		return Unsaid
	}
	s := legendLexicon.read(text)
	if end := s.orderOfSpan(); end != Unsaid {
		return end
	}
	end := Unsaid
	for len(s) > 0 {
		length := slices.IndexFunc(s, func(t term) bool { return t.is(sign|opening) || t.text == "and" })
		if length < 0 {
			length = len(s)
		}
		end = end.and(s[:length].orderOfClause())
		s = s[min(length+1, len(s)):]
	}
	if end == Unsaid && rising.In(text) && (Amount.In(text) || Vote.In(text)) {
		return Unclear // rising priority may be rising numbers, with 1 first
	}
	return end
}

// orderOfSpan reads "from least to most urgent".
func (s sentence) orderOfSpan() End {
	for i := 0; i < len(s); i++ {
		if !s[i].is(descriptor) {
			continue
		}
		from := s.describe(i)
		if to, ok := s.oppositeOf(from); ok {
			if (from.roles|to.roles)&verdict != 0 {
				return Unsaid // the worst may well go first
			}
			return orderOfHead(from.leaning(), from.roles|to.roles)
		}
		i = from.end - 1
	}
	return Unsaid
}

// orderOfClause reads "least urgent first" and "bottom = most urgent".
func (s sentence) orderOfClause() End {
	atHead, atFoot := false, false
	var rest sentence
	for i, t := range s {
		// "Top priority", "top 3" and "visit last" describe a target, and no end of the list.
		describes := t.text == "top" && s.at(i+1).is(quality|numeral) || visiting.In(s.at(i-1).text)
		switch {
		case listHead.Is(t.text) && !describes:
			atHead = true
		case listFoot.Is(t.text) && !describes:
			atFoot = true
		default:
			rest = append(rest, t)
		}
	}
	leaning, roles := rest.leaning()
	if atHead == atFoot || leaning == NoSide || s.has(figure|unit|numeral|verdict) {
		return Unsaid
	}
	if atFoot {
		leaning = leaning.opposite()
	}
	return orderOfHead(leaning, roles)
}

// orderOfHead takes how soon the head of a list goes, and the roles of the words that said so.
func orderOfHead(leaning Side, roles role) End {
	switch {
	case leaning == Earlier:
		return LowFirst
	case roles&(quality|soonest|latest) == 0: // "lowest first" may speak of ranks, or of the ground
		return Unclear
	}
	return HighFirst
}

// leaning is what all the sentence's graded descriptions say, or NoSide if they differ. It also gives their roles.
func (s sentence) leaning() (side Side, roles role) {
	for i := 0; i < len(s); i++ {
		if !s[i].is(descriptor) {
			continue
		}
		d := s.describe(i)
		i = d.end - 1
		if !d.isGraded() || d.leaning() == NoSide {
			continue
		}
		if side != NoSide && side != d.leaning() {
			return NoSide, 0
		}
		side = d.leaning()
		roles |= d.roles
	}
	return side, roles
}

// AsksForTheLater is true of a heading over the one of a pair that goes second, as "Which can wait?" is.
func AsksForTheLater(heading string) bool {
	if len(heading) > longestHeading || strings.Contains(heading, "=") {
		return false
	}
	side, roles := legendLexicon.read(heading).leaning()
	return side == Later && roles&verdict == 0 || losers.In(heading)
}

// SaysZeroIsUnranked is true of "0 = not ranked", and of "your top 3", which leaves the others without a rank.
func SaysZeroIsUnranked(text string) bool {
	s := legendLexicon.read(text[:min(len(text), 20*longestHeading)])
	for i, t := range s {
		isDefined := t.number == 0 && s.at(s.skip(i+1, link)).is(noOpinion|negation)
		if t.is(numeral) && (isDefined || s.at(i-1).text == "top") {
			return true
		}
	}
	return false
}
