//go:build windows || darwin

package system

import "github.com/sqweek/dialog"

// Alert shows a message without OpenGL, for a planner who has no console to read.
func Alert(text string) { dialog.Message("%s", text).Title("Sortie").Error() }
