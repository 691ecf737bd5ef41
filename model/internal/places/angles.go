package places

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"sortie/model/internal/cells"
	"sortie/model/internal/reading"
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
	position := r.Column(reading.Position)
	r.north = angle{true, max(r.Column(reading.Latitude), position), -1, -1, -1, noSide}
	r.east = angle{false, max(r.Column(reading.Longitude), position), -1, -1, -1, noSide}
	r.lonFirst = r.heading(position).putsLongitudeFirst()
	if r.has(reading.Latitude) && !r.options.Mapped {
		r.followLetters()
		r.checkPair()
		r.settleParts()
		r.settleHemispheres()
	}
	if r.north.degrees >= 0 {
		r.settleLetterO()
		r.settleSide(&r.north)
		r.settleSide(&r.east)
	}
	r.checkBandS()
	r.checkDatum()
}

// followLetters exchanges the axes if the hemispheres in the cells show that they are the wrong way round.
func (r *Reading) followLetters() {
	has := func(column int, ofLatitude bool) bool {
		return r.holds(column, func(text string) bool { return sidesAmong(lettersIn(text)).of(ofLatitude) != noSide })
	}
	if has(r.north.degrees, false) && has(r.east.degrees, true) {
		r.swap()
		r.Remark("the axes as the hemispheres in the cells have them")
	}
}

// checkPair asks if the two columns may hold sizes, or if the sheet has other positions with as plain a heading.
func (r *Reading) checkPair() {
	pair := []int{r.north.degrees, r.east.degrees}
	if r.Columns[pair[0]].Fixed || r.Columns[pair[1]].Fixed {
		return
	}
	choose := func(pair []int) reading.Option {
		both := r.quotedTitle(pair[0]) + " and " + r.quotedTitle(pair[1])
		first := strings.Join(slices.Concat(r.values(pair[0], 1), r.values(pair[1], 1)), ", ")
		return r.roleOption(both, both+" put the first place at "+first, pair, reading.Latitude, reading.Longitude)
	}
	if r.mayBeLengths(pair...) {
		r.ask(pair[1], "these columns may hold sizes; are they degrees? If not, choose those of the position",
			choose(pair))
		return
	}
	lats, lons := r.angleColumns(true), r.angleColumns(false)
	rival := r.heading(firstOf(lats))
	isPlainer := r.heading(pair[0]).hasOnly(isAngleWord) && !rival.hasOnly(isAngleWord)
	if lats == nil || lons == nil || isPlainer || otherDatum.MatchString(rival.text) {
		return
	}
	const near = 0.001 // degrees
	own, other := r.cloudOf(pair[1], pair[0]), r.cloudOf(lons[0], lats[0])
	if own.count > 0 && other.decimals >= 3 && other.isOnGlobe() && math.Hypot(own.x-other.x, own.y-other.y) > near {
		r.ask(lats[0], "each row has two positions; which is the target?",
			choose(pair), choose([]int{lats[0], lons[0]}))
	}
}

// settleParts finds minutes and seconds in columns of their own. They follow whole degrees.
func (r *Reading) settleParts() {
	r.north.minutes, r.east.minutes = r.partColumns(reading.Minutes, heading.isMinutes, r.north.degrees, r.east.degrees)
	r.north.seconds, r.east.seconds = r.partColumns(reading.Seconds, heading.isSeconds, r.north.minutes, r.east.minutes)
	for _, a := range []angle{r.north, r.east} {
		last := max(a.degrees, a.minutes, a.seconds)
		for _, column := range r.free(func(h heading, column int) bool {
			isPart := h.isMinutes() || h.isSeconds()
			return isPart && (column == last+1 || h.namesAxis(a.isLatitude)) && r.isWhole(last)
		}) {
			use := reading.Minutes
			if r.heading(column).isSeconds() {
				use = reading.Seconds
			}
			r.ask(column, fmt.Sprintf("is %s a part of %s?", r.quotedTitle(column), r.quotedTitle(a.degrees)),
				r.roleOption("It has the "+string(use), "it is added to the degrees", []int{column}, use),
				r.roleOption("It is something else", "it is kept as a detail", []int{column}, reading.Detail))
		}
	}
}

