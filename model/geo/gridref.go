package geo

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
)

const (
	squareSide = 100_000
	// The letters of MGRS squares. Columns take eight a zone and repeat every
	// three zones; rows repeat every 2,000 km, five later in even zones.
	columnLetters = "ABCDEFGHJKLMNPQRSTUVWXYZ"
	rowLetters    = "ABCDEFGHJKLMNPQRSTUV"
)

var (
	utmPattern = regexp.MustCompile(`^(?i)(?:UTM ?)?(?:ZONE ?)?(\d{1,2}) ?([A-Z]|NORTH|SOUTH)` +
		`[ ,;:/]*(?:E:? ?)?0?(\d{6}(?:[.,]\d+)?) ?M? ?E?` +
		`[ ,;/]+(?:N:? ?)?(\d{1,8}(?:[.,]\d+)?) ?M? ?[NS]?$`)
	mgrsPattern = regexp.MustCompile(`^(?i)(?:MGRS ?)?(\d{1,2}) ?([A-Z]) ?([A-Z])([A-Z]) ?(\d+)(?: (\d+))?$`)
	// britishPattern wants six digits or more, as shorter references look like postcodes and serial numbers.
	britishPattern = regexp.MustCompile(`^(?i)([HNOST])([A-HJ-Z]) ?(?:(\d{3,5}) (\d{3,5})|((?:\d\d){3,5}))$`)
	plusCode       = regexp.MustCompile(`^(?i)([2-9C][2-9CFGHJMPQRV][2-9CFGHJMPQRVWX]{6})\+([2-9CFGHJMPQRVWX]{2})\w?$`)
)

func formatUTM(p Point) string {
	g := toGrid(p)
	return fmt.Sprintf("%d%c %.0fE %.0fN", g.zone, bandLetters[bandOf(p.Lat)], g.easting, g.northing)
}

// formatMGRS names the one-metre square that holds the point, so it truncates.
func formatMGRS(p Point) string {
	g := toGrid(p)
	east, north := int(g.easting), int(g.northing)
	if g.south {
		north = min(north, falseNorthing-1)
	}
	return fmt.Sprintf("%02d%c %c%c %05d %05d", g.zone, bandLetters[bandOf(p.Lat)],
		columnLetters[(g.zone-1)%3*8+east/squareSide-1], rowLetters[(north/squareSide+rowShift(g.zone))%20],
		east%squareSide, north%squareSide)
}

func rowShift(zone int) int { return 5 * (1 - zone%2) }

func parseZone(digits string) (int, error) {
	zone, _ := strconv.Atoi(digits)
	if zone < 1 || zone > 60 {
		return 0, fmt.Errorf("there is no zone %d; they run from 1 to 60", zone)
	}
	return zone, nil
}

// parseUTM takes the letter as a band of latitude. N and S may also be the
// hemisphere: a capital S is band S where the northing lies in that band.
func parseUTM(m []string) (Point, error) {
	zone, err := parseZone(m[1])
	if err != nil {
		return Point{}, err
	}
	g := gridPoint{zone: zone}
	g.easting, _ = parseDecimal(m[3])
	g.northing, _ = parseDecimal(m[4])
	if g.easting < squareSide || g.easting > 9*squareSide || g.northing > falseNorthing {
		return Point{}, errors.New("the easting or northing lies outside the zone")
	}
	letter := strings.ToUpper(m[2])
	band := strings.Index(bandLetters, letter)
	g.south = band < 10
	if band >= 0 && m[2] != "s" && inBand(g.point().Lat, band, 0.05) {
		return g.point(), nil
	}
	if letter[0] != 'N' && letter[0] != 'S' {
		return Point{}, fmt.Errorf("the northing does not lie in band %s", letter)
	}
	g.south = letter[0] == 'S'
	lat := g.point().Lat
	if isOnGrid := lat > -80.5 && lat < 84.5; !isOnGrid || !g.south && g.northing > 9_400_000 {
		return Point{}, errors.New("the northing lies beyond the grid")
	}
	return g.point(), nil
}

// parseMGRS gives the middle of the square that the reference names.
func parseMGRS(m []string) (Point, error) {
	zone, err := parseZone(m[1])
	if err != nil {
		return Point{}, err
	}
	digits := m[5] + m[6]
	if len(digits)%2 != 0 || len(digits) > 16 || m[6] != "" && len(m[5]) != len(m[6]) {
		return Point{}, errors.New("easting and northing need the same number of digits")
	}
	band := strings.Index(bandLetters, strings.ToUpper(m[2]))
	column := strings.Index(columnLetters[(zone-1)%3*8:][:8], strings.ToUpper(m[3]))
	row := strings.Index(rowLetters, strings.ToUpper(m[4]))
	noSquare := fmt.Errorf("zone %d%s has no square %s", zone, strings.ToUpper(m[2]), strings.ToUpper(m[3]+m[4]))
	if band < 0 || column < 0 || row < 0 {
		return Point{}, noSquare
	}
	side := squareSide / math.Pow10(len(digits)/2)
	east, _ := parseDecimal(digits[:len(digits)/2])
	north, _ := parseDecimal(digits[len(digits)/2:])
	g := gridPoint{zone: zone, south: band < 10, easting: float64(column+1)*squareSide + (east+0.5)*side}
	g.northing = float64((row+20-rowShift(zone))%20)*squareSide + (north+0.5)*side
	for ; g.northing < falseNorthing; g.northing += 20 * squareSide {
		if p := g.point(); inBand(p.Lat, band, 0.05+side/squareSide) {
			return p, nil
		}
	}
	return Point{}, noSquare
}

// parseBritish gives the south-west corner of the square that the reference names, as the Ordnance Survey does.
func parseBritish(m []string) (Point, error) {
	if len(m[3]) != len(m[4]) {
		return Point{}, errors.New("easting and northing need the same number of digits")
	}
	// Each letter picks one of five by five squares, from the north-west. The grid's origin is in square SV.
	const letters = "ABCDEFGHJKLMNOPQRSTUVWXYZ"
	large, small := strings.Index(letters, strings.ToUpper(m[1])), strings.Index(letters, strings.ToUpper(m[2]))
	column, row := 5*(large%5-2)+small%5, 5*(3-large/5)+4-small/5
	if column > 6 || row > 12 {
		return Point{}, fmt.Errorf("the British grid has no square %s", strings.ToUpper(m[1]+m[2]))
	}
	digits := m[3] + m[4] + m[5]
	side := squareSide / math.Pow10(len(digits)/2)
	east, _ := parseDecimal(digits[:len(digits)/2])
	north, _ := parseDecimal(digits[len(digits)/2:])
	p, _ := BritishGrid.Unproject(float64(column)*squareSide+east*side, float64(row)*squareSide+north*side)
	return p, nil
}

// parsePlusCode gives the middle of the square of about 14 m that the first ten digits name.
func parsePlusCode(m []string) Point {
	const digits = "23456789CFGHJMPQRVWX"
	code, p, side := strings.ToUpper(m[1]+m[2]), Point{-90, -180}, 400.0
	for i := 0; i < len(code); i += 2 {
		side /= 20
		p.Lat += side * float64(strings.IndexByte(digits, code[i]))
		p.Lon += side * float64(strings.IndexByte(digits, code[i+1]))
	}
	return Point{p.Lat + side/2, p.Lon + side/2}
}
