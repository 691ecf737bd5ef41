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
	text string // with any line of units under it
	tag  string // what an HXL hashtag says, in the words of a heading
	// spaced is the tag or the text with joined words parted and signs spelt out.
	spaced   string
	lat, lon bool // which axes it names
}

// longestHeading is in bytes. A form's question may be a paragraph, and only its end names the axis.
const longestHeading = 300

var (
	spelledSigns = strings.NewReplacer(
		"°", " deg ", "º", " deg ", "с.ш", " lat n ", "ю.ш", " lat s ", "в.д", " lon e ", "з.д", " lon w ",
		"с. ш", " lat n ", "ю. ш", " lat s ", "в. д", " lon e ", "з. д", " lon w ",
		"南緯", " lat s ", "南纬", " lat s ", "西経", " lon w ", "西经", " lon w ", "西經", " lon w ",
		"(')", " min ", "′", " min ", `(")`, " sec ", "″", " sec ")
	wordBreak  = regexp.MustCompile(`(\p{Ll})(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})|(\p{L})(\d)|(\d)(\p{L})`)
	longAxis   = regexp.MustCompile(`(latitud(?:ine|e)?|longitud(?:ine|e)?|easting|northing)`)
	joinedAxis = regexp.MustCompile(`^(` + axisAffixes + `)?(lat|long|lon|lng)(` + axisAffixes + `)?$`)
)

const axisAffixes = `gps|geo|decimal|dec|dd|dms|deg|min|sec|wgs|nad|site|start|pos|loc|point|coord|ref|dir|hem|[xydms]`

func newHeading(text, tag string) heading {
	h := heading{text: text, tag: tag}
	if tag != "" {
		text = tag
	}
	if text == "" {
		return h
	}
	text = spelledSigns.Replace(text[max(0, len(text)-longestHeading):])
	parts := names.Words(wordBreak.ReplaceAllString(text, "$1$3$5$7 $2$4$6$8"))
	for i, part := range parts {
		parts[i] = longAxis.ReplaceAllString(joinedAxis.ReplaceAllString(part, "$1 $2 $3"), " $1 ")
	}
	h.spaced = strings.Join(strings.Fields(strings.Join(parts, " ")), " ")
	h.lat = words.Latitude.In(h.spaced)
	h.lon = words.Longitude.In(h.spaced)
	if !h.lat && !h.lon && h.says(degreeWords) {
		// "Degrees north" and "°W" need no other word.
		sides := h.sides().sides
		h.lat = sides.ofLatitude != noSide
		h.lon = sides.ofLongitude != noSide
	}
	return h
}

// readHeadings takes in the rows of tags or units under the headings.
func (r *Reading) readHeadings() {
	s := r.Sheet
	tags, units := -1, -1
	if r.isTagRow(r.Header) {
		tags = r.Header
	}
	if r.Header >= 0 && r.isUnitRow(r.first) {
		units = r.first
		r.first++
	}
	if r.Header >= 0 && r.isTagRow(r.first) {
		tags = r.first
		r.first++
	}
	for column := range min(s.Width(), MostColumns) {
		text := s.At(r.Header, column).Text
		if s.At(r.Header, column).IsNumeric() {
			text = ""
		}
		if unit := s.At(units, column).Text; unit != "" && unit != text {
			text = strings.TrimSpace(text + " (" + unit + ")")
		}
		r.headings = append(r.headings, newHeading(text, meaningOfTag(s.At(tags, column).Text)))
	}
}

func (r *Reading) heading(column int) heading {
	if column < 0 || column >= len(r.headings) {
		return heading{}
	}
	return r.headings[column]
}

// rowHas counts a row's cells of a kind, and its other filled cells. Merged copies do not count.
func (r *Reading) rowHas(row int, is func(string) bool) (such, others int) {
	for column := range min(r.Sheet.Width(), MostColumns) {
		cell := r.Sheet.At(row, column)
		switch text := cell.String(); {
		case text == "" || cell.Merged:
		case is(text):
			such++
		default:
			others++
		}
		if others > such+2 {
			break
		}
	}
	return such, others
}

var hashtag = regexp.MustCompile(`^#[A-Za-z]\w+(\s*\+\s*\w+)*$`)

// isTagRow knows the Humanitarian Exchange Language, in which "#geo+lat" stands under "Latitude".
func (r *Reading) isTagRow(row int) bool {
	tags, others := r.rowHas(row, hashtag.MatchString)
	return tags >= 2 && others == 0 || tags > 2*others+2
}

// isUnitRow is true of "Deg, Min, Sec". A row that names an axis is one of headings, with a title above it.
func (r *Reading) isUnitRow(row int) bool {
	units, others := r.rowHas(row, func(text string) bool {
		isKnown := func(word string) bool { return isAngleWord(word) && !isAxisWord(word) || lengthUnits.Is(word) }
		return len(text) < 40 && !isAngle(text) && !r.Sheet.At(r.Header, 0).IsNumeric() &&
			!slices.ContainsFunc(names.Words(text), func(word string) bool { return !isKnown(word) })
	})
	return units >= 2 && others == 0 || units >= 4 && others <= 2 && !r.hasNumbers(row) && !r.namesAxis(row)
}

