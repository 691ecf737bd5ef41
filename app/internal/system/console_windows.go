package system

import (
	"os"

	"golang.org/x/sys/windows"
)

// JoinConsole lets a program that was built to open no console print to that of
// its parent. Output that was redirected stays so.
func JoinConsole() {
	const parent = ^uint32(0)
	streams := []**os.File{&os.Stdout, &os.Stderr}
	var redirected [2]bool
	for i, stream := range streams {
		kind, err := windows.GetFileType(windows.Handle((*stream).Fd()))
		redirected[i] = err == nil && (kind == windows.FILE_TYPE_DISK || kind == windows.FILE_TYPE_PIPE)
	}
	attachConsole := windows.NewLazySystemDLL("kernel32.dll").NewProc("AttachConsole")
	if joined, _, _ := attachConsole.Call(uintptr(parent)); joined == 0 {
		return
	}
	for i, stream := range streams {
		if console, err := os.OpenFile("CONOUT$", os.O_RDWR, 0); err == nil && !redirected[i] {
			*stream = console
		}
	}
}
