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
	largeNumber = regexp.MustCompile(`\(-?\d{4}`)
	bareNumbers = regexp.MustCompile(`^[(\[]?\s*([-+]?\d+(?:[.,]\d+)?)\s*[ ,;/]\s*([-+]?\d+(?:[.,]\d+)?)\s*[)\]]?$|` +
		`^[(\[]?([-+]?\d+\.\d+)[ ,]+([-+]?\d+\.\d+)[ ,]+[-+\d. ]+[)\]]?$`)
	gridLike = regexp.MustCompile(`^(?i)(?:UTM|MGRS|\d{1,2} ?[A-Z]{1,3}[ \d]|\d{1,2} ?(?:north|south))`)
)

// secondFirst turns bareNumbers round.
const secondFirst = "$2$4; $1$3"

func isProjectedWKT(text string) bool {
	return wellKnownText.MatchString(text) && largeNumber.MatchString(text)
}

// fault is why a cell of a row cannot be read.
type fault struct {
	column int
	error
}

func faultAt(column int, format string, args ...any) *fault {
	return &fault{column, fmt.Errorf(format, args...)}
}

// shape gives a row's geometry: its well-known text, or else its one point.
func (r *Reading) shape(row int) (features.Feature, *fault) {
	column := r.Column(reading.Position)
	text := r.Sheet.At(row, column).Text
	if !wellKnownText.MatchString(text) {
		at, f := r.position(row)
		return features.Feature{Points: []geo.Point{at.Point()}}, f
	}
	shape, err := features.ParseWKT(text)
	if r.lonFirst != r.heading(column).putsLongitudeFirst() {
		shape = shape.Swapped()
	}
	if err = cmp.Or(err, shape.OffGlobe()); err != nil {
		return shape, &fault{column, err}
	}
	return shape, nil
}

func (r *Reading) position(row int) (model.Position, *fault) {
	if column := r.Column(reading.Position); column >= 0 {
		return r.wholePosition(row, column)
	}
	if r.has(reading.Latitude) {
		lat, latFault := r.angle(row, r.north)
		lon, lonFault := r.angle(row, r.east)
		return model.Position{X: lon, Y: lat}, cmp.Or(latFault, lonFault)
	}
	x, xFault := r.number(row, r.Column(reading.X))
	y, yFault := r.number(row, r.Column(reading.Y))
	at := model.Position{X: x, Y: y}
	if f := cmp.Or(xFault, yFault); f != nil || r.Frame() == model.Planar || at == (model.Position{}) {
		return at, f
	}
	if r.system != nil {
		p, ok := r.system.Unproject(x, y)
		if !ok || p.Check() != nil {
			return at, faultAt(r.Column(reading.X), "x %v, y %v lies outside the coordinate system", x, y)
		}
		return model.Position{X: p.Lon, Y: p.Lat}, nil
	}
	text, f := r.utmReference(row, x, y)
	if f != nil {
		return at, f
	}
	return r.parse(r.Column(reading.Zone), text)
}

func (r *Reading) number(row, column int) (float64, *fault) {
	if r.Sheet.At(row, column).Kind == cells.Empty {
		return 0, faultAt(column, "the cell is empty, so the place has half a position")
	}
	if cell := r.Sheet.At(row, column); cell.Kind == cells.Failed && r.options.Mapped {
		return 0, faultAt(column, "%s", cell.Text)
	}
	v, err := r.Sheet.Number(r.Sheet.At(row, column))
	if err != nil {
		return 0, &fault{column, err}
	}
	return v, nil
}

