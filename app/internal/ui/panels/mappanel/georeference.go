package mappanel

import (
	"errors"
	"fmt"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/backdrop"
	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// PictureView shows a picture by itself, so that the planner can click its two control points.
type PictureView struct {
	controls.Surface
	picture *backdrop.Picture
	view    mapdraw.View // its world is the picture's pixels
	points  []paint.Point
	onPoint func(index int)

	onDetail func() // is called on another goroutine
}

func (e *PictureView) corners() [3]model.Position {
	return [3]model.Position{{}, {X: e.picture.Size().X}, {Y: -e.picture.Size().Y}}
}

// Resize fits the picture.
func (e *PictureView) Resize(size fyne.Size) {
	if size != e.Size() {
		e.Surface.Resize(size)
		whole := e.picture.Size()
		room := e.Bounds().Size()
		e.view = mapdraw.View{Centre: whole.Times(0.5), Zoom: min(room.X/whole.X, room.Y/whole.Y), Size: room}
	}
}

func (e *PictureView) draw(c *paint.Canvas) {
	p := look.Current()
	c.Fill(c.Bounds(), p.Header)
	e.picture.Live(model.Backdrop{Corners: e.corners()}, e.onDetail).Draw(c, e.view, p)
	for i, point := range e.points {
		mapdraw.DrawTarget(c, p, e.view.FromWorld(point), 9, p.Accent, i+1)
	}
	controls.DrawEdge(c, false)
}

// Tapped sets the next point, or once there are two, moves the nearer.
func (e *PictureView) Tapped(event *fyne.PointEvent) {
	at := e.view.ToWorld(controls.PointOf(event.Position))
	index := len(e.points)
	if index < 2 {
		e.points = append(e.points, at)
	} else if at.Sub(e.points[1]).Length() >= at.Sub(e.points[0]).Length() {
		index = 0
	} else {
		index = 1
	}
	e.points[index] = at
	e.onPoint(index)
	e.Refresh()
}

// Dragged implements fyne.Draggable.
func (e *PictureView) Dragged(event *fyne.DragEvent) {
	e.view = e.view.Panned(paint.Pt(float64(event.Dragged.DX), float64(event.Dragged.DY)))
	e.Refresh()
}

// DragEnd implements fyne.Draggable.
func (e *PictureView) DragEnd() {}

// Scrolled implements fyne.Scrollable.
func (e *PictureView) Scrolled(event *fyne.ScrollEvent) {
	e.view = e.view.Zoomed(wheelZoom(event), controls.PointOf(event.Position))
	e.Refresh()
}

func wheelZoom(e *fyne.ScrollEvent) float64 {
	return math.Pow(1.4, max(-3, min(3, float64(e.Scrolled.DY)/25)))
}

// georeference asks for two control points, and places the picture by them. why says what was
// wrong with its tags or its world file.
func (p *Panel) georeference(picture *backdrop.Picture, why error) {
	d := controls.NewDialog(p.window, 900, "Cancel")
	const hint = "Its position, or the name of a place of the mission"
	fields := [2]*controls.Field{d.Field("", hint), d.Field("", hint)}
	e := &PictureView{picture: picture, onPoint: func(i int) { fields[i].Edit(p.window.Canvas()) }}
	e.onDetail = func() { p.c.Post(e.Refresh) }
	e.Init(e, fyne.NewSize(400, min(420, p.window.Canvas().Size().Height-250)), e.draw)
	d.Add("Place the picture", func() error {
		if len(e.points) < 2 {
			return errors.New("click two points on the picture first")
		}
		var points [2]backdrop.ControlPoint
		for i, field := range fields {
			at, _, err := p.locate(field.Text)
			points[i] = backdrop.ControlPoint{Pixel: e.points[i], At: at}
			if err != nil {
				return fmt.Errorf("point %d: %w", i+1, err)
			}
		}
		b, err := picture.FromControlPoints(p.c.Mission().Frame, points[0], points[1])
		if err != nil {
			return err
		}
		return p.c.Do(model.SetBackdrop(b))
	})
	const howTo = " Click two points that you know, far apart, and say where each is. The wheel zooms."
	advice := controls.Paragraph(controls.Sentence(why.Error())+howTo, widget.MediumImportance)
	form := controls.Form(controls.Labelled("Point 1", fields[0]), controls.Labelled("Point 2", fields[1]))
	d.Show("Place the picture", container.NewBorder(advice, form, nil, nil, e), nil)
}
