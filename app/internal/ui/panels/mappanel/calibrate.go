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

// Easel shows a picture by itself, for two of its points to be marked.
type Easel struct {
	controls.Surface
	picture *backdrop.Picture
	view    mapdraw.View // its world is the picture's pixels
	marks   []paint.Point
	onMark  func(index int)
}

func (e *Easel) corners() [3]model.Position {
	return [3]model.Position{{}, {X: e.picture.Size().X}, {Y: -e.picture.Size().Y}}
}

// Resize fits the picture.
func (e *Easel) Resize(size fyne.Size) {
	if size != e.Size() {
		e.Surface.Resize(size)
		whole, room := e.picture.Size(), e.Bounds().Size()
		e.view = mapdraw.View{Centre: whole.Times(0.5), Zoom: min(room.X/whole.X, room.Y/whole.Y), Size: room}
	}
}

func (e *Easel) draw(c *paint.Canvas) {
	p := look.Current()
	c.Fill(c.Bounds(), p.Header)
	e.picture.At(model.Backdrop{Corners: e.corners()}).Draw(c, e.view, p)
	for i, mark := range e.marks {
		mapdraw.DrawTarget(c, p, e.view.FromWorld(mark), 9, p.Accent, i+1)
	}
	controls.DrawEdge(c, false)
}

// Tapped sets the next mark, or once there are two, moves the nearer.
func (e *Easel) Tapped(event *fyne.PointEvent) {
	at, index := e.view.ToWorld(controls.PointOf(event.Position)), len(e.marks)
	if index < 2 {
		e.marks = append(e.marks, at)
	} else if index = 0; at.Sub(e.marks[1]).Length() < at.Sub(e.marks[0]).Length() {
		index = 1
	}
	e.marks[index] = at
	e.onMark(index)
	e.Refresh()
}

// Dragged implements fyne.Draggable.
func (e *Easel) Dragged(event *fyne.DragEvent) {
	e.view = e.view.Panned(paint.Pt(float64(event.Dragged.DX), float64(event.Dragged.DY)))
	e.Refresh()
}

// DragEnd implements fyne.Draggable.
func (e *Easel) DragEnd() {}

// Scrolled implements fyne.Scrollable.
func (e *Easel) Scrolled(event *fyne.ScrollEvent) {
	e.view = e.view.Zoomed(wheelZoom(event), controls.PointOf(event.Position))
	e.Refresh()
}

func wheelZoom(e *fyne.ScrollEvent) float64 {
	return math.Pow(1.4, max(-3, min(3, float64(e.Scrolled.DY)/25)))
}

// calibrate places a picture by two points. why says what was wrong with its world file.
func (p *Panel) calibrate(picture *backdrop.Picture, why error) {
	d := controls.NewDialog(p.window, 900, "Cancel")
	const hint = "Its position, or the name of a place of the mission"
	fields := [2]*controls.Field{d.Field("", hint), d.Field("", hint)}
	e := &Easel{picture: picture, onMark: func(i int) { fields[i].Edit(p.window.Canvas()) }}
	e.Init(e, fyne.NewSize(400, min(420, p.window.Canvas().Size().Height-250)), e.draw)
	d.Add("Place the picture", func() error {
		if len(e.marks) < 2 {
			return errors.New("click two points on the picture first")
		}
		var marks [2]backdrop.Mark
		for i, field := range fields {
			at, _, err := p.locate(field.Text)
			if marks[i] = (backdrop.Mark{Pixel: e.marks[i], At: at}); err != nil {
				return fmt.Errorf("point %d: %w", i+1, err)
			}
		}
		b, err := picture.FromMarks(p.c.Mission().Frame, marks[0], marks[1])
		if err != nil {
			return err
		}
		return p.c.Do(model.SetBackdrop(b))
	})
	advice := controls.Paragraph(controls.Sentence(why.Error())+" Click two points that you know, far apart, and say where each is. The wheel zooms.", widget.MediumImportance)
	d.Show("Place the picture", container.NewBorder(advice, controls.Form(controls.Labelled("Point 1", fields[0]), controls.Labelled("Point 2", fields[1])), nil, nil, e), nil)
}
