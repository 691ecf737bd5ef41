package places

import (
	"regexp"
	"slices"
	"strings"

	"sortie/model/internal/names"
	"sortie/model/internal/words"
)

// heading is what stands over a column.
type heading struct {
	text string // in the row of headings
	// words are also those of any tags or units under it, with joined words parted and signs spelt out.
	words    []string
	lat, lon bool // which axes it names
}

// longestHeading is in bytes. A form's question may be a paragraph, and only its end names the axis.
const longestHeading = 300

var (
	spelledSigns = strings.NewReplacer(
		"°", " deg ", "º", " deg ", "с.ш", " lat n ", "ю.ш", " lat s ", "в.д", " lon e ", "з.д", " lon w ",
		"南緯", " lat s ", "南纬", " lat s ", "西経", " lon w ", "西经", " lon w ", "西經", " lon w ",
		"(')", " min ", "′", " min ", `(")`, " sec ", "″", " sec ")
	wordBreak  = regexp.MustCompile(`(\p{Ll})(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})|(\p{L})(\d)|(\d)(\p{L})`)
	longAxis   = regexp.MustCompile(`(latitud(?:ine|e)?|longitud(?:ine|e)?|easting|northing|coord\pL*$|name$)`)
	joinedAxis = regexp.MustCompile(`^(` + axisAffixes + `)?(lat|long|lon|lng)(` + axisAffixes + `)?$`)
)

const axisAffixes = `gps|geo|decimal|dec|dd|dms|deg|min|sec|wgs|nad|site|start|pos|loc|point|coord|ref|dir|hem|[xydms]`

func newHeading(text, below string) heading {
	h := heading{text: text}
	whole := strings.TrimSpace(text[max(0, len(text)-longestHeading):] + " " + below[:min(len(below), longestHeading)])
	for _, word := range names.Words(wordBreak.ReplaceAllString(spelledSigns.Replace(whole), "$1$3$5$7 $2$4$6$8")) {
		parted := longAxis.ReplaceAllString(joinedAxis.ReplaceAllString(word, "$1 $2 $3"), " $1 ")
		h.words = append(h.words, strings.Fields(parted)...)
	}
	h.lat, h.lon = h.says(words.Latitude), h.says(words.Longitude)
	if said, isPlain := h.sides(); !h.lat && !h.lon && isPlain && h.says(degreeWords) { // "Degrees north", "°W"
		h.lat, h.lon = said.ofLatitude != noSide, said.ofLongitude != noSide
	}
	return h
}

// readHeadings takes in the rows under the headings that only say more of them.
func (r *Reading) readHeadings() {
	s := r.Sheet
	for r.Header >= 0 && r.first <= r.Header+3 && r.isSubheading(r.first) {
		r.first++
	}
	for column := range min(s.Width(), MostColumns) {
		text, below := s.At(r.Header, column).Text, ""
		if s.At(r.Header, column).IsNumeric() {
			text = ""
		}
		for row := r.Header + 1; row < r.first; row++ {
			below += " " + s.At(row, column).Text
		}
		r.headings = append(r.headings, newHeading(text, below))
	}
}

// isSubheading is true of a row with no value, and with two cells or more that are hashtags of the
// Humanitarian Exchange Language or speak of angles: "#geo+lat", "Deg", "Latitude".
func (r *Reading) isSubheading(row int) bool {
	if isRowOfValues(r.Sheet, row) {
		return false
	}
	count := 0
	for column := range min(r.Sheet.Width(), MostColumns) {
		text := r.Sheet.At(row, column).Text
		h := newHeading(text, "")
		if strings.HasPrefix(text, "#") || h.lat || h.lon || len(text) > 2 && h.hasOnly(isAngleWord) {
			count++
		}
	}
	return count >= 2
}

func (r *Reading) heading(column int) heading {
	if column < 0 || column >= len(r.headings) {
		return heading{}
	}
	return r.headings[column]
}

func (h heading) is(list words.List) bool { return list.Is(strings.TrimPrefix(h.text, "#")) }

func (h heading) says(list words.List) bool {
	return h.words != nil && list.In(strings.Join(h.words, " "))
}

func (h heading) hasOnly(such func(word string) bool) bool {
	return h.words != nil && !slices.ContainsFunc(h.words, func(word string) bool { return !such(word) })
}

func (h heading) namesAxis(isLatitude bool) bool { return h.lat == isLatitude && h.lon != isLatitude }

// isLength is true of "Länge (m)" and "Longitud del puente en metros".
func (h heading) isLength() bool {
	return h.says(lengthsToo) && !h.says(degreeWords) && lengthUnits.Is(h.words[len(h.words)-1])
}

func (h heading) isMinutes() bool { return h.says(minuteWords) && !h.says(degreeWords) }
func (h heading) isSeconds() bool { return h.says(secondWords) && !h.says(degreeWords) }
func (h heading) isZone() bool {
	return h.says(words.UTMZone) || slices.Equal(h.words, []string{"utm"})
}

// isOfPosition is true of a heading for whole positions.
func (h heading) isOfPosition() bool { return h.says(words.Position) || h.lat && h.lon }

// putsLongitudeFirst is true of "Lon, lat" and "Position (x y)".
func (h heading) putsLongitudeFirst() bool {
	lon, text := slices.IndexFunc(h.words, words.Longitude.Is), strings.Join(h.words, " ")
	return lon >= 0 && lon < slices.IndexFunc(h.words, words.Latitude.Is) || strings.HasSuffix(text, "x y") ||
		strings.Contains(text, "lonlat") || strings.Contains(text, "lnglat")
}

var signRule = regexp.MustCompile(`(?i)n[ée]g|minus|[(\s/,][-−]\s*[swo]\b|\b[swo]\s*=?\s*[-−]\s*[)/,]`)

// sides gives the hemispheres that a heading names. It is plain if its other words only say how
// an angle is written. A rule such as "west is negative" leaves the side to the cells.
func (h heading) sides() (said sides, isPlain bool) {
	if signRule.MatchString(h.text) {
		return said, false
	}
	var letters []side
	for _, word := range h.words {
		letters = append(letters, sideWords[word])
	}
	return sidesAmong(letters), h.hasOnly(isAngleWord)
}

// isAngleWord is true of the words that may stand in a heading and say only how an angle is written.
func isAngleWord(word string) bool {
	return sideWords[word] != noSide || angleWords.Is(word)
}

var angleWords = words.Join(words.Latitude, words.Longitude, words.Position, degreeWords, minuteWords, secondWords,
	notationWords, hemisphereWords)
