package places

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"sortie/model"
	"sortie/model/internal/projection"
	"sortie/model/internal/reading"
)

var (
	// otherDatum finds those that put a place tens or hundreds of metres from where WGS 84 has it,
	// and the Chinese maps that offset their positions.
	otherDatum = regexp.MustCompile(`(?i)(?:^|[^\pL\d])(?:NAD[ _-]?(?:19)?27|(?:American|European)\D*19[25][07]|` +
		`(?:ED|OSGB|P?SAD|AGD|NZGD|Arc|Indian|CH|Pulkovo|SK|СК|PRS|TWD|Roma)[ _-]?` +
		`(?:19)?(?:03|36|4[029]|5[06]|6\d|84|92)|` +
		`DHDN|Clarke|Bessel|Tokyo[ _-]datum|GCJ|BD[ _-]?09|baidu|amap|gaode)(?:\D|$)|` +
		`[旧本]測地系(?:[^2]|$)|百度|高德|腾讯|火星`)
	// sameDatum finds those that are within a few metres of WGS 84.
	sameDatum = regexp.MustCompile(`(?i)WGS|World Geodetic|NAD[ _-]?(?:19)?83|American\D*1983|[EI]TR[SF]|EUREF|` +
		`GRS[ _-]?(?:19)?80|GDA|JGD|SIRGAS|NZGD[ _-]?2000|RGF|CGCS|SWEREF|TWD[ _-]?97|CRS:?84|GPS|世界測地系|測地系20`)
	codedSystem = regexp.MustCompile(`(?i)EPSG\W{0,3}(\d{4,6})|^(\d{4,6})$`)
	// namedZone finds "UTM zone 33N", once its words are parted. In the name of a system, S is south.
	namedZone = regexp.MustCompile(`\b(?:utm|mga)(?: zone| zona| fuseau| huso| fuso)? (\d{1,2})\b(?: (\pL+))?`)
)

// MapDatum heads the column in which a map file's sheet names a datum that was not converted.
const MapDatum = "Datum of the file"

// mention is a text that may say which system the positions are in.
type mention struct {
	row, column int
	text        string
}

// mentions lists each different cell of a column of datums, the headings of the coordinates, and the titles and notes.
func (r *Reading) mentions() (all []mention) {
	s, datum, seen := r.Sheet, r.datumColumn(), map[string]bool{"": true}
	add := func(row, column int) {
		text := s.Label(row, column)
		if !seen[text] && !s.IsBlank(row, column) && r.chosenRows[row] != reading.Ignored {
			seen[text] = true
			all = append(all, mention{row, column, text})
		}
	}
	for row := range min(s.Height(), r.first+study) {
		switch {
		case row >= r.first && !r.lacksPosition(row):
			add(row, datum)
		case r.options.Mapped:
		case row >= r.Header && row < r.first:
			for _, column := range append(r.ColumnsFor(reading.Zone), r.Coordinates()...) {
				add(row, column)
			}
		case row < r.first || isNote(s, row):
			for column := range min(s.Width(), glance) {
				if !s.At(row, column).IsNumeric() {
					add(row, column)
				}
			}
		}
	}
	return all
}

// isNote tells a line of text under a table from a place that lacks its position.
func isNote(s reading.Sheet, row int) bool {
	numbers, others := s.Turned().Census(row, 0, s.Width())
	return numbers+others <= 2 || s.At(row, 1).Merged
}

// datumColumn goes by the cells too, since "Datum" is also a date.
func (r *Reading) datumColumn() int {
	if !r.has(reading.Datum) {
		r.propose(r.firstFree(func(h heading, column int) bool {
			isNamed := func(s string) bool { return len(s) < 30 && hasDigit(s) && otherDatum.MatchString(s) }
			isSystem := func(text string) bool {
				return sameDatum.MatchString(text) || !hasDigit(text) ||
					codedSystem.MatchString(text) && h.text != "Datum"
			}
			return h.text == MapDatum ||
				!r.options.Mapped && (r.holds(column, isNamed) || h.says(datumWords) && r.holds(column, isSystem))
		}), reading.Datum, "it names the system")
	}
	return r.Column(reading.Datum)
}

// namedSystems lists the EPSG codes that the sheet names, and a UTM zone that it names without a hemisphere.
func (r *Reading) namedSystems() (codes []string, zone int) {
	for _, m := range r.mentions() {
		named := namedZone.FindStringSubmatch(strings.Join(newHeading(m.text, "").words, " "))
		if coded := codedSystem.FindStringSubmatch(m.text); coded != nil {
			codes = append(codes, "EPSG:"+coded[1]+coded[2])
		} else if named != nil {
			number, _ := strconv.Atoi(named[1])
			switch s := sideOf(named[2]); {
			case s == south:
				codes = append(codes, epsg(32700+number))
			case s == north || len(named[2]) == 1 && named[2] > "o" && named[2] < "x":
				codes = append(codes, epsg(32600+number))
			default:
				zone = number
			}
		}
	}
	slices.Sort(codes)
	return slices.Compact(codes), zone
}

// checkDatum asks about positions that are said not to be in WGS 84. Only the datum of a known grid is
// converted: the shift of any other differs from place to place, and a rough one would pass for exact.
func (r *Reading) checkDatum() {
	if r.Frame() == model.Planar || r.options.Answers[CRS] != "" || r.system != nil && r.system.Datum.Radius > 0 {
		return
	}
	for _, m := range r.mentions() {
		_, unknown := projection.OfName(m.text)
		inColumn := m.row >= r.first && m.column == r.Column(reading.Datum)
		isCode := inColumn || r.system == nil && strings.Contains(m.text, "EPSG")
		if coded := codedSystem.FindString(m.text); coded != "" {
			_, unknown = projection.OfName(coded)
		}
		if otherDatum.MatchString(m.text) || isCode && unknown != nil && !sameDatum.MatchString(m.text) {
			r.Sheet.Question(m.row, m.column, DatumQuestion(m.text), DatumOption)
			return
		}
	}
}

// DatumQuestion is about positions in a datum that is not converted.
func DatumQuestion(datum string) string {
	return fmt.Sprintf("“%s” is not WGS 84, so the positions may lie hundreds of metres off; convert them "+
		"in a GIS program, or take them as they are?", reading.Excerpt(datum))
}

// DatumOption answers DatumQuestion.
var DatumOption = reading.FlagOption("Take them as WGS 84",
	"the positions are not shifted, and keep any error", CRS, WGS84)
