package window

import (
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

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
	for i, path := range w.prefs.recent() {
		if i == 0 {
			column.Add(controls.Heading("Recent"))
		}
		if i < 5 {
			column.Add(controls.Sized(400, 0, &widget.Button{Text: filepath.Base(path), Icon: theme.DocumentIcon(),
				Alignment:  widget.ButtonAlignLeading,
				Importance: widget.LowImportance, OnTapped: func() { w.Open(path) }}))
		}
	}
	return container.NewCenter(column)
}
