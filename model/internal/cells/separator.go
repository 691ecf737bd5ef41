package cells

import (
	"regexp"
	"strings"
)

var (
	declaredSeparator = regexp.MustCompile(`^"?(?i:sep)=([,;|\t:])"?\n`)
	unsplitNumber     = regexp.MustCompile(`\t|[;|] ?-?\d`)
	// positionPair is a latitude and a longitude in one cell.
	positionPair = regexp.MustCompile(`^[NS+-]? ?\d+[.°][^;,\t]*[;,] ?[EWO+-]? ?\d+[.°][^;,\t]*$`)
	alignment    = regexp.MustCompile(` {2,}`)
)

// findSeparator returns the separator that makes the best table of the text's
// first lines, and the text to split with it.
func findSeparator(text string) (string, byte) {
	if m := declaredSeparator.FindStringSubmatch(text); m != nil {
		return text[len(m[0]):], m[1][0]
	}
	sample := text
	if len(sample) > 200_000 {
		sample = sample[:max(200_000, strings.LastIndexByte(sample[:min(len(sample), 400_000)], '\n'))]
	}
	best, bestScore := byte('\t'), 0
	for _, separator := range []byte("\t;|,") {
		if score := tableScore(sample, separator); score > bestScore {
			best, bestScore = separator, score
		}
	}
	if bestScore == 0 && tableScore(alignment.ReplaceAllString(sample, "\t"), '\t') > 0 {
		return alignment.ReplaceAllString(text, "\t"), '\t'
	}
	return text, best
}

// tableScore rewards rows that split, rows of equal width and cells that are
// numbers or positions. It is 0 where so few rows split that the text is a single column.
func tableScore(sample string, separator byte) int {
	r := newRecordReader(sample, separator, true)
	rows, split, commonest, numbers := 0, 0, 0, 0
	widths := map[int]int{}
	for ; rows < 200; rows++ {
		record, err := r.Read()
		if err != nil {
			break
		}
		if len(record) < 2 {
			continue
		}
		split++
		widths[len(record)]++
		commonest = max(commonest, widths[len(record)])
		for _, field := range record[:min(len(record), 30)] {
			if textCell(field).IsNumeric() || positionPair.MatchString(field) {
				numbers++
			} else if unsplitNumber.MatchString(field) {
				numbers--
			}
		}
	}
	if split == 0 || split < 3 && 2*split < rows {
		return 0
	}
	return max(1, 2*(split+commonest)+numbers)
}
