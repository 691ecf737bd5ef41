package mappanel

import (
	"context"
	"os"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/backdrop"
	"sortie/app/internal/drawing/snapshot"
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
var BackdropEndings = []string{".pmtiles", ".mbtiles", ".png", ".jpg", ".jpeg", ".tif", ".tiff", ".webp", ".bmp"}

func prefs() fyne.Preferences { return fyne.CurrentApp().Preferences() }

func server() tiles.Server {
	folder, err := os.UserCacheDir()
	if err != nil {
		folder = os.TempDir()
	}
	return tiles.Server{
		Address: prefs().StringWithFallback(keyServer, tiles.OpenStreetMap), Credit: prefs().String(keyCredit),
		Agent: "Sortie/" + fyne.CurrentApp().Metadata().Version + " (desktop mission planner)",
		Cache: filepath.Join(folder, "sortie", "tiles"),
	}
}

// switchOnline turns the online map on or off. The first time, it asks before any request is made,
// as the server learns where the planner is looking.
func (p *Panel) switchOnline(on bool) {
	if on && !prefs().Bool(keyAgreed) {
		controls.Tick(p.online, false)
		p.AskForServer()
		return
	}
	prefs().SetBool(keyOnline, on)
	controls.Tick(p.online, on)
	if p.layers.online != nil {
		p.layers.online.Close()
	}
	p.layers.online = nil
	if on {
		p.layers.online = tiles.Online(server(), p.tileArrived)
	}
	p.Map.Refresh()
}

// AskForServer lets the planner choose where online tiles come from, and turns them on.
func (p *Panel) AskForServer() {
	d := controls.NewDialog(p.window, 620, "Cancel")
	s := server()
	address := d.Field(s.Address, tiles.OpenStreetMap)
	credit := d.Field(s.Credit, "Whom to name on the map, if not OpenStreetMap")
	d.Add("Turn on", func() error {
		s.Address = strings.TrimSpace(address.Text)
		if err := s.Check(); err != nil {
			return err
		}
		prefs().SetString(keyServer, s.Address)
		prefs().SetString(keyCredit, strings.TrimSpace(credit.Text))
		prefs().SetBool(keyAgreed, true)
		p.switchOnline(true)
		return nil
	})
	d.Show("Online map", container.NewVBox(
		controls.Paragraph("Sortie fetches the tiles of the area in view, so the server learns where you are looking. "+
			"Tiles that you have seen stay on this computer. For work with no network, open a map file.",
			widget.MediumImportance),
		controls.Form(controls.Labelled("Address", address), controls.Labelled("Credit", credit))), nil)
}

// AskForBackdrop asks for a file to lay under the mission.
func (p *Panel) AskForBackdrop() {
	request := picker.Request{
		Title:      "Open a map: PMTiles, MBTiles or a picture",
		Folder:     p.c.Folder(),
		Extensions: BackdropEndings,
	}
	picker.Ask(p.window, request, func(paths []string) { p.OpenBackdrop(paths[0]) })
}

// OpenBackdrop checks a file, and only then makes it the mission's backdrop.
func (p *Panel) OpenBackdrop(path string) {
	frame := p.c.Mission().Frame
	p.c.Start("Opening the map", true, func(ctx context.Context, _ *controller.Task) (func(), error) {
		if snapshot.IsTileFile(path) {
			if err := snapshot.CheckTiles(ctx, path, frame); err != nil {
				return nil, err
			}
			return func() { p.c.Try(model.SetBackdrop(model.Backdrop{Path: path})) }, nil
		}
		picture, err := backdrop.Load(path)
		if err != nil {
			return nil, err
		}
		b, err := picture.Place(frame)
		if err != nil {
			return func() { p.georeference(picture, err) }, nil
		}
		return func() { p.c.Try(model.SetBackdrop(b)) }, nil
	})
}

func (p *Panel) showSources(under fyne.CanvasObject) {
	remove := fyne.NewMenuItem("Remove the map file", func() { p.c.Try(model.SetBackdrop(model.Backdrop{})) })
	show := fyne.NewMenuItem("Go to the map file's area", func() { p.Map.show(p.layers.extent) })
	remove.Disabled, show.Disabled = p.layers.path == "", p.layers.extent == nil
	menu := fyne.NewMenu("", fyne.NewMenuItem("Open a map file…", p.AskForBackdrop), show, remove,
		fyne.NewMenuItem("Where to get a map…", p.explainMapFiles),
		fyne.NewMenuItemSeparator(), fyne.NewMenuItem("Online map server…", p.AskForServer))
	widget.ShowPopUpMenuAtRelativePosition(menu, p.window.Canvas(), fyne.NewPos(0, under.Size().Height), under)
}
