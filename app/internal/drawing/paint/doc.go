// Package paint draws anti-aliased shapes and text on an image.
//
// The map, the matrix and the lists are painted whole, as thousands of Fyne objects would be slow and could
// not go into an exported picture. Lengths are in points, which a [Canvas] scales to pixels.
package paint
