package votes

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"sortie/model/internal/cells"
	"sortie/model/internal/names"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// naming is how a text names targets.
type naming struct {
	// list has the names of a text that is nothing but names and what parts them.
	list []entry
	// strangers are the parts of such a list that name no target.
	strangers []string
	// mentions are the names within a text that may be a heading.
	mentions []reading.Mention
}

// entry is a name in a list.
type entry struct {
	place int32
	tied  bool // with the one before, by an equals sign
}

var namesNothing = &naming{}

// naming takes a number for a name only if some target is called so.
func (r *Reading) naming(c cells.Cell) *naming {
	text := c.Label()
	if text == "" || !r.Sheet.Places.SomeNumbered && text[0] <= '9' && c.IsNumeric() {
		return namesNothing
	}
	n, known := r.namings[text]
	if known {
		return n
	}
	const mostInHeading = 4
	n = namesNothing
	if place := r.Sheet.Places.FindWhole(text); place != reading.Unknown {
		n = &naming{list: []entry{{place: int32(place)}}, mentions: []reading.Mention{{Place: place, End: len(text)}}}
	} else if found := r.Sheet.Places.Mentions(text); found != nil && !c.IsNumeric() {
		n = r.listIn(text, found)
		if len(found) <= mostInHeading {
			n.mentions = found
		}
	}
	r.namings[text] = n
	return n
}

const separators = ",;>=|\n，、；→"

// numbering is what may stand before a name in a list, after its separator.
var numbering = regexp.MustCompile(`(^|\W)\d+[.):]\s*$`)

// listIn reads a text as a list. Between its names it may have signs, a numbering, or one word throughout.
// Failing that it is a list with strangers, if most of what its separators part are names.
func (r *Reading) listIn(text string, found []reading.Mention) *naming {
	isSpelt := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
	isBare := func(gap string, place int) bool {
		if !strings.ContainsFunc(gap, isSpelt) {
			return !strings.Contains(gap, "<") // which may mean before, or less
		}
		isInOrder := len(found) == 1 || digits.FindString(gap) == strconv.Itoa(place)
		return isInOrder && !strings.ContainsFunc(numbering.ReplaceAllString(gap, ""), isSpelt)
	}
	n, end := &naming{list: make([]entry, 0, len(found))}, 0
	bare, alike := true, len(found) > 2
	for i, m := range found {
		gap := text[end:m.Start]
		bare = bare && isBare(gap, i+1)
		alike = alike && (i == 0 && gap == "" || i > 0 && gap == text[found[0].End:found[1].Start])
		n.list = append(n.list, entry{int32(m.Place), i > 0 && strings.TrimSpace(gap) == "="})
		end = m.End
	}
	alike = alike && !bare && isJoiner(text[found[0].End:found[1].Start])
	if (bare || alike) && !strings.ContainsFunc(text[end:], isSpelt) {
		return n
	}
	n = &naming{}
	for _, part := range partsOf(text) {
		if place := r.Sheet.Places.FindWhole(part); place != reading.Unknown {
			n.list = append(n.list, entry{place: int32(place)})
		} else {
			n.strangers = append(n.strangers, part)
		}
	}
	if len(n.list) < len(n.strangers) {
		return &naming{}
	}
	return n
}

func isJoiner(text string) bool { return !words.Turning.In(text) && !strings.Contains(text, "<") }

func partsOf(text string) (parts []string) {
	for part := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune(separators, r) }) {
		part = strings.TrimSpace(part)
		if part != "" {
			parts = append(parts, part)
		}
	}
	return parts
}

// placeAt is the place that a cell names alone, or reading.Unknown or reading.PassedOver.
func (r *Reading) placeAt(row, column int) int {
	if n := r.naming(r.Sheet.At(row, column)); len(n.list) == 1 && n.strangers == nil {
		return int(n.list[0].place)
	}
	return reading.Unknown
}

// head is a cell that says which target its row is about.
type head struct {
	row, place int
	frame      *frame // the same for all that share it
}

// frame is what stands round a name, as "Rank [" and "]" do.
type frame struct{ before, after string }

var digits = regexp.MustCompile(`\d+`)

const (
	anyNumber = "\x00"
	closing   = " .:?" // may end one question and not the next
)

func (f frame) withAnyNumbers() frame {
	return frame{digits.ReplaceAllString(f.before, anyNumber), digits.ReplaceAllString(f.after, anyNumber)}
}

// label is the frame as the name of a question.
func (f frame) label() string {
	const signs = " []()-–—:：/_!.,"
	before := strings.TrimRight(f.before, strings.ReplaceAll(signs, ")", ""))
	if after := strings.Trim(f.after, signs+"?"); after != "" {
		before += " … " + after
	}
	return strings.TrimLeft(names.Tidy(strings.ReplaceAll(before, anyNumber, "")), signs)
}

// pattern finds what a text has in the place of the name.
func (f frame) pattern() *regexp.Regexp {
	quote := func(text string) string { return regexp.QuoteMeta(strings.ToValidUTF8(text, "")) }
	pattern := "(?s)^" + quote(f.before) + "(.+?)" + quote(f.after) + "[" + closing + "]*$"
	return regexp.MustCompile(strings.ReplaceAll(pattern, anyNumber, `\d+`))
}

// headsIn finds the cells of a column that each name one target. A name within a longer text counts only
// where the same words, their numbers aside, stand round another target's name. So "Old Dam" is never Dam.
func (r *Reading) headsIn(view reading.Sheet, column int) (heads []head) {
	bare, frames := &frame{}, map[frame]*frame{}
	firstPlace, isShared := map[*frame]int{}, map[*frame]bool{bare: true}
	candidates := make([]head, 0, view.Height())
	for row := range view.Height() {
		c := view.At(row, column)
		n := r.naming(c)
		for i := 0; i < len(n.mentions) && !c.Merged && (len(n.list) < 2 || n.strangers != nil); i++ {
			m, text := n.mentions[i], c.Label()
			if m.End-m.Start == len(text) {
				candidates = append(candidates, head{row, m.Place, bare})
				continue
			}
			exact := frame{text[:m.Start], text[m.End:]}
			if exact.label() != "" {
				exact.after = strings.TrimRight(exact.after, closing)
			}
			for _, f := range []frame{exact, exact.withAnyNumbers()} {
				if frames[f] == nil {
					frames[f] = &f
					firstPlace[&f] = m.Place
				}
				isShared[frames[f]] = isShared[frames[f]] || firstPlace[frames[f]] != m.Place
				candidates = append(candidates, head{row, m.Place, frames[f]})
			}
		}
	}
	heads = slices.DeleteFunc(candidates, func(h head) bool { return !isShared[h.frame] })
	heads = slices.CompactFunc(heads, func(a, b head) bool { return a.row == b.row })
	// A heading that the planner has matched belongs to the question beside it.
	for i := 1; i < len(heads); i++ {
		if heads[i].frame == bare && (i+1 == len(heads) || heads[i+1].frame != bare) {
			heads[i].frame = heads[i-1].frame
		}
	}
	return heads
}

func distinctPlaces(heads []head) int {
	seen := map[int]bool{}
	for _, h := range heads {
		seen[h.place] = true
	}
	return len(seen)
}
