//go:build !windows && !darwin

package picker

import "fyne.io/fyne/v2"

// askSystem declines, as a native dialog here would need GTK.
func askSystem(fyne.Window, Request, func([]string)) bool { return false }
