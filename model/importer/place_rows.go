package importer

import (
	"fmt"
	"regexp"
	"strings"

	"sortie/model"
	"sortie/model/geo"
	"sortie/model/internal/cells"
	"sortie/model/internal/names"
	"sortie/model/internal/words"
)

// foundPlace is a row of a table of places.
type foundPlace struct {
	model.Place
	frame  model.Frame
	isBase bool // by its role
	sheet  *sheet
	row    int
	column int // of its name, or its position
}

func (p foundPlace) problem(text string) Problem { return p.sheet.at(p.row, p.column, text) }

func (s *sheet) readPlaces(c placeColumns) []foundPlace {
	s.describeColumns(c)
	first := max(c.lat, c.x, c.position)
	if c.lat >= 0 && c.lon >= 0 && s.looksSwapped(c) {
		c.lat, c.lon = c.lon, c.lat
	}
	var places []foundPlace
	last := c.header
	for row := c.header + 1; row < s.Height() && s.job.report.MoreProblems == 0; row++ {
		p := foundPlace{sheet: s, row: row, column: first}
		if c.name >= 0 {
			p.Name, p.column = names.Tidy(s.label(row, c.name)), c.name
		}
		if s.skipsRow(c, p) {
			continue
		}
		last = row
		if len(places) > model.MaxTargets {
			s.job.add(s.whole(fmt.Sprintf("the sheet has more than the limit of %d targets", model.MaxTargets)))
			break
		}
		if name := s.At(row, c.name); name.Kind != cells.Empty && name.Label() == "" {
			s.fail(row, c.name, fmt.Sprintf("the name is %s; format the cell as text and type it again", name))
		}
		p.At, p.frame = s.position(c, row)
		p.Notes = s.label(row, c.notes)
		p.Details = s.detailsOf(c, row)
		p.LeftOut = isTicked(s.At(row, c.leftOut)) || words.LeftOut.Is(s.label(row, c.role))
		p.Visited = strings.EqualFold(s.label(row, c.role), "visited")
		p.isBase = words.Base.Is(s.label(row, c.role)) || strings.EqualFold(s.label(row, c.role), "start") ||
			words.Base.In(s.label(c.header, c.role)) && isTicked(s.At(row, c.role))
		places = append(places, p)
	}
	s.table.Places = len(places)
	s.claim(Targets, c.header, 0, max(last, 0), s.Width()-1)
	return places
}

func isTicked(c cells.Cell) bool { return words.IsYes(c.String()) || c.String() == "1" }

// skipsRow passes over titles, notes, totals and repeated headings, and says so
// where a row might have been a place.
func (s *sheet) skipsRow(c placeColumns, p foundPlace) bool {
	empty, repeated := true, c.header >= 0
	for _, column := range []int{c.lat, c.lon, c.x, c.y, c.position} {
		if cell := s.At(p.row, column); column >= 0 {
			isMergedText := cell.Merged && cell.Text == s.At(p.row, column-1).Text && !cell.IsNumeric()
			empty = empty && (isMergedText || words.IsBlank(cell.String()))
			repeated = repeated && cell.Text == s.At(c.header, column).Text && cell.Text != ""
		}
	}
	switch {
	case repeated || words.Total.Is(p.Name) && (empty || p.row == s.Height()-1):
		return true
	case empty && p.Name != "":
		s.job.warn(p.problem(fmt.Sprintf("“%s” was skipped: it has no position", excerpt(p.Name))))
	}
	return empty
}

// looksSwapped is true if the hemispheres show that the headings are the wrong way round.
func (s *sheet) looksSwapped(c placeColumns) bool {
	lat, lon := s.At(c.header+1, c.lat), s.At(c.header+1, c.lon)
	_, err := geo.Parse(lat.Text + ";" + lon.Text)
	crossed := strings.ContainsAny(lat.Text, "EW") && strings.ContainsAny(lon.Text, "NS")
	swapped := err == nil && !lat.IsNumeric() && crossed
	if swapped {
		s.job.warn(s.at(c.header+1, c.lat,
			"latitude and longitude are swapped in the headings; the hemispheres in the cells were followed"))
	}
	return swapped
}

func (s *sheet) position(c placeColumns, row int) (model.Position, model.Frame) {
	switch {
	case c.position >= 0:
		text := s.At(row, c.position).String()
		return s.parsePosition(row, c.position, text, c.lonFirst), model.Geographic
	case c.lat >= 0 && c.lon >= 0:
		lat := s.angle(row, c.lat, geo.ParseLatitude)
		lon := s.angle(row, c.lon, geo.ParseLongitude)
		return model.Position{X: lon, Y: lat}, model.Geographic
	}
	at := model.Position{X: s.coordinate(row, c.x), Y: s.coordinate(row, c.y)}
	if zone := s.label(row, c.zone); zone != "" && zone[0] <= '9' && at.X >= 100_000 {
		if s.At(row, c.zone).IsNumeric() {
			s.fail(row, c.zone, fmt.Sprintf("zone %s needs its band or hemisphere, as in %[1]sT or %[1]s north", zone))
			return at, model.Geographic
		}
		return s.parsePosition(row, c.zone, fmt.Sprintf("%s %.3f %.3f", zone, at.X, at.Y), false), model.Geographic
	}
	return at, model.Planar
}

func (s *sheet) coordinate(row, column int) float64 {
	if s.At(row, column).Kind == cells.Empty {
		s.fail(row, column, "the cell is empty, so the place has half a position")
		return 0
	}
	v, _ := s.number(row, column)
	return v
}

var (
	twoNumbers = regexp.MustCompile(`^[(\[]?\s*([-+]?\d+(?:[.,]\d+)?)\s*[ ,;/]\s*([-+]?\d+(?:[.,]\d+)?)\s*[)\]]?$`)
	utmWithS   = regexp.MustCompile(`^\d{1,2} ?S[ ,;]+\d`)
)

func (s *sheet) parsePosition(row, column int, text string, lonFirst bool) model.Position {
	if lonFirst {
		text = twoNumbers.ReplaceAllString(text, "$2; $1")
	}
	p, err := geo.Parse(text)
	if err != nil {
		s.fail(row, column, err.Error())
	}
	if p.Lat > 0 && utmWithS.MatchString(text) {
		s.job.warn(s.whole("S after a UTM zone was read as the band from 32° to 40° north; " +
			"for the southern hemisphere write “south”"))
	}
	return model.Position{X: p.Lon, Y: p.Lat}
}

// angle reads degrees. A lone point or comma is the decimal mark, since no
// angle has thousands.
func (s *sheet) angle(row, column int, parse func(string) (float64, error)) float64 {
	c := s.At(row, column)
	if c.Kind != cells.Text && c.Kind != cells.Number {
		return s.coordinate(row, column)
	}
	degrees, err := parse(strings.TrimPrefix(c.String(), "'"))
	if err == nil {
		return degrees
	}
	text := err.Error()
	if v, ok := cells.ParseNumber(c.String()); ok && (v > 360 || v < -360) {
		text = fmt.Sprintf("%s is not in degrees; the positions may be projected, or have lost their decimal mark. "+
			"Convert them to WGS 84, or read them as x and y", c)
	} else if _, asLongitude := geo.ParseLongitude(c.String()); ok && asLongitude == nil {
		text += "; latitude and longitude may be swapped"
	}
	s.fail(row, column, text)
	return 0
}