func (r *Reading) namesAxis(row int) bool {
	for column := range min(r.Sheet.Width(), MostColumns) {
		if words.Latitude.In(r.Sheet.At(row, column).Text) {
			return true
		}
	}
	return false
}

func (r *Reading) hasNumbers(row int) bool {
	numbers, _ := r.Sheet.Turned().Census(row, 0, r.Sheet.Width())
	return numbers > 0
}

func meaningOfTag(text string) string {
	if !hashtag.MatchString(text) {
		return ""
	}
	parts := names.Words(text)
	has := func(attribute string) bool { return slices.Contains(parts[1:], attribute) }
	switch tag := parts[0]; {
	case tag == "geo" && has("lat"):
		return "latitude"
	case tag == "geo" && has("lon"):
		return "longitude"
	case tag == "geo" && has("coord"):
		return "position"
	case tag == "loc" && has("type"):
		return "type"
	case tag == "loc" && (has("code") || has("id")):
		return "id"
	case tag == "loc":
		return "name"
	case tag == "description":
		return "notes"
	}
	return ""
}

func (h heading) rankIn(list words.List) int {
	if h.tag != "" {
		return list.Rank(h.tag)
	}
	return list.Rank(h.text)
}

func (h heading) is(list words.List) bool { return h.rankIn(list) >= 0 }

func (h heading) says(list words.List) bool { return h.spaced != "" && list.In(h.spaced) }

// isLength is true of "Länge (m)" and "Longitud del puente en metros".
func (h heading) isLength() bool {
	isAngular := h.says(degreeWords) || strings.Contains(h.spaced, "d m")
	return !isAngular && lengthUnits.Is(h.spaced[strings.LastIndex(h.spaced, " ")+1:])
}

func (h heading) isMinutes() bool { return h.says(minuteWords) && !h.says(degreeWords) }
func (h heading) isSeconds() bool { return h.says(secondWords) && !h.says(degreeWords) }
func (h heading) isZone() bool    { return h.says(words.UTMZone) }

// isOfPosition is true of a heading for whole positions.
func (h heading) isOfPosition() bool { return h.says(words.Position) || h.lat && h.lon }

// putsLongitudeFirst is true of "Lon, lat" and "Position (x y)".
func (h heading) putsLongitudeFirst() bool {
	parts := strings.Fields(h.spaced)
	lon := slices.IndexFunc(parts, words.Longitude.Is)
	return lon >= 0 && lon < slices.IndexFunc(parts, words.Latitude.Is) || strings.HasSuffix(h.spaced, "x y") ||
		strings.Contains(h.spaced, "lonlat") || strings.Contains(h.spaced, "lnglat")
}

// headingSides is what a heading says of hemispheres.
type headingSides struct {
	sides
	// unclear is a word for south or west that may be about something else, as in "Longitude of west end".
	unclear string
}

var signRule = regexp.MustCompile(`(?i)neg|n[ée]gati|minus|[(\s/,][-−]\s*[swo]\b|\b[swo]\s*=?\s*[-−]\s*[)/,]`)

// sides takes the hemispheres that stand by the word for the axis with only words for angles between.
// A heading with both of an axis, or a rule such as "west is negative", leaves the side to the cells.
func (h heading) sides() (found headingSides) {
	if signRule.MatchString(h.text) {
		return found
	}
	text := h.spaced
	if h.tag != "" {
		text = newHeading(h.text, "").spaced
	}
	parts := strings.Fields(text)
	isOther := func(word string) bool { return !isAngleWord(word) }
	var letters []side
	for i, word := range parts {
		s := sideWords[word]
		isLast := !slices.ContainsFunc(parts[i:], isOther)
		isFirst := !slices.ContainsFunc(parts[:i], isOther)
		followsAxis := slices.ContainsFunc(parts[:i], isAxisWord)
		switch {
		case s == noSide:
		case isLast && (followsAxis || isFirst) || isFirst && i+1 < len(parts) && isAxisWord(parts[i+1]):
			letters = append(letters, s)
		case len(word) > 2 && word != "sur" && (s == south && h.lat || s == west && h.lon):
			found.unclear = word
		}
	}
	found.sides = sidesAmong(letters)
	return found
}

func isAxisWord(word string) bool {
	return words.Latitude.Is(word) || words.Longitude.Is(word) || words.Position.Is(word)
}

// isAngleWord is true of the words that may stand in a heading and say only how an angle is written.
func isAngleWord(word string) bool {
	return sideWords[word] != noSide || isAxisWord(word) || degreeWords.Is(word) || minuteWords.Is(word) ||
		secondWords.Is(word) || notationWords.Is(word) || hemisphereWords.Is(word)
}
