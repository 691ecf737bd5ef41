package importer

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"sortie/model/geo"
	"sortie/model/internal/cells"
	"sortie/model/internal/names"
	"sortie/model/internal/words"
)

var justName = words.NewList("name")

// headerSearch is how many filled rows may stand above a table.
const headerSearch = 60

// placeColumns says where a table of places has what. An absent column is -1,
// and so is the header row of a table without one.
type placeColumns struct {
	header                               int
	name, lat, lon, x, y, zone, position int
	notes, role, leftOut, scores         int
	lonFirst                             bool // in position
}

func noColumns(header int) placeColumns {
	return placeColumns{
		header: header, name: -1, lat: -1, lon: -1, x: -1, y: -1, zone: -1, position: -1,
		notes: -1, role: -1, leftOut: -1, scores: -1,
	}
}

func (c placeColumns) located() bool {
	return c.lat >= 0 && c.lon >= 0 || c.x >= 0 && c.y >= 0 || c.position >= 0
}

func (c placeColumns) uses(column int) bool {
	used := []int{c.name, c.lat, c.lon, c.x, c.y, c.zone, c.position, c.notes, c.role, c.leftOut}
	return slices.Contains(used, column)
}

// findPlaceColumns looks for a row of headings, and failing that at the cells.
func (s *sheet) findPlaceColumns() (placeColumns, bool) {
	for _, byLetter := range []bool{false, true} {
		for row := range min(s.Height()-1, headerSearch) {
			if c, ok := s.columnsUnder(row, byLetter); ok && s.hasPositionUnder(c) {
				if byLetter && s.holdsPosition(c, row) {
					c.header--
				}
				return s.withName(c), true
			}
		}
	}
	if s.choice.Columns != (Columns{}) {
		return placeColumns{}, false
	}
	return s.columnsByContent()
}

// columnsUnder takes a row as the headings. The planner's choices come first.
func (s *sheet) columnsUnder(row int, byLetter bool) (c placeColumns, ok bool) {
	c, ok = noColumns(row), true
	chosen := s.choice.Columns
	for column, heading := range map[*int]string{
		&c.name: chosen.Name, &c.lat: chosen.Lat, &c.lon: chosen.Lon, &c.x: chosen.X, &c.y: chosen.Y,
		&c.position: chosen.Position, &c.notes: chosen.Notes, &c.role: chosen.Role, &c.scores: chosen.Scores,
	} {
		if heading != "" {
			*column = s.columnCalled(row, heading, byLetter)
			ok = ok && *column >= 0
		}
	}
	if !ok || byLetter && chosen == (Columns{}) {
		return c, false
	}
	fill := func(column *int, v words.List, loosely bool) {
		if *column < 0 {
			*column = s.columnHeaded(c, v, loosely)
		}
	}
	if !c.located() && c.x < 0 && c.y < 0 {
		fill(&c.lat, words.Latitude, true)
		fill(&c.lon, words.Longitude, true)
	}
	if !c.located() && chosen.X+chosen.Y == "" {
		c.lat, c.lon, c.position = -1, -1, s.positionColumn(c)
	}
	if !c.located() {
		fill(&c.x, words.X, false)
		fill(&c.y, words.Y, false)
	}
	if c.x >= 0 {
		fill(&c.zone, words.UTMZone, false)
	}
	if c.position >= 0 {
		parts := names.Words(s.label(row, c.position))
		lon := slices.IndexFunc(parts, words.Longitude.Is)
		endsInXY := strings.HasSuffix(strings.Join(parts, " "), "x y")
		c.lonFirst = lon >= 0 && lon < slices.IndexFunc(parts, words.Latitude.Is) || endsInXY
	}
	fill(&c.name, words.Name, false)
	fill(&c.name, justName, true)
	fill(&c.role, words.Role, false)
	fill(&c.notes, words.Notes, false)
	fill(&c.leftOut, words.LeftOut, false)
	return c, c.located()
}

// columnCalled finds a column by its heading, by the start of its heading if no
// other starts so, or by its letters.
func (s *sheet) columnCalled(row int, heading string, byLetter bool) int {
	key, letters := names.Key(heading), -1
	var starts []int
	for column := range s.Width() {
		switch text := names.Key(s.label(row, column)); {
		case text == key:
			return column
		case byLetter && strings.EqualFold(strings.TrimPrefix(key, "column "), s.Line(column)):
			letters = column
		case len(key) > 3 && strings.HasPrefix(text, key):
			starts = append(starts, column)
		}
	}
	if len(starts) == 1 {
		return starts[0]
	}
	return letters
}

// columnHeaded finds the free column with the likeliest heading. Loosely, a
// heading may have other words too, as "GPS latitude" does.
func (s *sheet) columnHeaded(c placeColumns, v words.List, loosely bool) int {
	const loose = 1 << 20 // ranks below every whole heading
	best, bestRank := -1, loose+1
	for column := range min(s.Width(), mostProperties) {
		heading := s.At(c.header, column).Text
		if heading == "" || c.uses(column) || s.At(c.header, column).IsNumeric() {
			continue
		}
		rank := v.Rank(heading)
		if rank < 0 && loosely && len(heading) < 50 && v.In(heading) {
			rank = loose
		}
		if rank >= 0 && rank < bestRank && (!words.Latitude.In(heading) || !words.Longitude.In(heading)) {
			best, bestRank = column, rank
		}
	}
	return best
}

