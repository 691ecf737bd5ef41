// Package timelinepanel draws a plan against the clock, with a row for each vehicle, and lets a stop be
// dragged from one vehicle to another.
package timelinepanel
