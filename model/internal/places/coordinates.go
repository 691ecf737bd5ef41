package places

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"sortie/model/geo"
	"sortie/model/internal/cells"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// proposeCoordinates completes the columns of a position. It prefers latitude and longitude,
// then whole positions, then x and y. It makes no notes, as the row may not be the headings.
func (r *Reading) proposeCoordinates() {
	switch {
	case r.Located():
	case r.has(reading.Latitude) || r.has(reading.Longitude):
		r.proposePartner(reading.Latitude, reading.Longitude)
	case r.has(reading.X) || r.has(reading.Y):
		r.proposePartner(reading.Y, reading.X)
	case r.options.Mapped && r.Header == 0 && r.isFree(0) && r.isFree(1):
		r.proposePair(0, 1, reading.Latitude, reading.Longitude)
	default:
		r.proposeLikeliest()
	}
}

func (r *Reading) proposeLikeliest() {
	lat, lon := r.angleColumns()
	hasAngles := lat >= 0 && lon >= 0
	if hasAngles && !r.mayBeLengths(lat, lon) {
		r.proposePair(lat, lon, reading.Latitude, reading.Longitude)
		return
	}
	y, x := r.planeColumn(words.Y, northings, south), r.planeColumn(words.X, eastings, west)
	switch position := r.positionColumn(hasAngles); {
	case position >= 0:
		r.propose(position, reading.Position, "its cells are positions")
	case x >= 0 && y >= 0 && x != y:
		r.proposePair(y, x, reading.Y, reading.X)
	case hasAngles:
		r.proposePair(lat, lon, reading.Latitude, reading.Longitude)
	}
}

func (r *Reading) proposePair(northward, eastward int, northUse, eastUse reading.Use) {
	r.propose(northward, northUse, "its heading")
	r.propose(eastward, eastUse, "its heading")
}

// proposePartner finds the other half of a pair of which the planner chose one, under either kind of heading.
func (r *Reading) proposePartner(northUse, eastUse reading.Use) {
	use, taken := northUse, r.Column(eastUse)
	if taken < 0 {
		use, taken = eastUse, r.Column(northUse)
	}
	lat, lon := r.angleColumn(true, -1), r.angleColumn(false, -1)
	y, x := r.planeColumn(words.Y, northings, south), r.planeColumn(words.X, eastings, west)
	var likeliest []int
	switch h := r.heading(taken); {
	case h.lat:
		likeliest = []int{lon}
	case h.lon:
		likeliest = []int{lat}
	case h.is(words.X):
		likeliest = []int{y}
	case h.is(words.Y):
		likeliest = []int{x}
	}
	if use == northUse {
		likeliest = append(likeliest, lat, y)
	} else {
		likeliest = append(likeliest, lon, x)
	}
	if i := slices.IndexFunc(likeliest, r.isFree); i >= 0 {
		r.propose(likeliest[i], use, "it goes with the column that you chose")
	}
}

func (r *Reading) angleColumns() (lat, lon int) {
	lat = r.angleColumn(true, -1)
	if lat < 0 {
		return -1, -1
	}
	return lat, r.angleColumn(false, lat)
}

// angleColumn is the free column that is likeliest to hold the degrees of an axis, or -1.
// partner is the other axis's, or -1.
func (r *Reading) angleColumn(isLatitude bool, partner int) int {
	axis := words.Longitude
	if isLatitude {
		axis = words.Latitude
	}
	best, bestScore := -1, 0.0
	for _, column := range r.free() {
		h := r.headings[column]
		if h.lat != isLatitude || h.lon == isLatitude || h.isLength() {
			continue
		}
		values := r.values(column, glance)
		score := 1 + 2*share(values, isAngle) + 2*share(values, isFineAngle) +
			weigh(h.is(axis), 1) + weigh(h.tag != "", 3) - weigh(h.says(lengthsToo), 0.1) -
			weigh(h.isMinutes() || h.isSeconds(), 3) - weigh(otherDatumIn(h.text) != "", 2) +
			weigh(partner >= 0 && qualifiers(h) == qualifiers(r.heading(partner)), 1.5)
		isNamedLoosely := !h.is(axis) && h.tag == ""
		if isNamedLoosely && len(values) > 0 && share(values, hasDigit) == 0 {
			continue
		}
		// Of two that are about as likely, the first is taken, so that a start is not paired with an end.
		if best < 0 || score > bestScore+0.5 || score > bestScore && r.headings[best].says(lengthsToo) {
			best = column
			bestScore = score
		}
	}
	return best
}

func weigh(holds bool, weight float64) float64 {
	if holds {
		return weight
	}
	return 0
}

// qualifiers is a heading without its axis and side, which is the same for the two of a pair.
func qualifiers(h heading) string {
	isAxis := func(word string) bool { return isAxisWord(word) || sideWords[word] != noSide }
	return strings.Join(slices.DeleteFunc(strings.Fields(h.spaced), isAxis), " ")
}

