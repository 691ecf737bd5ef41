package places

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"sortie/model/internal/names"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

var (
	// machineText is a timestamp, a UUID, a web or mail address, or JSON.
	machineText = regexp.MustCompile(`^(?:\d{4}[-/]\d\d[-/]\d\d|\d\d?[./]\d\d?[./]\d{2,4}\b|\d+:\d\d:\d\d$|` +
		`(?:uuid:)?\{?[[:xdigit:]]{8}-|https?:|www\.|\S+@\S+$|\[?\{\s*"|\[")`)
	// code is letters and digits with no space, or a measure such as "40 m".
	code = regexp.MustCompile(`^[!-~]*\d[!-~]*$|^[\d.,]+ ?\pL{1,2}$`)
)

// longestName is in characters. Text that is longer is a remark.
const longestName = 100

// proposeName takes a column of short texts that tell the places apart. Headings choose among such
// columns; codes, remarks and numbers name the places only if nothing else does.
func (r *Reading) proposeName() {
	if r.has(reading.Name) {
		return
	}
	var rows []int
	for row := r.first; row < min(r.Sheet.Height(), r.first+study) && len(rows) < 300; row++ {
		if r.chosenRows[row] != reading.Ignored && (!r.Located() || !r.lacksPosition(row)) {
			rows = append(rows, row)
		}
	}
	best, bestMerit, bestCount := -1, 0, 0
	for column := range r.headings {
		var texts []string
		different := names.Set{}
		for _, row := range rows {
			if text := r.Sheet.At(row, column).Shown(); text != "" && r.isFree(column) {
				texts = append(texts, text)
				different.Add(text)
			}
		}
		// Of two with equal merit, the later must tell clearly more places apart.
		merit := r.meritAsNames(column, texts, len(different), len(rows))
		if merit > bestMerit || merit > 0 && merit == bestMerit && len(different) > bestCount+len(rows)/20 {
			best, bestMerit, bestCount = column, merit, len(different)
		}
	}
	r.propose(best, reading.Name, "it tells the places apart best")
}

// meritAsNames is 0 for a column that cannot name the places.
func (r *Reading) meritAsNames(column int, texts []string, different, places int) int {
	h := r.headings[column]
	isNoName := func(text string) bool {
		return machineText.MatchString(text) || utf8.RuneCountInString(text) > longestName || isSurelyPosition(text)
	}
	isLink := func(text string) bool { return strings.HasPrefix(text, "{") || strings.HasPrefix(text, "http") }
	isText := mostly(texts, func(text string) bool { return strings.ContainsFunc(text, unicode.IsLetter) })
	isDistinct, isMostlyDistinct := 5*different >= 4*places, 2*different > places
	switch {
	case !r.isFree(column):
		return 0
	case h.is(nameWords) && (different > 1 || places <= 2 && len(texts) == places) && !mostly(texts, isLink):
		return 9
	case h.is(nameWords) && different == 1:
		return 1
	case !isMostlyDistinct || mostly(texts, isNoName):
		return 0
	case h.is(words.Name) && isDistinct, isText && h.says(nameWords) && slices.Contains(h.words, "loc"):
		return 8
	case isText && h.says(nameWords) && isDistinct:
		return 7
	case isText && (h.says(nameWords) || h.is(words.Name)):
		return 6
	case isText && !h.is(words.Notes) && !mostly(texts, code.MatchString) && isDistinct:
		return 5
	case isText && !h.is(words.Notes) && isDistinct:
		return 4
	case isText && !slices.ContainsFunc(texts, isNoName):
		return 3
	case h.is(words.ID) || h.text == "#" || r.Header < 0 && column == 0:
		return 2
	}
	return 0
}
