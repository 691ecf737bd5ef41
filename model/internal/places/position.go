package places

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"sortie/model"
	"sortie/model/geo"
	"sortie/model/internal/cells"
	"sortie/model/internal/features"
	"sortie/model/internal/reading"
)

var (
	wellKnownText = regexp.MustCompile(
		`^(?i)(?:SRID=\d+;)?\s*(?:(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)\s*Z?M?\s*(?:\(|EMPTY$)`)
	bareNumbers = regexp.MustCompile(`^[(\[]?\s*([-+]?\d+(?:[.,]\d+)?)\s*[ ,;/]\s*([-+]?\d+(?:[.,]\d+)?)\s*[)\]]?$|` +
		`^[(\[]?([-+]?\d+\.\d+)[ ,]+([-+]?\d+\.\d+)[ ,]+[-+\d. ]+[)\]]?$`)
	utmWithS = regexp.MustCompile(`^\d{1,2} ?S[ ,;]+\d{6}`)
	gridLike = regexp.MustCompile(`^(?i)(?:UTM|MGRS|\d{1,2} ?[A-Z]{1,3}[ \d]|\d{1,2} ?(?:north|south))`)
)

// positions gives none if a cell is at fault or holds only a line, and several for a cell with several points.
func (r *Reading) positions(p Place) []model.Position {
	column := r.Column(reading.Position)
	if text := r.Sheet.At(p.Row, column).Text; wellKnownText.MatchString(text) {
		return r.geometry(p, column, text)
	}
	if at, ok := r.Position(p.Row); ok {
		return []model.Position{at}
	}
	return nil
}

// geometry takes the points of well-known text or, if it has none, a point inside its largest outline.
func (r *Reading) geometry(p Place, column int, text string) (all []model.Position) {
	f, err := features.ParseWKT(text)
	err = cmp.Or(err, f.OffGlobe())
	if err != nil {
		r.Sheet.Fail(p.Row, column, err.Error())
		return nil
	}
	points := f.Points
	if len(points) == 0 && len(f.Polygons) > 0 {
		r.remark("outlines by a point inside")
		points = []geo.Point{features.Largest(f.Polygons).Inside()}
	}
	if len(points) == 0 {
		why := noPosition
		if len(f.Lines) > 0 {
			why = "it is a line, not a point"
		}
		r.Rows[p.Row] = reading.Line{Use: reading.Ignored, Why: why}
		r.warnSkipped(p, why)
	}
	for _, point := range points[:min(len(points), study)] {
		all = append(all, model.Position{X: point.Lon, Y: point.Lat})
	}
	return all
}

// Position reads a row's position, and notes the problem if it cannot.
func (r *Reading) Position(row int) (at model.Position, ok bool) {
	if column := r.Column(reading.Position); column >= 0 {
		return r.wholePosition(row, column)
	}
	var okX, okY bool
	if r.has(reading.Latitude) {
		at.Y, okY = r.angle(row, r.north)
		at.X, okX = r.angle(row, r.east)
		return at, okX && okY
	}
	at.X, okX = r.number(row, r.Column(reading.X))
	at.Y, okY = r.number(row, r.Column(reading.Y))
	if !okX || !okY || r.Frame() == model.Planar || at == (model.Position{}) {
		return at, okX && okY
	}
	return r.fromUTM(row, at)
}

func (r *Reading) number(row, column int) (float64, bool) {
	if r.Sheet.At(row, column).Kind == cells.Empty {
		r.Sheet.Fail(row, column, "the cell is empty, so the place has half a position")
		return 0, false
	}
	return r.Sheet.ReadNumber(row, column)
}

func (r *Reading) wholePosition(row, column int) (model.Position, bool) {
	text := r.Sheet.At(row, column).String()
	if r.lonFirst {
		text = bareNumbers.ReplaceAllString(text, "$2$4; $1$3")
	}
	at, ok := r.parse(row, column, text)
	if gridLike.MatchString(text) && !strings.ContainsAny(text, "°'") && !bareNumbers.MatchString(text) {
		return at, ok
	}
	marked := lettersIn(text)
	if r.north.side.isNegative() && sidesAmong(marked).ofLatitude == noSide {
		at.Y = -math.Abs(at.Y)
	}
	if r.east.side.isNegative() && sidesAmong(marked).ofLongitude == noSide {
		at.X = -math.Abs(at.X)
	}
	return at, ok
}

func (r *Reading) parse(row, column int, text string) (model.Position, bool) {
	p, err := parsePosition(text, r.letterO)
	switch {
	case err != nil && nationalGrid.MatchString(text):
		r.Sheet.AskAt(row, column, reading.AskNothing, fmt.Sprintf("“%s” looks like a national grid reference, which "+
			"is not read; convert the column to latitude and longitude in WGS 84, or to UTM or MGRS", text))
	case err != nil:
		r.Sheet.Fail(row, column, strings.Replace(err.Error(), text, reading.Excerpt(text), 1))
	case p.Lat > 0 && utmWithS.MatchString(text):
		r.Sheet.Warn(reading.AskNothing, "S after a UTM zone was read as the band from 32° to 40° north; "+
			"for the southern hemisphere write “south”")
	}
	return model.Position{X: p.Lon, Y: p.Lat}, err == nil
}

