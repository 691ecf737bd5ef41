package gazetteer

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// plainLetters are for the letters whose mark Unicode does not split off.
var plainLetters = map[rune]string{
	'ß': "ss", 'æ': "ae", 'œ': "oe", 'þ': "th", 'ø': "o", 'ł': "l", 'đ': "d", 'ð': "d", 'ħ': "h", 'ı': "i", 'ə': "a",
}

var abbreviations = map[string]string{"saint": "st", "sankt": "st", "sainte": "ste"}

// Key is a name as it is compared: in lower case, with no accents or apostrophes, and one space between words.
func Key(name string) string {
	var key strings.Builder
	key.Grow(len(name))
	parted := false
	for _, r := range strings.ToLower(norm.NFKD.String(name)) {
		switch {
		case r == '\'' || r == '`' || r > unicode.MaxASCII && (unicode.IsMark(r) || strings.ContainsRune("‘’ʻʼʿʾ", r)):
			continue
		case !unicode.IsLetter(r) && !unicode.IsDigit(r):
			parted = key.Len() > 0
			continue
		case parted:
			key.WriteByte(' ')
			parted = false
		}
		if r > unicode.MaxASCII && plainLetters[r] != "" {
			key.WriteString(plainLetters[r])
		} else {
			key.WriteRune(r)
		}
	}
	return key.String()
}

// spellings gives a key, and its other forms if it starts with a word such as Saint or St.
func spellings(key string) []string {
	all := []string{key}
	first, rest, more := strings.Cut(key, " ")
	for long, short := range abbreviations {
		if more && first == long {
			all = append(all, short+" "+rest)
		} else if more && first == short {
			all = append(all, long+" "+rest)
		}
	}
	return all
}

// match says how well a name fits what was typed. The better come first.
type match int

const (
	wholeWords  match = iota // "Andorra" in Andorra la Vella
	startOfName              // "Ando"
	laterWord                // "Vel"
	noMatch
)

func matchOf(key, typed string) match {
	rest, starts := strings.CutPrefix(key, typed)
	switch {
	case starts && (rest == "" || rest[0] == ' '):
		return wholeWords
	case starts:
		return startOfName
	case strings.Contains(key, " "+typed):
		return laterWord
	}
	return noMatch
}

// Search gives up to most towns for the start of a name, which a comma and the start of a country or a
// state's code may follow. The better matches come first, and among those the larger. It reads every name.
func (g *Gazetteer) Search(text string, most int) []Town {
	name, where, _ := strings.Cut(text, ",")
	typed := spellings(Key(name))
	if typed[0] == "" || most < 1 {
		return nil
	}
	where = Key(where)
	var found [noMatch][]Town
	var exact *Town
	for i := range g.towns {
		t, best := &g.towns[i], noMatch
		for _, spelling := range typed {
			best = min(best, matchOf(t.key, spelling))
		}
		if best != noMatch && len(found[best]) < most && t.isIn(where) {
			found[best] = append(found[best], *t)
		}
		if exact == nil && t.key == typed[0] && t.isIn(where) {
			exact = t
		}
	}
	towns := slices.Concat(found[:]...)
	towns = towns[:min(most, len(towns))]
	if exact != nil && !slices.Contains(towns, *exact) { // no further typing could bring it up
		towns[len(towns)-1] = *exact
	}
	for i, own := range towns {
		isNamesake := func(t Town) bool { return t.Region == own.Region && t.key == own.key && t != own }
		towns[i].HasNamesake = slices.ContainsFunc(g.towns, isNamesake)
	}
	return towns
}

var shortCountries = map[string]string{"us": "United States", "usa": "United States", "uk": "United Kingdom"}

func (r Region) isIn(typed string) bool {
	return matchOf(Key(r.Country), typed) != noMatch || strings.HasPrefix(Key(r.State), typed) ||
		shortCountries[typed] == r.Country
}

// CityNear names the nearest larger city of a town's country, to tell it from a namesake there. It may give "".
func (g *Gazetteer) CityNear(t Town) (name string) {
	const city = 100_000
	nearest := math.Inf(1)
	for _, other := range g.towns {
		if other.Population <= max(city, t.Population) {
			break
		}
		if distance := other.world.Sub(t.world).Length(); distance < nearest && other.Country == t.Country {
			nearest, name = distance, other.Name
		}
	}
	return name
}
