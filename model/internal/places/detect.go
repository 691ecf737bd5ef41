package places

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

const (
	// headerSearch is how many filled rows may stand above a table.
	headerSearch = 60
	// MostColumns is how many are looked at, from the left. The planner may choose any.
	MostColumns = 1000
)

// Detect proposes how to read a sheet. A reading that is not Located still has the
// likeliest headings, so that the planner can choose from them, and has made no notes.
func Detect(s reading.Sheet, o Options) *Reading {
	lines := locate(s, o.Lines)
	r := byHeadings(s, o, lines, headerSearch, false)
	if r == nil && o.Columns != nil {
		r = byHeadings(s, o, lines, headerSearch, true)
	}
	if r == nil && o.Columns == nil {
		r = byContent(s, o, lines)
	}
	if r == nil {
		r = under(s, o, fullestRow(s, min(s.Height(), headerSearch)))
		if r.follow(lines, true) && o.Insisted {
			r.proposeUnreadable()
		}
	}
	r.complete()
	return r
}

// Under is Detect for a known row of headings.
func Under(s reading.Sheet, o Options, header int) *Reading {
	r := under(s, o, header)
	r.proposeCoordinates()
	r.complete()
	return r
}

// HasPositions reports whether one of a sheet's first rows heads columns of positions.
func HasPositions(s reading.Sheet, o Options) bool {
	const rows = 10
	return byHeadings(s, o, nil, rows, false) != nil
}

// under starts a reading in which no line has a use.
func under(s reading.Sheet, o Options, header int) *Reading {
	r := &Reading{
		Sheet: s, options: o, Header: header, first: header + 1, Columns: make([]reading.Line, s.Width()),
		chosenRows: map[int]reading.Use{}, chosenSides: map[int]side{},
	}
	r.readHeadings()
	return r
}

// byHeadings tries each of the first rows as the headings. With byLetter, Options.Columns may be letters.
func byHeadings(s reading.Sheet, o Options, lines []located, rows int, byLetter bool) *Reading {
	for header := 0; header < min(s.Height(), rows) && s.Ctx.Err() == nil; header++ {
		r := under(s, o, header)
		if !r.follow(lines, byLetter) {
			continue
		}
		isChosen := r.Located() && (byLetter || !slices.ContainsFunc(o.Columns, isOfPosition))
		r.proposeCoordinates()
		switch {
		case isChosen && r.firstPosition(0) >= 0:
			return r.withLikeliestHeader(lines)
		case r.Located() && r.firstPosition(header+1) >= 0:
			return r
		}
	}
	return nil
}

func isOfPosition(c Choice) bool { return slices.Contains(rivals(reading.Position), c.Use) }

// withLikeliestHeader finds the headings, if any, of columns that were chosen without them.
func (r *Reading) withLikeliestHeader(lines []located) *Reading {
	again := under(r.Sheet, r.options, fullestRow(r.Sheet, r.firstPosition(0)))
	if again.follow(lines, true) && again.Located() {
		return again
	}
	return r
}

// fullestRow is the first with the most filled cells above a row, or -1.
func fullestRow(s reading.Sheet, above int) int {
	fullest, cells := -1, 0
	for row := range above {
		if numbers, others := s.Turned().Census(row, 0, s.Width()); numbers+others > cells {
			fullest = row
			cells = numbers + others
		}
	}
	return fullest
}

// firstPosition is the first row from one on that seems to hold a position, or -1. It is lenient,
// so that a table with faults is still recognised and its faults are named.
func (r *Reading) firstPosition(from int) int {
	column := r.Coordinates()[0]
	for row := from; row < min(r.Sheet.Height(), from+study); row++ {
		cell := r.Sheet.At(row, column)
		switch {
		case r.has(reading.Position):
			if isPosition(cell.Text) {
				return row
			}
		case cell.IsNumeric() || isAngle(cell.Text):
			return row
		}
	}
	return -1
}

var (
	fineDecimals = regexp.MustCompile(`[.,]\d{3}|[°NSEW]`)
	sideLetter   = regexp.MustCompile(`[NSEW]`)
)

// isSurelyPosition is true of a position that needs no heading to tell it from other text.
func isSurelyPosition(text string) bool {
	return isPosition(text) && !isAngle(text) && (fineDecimals.MatchString(text) || len(text) > 12)
}

// byContent recognises pasted rows and unknown headings by positions
// that leave no doubt, or by two bare columns of degrees under no heading.
func byContent(s reading.Sheet, o Options, lines []located) *Reading {
	const rows, widestBare = 5, 6
	for row := range min(s.Height(), rows) {
		r := under(s, o, row-1)
		r.follow(lines, false)
		for _, column := range r.free() {
			text, next := s.Label(row, column), s.Label(row, column+1)
			if isSurelyPosition(text) && r.Coordinates() == nil {
				r = r.belowHeadings(lines, row, column)
				r.propose(column, reading.Position, "its cells are positions")
				return r
			}
			isFine := fineDecimals.MatchString(text) || fineDecimals.MatchString(next)
			isSided := sideLetter.MatchString(text)
			isPair := isFine && r.isFree(column+1) && isAngle(text) && isPosition(text+";"+next)
			if !isPair || r.Coordinates() != nil || !isSided && (row > 0 || s.Width() > widestBare) {
				continue
			}
			r = r.belowHeadings(lines, row, column)
			lat, lon := column, column+1
			if strings.ContainsAny(text, "EW") {
				lat, lon = lon, lat
			} else if !isSided {
				const doubt = "the sheet has no headings; column %s was read as latitude and %s as longitude"
				s.Warn(reading.AskColumns, fmt.Sprintf(doubt, s.Line(lat), s.Line(lon)))
			}
			r.propose(lat, reading.Latitude, "its cells are degrees")
			r.propose(lon, reading.Longitude, "its cells are degrees")
			return r
		}
	}
	return nil
}

// belowHeadings starts again under the last heading that a column has above a row, as places
// with no position, or with a faulty one, may stand between the two.
func (r *Reading) belowHeadings(lines []located, row, column int) *Reading {
	for header := row - 1; header >= 0; header-- {
		if text := r.Sheet.Label(header, column); text != "" && (header == 0 || !hasDigit(text)) {
			r = under(r.Sheet, r.options, header)
			r.follow(lines, false)
			break
		}
	}
	return r
}

// complete gives every other line its use, and notes what is in doubt.
func (r *Reading) complete() {
	if r.Located() {
		r.settleCoordinates()
		r.checkDatum()
	}
	r.proposeHeaded(reading.Role, words.Role)
	r.proposeHeaded(reading.Remark, words.Notes)
	r.proposeHeaded(reading.Skip, words.LeftOut)
	r.proposeName()
	r.proposeDetails()
	r.proposeRows()
}

// proposeHeaded gives a use to the free column with the likeliest heading.
func (r *Reading) proposeHeaded(use reading.Use, list words.List) {
	if !r.has(use) {
		r.propose(r.headed(list), use, "its heading")
	}
}

// headed is the free column whose heading comes first in a list, or -1.
func (r *Reading) headed(list words.List) int {
	best, bestRank := -1, 0
	for _, column := range r.free() {
		if rank := r.headings[column].rankIn(list); rank >= 0 && (best < 0 || rank < bestRank) {
			best = column
			bestRank = rank
		}
	}
	return best
}

func hasDigit(text string) bool {
	return strings.ContainsAny(text, "0123456789０１２３４５６７８９")
}
