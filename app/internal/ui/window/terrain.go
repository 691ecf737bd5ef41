package window

import (
	"context"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/app/internal/ui/picker"
	"sortie/model"
	"sortie/model/missionfile"
	"sortie/model/terrain"
)

// terrainEndings are those of the files that may hold heights. A .zip or a .tif may hold something else.
var terrainEndings = []string{".hgt", ".zip", ".tif", ".tiff", ".dt0", ".dt1", ".dt2"}

func hasEnding(endings ...string) func(path string) bool {
	return func(path string) bool { return slices.Contains(endings, strings.ToLower(filepath.Ext(path))) }
}

// takeTerrain adds those of some dropped files that hold heights, and then passes the rest on.
// A mission file among them brings its own terrain.
func (w *Window) takeTerrain(paths []string, rest func([]string)) {
	if w.inDialog() || !slices.ContainsFunc(paths, hasEnding(terrainEndings...)) ||
		slices.ContainsFunc(paths, hasEnding(missionfile.Extension)) {
		rest(paths)
		return
	}
	w.c.Start("Looking at the files", true, func(context.Context, *controller.Task) (func(), error) {
		var heights, others []string
		for _, path := range paths {
			if terrain.Recognise(path) {
				heights = append(heights, path)
			} else {
				others = append(others, path)
			}
		}
		if heights == nil {
			return func() { rest(others) }, nil
		}
		return func() { w.addTerrain(heights, func() { rest(others) }) }, nil
	})
}

// addTerrain adds all of the files and goes on, or adds none and says why.
func (w *Window) addTerrain(paths []string, then func()) {
	w.c.TryTerrain(paths, func(err error) {
		if err == nil && w.welcome.Visible() {
			w.start(w.prefs.forNewMission(model.New(model.Geographic)), nil)
		}
		t := w.c.Mission().Terrain
		t.Files = withFiles(t.Files, paths)
		if err == nil {
			err = w.c.SetTerrain(t)
		}
		if err != nil {
			w.c.OnError("No terrain was added", err)
			return
		}
		w.tabs.SelectIndex(mapTab)
		w.c.Tell("The terrain has " + controls.Count(len(t.Files), "file") + ". Its settings are under Plan > Terrain.")
		then()
	})
}

func withFiles(files, more []string) []string {
	files = slices.Clone(files)
	for _, path := range more {
		if !slices.Contains(files, path) {
			files = append(files, path)
		}
	}
	return files
}

func (w *Window) canHaveTerrain() bool {
	return w.planner.Visible() && (w.c.Mission().Frame == model.Geographic || w.c.HasTerrain())
}

// showTerrain opens the terrain's files and settings. Nothing changes until OK, which is one step of undo.
func (w *Window) showTerrain() {
	w.commitTyping()
	t := w.c.Mission().Terrain
	d := controls.NewDialog(w, 600, "Cancel")
	entries := &controls.Entries{Dialog: d}
	clearance := entries.Number("Least clearance above the ground (m)", "", &t.Clearance)
	follow := widget.NewCheck("Follow the terrain", func(on bool) { t.Follow = on })
	controls.Tick(follow, t.Follow)
	files := w.newTerrainFiles(d, &t.Files)
	files.whileOpening = d.Add("OK", func() error {
		if err := entries.Read(); err != nil {
			return err
		}
		t.Follow = t.Follow && len(t.Files) > 0
		return w.c.SetTerrain(t)
	})
	d.OnClosed = func() { files.opening.Drop() }
	altitude := model.FormatNumber(w.c.Mission().Flying.Altitude)
	d.Show("Terrain", container.NewVBox(files.content, controls.Form(clearance), controls.Lines(follow,
		controls.Paragraph("Adds waypoints to fly "+altitude+" m above the ground, and not level at "+altitude+
			" m above the base. The altitude is in the flight settings.", widget.MediumImportance))), entries.First)
	if _, err := w.c.Ground(); err != nil {
		d.Complain(err.Error())
	}
}

// terrainFiles is the part of the dialog that lists the files.
type terrainFiles struct {
	content      fyne.CanvasObject
	opening      *controller.Task
	whileOpening fyne.Disableable // is disabled, so that files being added are not left behind
}

func (w *Window) newTerrainFiles(d *controls.Dialog, paths *[]string) *terrainFiles {
	f, chosen := &terrainFiles{}, 0
	list := controls.NewList(fyne.NewSize(300, 110))
	remove := d.NewButton("Remove", nil)
	show := func(files []string) {
		*paths = files
		chosen = max(0, min(chosen, len(files)-1))
		controls.EnableIf(len(files) > 0, remove)
		list.Refresh()
	}
	remove.OnTapped = func() {
		if chosen < len(*paths) {
			show(slices.Delete(slices.Clone(*paths), chosen, chosen+1))
			d.Complain("")
		}
	}
	list.Empty = "No terrain, so the ground is not checked.\nAdd SRTM (.hgt), GeoTIFF or DTED files."
	list.Length = func() int { return len(*paths) }
	list.Selected = func(row int) bool { return row == chosen }
	list.OnPick = func(row, _ int, _ fyne.KeyModifier) {
		chosen = row
		list.Refresh()
	}
	list.OnDelete = remove.OnTapped
	list.OnEscape = d.Close
	list.DrawRow = func(c *paint.Canvas, row int, box paint.Rect) { drawPath(c, (*paths)[row], box) }
	open := func(more []string) {
		f.opening = w.c.TryTerrain(more, func(err error) {
			if err != nil {
				d.Complain(err.Error())
				return
			}
			show(withFiles(*paths, more))
			d.Complain("")
		})
		f.whileOpening.Disable()
		f.opening.OnEnd = f.whileOpening.Enable
	}
	add := d.NewButton("Add files…", func() {
		w.pick(picker.Request{Title: "Add terrain files", Extensions: terrainEndings, Several: true}, open)
	})
	show(*paths)
	f.content = controls.Between(nil, list, container.NewVBox(add, remove))
	return f
}

// drawPath writes a file's name, and its folder if there is room.
func drawPath(c *paint.Canvas, path string, box paint.Rect) {
	p := look.Current()
	nameStyle, folderStyle := look.Text(p.Ink), look.Small(p.Faint, paint.Right)
	name := nameStyle.Fit(filepath.Base(path), box.Size().X-16)
	c.Text(name, paint.Pt(8, box.Centre().Y), nameStyle)
	if room := box.Size().X - nameStyle.Width(name) - 32; room > 40 {
		c.Text(folderStyle.Fit(filepath.Dir(path), room), paint.Pt(box.Max.X-8, box.Centre().Y), folderStyle)
	}
}

// withHeight puts the height of the ground beside the status bar's position, for a mission with terrain.
func (w *Window) withHeight(position fyne.CanvasObject) fyne.CanvasObject {
	height := controls.Line("")
	w.maps.OnHeight = height.SetText
	room := controls.Sized(130, 0, height)
	w.c.Listen(controller.Edited, func() {
		if room.Visible() != w.c.HasTerrain() {
			controls.ShowIf(w.c.HasTerrain(), room)
			if w.planner != nil {
				w.planner.Refresh()
			}
		}
	})
	return container.NewHBox(position, room)
}
