// Package mapdraw paints a mission on a map, for the window and for exports.
//
// A [View] converts between three kinds of coordinates: the mission's positions, the projected world, and
// points on the screen. [Draw] paints a [Scene] from the bottom up: layers, grid, zones, route, markers,
// labels, and last the map elements, such as the scale bar and the legend.
package mapdraw