// partColumns gives the planner's columns to the axes in their order. Otherwise it takes, for both axes
// or for neither, sixtieths that follow whole numbers or are headed as that part of the axis.
func (r *Reading) partColumns(use reading.Use, isPart func(heading) bool, ofLat, ofLon int) (lat, lon int) {
	find := func(whole int, isLatitude bool) int {
		if whole < 0 || !r.isWhole(whole) {
			return -1
		}
		return r.firstFree(func(h heading, column int) bool {
			isBare := h.words == nil || h.hasOnly(func(word string) bool { return len(word) == 1 || isAngleWord(word) })
			isMeant := column == whole+1 && (isBare || isPart(h)) || isPart(h) && h.namesAxis(isLatitude)
			return isMeant && r.holds(column, isSixtieths)
		})
	}
	lat, lon = find(ofLat, true), find(ofLon, false)
	chosen := r.ColumnsFor(use)
	for i, column := range chosen {
		if isEarlier := i == 0 && (len(chosen) > 1 || column < max(ofLat, ofLon)); isEarlier == (ofLat < ofLon) {
			lat = column
		} else {
			lon = column
		}
	}
	if chosen == nil && (lat < 0 || lon < 0) {
		return -1, -1
	}
	r.propose(lat, use, "it follows whole degrees")
	r.propose(lon, use, "it follows whole degrees")
	return lat, lon
}

func isSixtieths(text string) bool {
	v, ok := cells.ParseNumber(strings.TrimRight(text, `'"′″’” NSEWO`))
	return ok && v >= 0 && v <= 60
}

func (r *Reading) isWhole(column int) bool {
	return r.holds(column, hasDigit) && !slices.ContainsFunc(r.values(column, glance), func(text string) bool {
		v, ok := cells.ParseNumber(strings.Trim(text, "°º'′’ NSEWO"))
		return ok && v != math.Trunc(v) || !ok && isAngle(text)
	})
}

// settleHemispheres finds the columns of N or S and of E or W. A heading must say so, or each must
// stand beside its angle: a column of regions or of aspects has the same words.
func (r *Reading) settleHemispheres() {
	isBeside := func(a *angle, column int) bool {
		return column >= 0 && (column == a.degrees-1 || column == max(a.degrees, a.minutes, a.seconds)+1)
	}
	find := func(a *angle) int {
		isOfAxis := func(text string) bool { return sidesOfCell(text).of(a.isLatitude) != noSide }
		columns := slices.Concat(r.ColumnsFor(reading.Hemisphere),
			r.free(func(_ heading, column int) bool { return r.saysHemisphere(column) }),
			r.free(func(_ heading, column int) bool { return isBeside(a, column) }))
		return firstOf(slices.DeleteFunc(columns, func(column int) bool { return !r.holds(column, isOfAxis) }))
	}
	axes, columns := []*angle{&r.north, &r.east}, []int{find(&r.north), find(&r.east)}
	for i, a := range axes {
		column := columns[i]
		turns := func(text string) bool {
			s := sidesOfCell(text).of(a.isLatitude)
			return len(text) == 1 && (s.isNegative() || s == sideO)
		}
		switch {
		case column < 0:
		case r.saysHemisphere(column) || isBeside(axes[0], columns[0]) && isBeside(axes[1], columns[1]):
			a.hemisphere = column
			r.propose(column, reading.Hemisphere, "its cells are hemispheres")
		case slices.ContainsFunc(r.values(column, study), turns) && !r.holds(a.degrees, isNegative):
			r.ask(column, fmt.Sprintf("does %s give the side of %s?", r.quotedTitle(column), r.quotedTitle(a.degrees)),
				r.roleOption("It is the hemisphere", "S and W are negative", []int{column}, reading.Hemisphere),
				r.roleOption("It is something else", "it is kept as a detail", []int{column}, reading.Detail))
		}
	}
}

