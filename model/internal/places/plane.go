package places

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"sortie/model/geo"
	"sortie/model/internal/cells"
	"sortie/model/internal/projection"
	"sortie/model/internal/reading"
)

// cloud is how the pairs of x and y lie. It is robust against a few strays.
type cloud struct {
	count    int
	x, y     float64 // the middle
	spread   float64 // three in four lie this near the middle
	decimals int     // at least half of the numbers have so many
}

func (r *Reading) cloudOf(xColumn, yColumn int) cloud {
	var xs, ys []float64
	var decimals []int
	for row := r.first; row < min(r.Sheet.Height(), r.first+study); row++ {
		xText, yText := r.Sheet.Label(row, xColumn), r.Sheet.Label(row, yColumn)
		x, okX := cells.ParseNumber(xText)
		y, okY := cells.ParseNumber(yText)
		if okX && okY && (x != 0 || y != 0) && r.chosenRows[row] != reading.Ignored {
			xs = append(xs, x)
			ys = append(ys, y)
			decimals = append(decimals, decimalsOf(xText), decimalsOf(yText))
		}
	}
	if xs == nil {
		return cloud{}
	}
	c := cloud{count: len(xs), x: quantile(xs, 0.5), y: quantile(ys, 0.5), decimals: quantile(decimals, 0.5)}
	distances := make([]float64, len(xs))
	for i := range xs {
		distances[i] = math.Hypot(xs[i]-c.x, ys[i]-c.y)
	}
	c.spread = quantile(distances, 0.75)
	return c
}

func quantile[T cmp.Ordered](values []T, part float64) T {
	return slices.Sorted(slices.Values(values))[int(part*float64(len(values)))]
}

func decimalsOf(number string) int {
	if mark := strings.LastIndexAny(number, ".,"); mark >= 0 {
		return len(number) - mark - 1
	}
	return 0
}

// isOffOrigin is true if the middle is so many times as far from 0, 0 as the places are from it.
// A flat plan has its origin among its places or beside them; degrees and grids have theirs far away.
func (c cloud) isOffOrigin(times float64) bool { return math.Hypot(c.x, c.y) > max(3, times*c.spread) }

// isOnGlobe is true of degrees, with either axis as the latitude.
func (c cloud) isOnGlobe() bool {
	return max(math.Abs(c.x), math.Abs(c.y)) <= 180 && min(math.Abs(c.x), math.Abs(c.y)) <= 90
}

func (c cloud) mayBeDegrees() bool {
	return c.isOnGlobe() && (c.decimals > 0 && c.count > 1 && c.spread < 1 && c.isOffOrigin(30) ||
		c.decimals >= 3 && c.spread < 3 && c.isOffOrigin(10) || c.decimals >= 4 && c.isOffOrigin(4))
}

// settlePlane tells whether x and y are degrees, a grid or a flat plan.
func (r *Reading) settlePlane() {
	x, y := r.Column(reading.X), r.Column(reading.Y)
	c, crs := r.cloudOf(x, y), r.options.Answers[CRS]
	isChosen := r.Columns[x].Fixed || r.Columns[y].Fixed
	if crs == Flat {
		return
	}
	if crs != "" && crs != WGS84 {
		r.takeSystem(crs)
		return
	}
	square := r.firstFree(r.isGridSquare)
	switch {
	case square >= 0 && max(c.x, c.y) < 100_000 && !isChosen && !r.options.Flat:
		r.ask(square, r.quotedTitle(square)+" looks like the squares of a grid, so x and y alone do not place a row; "+
			"join the parts in one column, as in 32T LS 23300 55900 or NY 312 074", flatOption)
	case (c.x >= 100_000 || r.has(reading.Zone)) && r.settleZones():
	case r.options.Flat:
	case !c.isOnGlobe():
		r.settleGrid(c)
	case isChosen:
		r.Remark("a flat plan")
	default:
		r.weighDegrees(c, x, y)
	}
}

var flatOption = reading.FlagOption("A flat plan", "x and y are a flat plan in their own units, with no map", CRS, Flat)

// squarePattern matches a 100 km square of MGRS, with or without its zone, or of a national grid.
var squarePattern = regexp.MustCompile(`^(?:\d{1,2} ?[C-HJ-NP-X] ?)?[A-HJ-Z]{2}$`)

func (r *Reading) isGridSquare(h heading, column int) bool {
	isMarked := h.says(squareWords) || r.holds(column, hasDigit) || r.heading(column-1).isZone()
	return isMarked && r.holds(column, squarePattern.MatchString)
}

