// Package docs holds the manual, which is compiled into Sortie so that Help works offline.
package docs

import "embed"

// Manual has the pages, in Markdown, and their pictures.
//
//go:embed *.md images/*.png
var Manual embed.FS
