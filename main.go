// Sortie orders the targets of a mission, balancing experts' votes against the flying.
package main

import (
	_ "embed"
	"os"

	"sortie/app"
)

//go:embed FyneApp.toml
var manifest string

func main() { os.Exit(app.Main(manifest, os.Args[1:])) }
