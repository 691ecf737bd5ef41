package geozones

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"sortie/model/internal/cells"
	"sortie/model/internal/features"
	"sortie/model/internal/names"
	"sortie/model/internal/reading"
)

// unitMetres has the units' names as names.Words gives them, without spaces.
var unitMetres = func() map[string]float64 {
	units := map[string]float64{}
	for metres, spellings := range map[float64]string{
		1:        "m mtr mtrs meter meters metre metres metro metros metri metern м",
		1000:     "km kms kilometer kilometers kilometre kilometres kilometros км",
		1852:     "nm nmi nauticalmile nauticalmiles",
		1609.344: "mi sm mile miles statutemile statutemiles",
		0.9144:   "yd yds yard yards",
		0.3048:   "ft foot feet",
	} {
		for spelling := range strings.FieldsSeq(spellings) {
			units[spelling] = metres
		}
	}
	return units
}()

// unitOf is 0 for a unit that is not known.
func unitOf(text string) (metres float64) { return unitMetres[strings.Join(names.Words(text), "")] }

var (
	// sizeKey splits a key, without its spaces, into what comes before the size, the size, and its unit.
	sizeKey = regexp.MustCompile(
		`^(.*?)(radius|rayon|raggio|raio|radio|straal|promien|радиус|diameter|diametre|diametro|durchmesser)(.*)$`)
	// A marker's radius is in pixels.
	drawingKey = regexp.MustCompile(`marker|style|icon|symbol|pixel|paint|border`)
	unitKey    = regexp.MustCompile(`^(units?|uom|einheit|unite|unidad)$`)
	amount     = regexp.MustCompile(`^(.*\d)\.?\s*(\D*)$`)
	// twoWays has one mark, which may group thousands or start the decimals.
	twoWays = regexp.MustCompile(`^[1-9]\d{0,2}[.,]\d{3}$`)
	// frequency tells an English “radio”, such as 118.5, from a Spanish one.
	frequency = regexp.MustCompile(`^1[0-3]\d\.\d+$`)
)

// ParseLength reads a length with its unit, such as "20km", in metres.
func ParseLength(text string) (float64, error) {
	if parts := amount.FindStringSubmatch(strings.TrimSpace(text)); parts != nil {
		if number, _ := cells.ParseNumber(parts[1]); number*unitOf(parts[2]) > 0 {
			return number * unitOf(parts[2]), nil
		}
	}
	return 0, errors.New("write a length with its unit, such as 500m, 20km or 5NM")
}

// SetRadius takes one of the planner's answers: "larger", "smaller", a unit or a length.
func (o *Options) SetRadius(answer string) (err error) {
	switch {
	case answer == Larger || answer == Smaller:
		o.choice = answer
	case unitOf(answer) > 0:
		o.unit = unitOf(answer)
	default:
		o.radius, err = ParseLength(answer)
	}
	return err
}

// The answers to a radius that has two readings.
const (
	Larger  = "larger"
	Smaller = "smaller"
)

// radius is what a property may mean: the least and the most, in metres.
type radius struct {
	least, most float64
	written     string
	isBare      bool // it is so small that its missing unit can hardly be the metre
}

// radiusAmong gives the largest radius in some properties, which is zero if there is none.
func (o Options) radiusAmong(properties []features.Property) (largest radius, err error) {
	var ownUnit, looseUnit string // of the radius, and of nothing in particular
	var sizes []func() (radius, error)
	for _, p := range properties {
		key := strings.Join(names.Words(p.Key), "")
		if unitKey.MatchString(key) {
			looseUnit = p.Value
		}
		parts := sizeKey.FindStringSubmatch(key)
		if parts == nil || drawingKey.MatchString(parts[1]) || strings.TrimSpace(p.Value) == "" {
			continue
		}
		before, word, after := parts[1], parts[2], parts[3]
		keyUnit := strings.TrimPrefix(strings.TrimPrefix(after, "in"), "en")
		if unitKey.MatchString(after) {
			ownUnit = p.Value
		}
		if unitOf(keyUnit) == 0 && after != "" && after != "value" ||
			word == "radio" && frequency.MatchString(p.Value) {
			continue
		}
		sizes = append(sizes, func() (radius, error) {
			r, err := o.read(p, cmp.Or(ownUnit, strings.TrimSuffix(keyUnit, "value")), looseUnit)
			if strings.HasPrefix(word, "d") {
				r.least, r.most = r.least/2, r.most/2
			}
			if isSure := word != "radio" && (before == "" || before == "extent"); !isSure {
				err = nil
			}
			return r, err
		})
	}
	for _, read := range sizes {
		r, err := read()
		if err != nil {
			return r, err
		} else if r.most > largest.most {
			largest = r
		}
	}
	return largest, nil
}

// largestLikely is the most metres that a doubtful number is stretched to, and smallestLikely
// the least that is taken as metres without a unit.
const (
	largestLikely  = 100_000
	smallestLikely = 10
)

func (o Options) read(p features.Property, ownUnit, looseUnit string) (radius, error) {
	written := fmt.Sprintf("%s “%s”", reading.Excerpt(p.Key), reading.Excerpt(p.Value))
	parts := append(amount.FindStringSubmatch(strings.TrimSpace(p.Value)), "", "", "")
	number, _ := cells.ParseNumber(parts[1])
	var units []float64
	for _, stated := range []string{parts[2], ownUnit} {
		if stated != "" {
			units = append(units, unitOf(stated))
		}
	}
	isBare := units == nil && o.unit == 0
	if units == nil { // a loose unit may as well be that of the heights
		units = []float64{cmp.Or(o.unit, 1), cmp.Or(o.unit, unitOf(looseUnit), 1)}
	}
	r := radius{least: number * slices.Min(units), most: number * slices.Max(units), written: written}
	isPlain := o.PlainNumbers && parts[2] == "" && !strings.Contains(parts[1], ",") ||
		strings.HasPrefix(p.Key, "extent.")
	if twoWays.MatchString(parts[1]) && !isPlain && 1000*r.most <= largestLikely {
		r.most *= 1000
	}
	r.isBare = isBare && r.most < smallestLikely
	if !(r.least > 0 && r.most < 2e7) {
		return radius{}, fmt.Errorf("its %s cannot be read as a length such as 500 m, 2 km or 0.5 NM", written)
	}
	return r, nil
}
