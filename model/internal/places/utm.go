package places

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"

	"sortie/model/geo"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

var (
	zonePattern = regexp.MustCompile(`^(?i)(?:UTM)? ?(?:zone)? ?(\d{1,2})(?:\.0)? ?([A-Z]|north|south)?$`)
	bandPattern = regexp.MustCompile(`^(?i)(?:[C-HJ-NP-X]|north|south)$`)
	// bandS starts a reference in one of the zones that have land both in band S and at the same northing in the south.
	bandS = regexp.MustCompile(`^(1[89]|2[01]) ?S([ ,;]+\d{6}\S* +[34]\d{6}|$)`)
)

func isZone(text string) bool { return zonePattern.MatchString(text) }

// settleZones looks for a column of UTM zones, and one of their bands.
func (r *Reading) settleZones() bool {
	if !r.has(reading.Zone) {
		r.propose(r.firstFree(func(h heading, column int) bool {
			isLettered := r.holds(column, func(text string) bool { return !isNumber(text) })
			return h.isZone() && (h.is(words.UTMZone) || h.isOfPosition() || isLettered) && r.holds(column, isZone)
		}), reading.Zone, byHeading)
	}
	zone := r.Column(reading.Zone)
	if zone >= 0 && !r.has(reading.Band) {
		r.propose(r.firstFree(func(h heading, column int) bool {
			return (column == zone+1 || h.hasOnly(isAngleWord) || h.isZone()) &&
				r.holds(column, bandPattern.MatchString)
		}), reading.Band, "its cells are bands or hemispheres")
	}
	if zone >= 0 && !r.has(reading.Band) && r.holds(zone, isNumber) && r.chosenSides[zone] == noSide {
		r.askHemisphere(zone, "are the UTM zones north or south of the equator?")
	}
	return zone >= 0
}

// checkBandS asks what S after a UTM zone is, where both of its meanings fall on land.
func (r *Reading) checkBandS() {
	column := max(r.Column(reading.Zone), r.Column(reading.Position))
	isInBand := r.has(reading.Position) || r.has(reading.Zone) &&
		r.cloudOf(r.Column(reading.X), r.Column(reading.Y)).y < 4_500_000
	if isInBand && r.chosenSides[column] == noSide && slices.ContainsFunc(r.values(column, glance), bandS.MatchString) {
		r.askHemisphere(column, "is S after the UTM zone the band from 32° to 40° north, or the southern hemisphere?")
	}
}

// askHemisphere lets a base that is well away from the equator answer.
func (r *Reading) askHemisphere(column int, question string) {
	switch near := cmp.Or(r.options.Near, &geo.Point{}); {
	case near.Lat > 1:
		r.chosenSides[column] = north
	case near.Lat < -1:
		r.chosenSides[column] = south
	default:
		r.ask(column, question, r.sideOption(column, north), r.sideOption(column, south))
	}
}

// utmReference writes a row's zone, band and coordinates as geo.Parse reads them.
func (r *Reading) utmReference(row int, x, y float64) (string, *fault) {
	column, bandColumn := r.Column(reading.Zone), r.Column(reading.Band)
	m := zonePattern.FindStringSubmatch(r.Sheet.Label(row, column))
	if m == nil {
		return "", faultAt(column, "“%s” is not a UTM zone, such as 33U", reading.Excerpt(r.Sheet.Label(row, column)))
	}
	band, beside := m[2], r.Sheet.Label(row, bandColumn)
	if said := sidesOfCell(beside).ofLatitude; said != noSide && (len(beside) > 1 || r.saysHemisphere(bandColumn)) {
		beside = said.String()
	}
	hemisphere := cmp.Or(beside, r.chosenSides[column].String())
	if band == "" || band == "S" && hemisphere == south.String() {
		band = hemisphere
	}
	if band == "" {
		return "", faultAt(column, "zone %s needs its band or hemisphere, as in %[1]sT", m[1])
	}
	return fmt.Sprintf("%s %s %.3f %.3f", m[1], band, x, y), nil
}
