package places

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"sortie/model/geo"
	"sortie/model/internal/cells"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// angle says where one axis stands. An absent column is -1.
type angle struct {
	isLatitude                            bool
	degrees, minutes, seconds, hemisphere int
	// side is that of the cells that give none.
	side side
}

// settleCoordinates finds what else belongs to the position, and asks about what is unclear.
func (r *Reading) settleCoordinates() {
	if r.has(reading.X) {
		r.settlePlane()
	}
	r.north = angle{isLatitude: true, degrees: r.Column(reading.Latitude), minutes: -1, seconds: -1, hemisphere: -1}
	r.east = angle{degrees: r.Column(reading.Longitude), minutes: -1, seconds: -1, hemisphere: -1}
	switch position := r.Column(reading.Position); {
	case position >= 0:
		r.lonFirst = r.heading(position).putsLongitudeFirst()
		r.north.degrees = position
		r.east.degrees = position
	case r.north.degrees < 0 || r.options.Mapped && r.north.degrees == 0 && r.chosenSides[0]+r.chosenSides[1] == noSide:
		return
	default:
		r.followLetters()
		r.settleParts()
		r.checkUnreadParts(r.north)
		r.checkUnreadParts(r.east)
		r.settleHemispheres()
		r.checkNotLengths()
	}
	r.settleLetterO()
	r.settleSide(&r.north)
	r.settleSide(&r.east)
}

// followLetters exchanges the axes if the hemispheres in the cells show that the headings are the wrong way round.
func (r *Reading) followLetters() {
	lat, lon := r.north.degrees, r.east.degrees
	has := func(column int, ofLatitude bool) bool {
		return share(r.values(column, glance), func(text string) bool {
			return isAngle(text) && sidesAmong(lettersIn(text)).of(ofLatitude) != noSide
		}) >= most
	}
	if !has(lat, false) || !has(lon, true) {
		return
	}
	r.north.degrees, r.east.degrees = lon, lat
	r.Columns[lat] = reading.Line{Use: reading.Longitude, Why: "its cells are east or west"}
	r.Columns[lon] = reading.Line{Use: reading.Latitude, Why: "its cells are north or south"}
	r.Sheet.WarnAt(r.first, lat, reading.AskNothing,
		"latitude and longitude are swapped in the headings; the hemispheres in the cells were followed")
}

func (r *Reading) checkNotLengths() {
	lat, lon := r.north.degrees, r.east.degrees
	if r.Columns[lat].Fixed || r.Columns[lon].Fixed || r.has(reading.Minutes) || !r.mayBeLengths(lat, lon) {
		return
	}
	r.askOf(lon, fmt.Sprintf("“%s” and “%s” look more like sizes than degrees; if they are degrees, choose this "+
		"column as longitude, or else choose the columns of the position", r.Title(lat), r.Title(lon)))
}

// settleParts finds minutes and seconds in columns of their own. They follow whole degrees.
func (r *Reading) settleParts() {
	r.assignChosen(reading.Minutes, &r.north.minutes, &r.east.minutes)
	r.assignChosen(reading.Seconds, &r.north.seconds, &r.east.seconds)
	if !r.isWhole(r.north.degrees) || !r.isWhole(r.east.degrees) {
		return
	}
	r.findParts(reading.Minutes, heading.isMinutes, 1, &r.north.minutes, &r.east.minutes)
	if r.north.minutes >= 0 && r.east.minutes >= 0 && r.isWhole(r.north.minutes) && r.isWhole(r.east.minutes) {
		r.findParts(reading.Seconds, heading.isSeconds, 2, &r.north.seconds, &r.east.seconds)
	}
	if (r.north.minutes < 0) != (r.east.minutes < 0) || (r.north.seconds < 0) != (r.east.seconds < 0) {
		r.askOf(max(r.north.minutes, r.east.minutes, r.north.seconds, r.east.seconds),
			"only one of latitude and longitude has this part; choose the other's minutes or seconds too")
	}
}