// positionColumn finds a column that holds whole positions and is headed so.
func (s *sheet) positionColumn(c placeColumns) int {
	for column := range min(s.Width(), mostProperties) {
		heading := s.At(c.header, column).Text
		if len(heading) < 50 && !s.At(c.header, column).IsNumeric() &&
			(words.Position.In(heading) || words.Latitude.In(heading) && words.Longitude.In(heading)) {
			c.position = column
			if !s.holdsPosition(c, c.header) && s.hasPositionUnder(c) {
				return column
			}
		}
	}
	return -1
}

func (s *sheet) hasPositionUnder(c placeColumns) bool {
	for row := c.header + 1; row < min(s.Height(), c.header+headerSearch); row++ {
		if s.holdsPosition(c, row) {
			return true
		}
	}
	return false
}

// holdsPosition is lenient, so that a table with faults is still recognised and
// its faults are named.
func (s *sheet) holdsPosition(c placeColumns, row int) bool {
	if c.position >= 0 {
		_, err := geo.Parse(s.At(row, c.position).Text)
		return err == nil
	}
	first := s.At(row, max(c.lat, c.x))
	_, err := geo.ParseLatitude(first.Text)
	_, swappedErr := geo.ParseLongitude(first.Text)
	return first.IsNumeric() || err == nil || swappedErr == nil
}

// withName falls back on the first column of text, or of serial numbers.
func (s *sheet) withName(c placeColumns) placeColumns {
	for column := 0; c.name < 0 && column < s.Width(); column++ {
		if first := s.At(c.header+1, column); !c.uses(column) && first.Kind == cells.Text && !first.IsNumeric() {
			c.name = column
		}
	}
	if c.name < 0 {
		c.name = s.columnHeaded(c, words.ID, false)
	}
	if c.name < 0 && c.header < 0 && !c.uses(0) {
		c.name = 0
	}
	return c
}

var fineDecimals = regexp.MustCompile(`[.,]\d{3}|[°NSEW]`)

// columnsByContent recognises pasted rows and unknown headings by positions
// that leave no doubt, or by two bare columns of degrees under no heading.
func (s *sheet) columnsByContent() (placeColumns, bool) {
	for row := range min(s.Height(), 5) {
		c := noColumns(row - 1)
		for column := range min(s.Width(), 30) {
			text, next := s.label(row, column), s.label(row, column+1)
			if _, err := geo.Parse(text); err == nil && (fineDecimals.MatchString(text) || len(text) > 12) {
				c.position = column
				return s.withName(c), true
			}
			_, err := geo.Parse(text + ";" + next)
			sided := strings.ContainsAny(text, "NSEW")
			isFine := fineDecimals.MatchString(text) || fineDecimals.MatchString(next)
			if err != nil || !isFine || !sided && (row > 0 || s.Width() > 6) {
				continue
			}
			c.lat = column
			c.lon = column + 1
			if strings.ContainsAny(text, "EW") {
				c.lat, c.lon = c.lon, c.lat
			} else if !sided {
				const doubt = "the sheet has no headings; column %s was read as latitude and %s as longitude"
				s.job.warn(s.whole(fmt.Sprintf(doubt, s.Line(c.lat), s.Line(c.lon))))
			}
			return s.withName(c), true
		}
	}
	return placeColumns{}, false
}

// heading is what Columns calls a column: its heading, or else its letters.
func (s *sheet) heading(header, column int) string {
	if column < 0 {
		return ""
	}
	if text := s.label(header, column); text != "" && s.columnCalled(header, text, false) == column {
		return text
	}
	return "Column " + s.Line(column)
}

func (s *sheet) describeColumns(c placeColumns) {
	h := func(column int) string { return s.heading(c.header, column) }
	s.table.Columns = Columns{
		Name: h(c.name), Lat: h(c.lat), Lon: h(c.lon), X: h(c.x), Y: h(c.y), Position: h(c.position),
		Notes: h(c.notes), Role: h(c.role), Scores: h(c.scores),
	}
	s.table.Headings, s.table.Numeric = nil, nil
	for column := range min(s.Width(), mostProperties) {
		s.table.Headings = append(s.table.Headings, h(column))
		if numbers, others := s.view().Census(column, c.header+1, s.Height()); numbers > others && !c.uses(column) {
			s.table.Numeric = append(s.table.Numeric, h(column))
		}
	}
}

// unknownColumns asks which columns hold what, and lists the likeliest headings.
func (s *sheet) unknownColumns() Problem {
	header, most := 0, 0
	for row := range min(s.Height(), headerSearch) {
		if numbers, others := s.view().Turned().Census(row, 0, s.Width()); numbers+others > most {
			header, most = row, numbers+others
		}
	}
	s.describeColumns(noColumns(header))
	text := "no columns of positions were found, such as Latitude and Longitude or x and y"
	if s.choice.Columns != (Columns{}) {
		text = "the chosen columns were not found, or do not give a position"
	}
	p := s.whole(text + "; the headings are " + quoted(s.table.Headings))
	p.Ask = AskColumns
	return p
}
