package backdrop

import (
	"cmp"
	"errors"
	"fmt"
	"html"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/geo"
	"sortie/model/geotiff"
)

var errNoWorldFile = errors.New("the picture has neither GeoTIFF tags nor a world file")

func (p *Picture) corners() [3]paint.Point {
	return [3]paint.Point{{}, {X: p.Size().X}, {Y: p.Size().Y}}
}

// sidecar reads the first file that has the picture's name and one of some endings.
func (p *Picture) sidecar(endings ...string) (name, text string) {
	for _, ending := range endings {
		for _, spelt := range []string{strings.ToLower(ending), strings.ToUpper(ending)} {
			path := strings.TrimSuffix(p.path, filepath.Ext(p.path)) + spelt
			if data, err := os.ReadFile(path); err == nil {
				return filepath.Base(path), strings.TrimPrefix(string(data), "\ufeff")
			}
		}
	}
	return "", ""
}

// definition is the well-known text in a .prj or .aux.xml file.
var definition = regexp.MustCompile(`(?s)(PROJ|GEOG)C\w+\[.*\]`)

// worldFile returns the name of the picture's world file, and its numbers as a geotransform in GDAL's order.
func (p *Picture) worldFile() (name string, t [6]float64, err error) {
	ending := cmp.Or(filepath.Ext(p.path), ".") // for .png, a world file ends in .pgw, .pngw or .wld
	name, text := p.sidecar(fmt.Sprintf("%.2s%sw", ending, ending[len(ending)-1:]), ending+"w", ".wld")
	if name == "" {
		return name, t, errNoWorldFile
	}
	var w []float64
	for field := range strings.FieldsSeq(text) {
		if v, ok := model.ParseNumber(field); ok {
			w = append(w, v)
		}
	}
	if len(w) != 6 || len(strings.Fields(text)) != 6 || w[0]*w[3] == w[1]*w[2] {
		return name, t, fmt.Errorf("%s does not hold the six numbers of a world file", name)
	}
	// The last two numbers give the middle of the first pixel.
	return name, [6]float64{w[4] - (w[0]+w[2])/2, w[0], w[2], w[5] - (w[1]+w[3])/2, w[1], w[3]}, nil
}

// ownGrid places the picture by the tags of its TIFF, if it has them, or else by its world file. That is in degrees,
// or in the system that a .prj file names.
func (p *Picture) ownGrid(tiff *geotiff.Picture) (geotiff.Grid, error) {
	if tiff != nil {
		grid, err := tiff.Grid()
		if err == nil {
			return grid, nil
		}
		if !errors.Is(err, geotiff.ErrUnplaced) {
			return grid, fmt.Errorf("%s cannot be placed by its tags: %w", p.name(), err)
		}
	}
	name, t, err := p.worldFile()
	if err != nil {
		return geotiff.Grid{}, err
	}
	_, system := p.sidecar(".prj", filepath.Ext(p.path)+".aux.xml")
	grid, err := geotiff.NewGrid(definition.FindString(html.UnescapeString(system)), t, p.size)
	if err != nil {
		err = fmt.Errorf("%s is not in degrees, or in a system that a .prj file names: %w", name, err)
	}
	return grid, err
}

// Place puts the picture where its GeoTIFF tags or its world file say. In a planar mission only a world file
// counts, and its numbers are in the mission's units.
func (p *Picture) Place(frame model.Frame) (model.Backdrop, error) {
	if frame != model.Geographic {
		return p.placeOnPlane()
	}
	if p.unplaced != nil {
		return model.Backdrop{}, p.unplaced
	}
	b := model.Backdrop{Path: p.path, InDegrees: p.grid.InDegrees()}
	for i, corner := range p.corners() {
		b.Corners[i] = p.position(corner)
	}
	middleOfTop := p.position(paint.Pt(p.Size().X/2, 0))
	if math.Abs(geo.WrapLongitude(middleOfTop.X-b.Corners[0].X)) >= 90 {
		return model.Backdrop{}, fmt.Errorf("%s spans half the globe or more; cut out the mission's region", p.name())
	}
	return b, nil
}

func (p *Picture) placeOnPlane() (model.Backdrop, error) {
	_, t, err := p.worldFile()
	if errors.Is(err, errNoWorldFile) {
		err = errors.New("a flat plan has no latitudes and longitudes, and the picture has no world file")
	}
	if err != nil {
		return model.Backdrop{}, err
	}
	b := model.Backdrop{Path: p.path}
	for i, at := range p.corners() {
		b.Corners[i] = model.Position{X: t[0] + t[1]*at.X + t[2]*at.Y, Y: t[3] + t[4]*at.X + t[5]*at.Y}
	}
	return b, nil
}

// isOwnPlace is true if b has the corners that Place gives, and not some that the planner chose.
func (p *Picture) isOwnPlace(b model.Backdrop) bool {
	for i, corner := range p.corners() {
		if p.unplaced != nil || !(p.pixel(b.Corners[i]).Sub(corner).Length() < 1) {
			return false
		}
	}
	return true
}

// ControlPoint is a pixel of a picture and the position that it shows.
type ControlPoint struct {
	Pixel paint.Point
	At    model.Position
}

// FromControlPoints places the picture by turning and scaling it until two control points fit.
func (p *Picture) FromControlPoints(frame model.Frame, first, second ControlPoint) (model.Backdrop, error) {
	world := mapdraw.View{Geographic: frame == model.Geographic, Zoom: 1}
	world.Centre = world.World(first.At)
	asComplex := func(p paint.Point) complex128 { return complex(p.X, p.Y) }
	inPixels, onGround := asComplex(second.Pixel.Sub(first.Pixel)), asComplex(world.Screen(second.At))
	if second.Pixel.Sub(first.Pixel).Length() < 5 || onGround == 0 {
		return model.Backdrop{}, errors.New("the two points must be apart, both on the picture and on the ground")
	}
	b := model.Backdrop{Path: p.path}
	for i, corner := range p.corners() {
		at := asComplex(corner.Sub(first.Pixel)) * onGround / inPixels
		b.Corners[i] = world.Position(paint.Pt(real(at), imag(at)))
	}
	return b, nil
}
