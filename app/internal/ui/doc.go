// Package ui groups the packages of the window, and has no code of its own.
//
// A widget never changes the mission. It tells the controller what the planner wants, the controller
// makes the edit, and every widget that listens shows the new state.
//
//   - controller: the state, with no widgets
//   - window: the menus, the files, and the layout of the panels
//   - panels: a package for each part of the window
//   - controls: widgets that several panels use
//   - importdialog: the preview of an import
//   - sheetview: a whole sheet, coloured by role, for the preview
//   - picker: the file dialog
package ui
