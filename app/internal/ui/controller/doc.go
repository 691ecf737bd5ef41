// Package controller holds the state of the window, and is the one place that changes it. It knows no widgets.
//
// Every edit goes through [Controller.Do], which gives it undo, the unsaved mark and autosave. Widgets
// learn of changes through [Controller.Listen].
//
// The methods belong to the UI thread. Slow work runs as a [Task] on a copy of the mission, and its result
// is applied on the UI thread, unless the task was dropped meanwhile.
package controller
