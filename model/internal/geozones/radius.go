package geozones

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"sortie/model/internal/cells"
	"sortie/model/internal/features"
	"sortie/model/internal/format"
	"sortie/model/internal/names"
	"sortie/model/internal/reading"
)

// radius is a circle's size, and what was assumed to find it.
type radius struct {
	metres float64
	notes  []string
}

// unitMetres has the units' names as names.Words gives them, without spaces.
var unitMetres = func() map[string]float64 {
	units := map[string]float64{}
	for metres, spellings := range map[float64]string{
		1:        "m mtr mtrs meter meters metre metres metro metros metri metern м",
		1000:     "km kms kilometer kilometers kilometre kilometres kilometro kilometros chilometri км",
		1852:     "nm nmi nauticalmile nauticalmiles seemeile seemeilen",
		1609.344: "mi sm mile miles statutemile statutemiles",
		0.9144:   "yd yds yard yards",
		0.3048:   "ft foot feet fuss pied pieds pies",
	} {
		for spelling := range strings.FieldsSeq(spellings) {
			units[spelling] = metres
		}
	}
	return units
}()

func unitOf(text string) (metres float64, known bool) {
	metres, known = unitMetres[strings.Join(names.Words(text), "")]
	return metres, known
}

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
)

// size is a property that gives a radius or a diameter.
type size struct {
	features.Property
	share float64 // of it that is the radius
	unit  float64 // in metres, if the key has one
	sure  bool    // the key can mean nothing else
}

// radiusAmong gives the largest radius in some properties, which is zero if there is none.
func radiusAmong(properties []features.Property, o Options) (largest radius, err error) {
	var sizes []size
	var ownUnit, looseUnit string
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
		s := size{Property: p, share: 1, sure: word != "radio" && (before == "" || before == "extent")}
		if strings.HasPrefix(word, "d") {
			s.share = 0.5
		}
		s.unit = unitMetres[strings.TrimPrefix(strings.TrimPrefix(after, "in"), "en")]
		switch {
		case unitKey.MatchString(after):
			ownUnit = p.Value
		case word == "radio" && isFrequency(p.Value):
		case s.unit > 0 || after == "" || after == "value":
			sizes = append(sizes, s)
		}
	}
	for _, s := range sizes {
		r, err := s.read(ownUnit, looseUnit, o)
		if err != nil && s.sure {
			return radius{}, err
		} else if err == nil && r.metres > largest.metres {
			largest = r
		}
	}
	return largest, nil
}

// isFrequency tells an English “radio”, such as 118.5, from a Spanish one.
var isFrequency = regexp.MustCompile(`^1[0-3]\d\.\d+$`).MatchString

// largestLikely is the most metres that a doubtful number is stretched to, and smallestLikely
// the least that is taken as metres without a word.
const (
	largestLikely  = 100_000
	smallestLikely = 10
)

// read takes the larger reading where there are two. ownUnit is a property that gives the radius's
// unit, and looseUnit one that gives a unit and does not say of what.
func (s size) read(ownUnit, looseUnit string, o Options) (radius, error) {
	written := fmt.Sprintf("%s “%s”", reading.Excerpt(s.Key), reading.Excerpt(s.Value))
	unreadable := fmt.Errorf("its %s cannot be read; write a length above zero, such as 500 m, 2 km or 0.5 NM", written)
	parts := amount.FindStringSubmatch(strings.TrimSpace(s.Value))
	if parts == nil {
		return radius{}, unreadable
	}
	number, isNumber := cells.ParseNumber(parts[1])
	units, known := s.units(parts[2], ownUnit, looseUnit)
	if !isNumber || !known {
		return radius{}, unreadable
	}
	unit, doubt := 1.0, ""
	if len(units) > 0 {
		unit = slices.Max(units)
	}
	isPlain := o.PlainNumbers && parts[2] == "" && !strings.Contains(parts[1], ",")
	switch {
	case twoWays.MatchString(parts[1]) && !isPlain && !strings.HasPrefix(s.Key, "extent."):
		doubt = "can be read in two ways"
		if 1000*number*unit*s.share <= largestLikely {
			number *= 1000
		}
	case len(units) > 0 && slices.Min(units) < unit:
		doubt = "may be in either of two units"
	case len(units) == 0 && number < smallestLikely:
		doubt = "is small and has no unit"
	}
	r := radius{metres: number * unit * s.share}
	if !(r.metres > 0 && r.metres < 2e7) {
		return radius{}, unreadable
	}
	if doubt != "" {
		r.notes = []string{fmt.Sprintf("has the %s, which %s; a radius of %s m was taken",
			written, doubt, format.Number(r.metres))}
	}
	return r, nil
}

// units lists, in metres, each that the size may be in. known is false if one is stated and is not known.
func (s size) units(inValue, ownUnit, looseUnit string) (units []float64, known bool) {
	if s.unit > 0 {
		units = append(units, s.unit)
	}
	for _, stated := range []string{inValue, ownUnit} {
		if unit, known := unitOf(stated); known {
			units = append(units, unit)
		} else if stated != "" {
			return nil, false
		}
	}
	// A loose unit may as well be that of the heights.
	if unit, known := unitOf(looseUnit); known && units == nil {
		return []float64{1, unit}, true
	}
	return units, true
}
