package tiff

import (
	"errors"
	"image"
	"io"
)

// Values of the photometric tag.
const (
	whiteIsZero = 0
	blackIsZero = 1
	rgb         = 2
	paletted    = 3
	yCbCr       = 6
)

// colourBands is the number of bands that are shown. Any others are transparency, or light that the eye cannot see.
func (im *Image) colourBands() int {
	if im.photometric == rgb || im.photometric == yCbCr {
		return 3
	}
	return 1
}

// Kinds of alpha.
const premultiplied, straight = 1, 2

func (im *Image) hasAlpha() bool {
	kind := im.integer(tagExtraSamples, 0)
	return im.bands > im.colourBands() && (kind == premultiplied || kind == straight)
}

// CheckColours says why the image cannot be shown as a picture.
func (im *Image) CheckColours() error {
	switch {
	case im.format != formatUnsigned || im.bits > 16:
		return errors.New("it holds heights or other measurements, and not colours")
	case im.photometric > paletted && (im.photometric != yCbCr || im.compression != withJPEG || im.planes > 1):
		return unsupported("its colours are CMYK, Lab or plain YCbCr")
	case im.bands < im.colourBands(), im.photometric == paletted && len(im.integers(tagColourMap)) != 3<<im.bits:
		return errHeader
	}
	return im.checkStorage()
}

// Colours returns a block of an image that passes CheckColours, with its place as its bounds.
// Where there is no data it is transparent, and a block that was left out of the file is nil.
func (im *Image) Colours(file io.ReaderAt, block int) (*image.RGBA, error) {
	data, err := im.samples(file, block)
	if data == nil {
		return nil, err
	}
	size := im.sampleBytes()
	sample := func(i int) int {
		if size == 1 {
			return int(data[i])
		}
		return int(data[2*i]) | int(data[2*i+1])<<8
	}
	noData := -1
	if im.hasNoData && im.noData == float64(uint16(im.noData)) {
		noData = int(im.noData)
	}
	colourBands := im.colourBands()
	hasAlpha := im.hasAlpha()
	alphaKind := im.integer(tagExtraSamples, 0)
	levels := im.levels()
	img := image.NewRGBA(im.bounds(block))
	for pixel := range len(img.Pix) / 4 {
		first := pixel * im.bands
		red := sample(first)
		green, blue := red, red
		if colourBands == 3 {
			green, blue = sample(first+1), sample(first+2)
		}
		if red == noData && green == noData && blue == noData {
			continue
		}
		out := img.Pix[4*pixel:][:4]
		out[0], out[1], out[2], out[3] = levels[0][red], levels[1][green], levels[2][blue], 255
		if hasAlpha {
			out[3] = levels[3][sample(first+colourBands)]
		}
		for i := 0; out[3] < 255 && i < 3; i++ {
			if alphaKind == straight {
				out[i] = byte(int(out[i]) * int(out[3]) / 255)
			}
			out[i] = min(out[i], out[3])
		}
	}
	return img, im.eachMasked(file, block, func(pixel int) { clear(img.Pix[4*pixel:][:4]) })
}

// levels gives the red, green, blue and alpha for each value of a sample.
func (im *Image) levels() (levels [4][]byte) {
	count := 1 << im.bits
	palette := im.integers(tagColourMap)
	for channel := range levels {
		levels[channel] = make([]byte, count)
		for value := range count {
			level := byte(value * 255 / (count - 1))
			switch {
			case channel == 3:
			case im.photometric == paletted:
				level = byte(palette[channel*count+value] >> 8)
			case im.photometric == whiteIsZero:
				level = 255 - level
			}
			levels[channel][value] = level
		}
	}
	return levels
}
