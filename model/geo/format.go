package geo

import (
	"fmt"
	"math"
	"strconv"
)

// Notation is a way of writing a position.
type Notation string

// The notations.
const (
	Degrees Notation = "degrees" // 46.533274, 6.695925
	Minutes Notation = "minutes" // 46°31.9964'N 6°41.7555'E
	Seconds Notation = "seconds" // 46°31'59.79"N 6°41'45.33"E
	UTM     Notation = "utm"     // 32T 323314E 5155880N
	MGRS    Notation = "mgrs"    // 32T LS 23314 55879
)

// Format writes the point to a metre or better, in a form that Parse reads.
// The grids end at 80° S and 84° N; beyond them it writes Degrees.
func (p Point) Format(n Notation) string {
	switch {
	case n == Minutes || n == Seconds:
		return formatAngle(p.Lat, n, "NS") + " " + formatAngle(p.Lon, n, "EW")
	case n == UTM && p.onGrid():
		return formatUTM(p)
	case n == MGRS && p.onGrid():
		return formatMGRS(p)
	}
	six := func(v float64) string { return strconv.FormatFloat(math.Round(v*1e6)/1e6+0, 'f', 6, 64) }
	return six(p.Lat) + ", " + six(p.Lon)
}

// formatAngle rounds before it divides, so that it never shows 60 seconds.
func formatAngle(degrees float64, n Notation, hemispheres string) string {
	perMinute := 6000
	if n == Minutes {
		perMinute = 10000
	}
	steps := int(math.Round(math.Abs(degrees) * 60 * float64(perMinute)))
	hemisphere := hemispheres[0]
	if degrees < 0 && steps > 0 {
		hemisphere = hemispheres[1]
	}
	minutes, rest := steps/perMinute, steps%perMinute
	if n == Minutes {
		return fmt.Sprintf("%d°%02d.%04d'%c", minutes/60, minutes%60, rest, hemisphere)
	}
	return fmt.Sprintf("%d°%02d'%02d.%02d\"%c", minutes/60, minutes%60, rest/100, rest%100, hemisphere)
}
