// Package profilepanel shows, under the map, the ground along a flight and whether the plan clears it.
package profilepanel
