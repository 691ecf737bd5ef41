// Package system deals with the desktop outside the window: the size of the screen, the console, and
// messages for when the window cannot open.
//
// The packages below it deal with the rest of the operating system:
//   - aircraft: the aircraft that a planner has saved
//   - recovery: autosave, and finding the work that a crash left
//   - locale: the language settings that Fyne needs as it starts
//   - launcher: the console program for Windows
package system
