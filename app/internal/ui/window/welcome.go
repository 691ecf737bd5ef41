package window

import (
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
	"sortie/assets"
	"sortie/model"
)

// Icon is the application's picture.
var Icon = fyne.NewStaticResource("sortie.png", assets.Icon)

func (w *Window) newWelcome() *fyne.Container {
	logo := canvas.NewImageFromResource(Icon)
	logo.FillMode = canvas.ImageFillContain
	logo.SetMinSize(fyne.NewSize(72, 72))
	title := &widget.Label{
		Text:      "Sortie",
		Alignment: fyne.TextAlignCenter,
		TextStyle: fyne.TextStyle{Bold: true},
		SizeName:  theme.SizeNameHeadingText,
	}
	centred := func(text string) *widget.Label { return &widget.Label{Text: text, Alignment: fyne.TextAlignCenter} }
	choice := func(text string, icon fyne.Resource, importance widget.Importance, tapped func()) fyne.CanvasObject {
		return controls.Sized(0, 40, &widget.Button{Text: text, Icon: icon, Importance: importance, OnTapped: tapped})
	}
	purpose := centred("What to visit first, from your experts' votes and the flying it takes.")
	column := container.NewVBox(logo, title, purpose, centred(""),
		choice("Open a mission or spreadsheet…", theme.FolderOpenIcon(), widget.HighImportance, w.askToOpen),
		choice("New mission", theme.DocumentCreateIcon(), widget.MediumImportance, func() {
			w.startNew(model.Geographic)
		}),
		choice("Try the example: an invented flood survey", theme.MediaPlayIcon(),
			widget.MediumImportance, w.openExample),
		centred("Or drop files on this window."))
	columns := container.NewHBox(column)
	if recent := w.recentFiles(); recent != nil {
		columns.Add(container.NewCenter(recent))
	}
	return container.NewCenter(columns)
}

// recentFiles stand beside the choices. Below them they would make the window too tall for a small
// screen that is scaled up.
func (w *Window) recentFiles() fyne.CanvasObject {
	const most, width = 5, 300
	paths := w.prefs.recent()
	if len(paths) == 0 {
		return nil
	}
	column := container.NewVBox(controls.Heading("Recent"))
	for _, path := range paths[:min(len(paths), most)] {
		name := paint.Style{Size: look.TextSize, Bold: true}.Fit(filepath.Base(path), width-50)
		column.Add(controls.Sized(width, 0, &widget.Button{Text: name, Icon: theme.DocumentIcon(),
			Alignment:  widget.ButtonAlignLeading,
			Importance: widget.LowImportance, OnTapped: func() { w.Open(path) }}))
	}
	return container.New(layout.NewCustomPaddedLayout(0, 0, 30, 0), column)
}
