package tiff

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"sortie/model/internal/projection"
)

// The keys of GeoTIFF.
const (
	keyModel              = 1024
	keyRasterType         = 1025
	keyCitation           = 1026
	keyGeographic         = 2048
	keyGeographicCitation = 2049
	keyDatum              = 2050
	keyAngularUnit        = 2054
	keyProjected          = 3072
	keyProjectedCitation  = 3073
	keyProjection         = 3074
	keyLinearUnit         = 3076
	keyVertical           = 4096
	keyVerticalUnit       = 4099
)

// Values of keys.
const (
	modelGeographic = 2
	pixelIsPoint    = 2
	datumWGS84      = 6326
	unitMetre       = 9001
	unitFoot        = 9002
	unitSurveyFoot  = 9003
	unitDegree      = 9102
	unitAnyDegree   = 9122
	userDefined     = 32767
)

type geoKeys struct {
	codes map[int]int
	texts map[int]string
}

func (im *Image) geoKeys() geoKeys {
	keys := geoKeys{map[int]int{}, map[int]string{}}
	list, text := im.integers(tagGeoKeys), im.text(tagGeoText)
	for i := 4; i+4 <= len(list); i += 4 {
		key, storedIn := int(uint16(list[i])), tag(list[i+1])
		length, value := int(uint16(list[i+2])), int(uint16(list[i+3]))
		switch {
		case storedIn == 0:
			keys.codes[key] = value
		case storedIn == tagGeoText && value < len(text):
			keys.texts[key] = text[value:min(len(text), value+length)]
		}
	}
	return keys
}

// ErrUnplaced means that a file has no tags that say where it lies.
var ErrUnplaced = errors.New("it has no GeoTIFF tags that say where it lies")

// Grid places the image on the globe by its tags.
func (im *Image) Grid() (*projection.Grid, error) {
	scale, ties, matrix := im.doubles(tagPixelScale), im.doubles(tagTiepoints), im.doubles(tagTransformation)
	var a projection.Affine
	switch {
	case len(scale) >= 2 && len(ties) >= 6 && scale[1] < 0:
		return nil, errors.New("its rows have a negative height, which programs read in opposite ways; " +
			"save it anew with gdalwarp")
	case len(scale) >= 2 && len(ties) >= 6:
		a = projection.Affine{ties[3] - ties[0]*scale[0], scale[0], 0, ties[4] + ties[1]*scale[1], 0, -scale[1]}
	case len(matrix) == 16:
		a = projection.Affine{matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]}
	case len(ties) > 0:
		return nil, errors.New("it is placed only by control points; warp it in QGIS or with gdalwarp")
	default:
		return nil, ErrUnplaced
	}
	keys := im.geoKeys()
	if keys.codes[keyRasterType] == pixelIsPoint {
		a[0] -= a[1]/2 + a[2]/2
		a[3] -= a[4]/2 + a[5]/2
	}
	system, ok := keys.system()
	if !ok {
		return nil, keys.otherSystem()
	}
	return projection.NewGrid(system, a, im.Size.X, im.Size.Y)
}

var webMercatorName = regexp.MustCompile(`(?i)WGS.{0,8}(Pseudo.Mercator|Web.Mercator)`)

func (k geoKeys) system() (s projection.System, ok bool) {
	geographic := cmp.Or(k.codes[keyGeographic], userDefined)
	base, _, nearWGS84 := projection.OfCode(geographic)
	nearWGS84 = nearWGS84 && base.InDegrees() || geographic == userDefined && k.codes[keyDatum] == datumWGS84
	if k.codes[keyModel] == modelGeographic {
		unit := cmp.Or(k.codes[keyAngularUnit], unitDegree)
		return base, nearWGS84 && (unit == unitDegree || unit == unitAnyDegree)
	}
	if cmp.Or(k.codes[keyLinearUnit], unitMetre) != unitMetre {
		return s, false
	}
	if code := cmp.Or(k.codes[keyProjected], userDefined); code != userDefined {
		s, _, ok = projection.OfCode(code)
		return s, ok && !s.InDegrees()
	}
	const northernZones, southernZones = 16000, 16100 // to which a projection's code adds its zone of UTM
	switch code := k.codes[keyProjection]; {
	case code > northernZones && code <= northernZones+60:
		return projection.UTM(code-northernZones, false), nearWGS84
	case code > southernZones && code <= southernZones+60:
		return projection.UTM(code-southernZones, true), nearWGS84
	}
	cited := k.texts[keyCitation] + k.texts[keyProjectedCitation]
	return projection.WebMercator, webMercatorName.MatchString(cited)
}

func (k geoKeys) otherSystem() error {
	code := k.codes[keyProjected]
	if k.codes[keyModel] == modelGeographic {
		code = k.codes[keyGeographic]
	}
	var names []string
	cited := cmp.Or(k.texts[keyCitation], k.texts[keyProjectedCitation], k.texts[keyGeographicCitation])
	if cited != "" {
		first, _, _ := strings.Cut(strings.ToValidUTF8(cited, "?"), "|")
		names = append(names, fmt.Sprintf("“%.60s”", strings.Join(strings.Fields(first), " ")))
	}
	if code != 0 && code != userDefined {
		names = append(names, fmt.Sprint("EPSG:", code))
	}
	if names == nil {
		return errors.New("it does not name its coordinate system; assign one in QGIS or with gdal_translate -a_srs")
	}
	return fmt.Errorf("it is in %s, a system that Sortie does not convert; "+
		"save it in WGS 84 (EPSG:4326) with QGIS or gdalwarp", strings.Join(names, ", "))
}
