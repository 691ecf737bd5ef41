// Package assets holds the files that are compiled into Sortie.
package assets

import _ "embed"

// Icon is the application's picture, as PNG.
//
//go:embed icon.png
var Icon []byte

// Example is a mission file of an invented flood survey.
//
//go:embed example.sortie
var Example []byte
