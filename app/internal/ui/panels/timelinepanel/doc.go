// Package timelinepanel draws a plan against the clock, with a row for each vehicle, its waits and its
// due times, and lets a stop be dragged from one vehicle to another.
package timelinepanel
