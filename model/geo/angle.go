package geo

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// ParseLatitude reads decimal degrees, degrees and minutes, or degrees, minutes
// and seconds, with a sign or a hemisphere and a decimal point or comma.
func ParseLatitude(text string) (float64, error) {
	lat, err := parseAxis(text, "NS", "latitude")
	if err == nil {
		err = Point{Lat: lat}.Check()
	}
	return lat, err
}

// ParseLongitude reads the same forms as ParseLatitude.
func ParseLongitude(text string) (float64, error) {
	lon, err := parseAxis(text, "EW", "longitude")
	if err == nil {
		err = Point{Lon: lon}.Check()
	}
	return lon, err
}

func parseAxis(text, hemispheres, name string) (float64, error) {
	degrees, hemisphere, err := parseAngle(plainAngles(text))
	switch {
	case err != nil:
		return 0, fmt.Errorf("“%s” is not a %s: %w", text, name, err)
	case !strings.Contains(hemispheres, hemisphere):
		return 0, fmt.Errorf("“%s” is not a %s; latitude and longitude may be swapped", text, name)
	}
	return degrees, nil
}

var (
	angleSigns = strings.NewReplacer(
		"º", "°", "˚", "°", "度", "°",
		"′", "'", "’", "'", "‘", "'", "´", "'", "`", "'", "分", "'",
		"″", `"`, "”", `"`, "“", `"`, "秒", `"`,
		"−", "-", "–", "-", "北緯", "N", "南緯", "S", "東経", "E", "西経", "W")
	angleWords = strings.NewReplacer("''", `"`, "NORTH", "N", "SOUTH", "S", "EAST", "E", "WEST", "W",
		"DEGREES", "°", "DEG", "°", "MIN", "'", "SEC", `"`, "*", "°")
	letteredUnits = regexp.MustCompile(`(\d) ?[dD] ?([\d.,]+) ?(?:[mM']|$)(?: ?([\d.,]+) ?[s"])?`)

	// anglePattern captures hemisphere, sign, degrees, minutes, seconds and hemisphere again.
	anglePattern = regexp.MustCompile(`^([NSEW]?) ?([-+]?) ?(\d{1,3}(?:[.,]\d*)?|[.,]\d+)` +
		`(?: ?°|(?: ?[°:-] ?| )(\d{1,2}(?:[.,]\d+)?)(?: ?'|(?: ?[':-] ?| )(\d{1,2}(?:[.,]\d+)?) ?"?)?)? ?([NSEW]?)$`)
)

// plainAngles brings the many ways of typing degrees to capitals and ° ' ".
func plainAngles(text string) string {
	text = strings.Join(strings.Fields(norm.NFKC.String(angleSigns.Replace(text))), " ")
	text = strings.ReplaceAll(letteredUnits.ReplaceAllString(text, `$1°$2'$3"`), `'"`, "'")
	return angleWords.Replace(strings.ToUpper(text))
}

func parseDecimal(text string) (float64, error) {
	return strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
}

// parseScientific reads a number such as 5E-3, as programs write small ones. An E with no sign after it is east.
func parseScientific(text string) (float64, bool) {
	v, err := parseDecimal(text)
	isEast := strings.Contains(text, "E") && !strings.Contains(text, "E-") && !strings.Contains(text, "E+")
	isFinite := err == nil && !math.IsNaN(v) && !math.IsInf(v, 0)
	return v, isFinite && !isEast && !strings.ContainsAny(text, "X_")
}

// packedPattern captures a hemisphere, the digits, any decimals and the hemisphere again.
var packedPattern = regexp.MustCompile(`^([NSEW]?) ?(\d{4,7})([.,]\d+)? ?([NSEW]?)$`)

// unpack parts the notation of aviation and of NMEA, as in 521030N, 5210.5N and 0012015W. It needs the
// hemisphere, and two digits of degrees for a latitude or three for a longitude. Other text is left as it is.
func unpack(text string) string {
	m := packedPattern.FindStringSubmatch(text)
	if m == nil || len(m[1]+m[4]) != 1 {
		return text
	}
	hemisphere, digits, width := m[1]+m[4], m[2], 2
	if hemisphere == "E" || hemisphere == "W" {
		width = 3
	}
	switch len(digits) - width {
	case 2:
		return digits[:width] + " " + digits[width:] + m[3] + hemisphere
	case 4:
		return digits[:width] + " " + digits[width:width+2] + " " + digits[width+2:] + m[3] + hemisphere
	}
	return text
}

// parseAngle reads text that has been through plainAngles. hemisphere is its letter, or "".
func parseAngle(text string) (degrees float64, hemisphere string, err error) {
	m := anglePattern.FindStringSubmatch(unpack(strings.TrimSpace(text)))
	if m == nil {
		if v, ok := parseScientific(text); ok {
			return v, "", nil
		}
		return 0, "", errors.New(`write it as 46.5333 or 46°31'59.8"N`)
	}
	hemisphere = m[1] + m[6]
	if len(hemisphere) > 1 || m[2] == "-" && (hemisphere == "N" || hemisphere == "E") {
		return 0, "", errors.New("it gives two sides")
	}
	unit := 1.0
	for i, part := range m[3:6] {
		if part == "" {
			break
		}
		v, _ := parseDecimal(part)
		switch {
		case i > 0 && strings.ContainsAny(m[2+i], ".,"):
			return 0, "", errors.New("only its last part can have decimals")
		case i > 0 && v > 60: // exactly 60 is another program's rounding
			return 0, "", errors.New("minutes and seconds must be below 60")
		}
		degrees += v / unit
		unit *= 60
	}
	if m[2] == "-" || hemisphere == "S" || hemisphere == "W" {
		degrees = -degrees
	}
	return degrees, hemisphere, nil
}
