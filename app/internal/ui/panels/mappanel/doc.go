// Package mappanel is the Map tab.
//
// [Map] turns the mouse and keys into panning, selection and edits; package mapdraw paints it. [Panel] holds the
// tools and the layers under the mission. A drag is only drawn as it goes, and becomes one edit at its end.
package mappanel