func (r *Reading) wholePosition(row, column int) (model.Position, *fault) {
	text := r.Sheet.At(row, column).String()
	if wellKnownText.MatchString(text) {
		shape, f := r.shape(row)
		p := append(shape.Spots(), geo.Point{})[0]
		return model.Position{X: p.Lon, Y: p.Lat}, f
	}
	if r.lonFirst {
		text = bareNumbers.ReplaceAllString(text, secondFirst)
	}
	if r.chosenSides[column] == south {
		text = bandS.ReplaceAllString(text, "$1 south$2")
	}
	at, f := r.parse(column, text)
	if gridLike.MatchString(text) && !strings.ContainsAny(text, "°'") && !bareNumbers.MatchString(text) {
		return at, f
	}
	marked := sidesAmong(lettersIn(text))
	if r.north.side.isNegative() && marked.ofLatitude == noSide {
		at.Y = -math.Abs(at.Y)
	}
	if r.east.side.isNegative() && marked.ofLongitude == noSide {
		at.X = -math.Abs(at.X)
	}
	return at, f
}

func (r *Reading) parse(column int, text string) (model.Position, *fault) {
	p, err := parsePosition(text, r.letterO)
	if err != nil {
		return model.Position{}, &fault{column, err}
	}
	return model.Position{X: p.Lon, Y: p.Lat}, nil
}

// angle reads degrees. A lone point or comma is the decimal mark, since no angle has thousands.
func (r *Reading) angle(row int, a angle) (float64, *fault) {
	cell := r.Sheet.At(row, a.degrees)
	if cell.Kind != cells.Text && cell.Kind != cells.Number {
		return r.number(row, a.degrees)
	}
	text, f := r.angleText(row, a)
	if f != nil {
		return 0, f
	}
	parse := geo.ParseLongitude
	if a.isLatitude {
		parse = geo.ParseLatitude
	}
	degrees, err := parse(inEnglish(text, r.letterO))
	v, isNumber := cells.ParseNumber(cell.String())
	switch {
	case err != nil && isNumber && math.Abs(v) > 360:
		return 0, faultAt(a.degrees, "%s is not in degrees; the positions may be projected, or have lost their "+
			"decimal mark. Convert them to WGS 84, or read them as x and y", cell)
	case err != nil && isNumber && math.Abs(v) <= 180:
		return 0, faultAt(a.degrees, "%w; latitude and longitude may be swapped", err)
	case err != nil:
		return 0, faultAt(a.degrees, "%s", strings.Replace(err.Error(), inEnglish(text, r.letterO), text, 1))
	case a.side.isNegative() && !hasSide(text):
		return -math.Abs(degrees), nil
	}
	return degrees, nil
}

// angleText joins the parts of an angle.
func (r *Reading) angleText(row int, a angle) (string, *fault) {
	s := r.Sheet
	text := tidyAngle(s.At(row, a.degrees).String())
	if a.minutes >= 0 {
		if s.IsBlank(row, a.minutes) {
			return "", faultAt(a.minutes, "the minutes are missing; write 0 if there are none")
		}
		text = plainNumber(text) + " " + plainNumber(s.At(row, a.minutes).String())
		if !s.IsBlank(row, a.seconds) && plainNumber(s.At(row, a.seconds).String()) != "0" {
			text += " " + s.At(row, a.seconds).String()
		}
	}
	if a.hemisphere < 0 {
		return text, nil
	}
	beside := s.At(row, a.hemisphere).String()
	letter, own := sidesOfCell(beside).of(a.isLatitude), sidesAmong(lettersIn(text)).of(a.isLatitude)
	isSettled := own != noSide || a.side != noSide || isNegative(text) || strings.Trim(text, "0., ") == ""
	switch {
	case letter == noSide && (!isSettled || !s.IsBlank(row, a.hemisphere)):
		return "", faultAt(a.hemisphere, "“%s” is not the hemisphere of %s", beside, text)
	case letter == own || letter == noSide:
		return text, nil
	}
	return text + " " + string(letter), nil
}

// plainNumber writes "46.0" as "46", since only the last part of an angle may have decimals.
func plainNumber(text string) string {
	if v, ok := cells.ParseNumber(text); ok {
		return strconv.FormatFloat(v, 'f', -1, 64)
	}
	return text
}
