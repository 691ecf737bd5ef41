package places

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

var (
	datumHeadings = words.NewList(`datum, crs, srs, srid, epsg, coordinate system, reference system, projection,
		spheroid, ellipsoid, koordinatensystem, bezugssystem, kartendatum, système de coordonnées, système géodésique,
		sistema de referencia, sistema de coordenadas, sistema di riferimento, система координат, 測地系, 坐标系`)

	// otherDatum names those that put a place tens or hundreds of metres from where WGS 84 has it.
	otherDatum = regexp.MustCompile(`(?i)(?:^|[^\pL])(NAD[ _-]?(?:19)?27|North American (?:Datum )?(?:of )?1927|` +
		`ED[ _-]?(?:19)?50|European (?:Datum )?1950|OSGB[ _-]?(?:19)?36|P?SAD[ _-]?(?:19)?(?:56|69)|` +
		`AGD[ _-]?(?:19)?(?:66|84)|NZGD[ _-]?(?:19)?49|Arc[ _-]?19[56]0|Indian[ _-]?19\d\d|CH[ _-]?1903|DHDN|` +
		`Pulkovo[ _-]?19\d\d|(?:SK|СК)[ _-]?42|GCJ[ _-]?02|BD[ _-]?09|PRS[ _-]?92|TWD[ _-]?67|` +
		`Clarke[ _-]?18\d\d|Bessel[ _-]?1841|Monte Mario 1940|Roma[ _-]?40|` +
		`(?:Tokyo|Potsdam|Minna|Adindan|Luzon|Kalianpur|Everest|Cape|Old Hawaiian|Lisbon)[ _-]datum|` +
		`datum:? (?:Tokyo|Potsdam|Minna|Adindan|Luzon|Kalianpur|Everest|Cape|Lisbon)|` +
		`EPSG\W{0,2}(?:4267|4230|4277|4301|4284|4314|4618|4202|4203|4210|4201|4263|267\d\d|230\d\d))(?:\D|$)|` +
		`(日本測地系|旧測地系)(?:[^2]|$)`)
	// sameDatum names those that are within a few metres of WGS 84.
	sameDatum = regexp.MustCompile(`(?i)WGS|World Geodetic|NAD[ _-]?(?:19)?83|American (?:Datum )?(?:of )?1983|ETRS|` +
		`ETRF|EUREF|ITRF|GRS[ _-]?(?:19)?80|GDA|JGD|SIRGAS|NZGD[ _-]?2000|RGF|CGCS|SWEREF|TWD[ _-]?97|CRS:?84|GPS|` +
		`Hartebeesthoek|世界測地系|測地系20|\b(?:4326|4979|4258|4269|4283|7844|4612|6668|4674|4167|4171|4490|` +
		`(?:326|327|258|269)\d\d)\b`)
	epsgCode = regexp.MustCompile(`^(?i)(?:EPSG\W{0,2})?\d{4,5}$`)
)

// otherDatumIn is the name of a datum other than WGS 84 that a text has, or "".
func otherDatumIn(text string) string {
	if m := otherDatum.FindStringSubmatch(text); m != nil {
		return m[1] + m[2]
	}
	return ""
}

// mention is a text that may say which system the positions are in.
type mention struct {
	row, column int
	text        string
}

// mentions lists the headings of the coordinates, the titles and notes, and each different cell of a column of datums.
func (r *Reading) mentions() (all []mention) {
	s, coordinates := r.Sheet, r.Coordinates()
	for _, column := range append(r.ColumnsFor(reading.Zone), coordinates...) {
		all = append(all, mention{r.Header, column, r.heading(column).text})
	}
	datum, seen := r.datumColumn(), map[string]bool{"": true}
	for row := range min(s.Height(), r.first+study) {
		isPlace := row >= r.first && !r.lacksPosition(row)
		if r.chosenRows[row] == reading.Ignored || row >= r.Header && row < r.first {
			continue
		}
		for column := range min(s.Width(), glance) {
			if text := s.Label(row, column); !isPlace && column != datum && !seen[text] && !isNumber(text) {
				seen[text] = true
				all = append(all, mention{row, column, text})
			}
		}
		if text := s.Label(row, datum); !seen[text] && !s.IsBlank(row, datum) {
			seen[text] = true
			all = append(all, mention{row, datum, text})
		}
	}
	return all
}

func isNumber(text string) bool { return numbersAmong([]string{text}) != nil }

// datumColumn goes by the cells, since "Datum" is also a date.
func (r *Reading) datumColumn() int {
	for _, column := range r.free() {
		h, values := r.headings[column], r.values(column, glance)
		isNamed := func(text string) bool {
			return len(text) < 50 && !isNumber(text) && (otherDatumIn(text) != "" || strings.HasPrefix(text, "WGS") ||
				strings.HasPrefix(text, "EPSG"))
		}
		isSystem := func(text string) bool {
			return isNamed(text) || sameDatum.MatchString(text) || epsgCode.MatchString(text) && h.spaced != "datum" ||
				!hasDigit(text)
		}
		if !r.has(reading.Datum) &&
			(share(values, isNamed) >= most || h.says(datumHeadings) && share(values, isSystem) >= most) {
			r.propose(column, reading.Datum, "it names the datum")
		}
	}
	return r.Column(reading.Datum)
}

// checkDatum stops at positions that are said not to be in WGS 84. None is converted: the shift
// differs from place to place, and a rough one would pass for exact.
func (r *Reading) checkDatum() {
	if r.options.Mapped || r.Frame() == model.Planar {
		return
	}
	const fault = "the positions are in %s, not WGS 84, and may lie hundreds of metres off; convert them in a GIS, or "
	for _, m := range r.mentions() {
		name, isSame := otherDatumIn(m.text), sameDatum.MatchString(m.text)
		inColumn := m.row >= r.first && m.column == r.Column(reading.Datum)
		isForeign := name != "" || epsgCode.MatchString(m.text) || slices.Contains(datumTowns, strings.ToLower(m.text))
		switch text := reading.Excerpt(m.text); {
		case name != "" && isSame && !strings.Contains(m.text, "GPS"):
			r.Sheet.WarnAt(m.row, m.column, reading.AskNothing,
				fmt.Sprintf("“%s” names two datums; the positions were read as WGS 84", text))
		case inColumn && isSame && name == "":
		case inColumn && isForeign:
			r.Sheet.AskAt(m.row, m.column, reading.AskRole,
				fmt.Sprintf(fault, text)+"choose this column as ignored to take them as they are")
		case inColumn:
			r.Sheet.WarnAt(m.row, m.column, reading.AskNothing,
				fmt.Sprintf("“%s” is not known to be WGS 84, but the positions were read so", text))
		case name != "":
			r.Sheet.Fail(m.row, m.column, fmt.Sprintf(fault, name)+"remove it from this cell to take them as they are")
		}
	}
}

// datumTowns are datums only in a column of datums.
var datumTowns = []string{
	"tokyo", "potsdam", "minna", "adindan", "luzon", "kalianpur", "everest", "cape", "pulkovo", "bessel", "ntf", "mgi",
	"osgb", "amersfoort", "lisbon", "monte mario", "corrego alegre", "córrego alegre", "old hawaiian", "kertau",
}
