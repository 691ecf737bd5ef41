package words

import "strings"

// Side says when one of two targets is visited.
type Side int

// The sides of a pair.
const (
	NoSide Side = iota // not known
	Earlier
	Later
)

func (s Side) opposite() Side {
	switch s {
	case Earlier:
		return Later
	case Later:
		return Earlier
	}
	return NoSide
}

// pairHeading is what one heading says.
type pairHeading struct {
	side       Side // Earlier for "first", and for "before" too
	isRelation bool // "before", as against "first"
	isBare     bool // one phrase alone
	isVague    bool // it counts only opposite its counterpart: "From", "To"
	isKnown    bool // every word of it
	isMuddled  bool // it is negated, or speaks of both sides
}

func readPairHeading(heading string) pairHeading {
	if len(heading) > longestHeading {
		return pairHeading{}
	}
	s := pairLexicon.read(partCamelCase(withoutRemark(heading)))
	h := pairHeading{isKnown: !s.has(unknownWord), isBare: s.skip(1, sign) == len(s)}
	earlier, later := earlierRole, laterRole
	switch {
	case s.has(precedes | follows):
		h.isRelation = true
		earlier, later = precedes, follows
	case !s.has(earlierRole | laterRole):
		h.isVague = true
		earlier, later = vagueEarlier, vagueLater
	}
	switch {
	case s.has(denial), s.has(earlier) && s.has(later):
		h.isMuddled = true
	case s.has(earlier):
		h.side = Earlier
	case s.has(later):
		h.side = Later
	}
	return h
}

// PairOrder says, from the headings of two columns of names, whether the left target is the Earlier or the Later.
// Beside a neutral left heading, a preposition on the right makes a sentence of the row ("Site | Must come after"),
// and a noun is that column's own role ("Site | Prerequisite").
func PairOrder(left, right string) Side {
	l, r := readPairHeading(left), readPairHeading(right)
	switch {
	case l.isMuddled || r.isMuddled:
		return NoSide
	case l.side != NoSide && r.side == l.side.opposite():
		// In "First | Must come after", the roles say one thing and the sentence the other.
		if r.isRelation && !r.isBare && !l.isRelation {
			return NoSide
		}
		return l.side
	case l.side != NoSide && r.side == l.side:
		if r.isRelation && !l.isRelation && r.isKnown { // "Preferred | Over"
			return l.side
		}
	case r.side != NoSide && r.isKnown && r.isRelation:
		return r.side
	case r.side != NoSide && r.isKnown && !r.isVague:
		return r.side.opposite()
	case l.side != NoSide && l.isKnown && r.isKnown && !l.isVague && !l.isRelation:
		return l.side
	}
	return NoSide
}

// Relation reads a cell that stands between two names, such as "before", and says which the left name is.
func Relation(text string) Side {
	if !hasLetter(text) {
		return NoSide
	}
	switch h := readPairHeading(text); {
	case comesFirst.Is(text):
		return Earlier
	case comesSecond.Is(text):
		return Later
	case h.isRelation && h.isKnown:
		return h.side
	}
	return NoSide
}

// SaysColumnFirst reports whether a square's corner or title says that the column goes before the row, as
// "column before row" and "Later \ Earlier" do. Text that says both is false.
func SaysColumnFirst(text string) bool {
	if rows, columns, isCorner := strings.Cut(text, `\`); isCorner && PairOrder(rows, columns) == Later {
		return readPairHeading(rows).side == Later
	}
	if len(text) > 20*longestHeading {
		return false
	}
	s := pairLexicon.read(text)
	columnFirst, rowFirst := false, false
	for i, t := range s {
		if !t.is(rowNoun | columnNoun) {
			continue
		}
		if side := s.sideOfAxis(i); side != NoSide {
			isColumnFirst := t.is(columnNoun) == (side == Earlier)
			columnFirst = columnFirst || isColumnFirst
			rowFirst = rowFirst || !isColumnFirst
		}
	}
	return columnFirst && !rowFirst
}

// sideOfAxis reads what is said of the row or column at an index: "column before row", "columns: winner".
func (s sentence) sideOfAxis(i int) Side {
	end := i + 1
	for end < len(s) && !s[end].is(rowNoun|columnNoun) && !strings.Contains(",;.)", s[end].text) {
		end++
	}
	said := s[i+1 : end]
	earlier, later := earlierRole, laterRole
	if said.has(precedes | follows) {
		earlier, later = precedes, follows
		if !s.at(end).is((rowNoun | columnNoun) &^ s[i].roles) {
			return NoSide
		}
	} else if said.has(unknownWord) || !said.at(0).is(sign|pairFiller) { // "fill in each column first"
		return NoSide
	}
	switch {
	case said.has(denial) || said.has(earlier) == said.has(later):
		return NoSide
	case said.has(earlier):
		return Earlier
	}
	return Later
}
