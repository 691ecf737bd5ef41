package window

import (
	"fmt"
	"net/url"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
)

// lastExport is the file that was written last, and the notice that said so.
type lastExport struct{ path, notice string }

func (w *Window) hasExported() bool { return w.exported.path != "" }

func (w *Window) openExport() { w.openOutside(w.exported.path) }

func (w *Window) showExportFolder() { w.openOutside(filepath.Dir(w.exported.path)) }

// newExportLinks offers the file and its folder for as long as the notice of the export shows.
func (w *Window) newExportLinks(relayout func()) fyne.CanvasObject {
	open := &widget.Hyperlink{OnTapped: w.openExport}
	links := container.NewHBox(open, &widget.Hyperlink{Text: "Show the folder", OnTapped: w.showExportFolder})
	w.c.Listen(controller.NoticeChanged, func() {
		offered := w.hasExported() && strings.HasPrefix(w.c.Notice(), w.exported.notice)
		if offered || links.Visible() {
			open.SetText("Open the " + filepath.Ext(w.exported.path))
			controls.ShowIf(offered, links)
			relayout()
		}
	})
	return links
}

// openOutside hands a file or a folder to the program that the desktop has for it.
func (w *Window) openOutside(path string) {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if err := w.openURL(fileURL(path)); err != nil {
		w.c.OnError("It cannot be opened from here", fmt.Errorf("%w\nIt is at %s", err, path))
	}
}

func fileURL(path string) *url.URL {
	path = filepath.ToSlash(path)
	if !strings.HasPrefix(path, "/") { // it starts with a drive's letter
		path = "/" + path
	}
	return &url.URL{Scheme: "file", Path: path}
}