// checkUnreadParts asks about a column that is headed as minutes or seconds of an angle, but
// whose cells, or those before it, are too untidy to have been taken so.
func (r *Reading) checkUnreadParts(a angle) {
	last := max(a.degrees, a.minutes, a.seconds)
	if a.seconds >= 0 || share(r.values(last, glance), fraction.MatchString) >= most {
		return
	}
	for _, column := range r.free() {
		h := r.headings[column]
		isOfAngle := column == last+1 || h.lat == a.isLatitude && h.lon != a.isLatitude
		if isOfAngle && (h.isMinutes() || h.isSeconds()) && share(r.values(column, glance), hasDigit) > 0 {
			r.askOf(column, fmt.Sprintf("“%s” may be a part of “%s”; choose it as minutes or seconds, or as detail",
				r.Title(column), r.Title(a.degrees)))
		}
	}
}

var fraction = regexp.MustCompile(`[.,]\d*[1-9]`)

// assignChosen gives the planner's two columns to the axes in their order, and a lone one to the nearer axis.
func (r *Reading) assignChosen(use reading.Use, ofLatitude, ofLongitude *int) {
	columns := r.ColumnsFor(use)
	earlier, later := ofLatitude, ofLongitude
	if r.east.degrees < r.north.degrees {
		earlier, later = later, earlier
	}
	switch {
	case len(columns) > 2:
		r.askOf(columns[2], fmt.Sprintf("more than two columns are chosen as %s", use))
	case len(columns) == 2:
		*earlier = columns[0]
		*later = columns[1]
	case len(columns) == 1 && columns[0] < max(r.north.degrees, r.east.degrees):
		*earlier = columns[0]
	case len(columns) == 1:
		*later = columns[0]
	}
}

// findParts takes the columns whose headings name both the axis and the part, or else those that stand
// so far after the degrees of both axes.
func (r *Reading) findParts(use reading.Use, isPart func(heading) bool, after int, ofLatitude, ofLongitude *int) {
	find := func(a angle) int {
		for _, column := range r.free() {
			if h := r.headings[column]; isPart(h) && h.lat == a.isLatitude && h.lon != a.isLatitude {
				return column
			}
		}
		return r.partAfter(a.degrees, after)
	}
	lat, lon := *ofLatitude, *ofLongitude
	if lat < 0 {
		lat = find(r.north)
	}
	if lon < 0 {
		lon = find(r.east)
	}
	isNamed := func(column int) bool {
		return column >= 0 && (r.Columns[column].Use == use || isPart(r.heading(column)))
	}
	isPaired := lat >= 0 && lon >= 0
	if !isPaired && !isNamed(lat) && !isNamed(lon) {
		return
	}
	*ofLatitude, *ofLongitude = lat, lon
	for _, column := range []int{lat, lon} {
		isOther := func(word string) bool { return !isAngleWord(word) && !hasDigit(word) }
		if !isNamed(column) && slices.ContainsFunc(strings.Fields(r.heading(column).spaced), isOther) {
			r.warnOf(column, fmt.Sprintf("“%s” follows whole degrees, and was read as their %s", r.Title(column), use))
		}
		r.propose(column, use, "it follows whole degrees")
	}
}

// partAfter is the free column so far after another, if its numbers could be minutes or seconds; or -1.
func (r *Reading) partAfter(degrees, after int) int {
	column := degrees + after
	isSixtieths := func(text string) bool {
		v, ok := cells.ParseNumber(strings.TrimRight(text, `'"′″’” NSEWO`))
		return ok && v >= 0 && v <= 60
	}
	if !r.isFree(column) || r.heading(column).is(words.Fact) || share(r.values(column, glance), isSixtieths) < most {
		return -1
	}
	return column
}

