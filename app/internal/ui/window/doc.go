// Package window puts the panels together, with the menus and the commands that concern the whole mission:
// open, import, save, export and recovery.
//
// Start at [New]. The tests work the window as a planner would, through the driver in driver_test.go.
package window
