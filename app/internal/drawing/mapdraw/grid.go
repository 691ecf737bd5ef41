package mapdraw

import (
	"fmt"
	"math"
	"strconv"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/geo"
)

type gridLabel struct {
	text string
	box  paint.Rect
}

// gridSpacing is the least distance between lines, in points.
const gridSpacing = 95

// RoundStep is the least of 1, 2 or 5 times a power of ten that reaches least.
func RoundStep(least float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(least)))
	for _, factor := range []float64{1, 2, 5} {
		if factor*power >= least {
			return factor * power
		}
	}
	return 10 * power
}

func (d *drawing) sexagesimal() bool {
	return d.view.Geographic && (d.Display.Notation == geo.Minutes || d.Display.Notation == geo.Seconds)
}

func (d *drawing) gridStep(least float64) float64 {
	units := []float64{1}
	if d.sexagesimal() {
		units = []float64{3600, 60, 1}
	}
	for _, unit := range units {
		for _, count := range []float64{1, 2, 5, 10, 15, 30} {
			if d.view.Geographic && count/unit >= least && (d.sexagesimal() || least > 1) {
				return count / unit
			}
		}
	}
	if d.view.Geographic && least > 30 {
		return 60
	}
	return RoundStep(least)
}

// drawGrid paints the lines, and returns their labels to be placed later.
func (d *drawing) drawGrid() (labels []gridLabel) {
	v := d.view
	style := look.Small(d.Palette.Faint, paint.Left)
	perUnit, west := v.Zoom, v.ToWorld(paint.Point{}).X
	if v.Geographic {
		perUnit, west = v.Zoom/360, (west-0.5)*360
	}
	step := d.gridStep(gridSpacing / perUnit)
	for i := range int(v.Size.X/gridSpacing) + 2 {
		value := (math.Ceil(west/step) + float64(i)) * step
		x := (value - west) * perUnit
		if v.Geographic {
			value = geo.WrapLongitude(value)
		}
		text := d.gridText(value, step, "EW")
		d.Fill(paint.Box(x, 0, 1, v.Size.Y), d.Palette.Grid)
		labels = append(labels, gridLabel{text, paint.Box(x+3, 3, style.Width(text)+2, 13)})
	}
	south, north := v.Position(v.Size).Y, v.Position(paint.Point{}).Y
	step = d.gridStep((north - south) * gridSpacing / v.Size.Y)
	for i := range int(v.Size.Y/gridSpacing) + 2 {
		value := (math.Ceil(south/step) + float64(i)) * step
		y := v.Screen(model.Position{Y: value}).Y
		text := d.gridText(value, step, "NS")
		d.Fill(paint.Box(0, y, v.Size.X, 1), d.Palette.Grid)
		labels = append(labels, gridLabel{text, paint.Box(3, y-15, style.Width(text)+2, 13)})
	}
	return labels
}

func (d *drawing) gridText(value, step float64, hemispheres string) string {
	decimals := int(max(0, math.Ceil(-math.Log10(step)-1e-9)))
	if math.Abs(value) < step/2 {
		value = 0
	}
	if !d.view.Geographic {
		return strconv.FormatFloat(value, 'f', decimals, 64)
	}
	side := hemispheres[:1]
	if value < 0 {
		side, value = hemispheres[1:], -value
	}
	if value == 0 || math.Abs(value-180) < step/2 {
		side = ""
	}
	switch seconds := int(math.Round(value * 3600)); {
	case !d.sexagesimal() || step >= 1:
		return strconv.FormatFloat(value, 'f', decimals, 64) + "°" + side
	case step >= 1.0/60:
		return fmt.Sprintf("%d°%02d'%s", seconds/3600, seconds/60%60, side)
	default:
		return fmt.Sprintf("%d°%02d'%02d\"%s", seconds/3600, seconds/60%60, seconds%60, side)
	}
}