// weighDegrees takes x and y for degrees if they say so, are near the base, or are too fine and too close
// together for anything else. Surveyors call the northing x, which shows only if y is beyond a pole.
func (r *Reading) weighDegrees(c cloud, x, y int) {
	isNear := func(lat, lon float64) bool {
		near := r.options.Near
		return near != nil && c.decimals > 0 && c.isOffOrigin(3) &&
			math.Hypot(near.Lat-lat, near.Lon-lon) < 0.5+3*c.spread
	}
	lat, lon := y, x
	if math.Abs(c.y) > 90 {
		lat, lon = x, y
	}
	switch {
	case r.options.Answers[CRS] == WGS84, isNear(c.y, c.x), isNear(c.x, c.y), c.count == 0 && r.holds(x, isFineAngle),
		r.heading(x).says(degreeWords), r.heading(x + 1).isMinutes(),
		c.decimals >= 4 && c.spread < 3 && c.isOffOrigin(10):
		r.propose(lat, reading.Latitude, "its numbers are degrees")
		r.propose(lon, reading.Longitude, "its numbers are degrees")
		r.Remark(fmt.Sprintf("%s as longitude and %s as latitude", r.Title(lon), r.Title(lat)))
	case c.mayBeDegrees():
		effect := fmt.Sprintf("%s is the longitude and %s the latitude", r.quotedTitle(lon), r.quotedTitle(lat))
		r.ask(x, fmt.Sprintf("are %s and %s degrees or a flat plan?", r.quotedTitle(x), r.quotedTitle(y)),
			r.roleOption("Degrees", effect, []int{lon, lat}, reading.Longitude, reading.Latitude), flatOption)
	}
}

func (r *Reading) takeSystem(name string) {
	system, err := projection.OfName(name)
	if err != nil {
		r.ask(r.Column(reading.X), err.Error(), flatOption)
		return
	}
	r.system = &system
	r.Remark("converted from " + name)
}

// settleGrid takes the system that the sheet names. Without one, it asks if there is a base in degrees.
func (r *Reading) settleGrid(c cloud) {
	named, zone := r.namedSystems()
	x := r.Column(reading.X)
	switch {
	case len(named) == 1:
		r.takeSystem(named[0])
	case zone > 0 && r.options.Near == nil:
		option := func(code int, s side) reading.Option {
			effect := "the places lie " + s.String() + " of the equator"
			return reading.FlagOption("It is "+s.String(), effect, CRS, epsg(code+zone))
		}
		r.ask(x, fmt.Sprintf("is UTM zone %d north or south?", zone), option(32600, north), option(32700, south))
	case r.options.Near != nil && c.isOffOrigin(3) && math.Hypot(c.x, c.y) > 5000:
		r.ask(x, "the base is in degrees, but x and y are not; which grid are they in (--crs EPSG:CODE)?",
			append(gridsNear(*r.options.Near, c), flatOption)...)
	case min(math.Abs(c.x), math.Abs(c.y)) > 50_000 && c.isOffOrigin(3):
		r.Sheet.Warn("x and y look like projected coordinates, and are read as a flat plan with " +
			"no map; to put them on one, name their grid (--crs EPSG:CODE)")
	}
}

func epsg(code int) string { return "EPSG:" + strconv.Itoa(code) }

// gridsNear offers the known systems that put a cloud near the base, the nearest first.
func gridsNear(base geo.Point, c cloud) (options []reading.Option) {
	away := map[string]float64{}
	for _, code := range projection.Codes() {
		system, name, _ := projection.OfCode(code)
		for i, xy := range [][2]float64{{c.x, c.y}, {c.y, c.x}} {
			at, ok := system.Unproject(xy[0], xy[1])
			if !ok || metresBetween(at, base) > farFlight {
				continue
			}
			effect := name + ": they lie " + whereabouts(at, &base)
			o := reading.FlagOption(strings.ToUpper(name[:1])+name[1:], effect, CRS, epsg(code))
			if i == 1 {
				o.Label += ", with x as the northing"
				o.Flags = append(o.Flags, reading.Flag{Name: Axes, Value: Swapped})
			}
			away[o.Label] = metresBetween(at, base)
			options = append(options, o)
		}
	}
	slices.SortFunc(options, func(a, b reading.Option) int { return cmp.Compare(away[a.Label], away[b.Label]) })
	return options[:min(len(options), 4)]
}
