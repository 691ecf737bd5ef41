package places

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// cloud is how the pairs of x and y lie. It is robust against a few strays.
type cloud struct {
	count    int
	x, y     float64 // the middle
	spread   float64 // three in four lie this near the middle
	decimals int     // at least half of the numbers have so many
}

func (r *Reading) cloudOf(xColumn, yColumn int) (c cloud) {
	s := r.Sheet
	var xs, ys []float64
	var decimals []int
	for row := r.first; row < min(s.Height(), r.first+study); row++ {
		x, errX := s.Number(s.At(row, xColumn))
		y, errY := s.Number(s.At(row, yColumn))
		if errX == nil && errY == nil && (x != 0 || y != 0) && r.chosenRows[row] != reading.Ignored {
			xs = append(xs, x)
			ys = append(ys, y)
			decimals = append(decimals, decimalsOf(x), decimalsOf(y))
		}
	}
	if xs == nil {
		return c
	}
	c = cloud{count: len(xs), x: quantile(xs, 0.5), y: quantile(ys, 0.5), decimals: quantile(decimals, 0.5)}
	distances := make([]float64, len(xs))
	for i := range xs {
		distances[i] = math.Hypot(xs[i]-c.x, ys[i]-c.y)
	}
	c.spread = quantile(distances, 0.75)
	return c
}

func quantile[T cmp.Ordered](values []T, part float64) T {
	return slices.Sorted(slices.Values(values))[int(part*float64(len(values)))]
}

// decimalsOf ignores the noise that sums of floating-point numbers leave.
func decimalsOf(v float64) int {
	_, fraction, _ := strings.Cut(strconv.FormatFloat(v, 'f', 9, 64), ".")
	return len(strings.TrimRight(fraction, "0"))
}

// isOffOrigin is true if the middle is so many times as far from 0, 0 as the places are from it.
// A flat plan has its origin among its places or beside them; degrees have theirs in the Gulf of Guinea.
func (c cloud) isOffOrigin(times float64) bool { return math.Hypot(c.x, c.y) > max(3, times*c.spread) }

// settlePlane tells whether x and y are UTM, degrees or a flat plan.
func (r *Reading) settlePlane() {
	x, y := r.Column(reading.X), r.Column(reading.Y)
	c := r.cloudOf(x, y)
	const leastEasting = 100_000
	isChosen := r.Columns[x].Fixed || r.Columns[y].Fixed
	square := r.gridSquareColumn()
	switch {
	case square >= 0 && c.x < leastEasting && c.y < leastEasting && !isChosen && !r.options.Flat:
		r.askOf(square, fmt.Sprintf("“%s” looks like the squares of a grid, so “%s” and “%s” alone do not "+
			"place a row; for MGRS, join the parts in one column, such as 32T LS 23300 55900; "+
			"for a flat plan, choose this column as a detail", r.Title(square), r.Title(x), r.Title(y)))
	case (c.x >= leastEasting || r.has(reading.Zone)) && r.settleUTM():
	case r.options.Flat:
	case math.Abs(c.x) > leastEasting/2 && math.Abs(c.y) > leastEasting/2:
		r.Sheet.Warn(reading.AskNothing,
			"x and y look like projected coordinates; they are read as a flat plan in their own units, with no map")
	case isChosen:
		r.remark("a flat plan")
	case c.count == 0 && share(r.values(x, glance), isFineAngle) >= most && numbersAmong(r.values(x, glance)) == nil,
		r.heading(x).says(degreeWords) && r.heading(y).says(degreeWords),
		r.heading(x+1).isMinutes() && r.heading(y+1).isMinutes():
		r.takeAsDegrees(y, x)
	case math.Abs(c.x) <= 180 && math.Abs(c.y) <= 90:
		r.weighDegrees(c, y, x)
	case math.Abs(c.x) <= 90 && math.Abs(c.y) <= 180:
		// Surveyors call the northing x.
		c.x, c.y = c.y, c.x
		r.weighDegrees(c, x, y)
	}
}

// squarePattern matches a 100 km square of MGRS, with or without its zone, or of a national grid.
var squarePattern = regexp.MustCompile(`^(?:\d{1,2} ?[C-HJ-NP-X] ?)?[A-HJ-Z]{2}$`)

// gridSquareColumn finds the column that says in which square x and y are measured. It is -1 if there is none.
func (r *Reading) gridSquareColumn() int {
	for _, column := range r.free() {
		values := r.values(column, glance)
		hasZone := share(values, func(text string) bool { return len(text) > 3 }) == 1
		followsZone := column > 0 && r.headings[column-1].isZone() && share(r.values(column-1, glance), isZone) >= most
		isMarked := hasZone || followsZone || r.headings[column].says(squareWords)
		if isMarked && !r.Columns[column].Fixed && share(values, squarePattern.MatchString) >= most {
			return column
		}
	}
	return -1
}