func (r *Reading) fromUTM(row int, at model.Position) (model.Position, bool) {
	s, column, bandColumn := r.Sheet, r.Column(reading.Zone), r.Column(reading.Band)
	zone, band := r.zone, ""
	if column < 0 {
		column = r.Column(reading.X)
	} else if m := zonePattern.FindStringSubmatch(s.Label(row, column)); m != nil {
		zone, band = m[1], m[2]
	} else {
		s.Fail(row, column, fmt.Sprintf("“%s” is not a UTM zone, such as 33U", reading.Excerpt(s.Label(row, column))))
		return at, false
	}
	beside := s.Label(row, bandColumn)
	if said := sidesOfCell(beside).ofLatitude; said != noSide && (len(beside) > 1 || r.saysHemisphere(bandColumn)) {
		beside = said.String()
	}
	if band == "S" && (r.band == south.String() || beside == south.String()) {
		band = ""
	}
	band = cmp.Or(band, beside, r.band)
	if band == "" {
		const lacking = "zone %s needs its band or hemisphere, as in %[1]sT; or choose the column as north or as south"
		s.AskAt(row, column, reading.AskRole, fmt.Sprintf(lacking, zone))
		return at, false
	}
	return r.parse(row, column, fmt.Sprintf("%s %s %.3f %.3f", zone, band, at.X, at.Y))
}

// angle reads degrees. A lone point or comma is the decimal mark, since no angle has thousands.
func (r *Reading) angle(row int, a angle) (float64, bool) {
	cell := r.Sheet.At(row, a.degrees)
	if cell.Kind != cells.Text && cell.Kind != cells.Number {
		return r.number(row, a.degrees)
	}
	text, ok := r.angleText(row, a)
	if !ok {
		return 0, false
	}
	parse := geo.ParseLongitude
	if a.isLatitude {
		parse = geo.ParseLatitude
	}
	degrees, err := parse(inEnglish(text, r.letterO))
	if err == nil {
		if a.side.isNegative() && lettersIn(text) == nil {
			degrees = -math.Abs(degrees)
		}
		return degrees, true
	}
	fault := strings.Replace(err.Error(), inEnglish(text, r.letterO), reading.Excerpt(text), 1)
	if v, isNumber := cells.ParseNumber(cell.String()); isNumber && math.Abs(v) > 360 {
		fault = fmt.Sprintf("%s is not in degrees; the positions may be projected, or have lost their decimal mark. "+
			"Convert them to WGS 84, or read them as x and y", cell)
	} else if a.isLatitude && isNumber && math.Abs(v) > 90 && math.Abs(v) <= 180 {
		fault += "; latitude and longitude may be swapped"
	}
	r.Sheet.Fail(row, a.degrees, fault)
	return 0, false
}

// angleText joins the parts of an angle.
func (r *Reading) angleText(row int, a angle) (string, bool) {
	s := r.Sheet
	text := strings.TrimPrefix(s.At(row, a.degrees).String(), "'")
	if a.minutes >= 0 {
		if s.IsBlank(row, a.minutes) {
			s.Fail(row, a.minutes, "the minutes are missing; write 0 if there are none")
			return "", false
		}
		text = plainNumber(text) + " " + plainNumber(s.At(row, a.minutes).String())
		if !s.IsBlank(row, a.seconds) && plainNumber(s.At(row, a.seconds).String()) != "0" {
			text += " " + s.At(row, a.seconds).String()
		}
	}
	if a.hemisphere < 0 {
		return text, true
	}
	beside := s.At(row, a.hemisphere).String()
	letter, own := sidesOfCell(beside).of(a.isLatitude), sidesAmong(lettersIn(text)).of(a.isLatitude)
	isSettled := own != noSide || a.side != noSide || isNegative(text) || strings.Trim(text, "0., ") == ""
	switch {
	case letter == noSide && (!isSettled || !s.IsBlank(row, a.hemisphere)):
		s.Fail(row, a.hemisphere, fmt.Sprintf("“%s” is not the hemisphere of %s", reading.Excerpt(beside), text))
		return "", false
	case letter == own || letter == noSide:
		return text, true
	}
	return text + " " + string(letter), true
}

// plainNumber writes "46.0" as "46", since only the last part of an angle may have decimals.
func plainNumber(text string) string {
	if v, ok := cells.ParseNumber(text); ok {
		return strconv.FormatFloat(v, 'f', -1, 64)
	}
	return text
}
