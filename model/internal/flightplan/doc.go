// Package flightplan turns a flight of a geographic mission into the way that an aircraft is told to
// fly, whatever the file's format: waypoints with heights, speeds and holds, a fixed wing's take-off
// and approach, and the outlines of the zones beside them.
package flightplan
