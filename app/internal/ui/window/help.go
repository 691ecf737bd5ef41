package window

import (
	"context"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/system/manual"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
)

const generalKeys = `Ctrl+N, O, S	New, open, save
Ctrl+I	Import targets
Ctrl+Shift+I	Import votes
Ctrl+T	Add targets by position
Ctrl+F	Find a target
Ctrl+R	Rank for new experts
Ctrl+B	Create ballots
Ctrl+D	Times and needs of the selected
Ctrl+L	Flight settings; with Shift, the team
Ctrl+Enter	Solve
Ctrl+.	Stop, and keep the best plan
Ctrl+E	Export; with Shift, open it
Ctrl+Z, Y	Undo, redo
Ctrl+C, V	Copy, paste with a spreadsheet
Ctrl+1 to 5	Map, votes, trade-off, rules, sequence
Ctrl+U	Under way
Tab	Next control; Space presses it`

const panelKeys = `Drag	Pan the map, or move a place
Wheel, + and -	Zoom
Arrows	Pan the map; move in a list or the matrix
Home, Ctrl+0	Fit the mission
Ctrl+G	Go to a town, a place or a position
Ctrl+K	Select the next zone
Shift+drag	Select with a box
Shift+Up, Down	Move a stop, or a ranked target
Ctrl+click	Add to the selection
Space	Tick off, on the map or in the sequence
Right click	More for a place or a spot
Double click, F2	Rename; edit a cell or a zone
Delete	Delete places or a zone; clear cells
Esc	Stop adding; show every flight`

func keyTable(lines string) fyne.CanvasObject {
	if runtime.GOOS == "darwin" {
		lines = strings.ReplaceAll(lines, "Ctrl", "Cmd")
	}
	keys := container.New(layout.NewCustomPaddedVBoxLayout(-6))
	meanings := container.New(layout.NewCustomPaddedVBoxLayout(-6))
	for line := range strings.SplitSeq(lines, "\n") {
		key, meaning, _ := strings.Cut(line, "\t")
		keys.Add(controls.Heading(key))
		meanings.Add(widget.NewLabel(meaning))
	}
	return container.NewHBox(keys, meanings)
}

func (w *Window) showShortcuts() {
	tables := container.NewGridWithColumns(2, keyTable(generalKeys), keyTable(panelKeys))
	const titleAndButton = 120
	height := min(tables.MinSize().Height, w.Canvas().Size().Height-titleAndButton)
	scrolling := controls.Sized(0, height, container.NewVScroll(tables))
	controls.NewDialog(w, 800, "Close").Show("Keys and mouse", scrolling, nil)
}

// showManual writes the manual into the user's cache, and opens it in the browser.
func (w *Window) showManual() {
	w.c.Start("Opening the manual", true, func(context.Context, *controller.Task) (func(), error) {
		cache, err := os.UserCacheDir()
		if err != nil {
			return nil, err
		}
		first, err := manual.Write(filepath.Join(cache, "sortie", "manual"))
		if err != nil {
			return nil, err
		}
		return func() {
			w.c.Tell("The manual opens in your browser, from " + first + ".")
			w.openOutside(first)
		}, nil
	})
}

const credits = "Sortie solves the Target Visitation Problem. " +
	"It starts from the genetic algorithm of Arulselvan, Commander and Pardalos (2007).\n\n" +
	"Built with Go, Fyne, excelize, fpdf, go-text, goldmark and SQLite. " +
	"The base map is Natural Earth, which is in the public domain. " +
	"Online maps are © OpenStreetMap contributors, unless you choose another server. " +
	"The font is Noto Sans. The example's places and votes are invented."

func (w *Window) showAbout() { controls.NewDialog(w, 520, "Close").Ask("Sortie "+w.version, credits) }
