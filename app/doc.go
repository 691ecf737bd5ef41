// Package app is Sortie's window and command line. Both are thin layers over package model.
//
// Its code is in internal:
//   - cli: the commands
//   - ui: the window, its panels and its state
//   - drawing: maps and other pictures, for the screen and for exports
//   - system: what the program needs of the operating system
//   - conventions: tests of the project's own source
package app
