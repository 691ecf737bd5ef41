package places

import (
	"regexp"
	"strings"

	"sortie/model/internal/names"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// proposeName weighs what each heading says against how well the cells tell the places apart.
func (r *Reading) proposeName() {
	if r.has(reading.Name) {
		return
	}
	rows := r.placeRows()
	best, bestScore := -1, 0.0
	for _, column := range r.free() {
		var texts []string
		different := names.Set{}
		for _, row := range rows {
			if text := r.Sheet.At(row, column).String(); text != "" {
				texts = append(texts, text)
				different.Add(text)
			}
		}
		promise := r.promiseOfNames(column, texts)
		if promise == 0 || len(texts) == 0 && len(rows) > 0 {
			continue
		}
		// A few repeats or blanks cost nothing, and no plain column outdoes one headed as the names.
		const enough, weight = 0.8, 1.9
		score := promise + weight*min(1, float64(len(different))/float64(max(1, len(rows)))/enough)
		if score > bestScore {
			best = column
			bestScore = score
		}
	}
	r.propose(best, reading.Name, "it tells the places apart best")
}

// placeRows lists the first rows that have a position.
func (r *Reading) placeRows() (rows []int) {
	const enough = 300
	for row := r.first; row < min(r.Sheet.Height(), r.first+study) && len(rows) < enough; row++ {
		if r.chosenRows[row] != reading.Ignored && (!r.Located() || !r.lacksPosition(row)) {
			rows = append(rows, row)
		}
	}
	return rows
}

// machineText is a timestamp, a UUID, a web address or JSON.
var machineText = regexp.MustCompile(
	`^(?:\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{2,4}\b|a date$|a time$|` +
		`(?:uuid:)?\{?[[:xdigit:]]{8}-|https?:|\[?\{\s*"|\[")`)

// promiseOfNames runs from 0 for a column that cannot name places to 3 for one headed so.
func (r *Reading) promiseOfNames(column int, texts []string) float64 {
	h := r.headings[column]
	isNoName := func(text string) bool {
		return machineText.MatchString(text) || isSurelyPosition(text) && strings.ContainsAny(text, ".,°(")
	}
	isText := share(texts, isNumber) < most
	switch rank := h.rankIn(words.Name); {
	case rank == 0 && share(texts, func(text string) bool { return strings.HasPrefix(text, "{") }) < most:
		return 3
	case share(texts, isNoName) >= most:
		return 0
	case rank >= 0 && h.is(surroundings):
		return 2.1
	case rank >= 0:
		return 3 - float64(rank)/10_000
	case h.says(ofOthers) && isText:
		return 0.2 + weigh(h.says(nameWords), 0.7)
	case h.says(nameWords):
		return 2.2
	case isText && h.says(words.Name) && !h.says(words.ID) && !h.says(words.Role):
		return 1.5
	case isText:
		return 1
	case h.is(words.ID) || words.IsSerial(h.text) || r.Header < 0 && column == 0:
		return 0.5
	}
	return 0
}
