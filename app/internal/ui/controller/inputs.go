package controller

import (
	"os"
	"slices"
)

// NoteInputs records files that are being read, so that none is overwritten
// without a question. They are remembered until the window closes.
func (c *Controller) NoteInputs(paths ...string) {
	for _, path := range paths {
		if path != "" && !slices.Contains(c.inputs, path) {
			c.inputs = append(c.inputs, path)
		}
	}
}

// IsInput reports whether a path leads to a file that was read, by whatever name or link.
func (c *Controller) IsInput(path string) bool {
	return slices.ContainsFunc(c.inputs, func(input string) bool { return sameFile(input, path) })
}

// IsOwnFile reports whether a path leads to the file that Save writes.
func (c *Controller) IsOwnFile(path string) bool { return sameFile(c.Path(), path) }

func sameFile(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return firstErr == nil && secondErr == nil && os.SameFile(first, second)
}
