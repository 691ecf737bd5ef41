package mapdraw

import (
	"fmt"
	"slices"
	"strings"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/wording"
)

func (d *drawing) scaleBox() paint.Rect {
	if d.creditBox().Min.X < 170 {
		return paint.Box(8, d.view.Size.Y-49, 160, 30)
	}
	return paint.Box(8, d.view.Size.Y-38, 160, 30)
}

func (d *drawing) northBox() paint.Rect { return paint.Box(d.view.Size.X-34, 24, 26, 40) }

func (d *drawing) legendBox() paint.Rect {
	if len(d.Priority) == 0 || d.Small {
		return paint.Rect{}
	}
	return paint.Box(d.view.Size.X-214, d.view.Size.Y-42, 206, 22)
}

// leftOverBox stands on the legend, and explains the sign of the targets that are left over, if any is in view.
func (d *drawing) leftOverBox() paint.Rect {
	leftOver := LeftOver(d.Plan)
	isShown := func(p model.Place) bool { return leftOver[p.ID] != "" && d.Bounds().Contains(d.view.Screen(p.At)) }
	if d.Small || !slices.ContainsFunc(d.Mission.Places, isShown) {
		return paint.Rect{}
	}
	return paint.Box(d.view.Size.X-118, d.view.Size.Y-42-d.legendBox().Size().Y, 110, 22)
}

// credit is the attribution of the layers. The base map's is left out if another layer covers it,
// or the map is small.
func (d *drawing) credit() string {
	credits := d.credits
	if len(credits) > 1 || d.Small && len(credits) > 0 {
		credits = credits[1:]
	}
	if len(d.towns) > 0 {
		credits = append(slices.Clip(credits), townCredit)
	}
	return look.Small(d.Palette.Ink, paint.Left).Fit(strings.Join(credits, " · "), d.view.Size.X-12)
}

func (d *drawing) creditBox() paint.Rect {
	width := look.Small(d.Palette.Ink, paint.Left).Width(d.credit()) + 10
	return paint.Box(d.view.Size.X-width, d.view.Size.Y-17, width, 17)
}

// reserveMapElements keeps labels off the scale bar, north arrow, legend, credit and wind arrow.
func (d *drawing) reserveMapElements() {
	boxes := []paint.Rect{d.scaleBox(), d.northBox(), d.legendBox(), d.leftOverBox(), d.creditBox(), d.windBox()}
	for _, box := range append(boxes, d.Reserved) {
		d.occupied.take(box)
	}
}

func (d *drawing) drawMapElements() {
	if d.view.Size.Y > 150 {
		d.drawScale()
	}
	d.drawWind()
	if box := d.creditBox(); d.credit() != "" {
		d.Fill(box, paint.Faded(d.Palette.Paper, 0.85))
		d.Text(d.credit(), paint.Pt(box.Min.X+5, box.Centre().Y), look.Small(d.Palette.Ink, paint.Left))
	}
	if box := d.northBox(); d.view.Geographic {
		tip := paint.Pt(box.Centre().X, box.Min.Y+26)
		d.Arrowhead(tip, paint.Pt(0, -1), 12, d.Palette.Land)
		d.Arrowhead(tip, paint.Pt(0, -1), 9, d.Palette.Ink)
		style := d.haloed(paint.Style{Size: 12, Bold: true, Ink: d.Palette.Ink, Align: paint.Middle})
		d.Text("N", paint.Pt(tip.X, box.Min.Y+8), style)
	}
	if box := d.leftOverBox(); box != (paint.Rect{}) {
		d.Rounded(box, 4, paint.Faded(d.Palette.Paper, 0.9))
		DrawLeftOver(d.Canvas, d.Palette, box.Min.Add(paint.Pt(13, 11)), 6)
		text := fmt.Sprintf("%d left over", len(d.Plan.LeftOver))
		d.Text(text, box.Min.Add(paint.Pt(25, 11)), look.Small(d.Palette.Ink, paint.Left))
	}
	if box := d.legendBox(); box != (paint.Rect{}) {
		y := box.Centre().Y
		d.Rounded(box, 4, paint.Faded(d.Palette.Paper, 0.9))
		d.Text("Experts want: first", paint.Pt(box.Min.X+7, y), look.Small(d.Palette.Ink, paint.Left))
		for i := range 5 {
			at := paint.Pt(box.Min.X+114+14*float64(i), y)
			DrawTarget(d.Canvas, d.Palette, at, 5.5, look.Priority(1-float64(i)/4), 0)
		}
		d.Text("last", paint.Pt(box.Max.X-7, y), look.Small(d.Palette.Ink, paint.Right))
	}
}

// scaleBar gives a round length that is true in the middle of the view, and its size in points.
func scaleBar(v View, display wording.Display) (text string, points float64) {
	perPoint := v.PerPoint(v.Size.Y / 2)
	unit := ""
	if v.Geographic {
		_, symbol := display.Length(model.New(model.Geographic), 0)
		unit = "m"
		if symbol != wording.Kilometres || 60*perPoint > 500 {
			perPoint = perPoint / symbol.Metres()
			unit = string(symbol)
		}
	}
	length := RoundStep(60 * perPoint)
	return strings.TrimSpace(model.FormatNumber(length) + " " + unit), length / perPoint
}

func (d *drawing) drawScale() {
	text, points := scaleBar(d.view, d.Display)
	left := paint.Pt(d.scaleBox().Min.X+4, d.scaleBox().Max.Y-4)
	right := left.Add(paint.Pt(points, 0))
	tick := paint.Pt(0, -6)
	bar := []paint.Point{left.Add(tick), left, right, right.Add(tick)}
	d.Path(bar, 4.5, d.Palette.Land)
	d.Path(bar, 1.8, d.Palette.Ink)
	style := d.haloed(paint.Style{Size: 12, Ink: d.Palette.Ink, Align: paint.Middle})
	d.Text(text, left.Add(paint.Pt(points/2, -11)), style)
}
