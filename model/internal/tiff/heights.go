package tiff

import (
	"encoding/binary"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
)

// HoldsHeights is true of one band of signed or fractional numbers, or of large whole ones that are georeferenced.
// A band of alpha may follow it.
func (im *Image) HoldsHeights() bool {
	if im.bands > 2 || im.bands == 2 && !im.hasAlpha() || im.bits < 16 || im.photometric > blackIsZero {
		return false
	}
	_, err := im.Grid()
	return im.format != formatUnsigned || !errors.Is(err, ErrUnplaced)
}

// Heights reads an image's samples as metres.
type Heights struct {
	image         *Image
	number        func(sample []byte) float64
	scale, offset float64 // to metres
}

// Heights fails unless the image holds heights that can be read, in a known unit.
func (im *Image) Heights() (*Heights, error) {
	if !im.HoldsHeights() {
		return nil, errors.New("it is a picture, and not one band of heights")
	}
	h := &Heights{image: im, number: numberReader(im.format, im.bits), scale: 1}
	if h.number == nil {
		return nil, unsupported(fmt.Sprintf("it has %d-bit samples of format %d", im.bits, im.format))
	}
	if err := h.readUnit(); err != nil {
		return nil, err
	}
	return h, im.checkStorage()
}

func numberReader(format, bits int) func([]byte) float64 {
	order := binary.LittleEndian
	switch [2]int{format, bits} {
	case [2]int{formatUnsigned, 16}:
		return func(b []byte) float64 { return float64(order.Uint16(b)) }
	case [2]int{formatSigned, 16}:
		return func(b []byte) float64 { return float64(int16(order.Uint16(b))) }
	case [2]int{formatUnsigned, 32}:
		return func(b []byte) float64 { return float64(order.Uint32(b)) }
	case [2]int{formatSigned, 32}:
		return func(b []byte) float64 { return float64(int32(order.Uint32(b))) }
	case [2]int{formatFloat, 32}:
		return func(b []byte) float64 { return float64(math.Float32frombits(order.Uint32(b))) }
	case [2]int{formatFloat, 64}:
		return func(b []byte) float64 { return math.Float64frombits(order.Uint64(b)) }
	}
	return nil
}

const foot, surveyFoot = 0.3048, 1200.0 / 3937 // metres

var (
	unitsByCode = map[int]float64{unitMetre: 1, unitFoot: foot, unitSurveyFoot: surveyFoot}
	unitsByName = map[string]float64{
		"m": 1, "metre": 1, "metres": 1, "meter": 1, "meters": 1, "dm": 0.1, "cm": 0.01, "mm": 0.001,
		"ft": foot, "foot": foot, "feet": foot, "international foot": foot,
		"us survey foot": surveyFoot, "us survey feet": surveyFoot, "ftus": surveyFoot, "us-ft": surveyFoot,
	}
	// systemsInFeet are the EPSG codes of the vertical systems that are not in metres.
	systemsInFeet = map[int]float64{
		5754: foot, 6130: foot, 6131: foot, 6132: foot, 8050: foot, 8228: foot,
		5702: surveyFoot, 6360: surveyFoot, 8052: surveyFoot,
	}
)

// readUnit takes the scale, offset and unit from GDAL's metadata and from the vertical system.
func (h *Heights) readUnit() error {
	keys := h.image.geoKeys()
	var stated []float64 // metres in a unit, from each place that says
	if code := keys.codes[keyVerticalUnit]; code != 0 {
		if unitsByCode[code] == 0 {
			return fmt.Errorf("its heights are in the unit EPSG:%d, and not in metres or feet", code)
		}
		stated = append(stated, unitsByCode[code])
	} else if unit, ok := systemsInFeet[keys.codes[keyVertical]]; ok {
		stated = append(stated, unit)
	}
	h.readVerticalScale(keys)
	var metadata struct {
		Items []struct {
			Role   string `xml:"role,attr"`
			Sample int    `xml:"sample,attr"`
			Value  string `xml:",chardata"`
		} `xml:"Item"`
	}
	text := strings.ToValidUTF8(h.image.text(tagGDALMetadata), "?")
	if text != "" && xml.Unmarshal([]byte(text), &metadata) != nil {
		return errHeader
	}
	for _, item := range metadata.Items {
		var err error
		switch value := strings.ToLower(strings.TrimSpace(item.Value)); {
		case item.Sample != 0 || value == "":
		case item.Role == "scale":
			h.scale, err = strconv.ParseFloat(value, 64)
		case item.Role == "offset":
			h.offset, err = strconv.ParseFloat(value, 64)
		case item.Role == "unittype" && unitsByName[value] == 0:
			return fmt.Errorf("its values are in %.30q, and not in metres or feet", item.Value)
		case item.Role == "unittype":
			stated = append(stated, unitsByName[value])
		}
		if err != nil || h.scale == 0 {
			return errHeader
		}
	}
	if len(stated) == 0 {
		return nil
	}
	if slices.Max(stated) > 1.001*slices.Min(stated) {
		return errors.New("it gives two different units for its heights")
	}
	h.scale *= stated[0]
	h.offset *= stated[0]
	return nil
}

// readVerticalScale reads the scale and offset of a file that has a vertical system. GDAL then keeps them in
// the third numbers of the pixel scale and the tie point.
func (h *Heights) readVerticalScale(keys geoKeys) {
	scale, ties := h.image.doubles(tagPixelScale), h.image.doubles(tagTiepoints)
	hasSystem := keys.codes[keyVertical] != 0 || keys.codes[keyVerticalUnit] != 0
	if hasSystem && len(scale) >= 3 && len(ties) >= 6 && scale[2] != 0 {
		h.scale = scale[2]
		h.offset = ties[5] - ties[2]*scale[2]
	}
}

// Block returns a block's metres row by row, with NaN for no data, or nil if it was left out of the file.
func (h *Heights) Block(file io.ReaderAt, block int) ([]float32, error) {
	im := h.image
	data, err := im.samples(file, block)
	if data == nil {
		return nil, err
	}
	noData := im.noData
	if im.format == formatFloat && im.bits == 32 {
		noData = float64(float32(noData))
	}
	void := float32(math.NaN())
	size := im.sampleBytes()
	metres := make([]float32, len(data)/size/im.bands)
	for i := range metres {
		pixel := data[i*size*im.bands:]
		value := h.number(pixel)
		metres[i] = float32(value*h.scale + h.offset)
		isMark := value == -9999 || value == -32767 || value == -32768 // which a scale would make a depth
		if isMark || im.hasNoData && value == noData || im.bands == 2 && h.number(pixel[size:]) == 0 {
			metres[i] = void
		}
	}
	return metres, im.eachMasked(file, block, func(pixel int) { metres[pixel] = void })
}
