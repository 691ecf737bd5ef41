// Package flightplan turns a flight of a geographic mission into what an aircraft is told, whatever the
// file's format: its Route, with a fixed wing's take-off and approach, the MAVLink Items that command it,
// the height of a Failsafe, and the outlines of the zones beside it.
package flightplan