func (r *Reading) saysHemisphere(column int) bool {
	h := r.heading(column)
	isBothSides := len(h.words) == 2 && h.hasOnly(func(word string) bool { return sideOf(word) != noSide })
	return column >= 0 && r.Columns[column].Use == reading.Hemisphere || h.says(hemisphereWords) || h.lat || h.lon ||
		isBothSides
}

func isNegative(text string) bool {
	text = strings.TrimPrefix(text, "'")
	return strings.HasPrefix(text, "-") || strings.HasPrefix(text, "−")
}

// settleSide takes the side of unmarked angles from the planner, or else from a plain heading.
func (r *Reading) settleSide(a *angle) {
	for _, column := range []int{a.degrees, a.hemisphere} {
		if s := r.chosenSides[column]; s != noSide && s.isOfLatitude() == a.isLatitude {
			r.takeSide(a, s)
			return
		}
	}
	said, isPlain := r.heading(a.degrees).sides()
	s := said.of(a.isLatitude)
	if s == sideO {
		s = r.letterO
	}
	var unsigned, negative bool
	for _, text := range r.values(a.degrees, study) {
		isUnmarked := hasDigit(text) && !hasSide(text) && strings.Trim(text, "0.,") != ""
		negative = negative || isUnmarked && isNegative(text)
		unsigned = unsigned || isUnmarked && !isNegative(text)
	}
	switch {
	case !s.isNegative() || !unsigned || a.hemisphere >= 0 || negative && !isPlain:
	case isPlain && (!negative || r.has(reading.Position)):
		r.takeSide(a, s)
	default:
		r.ask(a.degrees, fmt.Sprintf("%s speaks of %s; do its numbers without a minus sign lie there?",
			r.quotedTitle(a.degrees), s), r.sideOption(a.degrees, s), r.sideOption(a.degrees, s.opposite()))
	}
}

func (r *Reading) sideOption(column int, s side) reading.Option {
	effect := "the places lie " + s.String()
	return r.roleOption("They lie "+s.String(), effect, []int{column}, reading.Use(s.String()))
}

func (r *Reading) takeSide(a *angle, s side) {
	a.side = s
	r.Remark("degrees with no sign as " + s.String())
}

// settleLetterO decides by the other letter that the column uses, or by the base.
func (r *Reading) settleLetterO() {
	column := r.east.degrees
	if r.east.hemisphere >= 0 {
		column = r.east.hemisphere
	}
	inHeading, isPlain := r.heading(r.east.degrees).sides()
	var letters []side
	if isPlain {
		letters = append(letters, inHeading.ofLongitude)
	}
	for _, text := range r.values(column, study) {
		if isSides(text) {
			letters = append(letters, sidesOfCell(text).ofLongitude)
		} else if isAngle(text) || strings.Contains(text, "O") && isPosition(text) && !wellKnownText.MatchString(text) {
			letters = append(letters, lettersIn(text)...)
		}
	}
	r.letterO = east
	if !slices.Contains(letters, sideO) {
		return
	}
	byLetters := sidesAmong(slices.DeleteFunc(letters, func(s side) bool { return s == sideO })).ofLongitude.opposite()
	byBase := noSide
	if near := r.options.Near; near != nil && near.Lon > 1 {
		byBase = east
	} else if near != nil && near.Lon < -1 {
		byBase = west
	}
	byPlanner := sidesAmong([]side{r.chosenSides[column], r.chosenSides[r.east.degrees]}).ofLongitude
	if decided := cmp.Or(byPlanner, byLetters, byBase); decided != noSide {
		r.letterO = decided
		r.Remark("O as " + decided.String())
		return
	}
	r.ask(column, "is O east (Ost, oost) or west (ouest, oeste)?",
		r.sideOption(column, east), r.sideOption(column, west))
}