// mayBeLengths is true if a heading also means a length, and the numbers are too coarse
// and too far apart to be the degrees of one mission.
func (r *Reading) mayBeLengths(lat, lon int) bool {
	const widest = 2 // degrees
	return slices.ContainsFunc([]int{lat, lon}, func(column int) bool {
		h, values := r.heading(column), r.values(column, glance)
		isClear := !h.says(lengthsToo) || h.says(degreeWords) || h.is(plainLong) || r.partAfter(column, 1) >= 0 &&
			r.heading(column+1).isMinutes()
		numbers := numbersAmong(values)
		if isClear || len(numbers) == 0 || share(values, isFineAngle) >= most {
			return false
		}
		isAllWhole := !slices.ContainsFunc(numbers, hasFraction)
		return isAllWhole || slices.Max(numbers)-slices.Min(numbers) > widest
	})
}

// plainLong is a longitude whatever its numbers; "How long" may not be.
var plainLong = words.NewList("long")

func hasFraction(v float64) bool { return v != math.Trunc(v) }

// numbersAmong takes a lone point or comma for the decimal mark, since no angle has thousands.
func numbersAmong(texts []string) (numbers []float64) {
	for _, text := range texts {
		if v, ok := cells.ParseNumber(text); ok {
			numbers = append(numbers, v)
		}
	}
	return numbers
}

// planeColumn is the free column headed as one of x and y, or -1. Headings such as "UTM_E_2019" and
// "West" count too if their cells are numbers.
func (r *Reading) planeColumn(whole, loose words.List, opposite side) int {
	if column := r.headed(whole); column >= 0 {
		return column
	}
	for _, column := range r.free() {
		h := r.headings[column]
		if h.spaced == "" {
			continue
		}
		parts := strings.Fields(h.spaced)
		isOther := func(word string) bool { return !loose.Is(word) && !gridWords.Is(word) && !hasDigit(word) }
		isPlain := !slices.ContainsFunc(parts, isOther) && slices.ContainsFunc(parts, gridWords.Is)
		isNamed := h.says(loose) && isPlain || slices.ContainsFunc(parts, func(word string) bool {
			return len(word) > 6 && loose.Is(word)
		})
		if isNamed && share(r.values(column, glance), hasDigit) >= most ||
			sideWords[h.spaced] == opposite && share(r.values(column, glance), isFineAngle) >= most {
			return column
		}
	}
	return -1
}

// positionColumn finds whole positions under a heading for them or, with anyHeading, under any.
func (r *Reading) positionColumn(anyHeading bool) int {
	best, bestShare := -1, 0.0
	for _, column := range r.free() {
		h := r.headings[column]
		isHeaded := h.isOfPosition() && !isPosition(h.text)
		if !isHeaded && !anyHeading {
			continue
		}
		found := share(r.values(column, glance), isSurelyPosition)
		if isHeaded {
			found = share(r.values(column, glance), isPosition)
		}
		if found > bestShare+weigh(best >= 0, 0.3) && (isHeaded || found >= most) {
			best = column
			bestShare = found
		}
	}
	return best
}

// proposeUnreadable takes a column that is meant for positions although none can be read, so that
// its cells are named.
func (r *Reading) proposeUnreadable() {
	if r.Coordinates() != nil {
		return
	}
	for _, column := range r.free() {
		values := r.values(column, glance)
		if r.headings[column].isOfPosition() && share(values, meantAsPosition.MatchString) >= most ||
			share(values, longNationalGrid.MatchString) >= most {
			r.propose(column, reading.Position, "its cells are meant as positions")
			return
		}
	}
}

var (
	// nationalGrid matches the lettered squares of Great Britain and Ireland, as in NY 312 074.
	nationalGrid     = regexp.MustCompile(`^(?i)(?:[HJNOST][A-HJ-Z]|[A-HJ-Z]) ?(?:\d{3,5} \d{3,5}|(?:\d\d){3,5})$`)
	longNationalGrid = regexp.MustCompile(`^(?:[HJNOST][A-HJ-Z]|[A-HJ-Z]) \d{3,5} \d{3,5}$`)
	meantAsPosition  = regexp.MustCompile(`\d{3}[\d.,']*\D{1,5}\d{3}|^[A-Z]{1,2} ?\d{6}|^///|^\w{4,8}\+\w{2,3}\b`)
	fineAngle        = regexp.MustCompile(`[.,]\d{3}|[^-+\d.,]`)
)

// longestAngle is in bytes.
const longestAngle = 80

func isAngle(text string) bool {
	if len(text) > longestAngle || !hasDigit(text) {
		return false
	}
	text = inEnglish(strings.TrimPrefix(text, "'"), east)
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
	if len(text) > 2*longestAngle || !hasDigit(text) {
		return false
	}
	_, err := parsePosition(text, east)
	return err == nil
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