// weighDegrees has a cloud whose y would be the latitude.
func (r *Reading) weighDegrees(c cloud, lat, lon int) {
	const fine, missionWide = 4, 3 // decimals, and degrees
	isTight := c.spread < missionWide && c.isOffOrigin(10)
	isNear := func(latitude, longitude float64) bool {
		near := r.options.Near
		return near != nil && c.decimals > 0 && c.spread < missionWide && c.isOffOrigin(3) &&
			math.Hypot(near.Lat-latitude, near.Lon-longitude) < max(0.5, 3*c.spread)
	}
	both := fmt.Sprintf("“%s” and “%s”", r.Title(lon), r.Title(lat))
	const answer = "choose this column as longitude, or as x for a flat plan"
	switch {
	case isNear(c.y, c.x), c.decimals >= fine && (isTight || r.anyHeadingIs(gisWords) && c.isOffOrigin(1)):
		r.takeAsDegrees(lat, lon)
	case c.decimals == fine-1 && c.count > 1 && c.spread < 1 && c.isOffOrigin(30):
		r.takeAsDegrees(lat, lon)
		r.warnOf(lon, both+" were read as longitude and latitude; for a flat plan, choose this column as x")
	case c.decimals >= fine && c.spread < 4*missionWide && c.isOffOrigin(6),
		c.decimals >= fine && c.spread < 0.3 && math.Hypot(c.x, c.y) > 5*c.spread && math.Hypot(c.x, c.y) > 1.5,
		c.decimals == fine-1 && isTight,
		c.decimals > 0 && c.count > 1 && c.spread < 0.3 && c.isOffOrigin(50):
		r.askOf(lon, both+" may be degrees or a flat plan; "+answer)
	case c.decimals >= fine && c.isOffOrigin(2):
		r.warnOf(lon, both+" were read as a flat plan; if they are degrees, choose this column as longitude")
	}
}

func (r *Reading) anyHeadingIs(list words.List) bool {
	return slices.ContainsFunc(r.headings, func(h heading) bool { return h.is(list) })
}

func (r *Reading) takeAsDegrees(lat, lon int) {
	const why = "its numbers are degrees"
	r.propose(lat, reading.Latitude, why)
	r.propose(lon, reading.Longitude, why)
	r.remark(fmt.Sprintf("%s as longitude and %s as latitude", r.Title(lon), r.Title(lat)))
}

var (
	zonePattern = regexp.MustCompile(`^(?i)(?:UTM)? ?(?:zone)? ?(\d{1,2})(?:\.0)? ?([A-Z]|north|south)?$`)
	bandPattern = regexp.MustCompile(`^(?i)(?:[C-HJ-NP-X]|north|south)$`)
	// namedZone finds "UTM zone 33N" in a heading or a title, once its words are parted.
	namedZone = regexp.MustCompile(`\b(?:utm|mga)(?: zone| zona| fuseau| huso| fuso)? (\d{1,2})\b` +
		`(?: ([c-hj-np-x]|north|south|nord|norte|sud|sur|sul)\b)?`)
	// codedZone finds the EPSG codes of UTM in WGS 84 north and south, ETRS89 and NAD83.
	codedZone = regexp.MustCompile(`^(?:epsg )?(326|327|258|269)(\d\d)$|\bepsg (326|327|258|269)(\d\d)\b`)
)

func isZone(text string) bool { return zonePattern.MatchString(text) }

func isBand(text string) bool {
	return bandPattern.MatchString(text) || sidesOfCell(text).ofLatitude != noSide
}

// settleUTM looks for the zone and its band in columns, and then in the headings and titles.
func (r *Reading) settleUTM() bool {
	for _, column := range r.free() {
		h, values := r.headings[column], r.values(column, glance)
		isLettered := share(values, func(text string) bool { return len(text) == 3 && isZone(text) }) == 1
		isHeaded := h.is(words.UTMZone) || h.isZone() && (h.says(words.Position) || isLettered) || h.spaced == "utm"
		if !r.has(reading.Zone) && isHeaded && share(values, isZone) >= most {
			r.propose(column, reading.Zone, "its heading")
		}
	}
	zone := r.Column(reading.Zone)
	if zone < 0 && (r.options.Flat || !r.findNamedZone()) {
		return false
	}
	for _, column := range r.free() {
		h := r.headings[column]
		isHeaded := h.says(bandWords) || r.saysHemisphere(column) || h.isZone()
		if !r.has(reading.Band) && (isHeaded || zone >= 0 && column == zone+1) &&
			share(r.values(column, glance), isBand) >= most {
			r.propose(column, reading.Band, "its cells are bands or hemispheres")
		}
	}
	if s := r.chosenSides[zone]; s.isOfLatitude() {
		r.band = s.String()
	}
	if zone < 0 && r.band == "" && !r.has(reading.Band) {
		r.Sheet.Warn(reading.AskNothing, fmt.Sprintf("UTM zone %s is named without north or south, so x and y are "+
			"read as a flat plan, with no map; write it as %[1]sN or %[1]s south", r.zone))
		r.zone = ""
	} else if zone < 0 {
		r.remark(strings.TrimSpace("UTM zone " + r.zone + " " + r.band))
	}
	return true
}

// findNamedZone takes a zone that the sheet names, if it names just one.
func (r *Reading) findNamedZone() bool {
	var found [][2]string
	for _, m := range r.mentions() {
		text := newHeading(m.text, "").spaced
		if coded := codedZone.FindStringSubmatch(text); coded != nil {
			hemisphere := north
			if coded[1]+coded[3] == "327" {
				hemisphere = south
			}
			found = append(found, [2]string{coded[2] + coded[4], hemisphere.String()})
		} else if named := namedZone.FindStringSubmatch(text); named != nil {
			// In the name of a system, N and S are hemispheres.
			band := cmp.Or(sidesOfCell(named[2]).ofLatitude.String(), strings.ToUpper(named[2]))
			if band == "E" && named[2] == "e" && m.row == r.Header {
				band = "" // "UTM 33 E" heads the eastings
			}
			found = append(found, [2]string{named[1], band})
		}
	}
	found = slices.Compact(found)
	if len(found) != 1 {
		return false
	}
	r.zone, r.band = found[0][0], found[0][1]
	return true
}
