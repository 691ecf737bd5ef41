package places

import (
	"regexp"
	"slices"
	"strings"

	"sortie/model/internal/names"
)

// side is a hemisphere, by its English letter.
type side string

const (
	noSide side = ""
	north  side = "N"
	south  side = "S"
	east   side = "E"
	west   side = "W"
	// sideO is east in German and Dutch, and west in French, Spanish, Italian and Portuguese.
	sideO side = "O"
)

func (s side) isOfLatitude() bool { return s == north || s == south }
func (s side) isNegative() bool   { return s == south || s == west }

func (s side) opposite() side {
	return map[side]side{north: south, south: north, east: west, west: east}[s]
}

func (s side) String() string {
	return map[side]string{north: "north", south: "south", east: "east", west: "west"}[s]
}

func sidesByWord(lists map[side]string) map[string]side {
	all := map[string]side{}
	for s, list := range lists {
		for _, word := range names.Words(list) {
			all[word] = s
		}
	}
	return all
}

var (
	sideWords = sidesByWord(map[side]string{
		north: "n north northern nord norte noord norr nördlich nördliche север северная 北",
		south: "s south southern sud sued sur sul zuid syd sør südlich südliche юг южная selatan 南",
		east:  "e east eastern est este leste ost oost øst ø östlich östliche восток восточная 東 东",
		west:  "w west western ouest oeste ovest vest väst westlich westliche запад западная 西",
		sideO: "o",
	})
	// sideMarks are sides only beside a number, or in a column of hemispheres.
	sideMarks = sidesByWord(map[side]string{
		north: "с сш lu", south: "z ю юш ls", east: "l в вд bt", west: "v з зд bb",
	})
	letterRun = regexp.MustCompile(`[сюСЮ]\. ?[шШ]\.?|[взВЗ]\. ?[дД]\.?|[^\PL度分秒º]+`)
)

func sideOf(word string) side {
	if word == "Ö" || word == "ö" {
		return east
	}
	key := strings.Join(names.Words(word), "")
	if s, ok := sideWords[key]; ok {
		return s
	}
	return sideMarks[key]
}

// inEnglish writes the hemispheres in a text as N, S, E and W, with o for the letter O.
func inEnglish(text string, o side) string {
	return letterRun.ReplaceAllStringFunc(text, func(word string) string {
		switch s := sideOf(word); {
		case s == noSide || word == "s" || word == "e": // which may be seconds, and an exponent
			return word
		case s == sideO:
			return string(o)
		default:
			return string(s)
		}
	})
}

// lettersIn lists the hemispheres that stand in a text.
func lettersIn(text string) (letters []side) {
	for _, word := range letterRun.FindAllString(text, 8) {
		if s := sideOf(word); s != noSide {
			letters = append(letters, s)
		}
	}
	return letters
}

func hasSide(text string) bool { return lettersIn(text) != nil }

// sides has a hemisphere for each axis, or noSide.
type sides struct{ ofLatitude, ofLongitude side }

// sidesAmong gives each axis its side if the letters have just one for it.
func sidesAmong(letters []side) sides {
	only := func(choices ...side) side {
		choices = slices.DeleteFunc(choices, func(s side) bool { return !slices.Contains(letters, s) })
		if len(choices) != 1 {
			return noSide
		}
		return choices[0]
	}
	return sides{only(north, south), only(east, west, sideO)}
}

func (s sides) of(isLatitude bool) side {
	if isLatitude {
		return s.ofLatitude
	}
	return s.ofLongitude
}

var quadrant = regexp.MustCompile(`^([NS])[ ,/]*([EWO])$`)

// sidesOfCell reads a cell that holds only hemispheres, such as "S", "west" or "SW".
func sidesOfCell(text string) sides {
	if m := quadrant.FindStringSubmatch(text); m != nil {
		return sides{side(m[1]), side(m[2])}
	}
	if len(text) > 20 {
		return sides{}
	}
	return sidesAmong([]side{sideOf(text)})
}

func isSides(text string) bool { return sidesOfCell(text) != sides{} }
