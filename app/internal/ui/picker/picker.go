// Package picker asks for file names. It only returns paths, as Fyne's own save
// dialog empties the chosen file before anything is written to it.
package picker

import (
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
)

// Sheets are the endings of the spreadsheets and tables that can be read.
var Sheets = []string{".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".txt", ".htm", ".html", ".xml"}

// Request says what to ask for.
type Request struct {
	Title      string
	Folder     string   // to start in
	Extensions []string // with their dots; when saving, the first is added if the name has none of them
	Several    bool
	SaveAs     string // the name to offer; "" asks for files that exist

	// CallerAsks, if set, tells the existing files that the caller will ask about before it replaces
	// them. Our dialog then does not ask as well.
	CallerAsks func(path string) bool
}

func (r Request) accepts(name string) bool {
	return slices.Contains(r.Extensions, strings.ToLower(filepath.Ext(name)))
}

func (r Request) completed(path string) string {
	if r.SaveAs != "" && !r.accepts(path) {
		return path + r.Extensions[0]
	}
	return path
}

// Ask calls chosen on the UI thread, unless the planner cancels.
func Ask(w fyne.Window, r Request, chosen func(paths []string)) {
	if r.Several || !askSystem(w, r, chosen) {
		newBrowser(w, r, chosen).show()
	}
}
