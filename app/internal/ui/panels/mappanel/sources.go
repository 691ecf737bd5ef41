package mappanel

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/backdrop"
	"sortie/app/internal/drawing/tiles"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/app/internal/ui/picker"
	"sortie/model"
)

const (
	keyOnline = "online map"
	keyAgreed = "online map explained"
	keyServer = "tile server"
	keyCredit = "tile credit"
)

// BackdropEndings are those of the files that can lie under a mission.
var BackdropEndings = []string{".mbtiles", ".png", ".jpg", ".jpeg", ".tif", ".tiff", ".webp", ".bmp"}

func prefs() fyne.Preferences { return fyne.CurrentApp().Preferences() }

func server() tiles.Server {
	folder, err := os.UserCacheDir()
	if err != nil {
		folder = os.TempDir()
	}
	return tiles.Server{
		Address: prefs().StringWithFallback(keyServer, tiles.OpenStreetMap), Credit: prefs().String(keyCredit),
		Agent: "Sortie/" + fyne.CurrentApp().Metadata().Version + " (desktop mission planner)", Cache: filepath.Join(folder, "sortie", "tiles"),
	}
}

// switchOnline explains itself before the first request is ever made.
func (p *Panel) switchOnline(on bool) {
	if on && !prefs().Bool(keyAgreed) {
		controls.Tick(p.online, false)
		p.AskForServer()
		return
	}
	prefs().SetBool(keyOnline, on)
	controls.Tick(p.online, on)
	if p.grounds.online != nil {
		p.grounds.online.Close()
	}
	if p.grounds.online = nil; on {
		p.grounds.online = tiles.Online(server(), p.tileArrived)
	}
	p.Map.Refresh()
}

// AskForServer lets the planner choose where online tiles come from, and turns them on.
func (p *Panel) AskForServer() {
	d, s := controls.NewDialog(p.window, 620, "Cancel"), server()
	address, credit := d.Field(s.Address, tiles.OpenStreetMap), d.Field(s.Credit, "Whom to name on the map, if not OpenStreetMap")
	d.Add("Turn on", func() error {
		if s.Address = strings.TrimSpace(address.Text); s.Check() != nil {
			return s.Check()
		}
		prefs().SetString(keyServer, s.Address)
		prefs().SetString(keyCredit, strings.TrimSpace(credit.Text))
		prefs().SetBool(keyAgreed, true)
		p.switchOnline(true)
		return nil
	})
	d.Show("Online map", container.NewVBox(
		controls.Paragraph("Sortie fetches the tiles of the area in view, so the server learns where you are looking. "+
			"Tiles that you have seen stay on this computer. For work with no network, open an MBTiles file.", widget.MediumImportance),
		controls.Form(controls.Labelled("Address", address), controls.Labelled("Credit", credit))), nil)
}

// AskForBackdrop asks for a file to lay under the mission.
func (p *Panel) AskForBackdrop() {
	picker.Ask(p.window, picker.Request{Title: "Open a map: MBTiles or a picture", Folder: p.c.Folder(), Extensions: BackdropEndings},
		func(paths []string) { p.OpenBackdrop(paths[0]) })
}

// OpenBackdrop checks a file, and only then makes it the mission's backdrop.
func (p *Panel) OpenBackdrop(path string) {
	frame := p.c.Mission().Frame
	p.c.Start("Opening the map", true, func(ctx context.Context, _ *controller.Task) (func(), error) {
		if strings.EqualFold(filepath.Ext(path), ".mbtiles") {
			if frame != model.Geographic {
				return nil, errors.New("tiles need a mission with latitudes and longitudes; a flat plan can have a picture")
			}
			layer, _, err := tiles.Open(ctx, path, func() {})
			if err != nil {
				return nil, err
			}
			layer.Close()
			return func() { p.c.Try(model.SetBackdrop(model.Backdrop{Path: path})) }, nil
		}
		picture, err := backdrop.Load(path)
		if err != nil {
			return nil, err
		}
		b, err := picture.FromWorldFile(frame)
		if err != nil {
			return func() { p.calibrate(picture, err) }, nil
		}
		return func() { p.c.Try(model.SetBackdrop(b)) }, nil
	})
}

func (p *Panel) showSources(under fyne.CanvasObject) {
	remove := fyne.NewMenuItem("Remove the map file", func() { p.c.Try(model.SetBackdrop(model.Backdrop{})) })
	show := fyne.NewMenuItem("Go to the map file's area", func() { p.Map.show(p.grounds.extent) })
	remove.Disabled, show.Disabled = p.grounds.path == "", p.grounds.extent == nil
	menu := fyne.NewMenu("", fyne.NewMenuItem("Open MBTiles or a picture…", p.AskForBackdrop), show, remove,
		fyne.NewMenuItemSeparator(), fyne.NewMenuItem("Online map server…", p.AskForServer))
	widget.ShowPopUpMenuAtRelativePosition(menu, p.window.Canvas(), fyne.NewPos(0, under.Size().Height), under)
}
