package geo

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"golang.org/x/text/unicode/norm"
)

var (
	wellKnownPoint = regexp.MustCompile(`^(?i)POINT ?Z? ?\( ?(\S+) ([^ )]+)(?: [^ )]+)? ?\)$`)
	// geopoint is ODK's latitude, longitude, altitude and accuracy. Its decimals tell it from degrees and minutes.
	geopoint = regexp.MustCompile(`^(-?\d+\.\d+) (-?\d+\.\d+)(?: -?\d+(?:\.\d+)?){1,2}$`)
	// mapLink is a web address that marks a spot. The middle of its view, as in "@46.5,6.7", may be another.
	mapLink = regexp.MustCompile(
		`^https?://\S*(?:[?&](?:q|query|ll|mlat)=|!3d)(-?\d+\.\d+)(?:,|%2C|&mlon=|!4d)(-?\d+\.\d+)`)
	// packedPair captures the whole digits of two packed angles.
	packedPair = regexp.MustCompile(`^[NS]? ?(\d{4,6})(?:[.,]\d+)?[NS ,;/EW]+(\d{5,7})(?:[.,]\d+)? ?[EW]?$`)
	// signedPair has a sign after its one comma, which therefore is no decimal mark.
	signedPair = regexp.MustCompile(`^[-+]?\d+,[-+]\d+$`)
)

// Parse reads a position in any Notation, with a decimal point or comma; also packed as in
// 521030N 0012015W, and as an ODK geopoint, a British grid reference, a full plus code or a link to a
// map. Of two angles the first is the latitude, unless their hemispheres say otherwise.
func Parse(text string) (Point, error) {
	p, err := parse(text)
	if err == nil {
		err = p.Check()
	}
	if err != nil {
		return Point{}, fmt.Errorf("“%s” is not a position: %w", text, err)
	}
	return p, nil
}

func parse(text string) (Point, error) {
	tidy := strings.Join(strings.Fields(norm.NFKC.String(text)), " ")
	if m := utmPattern.FindStringSubmatch(tidy); m != nil {
		return parseUTM(m)
	}
	if m := mgrsPattern.FindStringSubmatch(tidy); m != nil {
		return parseMGRS(m)
	}
	if m := britishPattern.FindStringSubmatch(tidy); m != nil {
		return parseBritish(m)
	}
	if m := plusCode.FindStringSubmatch(tidy); m != nil {
		return parsePlusCode(m), nil
	}
	if m := mapLink.FindStringSubmatch(tidy); m != nil {
		text = m[1] + ";" + m[2]
	}
	if m := wellKnownPoint.FindStringSubmatch(tidy); m != nil {
		text = m[2] + ";" + m[1]
	}
	if m := geopoint.FindStringSubmatch(tidy); m != nil {
		text = m[1] + ";" + m[2]
	}
	if m := packedPair.FindStringSubmatch(strings.ToUpper(tidy)); m != nil && len(m[2]) != len(m[1])+1 {
		return Point{}, errors.New("packed degrees need their leading zeros, as in 521030N 0012015W")
	}
	first, second, ok := splitAngles(strings.Trim(strings.TrimPrefix(plainAngles(text), "GEO:"), "()[] "))
	if !ok {
		return Point{}, errors.New("write latitude and longitude, as in 46.5333, 6.6959, or a UTM or MGRS reference")
	}
	lat, latSide, err := parseAngle(strings.Trim(first, " ,;/"))
	if err != nil {
		return Point{}, err
	}
	lon, lonSide, err := parseAngle(strings.Trim(second, " ,;/"))
	if err != nil {
		return Point{}, err
	}
	if strings.ContainsAny(latSide, "EW") {
		lat, lon, latSide, lonSide = lon, lat, lonSide, latSide
	}
	if strings.ContainsAny(latSide, "EW") || strings.ContainsAny(lonSide, "NS") {
		return Point{}, errors.New("it needs one angle north or south and one east or west")
	}
	return Point{lat, lon}, nil
}

// splitAngles finds where the first angle ends. It tries the most reliable clues first.
func splitAngles(text string) (first, second string, ok bool) {
	for _, separator := range []string{";", "/", ", ", " ,"} {
		if strings.Count(text, separator) == 1 {
			return strings.Cut(text, separator)
		}
	}
	if i, j := strings.IndexAny(text, "NSEW"), strings.LastIndexAny(text, "NSEW"); i == 0 && j > 0 {
		return text[:j], text[j:], true
	} else if i > 0 && j > i {
		return text[:i+1], text[i+1:], true
	}
	if strings.Count(text, "°") == 2 {
		start := strings.TrimRight(text[:strings.LastIndex(text, "°")], " ")
		digits := "0123456789."
		if !strings.Contains(text, ".") && strings.Contains(text, " ") {
			digits += ","
		}
		i := len(strings.TrimRight(strings.TrimRight(start, digits), "+-"))
		return text[:i], text[i:], true
	}
	commas := strings.Split(text, ",")
	if len(commas) == 2 && strings.Contains(text, ".") || signedPair.MatchString(text) {
		return commas[0], commas[1], true
	}
	if words := strings.Fields(text); len(words)%2 == 0 && len(words) > 0 {
		return strings.Join(words[:len(words)/2], " "), strings.Join(words[len(words)/2:], " "), true
	}
	if len(commas) == 4 {
		return commas[0] + "," + commas[1], commas[2] + "," + commas[3], true
	}
	return "", "", false
}
