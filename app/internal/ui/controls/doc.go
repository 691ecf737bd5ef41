// Package controls has the widgets that several panels use.
//
// [Dialog], [Field] and [Choice] wrap Fyne's widgets, so that they work by keyboard and report only what the
// planner changed. [Surface] and [List] paint themselves as one image, so their cost follows what is in
// view and not the size of the mission.
package controls
