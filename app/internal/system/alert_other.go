//go:build !windows && !darwin

package system

import "os/exec"

// Alert shows a message without OpenGL, for a planner who has no console to
// read, if the desktop has a way to. It does not wait.
func Alert(text string) {
	commands := [][]string{
		{"zenity", "--error", "--no-markup", "--text"},
		{"kdialog", "--error"},
		{"notify-send", "Sortie"},
	}
	for _, command := range commands {
		if exec.Command(command[0], append(command[1:], text)...).Start() == nil {
			return
		}
	}
}
