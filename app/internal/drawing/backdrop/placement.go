package backdrop

import (
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/geo"
)

// ErrNoWorldFile means that nothing beside the picture says where it lies.
var ErrNoWorldFile = errors.New("the picture has no world file")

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

var (
	utmZone     = regexp.MustCompile(`(?i)(?:WGS|ETRS|NAD.?83|GDA|JGD|SIRGAS).{0,30}?UTM.zone.(\d{1,2})([NS])`)
	webMercator = regexp.MustCompile(`(?i)Pseudo.Mercator|Web.Mercator|Auxiliary.Sphere`)
)

// worldFileEndings lists the endings that a picture's world file may have: for .png, .pgw, .pngw and .wld.
func worldFileEndings(picture string) []string {
	endings := []string{picture + "w", ".wld"}
	if len(picture) < 2 {
		return endings
	}
	short := picture[:2] + picture[len(picture)-1:] + "w"
	return append([]string{short}, endings...)
}

// FromWorldFile places the picture by the affine transform in its world file. The six numbers
// are in a planar mission's units, in degrees, or in the UTM zone or Web Mercator that a .prj file names.
func (p *Picture) FromWorldFile(frame model.Frame) (model.Backdrop, error) {
	name, text := p.sidecar(worldFileEndings(filepath.Ext(p.path))...)
	if name == "" {
		return model.Backdrop{}, ErrNoWorldFile
	}
	var w []float64
	for field := range strings.FieldsSeq(text) {
		if v, ok := model.ParseNumber(field); ok {
			w = append(w, v)
		}
	}
	if len(w) != 6 || len(strings.Fields(text)) != 6 || w[0]*w[3] == w[1]*w[2] {
		return model.Backdrop{}, fmt.Errorf("%s does not hold the six numbers of a world file", name)
	}
	_, system := p.sidecar(".prj", filepath.Ext(p.path)+".aux.xml")
	b := model.Backdrop{Path: p.path}
	fitsTheGlobe := math.Abs(w[4]) <= 360 && math.Abs(w[5]) <= 90 && math.Abs(w[3])*p.Size().Y <= 180.1
	b.InDegrees = frame == model.Geographic && !strings.Contains(system, "PROJC") && fitsTheGlobe
	for i, corner := range p.corners() {
		column, row := corner.X-0.5, corner.Y-0.5 // the numbers give the middle of the first pixel
		at := model.Position{X: w[0]*column + w[2]*row + w[4], Y: w[1]*column + w[3]*row + w[5]}
		var err error
		if b.InDegrees {
			at = model.Position{X: geo.WrapLongitude(at.X), Y: max(-90, min(90, at.Y))}
		} else if frame == model.Geographic {
			at, err = unproject(at, system)
		}
		b.Corners[i] = at
		if err != nil {
			return model.Backdrop{}, fmt.Errorf(
				"%s is not in degrees, and no .prj file says that it is in UTM or Web Mercator", name)
		}
	}
	return b, nil
}

func unproject(at model.Position, system string) (model.Position, error) {
	if webMercator.MatchString(system) {
		const equator = 2 * math.Pi * 6378137
		world := mapdraw.View{Geographic: true, Centre: paint.Pt(0.5, 0.5), Zoom: equator}
		return world.Position(paint.Pt(at.X, -at.Y)), nil
	}
	zone := utmZone.FindStringSubmatch(system)
	if zone == nil {
		return at, errors.ErrUnsupported
	}
	point, err := geo.Parse(fmt.Sprintf("%s%s %.3f %.3f", zone[1], strings.ToLower(zone[2]), at.X, at.Y))
	return model.Position{X: point.Lon, Y: point.Lat}, err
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
