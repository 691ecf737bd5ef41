// Package relief draws the terrain on a map: the shading of slopes, and the legs that pass too low over it.
package relief
