//go:build windows || darwin

package picker

import (
	"errors"
	"strings"

	"fyne.io/fyne/v2"
	"github.com/sqweek/dialog"
)

// askSystem uses the native dialog, and falls back on ours if that fails.
func askSystem(w fyne.Window, r Request, chosen func([]string)) bool {
	var endings []string
	for _, extension := range r.Extensions {
		endings = append(endings, strings.TrimPrefix(extension, "."))
	}
	builder := dialog.File().Title(r.Title).SetStartDir(r.Folder).Filter(strings.Join(r.Extensions, " "), endings...)
	ask := builder.Load
	if r.SaveAs != "" {
		ask = builder.SetStartFile(r.SaveAs).Save
	}
	go func() {
		path, err := ask()
		fyne.Do(func() {
			switch {
			case errors.Is(err, dialog.ErrCancelled):
			case err != nil:
				newBrowser(w, r, chosen).show()
			case r.completed(path) != path: // the system has not asked about this name
				r.confirmReplacing(w, r.completed(path), chosen)
			default:
				chosen([]string{path})
			}
		})
	}()
	return true
}