func (r *Reading) isWhole(column int) bool {
	return share(r.values(column, glance), func(text string) bool {
		v, ok := cells.ParseNumber(strings.Trim(text, "°º'′’ NSEWO"))
		return ok && !hasFraction(v)
	}) > 0.8
}

// settleHemispheres finds the columns of N or S and of E or W. A heading must say so, or each must
// stand beside its angle: a column of regions or of aspects has the same words.
func (r *Reading) settleHemispheres() {
	lat, lon := r.hemisphereColumn(r.north), r.hemisphereColumn(r.east)
	bothBeside := r.isBeside(r.north, lat) && r.isBeside(r.east, lon)
	for i, a := range []*angle{&r.north, &r.east} {
		column := []int{lat, lon}[i]
		if column < 0 {
			continue
		}
		values := r.values(column, study)
		turns := slices.ContainsFunc(values, func(text string) bool {
			s := sidesOfCell(text).of(a.isLatitude)
			return s.isNegative() || s == sideO
		})
		isLetter := func(text string) bool { return len([]rune(text)) == 1 }
		switch {
		case bothBeside || r.saysHemisphere(column):
			a.hemisphere = column
			r.propose(column, reading.Hemisphere, "its cells are hemispheres")
		case turns && !r.hasSigns(a.degrees) && share(values, isLetter) == 1 &&
			(r.isBeside(*a, column) || lat >= 0 && lon >= 0):
			r.askOf(column, fmt.Sprintf("“%s” may give the side of “%s”; choose it as hemisphere, or as detail",
				r.Title(column), r.Title(a.degrees)))
		}
	}
}

func (r *Reading) hemisphereColumn(a angle) int {
	best, bestScore := -1, 0.0
	for _, column := range append(r.ColumnsFor(reading.Hemisphere), r.free()...) {
		isOfAxis := func(text string) bool { return sidesOfCell(text).of(a.isLatitude) != noSide }
		score := 1 + weigh(r.saysHemisphere(column), 2) + weigh(r.isBeside(a, column), 1)
		if score > bestScore && share(r.values(column, glance), isOfAxis) >= most {
			best = column
			bestScore = score
		}
	}
	return best
}

func (r *Reading) saysHemisphere(column int) bool {
	h := r.heading(column)
	parts := strings.Fields(h.spaced)
	isSide := func(word string) bool { return sideOf(word) != noSide }
	isBothSides := len(parts) >= 2 && isSide(parts[0]) && isSide(parts[len(parts)-1])
	return r.Columns[column].Use == reading.Hemisphere || h.says(hemisphereWords) || h.lat || h.lon || isBothSides
}

func (r *Reading) isBeside(a angle, column int) bool {
	return column >= 0 && (column == a.degrees-1 || column == max(a.degrees, a.minutes, a.seconds)+1)
}

func (r *Reading) hasSigns(column int) bool {
	return slices.ContainsFunc(r.values(column, study), isNegative)
}

func isNegative(text string) bool {
	text = strings.TrimPrefix(text, "'")
	return strings.HasPrefix(text, "-") || strings.HasPrefix(text, "−")
}

