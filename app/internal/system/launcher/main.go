// Command launcher is sortie.com, which Windows prefers to sortie.exe at a prompt.
// A shell does not wait for a program that opens no console, such as sortie.exe,
// nor learn its exit status; it does for this one, which runs the other.
package main

import (
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
)

func main() {
	signal.Notify(make(chan os.Signal, 1), os.Interrupt) // it is for sortie.exe to answer
	self, err := os.Executable()
	cmd := exec.Command(strings.TrimSuffix(self, filepath.Ext(self))+".exe", os.Args[1:]...)
	cmd.Stdin = os.Stdin
	cmd.Stdout = os.Stdout
	cmd.Stderr = os.Stderr
	if err == nil {
		err = cmd.Run()
	}
	if cmd.ProcessState == nil {
		fmt.Fprintln(os.Stderr, "sortie:", err)
		os.Exit(1)
	}
	os.Exit(cmd.ProcessState.ExitCode())
}
