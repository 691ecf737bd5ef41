package picker

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
)

// browser is our own file dialog.
type browser struct {
	Request
	window fyne.Window
	chosen func([]string)

	dialog  *controls.Dialog
	where   *controls.Field
	name    *controls.Field
	list    *controls.List
	showAll bool
	entries []entry
}

type entry struct {
	name           string
	folder, picked bool
}

func newBrowser(w fyne.Window, r Request, chosen func([]string)) *browser {
	listSize := fyne.NewSize(300, min(330, w.Canvas().Size().Height-230))
	b := &browser{
		Request: r,
		window:  w,
		chosen:  chosen,
		dialog:  controls.NewDialog(w, 720, "Cancel"),
		list:    controls.NewList(listSize),
	}
	b.where = b.dialog.Field("", "")
	b.name = b.dialog.Field(r.SaveAs, "Choose above, or type a name or path")
	b.where.OnSubmitted = b.enter
	b.list.Empty = "No files of this kind here."
	b.list.Length = func() int { return len(b.entries) }
	b.list.DrawRow = b.drawRow
	b.list.OnPick = b.pick
	b.list.Selected = func(row int) bool { return b.entries[row].picked }
	b.list.OnOpen = func(int) { b.accept() }
	b.list.OnEscape = b.dialog.Close
	b.list.OnDelete = func() { b.enter(filepath.Dir(b.Folder)) }
	return b
}

func (b *browser) show() {
	action := "Open"
	if b.SaveAs != "" {
		action = "Save"
	}
	b.dialog.Add(action, nil).OnTapped = b.accept
	places := container.NewVBox()
	for _, p := range usualPlaces() {
		places.Add(&widget.Button{Text: p.name, Alignment: widget.ButtonAlignLeading,
			Importance: widget.LowImportance, Icon: theme.FolderIcon(),
			OnTapped: func() { b.enter(p.path) }})
	}
	up := widget.NewButtonWithIcon("Up", theme.MoveUpIcon(), func() { b.enter(filepath.Dir(b.Folder)) })
	all := widget.NewCheck("All files", func(on bool) {
		b.showAll = on
		b.enter(b.Folder)
	})
	bottom := container.NewVBox(controls.Between(widget.NewLabel("Name"), b.name, all))
	if b.Several {
		bottom.Add(controls.Paragraph("Hold Ctrl or Shift to choose several files.", widget.LowImportance))
	}
	top := controls.Between(up, b.where, nil)
	left := controls.Sized(140, 0, container.NewVScroll(places))
	b.dialog.Show(b.Title, container.NewBorder(top, bottom, left, nil, b.list), b.name)
	if !isFolder(b.Folder) {
		b.Folder, _ = os.Getwd()
	}
	b.enter(b.Folder)
}

func (b *browser) resolve(path string) string {
	if home, err := os.UserHomeDir(); err == nil && (path == "~" || strings.HasPrefix(path, "~/")) {
		path = home + path[1:]
	}
	if !filepath.IsAbs(path) {
		path = filepath.Join(b.Folder, path)
	}
	return filepath.Clean(path)
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

func (b *browser) enter(folder string) {
	folder = b.resolve(folder)
	found, err := os.ReadDir(folder)
	if err != nil {
		b.dialog.Complain(fmt.Sprintf("%s cannot be opened: %v", folder, errors.Unwrap(err)))
		return
	}
	slices.SortFunc(found, func(a, b os.DirEntry) int {
		return strings.Compare(strings.ToLower(a.Name()), strings.ToLower(b.Name()))
	})
	var folders, files []entry
	for _, f := range found {
		switch name := f.Name(); {
		case strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$"):
		case f.IsDir() || f.Type()&os.ModeSymlink != 0 && isFolder(filepath.Join(folder, name)):
			folders = append(folders, entry{name: name, folder: true})
		case b.showAll || b.accepts(name):
			files = append(files, entry{name: name})
		}
	}
	b.Folder = folder
	b.entries = slices.Concat(folders, files)
	b.where.Reset(folder)
	if b.SaveAs == "" {
		b.name.Reset("")
	}
	b.dialog.Complain("")
	b.list.Reveal(0)
	b.list.Reveal(-1)
}

func (b *browser) drawRow(c *paint.Canvas, row int, box paint.Rect) {
	p := look.Current()
	e := b.entries[row]
	y := box.Centre().Y
	if e.folder {
		c.Rounded(paint.Box(8, y-7, 8, 6), 1.5, p.Accent)
		c.Rounded(paint.Box(8, y-4.5, 17, 11.5), 1.5, p.Accent)
	} else {
		c.Frame(paint.Box(11, y-7, 11, 14), 1, p.Faint)
	}
	c.Text(look.Text(p.Ink).Fit(e.name, box.Max.X-40), paint.Pt(34, y), look.Text(p.Ink))
}

func (b *browser) pick(row, anchor int, held fyne.KeyModifier) {
	for i := range b.entries {
		switch e := &b.entries[i]; {
		case !b.Several || held == 0:
			e.picked = i == row
		case held&fyne.KeyModifierShift != 0:
			e.picked = min(row, anchor) <= i && i <= max(row, anchor)
		case i == row:
			e.picked = !e.picked
		}
	}
	if files := b.pickedFiles(); len(files) > 1 {
		b.name.Reset(controls.Count(len(files), "file"))
	} else if len(files) == 1 {
		b.name.Reset(filepath.Base(files[0]))
	} else {
		b.name.Reset(b.name.Text)
	}
}

func (b *browser) pickedFiles() (paths []string) {
	for _, e := range b.entries {
		if e.picked && !e.folder {
			paths = append(paths, filepath.Join(b.Folder, e.name))
		}
	}
	return paths
}

// accept acts on what was typed, or else on what was picked.
func (b *browser) accept() {
	paths := b.pickedFiles()
	typed := strings.Trim(b.name.Text, ` "`)
	i := slices.IndexFunc(b.entries, func(e entry) bool { return e.picked })
	if !b.name.Edited() && paths == nil && i >= 0 {
		b.enter(b.entries[i].name)
		return
	}
	if b.name.Edited() || paths == nil {
		paths = []string{b.resolve(typed)}
	}
	_, err := os.Stat(paths[0])
	switch {
	case typed == "":
		b.dialog.Complain("choose a file, or type its name")
	case isFolder(paths[0]):
		b.enter(paths[0])
		b.name.Reset(b.SaveAs)
	case b.SaveAs != "" && !isFolder(filepath.Dir(paths[0])):
		b.dialog.Complain("there is no folder " + filepath.Dir(paths[0]))
	case b.SaveAs != "":
		b.confirmReplacing(b.window, b.completed(paths[0]), b.finish)
	case err != nil:
		b.dialog.Complain("there is no file " + paths[0])
	default:
		b.finish(paths)
	}
}

func (b *browser) finish(paths []string) {
	b.dialog.Close()
	b.chosen(paths)
}

func (r Request) confirmReplacing(w fyne.Window, path string, chosen func([]string)) {
	if _, err := os.Stat(path); err != nil || r.CallerAsks != nil && r.CallerAsks(path) {
		chosen([]string{path})
		return
	}
	d := controls.NewDialog(w, 440, "Cancel")
	d.AddThen("Replace", func() { chosen([]string{path}) })
	d.Ask("Replace the file?", filepath.Base(path)+" already exists.")
}