// settleSide takes the side of unmarked angles from the planner, or else from the heading.
func (r *Reading) settleSide(a *angle) {
	for _, column := range []int{a.degrees, a.hemisphere} {
		if s := r.chosenSides[column]; s != noSide && s.isOfLatitude() == a.isLatitude {
			a.side = s
			r.remarkSide(*a)
			return
		}
	}
	said := r.heading(a.degrees).sides()
	a.side = cmp.Or(said.of(a.isLatitude), sidesAmong(lettersIn(r.onlySide(a.degrees))).of(a.isLatitude))
	if a.side == sideO {
		a.side = r.letterO
	}
	var unsigned, negative bool
	for _, text := range r.values(a.degrees, study) {
		isUnmarked := hasDigit(text) && lettersIn(text) == nil && strings.Trim(text, "0.,") != ""
		negative = negative || isUnmarked && isNegative(text)
		unsigned = unsigned || isUnmarked && !isNegative(text)
	}
	switch title := r.Title(a.degrees); {
	case !unsigned || a.hemisphere >= 0:
	case a.side.isNegative() && negative && !r.has(reading.Position):
		r.askOf(a.degrees, fmt.Sprintf("“%s” says %s, but only some of its numbers have a minus sign; choose it as "+
			"%[2]s if all lie there, or as %s if the signs hold", title, a.side, opposite(a.side)))
	case a.side.isNegative():
		r.remarkSide(*a)
	case a.side == noSide && said.unclear != "" && !negative:
		r.warnOf(a.degrees, fmt.Sprintf("“%s” in “%s” was not taken for a hemisphere; if it is one, choose the "+
			"column as %s", said.unclear, reading.Excerpt(title), sideWords[said.unclear]))
	}
}

// onlySide is a heading such as "West" that is a side and nothing else, or "".
func (r *Reading) onlySide(column int) string {
	if h := r.heading(column); sideWords[h.spaced] != noSide {
		return h.spaced
	}
	return ""
}

func opposite(s side) side { return map[side]side{south: north, west: east}[s] }

func (r *Reading) remarkSide(a angle) {
	if a.isLatitude {
		r.remark("latitudes " + a.side.String())
	} else {
		r.remark("longitudes " + a.side.String())
	}
}

// settleLetterO decides by the other letter that the sheet uses, then by the base, then by its language.
func (r *Reading) settleLetterO() {
	column := r.east.degrees
	if r.east.hemisphere >= 0 {
		column = r.east.hemisphere
	}
	var letters []side
	for _, text := range r.values(column, study) {
		if isSides(text) {
			letters = append(letters, sidesOfCell(text).ofLongitude)
		} else if isAngle(text) || isPosition(text) && !wellKnownText.MatchString(text) {
			letters = append(letters, lettersIn(text)...)
		}
	}
	inHeading := r.heading(r.east.degrees).sides().ofLongitude
	r.letterO = east
	if !slices.Contains(letters, sideO) && inHeading != sideO {
		return
	}
	for _, word := range strings.Fields(r.heading(column).spaced) {
		if len(word) == 1 {
			letters = append(letters, sideWords[word])
		}
	}
	hasEast, hasWest := slices.Contains(letters, east), slices.Contains(letters, west)
	byLetters := oneSide(hasWest, hasEast)
	byWords := oneSide(r.anyHeadingSays(oIsEast), r.anyHeadingSays(oIsWest))
	byBase := r.sideOfBase()
	if inHeading == east || inHeading == west {
		byLetters = inHeading
	}
	if byWords != noSide && byBase != noSide && byWords != byBase {
		byWords, byBase = noSide, noSide
	}
	byPlanner := sidesAmong([]side{r.chosenSides[column], r.chosenSides[r.east.degrees]}).ofLongitude
	decided := cmp.Or(byPlanner, byLetters, byBase, byWords)
	if decided == noSide {
		r.askOf(column, "O may be east (Ost, oost) or west (ouest, oeste); choose the column as east or as west")
		return
	}
	r.letterO = decided
	r.remark("O as " + decided.String())
}

func oneSide(isEast, isWest bool) side {
	switch {
	case isEast == isWest:
		return noSide
	case isEast:
		return east
	}
	return west
}

func (r *Reading) anyHeadingSays(list words.List) bool {
	return slices.ContainsFunc(r.headings, func(h heading) bool { return h.says(list) })
}

// sideOfBase is the side of Options.Near, if it is well away from the prime meridian.
func (r *Reading) sideOfBase() side {
	near := cmp.Or(r.options.Near, &geo.Point{})
	if math.Abs(near.Lon) < 1 {
		return noSide
	}
	return oneSide(near.Lon > 0, near.Lon < 0)
}
