package places

import (
	"regexp"
	"slices"
	"strings"

	"sortie/model/geo"
	"sortie/model/internal/cells"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

const (
	byHeading = "its heading"
	byCells   = "its cells"
)

// proposeByHeadings completes the columns of a position. It prefers latitude and longitude,
// then whole positions, then x and y. It makes no notes, as the row may not be the headings.
func (r *Reading) proposeByHeadings() {
	lat, lon := firstOf(r.angleColumns(true)), firstOf(r.angleColumns(false))
	y, x := r.planeColumn(words.Y, northings, south), r.planeColumn(words.X, eastings, west)
	hasAngles, hasPlane := lat >= 0 && lon >= 0, x >= 0 && y >= 0 && x != y
	position := r.firstFree(func(h heading, column int) bool {
		isHeaded := h.isOfPosition() && !isPosition(h.text) && r.holds(column, isPositionEitherWay)
		return isHeaded && !r.holds(column, isAngle) ||
			(hasAngles || hasPlane) && r.holds(column, isSurelyPosition) && !r.holds(column, isProjectedWKT)
	})
	switch {
	case r.Located():
	case r.has(reading.Latitude) || r.has(reading.Longitude):
		r.proposePartner(reading.Latitude, reading.Longitude, lat, lon, y, x)
	case r.has(reading.X) || r.has(reading.Y):
		r.proposePartner(reading.Y, reading.X, y, x, lat, lon)
	case r.options.Mapped && r.Header == 0 && y == 0 && x == 1:
		r.proposePair(y, x, reading.Y, reading.X)
	case r.options.Mapped && r.Header == 0 && r.isFree(0) && r.isFree(1):
		r.proposePair(0, 1, reading.Latitude, reading.Longitude)
	case hasAngles && (r.holds(lat, isAngle) && !r.mayBeLengths(lat, lon) || position < 0 && !hasPlane):
		r.proposePair(lat, lon, reading.Latitude, reading.Longitude)
	case position >= 0:
		r.propose(position, reading.Position, byCells)
	case hasPlane:
		r.proposePair(y, x, reading.Y, reading.X)
	}
}

func (r *Reading) proposePair(northward, eastward int, northUse, eastUse reading.Use) {
	r.propose(northward, northUse, byHeading)
	r.propose(eastward, eastUse, byHeading)
}

// proposePartner finds the other half of a pair of which the planner chose one, among the columns that have headings.
func (r *Reading) proposePartner(northUse, eastUse reading.Use, pairs ...int) {
	use, taken := northUse, r.Column(eastUse)
	if taken < 0 {
		use, taken = eastUse, r.Column(northUse)
		pairs = []int{pairs[1], pairs[0], pairs[3], pairs[2]}
	}
	if h := r.heading(taken); (h.lat || h.lon) == (northUse == reading.Y) { // it is headed as the other kind
		pairs = slices.Concat(pairs[2:], pairs[:2])
	}
	if i := slices.IndexFunc(pairs, r.isFree); i >= 0 {
		r.propose(pairs[i], use, "it goes with the column that you chose")
	}
}

// angleColumns lists the free columns that are headed as an axis. First come those
// that hold angles in WGS 84, of them those with a plain heading, and of them the finer.
func (r *Reading) angleColumns(isLatitude bool) []int {
	columns := r.free(func(h heading, column int) bool {
		return h.namesAxis(isLatitude) && !h.isLength() && !h.isMinutes() && !h.isSeconds() &&
			(h.hasOnly(isAngleWord) && !r.holds(column, isSides) || r.holds(column, hasDigit))
	})
	flaws := func(column int) (count int) {
		h := r.headings[column]
		for i, has := range []bool{
			!r.holds(column, isFineAngle), !h.hasOnly(isAngleWord), otherDatum.MatchString(h.text),
			r.mayBeLengths(column), !r.holds(column, isAngle),
		} {
			if has {
				count += 1 << i
			}
		}
		return count
	}
	slices.SortStableFunc(columns, func(a, b int) int { return flaws(a) - flaws(b) })
	return columns
}

// mayBeLengths is true if a heading also means a length, and its numbers are too coarse for degrees.
func (r *Reading) mayBeLengths(columns ...int) bool {
	return slices.ContainsFunc(columns, func(column int) bool {
		h := r.heading(column)
		return h.says(lengthsToo) && !h.says(degreeWords) && r.isWhole(column) && !r.heading(column+1).isMinutes()
	})
}

// planeColumn is the free column headed as one of x and y, or -1. Headings such as "UTM_East_2019" and
// "West" count too if their cells are numbers of some precision.
func (r *Reading) planeColumn(plain, loose words.List, opposite side) int {
	if column := r.firstFree(func(h heading, _ int) bool { return h.is(plain) }); column >= 0 {
		return column
	}
	return r.firstFree(func(h heading, column int) bool {
		isSide := len(h.words) == 1 && sideWords[h.words[0]] == opposite
		return (h.says(loose) || isSide) && r.holds(column, isCoordinate)
	})
}

// proposeByCells is for headings that say nothing: it takes positions that leave no doubt, or two
// neighbouring columns that may be degrees, of which settleCoordinates asks.
func (r *Reading) proposeByCells() {
	if r.Coordinates() != nil {
		return
	}
	whole := r.firstFree(func(_ heading, column int) bool { return r.holds(column, isSurelyPosition) })
	if whole >= 0 {
		r.propose(whole, reading.Position, byCells)
		return
	}
	first := r.firstFree(func(_ heading, column int) bool {
		if !r.isFree(column+1) || !r.holds(column, isFineAngle) || !r.holds(column+1, isFineAngle) {
			return false
		}
		c := r.cloudOf(column, column+1)
		return c.mayBeDegrees() || c.count == 0 && r.holds(column, hasSide)
	})
	if first >= 0 {
		r.propose(first, reading.Latitude, byCells)
		r.propose(first+1, reading.Longitude, byCells)
	} else if r.options.Insisted { // so that its cells are named
		meant := r.firstFree(func(h heading, column int) bool { return h.isOfPosition() && r.holds(column, hasDigit) })
		r.propose(meant, reading.Position, byHeading)
	}
}

var (
	fineAngle    = regexp.MustCompile(`[.,]\d{3}|[^-+\d.,]`)
	finePosition = regexp.MustCompile(`[.,]\d{3}|°|\d ?[NSEW]\b|\d{3} \d{3}|^\w{8}\+`)
)

// longestAngle is in bytes.
const longestAngle = 80

func hasDigit(text string) bool {
	return strings.ContainsAny(text, "0123456789０１２３４５６７８９")
}

func isNumber(text string) bool {
	_, ok := cells.ParseNumber(text)
	return ok
}

// isCoordinate is true of a number of five figures or more.
func isCoordinate(text string) bool { return len(text) >= 5 && isNumber(text) }

// tidyAngle drops what pasting leaves round a number.
func tidyAngle(text string) string { return strings.TrimRight(strings.TrimLeft(text, "', "), ",; ") }

func isAngle(text string) bool {
	if len(text) > longestAngle || !hasDigit(text) {
		return false
	}
	text = inEnglish(tidyAngle(text), east)
	_, asLatitude := geo.ParseLatitude(text)
	_, asLongitude := geo.ParseLongitude(text)
	return asLatitude == nil || asLongitude == nil
}

// isFineAngle is true of an angle with three decimals, or with a letter or a sign for its unit.
func isFineAngle(text string) bool { return isAngle(text) && fineAngle.MatchString(text) }

func isPosition(text string) bool {
	if wellKnownText.MatchString(text) {
		return true
	}
	if len(text) > 5*longestAngle || !hasDigit(text) {
		return false
	}
	_, err := parsePosition(text, east)
	return err == nil
}

func isPositionEitherWay(text string) bool {
	return isPosition(text) || isPosition(bareNumbers.ReplaceAllString(text, secondFirst))
}

// isSurelyPosition is true of a position that needs no heading to tell it from other text.
func isSurelyPosition(text string) bool {
	return isPosition(text) && !isAngle(text) && !isNumber(text) && (finePosition.MatchString(text) || len(text) > 12)
}

// parsePosition reads the hemispheres of other languages too, with o for the letter O.
func parsePosition(text string, o side) (geo.Point, error) {
	p, err := geo.Parse(text)
	if err == nil {
		return p, nil
	}
	if p, again := geo.Parse(inEnglish(text, o)); again == nil {
		return p, nil
	}
	return p, err
}
